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


@dataclass(frozen=True)
class Heater(ABC):
    """`size` describes the diameter; the first of `peaks` is the default.

    `as_in_books` leaves out a wire's factor on the film where it is below 1, by 2.3 % at most.
    """

    sat: Saturation
    diameter: float
    as_in_books: bool = False

    size: ClassVar[Parameter]
    peaks: ClassVar[Mapping[str, str]]

    @abstractmethod
    def convection(self, superheat: Floats) -> Floats:
        """Heat flux by free convection."""

    @abstractmethod
    def conduction(self, vapour: Vapour, superheat: Floats) -> Floats:
        """Heat transfer coefficient across the film, without radiation."""

    @abstractmethod
    def too_small(self) -> Notice | None:
        """Why the equations of the peak and beyond do not hold at this size, if they do not."""

    def minimum_flux(self) -> float:
        """Before the limit of superheat is applied."""
        return float(minimum_heat_flux(self.sat))

    def convective_superheat(self, q: float) -> float:
        return float(solve_rising(self.convection, q, 1e-30, 1e10))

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

    def convection(self, superheat: Floats) -> Floats:
        return superheat * churchill_chu(self.sat, superheat, self.diameter)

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
    """A horizontal disc or square that faces up."""

    size = replace(
        Cylinder.size,
        label="Plate diameter or width",
        default=0.1,
        help="Diameter of a round plate, or side of a square one. Its heated face is upward.",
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
        """The superheat at which the laminar equation gives way to the turbulent one."""
        return float(PLATE_TURBULENT_FROM / rayleigh(self.sat, 1.0, self.length))

    def convection(self, superheat: Floats) -> Floats:
        return superheat * plate_facing_up(self.sat, superheat, self.length)

    def conduction(self, vapour: Vapour, superheat: Floats) -> Floats:
        return bromley(self.sat, vapour, superheat, self.sat.capillary_length, PLATE_CONSTANT)

    def convective_superheat(self, q: float) -> float:
        """A heat flux inside the step has no root, and gets the step's superheat."""
        below = self._step * (1 - 1e-12)
        above = self._step * (1 + 1e-12)
        if q < self.convection(below):
            return float(solve_rising(self.convection, q, 1e-30, below))
        if q > self.convection(above):
            return float(solve_rising(self.convection, q, above, 1e30))
        return below

    def convection_notices(self, superheat: Array) -> Iterator[Notice]:
        number = rayleigh(self.sat, superheat, self.length)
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

    def too_small(self) -> Notice | None:
        least = SMALLEST_WIDTH * self.sat.capillary_length
        if self.diameter >= least:
            return None
        return Notice(
            "The plate's peak, minimum and film are those of a wide plate: {least} or more in "
            "this fluid ({widths} capillary lengths). This one is {width} across, so "
            "leave a wide margin to its peak.",
            least=Amount(least, units.SIZE),
            widths=SMALLEST_WIDTH,
            width=Amount(self.diameter, units.SIZE),
        )


HEATERS: Mapping[str, type[Heater]] = {"cylinder": Cylinder, "plate": Plate}
HEATER = Parameter(
    "heater",
    "Heater",
    "cylinder",
    "A horizontal tube or wire, or a flat plate that faces up. Each keeps its own size and "
    "equation for the peak.",
    choices={"cylinder": "Tube or wire", "plate": "Flat plate"},
)
