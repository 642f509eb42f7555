"""What-if studies of one prediction: sweeps, sensitivities and solve-for."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from boiling.core import Array, BoilingError, Floats, units
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE, SUPERHEAT, Parameter, lower_first
from boiling.dashboard.results.method_call import Call, low_margin, margin
from boiling.dashboard.results.table import Table
from boiling.fluids import AnyFluid, fluid_named


class Result(NamedTuple):
    label: str
    quantity: units.Quantity
    of: Callable[[Any], Floats]  # of a prediction or a rating


RESULTS: Mapping[str, Result] = {
    "h": Result("Heat transfer coefficient", units.COEFFICIENT, lambda result: result.h),
    "superheat": Result(SUPERHEAT.label, SUPERHEAT.quantity, lambda result: result.superheat),
    "q": Result(HEAT_FLUX.label, HEAT_FLUX.quantity, lambda result: result.q),
    "low_margin": Result("Margin to CHF's low edge", units.NUMBER, low_margin),
    "margin": Result("Margin to CHF's estimate", units.NUMBER, margin),
}


@lru_cache(maxsize=256)
def pressure_of(fluid: AnyFluid) -> Parameter:
    """The pressure as an input, with a slider over this fluid's useful range."""
    model = fluid_named(fluid)
    return replace(PRESSURE, slider=(max(1.01 * model.p_triple, 1e3), 0.95 * model.p_c))


def inputs_of(call: Call) -> list[Parameter]:
    """The numbers of a call that can be varied. The heat flux runs up to the peak."""
    point = SUPERHEAT if "superheat" in call.inputs else HEAT_FLUX
    if point is HEAT_FLUX and call.works and (peak := call.result.critical_heat_flux):
        point = replace(HEAT_FLUX, slider=(min(1e3, peak / 30), peak * (1 - 1e-9)))
    own = [each for each in call.method.parameters if each.is_number and each.name in call.inputs]
    if isinstance(call.fluid, str):
        return [point, pressure_of(call.fluid), *own]
    return [point, *own]


def current(call: Call, parameter: Parameter) -> float | None:
    """An input's value, with automatic ones filled in."""
    if parameter.name == "p":
        return call.p
    value = call.inputs[parameter.name]
    if value is None and parameter.automatic:
        return float(parameter.automatic(call.sat))
    return None if value is None else float(value)


def spread(parameter: Parameter, points: int, *included: float | None) -> Array:
    """Values over an input's slider, widened to take in `included`."""
    assert parameter.slider is not None
    ends = [*parameter.slider, *(value for value in included if value is not None)]
    spaced = np.geomspace if parameter.is_logarithmic else np.linspace
    return spaced(min(ends), max(ends), points)


class Sensitivity(NamedTuple):
    """Changes are relative, and NaN where the changed input is impossible."""

    parameter: Parameter
    exponent: float
    when_lower: float
    when_higher: float


def sensitivities(call: Call, result: Result, step: float) -> list[Sensitivity]:
    """Each input moved by ±step on its own, largest effect first. Inputs at zero are left out."""
    base = result.of(call.result)
    factors = np.array([np.exp(-1e-4), np.exp(1e-4), 1 - step, 1 + step])

    def ratios(name: str, values: Array) -> list[float]:
        try:
            changed = call.over(**{name: values})
        except BoilingError:
            if len(values) == 1:
                return [np.nan]
            return [ratio for one in np.split(values, len(values)) for ratio in ratios(name, one)]
        return list(np.where(np.isnan(changed.h), np.nan, result.of(changed) / base).tolist())

    found = []
    for parameter in inputs_of(call):
        if value := current(call, parameter):
            down, up, lower, higher = ratios(parameter.name, value * factors)
            slopes = [slope for slope in (-np.log(down), np.log(up)) if np.isfinite(slope)]
            exponent = round(float(np.mean(slopes)) / 1e-4, 6) + 0.0 if slopes else np.nan
            found.append(Sensitivity(parameter, exponent, lower - 1, higher - 1))
    return by_effect(found)


def by_effect(found: Iterable[Sensitivity]) -> list[Sensitivity]:
    return sorted(found, key=lambda s: -np.nanmax(np.abs([0, s.when_lower, s.when_higher])))


def sensitivities_table(found: Iterable[Sensitivity], result: Result, not_listed: str) -> Table:
    return Table(
        f"Sensitivity of the {lower_first(result.label)}",
        [
            "Input",
            ("Exponent", units.NUMBER),
            ("Input lowered", units.PERCENT),
            ("Input raised", units.PERCENT),
        ],
        [[each.parameter.label, *each[1:]] for each in found],
        "An exponent n means that, near this case, the result varies as the input to the power n. "
        f"{not_listed} cannot be moved by a percentage and are not listed.",
    )


class Solutions(NamedTuple):
    """`jumps` are where the result leaps over the target; `reach` is its least and greatest."""

    values: list[float]
    jumps: list[float]
    searched: tuple[float, float]
    reach: tuple[float, float]

    @property
    def has_no_effect(self) -> bool:
        return bool(np.isclose(*self.reach, rtol=1e-9, atol=0))


def solve_for(call: Call, parameter: Parameter, result: Result, target: float) -> Solutions:
    """Every value of one input, over its slider, at which the result equals the target."""
    from scipy.optimize import brentq  # slow to import, and only this needs it

    def miss(value: Floats) -> Floats:
        return result.of(call.over(**{parameter.name: value})) / target - 1

    grid = spread(parameter, 800, current(call, parameter))
    misses = miss(grid)
    if np.isnan(misses).all():
        raise BoilingError(f"{result.label} is not known at any {parameter.noun}.")
    reach = (float(np.nanmin(misses) + 1) * target, float(np.nanmax(misses) + 1) * target)
    found = Solutions([], [], (float(grid[0]), float(grid[-1])), reach)
    if found.has_no_effect:
        return found
    found.values.extend(grid[misses == 0].tolist())
    for index in np.flatnonzero(misses[:-1] * misses[1:] < 0):
        root = float(brentq(miss, grid[index], grid[index + 1], xtol=1e-30, rtol=1e-12))
        (found.values if abs(miss(root)) < 1e-6 else found.jumps).append(root)
    found.values.sort()
    return found
