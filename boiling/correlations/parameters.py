"""The description of one input: enough to check it, draw its widget and write it in a link."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Generic

import numpy as np
from typing_extensions import TypeVar

from boiling.core import ATMOSPHERE, Amount, BoilingError, Floats, units
from boiling.core.numerics import anywhere, finite, first_where
from boiling.fluids import Saturation

Value = TypeVar("Value", default=Any, covariant=True)


@dataclass(frozen=True)
class Bounds:
    """The values that are physically possible."""

    low: float = 0.0
    high: float = math.inf
    low_included: bool = False
    high_included: bool = True

    def exclude(self, value: Floats) -> Floats:
        below = value < self.low if self.low_included else value <= self.low
        return below | (value > self.high if self.high_included else value >= self.high)


POSITIVE = Bounds()
NOT_NEGATIVE = Bounds(low_included=True)


def lower_first(label: str) -> str:
    """A label for use inside a sentence; names and symbols keep their capitals."""
    return label[0].lower() + label[1:] if re.match(r"[A-Z][a-z-]+( |,|$)", label) else label


@dataclass(frozen=True, eq=False)
class Parameter(Generic[Value]):
    """A number, a choice or (with a bool default) a switch. Values are SI.

    A default of None makes it optional; `automatic` then picks it from the fluid, if set.
    `example` marks a default that stands for the user's own hardware, so that its use is told.
    An optional input that `starts_as` another, by its name, first copies it and then stays put.
    """

    name: str
    label: str
    default: Value
    help: str
    quantity: units.Quantity = units.NUMBER
    slider: tuple[float, float] | None = None
    bounds: Bounds = POSITIVE
    symbol: str = ""
    choices: Mapping[str, str] | None = None
    automatic: Callable[[Saturation], Any] | None = None
    example: bool = False
    whole: bool = False
    typed_only: bool = False  # its `slider` only says how far off a typed number may be
    starts_as: str = ""

    def optional(self, **changes: Any) -> "Parameter[Value | None]":
        """The same input, empty at first."""
        return replace(self, **{"default": None, **changes})

    @cached_property
    def noun(self) -> str:
        return lower_first(self.label)

    @property
    def is_switch(self) -> bool:
        return isinstance(self.default, bool)

    @property
    def is_number(self) -> bool:
        return self.slider is not None

    @property
    def is_logarithmic(self) -> bool:
        if self.slider is None or self.whole or self.quantity is units.TEMPERATURE:
            return False
        return self.slider[0] > 0 and self.slider[1] >= 5 * self.slider[0]

    def checked(self, value: Any) -> Any:
        if self.is_switch:
            if not isinstance(value, bool | np.bool_):
                raise BoilingError(f"{self.name} must be True or False.")
            return bool(value)
        if self.choices is not None:
            if not isinstance(value, str) or value not in self.choices:
                raise BoilingError(
                    "Unknown {noun} “{value}”. Choose from {choices}.",
                    noun=self.noun,
                    value=str(value)[:60],
                    choices=", ".join(self.choices),
                )
            return value
        numbers = finite(self.noun, value)
        if anywhere(outside := self.bounds.exclude(numbers)):
            raise self._impossible(first_where(outside, numbers))
        if self.whole and anywhere(numbers % 1):
            raise BoilingError(f"The {self.noun} must be a whole number.")
        return numbers

    def _impossible(self, value: float) -> BoilingError:
        bounds = self.bounds
        rule = "at least {low}" if bounds.low_included else "above {low}"
        if bounds.high < math.inf:
            rule += " and at most {high}" if bounds.high_included else " and below {high}"
        return BoilingError(
            "The {noun} must be " + rule + ", not {value}.",
            noun=self.noun,
            low=Amount(bounds.low, self.quantity, 4),
            high=Amount(bounds.high, self.quantity, 4),
            value=Amount(value, self.quantity, 4),
        )


HEAT_FLUX = Parameter(
    "q",
    "Heat flux",
    20e3,
    "Heat passing through each unit of surface area.",
    units.HEAT_FLUX,
    (1e3, 2e6),
    symbol="q",
)
SUPERHEAT = Parameter(
    "superheat",
    "Wall superheat",
    5.0,
    "How much hotter the wall is than the boiling liquid.",
    units.TEMPERATURE_DIFFERENCE,
    (0.2, 60),
    symbol=r"\Delta T",
)
DIAMETER = Parameter(
    "diameter",
    "Tube diameter",
    0.019,
    "Outside diameter of the heated tube.",
    units.SIZE,
    (2e-3, 0.06),
    symbol="D",
    example=True,
)
LENGTH = Parameter(
    "length",
    "Tube length",
    0.4,
    "Length of the part of the tube that is heated.",
    units.LENGTH,
    (0.05, 5),
    symbol="L",
    example=True,
)
PITCH = Parameter(
    "pitch",
    "Tube pitch",
    0.0323,
    "Distance between the centres of neighbouring tubes.",
    units.SIZE,
    (0.01, 0.1),
    symbol="s",
    example=True,
)
RA = Parameter(
    "ra",
    "Roughness Ra",
    0.4e-6,
    "Average height of the surface's bumps and scratches. Rougher surfaces trap more vapour, "
    "so bubbles start more easily. Drawn tube has about 0.4 µm.",
    units.ROUGHNESS,
    (0.01e-6, 10e-6),
    symbol="R_a",
)
RP = Parameter(
    "rp",
    "Roughness Rp",
    1e-6,
    "The older roughness measure that Cooper's equation takes. Use 1 µm if it is not known.",
    units.ROUGHNESS,
    (0.02e-6, 25e-6),
    symbol="R_p",
)
PRESSURE = Parameter(
    "p",
    "Pressure",
    ATMOSPHERE,
    "Absolute pressure over the pool. It sets the temperature at which the liquid boils. "
    "This or that temperature, whichever you set last, is held when the fluid changes.",
    units.PRESSURE,
    (1e3, 20e6),
    symbol="p",
)
