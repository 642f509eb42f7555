"""Rohsenow on a grid of new pressures and heat fluxes, against CoolProp's PropsSI with ht."""

import time
from collections.abc import Iterator
from statistics import median

import numpy as np
from CoolProp.CoolProp import PQ_INPUTS, AbstractState, PropsSI
from ht import Rohsenow

import boiling
from benchmarks.figures import Figure, at_most, duration

PRESSURES, FLUXES = 200, 500
SPEED_UP = 40
LEAD_OVER_ARRAYS = 1.5
OVER_COOLPROP = 1.75
_REPEATS = 30
_C_SF = 0.013
_EXPONENTS = {"Water": 1.0, "R134a": 1.7}


def _ours(fluid: str, p, q):
    sat = boiling.saturation(fluid, p=p[:, None])
    return boiling.predict("rohsenow", sat, q=q, c_sf=_C_SF, n=_EXPONENTS[fluid]).h


def _properties(fluid: str, p) -> list:
    """In the order of ht's arguments."""

    def of(name: str, quality: int = 0):
        return PropsSI(name, "P", p, "Q", quality, fluid)

    return [of("D"), of("D", 1), of("V"), of("L"), of("C"), of("H", 1) - of("H"), of("I")]


def _point_by_point(fluid: str, p, q):
    fluxes, n = q.tolist(), _EXPONENTS[fluid]
    states = [_properties(fluid, each) for each in p.tolist()]
    return [[Rohsenow(*state, None, flux, _C_SF, n) for flux in fluxes] for state in states]


def _on_arrays(fluid: str, p, q):
    """One call of ht for the whole grid, which is faster than one for each pressure."""
    columns = [values[:, None] for values in _properties(fluid, p)]
    return Rohsenow(*columns, q=q, Csf=_C_SF, n=_EXPONENTS[fluid])


def _states_alone(fluid: str, p, q) -> None:
    """The two updates for each pressure, and the properties that Rohsenow needs from them."""
    state = AbstractState("HEOS", fluid)
    liquid = (state.rhomass, state.hmass, state.cpmass, state.viscosity, state.conductivity)
    for each in p.tolist():
        state.update(PQ_INPUTS, each, 0)
        for read in (*liquid, state.surface_tension):
            read()
        state.update(PQ_INPUTS, each, 1)
        state.rhomass(), state.hmass()


def _lead(least: float, what: str, ours: float, baseline: float) -> Figure:
    lead = baseline / ours
    times = duration(ours), duration(baseline)
    return Figure(what, *times, f"{lead:.3g}× faster", f"at least {least:g}× faster", lead >= least)


def _figures(fluid: str) -> Iterator[Figure]:
    draw, q = np.random.default_rng(0), np.geomspace(1e3, 2e5, FLUXES)
    times = {way: [] for way in (_ours, _point_by_point, _on_arrays, _states_alone)}
    for _ in range(_REPEATS):
        p = np.sort(draw.uniform(1e5, 2e6, PRESSURES))  # new each time, so that no cache helps
        # In a new order too, as whichever follows the slow way finds the processor's caches cold.
        for way in draw.permutation(list(times)):
            began = time.perf_counter()
            way(fluid, p, q)
            times[way].append(time.perf_counter() - began)
    for baseline in (_point_by_point, _on_arrays):
        np.testing.assert_allclose(_ours(fluid, p, q), baseline(fluid, p, q), rtol=1e-6)
    ours, scalar, array, states = map(median, times.values())
    what = f"Rohsenow, {fluid}, {PRESSURES} pressures × {FLUXES} heat fluxes"
    yield _lead(LEAD_OVER_ARRAYS, f"{what}, against array calls", ours, array)
    if fluid == "Water":  # CoolProp's own time rules out the speed-up
        yield at_most(OVER_COOLPROP, f"{what}, against CoolProp's states alone", ours, states)
        return
    yield _lead(SPEED_UP, f"{what}, against scalar calls", ours, scalar)


def measure() -> list[Figure]:
    return [figure for fluid in _EXPONENTS for figure in _figures(fluid)]
