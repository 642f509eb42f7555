"""Gorenflo's method, as in the 2010 VDI Heat Atlas."""

from collections.abc import Iterator

import numpy as np

from boiling.core import MICROMETRE, Amount, BoilingError, Floats, units
from boiling.core.numerics import first_where
from boiling.correlations.method_record import Method, Scaling, Term
from boiling.correlations.parameters import RA, Parameter
from boiling.correlations.plain.measured_span import PRESSURE, unchecked
from boiling.correlations.plain.walls import EFFUSIVITY, MATERIAL, cold_wall
from boiling.correlations.ranges import Caution, Point, guess, note
from boiling.fluids import Saturation, identity, saturation
from boiling.fluids.base import Fluid

REFERENCE_FLUX = 20e3  # W/m²
_HELIUM_FLUX = 1e3  # its table entry is for this heat flux (Table H2.1, footnote; second-hand)
FEW_DATA = ("R1234yf", "R123")


def tabulated_h0(fluid: Fluid | None) -> float | None:
    from ht.boiling_nucleic import h0_VDI_2e  # slow to import, and only this method needs it

    return h0_VDI_2e.get(fluid.cas) if fluid else None


def estimated_h0(fluid: str) -> float:
    """The Heat Atlas's estimate from the fluid parameter P_f at a reduced pressure of 0.1."""
    reference = saturation(fluid, p_r=0.1)
    slope = reference.h_fg / (reference.T * (1 / reference.rho_v - 1 / reference.rho_l))
    return float(3580 * ((slope / 1e3) / (reference.sigma * 1e3)) ** 0.6)


def _reference_coefficient(sat: Saturation) -> Floats:
    if tabulated := tabulated_h0(identity(sat)):
        if sat.fluid != "Helium":
            return tabulated
        return tabulated * (REFERENCE_FLUX / _HELIUM_FLUX) ** _pressure_factor_and_exponent(sat)[1]
    try:
        return estimated_h0(sat.fluid)
    except BoilingError:
        raise BoilingError(
            "Gorenflo's h0 is not tabulated for {fluid} and cannot be estimated from its "
            "properties. Give h0 yourself.",
            fluid=sat.fluid,
        ) from None


H0 = Parameter[float | None](
    "h0",
    "Reference coefficient h0",
    None,
    "Gorenflo's h for this fluid at a reduced pressure of 0.1 and 20 kW/m², on copper with "
    "Ra 0.4 µm. Leave it empty to use the VDI Heat Atlas value.",
    units.COEFFICIENT,
    (1e3, 25e3),
    symbol="h_0",
    automatic=_reference_coefficient,
)


def _pressure_factor_and_exponent(sat: Saturation) -> tuple[Floats, Floats]:
    p_r = sat.p_r
    if sat.fluid == "Water":
        return 1.73 * p_r**0.27 + (6.1 + 0.68 / (1 - p_r)) * p_r**2, 0.9 - 0.3 * p_r**0.15
    return 0.7 * p_r**0.2 + 4 * p_r + 1.4 * p_r / (1 - p_r), 0.95 - 0.3 * p_r**0.3


def gorenflo(sat: Saturation, q: Floats, ra: Floats, material: str, h0: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K."""
    pressure_factor, n = _pressure_factor_and_exponent(sat)
    wall_factor = (ra / 0.4e-6) ** (2 / 15) * (EFFUSIVITY[material] / 35350) ** 0.5
    return h0 * pressure_factor * (q / REFERENCE_FLUX) ** n * wall_factor


def _terms(at: Point) -> Iterator[Term]:
    factor, n = _pressure_factor_and_exponent(at.sat)
    if at.sat.fluid == "Water":
        latex = r"1.73\,<p_r>^{0.27} + \left(6.1 + \frac{0.68}{1 - <p_r>}\right)<p_r>^{2}"
        yield Term("F", "F", latex, factor)
        yield Term("n", "n", r"0.9 - 0.3\,<p_r>^{0.15}", n)
    else:
        yield Term("F", "F", r"0.7\,<p_r>^{0.2} + 4\,<p_r> + \frac{1.4\,<p_r>}{1 - <p_r>}", factor)
        yield Term("n", "n", r"0.95 - 0.3\,<p_r>^{0.3}", n)
    yield Term("b", "b", "", EFFUSIVITY[at[MATERIAL]], "W·√s/m²K")
    yield Term("ra_um", "R_a", "", at[RA] / MICROMETRE, "µm")


def _h0_cautions(at: Point) -> Iterator[Caution]:
    try:
        automatic = _reference_coefficient(at.sat)
    except BoilingError:
        return
    if not np.any(in_use := at[H0] == automatic):
        return
    fluid = at.sat.fluid
    h0 = Amount(first_where(in_use, automatic), units.COEFFICIENT)
    if not tabulated_h0(identity(at.sat)):
        text = "h0 is not tabulated for {fluid}; {h0} is the Heat Atlas's estimate."
        yield guess(text, constant="h0", fluid=fluid, h0=h0, about=H0.name)
    elif fluid == "Helium":
        text = "Helium's h0 is tabulated at 1 kW/m² (second-hand); at 20 kW/m² it is {h0} here."
        yield note(text, h0=h0, about=H0.name)
    elif fluid in FEW_DATA:
        text = "The tabulated h0 of {fluid}, {h0}, rests on very few measurements."
        yield note(text, fluid=fluid, h0=h0, about=H0.name)


def _cautions(at: Point) -> Iterator[Caution]:
    yield from _h0_cautions(at)
    yield from cold_wall(at)
    yield from unchecked(at, below=(), above=(PRESSURE,))


METHODS = (
    Method(
        key="gorenflo",
        title="Gorenflo",
        family="plain",
        citation="D. Gorenflo, VDI Heat Atlas, 2nd ed. (2010), second-hand; h0 from ht.",
        equation=gorenflo,
        needs=("p", "p_c"),
        latex=r"<h0>\,<F>\left(\frac{<q>}{20000}\right)^{<n>}"
        r"\left(\frac{<ra_um>}{0.4}\right)^{2/15}\left(\frac{<b>}{35350}\right)^{0.5}",
        terms=_terms,
        parameters=(RA, MATERIAL, H0),
        scope="Scaled from a reference coefficient for each fluid; allows for roughness and wall.",
        cautions=_cautions,
        scaling=Scaling(H0, "h0", lambda sat: 1.0),
    ),
)
