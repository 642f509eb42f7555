"""The effects of pitch, pressure and fluid."""

from collections.abc import Sequence
from dataclasses import replace

from boiling.core import ATMOSPHERE, Floats
from boiling.core.numerics import solve_rising
from boiling.correlations.krasowski import RIG_PITCH
from boiling.correlations.parameters import DIAMETER, PRESSURE
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, Chart
from boiling.dashboard.charts.boundaries import Boundary, boundary_maps
from boiling.dashboard.charts.curves import heat_fluxes
from boiling.dashboard.charts.style import SERIES, method_colour
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import pressure_of
from boiling.fluids import Saturation


def single_tube_map(case: Case, scenarios: Sequence[Scenario]) -> list[Chart]:
    bundle, _, single = case.calls

    def meeting(sat: Saturation) -> Floats:
        def h(call: Call, q: Floats) -> Floats:
            return call.method.equation(sat, q, **call.result.parameters)

        return solve_rising(lambda q: h(single, q) / h(bundle, q), 1.0, 1e-6, 1e12)

    own = Boundary("Eq. 6 meets Cooper", method_colour(single.key), meeting)
    return boundary_maps(case, bundle, scenarios, own)


def pitch_chart(case: Case) -> Chart:
    diameter = case[DIAMETER]
    pitch = replace(RIG_PITCH, slider=(1.1 * diameter, 3 * diameter))
    return lines_chart(case.units, case.calls[0], pitch)


def pressure_chart(case: Case) -> Chart:
    lowest, _ = pressure_of(case.fluid).slider or (0, 0)
    near = replace(PRESSURE, slider=(max(lowest, 5e3), max(3e5, case.p)))
    return lines_chart(case.units, case.calls[0], near if lowest < 3e4 else pressure_of(case.fluid))


def tested_fluids_chart(case: Case) -> Chart:
    title = "The three tested fluids at atmospheric pressure"
    chart = Chart(case.units, title, HEAT_FLUX_AXIS, COEFFICIENT_AXIS, 320)
    for fluid, colour in zip(case.calls[0].method.fluids, SERIES, strict=False):
        call = case.calls[0].but(fluid=fluid, p=ATMOSPHERE, q=10e3)
        along = call.over(q=heat_fluxes(call, 1e3))
        chart.curve(along.q, along.h, along.in_range, fluid, colour)
    return chart
