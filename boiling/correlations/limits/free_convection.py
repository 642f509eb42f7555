"""Free convection from a horizontal cylinder and from a plate that faces up."""

import numpy as np

from boiling.core import GRAVITY, Floats
from boiling.fluids import Saturation

PLATE_RAYLEIGH_RANGE = (1e4, 1e11)
PLATE_TURBULENT_FROM = 1e7


def rayleigh(sat: Saturation, superheat: Floats, diameter: Floats) -> Floats:
    kinematic_viscosity = sat.mu_l / sat.rho_l
    return GRAVITY * sat.beta_l * superheat * diameter**3 / (kinematic_viscosity * sat.diffusivity)


def tube_factors(sat: Saturation, diameter: Floats) -> tuple[Floats, Floats]:
    """The parts of Churchill and Chu's equation that do not depend on the superheat."""
    prandtl_factor = (1 + (0.559 / sat.prandtl) ** (9 / 16)) ** (8 / 27)
    return sat.k_l / diameter, 0.387 * rayleigh(sat, 1.0, diameter) ** (1 / 6) / prandtl_factor


def tube_h(conduction: Floats, buoyancy: Floats, superheat: Floats) -> Floats:
    return conduction * (0.6 + buoyancy * superheat ** (1 / 6)) ** 2


def superheat_for(conduction: Floats, buoyancy: Floats, h: Floats) -> Floats:
    """The inverse of `tube_h`. It runs over every large grid, so in place and to six figures."""
    root = np.asarray(np.divide(h, np.broadcast_arrays(conduction, buoyancy)[0], dtype=np.float32))
    np.sqrt(root, out=root)
    root -= 0.6
    np.maximum(root, 0, out=root)
    root /= np.float32(buoyancy)
    root *= root * root
    return np.square(root, out=root)


def churchill_chu(sat: Saturation, superheat: Floats, diameter: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K, with the properties of the saturated liquid."""
    return tube_h(*tube_factors(sat, diameter), superheat)


def plate_facing_up(sat: Saturation, superheat: Floats, length: Floats) -> Floats:
    """McAdams's heat transfer coefficient, W/m²K. `length` is the area over the perimeter."""
    number = rayleigh(sat, superheat, length)
    laminar = number <= PLATE_TURBULENT_FROM
    return np.where(laminar, 0.54 * number**0.25, 0.15 * number ** (1 / 3)) * sat.k_l / length
