"""Kang's correlations for inclined tubes, and Cornwell's, with which he compares them."""

from collections.abc import Iterator

import numpy as np

from boiling.core import ATMOSPHERE, Amount, Floats, units
from boiling.correlations.method_record import Method, Reading, Term
from boiling.correlations.parameters import DIAMETER, LENGTH, RA, Bounds, Parameter
from boiling.correlations.ranges import (
    Caution,
    Point,
    Range,
    atmospheric_range,
    guess,
    heat_flux_range,
    limit,
    parameter_range,
    remark,
)
from boiling.fluids import Saturation

REVERSAL_HEAT_FLUX = 333.3 / 4.26 * 1e3
THINNEST_TUBE = 6e-3  # m, for Cornwell
_FAR = 2.0  # times one atmosphere, either way; our own limit

# Table 2, with the rows of one source, liquid, L/D and roughness added together:
# liquid, L/D, Ra in nm, angles, points.
COVERAGE = (
    ("Water", 21.26, 150, "0 to 90", 91),
    ("Water", 21.05, 150, "0 to 90", 84),
    ("Water", 42.52, 150, "0 to 90", 63),
    ("Water", 28.27, 150, "0 to 90", 75),
    ("Water", 19.69, 150, "0 to 90", 84),
    ("Water", 18.0, 150, "0 to 90", 84),
    ("Water", 5.25, 11.8, "90", 20),
    ("Water", 5.25, 48.8, "90", 24),
    ("Water", 11.81, 11.8, "0, 90", 35 + 44),
    ("Water", 11.81, 48.8, "0, 90", 134 + 99),
    ("Water", 21.43, 48.8, "0, 90", 94 + 87),
    ("Water", 27.85, 11.8, "0, 45, 90", 72 + 65 + 104),
    ("Water", 27.85, 21.6, "0, 90", 104 + 127),
    ("Water", 27.85, 48.8, "0, 45, 90", 79 + 62 + 110),
    ("Water", 30.93, 11.8, "0, 90", 53 + 69),
    ("Water", 30.93, 48.8, "0, 90", 66 + 58),
    ("Water", 8.19, 80, "0 to 90", 30),
    ("Water", 8.19, 670, "0 to 90", 12),
    ("Water", 5.21, 290, "0 to 90", 12),
    ("Ethanol", 8.19, 80, "0 to 90", 10),
    ("Ethanol", 8.19, 670, "0 to 90", 9),
    ("Ethanol", 5.21, 290, "0 to 90", 9),
    ("Acetone", 8.19, 80, "0 to 90", 12),
    ("Acetone", 8.19, 670, "0 to 90", 12),
    ("Acetone", 5.21, 80, "0 to 90", 12 + 12),
)

INCLINATION = Parameter(
    "inclination_deg",
    "Inclination",
    0.0,
    "Angle of the tube from the horizontal: 0° lies flat and 90° stands upright.",
    units.ANGLE,
    (0, 90),
    Bounds(0, 90, low_included=True),
    symbol=r"\phi",
)
C_TB = Parameter(
    "c_tb",
    "Constant C_tb",
    100.0,
    "The constant of Cornwell's equation. Kang's paper does not give it; 100 is unconfirmed.",
    slider=(30, 300),
    symbol="C_{tb}",
)


def _reynolds(sat: Saturation, q: Floats, diameter: Floats) -> Floats:
    return q * diameter / (sat.h_fg * sat.mu_l)


def angle_factor(q_kw: Floats, angle: Floats) -> Floats:
    return 3.3 * q_kw**0.79 + (333.3 - 4.26 * q_kw) / ((32.1 + 0.01 * angle**2) * q_kw**0.21)


def _roughness_factor(sat: Saturation, ra: Floats) -> Floats:
    return (sat.molar_mass * 1e3) ** -0.41 * sat.p_r ** (-0.05 * (np.log10(ra / 1e-9) - 3))


def kang(
    sat: Saturation,
    q: Floats,
    diameter: Floats,
    length: Floats,
    inclination_deg: Floats,
    ra: Floats,
) -> Floats:
    """Heat transfer coefficient, W/m²K (Kang, Eq. 1, which is in kW)."""
    return 1e3 * (
        angle_factor(q / 1e3, inclination_deg)
        * _roughness_factor(sat, ra)
        * _reynolds(sat, q, diameter) ** 0.01
        * sat.prandtl**-0.41
        * (length / diameter) ** -0.21
    )


def kang_2016(
    sat: Saturation, q: Floats, diameter: Floats, length: Floats, inclination_deg: Floats
) -> Floats:
    """Heat transfer coefficient of water, W/m²K (Kang, Table 3, which is in kW)."""
    q_kw = q / 1e3
    bracket = 0.7 * q_kw + (70.5 - 0.9 * q_kw) / (32.1 + 0.01 * inclination_deg**2)
    return 1e3 * bracket * (q_kw * length / diameter) ** -0.21


