"""What the Data page exports."""

from dataclasses import replace
from typing import Any

import numpy as np

from boiling.core import Message, Span, units
from boiling.correlations import method_named
from boiling.correlations.parameters import PRESSURE, Parameter
from boiling.dashboard.case.descriptions import described
from boiling.dashboard.case.model import FLUID, Case, Group
from boiling.dashboard.charts import HEAT_FLUX_AXIS, Chart
from boiling.dashboard.exports.captions import fit_in_words, inputs_in_words, points_in_words
from boiling.dashboard.exports.report import Caption, Exports
from boiling.dashboard.exports.snippets import calibration_code, keywords, state_code
from boiling.dashboard.results.cards import fitted_value
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.data import answer
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.handover import input_for
from boiling.dashboard.studies.data.inputs import (
    BUILT_IN,
    CURVE,
    DRAWN_AS,
    FITTED,
    RANKED,
    SOURCE,
    heater_diameter,
    is_built_in,
)
from boiling.dashboard.studies.data.study import STUDY
from boiling.evidence.calibration import Calibration, is_power_law

_NOT_IN_LINK = "Your own points are not in the link, only the settings."


def exported_case(analysis: Analysis) -> Case:
    """The inputs as they were used: what the series states takes the sidebar's place."""
    case = analysis.case
    call = analysis.call(analysis.case[FITTED])
    values: dict[str, Any] = {"fluid": input_for(call.fluid), "p": call.p}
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
    points = analysis.fitted_points or analysis.whole_curve
    p = points.p[0] if np.ptp(points.p) == 0 else points.p
    options = keywords({"nucleate_only": not analysis.fitted_points, **analysis.fit_parameters})
    code = (
        "# The points that were fitted.\n"
        f"sat = {state_code(points.fluid, p)}\n"
        f"q = {points.q.tolist()}\nh = {points.h.tolist()}\n"
        f"fit = boiling.calibrate({analysis.case[FITTED]!r}, sat, q, h, {options})\n"
    )
    if isinstance(analysis.calibration, Calibration):
        code += f"# With the whole run's CHF:\nwhole = {calibration_code(analysis.calibration)}\n"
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
    title = Message("{fluid} at {p}: measured {what}", fluid=curve.fluid, p=pressure, what=what)
    if is_boiling_curve:
        size = units.SIZE.text(heater_diameter(case), case.units)
        heater = "plate" if analysis.pool.heater == "plate" else "tube or wire"
        foot.append(f"The regimes are predicted for a {heater} of {size}.")
    lines = [f"Data: {source}"]
    if len(analysis.dataset.curves) > 1:
        lines[0] += f" ({series})"
    if isinstance(calibration, Calibration):
        title = Message("{title}, and {fit}", title=title, fit=fit_in_words(calibration))
        lines.append(_fit_line(calibration, case.units))
    return Caption(title.render(case.units), lines, foot)


def _constants(calibration: Calibration) -> Table:
    """As numbers, so that a spreadsheet has all their digits."""
    no_interval = (None, None)
    title, _ = fitted_value(calibration)
    rows = [[title, calibration.value, *(calibration.interval or no_interval)]]
    if is_power_law(calibration):
        rows = []
    if law := calibration.power_law:
        rows.append(["h = C q^n: n", law.n, *(law.n_interval or no_interval)])
        rows.append(["h = C q^n: C", law.c, *(law.c_interval or no_interval)])
    if chf := calibration.critical_heat_flux:
        rows.append(["Critical heat flux (CHF)", chf, *no_interval])
    numbers = [(name, units.NUMBER) for name in ("Value", "95 % from", "95 % to")]
    return Table("The fitted constants, in SI base units", ["Fitted", *numbers], rows)


def _details(analysis: Analysis) -> list[Table]:
    points = answer.points_table(analysis)
    if isinstance(analysis.calibration, Calibration):
        return [
            answer.calibration_table(analysis.calibration),
            points,
            _constants(analysis.calibration),
        ]
    return [points]


def ranking_to_export(analysis: Analysis) -> Table:
    """It covers every series, so one series' fluid and pressure are none of its inputs."""
    table = answer.ranking_table(analysis)
    if len(analysis.dataset.curves) == 1:
        return table
    fluids = ", ".join(map(str, analysis.points.fluid.unique()))
    return replace(
        table,
        headings=[*table.headings, "Fluids ranked on"],
        rows=[[*row, fluids] for row in table.rows],
        apart_from=(FLUID.name, PRESSURE.name),
    )


def exports_of(analysis: Analysis) -> Exports:
    """This page's exports are of an analysis, which a case alone does not give."""
    case = analysis.case
    return Exports(
        results=lambda _: ranking_to_export(analysis),
        details=lambda _: _details(analysis),
        equations=lambda _: {call.title: call.equations() for call in analysis.best_calls},
        methods=lambda _: [method_named(key) for key in (*case[RANKED], case[FITTED])],
        snippet=lambda _: _snippet(analysis),
        heading=lambda chart: _heading(analysis, chart),
        not_in_link="" if is_built_in(case) else _NOT_IN_LINK,
    )
