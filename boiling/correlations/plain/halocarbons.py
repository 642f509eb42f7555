"""Plain-tube correlations made for halogenated refrigerants."""

from collections.abc import Iterator

import numpy as np

from boiling.core import MICROMETRE, Floats, Notice
from boiling.correlations.method_record import Method, Term
from boiling.correlations.parameters import RA
from boiling.correlations.plain.measured_span import HEAT_FLUX, MOLECULES, PRESSURE, unchecked
from boiling.correlations.plain.walls import MATERIAL
from boiling.correlations.ranges import (
    Caution,
    Point,
    heat_flux_range,
    limit,
    parameter_range,
    reduced_pressure_range,
)
from boiling.fluids import Saturation, family_of

_WALL_CONSTANTS = {"copper": 100.0, "brass": 110.0, "stainless steel": 85.0}


def _wall_constant(material: str) -> float:
    return _WALL_CONSTANTS.get(material, _WALL_CONSTANTS["copper"])


def ribatski_jabardo(sat: Saturation, q: Floats, ra: Floats, material: str) -> Floats:
    """Heat transfer coefficient, W/m²K."""
    p_r = sat.p_r
    return (
        _wall_constant(material)
        * q ** (0.9 - 0.3 * p_r**0.2)
        * p_r**0.45
        * (-np.log10(p_r)) ** -0.8
        * (ra / MICROMETRE) ** 0.2
        * (sat.molar_mass * 1e3) ** -0.5
    )


def _ribatski_terms(at: Point) -> Iterator[Term]:
    yield Term("B", "B", "", _wall_constant(at[MATERIAL]))
    yield Term("ra_um", "R_a", "", at[RA] / MICROMETRE, "µm")


def _ribatski_cautions(at: Point) -> Iterator[Caution]:
    if at[MATERIAL] not in _WALL_CONSTANTS:
        notice = Notice(f"There is no constant for {at[MATERIAL]}; copper's is used.")
        yield Caution(notice, outside=True)


def _jung_diameter_and_exponent(sat: Saturation) -> tuple[Floats, Floats]:
    exponent = 0.855 * (sat.rho_v / sat.rho_l) ** 0.309 * sat.p_r**-0.437
    return 0.511 * 2**0.5 * sat.capillary_length, exponent


def jung(sat: Saturation, q: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K."""
    d, exponent = _jung_diameter_and_exponent(sat)
    fluid_factor = sat.p_r**0.1 * (1 - sat.T / sat.T_c) ** -1.4 * sat.prandtl**-0.25
    return 10 * sat.k_l / d * (q * d / (sat.k_l * sat.T)) ** exponent * fluid_factor


def _jung_terms(at: Point) -> Iterator[Term]:
    d, exponent = _jung_diameter_and_exponent(at.sat)
    yield Term("d", "d", r"0.511\,\sqrt{2}\,<L_c>", d, "m")
    latex = r"0.855\left(\frac{<rho_v>}{<rho_l>}\right)^{0.309}<p_r>^{-0.437}"
    yield Term("C", "C", latex, exponent)
    yield Term("T_r", "T_r", r"\frac{<T>}{<T_c>}", at.sat.T / at.sat.T_c)


def _jung_cautions(at: Point) -> Iterator[Caution]:
    yield from limit(
        family_of(at.sat) != "refrigerant",
        "Made for halogenated refrigerants, not for {fluid}.",
        fluid=at.sat.fluid,
    )
    yield from limit(
        _jung_diameter_and_exponent(at.sat)[1] >= 1,
        "At so low a pressure the exponent of q exceeds 1, so the wall would cool as the "
        "heat flux rises. Do not rely on it.",
    )
    yield from limit(
        PRESSURE.high * 1.01 < at.sat.p_r,
        f"Above a reduced pressure of {PRESSURE.high}, where the built-in measurements end, its "
        "factor (1 − T/Tc)^−1.4 grows without bound.",
    )
    yield from unchecked(at, below=(HEAT_FLUX,), above=(MOLECULES,))


METHODS = (
    Method(
        key="ribatski_jabardo",
        title="Ribatski-Jabardo",
        family="plain",
        citation="G. Ribatski and J. M. Saiz Jabardo, from Thome, Engineering Data Book III.",
        equation=ribatski_jabardo,
        needs=("p", "p_c", "molar_mass"),
        latex=r"<B>\,<q>^{0.9 - 0.3\,<p_r>^{0.2}}\,<p_r>^{0.45}\,(-\log_{10}(<p_r>))^{-0.8}\,"
        r"<ra_um>^{0.2}\,<M>^{-0.5}",
        terms=_ribatski_terms,
        parameters=(RA, MATERIAL),
        ranges=(
            reduced_pressure_range(0.008, 0.26),
            heat_flux_range(2.3e3, 120e3),
            parameter_range(RA, 0.02e-6, 3.3e-6),
        ),
        fluids=("R11", "R12", "R22", "R123", "R134a"),
        scope="Halogenated refrigerants on copper, brass and stainless steel tubes.",
        cautions=_ribatski_cautions,
    ),
    Method(
        key="jung",
        title="Jung",
        family="plain",
        citation="D. Jung and others (2003), second-hand.",
        equation=jung,
        needs=("p", "p_c", "T", "T_c", "rho_l", "rho_v", "mu_l", "k_l", "cp_l", "sigma"),
        latex=r"10\,\frac{<k_l>}{<d>}\left(\frac{<q>\,<d>}{<k_l>\,<T>}\right)^{<C>}"
        r"<p_r>^{0.1}\,(1 - <T_r>)^{-1.4}\,<Pr>^{-0.25}",
        terms=_jung_terms,
        scope="Halogenated refrigerants. Its authors' range was not at hand.",
        accuracy="Mean deviation under 7 % on the authors' own data (unconfirmed)",
        cautions=_jung_cautions,
        undefined="at so low a pressure its superheat does not rise with the heat flux",
    ),
)
