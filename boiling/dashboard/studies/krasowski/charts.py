"""What the liquid, the pitch and the pressure do to a small bundle."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from boiling.core import ATMOSPHERE, BoilingError
from boiling.correlations.papers.krasowski import HIGHEST_REDUCED_PRESSURE, RIG_PITCH
from boiling.correlations.parameters import DIAMETER, PITCH, PRESSURE
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import COEFFICIENT_AXIS, Axis, Chart, Moves
from boiling.dashboard.charts.boundaries import boundary_maps, pinned_calls
from boiling.dashboard.charts.curves import CurvesChart
from boiling.dashboard.charts.style import BLUE, GREEN, GREY, OLIVE, method_colour
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.results.sweeps import pressure_of
from boiling.dashboard.studies.krasowski.answer import TESTED_PITCHES
from boiling.fluids import Saturation, saturation_with_gaps

_FLUID_COLOURS = {"Water": BLUE, "Methanol": GREEN, "R141b": OLIVE}


def liquids_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """This bundle in the case's liquid, and in the other tested ones at the same pressure."""
    bundle = case.calls[0]
    chart = CurvesChart(case.units, [bundle])
    chart.title = "This bundle in each liquid"
    chart.draw_claim(bundle, is_named=False)
    for fluid, colour in _FLUID_COLOURS.items():
        if fluid != case.fluid_name and (other := bundle.but(fluid=fluid)).works:
            chart.draw_curve(other, fluid, colour, width=1.5)
    chart.draw_curve(bundle, f"{case.fluid} ±{100 * (bundle.method.band or 0):.0f} %", width=3)
    chart.draw_scenarios(scenarios, most=1)
    chart.finish([bundle])
    return chart


def regime_maps(case: Case, scenarios: Sequence[Scenario]) -> list[Chart]:
    maps = boundary_maps(case, case.calls[0], scenarios)
    for chart in maps:
        p_c = case.sat.p_c
        chart.stripe("x", HIGHEST_REDUCED_PRESSURE * p_c, 2 * p_c, GREY, "Eq. 6 not valid", 0.35)
    return maps


@lru_cache(maxsize=64)
def _states(fluid: str, low: float, high: float) -> Saturation:
    return saturation_with_gaps(fluid, np.geomspace(low, high, 40))


def pressure_charts(case: Case, scenarios: Sequence[Scenario]) -> list[Chart]:
    """At the case's heat flux. The user's own fluid has no other pressures, and so no chart."""
    try:
        lowest, highest = pressure_of(case.fluid).slider or (0, 0)
    except BoilingError:
        return []
    bundle = case.calls[0]
    ratio = case[PITCH] / case[DIAMETER]
    low = min(max(lowest, 8e3), case.p)
    high = max(min(highest, max(2 * ATMOSPHERE, 4 * low)), case.p)
    sat = _states(case.fluid_name, low, high)
    p = sat.p
    colour = method_colour(bundle.key)
    title = "Wider pitch and higher pressure help"
    chart = Chart(case.units, title, Axis.of(PRESSURE, p), COEFFICIENT_AXIS)
    others = [each for each in TESTED_PITCHES if abs(each / ratio - 1) > 0.005]
    for each in (*others, ratio):
        along = bundle.at(sat, q=bundle.result.q, pitch=each * case[DIAMETER])
        name = f"s/D {each:.3g}"
        shade, width = (colour, 3) if each == ratio else (GREY, 1.5)
        chart.curve(p, along.h, along.in_range, name, shade, width=width)
    pinned = pinned_calls(scenarios, most=1).items()
    chart.pins({k: (each.p, each.result.h) for k, each in pinned if low <= each.p <= high})
    chart.operating_point(case.p, bundle.result.h, colour, Moves(x=PRESSURE))
    return [chart]


def pitch_chart(case: Case) -> Chart:
    diameter = case[DIAMETER]
    pitch = replace(RIG_PITCH, slider=(1.1 * diameter, 3 * diameter))
    return lines_chart(case.units, case.calls[0], pitch)
