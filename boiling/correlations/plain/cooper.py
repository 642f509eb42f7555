"""Cooper's reduced-pressure correlation."""

from collections.abc import Iterator, Mapping

import numpy as np

from boiling.core import MICROMETRE, Amount, Floats, Notice
from boiling.core.numerics import first_where
from boiling.core.units import MOLAR_MASS
from boiling.correlations.method_record import Method, Reading, Scaling, Term
from boiling.correlations.parameters import RP, Parameter
from boiling.correlations.ranges import Caution, Point, Range, reduced_pressure_range
from boiling.fluids import Saturation

ROUGHNESS_CONVENTIONS: Mapping[str, str] = {
    "1um": "Rp = 1 µm",
    "ra": "Rp = Ra",
    "ra_over_0.4": "Rp = Ra/0.4",
}
# Mean absolute errors of h on the built-in tubes and plates. A test keeps them current.
MEASURED_ERRORS = {"1um": (0.375, 0.212), "ra": (0.508, 0.751), "ra_over_0.4": (0.616, 1.454)}
LATEX = (
    r"55\,<p_r>^{0.12 - 0.2\log_{10}(<rp_um>)}\,(-\log_{10}(<p_r>))^{-0.55}\,<M>^{-0.5}\,<q>^{0.67}"
)


def rp_from_ra(ra: Floats, convention: str) -> Floats:
    return {"ra_over_0.4": ra / 0.4, "ra": ra, "1um": 1e-6}[convention]


def cooper(sat: Saturation, q: Floats, rp: Floats) -> Floats:
    """Heat transfer coefficient, W/m²K (as in Kang's Table 3; no 1.7 factor for copper)."""
    pressure_factor = (
        sat.p_r ** (0.12 - 0.2 * np.log10(rp / MICROMETRE)) * (-np.log10(sat.p_r)) ** -0.55
    )
    return 55 * pressure_factor * (sat.molar_mass * 1e3) ** -0.5 * q**0.67


def roughness_term(at: Point) -> Term:
    return Term("rp_um", "R_p", "", at[RP] / MICROMETRE, "µm")


def roughness_cautions(at: Point) -> Iterator[Caution]:
    if np.any(far := (at[RP] < RP.default / 2.0001) | (at[RP] > RP.default * 2.0001)):
        fixed, as_ra, scaled = (
            " and ".join(f"{100 * error:.0f} %" for error in errors)
            for errors in MEASURED_ERRORS.values()
        )
        notice = Notice(
            "Rp = {rp} is far from 1 µm, and Cooper's roughness term misleads. On measured tubes "
            f"and plates he misses by {scaled} with Rp = Ra/0.4, by {as_ra} with Rp = Ra, and by "
            f"{fixed} with 1 µm. Prefer 1 µm.",
            rp=Amount(first_where(far, at[RP]), RP.quantity),
        )
        yield Caution(notice, about=RP.name)


METHODS = (
    Method(
        key="cooper",
        title="Cooper",
        family="plain",
        citation="M. G. Cooper, Advances in Heat Transfer 16 (1984) 157–239.",
        equation=cooper,
        needs=("p", "p_c", "molar_mass"),
        latex=LATEX,
        terms=lambda at: [roughness_term(at)],
        parameters=(RP,),
        ranges=(
            reduced_pressure_range(0.001, 0.9),
            Range(
                "molar mass",
                2e-3,
                0.2,
                lambda at: at.sat.molar_mass,
                MOLAR_MASS,
                way_out="Go by the range of h, or calibrate on a measured point.",
            ),
        ),
        scope="Any fluid. The ranges are from Thome, Engineering Data Book III, p. 9-8.",
        readings=(
            Reading(
                "Roughness Rp, an older measure than Ra.",
                "Rp as given, with no 1.7 factor for copper tubes.",
                "The conventions in use change h by a factor of two or more. 1 µm is ASHRAE's "
                "advice and fits measurements best; Rp = Ra/0.4 is from Gorenflo and others, Int. "
                "J. Refrig. 43 (2014), Eq. 8 (second-hand).",
            ),
        ),
        cautions=roughness_cautions,
        scaling=Scaling(RP, "Effective roughness Rp", lambda sat: -0.2 * np.log10(sat.p_r)),
    ),
)

ROUGHNESS = Parameter(
    "roughness",
    "Cooper's Rp",
    "1um",
    "Cooper's equation takes an older roughness measure, Rp. 1 µm fits measurements best "
    "and is ASHRAE's advice; taking it from Ra can change h by a factor of two or more.",
    choices={**ROUGHNESS_CONVENTIONS, "rp": "Typed in"},
)
