"""Where nucleate boiling begins and ends, whatever the method."""

from collections.abc import Iterator

import numpy as np

from boiling.core import Amount, Floats, Invalid, Message, MissingPropertyError, Notice
from boiling.core.numerics import anywhere, first_where, solve_rising
from boiling.core.units import COEFFICIENT
from boiling.correlations.limits.free_convection import superheat_for, tube_factors, tube_h
from boiling.correlations.limits.peak import LOWEST_MEASURED, USUAL_MEASURED, peak_where_defined
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, SUPERHEAT
from boiling.correlations.ranges import Caution, Point, limit, remark
from boiling.fluids import Saturation, with_gaps


class FreeConvection(Invalid):
    """Says that free convection carries more heat than the method does."""

    h: Amount


class NearPeak(Notice):
    """Says that the wall may burn out."""


def near_peak(q: Floats, zuber: Floats, peak: Floats) -> Iterator[Caution]:
    """Up to the heater's own `peak`, which may lie beyond Zuber's."""
    if zuber is None or np.max(q) < LOWEST_MEASURED * np.min(zuber):
        return
    if anywhere(near := (q >= LOWEST_MEASURED * zuber) & (q <= peak)):
        notice = NearPeak(
            "{q} is within the spread of measured peaks, so the wall may burn out. Zuber's {peak} "
            f"is a middle estimate: 80 % of peaks in water lie at {USUAL_MEASURED[0]} to "
            f"{USUAL_MEASURED[1]} times it, and the lowest at {LOWEST_MEASURED}. "
            "To be clear of them all, stay below {clear}.",
            clear=Amount(first_where(near, LOWEST_MEASURED * zuber), HEAT_FLUX.quantity),
            q=Amount(first_where(near, q), HEAT_FLUX.quantity),
            peak=Amount(first_where(near, zuber), HEAT_FLUX.quantity),
        )
        yield Caution(notice)


def peak_cautions(at: Point, peak: Floats, highest: Floats) -> Iterator[Caution]:
    if peak is None:
        yield remark("The peak heat flux is not checked: a property for it is missing.")
    elif anywhere(beyond := at.q > peak):
        notice = Invalid(
            "{q} is above the peak heat flux, {peak} (Zuber). Nucleate boiling ends there, so "
            "this h is not valid. To be clear of measured peaks, stay below {clear}.",
            clear=Amount(first_where(beyond, LOWEST_MEASURED * peak), HEAT_FLUX.quantity),
            q=Amount(first_where(beyond, at.q), HEAT_FLUX.quantity),
            peak=Amount(first_where(beyond, peak), HEAT_FLUX.quantity),
        )
        yield Caution(notice, beyond)
    if peak is not None and highest is not None:
        yield from limit(
            (highest > peak) & (at.q <= peak),
            "Another heat flux that gives this superheat is past the peak, so the wall may be dry.",
        )
    if at.sat.model is not None and anywhere(hot := at.superheat >= at.sat.T_c - at.sat.T):
        notice = Invalid("The wall is above the critical temperature, where liquid cannot wet it.")
        yield Caution(notice, hot)


def onset_cautions(at: Point, flux_is_given: bool) -> Iterator[Caution]:
    sat = with_gaps(at.sat)
    diameter = at.parameters.get("diameter", DIAMETER.default)
    why = ""
    try:
        factors = tube_factors(sat, diameter)
    except MissingPropertyError as error:
        factors = (np.nan, np.nan)
        if sat.model is None:
            why = Message(" {x}", x=error.message)
    if anywhere(np.isnan(factors[1])) and anywhere(np.isnan(factors[1]) & ~np.isnan(at.h)):
        yield remark("Free convection is not checked: a property for it is missing.{why}", why=why)
    wins = at.superheat > superheat_for(*factors, at.h)
    if not anywhere(wins):
        return
    conduction, buoyancy, superheat, q = (
        first_where(wins, each) for each in (*factors, at.superheat, at.q)
    )
    free = tube_h(conduction, buoyancy, superheat)
    if flux_is_given:
        free = q / solve_rising(
            lambda dT: dT * tube_h(conduction, buoyancy, dT), q, q / free, superheat
        )
    notice = FreeConvection(
        "Free convection alone gives {h} at {point} (Churchill and Chu, on a {diameter} tube). "
        "That is more than the boiling equation, which is not valid here.",
        h=Amount(free, COEFFICIENT),
        point=Amount(q, HEAT_FLUX.quantity)
        if flux_is_given
        else Amount(superheat, SUPERHEAT.quantity),
        diameter=Amount(first_where(wins, diameter), DIAMETER.quantity, 4),
    )
    notice.h = Amount(free, COEFFICIENT)
    yield Caution(notice, wins)


def zuber_peak(sat: Saturation) -> Floats:
    try:
        return peak_where_defined(sat, "zuber", None)
    except MissingPropertyError:
        return None
