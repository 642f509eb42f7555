"""Shah's curve and his map of regimes."""

from collections.abc import Sequence
from dataclasses import replace

from boiling.correlations.parameters import HEAT_FLUX
from boiling.correlations.shah import MASS_FLUX, REGIMES, Tube
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import HEAT_FLUX_AXIS, Axis, Chart
from boiling.dashboard.charts.axes import taking_in
from boiling.dashboard.charts.curves import CurvesChart
from boiling.dashboard.charts.style import GREY, SHAH_REGIME_COLOURS, method_colour
from boiling.dashboard.results.sweeps import spread


def shah_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    chart = CurvesChart(case.units, case.calls)
    chart.draw_regimes()
    chart.draw_scenarios(scenarios)
    chart.draw_peak()
    return chart


def regime_map(case: Case) -> Chart:
    call = case.calls[0]
    parameters, q = call.result.parameters, call.result.q
    mass_flux = spread(MASS_FLUX, 2, parameters["mass_flux"])
    lower, upper = Tube(case.sat, **(dict(parameters) | {"mass_flux": mass_flux})).limits()
    bottom, top = taking_in((500.0, 3e6), [q])
    y = replace(HEAT_FLUX_AXIS, span=(bottom, top))
    chart = Chart(case.units, "Regime map", Axis.of(MASS_FLUX, mass_flux), y)
    chart.moves = (MASS_FLUX, HEAT_FLUX)
    edges = (min(bottom, lower[0]) / 1e3, lower, upper, max(top, upper[1]) * 1e3)
    for index, (name, colour) in enumerate(zip(REGIMES, SHAH_REGIME_COLOURS, strict=True)):
        chart.area(mass_flux, edges[index], edges[index + 1], colour, name, opacity=0.25)
    for limit in (lower, upper):
        chart.line(mass_flux, limit, "Regime limit", GREY, width=1.5, legend=False)
    if (peak := call.result.critical_heat_flux) and peak < top:
        chart.rule("y", peak)
        chart.key("Single-tube peak (Zuber)", GREY)
    chart.points(parameters["mass_flux"], q, "Operating point", method_colour(call.key), size=13)
    return chart
