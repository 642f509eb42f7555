"""Huang's two groups against a plain tube."""

from collections.abc import Sequence

from boiling.core import units
from boiling.correlations.huang import crossing_heat_flux
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import Chart
from boiling.dashboard.charts.boundaries import Boundary, boundary_maps
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.style import PINK


def huang_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    chart = curves_chart(case.units, case.calls, scenarios)
    crossing = crossing_heat_flux(case.sat)
    if (
        not case.calls[0].calibration
        and chart.lowest < crossing < case.calls[0].result.critical_heat_flux
    ):
        chart.rule("x", crossing, colour=PINK)
        chart.key(f"Groups cross at {units.HEAT_FLUX.text(crossing, case.units)}", PINK)
    return chart


def crossing_map(case: Case, scenarios: Sequence[Scenario]) -> list[Chart]:
    crossing = Boundary("Groups cross", PINK, crossing_heat_flux)
    call = case.calls[0]
    return boundary_maps(case, call, scenarios, None if call.calibration else crossing)


def enhancement_chart(case: Case) -> Chart:
    chart = curves_chart(case.units, case.calls[:-1], view="ratio", baseline=case.calls[-1])
    chart.title = "Enhancement ratio: h over a plain tube's"
    return chart
