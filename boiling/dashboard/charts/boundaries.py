"""Where nucleate boiling begins and ends: a map of heat flux against pressure."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from boiling.core import Array, BoilingError, Floats, MissingPropertyError, units
from boiling.correlations.free_convection import churchill_chu
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, PRESSURE
from boiling.correlations.peak import LOWEST_MEASURED, USUAL_MEASURED
from boiling.correlations.ranges import Point
from boiling.correlations.regime_limits import zuber_peak
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import LETTERS, Scenario
from boiling.dashboard.charts.axes import HEAT_FLUX_AXIS, Axis, taking_in
from boiling.dashboard.charts.canvas import Chart
from boiling.dashboard.charts.style import GREEN, GREY, SKY, method_colour
from boiling.dashboard.results.cards import peak_name
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import pressure_of, spread
from boiling.fluids import Saturation, fluid_named, saturation_with_gaps

_COLUMNS, _STEPS = 48, 32


class Boundary(NamedTuple):
    """A page's own line. It is drawn up to the peak."""

    name: str
    colour: str
    heat_flux: Callable[[Saturation], Floats]


@lru_cache(maxsize=64)
def _states(fluid: str, low: float, high: float) -> tuple[Saturation, Array]:
    """Saturation and Zuber's peak, as columns. They crowd where the peak plunges, near p_c."""
    p_c = fluid_named(fluid).p_c
    odds = np.geomspace(low / (p_c - low), high / (p_c - high), _COLUMNS)
    sat = saturation_with_gaps(fluid, np.clip(p_c * odds / (1 + odds), low, high)[:, None])
    peak = zuber_peak(sat)
    return sat, np.full(_COLUMNS, np.nan) if peak is None else peak.ravel()


@dataclass(frozen=True)
class _AnyPoint:
    """A call that equals any other with the same hardware, wherever their operating points are."""

    hardware: str
    call: Call = field(compare=False)

    @classmethod
    def of(cls, call: Call) -> "_AnyPoint":
        inputs = {k: v for k, v in call.inputs.items() if k not in ("q", "superheat")}
        if inputs.get("boiling_range") == call.sat.glide:
            inputs["boiling_range"] = None  # a blend's own glide changes with the pressure
        return cls(repr((call.key, inputs, call.calibration)), replace(call, inputs=inputs))


@lru_cache(maxsize=128)
def _edges(
    any_point: _AnyPoint, fluid: str, span: tuple[float, float], floor: float
) -> list[Array]:
    """At each pressure, the heat fluxes from `floor` to the peak that part the two regimes.

    Free convection comes first, if with no height. The two may take turns, as Shah's h is flat
    in places and jumps in others. A pressure that lacks a property has no edges.
    """
    call, (sat, peak) = any_point.call, _states(fluid, *span)

    def advantage(q: Array) -> Array:
        """Free convection's h over the method's, by the test that `predict` makes."""
        result = call.at(sat, q=q)
        diameter = result.parameters.get("diameter", DIAMETER.default)
        return np.asarray(churchill_chu(sat, result.superheat, diameter) / result.h / (1 + 1e-9))

    q = np.geomspace(floor, np.fmax(peak, floor), _STEPS, axis=1)
    try:
        coarse = advantage(q)
    except MissingPropertyError:
        return [np.empty(0)] * _COLUMNS
    free = coarse > 1
    free[:, 0], free[:, -1] = True, False
    turns = free[:, 1:] != free[:, :-1]
    counts, rows = turns.sum(axis=1), np.arange(_COLUMNS)
    found = []
    for cell in np.argsort(~turns, axis=1, kind="stable").T[: counts.max()]:
        fine = np.geomspace(q[rows, cell], q[rows, cell + 1], _STEPS, axis=1)
        before = ((advantage(fine) > 1) == free[rows, cell, None]).mean(axis=1)
        found.append(fine[:, 0] * (fine[:, -1] / fine[:, 0]) ** before)
    known = np.isfinite(coarse).all(axis=1) & (peak > floor)
    inner = np.transpose(found)
    return [np.array([floor, *inner[i, : counts[i]], peak[i]] if known[i] else []) for i in rows]


