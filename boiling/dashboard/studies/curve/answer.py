"""The answer and the verdict at one point of the boiling curve."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from boiling.core import Amount, Message, Note, Notice, units
from boiling.core.messages import coefficient, flux, joined, kelvins
from boiling.correlations.limits.nucleate import near_peak, zuber_peak
from boiling.correlations.limits.peak import LOWEST_MEASURED
from boiling.correlations.parameters import lower_first
from boiling.dashboard.case.model import GIVEN, Case
from boiling.dashboard.charts.whole_curve import DRAWN_TO
from boiling.dashboard.results import verdict as verdicts
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.verdict import Peak, Verdict
from boiling.dashboard.studies.curve import problem
from boiling.dashboard.studies.curve.heater import (
    curve_of,
    peak_title,
    too_small,
    totals,
    wall_state,
    why_cooper_stands_in,
    zuber_stands_in,
)
from boiling.dashboard.studies.curve.inputs import HISTORY, PEAK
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
_WHOSE = {
    "zuber": "a plain surface's peak (Zuber)",
    "large_plate": "a large plate's peak",
    "cylinder": "this cylinder's peak",
    "mostinski": "the peak by Mostinski",
    "constant": "the peak by your constant",
}
_SOURCES = Note(
    "Sources beyond the nucleate part. Zuber's and the large plate's peaks, and Bromley's film: "
    "Çengel and Ghajar, ch. 10. The cylinder's peak is second-hand. Mostinski's peak, and "
    "Churchill and Chu: the ht package. The plate's free convection (which agrees with ht) and "
    "minimum: ASHRAE. The plate's film, both wire factors and the limit of superheat: Lienhard, "
    "ch. 9, read in translation."
)
_STILL_DRY = "Still dry: it rewets below {q}. To start afresh, set “The wall was” to Wet."
_COPPER_MELTS = 1358.0  # K


def _in_doubt(curve: Curve, regime: str) -> bool:
    """A narrow plate still boils as usual below its peak; on a thin wire even that is not sure."""
    safe = (CONVECTION,) if isinstance(curve.heater, Cylinder) else (CONVECTION, NUCLEATE)
    return regime not in safe and bool(too_small(curve))


def sentence(case: Case) -> str:
    regime = wall_state(case).regime
    if _in_doubt(curve_of(case), regime):
        return f"If the equations held at this size: {lower_first(_AT_THE_WALL[regime])}"
    return _AT_THE_WALL[regime]


def _power_card(case: Case) -> Card:
    whole = totals(case)
    parts = [Message("Evaporates {rate}", rate=Amount(whole.evaporation, units.EVAPORATION))]
    if whole.per_length is not None:
        parts.insert(0, Message("{rate}", rate=Amount(whole.per_length, units.HEAT_PER_LENGTH)))
    return Card("Power", Amount(whole.power, units.HEAT_RATE), joined(parts, " · "))


def cards(case: Case) -> list[Card]:
    curve = curve_of(case)
    state = wall_state(case)
    at = Message("{name}, at {dT}", name=peak_title(case), dT=kelvins(curve.peak.superheat))
    peak = Card("Peak heat flux", flux(curve.peak.q), at)
    wall = Message("Wall at {T}", T=Amount(case.sat.T + state.superheat, units.TEMPERATURE))
    h = Message("h = {h}", h=coefficient(state.q / state.superheat))
    point = {
        "q": Card("Heat flux", flux(state.q), h),
        "superheat": Card("Wall superheat", kelvins(state.superheat), wall),
    }
    if too_small(curve):
        why = "wire too thin" if isinstance(curve.heater, Cylinder) else "plate too narrow"
        peak = peak._replace(note=f"Not reliable: {why}", level="caution")
    found = "superheat" if case[GIVEN] == "q" else "q"
    if _in_doubt(curve, state.regime):
        point[found] = point[found]._replace(note=peak.note, level="caution")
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
    if curve.last_superheat < DRAWN_TO:
        at.append(curve.last_superheat * 1.001)
    found = [*notices_at(curve, np.array(at)), *_stand_ins(case), _SOURCES]
    if case[GIVEN] == "superheat":
        return found
    burnout = _burnout_notice(curve)
    if state.q > curve.peak.q:
        return [*found, Notice("{what}", what=burnout)]
    least = flux(curve.least_film_flux)
    if state.regime in _DRY:
        found.append(Notice(_STILL_DRY, q=least))
    elif case[HISTORY] == "falling":
        found.append(Note("Wet again, being below {q}.", q=least))
    return [*found, burnout]


def verdict(case: Case) -> Verdict:
    curve = curve_of(case)
    state = wall_state(case)
    notices = _notices(case)
    zuber = zuber_peak(case.sat) or curve.peak.q
    whose = "Zuber's peak, standing in" if zuber_stands_in(case) else _WHOSE[case[PEAK]]
    if zuber < state.q <= curve.peak.q and state.regime not in _DRY:
        whose += ", and past Zuber's"
    peak = Peak(curve.peak.q, whose, LOWEST_MEASURED * zuber)
    if state.regime in _DRY:
        tested = {TRANSITION: "An interpolation", FILM: "Not checked against measurements"}
        found = verdicts.dry_wall(_DRY[state.regime], peak, tested.get(state.regime, ""), notices)
    elif state.regime == CONVECTION:
        notices += [each.notice for each in near_peak(state.q, zuber, peak.q)]
        found = verdicts.judge(state.q, peak, verdicts.FREE_CONVECTION, "", notices)
    else:
        q = min(state.q, peak.q)  # at the peak's own superheat, rounding may put it beyond
        call = Call(
            curve.branches.method.key, case.fluid, case.p, {"q": q, **curve.branches.parameters}
        )
        tested_range = verdicts.tested_range(call.method, curve.branches.nucleate(q=q))
        found = verdicts.judge(q, peak, verdicts.NUCLEATE, tested_range, notices)
        if case[GIVEN] == "superheat":
            call = call.but(superheat=state.superheat)
        if verdicts.general_calls([call]):
            found = replace(found, measured=verdicts.range_in_words(call))
    if _in_doubt(curve, state.regime):
        uncertain = f"Uncertain (by the equations, {found.regime.lower()})"
        found = replace(found, regime=uncertain, danger=verdicts.gravest([found.danger, "caution"]))
    return replace(found, tested=verdicts.UNTESTED) if too_small(curve) else found
