"""The coolant's heat transfer and pressure drop inside one pass's tubes."""

from typing import NamedTuple

import numpy as np

from boiling.equipment.evaporator.inputs import Evaporator
from boiling.fluids.coolants import Liquid

LAMINAR_BELOW = 2300.0
TURBULENT_FROM = 4000.0


class TubeFlow(NamedTuple):
    velocity: float
    reynolds: float
    h: float  # on the inside area
    pressure_drop: float


def tube_flow(unit: Evaporator, tubes: int, liquid: Liquid) -> TubeFlow:
    """Gnielinski's h, or in laminar flow Hausen's, which ribs are not taken to raise.

    A straight line joins them, as in Gnielinski, Int. J. Heat Mass Transfer 63 (2013).
    """
    from fluids import entrance_sharp, exit_normal, friction_factor  # slow to import
    from ht import laminar_entry_thermal_Hausen, turbulent_Gnielinski

    bore = float(unit.inside_diameter)
    mass_flux = float(unit.coolant_flow / (tubes * np.pi * bore**2 / 4))
    reynolds = mass_flux * bore / liquid.mu
    prandtl = liquid.cp * liquid.mu / liquid.k
    slow = min(reynolds, LAMINAR_BELOW)
    fast = max(reynolds, TURBULENT_FROM)
    laminar = laminar_entry_thermal_Hausen(slow, prandtl, unit.length, bore)
    turbulent = unit.inside_factor * turbulent_Gnielinski(fast, prandtl, friction_factor(fast))
    nusselt = float(np.interp(reynolds, (LAMINAR_BELOW, TURBULENT_FROM), (laminar, turbulent)))
    friction = unit.inside_friction * friction_factor(reynolds)
    heads = friction * unit.length / bore + entrance_sharp() + exit_normal()
    velocity = mass_flux / liquid.rho
    return TubeFlow(velocity, reynolds, nusselt * liquid.k / bore, heads * mass_flux * velocity / 2)
