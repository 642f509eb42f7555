"""A flooded evaporator's rating: its cards and its verdict."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from boiling.core import Amount, BoilingError, Message, Note, Notice, units
from boiling.core.messages import coefficient, kelvins, percent
from boiling.correlations.limits.nucleate import NearPeak
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import surface_factor, tube_bundle
from boiling.dashboard.case.model import Case, once_a_case
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.verdict import (
    BURNOUT_POSSIBLE,
    FLOW_BOILING,
    NOT_VALID,
    PAST_PEAK,
    TESTED,
    Verdict,
    share_of,
)
from boiling.dashboard.studies.chiller import inputs
from boiling.equipment.bundle.inputs import FOULING_RESISTANCE
from boiling.equipment.evaporator.inputs import INSIDE_FACTOR, SUCTION_SUPERHEAT
from boiling.equipment.evaporator.matching import with_value
from boiling.equipment.evaporator.notices import one_tubes_chf, wet_mean_flux
from boiling.equipment.evaporator.rating import (
    EvaporatorRating,
    cells_of,
    duty_with,
    parts_of,
    rate_evaporator,
)
from boiling.fluids.state import LEAST_GLIDE

LIMITS = Note(
    "Left out: oil, the shell side's friction, and dryout among the wet tubes. One measured "
    "chiller has checked the model. The first rib factors are examples, and the first temperatures "
    "and fouling are those of AHRI 550/590, second-hand."
)
ALL_WET = Note(
    "With no suction superheat every tube is wet. On a measured chiller that held 0.6 to 3.7 K, "
    "that made the duty 63 % too high.{on_screen}",
    on_screen=" Give the superheat if your valve holds one.",
)
_RESISTANCES = {
    "coolant": "Water side",
    "fouling": "Fouling",
    "wall": "Wall",
    "boiling": "Boiling",
    "head": "Static head",
    "dry": "Dry tubes",
}
# Our own trial steps, for the inputs that a user is least likely to know.
_STEPS = {INSIDE_FACTOR: 1.0, FOULING_RESISTANCE: 5e-5, SUCTION_SUPERHEAT: 2.0}


class Assumed(NamedTuple):
    """`change` is the duty's, relative, when the input is higher by `step`."""

    parameter: Parameter
    step: Amount
    change: float


@lru_cache(maxsize=96)  # a sweep takes about forty
def rated(design: tube_bundle.Design) -> EvaporatorRating:
    return design.rated_by(rate_evaporator)


@once_a_case
def rating_of(case: Case) -> EvaporatorRating:
    return rated(inputs.design_of(case))


def duty_of(case: Case) -> Amount:
    return Amount(rating_of(case).duty, units.COOLING)


def resistance_names(case: Case) -> dict[str, str]:
    names = dict(_RESISTANCES)
    if case[inputs.COOLANT] != "Water":
        names["coolant"] = "Glycol side"
    if case.sat.glide >= LEAST_GLIDE:
        names["head"] = "Glide and head"
    return names


def gain_from_a_perfect_surface(rating: EvaporatorRating) -> Amount:
    return percent(duty_with(rating, 1e4) / rating.duty - 1)


def lacks_rib_friction(rating: EvaporatorRating) -> bool:
    unit, _ = parts_of(rating)
    return bool(unit.inside_factor > 1 and unit.inside_friction == 1)


def pressure_drop(rating: EvaporatorRating) -> Message:
    template = "at least {drop}" if lacks_rib_friction(rating) else "{drop}"
    return Message(template, drop=Amount(rating.pressure_drop, units.PRESSURE_DROP))


def _assumed(rating: EvaporatorRating) -> Iterator[Assumed]:
    unit, cells = parts_of(rating)
    room = unit.inlet_temperature - unit.dew_point - unit.suction_superheat
    for parameter, step in _STEPS.items():
        if parameter is SUCTION_SUPERHEAT and step > room / 2:
            step = float(f"{room / 2:.1g}")  # more would leave next to no duty
        with suppress(BoilingError):  # as for a fluid whose vapour is not known
            raised = with_value(unit, parameter, getattr(unit, parameter.name) + step)
            change = cells_of(raised, near=cells).duty / rating.duty - 1
            yield Assumed(parameter, Amount(step, parameter.quantity, 2), float(change))


@once_a_case
def assumed_inputs(case: Case) -> list[Assumed]:
    """The one that moves the duty most is first."""
    return sorted(_assumed(rating_of(case)), key=lambda each: -abs(each.change))


def _moved_most(case: Case) -> str:
    for most in assumed_inputs(case):
        return Message(
            "Most sensitive to {noun}: {step} more moves it {change}",
            noun=most.parameter.noun,
            change=Amount(most.change, units.PERCENT, 2),
            step=most.step,
        )
    return ""


def cards(case: Case) -> list[Card]:
    rating = rating_of(case)
    if rating.failure:
        return [Card("Duty", "Not valid", level="caution")]
    return [
        Card("Duty", duty_of(case), _moved_most(case), "shah", verdict(case).level),
        Card(
            "Leaving temperature",
            Amount(rating.outlet_temperature, units.TEMPERATURE),
            Message("Approach {approach}", approach=kelvins(rating.approach)),
        ),
        Card("Overall U", coefficient(rating.u)),
        Card(
            "Pressure drop, at least" if lacks_rib_friction(rating) else "Pressure drop",
            Amount(rating.pressure_drop, units.PRESSURE_DROP),
            Message("At {v}", v=Amount(rating.velocity, units.VELOCITY)),
        ),
    ]


def is_untested(rating: EvaporatorRating) -> bool:
    return any(notice.level != "note" for notice in rating.notices)


def shares_of_limits(rating: EvaporatorRating) -> tuple[float, float]:
    """The mean heat flux over the bundle's peak, and the hottest tube's over its own CHF."""
    unit, cells = parts_of(rating)
    one_tube = one_tubes_chf(unit)
    of_tube = cells.highest_flux / one_tube.estimate if one_tube else math.nan
    return wet_mean_flux(cells) / rating.peak_heat_flux, of_tube


@once_a_case
def verdict(case: Case) -> Verdict:
    rating = rating_of(case)
    notices: list[Notice] = [*rating.notices, *surface_factor.doubts(case, rating.q), LIMITS]
    tested: str
    if case[SUCTION_SUPERHEAT]:
        dry = Amount(rating.dry_share, units.PERCENT, 2)
        tested = Message("{dry} of the tubes are dry", dry=dry)
    else:
        tested = TESTED if rating.in_range.all() else "Every tube taken as wet"
        notices.append(ALL_WET)
    if any(notice.level == "caution" for notice in notices):
        tested = "Untested or near a limit"
    if any(notice.level == "invalid" for notice in notices):
        tested = NOT_VALID
    of_bundle, of_tube = shares_of_limits(rating)
    share = Message("Mean flux at {share} of the bundle's peak", share=share_of(of_bundle, 1))
    if of_tube > of_bundle:
        share = Message("Hottest tube at {share} of its CHF", share=share_of(of_tube, 1))
    found = Verdict(FLOW_BOILING, share=share, tested=tested).plus(notices)
    if of_bundle > 1 or of_tube > 1:
        return replace(found, regime=PAST_PEAK, danger="invalid")
    if any(isinstance(notice, NearPeak) for notice in notices):
        return replace(found, regime=BURNOUT_POSSIBLE, danger="caution")
    return found
