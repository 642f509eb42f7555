"""A reboiler's rating: its cards and its verdict."""

from dataclasses import replace
from functools import lru_cache

from boiling.core import Amount, BoilingError, Message, Note, Notice, Span, units
from boiling.core.messages import coefficient
from boiling.dashboard.case import tubes
from boiling.dashboard.case.model import Case, once_a_case
from boiling.dashboard.case.tube_bundle import Design
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import (
    BURNOUT_POSSIBLE,
    NOT_VALID,
    NUCLEATE,
    Peak,
    Verdict,
    judge,
)
from boiling.dashboard.studies.reboiler import inputs
from boiling.dashboard.studies.reboiler.inputs import reboiler_of
from boiling.equipment.bundle.tube_bank import ADVISED_SHARE
from boiling.equipment.reboiler.inputs import METHOD, PALEN
from boiling.equipment.reboiler.notices import FilmPossible, SteamUnderVacuum
from boiling.equipment.reboiler.rating import ReboilerRating, rate_reboiler, rated

_LIMITS = Note(
    "Palen's method, from the Wolverine Engineering Data Book II; its bundle and mixture factors "
    "are second-hand, and its free convection unconfirmed. One measured U has checked it, and it "
    "was 23 % low. Left out: the shell's size, entrainment and thermosiphons. The first heating "
    "side, wall and foulings are examples, from Sinnott's butane vaporiser (second-hand)."
)
_RANGE = Note(
    "The share of the peak runs from the design's, with its fouling, to that of clean tubes with "
    "the higher of Cooper's h and Mostinski's full one. The one measured unit ran at 91 % of its "
    "peak, where the design's h gives 70 %."
)


@lru_cache(maxsize=32)
def _rated(design: Design) -> ReboilerRating:
    return design.rated_by(rate_reboiler)


@once_a_case
def rating_of(case: Case) -> ReboilerRating:
    return _rated(inputs.design_of(case))


def resistances(case: Case) -> dict[str, float]:
    return inputs.resistances(case) | {"Boiling": 1 / rating_of(case).h}


def shares(case: Case) -> dict[str, float]:
    """Of the whole resistance."""
    u = rating_of(case).u
    return {name: each * u for name, each in resistances(case).items()}


def of_peak(q: float, rating: ReboilerRating) -> Amount:
    return Amount(q / rating.peak_heat_flux, units.PERCENT, 2 if q < rating.peak_heat_flux else 3)


def shares_of_peak(rating: ReboilerRating) -> Span:
    """From the design's heat flux to the upper one."""
    low, high = (q / rating.peak_heat_flux for q in (rating.q, rating.upper_q))
    return Span(low, high, units.PERCENT, 2 if high < 0.95 else 3)


@once_a_case
def verdict(case: Case) -> Verdict:
    rating = rating_of(case)
    peak = Peak(rating.peak_heat_flux, "the bundle's peak", ADVISED_SHARE * rating.peak_heat_flux)
    tested = "A cautious estimate of the duty"
    if inputs.method_of(case) != PALEN or tubes.chosen(case):
        tested = "Not Palen's design estimate"
    notices = [*rating.notices, _LIMITS, _RANGE]
    if case[inputs.HEATED_BY] == "pressure":
        notices = [
            Notice("{what}", what=each) if isinstance(each, SteamUnderVacuum) else each
            for each in notices
        ]
    found = judge(rating.q, peak, NUCLEATE, NOT_VALID if rating.failure else tested, notices)
    share = Message("{shares} of the bundle's peak", shares=shares_of_peak(rating))
    found = replace(found, share=share)
    if found.danger == "note" and rating.upper_q > rating.peak_heat_flux:
        return replace(found, regime=BURNOUT_POSSIBLE, danger="caution")
    if found.danger == "note" and any(isinstance(each, FilmPossible) for each in notices):
        return replace(found, regime="Film boiling possible", danger="caution")
    return found


def cards(case: Case) -> list[Card]:
    rating = rating_of(case)
    level = verdict(case).level
    parts = shares(case)
    duty = Message("Duty {duty}", duty=Amount(rating.duty, units.DUTY))
    area = Message("On {area}", area=Amount(rating.area, units.AREA))
    most = max(parts, key=parts.__getitem__)
    return [
        Card("Vapour generated", Amount(rating.vapour_flow, units.EVAPORATION), duty, level=level),
        Card("Overall U", coefficient(rating.u), area, level=level),
        Card("Resists most", Amount(parts[most], units.PERCENT, 2), most),
        Card("Share of the peak", shares_of_peak(rating), "Fouled, to clean with a high h"),
    ]


def methods_table(case: Case) -> Table:
    unit = reboiler_of(case)
    rows: list[list[object]] = []
    for key, title in (METHOD.choices or {}).items():
        own = unit.parameters if key == unit.method else {}
        try:
            rating = rated(replace(unit, method=key, surface=None, parameters=own))
        except BoilingError as error:
            rows.append([title, None, None, None, error.message])
            continue
        raised = next((each for each in rating.notices if each.level != "note"), "")
        rows.append([title, rating.h, rating.u, rating.vapour_flow, raised])
    headings = [("Boiling h", units.COEFFICIENT), ("U", units.COEFFICIENT)]
    return Table(
        "How much the boiling equation matters",
        ["One tube by", *headings, ("Vapour generated", units.EVAPORATION), "Caution"],
        rows,
        "Each is for plain tubes, with its usual constants unless it is the one in use.",
    )