def _draw_regimes(chart: Chart, p: Array, edges: Sequence[Array], bottom: float) -> None:
    """Only neighbours with as many edges are joined, so what is not known stays blank."""
    in_view = any(np.any(each[1::2] > bottom) for each in edges)
    onsets, names = [], ["Free convection" + " (none in view)" * (not in_view), "Nucleate boiling"]
    for count, run in groupby(range(_COLUMNS), lambda column: len(edges[column])):
        columns = list(run)
        q = np.transpose([edges[column] for column in columns])
        for band in range(count - 1):
            kind = band % 2
            chart.area(p[columns], q[band], q[band + 1], (SKY, GREEN)[kind], names[kind], 0.22)
            names[kind] = ""
        onsets += [[[*p[columns], np.nan], [*each, np.nan]] for each in q[1:-1]]
    if onsets:
        x, y = np.hstack(onsets)
        chart.line(x, y, "Edge of free convection", SKY, width=2, legend=False)
    else:
        chart.key("A property is missing, so the regimes are not known", GREY)


def _draw_tested(chart: Chart, call: Call) -> None:
    """The pressures and heat fluxes that the source states. Its other limits may still bind."""
    result, stated = call.result, {}
    point = Point(call.sat, result.q, result.h, result.superheat, result.parameters)
    for tested in call.method.ranges:
        ends = np.array([tested.low * (1 - tested.tolerance), tested.high * (1 + tested.tolerance)])
        if tested.quantity is units.HEAT_FLUX:
            stated["heat flux"] = ends
        elif "pressure" in tested.label and tested.value(point) is not None:
            stated["pressure"] = ends * (1 if tested.quantity is units.PRESSURE else call.sat.p_c)
    if call.tube:
        stated["heat flux"] = np.array(call.tube.q_range)
    if stated:
        name = "Tested " + " and ".join(sorted(stated, reverse=True))
        if call.method.fluids and call.fluid not in call.method.fluids:
            name += " (other fluids)"
        # Sides that have no stated limit lie out of view.
        p, q = (stated.get(each, np.array([1e-9, 1e12])) for each in ("pressure", "heat flux"))
        chart.line(
            p[[0, 1, 1, 0, 0]], q[[0, 0, 1, 1, 0]], name, method_colour(call.colour_key), width=1.3
        )


def boundary_maps(
    case: Case, call: Call, pins: Sequence[Scenario] = (), own: Boundary | None = None
) -> list[Chart]:
    """For one method, with its other inputs held. A pin of another fluid has no place on it.

    The user's own fluid has no other pressures, and so no map.
    """
    if not isinstance(call.fluid, str):
        return []
    pinned = {
        letter: (each.p, each.result.q)
        for letter, each in pinned_calls(pins).items()
        if each.fluid == call.fluid
    }
    pressures, fluxes = zip((call.p, call.result.q), *pinned.values(), strict=True)
    low, high = spread(pressure_of(call.fluid), 2, *pressures).tolist()
    sat, peak = _states(call.fluid, low, high)
    p, highest = sat.p.ravel(), float(np.fmax.reduce(peak, initial=3e5))
    span = taking_in((100.0, 2.5 * highest), fluxes)
    x, y = Axis.of(PRESSURE, p), replace(HEAT_FLUX_AXIS, span=span)
    chart = Chart(case.units, f"Regimes for {call.title}", x, y)
    chart.moves = (PRESSURE, HEAT_FLUX)

    edges = _edges(_AnyPoint.of(call), call.fluid, (low, high), span[0] / 10)
    _draw_regimes(chart, p, edges, span[0])
    if np.isfinite(peak).any():
        chart.area(p, LOWEST_MEASURED * peak, USUAL_MEASURED[1] * peak, GREY, opacity=0.22)
        chart.line(p, peak, f"{peak_name(case.calls).capitalize()} (Zuber)", GREY)
    _draw_tested(chart, call)
    if own:
        with suppress(MissingPropertyError):
            q = np.ravel(own.heat_flux(sat))
            if np.any((q > span[0]) & (q < peak)):
                chart.line(p, np.where(q < peak, q, np.nan), own.name, own.colour)
    chart.pins(pinned)
    chart.points(call.p, call.result.q, "Operating point", method_colour(call.colour_key), size=13)
    return [chart]


def pinned_calls(pins: Sequence[Scenario]) -> dict[str, Call]:
    """Each pin's first method that has an answer, by the pin's letter."""
    found = {}
    for letter, pin in zip(LETTERS, pins, strict=False):
        with suppress(BoilingError, StopIteration):  # the scenarios' table gives the reason
            found[letter] = next(call for call in pin.case.calls if call.works)
    return found
