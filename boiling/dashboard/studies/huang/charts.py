"""Huang's two groups against a plain tube."""

from collections.abc import Sequence

import numpy as np

from boiling.core import MissingPropertyError, units
from boiling.correlations.papers.huang import crossing_heat_flux
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import Chart
from boiling.dashboard.charts.boundaries import PressureMap, boundary_maps
from boiling.dashboard.charts.curves import CurvesChart, curves_chart
from boiling.dashboard.charts.style import GREY
from boiling.dashboard.charts.tubes import draw_published
from boiling.dashboard.studies.huang.answer import short_name

# Near the two curves' colours, but as tints clear of the amber and the red of burnout.
_OLDER = "#7a9a2e"
_NEWER = "#9a4fc0"


def _mark_crossing(chart: CurvesChart, case: Case) -> None:
    one, two, *_ = case.calls
    if one.calibration or not (one.works and two.works):
        return
    if chart.lowest < (q := float(crossing_heat_flux(case.sat))) < chart.peak:
        label = f"They cross at\n{units.HEAT_FLUX.text(q, case.units)}"
        chart.points(q, one.over(q=q).h, "The groups cross", GREY, symbol="x", size=9, label=label)


def huang_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    chart = CurvesChart(case.units, case.calls)
    if tube := case.calls[0].tube:
        draw_published(chart, tube)
    for call in chart.calls:
        chart.draw_claim(call)
        chart.draw_curve(call, "Plain tube" if call is case.calls[-1] else short_name(call))
    _mark_crossing(chart, case)
    chart.draw_scenarios(scenarios)
    chart.finish(chart.calls)
    return chart


def _name_the_higher(chart: PressureMap) -> None:
    try:
        crossing = np.ravel(crossing_heat_flux(chart.sat))
    except MissingPropertyError:
        return
    chart.title = "Which group boils better?"
    risky = chart.chf.low
    parting = np.minimum(crossing, risky)
    chart.area(chart.p, parting, risky, _OLDER, "Group One is higher", 0.2)
    chart.area(chart.p, chart.flux_span[0] / 10, parting, _NEWER, "Group Two is higher", 0.16)
    shown = np.where(crossing < chart.chf.estimate, crossing, np.nan)
    chart.line(chart.p, shown, "The two equations cross", GREY, width=1.5, label="")


def crossing_map(case: Case, scenarios: Sequence[Scenario]) -> list[Chart]:
    call = case.calls[0]
    return boundary_maps(case, call, scenarios, None if call.calibration else _name_the_higher)


def enhancement_chart(case: Case) -> Chart:
    chart = curves_chart(case.units, case.calls[:-1], view="ratio", baseline=case.calls[-1])
    chart.title = "Enhancement ratio: h over a plain tube's"
    return chart
