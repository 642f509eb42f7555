"""Data reduction for an electrically heated tube (Krasowski and Cieśliński, Eqs. 2 to 5)."""

from dataclasses import dataclass

import numpy as np

from boiling.core import Amount, BoilingError
from boiling.core.units import TEMPERATURE


@dataclass(frozen=True)
class Reduced:
    wall_temperature: float
    superheat: float
    q: float
    h: float
    q_error: float
    h_error: float


def reduce_reading(
    *,
    power: float,
    inner_temperature: float,
    saturation_temperature: float,
    diameter: float,
    wall_thickness: float,
    heated_length: float,
    wall_conductivity: float,
    power_error: float,
    diameter_error: float,
    length_error: float,
    superheat_error: float,
) -> Reduced:
    inner_diameter = diameter - 2 * wall_thickness
    if inner_diameter <= 0:
        raise BoilingError("The wall must be thinner than the tube's radius.")
    conduction = np.log(diameter / inner_diameter) / (2 * np.pi * wall_conductivity * heated_length)
    wall_temperature = inner_temperature - power * conduction  # Eq. 2
    superheat = wall_temperature - saturation_temperature
    if superheat <= 0:
        raise BoilingError(
            "This reading puts the outer wall at {wall}, which is not above saturation, {T}. "
            "Raise the inside temperature or lower the power.",
            wall=Amount(wall_temperature, TEMPERATURE),
            T=Amount(saturation_temperature, TEMPERATURE),
        )
    q = power / (np.pi * diameter * heated_length)  # Eq. 3
    shares = (power_error / power, diameter_error / diameter, length_error / heated_length)
    q_error = q * float(np.linalg.norm(shares))  # Eq. 4
    h = q / superheat
    h_error = h * float(np.hypot(q_error / q, superheat_error / superheat))  # Eq. 5
    return Reduced(wall_temperature, superheat, q, h, q_error, h_error)
