"""The answer and the verdict at one point of the boiling curve."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from boiling.core import Amount, Message, Note, Notice, Span, units
from boiling.core.messages import coefficient, flux, joined, kelvins
from boiling.correlations.parameters import lower_first
from boiling.dashboard.case import tubes
from boiling.dashboard.case.model import CALIBRATION, GIVEN, Case
from boiling.dashboard.charts.whole_curve import DRAWN_TO
from boiling.dashboard.results import verdict as verdicts
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.verdict import Peak, Verdict
from boiling.dashboard.studies.curve import problem
from boiling.dashboard.studies.curve.heater import (
    chf_title,
    curve_of,
    nucleate_call,
    peak_in_doubt,
    too_small,
    totals,
    wall_state,
    why_cooper_stands_in,
    zuber_stands_in,
)
from boiling.dashboard.studies.curve.history import is_by_drag
from boiling.dashboard.studies.curve.inputs import HISTORY
from boiling.equipment.heater.shapes import Cylinder
from boiling.equipment.heater.whole_curve import (
    CONVECTION,
    FILM,
    NUCLEATE,
    TRANSITION,
    UNKNOWN,
    Curve,
    notices_at,
)

_AT_THE_WALL = {
    CONVECTION: "Warm liquid rises from the wall and evaporates at the pool's surface; almost no "
    "bubbles form.",
    NUCLEATE: "Bubbles grow on the wall and stir the liquid.",
    TRANSITION: "Patches of vapour come and go on the wall, so a hotter wall passes less heat.",
    FILM: "A blanket of vapour keeps the liquid off the wall; heat crosses it by conduction and "
    "radiation.",
    UNKNOWN: "The wall is past the peak and covered by vapour, beyond what the properties reach.",
}
_DRY = {TRANSITION: "transition", FILM: "film boiling", UNKNOWN: "the wall is dry"}
_SOURCES = Note(
    "Sources beyond the nucleate part. Zuber's and the large plate's peaks, and Bromley's film: "
    "Çengel and Ghajar, ch. 10. The cylinder's peak is second-hand. Mostinski's peak, and "
    "Churchill and Chu: the ht package. The plate's free convection (which agrees with ht) and "
    "minimum: ASHRAE. The plate's film, both wire factors and the limit of superheat: Lienhard, "
    "ch. 9, read in translation."
)
_STILL_DRY = "Still dry: it rewets below {q}.{on_screen}"
_COPPER_MELTS = 1358.0  # K


def _in_doubt(curve: Curve, regime: str) -> bool:
    """A narrow plate still boils as usual below its peak; on a thin wire even that is not sure."""
    safe = (CONVECTION,) if isinstance(curve.heater, Cylinder) else (CONVECTION, NUCLEATE)
    return regime not in safe and bool(too_small(curve))


def sentence(case: Case) -> str:
    regime = wall_state(case).regime
    curve = curve_of(case)
    if _in_doubt(curve, regime):
        return f"If the equations held at this size: {lower_first(_AT_THE_WALL[regime])}"
    if case[CALIBRATION] and case[tubes.TUBE] != tubes.OWN_CURVE:
        return "Your calibration is not in use here. Choose it under “Your surface and its CHF”."
    if regime == NUCLEATE and curve.heater.subcooling and wall_state(case).q >= curve.chf.low:
        return "Bubbles grow on the wall. The low edge of CHF takes no credit for subcooling."
    return _AT_THE_WALL[regime]


def _power_card(case: Case) -> Card:
    whole = totals(case)
    parts = []
    if whole.per_length is not None:
        parts.append(Message("{rate}", rate=Amount(whole.per_length, units.HEAT_PER_LENGTH)))
    if whole.evaporation is not None:
        parts.append(
            Message("Evaporates {rate}", rate=Amount(whole.evaporation, units.EVAPORATION))
        )
    else:
        at_low_edge = Amount(curve_of(case).chf.low * problem.area(case), units.HEAT_RATE)
        parts.append(Message("CHF's low edge is {power}", power=at_low_edge))
    return Card("Power", Amount(whole.power, units.HEAT_RATE), joined(parts, " · "))


def cards(case: Case) -> list[Card]:
    curve = curve_of(case)
    state = wall_state(case)
    span = Span(curve.chf.low, curve.chf.high, units.HEAT_FLUX)
    whose = Message("{name}; range {span}", name=chf_title(case), span=span)
    peak = Card("Critical heat flux (CHF)", flux(curve.peak.q), whose)
    wall = Message("Wall at {T}", T=Amount(case.sat.T + state.superheat, units.TEMPERATURE))
    if state.regime == CONVECTION and curve.heater.subcooling:
        to_liquid = state.q / (state.superheat + curve.heater.subcooling)
        h = Message("h = {h}, wall to liquid", h=coefficient(to_liquid))
    else:
        h = Message("h = {h}", h=coefficient(state.q / state.superheat))
    point = {
        "q": Card("Heat flux", flux(state.q), h),
        "superheat": Card("Wall superheat", kelvins(state.superheat), wall),
    }
    why = "wire too thin" if isinstance(curve.heater, Cylinder) else "plate too narrow"
    if peak_in_doubt(curve):
        peak = peak._replace(note=f"Not reliable: {why}", level="caution")
    found = "superheat" if case[GIVEN] == "q" else "q"
    if _in_doubt(curve, state.regime):
        point[found] = point[found]._replace(note=f"Not reliable: {why}", level="caution")
    elif state.regime == NUCLEATE and why_cooper_stands_in(case):
        point[found] = point[found]._replace(note="By Cooper, standing in", level="caution")
    if zuber_stands_in(case):
        peak = peak._replace(note="Zuber's, standing in: wire too thin")
    if state.regime == UNKNOWN:
        return [peak]
    return [*point.values(), _power_card(case)._replace(level=point["q"].level), peak]


def _burnout_notice(curve: Curve) -> Notice:
    if curve.burnout is None:
        return Note(
            "Past the peak the wall jumps to film boiling, at a temperature that the vapour's "
            "properties do not reach."
        )
    wall = curve.sat.T + curve.burnout.superheat
    back = "."
    if curve.minimum:
        back = Message(", and it wets again only below {q}.", q=flux(curve.minimum.q))
    elif start := curve.film_start.point:
        back = Message(", and is shown as wet again below {q}, the film's least.", q=flux(start.q))
    return Note(
        "Just past the peak the wall jumps to {wall}{melts}{back}",
        wall=Amount(wall, units.TEMPERATURE),
        melts=", hot enough to melt copper" if wall > _COPPER_MELTS else "",
        back=back,
    )


def _stand_ins(case: Case) -> Iterator[Notice]:
    if missing := problem.missing_vapour(case):
        yield Notice(
            "Your vapour's values are not used until you give the {rest}.",
            rest=joined(missing, " and "),
        )
    if zuber_stands_in(case):
        yield Note("The cylinder's peak has no equation for so thin a wire, so Zuber's stands in.")
    if why := why_cooper_stands_in(case):
        yield Notice("Cooper stands in for the nucleate part. {why}", why=why)


def _notices(case: Case) -> list[Notice]:
    curve = curve_of(case)
    state = wall_state(case)
    # Those of the operating point, and those that explain the shape and the end of the curve.
    at = [] if np.isnan(state.superheat) else [state.superheat]
    found = [*notices_at(curve, np.array(at)), *curve.chf.notices, *_stand_ins(case), _SOURCES]
    if curve.last_superheat < DRAWN_TO:
        end = notices_at(curve, np.array([curve.last_superheat * 1.001]))
        found += [notice for notice in end if notice.level == "note"]
    if case[GIVEN] == "superheat":
        return found
    burnout = _burnout_notice(curve)
    if state.q > curve.peak.q:
        return [*found, Notice("{what}", what=burnout)]
    least = flux(curve.least_film_flux)
    if state.regime in _DRY:
        how = "type a value" if is_by_drag(case) else "set “The wall was” to Wet"
        found.append(Notice(_STILL_DRY, q=least, on_screen=f" To start afresh, {how}."))
    elif case[HISTORY] == "falling":
        found.append(Note("Wet again, being below {q}.", q=least))
    return [*found, burnout]


def _range_of_h(case: Case, q: float) -> str:
    """Nothing measured bounds a factor that was typed in."""
    branches = curve_of(case).branches
    if branches.h_factor != 1:
        return ""
    point = {"q": q} if case[GIVEN] == "q" else {"superheat": wall_state(case).superheat}
    return verdicts.range_in_words(nucleate_call(case, q).but(**point), branches.nucleate(**point))


def verdict(case: Case) -> Verdict:
    curve = curve_of(case)
    state = wall_state(case)
    notices = _notices(case)
    whose = "Zuber's, standing in" if zuber_stands_in(case) else chf_title(case)
    peak = Peak.of(curve.chf, whose if whose.startswith(("Zuber", "Most")) else lower_first(whose))
    if state.regime in _DRY:
        tested = {TRANSITION: "An interpolation", FILM: "Not checked against measurements"}
        found = verdicts.dry_wall(
            state.q, _DRY[state.regime], peak, tested.get(state.regime, ""), notices
        )
    elif state.regime == CONVECTION:
        found = verdicts.judge(state.q, peak, verdicts.FREE_CONVECTION, "", notices)
    else:
        q = min(state.q, peak.q)  # at the peak's own superheat, rounding may put it beyond
        call = nucleate_call(case, q)
        tested_range = verdicts.tested_for(call, curve.branches.nucleate(q=q))
        found = verdicts.judge(q, peak, verdicts.NUCLEATE, tested_range, notices)
        found = replace(found, measured=_range_of_h(case, q))
    if _in_doubt(curve, state.regime):
        uncertain = f"Uncertain (by the equations, {found.regime.lower()})"
        found = replace(found, regime=uncertain, danger=verdicts.gravest([found.danger, "caution"]))
    is_untested = (
        peak_in_doubt(curve) or _in_doubt(curve, state.regime) or curve.heater.tilt_deg > 90
    )
    return replace(found, tested=verdicts.UNTESTED) if is_untested else found
