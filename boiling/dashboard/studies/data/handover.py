"""What leaves the Data page: a calibration for another page, and the exports."""

from dataclasses import replace
from typing import Any

import numpy as np

from boiling.core import Message, Span, units
from boiling.correlations import METHODS
from boiling.correlations.parameters import PRESSURE, Parameter
from boiling.dashboard.case.descriptions import described
from boiling.dashboard.case.model import FLUID, Case, Group
from boiling.dashboard.case.own_fluid import OWN
from boiling.dashboard.charts import HEAT_FLUX_AXIS, Chart
from boiling.dashboard.exports.captions import fit_in_words, inputs_in_words, points_in_words
from boiling.dashboard.exports.report import Caption, Report
from boiling.dashboard.exports.snippets import keywords, state_code
from boiling.dashboard.results.cards import fitted_value
from boiling.dashboard.studies.data import answer
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.charts import thinned
from boiling.dashboard.studies.data.study import (
    BUILT_IN,
    CURVE,
    DRAWN_AS,
    FITTED,
    RANKED,
    SOURCE,
    STUDY,
    heater_diameter,
    is_built_in,
)
from boiling.dashboard.ui import state
from boiling.evidence.calibration import ONE_PRESSURE, Calibration
from boiling.fluids import AnyFluid


def _input_for(fluid: AnyFluid) -> str:
    return fluid if isinstance(fluid, str) else OWN


def carry(analysis: Analysis, calibration: Calibration, page: str) -> None:
    """Opens another page in the middle of the fitted data, with the points at that pressure."""
    text = calibration.to_text()
    curve = analysis.curve()
    fitted = analysis.fitted_points
    q, p = (float(f"{np.sqrt(each.min() * each.max()):.6g}") for each in (fitted.q, fitted.p))
    near = curve[curve.p.between(p / ONE_PRESSURE, p * ONE_PRESSURE)]
    near = near.iloc[thinned(len(near))]
    state.session().measured = (
        text,
        near.q.to_numpy(copy=True),
        near.superheat.to_numpy(copy=True),
    )
    point = {"fluid": _input_for(fitted.fluid.iloc[0]), "p": p, "T": None, "given": "q", "q": q}
    # A bundle's state must suit its heating, so there only the calibration goes along.
    state.carry(page, {"calibration": text, **({} if page in ("bundle", "chiller") else point)})


def _exported_case(analysis: Analysis) -> Case:
    """The inputs as they were used: what the series states takes the sidebar's place."""
    case = analysis.case
    call = analysis.call(analysis.case[FITTED])
    values: dict[str, Any] = {"fluid": _input_for(call.fluid), "p": call.p}
    items = [
        replace(FLUID, label="Fluid of this series"),
        replace(PRESSURE, label="Median pressure of this series"),
    ]
    if not is_built_in(case):
        values[CURVE.name] = f"{analysis.dataset.name}: {analysis.curve_name}"
        items.insert(0, replace(CURVE, label="Series"))
    others: list[Parameter] = [
        replace(each, label=f"{each.label}, where the data have none")
        if name in ("ra", "material")
        else each
        for name, each in case.in_use.items()
        if name not in ("fluid", "p", "T", DRAWN_AS.name)
    ]
    study = replace(STUDY, groups=lambda _: [Group("", (*items, *others))])
    return Case(study, case.updated(values).values)


def _snippet(analysis: Analysis) -> str:
    points = analysis.fitted_points
    chosen = not points.empty
    points = points if chosen else analysis.whole_curve
    p = points.p.iloc[0] if points.p.nunique() == 1 else points.p
    options = keywords({"nucleate_only": not chosen, **analysis.fit_parameters})
    code = (
        "# The points that were fitted.\n"
        f"sat = {state_code(points.fluid.iloc[0], p)}\n"
        f"q = {points.q.tolist()}\nh = {points.h.tolist()}\n"
        f"fit = boiling.calibrate({analysis.case[FITTED]!r}, sat, q, h, {options})\n"
    )
    if isinstance(analysis.calibration, Calibration):
        return code + "print(fit.parameter, fit.value, fit.interval, *fit.notices)\n"
    return code + f"print({str(analysis.calibration)!r})\n"


def _fit_line(calibration: Calibration, system: units.System) -> str:
    line = f"Fitted to {points_in_words(calibration.points)}"
    if calibration.interval:
        interval = Span(*calibration.interval, fitted_value(calibration)[1])
        line += Message("; 95 % interval {interval}", interval=interval).render(system)
    return line


def _heading(analysis: Analysis, chart: Chart) -> Caption:
    """The main chart is of one series. The others, of errors, are of the whole dataset."""
    case = analysis.case
    curve = analysis.whole_curve
    calibration = analysis.calibration
    source = analysis.dataset.name
    series = analysis.curve_name
    foot = []
    if is_built_in(case):
        source = BUILT_IN[case[SOURCE]]
        series = described(case, CURVE.name).render(case.units)
    if settings := [words for n, words in inputs_in_words(case).items() if n in analysis.settings]:
        foot.append(f"Inputs, where the data give none: {'; '.join(settings)}.")
    is_boiling_curve = chart.axes["x"].quantity is units.TEMPERATURE_DIFFERENCE
    is_of_h = chart.axes["x"] == HEAT_FLUX_AXIS and chart.axes["y"].quantity is units.COEFFICIENT
    if not (is_boiling_curve or is_of_h):
        fluids = ", ".join(map(str, analysis.points.fluid.unique()))
        line = f"Data: {source}; {points_in_words(len(analysis.points))} of {fluids}"
        return Caption(chart.title, [line], foot)
    pressure = Span(curve.p.min(), curve.p.max(), units.PRESSURE)
    what = "boiling curve" if is_boiling_curve else "h"
    title = Message(
        "{fluid} at {p}: measured {what}", fluid=curve.fluid.iloc[0], p=pressure, what=what
    )
    if is_boiling_curve:
        size = units.SIZE.text(heater_diameter(case), case.units)
        foot.append(f"The regimes are predicted for a tube or wire of {size}, with Zuber's peak.")
    lines = [f"Data: {source}"]
    if len(analysis.dataset.curves) > 1:
        lines[0] += f" ({series})"
    if isinstance(calibration, Calibration):
        title = Message("{title}, and {fit}", title=title, fit=fit_in_words(calibration))
        lines.append(_fit_line(calibration, case.units))
    return Caption(title.render(case.units), lines, foot)


def fill_report(report: Report, analysis: Analysis) -> None:
    case = analysis.case
    calibration = analysis.calibration
    report.case = _exported_case(analysis)
    if not is_built_in(case):
        report.not_in_link = "Your own points are not in the link, only the settings."
    report.heading = lambda chart: _heading(analysis, chart)
    report.results = lambda _: answer.ranking_table(analysis)
    report.details = [lambda _: answer.points_table(analysis)]
    if isinstance(calibration, Calibration):
        report.details = [lambda _: answer.calibration_table(calibration), *report.details]
    report.equations = lambda _: {call.title: call.equations() for call in analysis.best_calls}
    report.methods = lambda _: [METHODS[key] for key in (*case[RANKED], case[FITTED])]
    report.snippet = lambda _: _snippet(analysis)
