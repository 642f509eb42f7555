"""Where nucleate boiling begins and ends: a map of heat flux against pressure."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

import numpy as np

from boiling.core import Array, BoilingError, MissingPropertyError, units
from boiling.core.numerics import anywhere
from boiling.correlations.limits.chf_range import ChfInputs, ChfRange
from boiling.correlations.limits.free_convection import churchill_chu
from boiling.correlations.limits.nucleate import chf_if_known
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, PRESSURE
from boiling.correlations.ranges import REDUCED_PRESSURE, Point
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.charts.axes import HEAT_FLUX_AXIS, Axis, taking_in
from boiling.dashboard.charts.canvas import Chart, Moves
from boiling.dashboard.charts.curves import CHF_SHADING, burnout_name
from boiling.dashboard.charts.style import AMBER, GREEN, GREY, RED, SKY, method_colour
from boiling.dashboard.results.method_call import Call, Hardware
from boiling.dashboard.results.sweeps import pressure_of, spread
from boiling.dashboard.results.verdict import BURNOUT_POSSIBLE, FREE_CONVECTION, NUCLEATE
from boiling.fluids import Saturation, fluid_named, saturation_with_gaps

_COLUMNS = 48
_STEPS = 32


@lru_cache(maxsize=64)
def _states(fluid: str, low: float, high: float, steps: tuple[float, ...]) -> Saturation:
    """As a column. They crowd where CHF plunges, near p_c, and flank each of its `steps`."""
    p_c = fluid_named(fluid).p_c
    odds = np.geomspace(low / (p_c - low), high / (p_c - high), _COLUMNS)
    p = np.append(p_c * odds / (1 + odds), np.outer(steps, [1 - 1e-6, 1 + 1e-6]))
    return saturation_with_gaps(fluid, np.unique(np.clip(p, low, high))[:, None])


@lru_cache(maxsize=64)
def _chf_over(
    fluid: str, span: tuple[float, float], inputs: ChfInputs
) -> tuple[Saturation, ChfRange]:
    """The states, and the CHF at each. A measured one holds only about its own pressure."""
    sat = _states(fluid, *span, inputs.observed.pressures if inputs.observed else ())
    if chf := chf_if_known(sat, inputs):
        return sat, ChfRange(chf.low.ravel(), chf.estimate.ravel(), chf.high.ravel())
    return sat, ChfRange(*np.full((3, sat.shape[0]), np.nan))


def _at_any_pressure(call: Call) -> Hardware:
    if call.inputs.get("boiling_range") == call.sat.glide:
        call = call.but(boiling_range=None)  # a blend's own glide changes with the pressure
    return Hardware.of(call)


@lru_cache(maxsize=128)
def _edges(hardware: Hardware, fluid: str, span: tuple[float, float], floor: float) -> list[Array]:
    """At each pressure, the heat fluxes from `floor` to the peak that part the two regimes.

    Free convection comes first, if with no height. The two may take turns, as Shah's h is flat
    in places and jumps in others. A pressure that lacks a property has no edges.
    """
    call = hardware.call
    sat, chf = _chf_over(fluid, span, call.chf_inputs)
    peak = chf.estimate

    def advantage(q: Array) -> Array:
        """Free convection's h over the method's, by the test that `predict` makes."""
        result = call.at(sat, q=q)
        diameter = result.parameters.get("diameter", DIAMETER.default)
        return np.asarray(churchill_chu(sat, result.superheat, diameter) / result.h / (1 + 1e-9))

    q = np.geomspace(floor, np.fmax(peak, floor), _STEPS, axis=1)
    try:
        coarse = advantage(q)
    except MissingPropertyError:
        return [np.empty(0)] * len(peak)
    free = coarse > 1
    free[:, 0] = True
    free[:, -1] = False
    turns = free[:, 1:] != free[:, :-1]
    counts = turns.sum(axis=1)
    rows = np.arange(len(peak))
    found = []
    for cell in np.argsort(~turns, axis=1, kind="stable").T[: counts.max()]:
        fine = np.geomspace(q[rows, cell], q[rows, cell + 1], _STEPS, axis=1)
        before = ((advantage(fine) > 1) == free[rows, cell, None]).mean(axis=1)
        found.append(fine[:, 0] * (fine[:, -1] / fine[:, 0]) ** before)
    known = np.isfinite(coarse).all(axis=1) & (peak > floor)
    inner = np.transpose(found)
    return [np.array([floor, *inner[i, : counts[i]], peak[i]] if known[i] else []) for i in rows]


def _draw_regimes(chart: "PressureMap", edges: Sequence[Array], boiling: str) -> None:
    """Only neighbours with as many edges are joined, so what is not known stays blank.

    So does nucleate boiling, if it is given no name.
    """
    names = [FREE_CONVECTION, boiling]
    for count, run in groupby(range(len(edges)), lambda column: len(edges[column])):
        columns = list(run)
        q = np.transpose([edges[column] for column in columns])
        for band in range(count - 1):
            kind = band % 2
            low, high = np.minimum(q[band : band + 2], chart.chf.low[columns])
            if boiling or kind == 0:
                chart.area(chart.p[columns], low, high, (SKY, GREEN)[kind], names[kind], 0.15)
            names[kind] = ""
    if not any(map(len, edges)):
        chart.remark("A property is missing,\nso the regimes are not known")


def _draw_tested(chart: Chart, call: Call) -> None:
    """The pressures and heat fluxes that the source states. Its other limits may still bind."""
    result = call.result
    stated = {}
    point = Point(call.sat, result.q, result.h, result.superheat, result.parameters)
    for tested in call.method.ranges:
        ends = np.array([tested.low * (1 - tested.tolerance), tested.high * (1 + tested.tolerance)])
        if tested.quantity is units.HEAT_FLUX:
            stated["heat flux"] = ends
        elif tested.value(point) is None:
            continue
        elif tested.quantity is units.PRESSURE:
            stated["pressure"] = ends
        elif tested.label == REDUCED_PRESSURE:
            stated["pressure"] = ends * call.sat.p_c
    if call.tube:
        stated["heat flux"] = np.array(call.tube.q_range)
    if stated:
        name = "Tested " + " and ".join(sorted(stated, reverse=True))
        is_tested_fluid = not call.method.fluids or call.sat.fluid in call.method.fluids
        label = "Limit of tests" if is_tested_fluid else "Limit of tests,\nin other fluids"
        # Sides that have no stated limit lie out of view.
        p, q = (stated.get(each, np.array([1e-9, 1e12])) for each in ("pressure", "heat flux"))
        x = p[[0, 1, 1, 0, 0]]
        y = q[[0, 0, 1, 1, 0]]
        chart.line(x, y, name, GREY, dash="dot", width=1.3, label=label, minor=True)


class PressureMap(Chart):
    """Heat flux against pressure, for a listed fluid. It takes in these points of (p, q)."""

    def __init__(
        self,
        system: units.System,
        title: str,
        fluid: str,
        chf: ChfInputs,
        points: Sequence[tuple[float, float]],
    ) -> None:
        pressures, fluxes = zip(*points, strict=True)
        low, high = spread(pressure_of(fluid), 2, *pressures).tolist()
        self.pressure_span = (low, high)
        self.sat, self.chf = _chf_over(fluid, self.pressure_span, chf)
        self.observed = chf.observed
        self.p = self.sat.p.ravel()
        highest = float(np.fmax.reduce(self.chf.estimate, initial=3e5))
        self.flux_span = taking_in((300.0, 3.5 * highest), fluxes)
        y = replace(HEAT_FLUX_AXIS, span=self.flux_span)
        super().__init__(system, title, Axis.of(PRESSURE, self.p), y)

    def draw_burnout(self, name: str) -> None:
        chf = self.chf
        top = 1e3 * self.flux_span[1]
        self.area(self.p, chf.low, chf.estimate, AMBER, BURNOUT_POSSIBLE, 0.2)
        self.area(self.p, chf.estimate, top, RED, name, 0.1)
        self.area(self.p, chf.high, top, RED, opacity=0.12)
        self.line(self.p, chf.estimate, "CHF's estimate", RED, width=1.5, label="CHF", minor=True)
        self.shading_means.append(CHF_SHADING)
        if (
            (seen := self.observed)
            and seen.is_crisis
            and anywhere(here := np.ravel(seen.holds(self.sat)))
        ):
            p, q = np.median(self.p[here]), np.median(chf.estimate[here])
            self.points(p, q, "From your measurement", RED, size=6, label=None)  # it makes a step


def boundary_maps(
    case: Case,
    call: Call,
    pins: Sequence[Scenario] = (),
    name_boiling: Callable[[PressureMap], None] | None = None,
) -> list[Chart]:
    """For one method, with its other inputs held. A pin of another fluid has no place on it.

    `name_boiling` parts the nucleate region in a page's own way. The user's own fluid has no other
    pressures, and so no map.
    """
    if not isinstance(call.fluid, str):
        return []
    pinned = {
        letter: (each.p, each.result.q)
        for letter, each in pinned_calls(pins).items()
        if each.fluid == call.fluid
    }
    point = (call.p, call.result.q)
    title = f"Regimes ({call.label})"
    chart = PressureMap(case.units, title, call.fluid, call.chf_inputs, [point, *pinned.values()])
    edges = _edges(_at_any_pressure(call), call.fluid, chart.pressure_span, chart.flux_span[0] / 10)
    _draw_regimes(chart, edges, "" if name_boiling else NUCLEATE)
    chart.draw_burnout(burnout_name([call]))
    _draw_tested(chart, call)
    if name_boiling:
        name_boiling(chart)
    chart.pins(pinned)
    chart.operating_point(
        *point, GREY if name_boiling else method_colour(call.colour_key), Moves(PRESSURE, HEAT_FLUX)
    )
    return [chart]


def pinned_calls(pins: Sequence[Scenario], most: int | None = None) -> dict[str, Call]:
    """By each pin's letter, the first of its first `most` methods that has an answer."""
    found = {}
    for pin in lettered(pins):
        with suppress(BoilingError, StopIteration):  # the scenarios' table gives the reason
            found[pin.letter] = next(call for call in pin.case.calls[:most] if call.works)
    return found
