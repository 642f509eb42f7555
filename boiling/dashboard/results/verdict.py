"""The verdict on a case: its regime, how near it is to burnout, and whether it was tested.

Every page and export takes it from `judge`.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from boiling.core import Amount, BoilingError, Invalid, Message, Note, Notice, Span, units
from boiling.core.messages import Level, flux, joined, percent
from boiling.correlations.limits.chf_range import ChfRange, origin_of
from boiling.correlations.limits.nucleate import FreeConvection, NearPeak, chf_if_known
from boiling.correlations.method_record import Method
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.correlations.plain.measured_range import REFERENCE, UntestedRange
from boiling.correlations.prediction import Prediction
from boiling.dashboard.results.method_call import Call
from boiling.equipment.bundle.tube_bank import ADVISED_SHARE
from boiling.fluids import Glide, Saturation

FREE_CONVECTION = "Free convection"
NUCLEATE = "Nucleate boiling"
FLOW_BOILING = "Flow boiling"
BURNOUT_POSSIBLE = "Burnout possible"
PAST_PEAK = "Past the peak"
NO_ANSWER = "No answer"
TESTED = "In the tested range"
UNTESTED = "Outside the tested range"
PARTLY_STATED = "Within stated limits"
NOT_STATED = "No range stated"
NOT_VALID = "Not valid"
_LEVELS: tuple[Level, ...] = ("invalid", "caution", "note")  # gravest first


def gravest(levels: Iterable[Level]) -> Level:
    return min(levels, key=_LEVELS.index, default="note")


class Peak(NamedTuple):
    """`whose` completes "40 % of"; burnout is possible from `risky_from` on."""

    q: float
    whose: str
    risky_from: float
    is_a_range: bool = False

    @classmethod
    def of(cls, chf: ChfRange, whose: str) -> "Peak":
        """One heater's. `whose` names the estimate."""
        return cls(chf.estimate, f"its estimate ({whose})", chf.low, is_a_range=True)

    def margin(self, q: float) -> Message:
        """A range's is first against its low edge."""
        words = Message("{share} of {whose}", share=share_of(q, self.q), whose=self.whose)
        if not self.is_a_range:
            return words
        low = share_of(q, self.risky_from)
        return Message("{low} of CHF's low edge, {estimate}", low=low, estimate=words)


def share_of(q: float, limit: float) -> Message:
    share = Amount(q / limit, units.PERCENT, 2 if q < 0.9 * limit else 3)
    # The limit is not printed, but it gives the share the digits that tell it from 100 %.
    return Message("{share}", share=share, limit=percent(1))


@dataclass(frozen=True)
class Verdict:
    """`danger` is the regime's own level. `measured` is the range of measurements, in words."""

    regime: str
    danger: Level = "note"
    share: str = ""
    tested: str = ""
    notices: tuple[Notice, ...] = ()
    measured: str = ""

    def plus(self, notices: Iterable[Notice]) -> "Verdict":
        return replace(self, notices=tuple(dict.fromkeys((*self.notices, *notices))))

    def untested_if(self, cautions: Sequence[Notice]) -> "Verdict":
        """For limits that the page knows of and the methods do not."""
        if not cautions or self.tested == NOT_VALID:
            return self.plus(cautions)
        return replace(self, tested=UNTESTED).plus(cautions)

    @property
    def raised(self) -> list[Notice]:
        """What a page says aloud: gravest first, and of the cautions, burnout."""
        loud = [notice for notice in self.notices if notice.level != "note"]
        return sorted(
            loud, key=lambda each: (_LEVELS.index(each.level), not isinstance(each, NearPeak))
        )

    @property
    def notes(self) -> list[Notice]:
        return [notice for notice in self.notices if notice.level == "note"]

    @property
    def level(self) -> Level:
        return gravest([self.danger, *(notice.level for notice in self.notices)])

    @property
    def status(self) -> str:
        """In a few words, for a table's cell."""
        if self.danger == "note" and self.regime != FREE_CONVECTION:
            return self.tested
        return f"{self.regime}: {self.tested.lower()}" if self.tested else self.regime

    @property
    def in_brief(self) -> str:
        count = len(self.raised)
        warnings = {0: "", 1: "1 warning"}.get(count, f"{count} warnings")
        return "; ".join(filter(None, (self.regime, warnings)))

    @property
    def in_words(self) -> Message:
        return joined(filter(None, (self.regime, self.share, self.tested)), " · ")


