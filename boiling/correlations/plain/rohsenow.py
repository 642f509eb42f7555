"""Rohsenow's correlation and its surface constants."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from boiling.core import Floats
from boiling.correlations.method_record import Method, Scaling
from boiling.correlations.parameters import Parameter
from boiling.correlations.ranges import Caution, Point, guess, note
from boiling.fluids import Saturation


class SurfacePair(NamedTuple):
    fluid: str
    surface: str
    c_sf: float
    source: str


_DATA_BOOK = "Thome, Engineering Data Book III, Table 9.1"
_CENGEL = "Çengel and Ghajar, Table 10-3"
SURFACE_PAIRS = (
    SurfacePair("Water", "polished copper", 0.0128, _DATA_BOOK),
    SurfacePair("Water", "scored copper", 0.0068, _DATA_BOOK),
    SurfacePair("Water", "lapped copper", 0.0147, _DATA_BOOK),
    SurfacePair("Water", "mechanically polished stainless steel", 0.0132, _DATA_BOOK),
    SurfacePair("Water", "etched stainless steel", 0.0133, _DATA_BOOK),
    SurfacePair("Water", "ground and polished stainless steel", 0.0080, _DATA_BOOK),
    SurfacePair("Water", "PTFE-pitted stainless steel", 0.0058, _DATA_BOOK),
    SurfacePair("Water", "brass or nickel", 0.006, _CENGEL),
    SurfacePair("Water", "platinum", 0.013, _CENGEL),
    SurfacePair("n-Pentane", "polished copper", 0.0154, _DATA_BOOK),
    SurfacePair("n-Pentane", "lapped copper", 0.0049, _DATA_BOOK),
    SurfacePair("n-Pentane", "polished nickel", 0.0127, _DATA_BOOK),
    SurfacePair("Ethanol", "chromium", 0.0027, _CENGEL),
    SurfacePair("Isopropanol", "copper", 0.0025, _CENGEL),
    SurfacePair("Benzene", "chromium", 0.0101, _CENGEL),
)


USUAL_C_SF = 0.013
# The usual value would be five times out for these, so they start from their own entries.
_OWN_PAIRS = {
    pair.fluid: pair for pair in SURFACE_PAIRS if pair.fluid in ("Ethanol", "Isopropanol")
}


def usual_constant(sat: Saturation) -> float:
    return _OWN_PAIRS[sat.fluid].c_sf if sat.fluid in _OWN_PAIRS else USUAL_C_SF


def usual_exponent(fluid: str) -> float:
    return 1.0 if fluid == "Water" else 1.7


C_SF = Parameter[float | None](
    "c_sf",
    "Surface constant C_sf",
    None,
    "Rohsenow's constant for one liquid on one surface. A smaller value means easier boiling. "
    "Leave it empty for 0.013, or for ethanol's or isopropanol's own tabulated value.",
    slider=(0.002, 0.03),
    symbol="C_{sf}",
    automatic=usual_constant,
)
PRANDTL_EXPONENT = Parameter[float | None](
    "n",
    "Exponent n on Pr",
    None,
    "Rohsenow's exponent of the Prandtl number. Leave it empty for 1 in water, 1.7 otherwise.",
    slider=(0.8, 2.0),
    symbol="n",
    automatic=lambda sat: usual_exponent(sat.fluid),
)


def rohsenow(sat: Saturation, q: Floats, c_sf: Floats, n: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K (as in Kang's Table 3, solved for q/ΔT)."""
    flux_scale = sat.mu_l * sat.h_fg / sat.capillary_length
    superheat_scale = c_sf * sat.h_fg * sat.prandtl**n / sat.cp_l
    return np.cbrt(flux_scale) / superheat_scale * q ** (2 / 3)


def _cautions(at: Point) -> Iterator[Caution]:
    """The default, or a value that the table has only for other fluids, is no more than a guess."""
    own = {pair.c_sf for pair in SURFACE_PAIRS if pair.fluid == at.sat.fluid}
    borrowed = {pair.c_sf for pair in SURFACE_PAIRS} - own
    for c_sf in borrowed.intersection(np.ravel(at[C_SF]).tolist()):
        text = "C_sf = {c_sf} is a guess for {fluid} and can be out by a factor of two or more."
        yield guess(text, constant="C_sf", c_sf=c_sf, fluid=at.sat.fluid, about=C_SF.name)
    if (pair := _OWN_PAIRS.get(at.sat.fluid)) and np.any(at[C_SF] == pair.c_sf):
        text = f"C_sf = {pair.c_sf} is for {pair.fluid.lower()} on {pair.surface} ({pair.source})."
        yield note(text, about=C_SF.name)


METHODS = (
    Method(
        key="rohsenow",
        title="Rohsenow",
        family="plain",
        citation="W. M. Rohsenow, Trans. ASME 74 (1952) 969–976.",
        equation=rohsenow,
        needs=("rho_l", "rho_v", "mu_l", "k_l", "cp_l", "sigma", "h_fg"),
        latex=r"\frac{<cp_l>\,<q>}{<c_sf>\,<h_fg>\,<Pr>^{<n>}}"
        r"\left(\frac{<mu_l>\,<h_fg>}{<q>\,<L_c>}\right)^{1/3}",
        parameters=(C_SF, PRANDTL_EXPONENT),
        scope="Any fluid, but C_sf must be known for the liquid and the surface together.",
        accuracy="Textbooks allow ±100 % in heat flux and ±30 % in superheat (unconfirmed)",
        cautions=_cautions,
        scaling=Scaling(C_SF, "C_sf", lambda sat: -1.0),
    ),
)
