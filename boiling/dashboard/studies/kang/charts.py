"""The effects of a tube's length and angle."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from boiling.core import Array, Floats, units
from boiling.core.numerics import solve_rising
from boiling.correlations.papers.kang import INCLINATION, REVERSAL_HEAT_FLUX
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, LENGTH
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, Axis, Chart, Moves
from boiling.dashboard.charts.axes import taking_in
from boiling.dashboard.charts.boundaries import pinned_calls
from boiling.dashboard.charts.curves import CurvesChart, draw_burnout
from boiling.dashboard.charts.style import BLUE, GREEN, GREY, faded, method_colour
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import spread
from boiling.dashboard.studies.kang.answer import level_tube, over_horizontal

_AROUND_TESTS = (4e3, 3e5)  # W/m²
_STEP = 0.05
_TINT = 0.11
_NAMED_STEPS = 4


def slenderness_chart(case: Case) -> Chart:
    call = case.calls[0]
    diameter = case[DIAMETER]
    now = case[LENGTH] / diameter
    ratio = np.geomspace(min(3, now), max(100, now), 80)
    x = Axis("L/D, length over diameter", log=True)
    y = replace(COEFFICIENT_AXIS, log=False)
    chart = Chart(case.units, "h against slenderness", x, y, 320)
    along = call.over(length=ratio * diameter)
    chart.curve(ratio, along.h, along.in_range, "Kang", method_colour("kang"), width=3)
    chart.operating_point(now, call.result.h, method_colour("kang"))
    return chart


def curves_with_tilt(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    call = case.calls[0]
    chart = CurvesChart(case.units, [call])
    chart.lowest = min(_AROUND_TESTS[0], call.result.q / 2)
    chart.draw_curve(level_tube(call), "Horizontal", GREY, width=1.5)
    chart.draw_curve(call, f"Inclined {case[INCLINATION]:g}°", width=3)
    chart.name_near_start("Horizontal")
    chart.draw_scenarios(scenarios, most=1)
    chart.finish([call])
    return chart


def tilt_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """At the case's heat flux."""
    call = case.calls[0]
    colour = method_colour("kang")
    angles = spread(INCLINATION, 31)
    y = replace(COEFFICIENT_AXIS, log=False)
    chart = Chart(case.units, "h against inclination angle", Axis.of(INCLINATION, angles), y)

    def draw(tube: Call, label: str, width: float) -> float:
        along = tube.over(q=tube.result.q, inclination_deg=angles)
        chart.curve(angles, along.h, along.in_range, label, colour, width=width)
        return float(along.h[0])

    level = draw(call, "Inclined tube", 3)
    chart.line([0, 90], [level, level], "Horizontal tube", GREY)
    for share in (0.75, 1.1):  # so that a small effect looks small
        chart.take_in("y", share * level)
    dots = {}
    for letter, pinned in pinned_calls(scenarios, most=1).items():
        if level_tube(pinned) == level_tube(call):
            dots[letter] = (pinned.inputs[INCLINATION.name], pinned.result.h)
        else:
            draw(pinned, letter, 1)
    chart.pins(dots)
    chart.operating_point(case[INCLINATION], call.result.h, colour, Moves(x=INCLINATION))
    return chart


def _flux_for(loss: Floats, angle: Floats) -> Floats:
    return solve_rising(lambda q: over_horizontal(q, angle), 1 - loss, 1e-3, REVERSAL_HEAT_FLUX)


@lru_cache(maxsize=8)
def _lines_of_loss(lowest: float) -> list[tuple[Array, Array]]:
    """The heat fluxes and angles at which tilt costs 5 %, 10 % and so on."""
    loss = np.arange(_STEP, 1 - over_horizontal(lowest, 90), _STEP)[:, None]
    # The points crowd towards the upright end, where a line is steepest.
    q = lowest * (_flux_for(loss, 90) / lowest) ** np.sin(np.linspace(0, np.pi / 2, 30))
    angle = solve_rising(lambda at: 1 / over_horizontal(q, at), 1 / (1 - loss), 1.0, 91.0)
    return list(zip(q, angle, strict=True))


def inclination_map(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """The change from the horizontal tube, in which the reversal shows; h itself would hide it."""
    call = case.calls[0]
    colour = method_colour("kang")
    pinned = {
        letter: (each.result.q, each.inputs[INCLINATION.name])
        for letter, each in pinned_calls(scenarios, most=1).items()
    }
    low, high = taking_in(_AROUND_TESTS, [call.result.q, *(q for q, _ in pinned.values())])
    x = replace(HEAT_FLUX_AXIS, span=(low, high))
    y = Axis.of(INCLINATION, spread(INCLINATION, 2))
    chart = Chart(case.units, "What inclination does to h", x, y)

    # Drawn over the whole slider, as the axis stays wide after a drag. Each step adds one tint.
    lowest = min(low, 1e3)
    highest = max(high, 1e7)
    chart.area([lowest, REVERSAL_HEAT_FLUX], 0, 90, BLUE, "Lowers h", _TINT)
    for step, (q, angle) in enumerate(_lines_of_loss(lowest), start=1):
        chart.area(q, angle, 90, BLUE, opacity=_TINT)
        if step <= _NAMED_STEPS:
            loss = f"−{100 * _STEP * step:.0f} %"
            chart.contour(q, angle, loss, faded(BLUE, 0.5))
    chf = call.result.chf_range
    risky = max(chf.low, REVERSAL_HEAT_FLUX) if chf else highest
    most = units.PERCENT.text(over_horizontal(1e12, 90) - 1, case.units, 1)  # it levels off
    chart.area([REVERSAL_HEAT_FLUX, risky], 0, 90, GREEN, f"Raises h,\nup to {most}", _TINT)
    reversal = units.HEAT_FLUX.text(REVERSAL_HEAT_FLUX, case.units)
    chart.line([REVERSAL_HEAT_FLUX] * 2, [0, 90], "The sign changes", GREY, label=reversal)
    if chf:
        draw_burnout(chart, "x", chf, "Burnout")
    tested = next(each for each in call.method.ranges if each.quantity is units.HEAT_FLUX)
    edges = np.repeat([tested.low, tested.high], 2)
    name = "Limit of tests"
    chart.line(edges, [-9, 99, 99, -9], name, GREY, dash="dot", width=1.3, minor=True)
    chart.pins(pinned)
    chart.operating_point(call.result.q, case[INCLINATION], colour, Moves(HEAT_FLUX, INCLINATION))
    return chart
