"""Whether the flow matters: the cards and the verdict."""

import math

from boiling.core import Amount, Message, Note, units
from boiling.correlations.papers.shah.method_2007 import PRINTED_COOPER, Tube
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.verdict import Verdict, verdict_on, verdict_on_all
from boiling.dashboard.studies.shah.inputs import FLOW_FROM
from boiling.evidence.surfaces import is_enhanced

YEARS = {"shah": "2007", "shah_2017": "2017"}
REGIME_NAMES = ("Flow governs", "In between", "Boiling governs")  # in the order of REGIMES
_OTHER_RULE = {"shah": "Shah 2007, for plain tubes", "shah_2017": "Shah 2017"}
_WHICH = Note(
    "Design a plain tube with the 2007 paper: it was checked on 690 points, and is never the "
    "higher of the two. The 2017 rule, which we have second-hand, is for enhanced tubes as "
    "well. It never falls below a still pool's h. The gain from flow, and the thick line, "
    "are by that rule."
)


def cards(case: Case) -> list[Card]:
    """A plain tube is designed with the paper that was checked on plain tubes."""
    design, other = case.calls
    beside = method_card(other)._replace(label=_OTHER_RULE[other.key])
    do_agree = other.works and math.isclose(other.result.h, design.result.h)
    if do_agree:
        beside = Card(beside.label, "Agrees")
    tube = Tube(case.sat, **design.result.parameters)
    q = design.result.q
    later = next(call for call in case.calls if call.key == "shah_2017")
    gain = round(later.over(q=q).h / tube.h_pool(q) - 1, 9)
    against = "Against a still pool"
    if design.key == "shah" and not do_agree:
        change = Amount(design.result.h / tube.h_pool(q) - 1, units.PERCENT, 2)
        against = Message("By the 2017 rule; {change} by 2007's", change=change)
    first = Card("Flow raises h by", Amount(gain, units.PERCENT, 2), against)
    return [
        first._replace(level="invalid") if verdict_on(design).level == "invalid" else first,
        method_card(design)._replace(label=f"Design with Shah {YEARS[design.key]}"),
        beside if beside.level == "invalid" else beside._replace(level="note"),
    ]


def verdict(case: Case) -> Verdict:
    """With an enhanced tube, the 2007 method is only shown beside the later one."""
    first, second = case.calls
    q = first.result.q
    found = verdict_on_all(case.calls)
    if is_enhanced(first.surface):
        found = verdict_on_all([first], beside=[second])
    found = found.plus([_WHICH]).untested_if(surface_factor.doubts(case, q))
    found = found.plus(surface_factor.notices(case, q, case[PRINTED_COOPER]))
    if case[FLOW_FROM] == "layout":
        gap = Amount(first.result.parameters["mass_flux"], units.MASS_FLUX)
        found = found.plus([Note("The mass flux in the narrowest gap is {gap}.", gap=gap)])
    return found
