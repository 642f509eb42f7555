"""The geometry of a bank of tubes, and the vapour's share of the space between them."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from boiling.core import GRAVITY, BoilingError, Floats
from boiling.fluids import Saturation

ADVISED_SHARE = 0.7  # of a bundle's peak heat flux, at most (Palen; second-hand)


class Layout(NamedTuple):
    row_spacing: float  # in pitches; also Palen's constant C
    staggered: bool


LAYOUTS: Mapping[str, Layout] = {
    "triangular": Layout(0.866, staggered=True),
    "square": Layout(1.0, staggered=False),
}


def gap_mass_flux(
    approach: float, diameter: float, transverse: float, longitudinal: float, staggered: bool
) -> float:
    """Mass flux in the narrowest gap, from the mass flux ahead of the bank, kg/m²s."""
    diagonal = float(np.hypot(longitudinal, transverse / 2))
    neighbours = (diagonal, 2 * longitudinal) if staggered else (longitudinal,)
    if min(transverse, *neighbours) <= diameter:
        raise BoilingError("The tubes overlap. Make the pitches larger or the diameter smaller.")
    gap = transverse - diameter
    if staggered:
        gap = min(gap, 2 * (diagonal - diameter))
    return approach * transverse / gap


def equivalent_diameter(tubes: int, pitch: float, layout: Layout) -> float:
    """Diameter of a round bundle with the same cross-section, m."""
    return float(pitch * np.sqrt(tubes * layout.row_spacing / 0.785))


def palen_bundle_factor(
    bundle_diameter: float, diameter: float, pitch: float, layout: Layout
) -> float:
    """F_b from geometry (second-hand); 1 for a bundle that is less than one tube high."""
    height = 0.785 * bundle_diameter / (layout.row_spacing * (pitch / diameter) ** 2 * diameter)
    return float(1 + 0.1 * max(height - 1, 0) ** 0.75)


def bundle_peak_factor(
    bundle_diameter: Floats, tubes: Floats, diameter: Floats, constant: float = 2.2
) -> Floats:
    """The bundle's peak heat flux over a single tube's (Wolverine Data Book II, ch. 5)."""
    return np.minimum(1, constant * bundle_diameter / (tubes * diameter))


def void_fraction(
    sat: Saturation, mass_flux: Floats, quality: Floats, diameter: float, pitch: float
) -> Floats:
    """Feenstra, Weaver and Judd (2000; second-hand). With their slip it is a quadratic in √ε."""
    richardson = (sat.rho_l - sat.rho_v) ** 2 * GRAVITY * (pitch - diameter) / mass_flux**2
    capillary_times_void = sat.mu_l * quality * mass_flux / (sat.rho_v * sat.sigma)
    slip = 25.7 * np.sqrt(richardson * capillary_times_void) * diameter / pitch
    vapour = quality / sat.rho_v
    liquid = (1 - quality) / sat.rho_l
    root = np.sqrt((liquid * slip) ** 2 + 4 * vapour * (vapour + liquid))
    return ((root - liquid * slip) / (2 * (vapour + liquid))) ** 2