def judge(
    q: float, peak: Peak | None, regime: str, tested: str, notices: Iterable[Notice] = ()
) -> Verdict:
    """`regime` holds unless `q`, the highest heat flux on the surface, is near the peak."""
    verdict = Verdict(regime, tested=tested).plus(notices)
    if peak is None:
        return replace(verdict, share="The critical heat flux is not known")
    verdict = replace(verdict, share=peak.margin(q))
    if q > peak.q * (1 + 1e-9):  # as in the library's notice
        return replace(verdict, regime=PAST_PEAK, danger="invalid", tested=NOT_VALID)
    if q >= peak.risky_from:
        return replace(verdict, regime=BURNOUT_POSSIBLE, danger="caution")
    return verdict


def dry_wall(q: float, regime: str, peak: Peak, tested: str, notices: Iterable[Notice]) -> Verdict:
    """For a heater that is followed beyond its peak, where its numbers still hold."""
    share = peak.margin(q) if math.isfinite(q) else ""
    return Verdict(f"{PAST_PEAK}: {regime}", "invalid", share, tested).plus(notices)


def verdict_on_bundle(
    sat: Saturation, peak: float, highest: float, tested: str, notices: Sequence[Notice]
) -> Verdict:
    """`highest` is the highest heat flux on any tube, and `peak` the bundle's own."""
    one_tube = chf_if_known(sat)
    risky_from = min(ADVISED_SHARE * peak, one_tube.low if one_tube else math.inf)
    if any(notice.level == "invalid" for notice in notices):
        tested = NOT_VALID
    own_peak = Peak(peak, "the bundle's peak", risky_from)
    verdict = judge(highest, own_peak, FLOW_BOILING, tested, notices)
    if verdict.regime != BURNOUT_POSSIBLE:
        return verdict
    advice = NearPeak(
        "The heat flux reaches {q}, near the bundle's peak. Keep it below {advised}.",
        q=flux(highest),
        advised=flux(risky_from),
    )
    return verdict.plus([advice])


def free_convection(call: Call) -> FreeConvection | None:
    return next((each for each in call.result.notices if isinstance(each, FreeConvection)), None)


def _peak_of(call: Call) -> Peak | None:
    chf = call.result.chf_range
    if chf is None:
        return None
    own = {"measured": "measured", "raised": "your highest point"}.get(origin_of(chf))
    if own and (seen := call.chf_inputs.observed) and seen.subcooling:
        own += ", less its subcooling"
    if call.method.family != "bundle":
        is_plain = call.method.family == "plain"
        return Peak.of(chf, own or ("Zuber" if is_plain else "Zuber, plain surface"))
    peak = Peak.of(chf, own or "Zuber")
    return peak._replace(whose=f"{peak.whose} for one tube; a bundle's is lower")


def tested_range(method: Method, result: Prediction) -> str:
    if any(notice.level == "invalid" for notice in result.notices):
        return NOT_VALID
    if not result.in_range:
        return UNTESTED
    if method.family == "enhanced":  # the tested fins are not stated
        return PARTLY_STATED
    if any(tested.quantity is units.HEAT_FLUX for tested in method.ranges):
        return TESTED
    return PARTLY_STATED if method.has_tested_range else NOT_STATED


def tested_for(call: Call, result: Prediction) -> str:
    tested = tested_range(call.method, result)
    if not call.calibration or tested == NOT_VALID:
        return tested
    if tested == UNTESTED:
        return "Outside the fitted or tested range"
    return "In its published heat fluxes" if call.tube else "Within the fitted data"


def _notices_of(call: Call) -> list[Notice]:
    if isinstance(call.outcome, BoilingError):
        return [Invalid("{why}", why=call.outcome.message)]
    chf = call.outcome.chf_range
    notices = [*call.outcome.notices, *(chf.notices if chf else ())]
    is_fitted_here = call.calibration is not None and call.calibration.fluid == call.sat.fluid
    if "mixture" in call.inputs or is_fitted_here:
        notices = [notice for notice in notices if not isinstance(notice, Glide)]
    return notices


