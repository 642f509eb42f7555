"""The coolant's heat transfer and pressure drop inside one pass's tubes."""

from typing import NamedTuple

import numpy as np

from boiling.equipment.evaporator_inputs import Evaporator
from boiling.fluids.coolants import Liquid

LAMINAR_BELOW = 2300.0


class TubeFlow(NamedTuple):
    velocity: float
    reynolds: float
    is_laminar: bool
    h: float  # on the inside area
    pressure_drop: float


def tube_flow(unit: Evaporator, tubes: int, liquid: Liquid, entering: Liquid) -> TubeFlow:
    """Gnielinski's h, or in laminar flow Hausen's, which ribs are not taken to raise.

    The entering liquid decides which, so that the choice cannot swing as the solution settles.
    """
    from fluids import entrance_sharp, exit_normal, friction_factor  # slow to import
    from ht import laminar_entry_thermal_Hausen, turbulent_Gnielinski

    bore = float(unit.inside_diameter)
    mass_flux = float(unit.coolant_flow / (tubes * np.pi * bore**2 / 4))
    reynolds, prandtl = mass_flux * bore / liquid.mu, liquid.cp * liquid.mu / liquid.k
    is_laminar = mass_flux * bore / entering.mu < LAMINAR_BELOW or reynolds < LAMINAR_BELOW / 1.5
    friction = friction_factor(reynolds)
    if is_laminar:
        nusselt = laminar_entry_thermal_Hausen(reynolds, prandtl, unit.length, bore)
    else:
        smooth = friction_factor(max(reynolds, LAMINAR_BELOW))
        nusselt = unit.inside_factor * turbulent_Gnielinski(reynolds, prandtl, smooth)
    heads = unit.inside_friction * friction * unit.length / bore + entrance_sharp() + exit_normal()
    velocity = mass_flux / liquid.rho
    drop = heads * mass_flux * velocity / 2
    return TubeFlow(velocity, reynolds, is_laminar, nusselt * liquid.k / bore, drop)
