"""How much better the tubes boil: the cards and the verdict."""

from boiling.core import Note
from boiling.correlations.papers.huang import TUBES
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import Verdict, verdict_on_all

_GROUPS = Note(
    "Group One is the older tubes, such as GEWA-T and Turbo-B. Group Two is the newer ones, such "
    "as GEWA-B5 and Turbo-B5. The fins are examples, as the paper gives no dimensions."
)
_LIKE = {"huang_group_one": "older, as GEWA-T", "huang_group_two": "newer, as Turbo-B5"}


def short_name(call: Call) -> str:
    return call.label.removeprefix("Huang ")


def cards(case: Case) -> list[Card]:
    """The gain is at the same heat flux, and is given only where both are in range."""
    *enhanced, plain = case.calls
    found = []
    for call in reversed(enhanced):
        label = short_name(call)
        remarks = [] if call.calibration else [_LIKE[call.key]]
        pair = (call, plain.but(q=call.result.q)) if call.works else (call,)
        if all(each.works and each.result.in_range for each in pair):
            label += f": {call.ratio_to(plain):.1f} × plain"
            if "superheat" in call.inputs:
                remarks.append("the gain is at this heat flux")
        found.append(method_card(call, *remarks)._replace(label=label, name=short_name(call)))
    return [*found, method_card(plain)._replace(label="Plain tube (Cooper)")]


def verdict(case: Case) -> Verdict:
    found = verdict_on_all(case.calls)
    if tube := case.calls[0].tube:
        return found.plus(notice for notice in tube.notices if notice.level == "note")
    return found.plus([_GROUPS])


def tubes_table() -> Table:
    return Table(
        "Tubes in the paper's data",
        ["Maker", "Tube", "Group"],
        TUBES,
        "Group One is the older tubes, and Group Two the newer ones.",
    )
