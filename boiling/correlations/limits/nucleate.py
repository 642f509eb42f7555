"""Where nucleate boiling begins and ends, whatever the method."""

from collections.abc import Iterator

import numpy as np

from boiling.core import Amount, Floats, Invalid, Message, MissingPropertyError, Notice
from boiling.core.messages import flux
from boiling.core.numerics import anywhere, first_where, solve_rising
from boiling.core.units import COEFFICIENT
from boiling.correlations.limits.chf_range import PLAIN_TUBE, ChfInputs, ChfRange
from boiling.correlations.limits.free_convection import superheat_for, tube_factors, tube_h
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, SUPERHEAT
from boiling.correlations.ranges import Caution, Point, limit, remark
from boiling.fluids import Saturation, with_gaps


class FreeConvection(Invalid):
    """Says that free convection carries more heat than the method does."""

    h: Amount


class NearPeak(Notice):
    """Says that the wall may burn out."""


def chf_cautions(q: Floats, chf: ChfRange) -> Iterator[Caution]:
    """From the low edge of CHF up to its estimate, and beyond that."""

    def named(where: Floats) -> dict[str, Amount]:
        fluxes = {"q": q, "low": chf.low, "estimate": chf.estimate}
        return {name: flux(first_where(where, each)) for name, each in fluxes.items()}

    if np.fmax.reduce(q, axis=None) < np.fmin.reduce(chf.low, axis=None):
        return
    # At the peak's own superheat, rounding may put the heat flux just beyond it.
    if anywhere(beyond := q > chf.estimate * (1 + 1e-9)):
        text = (
            "{q} is above the critical heat flux, estimated at {estimate}. Nucleate boiling ends "
            "there, so this h is not valid. Stay below the low edge of its range, {low}."
        )
        yield Caution(Invalid(text, **named(beyond)), beyond)
    if anywhere(near := (q >= chf.low) & ~beyond):
        text = (
            "{q} is within the range of critical heat flux, so the wall may burn out. Stay below "
            "its low edge, {low}; the estimate is {estimate}."
        )
        yield Caution(NearPeak(text, **named(near)))


def peak_cautions(at: Point, chf: ChfRange | None, highest: Floats) -> Iterator[Caution]:
    if chf is None:
        yield remark("The critical heat flux is not checked: a property for it is missing.")
    else:
        yield from chf_cautions(at.q, chf)
    if chf is not None and highest is not None:
        yield from limit(
            (highest > chf.estimate) & (at.q <= chf.estimate),
            "Another heat flux that gives this superheat is past the peak, so the wall may be dry.",
        )
    is_known = at.sat.source("T_c") and at.sat.source("T")
    if is_known and anywhere(hot := at.superheat >= at.sat.T_c - at.sat.T):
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


def chf_if_known(sat: Saturation, inputs: ChfInputs = PLAIN_TUBE) -> ChfRange | None:
    try:
        return inputs.at(sat)
    except MissingPropertyError:
        return None
