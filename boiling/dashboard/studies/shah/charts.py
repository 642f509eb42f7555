"""Shah's curve and his map of regimes."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from boiling.correlations.papers.shah.method_2007 import INTENSITY_LIMITS, MASS_FLUX, Tube
from boiling.correlations.parameters import HEAT_FLUX
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import HEAT_FLUX_AXIS, Axis, Chart, Moves
from boiling.dashboard.charts.axes import taking_in
from boiling.dashboard.charts.boundaries import pinned_calls
from boiling.dashboard.charts.curves import CurvesChart, burnout_name, draw_burnout
from boiling.dashboard.charts.style import GREY, SHAH_REGIME_COLOURS, method_colour
from boiling.dashboard.charts.tubes import draw_published
from boiling.dashboard.results.sweeps import spread
from boiling.dashboard.studies.shah.answer import REGIME_NAMES, YEARS
from boiling.dashboard.studies.shah.inputs import APPROACH, WITH_2017
from boiling.evidence.calibration import NamedTube


def shah_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """The tube in its flow, against the same tube in a still pool."""
    design = case.calls[0]
    chart = CurvesChart(case.units, [design])
    tube = Tube(case.sat, **design.result.parameters)
    limits = tube.limits()
    edges = np.minimum([1e-9, *limits, 1e12], chart.chf.low if chart.chf else np.inf)
    for index, (name, colour) in enumerate(zip(REGIME_NAMES, SHAH_REGIME_COLOURS, strict=True)):
        chart.stripe("x", edges[index], edges[index + 1], colour, name.split(",")[0])
    if isinstance(design.surface, NamedTube):
        draw_published(chart, design.surface)
    q = chart.along(design).q
    chart.line(q, tube.h_pool(q), "Still pool", GREY, width=1.5)
    if WITH_2017.name in case.in_use and case[WITH_2017]:
        chart.draw_curve(case.calls[1], "2017 rule", width=1.4)
    name = f"Shah {YEARS[design.key]}"
    chart.draw_curve(design, name, width=3.2)
    if design.key == "shah":
        chart.remark("The jumps are\nShah's own")
    chart.name_near_start(name)
    chart.name_near_start("Still pool")
    chart.draw_scenarios(scenarios, most=1)
    chart.finish([design])
    return chart


def regime_map(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """Over the mass flux that the user gives, which may be that ahead of the tubes."""
    call = case.calls[0]
    parameters = call.result.parameters
    q = call.result.q
    chf = call.result.chf_range
    flow = APPROACH if APPROACH.name in case.in_use else MASS_FLUX
    narrowing = parameters["mass_flux"] / case[flow]
    flows = spread(flow, 24, case[flow])
    lower, upper = Tube(case.sat, **(dict(parameters) | {"mass_flux": flows * narrowing})).limits()
    bottom, top = taking_in((500.0, 3 * (chf.estimate if chf else 1e6)), [q])
    y = replace(HEAT_FLUX_AXIS, span=(bottom, top))
    chart = Chart(case.units, "Regimes", Axis.of(flow, flows), y)
    risky = chf.low if chf else 1e3 * top
    edges = [
        np.minimum(edge, risky) for edge in (1e-3 * min(bottom, lower[0]), lower, upper, risky)
    ]
    for index, (name, colour) in enumerate(zip(REGIME_NAMES, SHAH_REGIME_COLOURS, strict=True)):
        chart.area(flows, edges[index], edges[index + 1], colour, name, opacity=0.15)
    for edge, limit in zip((lower, upper), INTENSITY_LIMITS, strict=True):
        chart.contour(flows, np.where(edge < risky, edge, np.nan), f"Y_IB = {limit}", GREY)
    if chf:
        draw_burnout(chart, "y", chf, burnout_name([call]))
    pinned = pinned_calls(scenarios).items()
    chart.pins({k: (each.inputs["mass_flux"] / narrowing, each.result.q) for k, each in pinned})
    chart.operating_point(case[flow], q, method_colour(call.key), Moves(flow, HEAT_FLUX))
    return chart