def verdict_on(call: Call) -> Verdict:
    if not call.works:
        return Verdict(NO_ANSWER, "invalid").plus(_notices_of(call))
    regime = FLOW_BOILING if call.method.regime else NUCLEATE
    if free_convection(call):
        regime = FREE_CONVECTION
    peak = _peak_of(call)
    tested = tested_for(call, call.result)
    return judge(call.result.q, peak, regime, tested, _notices_of(call))


def measured_range(call: Call, result: Prediction | None = None) -> Span | None:
    """None too where the point is not nucleate boiling, of which the measurements say nothing."""
    result = result or call.result
    ends = result.h_range
    if ends is None or not math.isfinite(sum(ends)) or tested_for(call, result) == NOT_VALID:
        return None
    return Span(ends[0], ends[1], units.COEFFICIENT, 3 if call.calibration else 2)


def general_calls(calls: Iterable[Call]) -> list[Call]:
    """Those that share the range of measurements; one with a mixture correction first."""
    found = [c for c in calls if c.works and c.key in MEASURED and not c.calibration]
    return sorted(found, key=lambda call: "mixture" not in call.inputs)


def range_in_words(call: Call, result: Prediction | None = None) -> str:
    """A heater gives its own `result`, which is judged by its own CHF."""
    result = result or call.result
    if not (span := measured_range(call, result)):
        return ""
    words = "80 % of measured h: {span}"
    if "superheat" in call.inputs:
        words = "80 % of measured h at this superheat: {span}"
    if call.calibration:
        words = "80 % as fitted: {span}"
    peak = result.critical_heat_flux
    if "superheat" in call.inputs and peak and span.high * result.superheat > peak:
        words += "; the top is past the peak"
    return Message(words, span=span)


def _merged(calls: Sequence[Call]) -> list[Notice]:
    """Each notice once, led by the methods it concerns unless it concerns them all."""
    has_reference = any(call.method is REFERENCE for call in general_calls(calls))
    concerned: dict[Notice, list[str]] = {}
    for call in calls:
        for notice in _notices_of(call):
            if not (has_reference and isinstance(notice, UntestedRange)):
                concerned.setdefault(notice, []).append(call.but(remark="").title)
    return [
        notice if len(titles) == len(calls) else notice.led_by(" and ".join(titles))
        for notice, titles in concerned.items()
    ]


def _tested_together(calls: Sequence[Call], verdicts: Sequence[Verdict]) -> str:
    phrases = {verdict.tested for verdict in verdicts}
    if len(phrases) == 1:
        return phrases.pop()
    outside = sum(not call.result.in_range for call in calls)
    return f"{outside} of {len(calls)} out of range" if outside else PARTLY_STATED


def verdict_on_all(calls: Sequence[Call], beside: Sequence[Call] = ()) -> Verdict:
    """The first method sets the regime, unless another is nearer to burnout.

    What concerns the methods that are only drawn `beside` these is not raised.
    """
    calls = [call for call in calls if call.remark != "pure"]
    notices = _merged(calls)
    notices += [
        Note("{title}: {notice}", title=call.title, notice=notice)
        for call in beside
        for notice in _notices_of(call)
        if notice not in notices
    ]
    working = [call for call in calls if call.works]
    if not working:
        return Verdict(NO_ANSWER, "invalid").plus(notices)
    verdicts = [verdict_on(call) for call in working]
    lead, verdict = min(
        zip(working, verdicts, strict=True), key=lambda pair: _LEVELS.index(pair[1].danger)
    )
    if verdict.danger != verdicts[0].danger:  # at a given superheat, each has its own heat flux
        share = Message("By {title}, {share}", title=lead.title, share=verdict.share)
        verdict = replace(verdict, share=share)
    measured = next(filter(None, map(range_in_words, general_calls(working))), "")
    if measured and any(call.method.family != "plain" for call in calls):
        measured = Message("Plain, {measured}", measured=measured)
    return replace(
        verdict,
        tested=_tested_together(working, verdicts),
        notices=tuple(notices),
        measured=measured,
    )
