"""Krasowski and Cieśliński's correlation for small smooth bundles, and Palen's formula."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from boiling.core import Floats, Invalid, units
from boiling.core.messages import number
from boiling.core.numerics import anywhere, first_where, solve_rising
from boiling.correlations.limits.free_convection import churchill_chu
from boiling.correlations.method_record import Method, Reading, Smaller, Term
from boiling.correlations.parameters import DIAMETER, NOT_NEGATIVE, PITCH, RP, Parameter
from boiling.correlations.plain import cooper
from boiling.correlations.ranges import Caution, Point, Range, atmospheric_range, note
from boiling.fluids import Saturation

RIG_DIAMETER = replace(DIAMETER, default=0.010)
RIG_PITCH = replace(PITCH, default=0.017)
NO_OVERLAP = Smaller(DIAMETER, PITCH, "the tubes overlap")
HIGHEST_REDUCED_PRESSURE = 0.1  # our own limit; the tests reached about 0.03

BUNDLE_FACTOR = Parameter(
    "bundle_factor",
    "Bundle factor",
    1.5,
    "Palen's multiplier on a single tube's boiling, for the stirring by bubbles from the tubes "
    "below. The paper takes 1.5.",
    slider=(1, 3),
    symbol="F_b",
)
H_NC = Parameter[float | None](
    "h_nc",
    "Free-convection coefficient",
    None,
    "The heat that the liquid would carry off without boiling, in Palen's formula. Leave it "
    "empty to compute it by Churchill and Chu.",
    units.COEFFICIENT,
    (0, 2000),
    NOT_NEGATIVE,
    symbol="h_{nc}",
)


def _boiling_number(sat: Saturation, q: Floats) -> Floats:
    return q * sat.capillary_length * sat.rho_l / (sat.rho_v * sat.h_fg * sat.mu_l)


def krasowski(sat: Saturation, q: Floats, diameter: Floats, pitch: Floats) -> Floats:
    """Mean heat transfer coefficient of the bundle, W/m²K (Eq. 6)."""
    nusselt = (
        521.7
        * _boiling_number(sat, q) ** 0.305
        * (np.log(sat.p_r) ** 2) ** -1.48
        * (pitch / diameter) ** 0.74
        * sat.prandtl**0.67
    )
    return nusselt * sat.k_l / diameter


def palen(
    sat: Saturation, q: Floats, diameter: Floats, rp: Floats, bundle_factor: Floats, h_nc: Floats
) -> Floats:
    """Mean heat transfer coefficient of the bundle, W/m²K (Eq. 1, with Cooper's single tube)."""
    boiling = bundle_factor * cooper.cooper(sat, q, rp)
    if h_nc is not None:
        return boiling + h_nc
    return q / solve_rising(
        lambda superheat: superheat * (boiling + churchill_chu(sat, superheat, diameter)),
        q,
        1e-40,
        2 * q / boiling,
    )


def _terms(at: Point) -> Iterator[Term]:
    latex = r"\frac{<q>\,<L_c>\,<rho_l>}{<rho_v>\,<h_fg>\,<mu_l>}"
    yield Term("Bo", "Bo", latex, _boiling_number(at.sat, at.q))


def _cautions(at: Point) -> Iterator[Caution]:
    if anywhere(beyond := at.sat.p_r > HIGHEST_REDUCED_PRESSURE):
        notice = Invalid(
            "Eq. 6 is not valid at a reduced pressure of {p_r}: above {most} its pressure term has "
            "no meaning. Use Palen's or Shah's method.",
            p_r=number(first_where(beyond, at.sat.p_r)),
            most=number(HIGHEST_REDUCED_PRESSURE)._replace(figures=2),
        )
        yield Caution(notice, beyond)


def _palen_terms(at: Point) -> Iterator[Term]:
    single_tube = cooper.cooper(at.sat, at.q, at[RP])
    yield cooper.roughness_term(at)
    yield Term("h_nb", "h_{nb}", cooper.LATEX, single_tube, "W/m²K")
    symbol = r"h_{nc,\text{Churchill-Chu}}" if at[H_NC] is None else r"h_{nc,\text{yours}}"
    yield Term("h_nc", symbol, "", at.h - at[BUNDLE_FACTOR] * single_tube, "W/m²K")


def _palen_cautions(at: Point) -> Iterator[Caution]:
    yield from cooper.roughness_cautions(at)
    if at[H_NC] is None:
        yield note("Free convection is by Churchill and Chu, at the wall superheat.")


_PAPER = (
    "K. Krasowski and J. T. Cieśliński, “Nucleate pool boiling heat transfer from small "
    "horizontal smooth tube bundles”, no. 123 (2011) 85–98"
)

METHODS = (
    Method(
        key="krasowski",
        title="Krasowski",
        family="bundle",
        citation=f"{_PAPER}, Eq. 6.",
        equation=krasowski,
        needs=("p", "p_c", "rho_l", "rho_v", "mu_l", "k_l", "cp_l", "sigma", "h_fg"),
        latex=r"521.7\,\frac{<k_l>}{<diameter>}\,<Bo>^{0.305}\left[(\ln(<p_r>))^{2}\right]^{-1.48}"
        r"\left(\frac{<pitch>}{<diameter>}\right)^{0.74}<Pr>^{0.67}",
        terms=_terms,
        parameters=(RIG_DIAMETER, RIG_PITCH),
        rules=(NO_OVERLAP,),
        ranges=(
            atmospheric_range(low=14e3),
            Range("pitch-to-diameter ratio", 1.7, 2.0, lambda at: at[PITCH] / at[DIAMETER]),
            Range("tube diameter", 0.01, 0.01, lambda at: at[DIAMETER], units.SIZE, 0.01),
        ),
        fluids=("Water", "Methanol", "R141b"),
        scope="One bundle of 19 stainless steel tubes. The heat flux range is not stated.",
        accuracy="96 % of points within ±40 %",
        band=0.40,
        cautions=_cautions,
        readings=(
            Reading(
                "The R141b data cross Palen's line near 35 kW/m².",
                "The bundle equation (Eq. 6) as printed, with the natural logarithm.",
                "There Palen gives 3.1 to 4.4 kW/m²K and Eq. 6 only 1.8 to 2.0, so Eq. 6 and the "
                "text disagree. No other reading of the equation does better.",
            ),
            Reading(
                "Bo, the boiling number.",
                "This paper's own definition, with the capillary length.",
                "It is not the Bo of Shah's correlation.",
            ),
        ),
    ),
    Method(
        key="palen",
        title="Palen",
        family="bundle",
        citation="Palen's formula, as Eq. 1 of Krasowski and Cieśliński (2011).",
        equation=palen,
        needs=("p", "p_c", "molar_mass"),
        latex=r"<bundle_factor>\,<h_nb> + <h_nc>",
        terms=_palen_terms,
        parameters=(DIAMETER, RP, BUNDLE_FACTOR, H_NC),
        scope="A first estimate of a bundle's mean coefficient.",
        readings=(
            Reading(
                "Free convection by Mikheev's equation.",
                "Churchill and Chu for a horizontal cylinder, or your own coefficient.",
                "The paper does not print Mikheev's equation, and it was not at hand.",
            ),
        ),
        cautions=_palen_cautions,
    ),
)
