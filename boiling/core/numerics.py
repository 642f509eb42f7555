"""Checked numbers and a root finder for arrays."""

import math
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from boiling.core.exceptions import BoilingError

# A float or an array of floats. NumPy's stubs cannot follow that union through arithmetic.
Floats: TypeAlias = Any
Array: TypeAlias = NDArray[np.float64]

GRAVITY = 9.80665
ATMOSPHERE = 101325.0
MICROMETRE = 1e-6


def anywhere(mask: Floats) -> bool:
    """`np.any` without its wrappers, which cost more than the test on a number or a short array."""
    return bool(np.count_nonzero(mask))


def finite(label: str, value: object) -> Floats:
    """`value` as a NumPy float or a new array of floats; anything else is refused."""
    if isinstance(value, float) and math.isfinite(value):
        return np.float64(value)
    try:
        array = np.asarray(value)
    except ValueError:
        array = np.asarray(None)
    if array.dtype.kind not in "fiu":
        raise BoilingError(
            "The {label} must be a real number or an array of them, not {value}.",
            label=label,
            value=repr(value)[:60],
        )
    if array.size == 0:
        raise BoilingError(f"The {label} is an empty array. Give at least one value.")
    if anywhere(~np.isfinite(array)):
        raise BoilingError(f"The {label} must be finite, but it holds NaN or infinity.")
    return array.astype(np.float64)[()]


def positive(label: str, value: object) -> Floats:
    numbers = finite(label, value)
    if numbers.min() <= 0:
        raise BoilingError(f"The {label} must be above zero, not {numbers.min():g}.")
    return numbers


def require_scalars(inputs: Mapping[str, Any]) -> None:
    for name, value in inputs.items():
        if isinstance(value, list | tuple) or np.ndim(value):
            raise BoilingError("{name} must be one value here, not an array.", name=name)


def common_shape(**inputs: Floats) -> tuple[int, ...]:
    shapes = {name: np.shape(value) for name, value in inputs.items() if value is not None}
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise BoilingError(
            f"These arrays do not broadcast together: {listed}. Give them matching shapes."
        ) from None


def plain(value: Floats, shape: tuple[int, ...]) -> Floats:
    """A Python scalar for a scalar case, else an array of the whole shape."""
    array = np.asarray(value)
    if not shape:
        return array.item()
    return array if array.shape == shape else np.broadcast_to(array, shape)


def first_where(mask: Floats, values: Floats) -> float:
    """The first of `values` at which `mask` holds, for naming it in a message."""
    if np.ndim(values) == 0:
        return float(values)
    mask, values = np.broadcast_arrays(mask, values)
    return float(values.flat[np.argmax(mask)])


def solve_rising(
    function: Callable[[Floats], Floats], target: Floats, low: Floats, high: Floats
) -> Floats:
    """The x in [low, high] at which a positive, rising function equals `target`; else NaN.

    Boiling laws are nearly straight in log-log, where false position (Illinois form) needs few
    steps. SciPy's array solver costs several times more a call, and this runs on every slider move.
    """

    def miss(log_x: Floats) -> Floats:
        return np.log(function(np.exp(log_x)) / target)

    with np.errstate(all="ignore"):
        a = np.log(low)
        b = np.log(high)
        a, b, miss_a, miss_b = np.broadcast_arrays(a, b, miss(a), miss(b))
        bracketed = (miss_a <= 0) & (miss_b >= 0)
        for _ in range(100):
            unsettled = bracketed & (np.abs(miss_b) > 1e-12) & (np.abs(b - a) > 1e-14)
            if not unsettled.any():
                break
            x = np.where(unsettled, b - miss_b * (b - a) / (miss_b - miss_a), b)
            miss_x = miss(x)
            crossed = miss_x * miss_b < 0
            a = np.where(crossed, b, a)
            miss_a = np.where(crossed, miss_b, miss_a / 2)
            b = x
            miss_b = miss_x
        return np.where(bracketed & (np.abs(miss_b) < 1e-6), np.exp(b), np.nan)[()]
