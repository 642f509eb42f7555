"""The effects of a tube's length and angle."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from boiling.core import Array, Floats, Message, units
from boiling.core.messages import percent
from boiling.core.numerics import solve_rising
from boiling.correlations.kang import INCLINATION, REVERSAL_HEAT_FLUX, angle_factor
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, LENGTH
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, Axis, Chart
from boiling.dashboard.charts.axes import taking_in
from boiling.dashboard.charts.boundaries import pinned_calls
from boiling.dashboard.charts.style import BLUE, GREY, ORANGE, method_colour
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.sweeps import spread
from boiling.dashboard.results.verdict import verdict_on

_STEP, _TINT = 0.05, 0.11


def slenderness_chart(case: Case) -> Chart:
    call, diameter = case.calls[0], case[DIAMETER]
    now = case[LENGTH] / diameter
    ratio = np.geomspace(min(3, now), max(100, now), 80)
    x, y = Axis("L/D", log=True), replace(COEFFICIENT_AXIS, log=False)
    chart = Chart(case.units, "h against L/D", x, y, 320)
    along = call.over(length=ratio * diameter)
    chart.curve(
        ratio, along.h, along.in_range, "Kang", method_colour("kang"), width=3, legend=False
    )
    chart.points(now, call.result.h, "Operating point", method_colour("kang"))
    return chart


def _over_horizontal(q: Floats, angle: Floats) -> Floats:
    """The rest of Eq. 1 cancels, so this holds for any fluid and tube."""
    return angle_factor(q / 1e3, angle) / angle_factor(q / 1e3, 0.0)


def tilt_card(case: Case) -> Card:
    result = case.calls[0].result
    now, upright = (percent(_over_horizontal(result.q, at) - 1) for at in (case[INCLINATION], 90))
    note = Message("Against horizontal at this heat flux; upright, {upright}", upright=upright)
    return Card("Tilt changes h by", now, note, level=verdict_on(case.calls[0]).level)


def _flux_for(loss: Floats, angle: Floats) -> Floats:
    return solve_rising(lambda q: _over_horizontal(q, angle), 1 - loss, 1e-3, REVERSAL_HEAT_FLUX)


@lru_cache(maxsize=8)
def _lines_of_loss(lowest: float) -> list[tuple[Array, Array]]:
    """The heat fluxes and angles at which tilt costs 5 %, 10 % and so on."""
    loss = np.arange(_STEP, 1 - _over_horizontal(lowest, 90), _STEP)[:, None]
    # The points crowd towards the upright end, where a line is steepest.
    q = lowest * (_flux_for(loss, 90) / lowest) ** np.sin(np.linspace(0, np.pi / 2, 30))
    angle = solve_rising(lambda at: 1 / _over_horizontal(q, at), 1 / (1 - loss), 1.0, 91.0)
    return list(zip(q, angle, strict=True))


def inclination_map(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """The change from the horizontal tube, in which the reversal shows; h itself would hide it."""
    call, colour = case.calls[0], method_colour("kang")
    pinned = {
        letter: (each.result.q, each.inputs[INCLINATION.name])
        for letter, each in pinned_calls(scenarios).items()
    }
    low, high = taking_in((4e3, 3e5), [call.result.q, *(q for q, _ in pinned.values())])
    x, y = replace(HEAT_FLUX_AXIS, span=(low, high)), Axis.of(INCLINATION, spread(INCLINATION, 2))
    chart = Chart(case.units, "What tilt does to h", x, y)
    chart.moves = (HEAT_FLUX, INCLINATION)

    # Drawn over the whole slider, as the axis stays wide after a drag. Each step adds one tint.
    lowest, highest = min(low, 1e3), max(high, 1e7)
    chart.area([lowest, REVERSAL_HEAT_FLUX], 0, 90, BLUE, "Lowers h, in steps of 5 %", _TINT)
    for q, angle in _lines_of_loss(lowest):
        chart.area(q, angle, 90, BLUE, opacity=_TINT)
    most = units.PERCENT.text(_over_horizontal(1e12, 90) - 1, case.units, 2)  # it levels off
    chart.area([REVERSAL_HEAT_FLUX, highest], 0, 90, ORANGE, f"Raises h, by {most} at most", _TINT)

    reversal = f"Reverses at {units.HEAT_FLUX.text(REVERSAL_HEAT_FLUX, case.units)}"
    chart.line([REVERSAL_HEAT_FLUX] * 2, [0, 90], reversal, GREY)
    tested = next(each for each in call.method.ranges if each.quantity is units.HEAT_FLUX)
    edges = np.repeat([tested.low, tested.high], 2)
    chart.line(edges, [-9, 99, 99, -9], "Tested heat flux", colour, width=1.3)
    if (peak := call.result.critical_heat_flux) and peak < high:
        chart.rule("x", peak)
        chart.key("Peak (Zuber)", GREY)
    chart.pins(pinned)
    chart.points(call.result.q, case[INCLINATION], "Operating point", colour, size=13)
    # Last, so that no marker hides a minus sign, and at heights at which no two can meet.
    loss, angles = _STEP * np.arange(1, 5), np.array([50.0, 62, 74, 86])
    labels = [f"−{each * 100:.0f} %" for each in loss]
    at = _flux_for(loss, angles)
    chart.points(at, angles, "Change in h", GREY, size=5, label=labels, label_at="middle right")
    return chart
