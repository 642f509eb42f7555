"""The record of a method. Widgets, range checks, equation panels and exports are made from it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from boiling.core import Amount, BoilingError, Floats, Notice
from boiling.core.numerics import first_where
from boiling.correlations.parameters import Parameter
from boiling.correlations.ranges import Caution, Point, Range
from boiling.fluids import Saturation

Family = Literal["plain", "enhanced", "bundle"]
FAMILY_TITLES: Mapping[Family, str] = {
    "plain": "Plain surface",
    "enhanced": "Enhanced tube",
    "bundle": "Tube bundle",
}


class Reading(NamedTuple):
    """A place where the source is misprinted or silent, and what is done about it."""

    printed: str
    used: str
    reason: str


class Term(NamedTuple):
    """A step of the worked equation. In `latex`, <name> stands for a symbol or its number."""

    name: str
    symbol: str
    latex: str
    value: Floats
    unit: str = ""


@dataclass(frozen=True)
class Smaller:
    """One parameter must be smaller than another for the hardware to exist."""

    small: Parameter
    large: Parameter
    otherwise: str

    def broken(self, values: Mapping[str, Any]) -> Floats:
        large = values[self.large.name]
        return False if large is None else values[self.small.name] >= large

    def error(self, values: Mapping[str, Any]) -> BoilingError:
        small, large = (
            Amount(first_where(self.broken(values), values[each.name]), each.quantity)
            for each in (self.small, self.large)
        )
        return BoilingError(
            "The {a}, {small}, must be smaller than the {b}, {large}, or {otherwise}.",
            a=self.small.noun,
            b=self.large.noun,
            small=small,
            large=large,
            otherwise=self.otherwise,
        )

    def check(self, values: Mapping[str, Any]) -> None:
        if np.any(self.broken(values)):
            raise self.error(values)


@dataclass(frozen=True)
class Scaling:
    """How a calibration is told in the method's own terms: h ∝ parameter ** exponent.

    `pool_equation` replaces the method's equation where the parameter is defined on pool boiling.
    """

    parameter: Parameter
    title: str
    exponent: Callable[[Saturation], Floats]
    pool_equation: Callable[..., Floats] | None = None


class Inverted(NamedTuple):
    """`highest` is for a method in which several heat fluxes can give one superheat."""

    q: Floats
    notices: tuple[Notice, ...] = ()
    highest: Floats = None


@dataclass(frozen=True, eq=False)
class Method:
    """One correlation. `equation(sat, q, **parameters)` gives h in W/m²K.

    `needs` names the fluid properties that it reads. `ranges` and `fluids` are what was tested, and
    `scope` says in words what else limits it. `band` is the authors' error, as a fraction.
    `scaling` names the parameter that a calibration fits; without it, a factor is fitted.
    `latex` is the right-hand side of h; a Term named h replaces it. `inverse` is needed only if
    the superheat does not rise smoothly with q over all q. `undefined` says why h may be NaN.
    """

    key: str
    title: str
    family: Family
    citation: str
    equation: Callable[..., Floats]
    needs: tuple[str, ...]
    latex: str = ""
    terms: Callable[[Point], Iterable[Term]] = lambda at: ()
    parameters: tuple[Parameter, ...] = ()
    rules: tuple[Smaller, ...] = ()
    ranges: tuple[Range, ...] = ()
    fluids: tuple[str, ...] = ()
    scope: str = ""
    accuracy: str = "Not stated in the sources at hand"
    band: float | None = None
    band_is_mean: bool = False
    readings: tuple[Reading, ...] = ()
    cautions: Callable[[Point], Iterable[Caution]] = lambda at: ()
    regime: Callable[[Point], Floats] | None = None
    inverse: Callable[..., Inverted] | None = None
    scaling: Scaling | None = None
    undefined: str = "the inputs are too extreme for the equation"

    @property
    def has_tested_range(self) -> bool:
        return bool(self.ranges or self.fluids)

    def takes(self, name: str) -> bool:
        return any(parameter.name == name for parameter in self.parameters)
