"""Where a method holds, and what to say of a point where it does not."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from boiling.core import ATMOSPHERE, Amount, Floats, Note, Notice, Span, units
from boiling.core.numerics import anywhere
from boiling.correlations.parameters import Parameter
from boiling.fluids import Saturation

REDUCED_PRESSURE = "reduced pressure"


@dataclass(frozen=True)
class Point:
    """An evaluated case, as a record's callbacks see it. Index it by a Parameter."""

    sat: Saturation
    q: Floats
    h: Floats
    superheat: Floats
    parameters: Mapping[str, Any]

    def __getitem__(self, parameter: Parameter) -> Any:
        return self.parameters[parameter.name]


class Caution(NamedTuple):
    """A notice, and the points (if any) that it puts out of range.

    One that is `about` a parameter's value is dropped when a calibration has fitted that value.
    """

    notice: Notice
    outside: Floats = False
    about: str = ""


class OutOfRange(Notice):
    """Quotes the worst of the points `where` a range is left."""

    where: Floats


@dataclass(frozen=True)
class Range:
    """A tested range. `tolerance` allows for the rounding of published limits."""

    label: str
    low: float
    high: float
    value: Callable[[Point], Floats]
    quantity: units.Quantity = units.NUMBER
    tolerance: float = 1e-4
    way_out: str = ""

    @property
    def span(self) -> Span:
        return Span(self.low, self.high, self.quantity, 4)

    def beyond(self, point: Point, side: str) -> tuple[Floats, Amount] | None:
        """The points "below" or "above" the range, if there are any, and the worst value."""
        if (value := self.value(point)) is None:
            return None
        low = self.low * (1 - self.tolerance)
        high = self.high * (1 + self.tolerance)
        if not anywhere(outside := value < low if side == "below" else value > high):
            return None
        worst = np.nanmin(value) if side == "below" else np.nanmax(value)
        return outside, Amount(float(worst), self.quantity)

    def cautions(self, point: Point, adjective: str = "tested") -> Iterable[Caution]:
        for side in ("below", "above"):
            if found := self.beyond(point, side):
                notice = OutOfRange(
                    "{value} is {side} the {adjective} {label}, {span}.{way_out}",
                    way_out=self.way_out and f" {self.way_out}",
                    adjective=adjective,
                    value=found[1],
                    side=side,
                    label=self.label,
                    span=self.span,
                )
                notice.where = found[0]
                yield Caution(notice, found[0])


def limit(where: Floats, reason: str, /, **values: object) -> Iterable[Caution]:
    """Puts these points out of range, for a reason other than its authors' tests."""
    return [Caution(Notice(reason, **values), where)] if anywhere(where) else []


def remark(text: str, /, about: str = "", **values: object) -> Caution:
    """A caution that leaves the points in range."""
    return Caution(Notice(text, **values), about=about)


def note(text: str, /, about: str = "", **values: object) -> Caution:
    return Caution(Note(text, **values), about=about)


class Guess(Note):
    """Says that a method's constant is not known for this case. An answer names it."""

    constant: str


def guess(text: str, /, constant: str, about: str = "", **values: object) -> Caution:
    notice = Guess(text, constant=constant, **values)
    notice.constant = constant
    return Caution(notice, about=about)


def reduced_pressure_range(low: float, high: float) -> Range:
    return Range(REDUCED_PRESSURE, low, high, lambda at: at.sat.p_r)


def heat_flux_range(low: float, high: float) -> Range:
    return Range("heat flux", low, high, lambda at: at.q, units.HEAT_FLUX)


def parameter_range(parameter: Parameter, low: float, high: float) -> Range:
    return Range(parameter.noun, low, high, lambda at: at[parameter], parameter.quantity)


def atmospheric_range(low: float = ATMOSPHERE) -> Range:
    """Papers say "atmospheric" without a figure; 5 % covers the weather."""
    return Range("pressure", low, ATMOSPHERE, lambda at: at.sat.p, units.PRESSURE, tolerance=0.05)
