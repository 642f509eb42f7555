"""A kettle reboiler's inputs, checked, and what follows from them alone."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from boiling.core import Amount, BoilingError, units
from boiling.core.numerics import require_scalars
from boiling.correlations import METHODS
from boiling.correlations.mixtures import BOILING_RANGE
from boiling.correlations.papers.krasowski import NO_OVERLAP
from boiling.correlations.parameters import DIAMETER, NOT_NEGATIVE, Bounds, Parameter
from boiling.equipment.bundle import inputs as bundle
from boiling.equipment.bundle.tube_bank import LAYOUTS, equivalent_diameter, palen_bundle_factor
from boiling.evidence.calibration import Calibration
from boiling.evidence.surfaces import is_enhanced
from boiling.fluids import Saturation, require_saturation, saturation

PALEN = "palen_design"
METHOD = Parameter(
    "method",
    "Boiling by",
    PALEN,
    "One tube's boiling, before the bundle and the mixture. Palen's is cautious, for design.",
    choices={PALEN: "Palen, for design"}
    | {key: each.title for key, each in METHODS.items() if each.family == "plain"},
)
TUBES = Parameter(
    "tubes",
    "Tubes",
    26,
    "How many there are. A U-tube counts once, and has two legs.",
    slider=(5, 1000),
    bounds=Bounds(1, 20_000, low_included=True),
    whole=True,
)
U_TUBES = Parameter(
    "u_tubes", "U-tubes", False, "Each takes two places in the bundle. Its bend is left out."
)
LENGTH = replace(
    bundle.TUBE_LENGTH, slider=(0.5, 12), help="Of a straight tube, or of one leg of a U-tube."
)
BUNDLE_DIAMETER = Parameter[float | None](
    "bundle_diameter",
    "Bundle diameter",
    None,
    "Leave it empty, and it follows from the tubes and their pitch.",
    units.SIZE,
    (0.05, 4),
    typed_only=True,
)
HEATING_TEMPERATURE = replace(
    bundle.HEATING_TEMPERATURE,
    label="Heating temperature",
    default=388.15,
    help="At which the steam condenses, or that of any other medium, the same everywhere.",
)
FEED_TEMPERATURE = bundle.WALL_TEMPERATURE.optional(
    name="feed_temperature",
    label="Feed temperature",
    help="Leave it empty for a feed that is already at its boiling point.",
    typed_only=True,
)
BUNDLE_FACTOR = Parameter[float | None](
    "bundle_factor",
    "Bundle factor",
    None,
    "How much better the tubes boil than one alone. Leave it empty for Palen's, from the geometry.",
    slider=(1, 3),
    typed_only=True,
)
FREE_CONVECTION = Parameter[float | None](
    "free_convection",
    "Free convection h",
    None,
    "Added to the boiling h. If it is empty, 1,000 W/m²K for water and 250 for any other liquid.",
    units.COEFFICIENT,
    (0, 2000),
    NOT_NEGATIVE,
    typed_only=True,
)
_RESISTANCE = replace(bundle.WALL_RESISTANCE, name="resistance", label="Resistance")
_CHECKED = (
    DIAMETER,
    bundle.TUBE_PITCH,
    bundle.LAYOUT,
    TUBES,
    U_TUBES,
    LENGTH,
    HEATING_TEMPERATURE,
    _RESISTANCE,
    bundle.FOULING_RESISTANCE,
    METHOD,
    bundle.PEAK_CONSTANT,
)
_OPTIONAL = (BUNDLE_DIAMETER, BOILING_RANGE, FEED_TEMPERATURE, BUNDLE_FACTOR, FREE_CONVECTION)
_TIGHTEST = 0.9  # of the diameter that follows from the pitch; that is itself an estimate
_WIDEST = 1.25  # likewise; a wider one would raise the peak for nothing


def _temperature(value: float) -> Amount:
    return Amount(value, units.TEMPERATURE)


@dataclass(frozen=True)
class Reboiler:
    """The arguments of `rate_reboiler`."""

    sat: Saturation
    diameter: float
    pitch: float
    layout: str
    tubes: int
    u_tubes: bool
    length: float
    bundle_diameter: float | None
    heating_temperature: float
    resistance: float
    fouling_resistance: float
    boiling_range: float | None
    feed_temperature: float | None
    method: str
    surface: Calibration | None
    bundle_factor: float | None
    free_convection: float | None
    peak_constant: float
    parameters: Mapping[str, Any]

    def __post_init__(self) -> None:
        require_saturation(self.sat)
        optional = [each for each in _OPTIONAL if getattr(self, each.name) is not None]
        given = {each.name: getattr(self, each.name) for each in (*_CHECKED, *optional)}
        require_scalars({"sat": np.empty(self.sat.shape), **given, **self.parameters})
        for parameter in (*_CHECKED, *optional):
            parameter.checked(given[parameter.name])
        NO_OVERLAP.check(given)
        if self.surface is not None and self.method != PALEN:
            raise BoilingError("Give a surface or a method, not both.")
        if self.parameters and self.method == PALEN:
            raise BoilingError("There is no input “{name}”.", name=next(iter(self.parameters))[:60])
        self._check_fit()
        self._check_temperatures()

    def _check_fit(self) -> None:
        least = max(_TIGHTEST * self.packed_diameter, self.diameter)
        if self.bundle_diameter is not None and self.bundle_diameter < least:
            raise BoilingError(
                "The tubes do not fit: at this pitch they need a bundle of about {needed}, not "
                "{given}. Take fewer tubes, or leave the bundle's diameter empty.",
                needed=Amount(self.packed_diameter, units.SIZE),
                given=Amount(self.bundle_diameter, units.SIZE),
            )

    def _check_temperatures(self) -> None:
        if self.heating_temperature <= self.boils_at:
            raise BoilingError(
                "The heating, at {heating}, is no hotter than the {T} at which the liquid boils. "
                "Take hotter steam, or lower the kettle's pressure.",
                heating=_temperature(self.heating_temperature),
                T=_temperature(self.boils_at),
            )
        feed = self.feed_temperature
        model = self.sat.model
        if feed is not None and not (model.T_triple if model else 0) <= feed <= self.sat.T:
            raise BoilingError(
                "A feed at {feed} would not be a liquid: it would freeze, or be above the {T} at "
                "which it boils. Leave it empty for a feed at its boiling point.",
                feed=_temperature(feed),
                T=_temperature(self.sat.T),
            )

    @property
    def holes(self) -> int:
        return int(self.tubes) * (2 if self.u_tubes else 1)

    @property
    def area(self) -> float:
        return float(self.holes * math.pi * self.diameter * self.length)

    @property
    def packed_diameter(self) -> float:
        return equivalent_diameter(self.holes, self.pitch, LAYOUTS[self.layout])

    @property
    def across(self) -> float:
        """The bundle's diameter."""
        return self.bundle_diameter or self.packed_diameter

    @property
    def is_too_wide(self) -> bool:
        return self.across > _WIDEST * self.packed_diameter

    def with_tubes(self, count: int) -> "Reboiler":
        """A given diameter grows with the tubes, so that they are packed as before."""
        across = self.bundle_diameter and max(
            self.across * math.sqrt(count / self.tubes), self.diameter
        )
        return replace(self, tubes=count, bundle_diameter=across)

    @property
    def boils_at(self) -> float:
        """The leaving vapour's temperature: a blend's dew point."""
        return float(self.sat.T + self.sat.glide)

    @property
    def range_in_use(self) -> float:
        return float(self.sat.glide if self.boiling_range is None else self.boiling_range)

    @property
    def factor_in_use(self) -> float:
        if self.bundle_factor is not None:
            return self.bundle_factor
        if is_enhanced(self.surface):  # Palen's gain is for plain tubes
            return 1.0
        return palen_bundle_factor(self.across, self.diameter, self.pitch, LAYOUTS[self.layout])

    @property
    def convection_in_use(self) -> float:
        if self.free_convection is not None:
            return self.free_convection
        return 1000.0 if self.sat.fluid == "Water" else 250.0

    @cached_property
    def sensible_heat(self) -> float:
        """What a kilogram of feed takes to reach its boiling point."""
        if self.feed_temperature is None:
            return 0.0
        sat = self.sat
        halfway = (self.feed_temperature + self.sat.T) / 2
        cp = saturation(sat.fluid, T=halfway).cp_l if sat.model else sat.cp_l
        return float(cp * (sat.T - self.feed_temperature))

    @property
    def heat_per_kilogram(self) -> float:
        return float(self.sat.h_fg + self.sensible_heat)
