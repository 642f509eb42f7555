"""What the chosen methods come to."""

from boiling.core import Message, Note, Notice, Span
from boiling.core.messages import joined
from boiling.core.units import NUMBER
from boiling.correlations.mixtures import MIXTURE, why_not_corrected
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.verdict import general_calls
from boiling.dashboard.studies.compare.inputs import boiling_range_of, pure_calls
from boiling.fluids.state import LARGE_GLIDE

_HARDWARE = Note(
    "Plain surfaces, enhanced tubes and bundles are different hardware: the gap between them is "
    "not scatter."
)


def notices(case: Case) -> list[Notice]:
    if not boiling_range_of(case):
        return [_HARDWARE]
    kind = Notice if boiling_range_of(case) > LARGE_GLIDE else Note
    return [_HARDWARE] + [
        kind(f"{call.title} has no mixture correction: {reason}.")
        for call in pure_calls(case)
        if (reason := why_not_corrected(call.method, case[MIXTURE]))
    ]


def _kind_and_name(call: Call) -> str:
    """Plain and enhanced tubes are different hardware, so each card says which it is."""
    if call.method.family == "enhanced" and not call.calibration:
        return f"Enhanced: {call.label.removeprefix('Huang ')}"
    return f"{call.method.family.capitalize()}: {call.title}"


def cards(case: Case) -> list[Card]:
    """The first four. The chart and the table have them all."""
    calls = [call for call in case.calls if call.remark != "pure"]
    return [method_card(call)._replace(label=_kind_and_name(call)) for call in calls[:4]]


def conclusion(case: Case) -> Message:
    """What the cards come to. Gains are over Cooper, and only where both are in range."""
    calls = [call for call in case.calls if call.works and call.remark != "pure"]
    general = general_calls(calls)
    cooper = next((call for call in general if call.key == "cooper"), None)
    if cooper is None or not cooper.result.in_range:
        return Message("")
    enhanced = [c for c in calls if c.method.family == "enhanced" and c.result.in_range]
    parts = []
    if gains := [call.result.h / cooper.result.h for call in enhanced]:
        span = Span(min(gains), max(gains), NUMBER, 2)
        where = " at this superheat" if "superheat" in cooper.inputs else ""
        parts.append(Message("Enhanced gives {span} × plain{where}.", span=span, where=where))
    if len(general) > 1 and not case.calibration:
        parts.append(Message("For unknown plain surfaces, use Cooper."))
    return joined(parts, " ")
