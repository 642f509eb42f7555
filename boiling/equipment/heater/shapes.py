"""The shapes of heater: each one's free convection, film and minimum, and where they hold."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from boiling.core import Amount, Array, Floats, Note, Notice, units
from boiling.core.numerics import first_where, solve_rising
from boiling.correlations.limits.film import PLATE_CONSTANT, Vapour, breen_westwater, bromley
from boiling.correlations.limits.free_convection import (
    PLATE_RAYLEIGH_RANGE,
    PLATE_TURBULENT_FROM,
    churchill_chu,
    plate_facing_up,
    rayleigh,
)
from boiling.correlations.limits.peak import (
    PEAK_METHODS,
    SMALLEST_RADIUS,
    lienhard_wong,
    minimum_heat_flux,
)
from boiling.correlations.parameters import DIAMETER, Bounds, Parameter
from boiling.fluids import Saturation

SMALLEST_WIDTH = 30  # of a plate, in capillary lengths
_NARROWEST_MEASURED = 3.7  # likewise: the built-in peaks' 10 mm in water at 10 kPa


@dataclass(frozen=True)
class Heater(ABC):
    """`size` describes the diameter; the first of `peaks` is the default.

    `as_in_books` leaves out a wire's factor on the film where it is below 1, by 2.3 % at most.
    """

    sat: Saturation
    diameter: float
    as_in_books: bool = False
    subcooling: float = 0.0
    tilt_deg: float = 0.0

    size: ClassVar[Parameter]
    peaks: ClassVar[Mapping[str, str]]

    @abstractmethod
    def convective_flux(self, difference: Floats) -> Floats:
        """By free convection, for a wall that is so much hotter than the liquid."""

    @abstractmethod
    def conduction(self, vapour: Vapour, superheat: Floats) -> Floats:
        """Heat transfer coefficient across the film, without radiation."""

    @abstractmethod
    def too_small(self) -> Notice | None:
        """Why the equations of the peak and beyond do not hold at this size, if they do not."""

    def minimum_flux(self) -> float:
        """Before the limit of superheat is applied."""
        return float(minimum_heat_flux(self.sat))

    @property
    def peak_in_doubt(self) -> bool:
        """Whether it is too small even for the range of CHF."""
        return bool(self.too_small())

    def convection(self, superheat: Floats) -> Floats:
        return self.convective_flux(superheat + self.subcooling)

    def convective_difference(self, q: float) -> float:
        return float(solve_rising(self.convective_flux, q, 1e-30, 1e10))

    def convective_superheat(self, q: float) -> float:
        """In a subcooled liquid it can be below zero."""
        return self.convective_difference(q) - self.subcooling

    def convection_notices(self, superheat: Array) -> Iterator[Notice]:
        yield from ()


class Cylinder(Heater):
    """A horizontal tube or wire."""

    size = replace(
        DIAMETER,
        label="Tube or wire diameter",
        slider=(0.1e-3, 0.06),
        bounds=Bounds(1e-6, 10, low_included=True),
    )
    peaks = PEAK_METHODS

    @property
    def radius(self) -> float:
        """R′, in capillary lengths."""
        return float(self.diameter / 2 / self.sat.capillary_length)

    @property
    def film_factor(self) -> float:
        factor = breen_westwater(self.radius)
        return max(factor, 1.0) if self.as_in_books else factor

    def convective_flux(self, difference: Floats) -> Floats:
        return difference * churchill_chu(self.sat, difference, self.diameter)

    def conduction(self, vapour: Vapour, superheat: Floats) -> Floats:
        return self.film_factor * bromley(self.sat, vapour, superheat, self.diameter)

    def minimum_flux(self) -> float:
        return lienhard_wong(self.radius) * super().minimum_flux()

    def too_small(self) -> Notice | None:
        if self.radius >= SMALLEST_RADIUS:
            return None
        return Notice(
            "The theory of the peak and the minimum fails on a wire thinner than {least} in this "
            "fluid (this one is {diameter}). Do not rely on either, or on the regime: "
            "in water, Nukiyama measured {q} at {superheat} on a {wire} wire, with no peak yet.",
            least=Amount(2 * SMALLEST_RADIUS * self.sat.capillary_length, units.SIZE),
            diameter=Amount(self.diameter, units.SIZE),
            q=Amount(1357e3, units.HEAT_FLUX, 4),
            superheat=Amount(35.5, units.TEMPERATURE_DIFFERENCE),
            wire=Amount(0.575e-3, units.SIZE),
        )


class Plate(Heater):
    """A disc or square. Its tilt acts on the critical heat flux alone."""

    size = replace(
        Cylinder.size,
        label="Plate diameter or width",
        default=0.1,
        help="Diameter of a round plate, or side of a square one.",
        slider=(5e-3, 1.0),
    )
    peaks: ClassVar[Mapping[str, str]] = {
        key: PEAK_METHODS[key] for key in ("large_plate", "zuber", "mostinski")
    }

    @property
    def length(self) -> float:
        """Area over perimeter, which is the same for a disc and a square."""
        return self.diameter / 4

    @property
    def _step(self) -> float:
        """The difference at which the laminar equation gives way to the turbulent one."""
        return float(PLATE_TURBULENT_FROM / rayleigh(self.sat, 1.0, self.length))

    def convective_flux(self, difference: Floats) -> Floats:
        return difference * plate_facing_up(self.sat, difference, self.length)

    def conduction(self, vapour: Vapour, superheat: Floats) -> Floats:
        return bromley(self.sat, vapour, superheat, self.sat.capillary_length, PLATE_CONSTANT)

    def convective_difference(self, q: float) -> float:
        """A heat flux inside the step has no root, and gets the step's difference."""
        below = self._step * (1 - 1e-12)
        above = self._step * (1 + 1e-12)
        if q < self.convective_flux(below):
            return float(solve_rising(self.convective_flux, q, 1e-30, below))
        if q > self.convective_flux(above):
            return float(solve_rising(self.convective_flux, q, above, 1e30))
        return below

    def convection_notices(self, superheat: Array) -> Iterator[Notice]:
        if self.tilt_deg:
            yield Notice(
                "This free convection is that of a plate facing up. A tilted one can run hotter, "
                "so allow for that until it boils."
            )
        number = rayleigh(self.sat, superheat + self.subcooling, self.length)
        low, high = PLATE_RAYLEIGH_RANGE
        if (outside := (number < low) | (number > high)).any():
            yield Notice(
                "The plate's free convection holds for Rayleigh numbers of 10⁴ to 10¹¹. At a "
                "superheat of {superheat} the number is {side} that range.",
                superheat=Amount(first_where(outside, superheat), units.TEMPERATURE_DIFFERENCE),
                side="below" if first_where(outside, number) < low else "above",
            )
        if np.isclose(number, PLATE_TURBULENT_FROM, rtol=1e-9).any():
            yield Note(
                "The plate's free convection steps up by 6 % at a Rayleigh number of 10⁷. Every "
                "heat flux inside the step is given this superheat."
            )

    @property
    def peak_in_doubt(self) -> bool:
        return bool(self.diameter < _NARROWEST_MEASURED * self.sat.capillary_length)

    def too_small(self) -> Notice | None:
        least = SMALLEST_WIDTH * self.sat.capillary_length
        if self.diameter >= least:
            return None
        ending = ". The range of CHF was drawn round plates as narrow; the rest is not reliable."
        if self.peak_in_doubt:
            ending = ", narrower than any measured one. Leave a wide margin, or measure its CHF."
        return Notice(
            "The plate's peak, minimum and film are those of a wide plate: {least} or more in "
            "this fluid ({widths} capillary lengths). This one is {width} across" + ending,
            least=Amount(least, units.SIZE),
            widths=SMALLEST_WIDTH,
            width=Amount(self.diameter, units.SIZE),
        )


HEATERS: Mapping[str, type[Heater]] = {"cylinder": Cylinder, "plate": Plate}
HEATER = Parameter(
    "heater",
    "Heater",
    "cylinder",
    "A horizontal tube or wire, or a flat plate. Each keeps its own size and equation for "
    "the critical heat flux.",
    choices={"cylinder": "Tube or wire", "plate": "Flat plate"},
)