def cornwell(sat: Saturation, q: Floats, diameter: Floats, c_tb: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K (Kang, Table 3)."""
    return c_tb * _reynolds(sat, q, diameter) ** (2 / 3) * sat.k_l / diameter


def _reynolds_term(at: Point) -> Term:
    latex = r"\frac{<q>\,<diameter>}{<h_fg>\,<mu_l>}"
    return Term("Re", "Re", latex, _reynolds(at.sat, at.q, at[DIAMETER]))


def _kilowatts(at: Point) -> Term:
    return Term("q_kw", "q''", "", at.q / 1e3, "kW/m²")


def _terms(at: Point) -> Iterator[Term]:
    yield _kilowatts(at)
    yield Term("ra_nm", r"\varepsilon", "", at[RA] / 1e-9, "nm")
    yield Term(
        "C_phi",
        r"C_\phi",
        r"3.3\,<q_kw>^{0.79} + \frac{333.3 - 4.26\,<q_kw>}"
        r"{(32.1 + 0.01\,<inclination_deg>^{2})\,<q_kw>^{0.21}}",
        angle_factor(at.q / 1e3, at[INCLINATION]),
    )
    latex = r"<M>^{-0.41}\,<p_r>^{-0.05\,(\log_{10}(<ra_nm>) - 3)}"
    yield Term("C_eps", r"C_\varepsilon", latex, _roughness_factor(at.sat, at[RA]))
    yield _reynolds_term(at)


def _cornwell_cautions(at: Point) -> Iterator[Caution]:
    yield from limit(
        at[DIAMETER] < THINNEST_TUBE * (1 - 1e-9),
        "Below a diameter of {least}, h does not go on rising as a tube gets thinner, as this "
        "equation has it do (Kew and Houston, 2002).",
        least=Amount(THINNEST_TUBE, units.SIZE, 4),
    )
    if np.any(at[C_TB] == C_TB.default):
        yield guess("C_tb = 100 is unconfirmed, and h is proportional to it.", constant="C_tb")
        if at.sat.source("p") and np.any(np.abs(np.log(at.sat.p / ATMOSPHERE)) > np.log(_FAR)):
            yield remark(
                "C_tb depends on the pressure, and its default is for about one atmosphere. Give "
                "it for this pressure, or calibrate to a measured point."
            )


_PAPER = (
    "M.-G. Kang, “Suggestion of empirical correlation to evaluate effects of tube inclination "
    "on pool boiling heat transfer of various saturated liquids”"
)

METHODS = (
    Method(
        key="kang",
        title="Kang",
        family="plain",
        citation=f"{_PAPER}, Eq. 1.",
        equation=kang,
        needs=("p", "p_c", "molar_mass", "mu_l", "k_l", "cp_l", "h_fg"),
        latex=r"1000\,<C_phi>\,<C_eps>\,<Re>^{0.01}\,<Pr>^{-0.41}"
        r"\left(\frac{<length>}{<diameter>}\right)^{-0.21}",
        terms=_terms,
        parameters=(INCLINATION, DIAMETER, LENGTH, RA),
        ranges=(
            atmospheric_range(),
            heat_flux_range(7e3, 160e3),
            Range("L/D", 5.25, 42.52, lambda at: at[LENGTH] / at[DIAMETER]),
            parameter_range(RA, 11.8e-9, 670e-9),
            parameter_range(INCLINATION, 0, 90),
        ),
        fluids=("Water", "Ethanol", "Acetone"),
        scope="2,105 points on single tubes at atmospheric pressure, nearly all in water.",
        accuracy="±22 % (one standard deviation)",
        band=0.22,
        readings=(
            Reading(
                "Table 3 gives Cooper's roughness the symbol that Kang's equation has in nm.",
                "µm in Cooper's equation and nm in Kang's, with Rp = Ra as in the paper.",
                "Cooper's equation is defined with its roughness in µm.",
            ),
            Reading(
                "The text gives 2,105 points and L/D from 5.25; Table 2 adds up to 2,117 and goes "
                "down to 5.21.",
                "The figures of the text.",
                "They are the ranges that the author states for his new equation (Eq. 1).",
            ),
        ),
    ),
    Method(
        key="kang_2016",
        title="Kang 2016",
        family="plain",
        citation="M.-G. Kang, Trans. KSME B 40 (2016) 527–533, from Table 3 of his later paper.",
        equation=kang_2016,
        needs=(),
        latex=r"1000\left(0.7\,<q_kw> + \frac{70.5 - 0.9\,<q_kw>}"
        r"{32.1 + 0.01\,<inclination_deg>^{2}}\right)"
        r"\left(<q_kw>\,\frac{<length>}{<diameter>}\right)^{-0.21}",
        terms=lambda at: [_kilowatts(at)],
        parameters=(INCLINATION, DIAMETER, LENGTH),
        ranges=(atmospheric_range(),),
        fluids=("Water",),
        scope="Water only: no fluid property enters. Its other ranges are not stated.",
        readings=(
            Reading(
                "32.1 + 0.01φ in Table 3.",
                "32.1 + 0.01φ², as in his new equation (Eq. 1).",
                "The two equations differ by one constant factor, 4.7, and with φ alone the angle "
                "would barely change h.",
            ),
        ),
    ),
    Method(
        key="cornwell",
        title="Cornwell",
        family="plain",
        citation="K. Cornwell, R. B. Schuller and J. G. Einarsson, 7th Int. Heat Transfer Conf. "
        "(1982), from Kang's Table 3.",
        equation=cornwell,
        needs=("mu_l", "k_l", "h_fg"),
        latex=r"<c_tb>\,\frac{<k_l>}{<diameter>}\,<Re>^{2/3}",
        terms=lambda at: [_reynolds_term(at)],
        parameters=(DIAMETER, C_TB),
        scope="Single horizontal tubes of 6 mm or more.",
        readings=(
            Reading(
                "C_tb, with no value.",
                "An input, 100 unless you change it (unconfirmed).",
                "No source for the constant was at hand.",
            ),
        ),
        cautions=_cornwell_cautions,
    ),
)
