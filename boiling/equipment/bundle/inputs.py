"""A bundle's inputs, and the three ways of heating it."""

from dataclasses import replace
from typing import NamedTuple

from boiling.core import Amount, BoilingError, units
from boiling.core.numerics import require_scalars
from boiling.correlations.papers.shah.method_2007 import QUALITY
from boiling.correlations.parameters import (
    HEAT_FLUX,
    LENGTH,
    NOT_NEGATIVE,
    PITCH,
    Bounds,
    Parameter,
)
from boiling.equipment.bundle.tube_bank import LAYOUTS
from boiling.fluids import Saturation

TUBE_LENGTH = replace(LENGTH, default=2.0)
TUBE_PITCH = replace(PITCH, default=0.02375)
LAYOUT = Parameter(
    "layout",
    "Layout",
    "triangular",
    "Triangular rows are shifted by half a pitch; square rows stand in line.",
    choices={name: name.capitalize() for name in LAYOUTS},
)
METHOD = Parameter(
    "method",
    "Boiling by",
    "shah",
    "The 2017 rule takes in enhanced tubes, and never puts a tube below its own pool boiling h.",
    choices={"shah_2017": "Shah 2017", "shah": "Shah 2007"},
)
ROWS = Parameter(
    "rows",
    "Rows",
    12,
    "How many rows of tubes the flow passes on its way up.",
    slider=(1, 100),
    bounds=Bounds(1, 200, low_included=True),
    whole=True,
)
TUBES_PER_ROW = Parameter(
    "tubes_per_row",
    "Tubes in a row",
    10,
    "How many tubes lie side by side.",
    slider=(1, 100),
    bounds=Bounds(1, 1000, low_included=True),
    whole=True,
)
MASS_FLOW = Parameter(
    "mass_flow",
    "Inlet flow",
    3.0,
    "All the liquid and vapour that enters under the bottom row, with any that recirculates.",
    units.MASS_FLOW,
    (0.1, 100),
)
INLET_QUALITY = replace(QUALITY, label="Inlet quality", default=0.15)
WALL_TEMPERATURE = Parameter(
    "wall_temperature",
    "Wall temperature",
    285.15,
    "Temperature of the outside of every tube.",
    units.TEMPERATURE,
    (273.15, 423.15),
)
HEATING_TEMPERATURE = replace(
    WALL_TEMPERATURE,
    name="heating_temperature",
    label="Heating fluid temperature",
    default=288.15,
    help="Temperature of the fluid inside the tubes, taken as the same everywhere.",
)
H_INSIDE = Parameter(
    "h_inside",
    "Tube-side coefficient",
    8000.0,
    "h inside the tubes, referred to the outside area: multiply your value by the inside "
    "diameter over the outside diameter.",
    units.COEFFICIENT,
    (500, 30e3),
)
WALL_RESISTANCE = Parameter(
    "wall_resistance",
    "Wall resistance",
    0.0,
    "The tube wall's thickness over its conductivity, referred to the outside area.",
    units.RESISTANCE,
    (0, 2e-4),
    NOT_NEGATIVE,
)
FOULING_RESISTANCE = replace(
    WALL_RESISTANCE,
    name="fouling_resistance",
    label="Fouling resistance",
    help="Resistance of the dirt on both sides of the wall, referred to the outside area.",
    slider=(0, 5e-4),
)
PEAK_CONSTANT = Parameter(
    "peak_constant",
    "Bundle peak constant",
    2.2,
    "How fast the peak heat flux falls as a bundle grows. Palen and Small give 2.2; the other "
    "published value, 3.1, is less cautious.",
    slider=(2.2, 3.1),
)


class Heating(NamedTuple):
    """`difference` is from the bubble point, above which a blend boils by glide × quality."""

    q: float | None
    difference: float = 0.0
    resistance: float = 0.0
    glide: float = 0.0

    @property
    def highest_quality(self) -> float:
        """Where the liquid runs out, or has warmed to the heating's temperature."""
        return self.difference / self.glide if self.glide > self.difference else 1.0


def checked_heating(
    sat: Saturation,
    q: float | None,
    wall_temperature: float | None,
    heating_temperature: float | None,
    h_inside: float | None,
    resistance: float,
    quality: float,
) -> Heating:
    require_scalars(
        {
            "q": q,
            "wall_temperature": wall_temperature,
            "heating_temperature": heating_temperature,
            "h_inside": h_inside,
        }
    )
    if sum(given is not None for given in (q, wall_temperature, heating_temperature)) != 1:
        raise BoilingError("Give exactly one of q, wall_temperature and heating_temperature.")
    if heating_temperature is None and (h_inside is not None or resistance):
        raise BoilingError("h_inside and the resistances go with heating_temperature only.")
    if q is not None:
        return Heating(HEAT_FLUX.checked(q))
    parameter = WALL_TEMPERATURE
    temperature = wall_temperature
    if heating_temperature is not None:
        if h_inside is None:
            raise BoilingError("A heating fluid needs its tube-side coefficient. Give h_inside.")
        parameter = HEATING_TEMPERATURE
        temperature = heating_temperature
        resistance += 1 / H_INSIDE.checked(h_inside)
    temperature = parameter.checked(temperature)
    boils_at = sat.T + sat.glide * quality
    if temperature <= boils_at:
        raise BoilingError(
            "The {noun}, {given}, must be above the saturation temperature, {T}, for boiling.",
            noun=parameter.noun,
            given=Amount(temperature, units.TEMPERATURE),
            T=Amount(boils_at, units.TEMPERATURE),
        )
    return Heating(None, temperature - sat.T, resistance, sat.glide)
