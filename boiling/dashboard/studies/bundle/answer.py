"""The answer for a bundle that is given its flow, and is rated row by row."""

from functools import lru_cache

from boiling.core import Amount, Message, Note, units
from boiling.core.messages import coefficient, flux, number
from boiling.dashboard.case import surface_factor, tube_bundle
from boiling.dashboard.case.model import Case, once_a_case
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.verdict import TESTED, UNTESTED, Verdict, verdict_on_bundle
from boiling.dashboard.studies.bundle import inputs
from boiling.equipment.bundle.inputs import METHOD
from boiling.equipment.bundle.rating import Rating, rate_bundle

_LIMITS = Note(
    "The model's limits: the flow is an input, not found from the circulation; the pressure is "
    "uniform; dryout is not predicted. Each row is rated by Shah at the quality that enters it."
)
_BELOW_ONE = Note(
    "The bundle factor is below 1 because Shah's flow equations here give less than his pool "
    "boiling equation.{on_screen}",
    on_screen=" Palen's estimate, in the table, is higher.",
)


@lru_cache(maxsize=32)
def _rated(design: tube_bundle.Design) -> Rating:
    return design.rated_by(rate_bundle)


@once_a_case
def rating_of(case: Case) -> Rating:
    return _rated(inputs.design_of(case))


def duty_of(case: Case) -> Amount:
    return Amount(rating_of(case).duty, units.DUTY)


def generated(case: Case) -> float:
    """The vapour that leaves holds this, and that which came in."""
    return float(rating_of(case).duty / case.sat.h_fg)


def cards(case: Case) -> list[Card]:
    rating = rating_of(case)
    level = verdict(case).level
    mean = Message("{q} on {area}", q=flux(rating.mean_q), area=Amount(rating.area, units.AREA))
    outlet = Message(
        "{flow} leaves, at a quality of {x}",
        flow=Amount(rating.vapour_flow, units.MASS_FLOW),
        x=number(rating.quality_out[-1]),
    )
    factor = Message("Bundle factor {factor}", factor=number(rating.bundle_factor))
    reached = Message("A row can reach {q}", q=flux(rating.peak_heat_flux / rating.margin))
    return [
        Card("Duty", duty_of(case), mean, level=level),
        Card("Vapour generated", Amount(generated(case), units.MASS_FLOW), outlet, level=level),
        Card("Mean h", coefficient(rating.mean_h), factor, "shah", level),
        Card("The bundle's peak", flux(rating.peak_heat_flux), reached),
    ]


@once_a_case
def verdict(case: Case) -> Verdict:
    rating = rating_of(case)
    notices = [*rating.notices, *surface_factor.notices(case, rating.q), _LIMITS]
    if rating.bundle_factor < 0.995 and case[METHOD] == "shah":
        notices.append(_BELOW_ONE)
    is_tested = rating.in_range.all() and not surface_factor.doubts(case, rating.q)
    peak = rating.peak_heat_flux
    tested = TESTED if is_tested else UNTESTED
    return verdict_on_bundle(case.sat, peak, peak / rating.margin, tested, notices)
