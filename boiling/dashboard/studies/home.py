"""Home: one recommended answer, and how far it can be trusted."""

from boiling.core import Message
from boiling.core.messages import coefficient, joined
from boiling.dashboard.case.built_in_points import SHOW_POINTS, switch
from boiling.dashboard.case.model import R134A, Case, Group, Study, common_groups
from boiling.dashboard.results.cards import (
    Card,
    accuracy_card,
    free_convection,
    method_card,
    regime_card,
)
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.recommendation import FIRST_CHOICES, recommended
from boiling.fluids import listed_name


def _calls(case: Case) -> list[Call]:
    first, _ = recommended(case.fluid, case.p)
    has_h0 = listed_name(case.fluid_name)  # Gorenflo's constant is an input on Compare only
    return [
        case.call(k) for k in dict.fromkeys((first, *FIRST_CHOICES)) if has_h0 or k != "gorenflo"
    ]


def cards(case: Case) -> list[Card]:
    first = case.calls[0]
    if not first.works:
        return [method_card(call) for call in case.calls]
    if free := free_convection(first):
        lead = Card("Recommended: free convection", free.h, "Churchill and Chu, on a 19 mm tube")
    else:
        lead = method_card(first)._replace(label=f"Recommended: {first.title}", trust="")
    return [lead, accuracy_card(first), regime_card(first)]


def explanation(case: Case) -> Message:
    first, *others = case.calls
    if not first.works:
        return Message("")
    values = (
        Message("{title} {h}", title=call.title, h=coefficient(call.result.h))
        for call in others
        if call.works and call.result.in_range and call.result.notices == first.result.notices
    )
    return Message(
        "For a plain surface, start from {title}: {why}.{others}",
        title=first.title,
        why=recommended(case.fluid, case.p)[1],
        others=(listed := joined(values, "; ")) and Message(" As good on our data: {x}.", x=listed),
    )


STUDY = Study(
    key="home",
    name="Home",
    title="Pool boiling dashboard",
    question="How well does a surface boil a liquid, and how far can that number be trusted? "
    "Published correlations on real fluid properties, each with its limits.",
    start=R134A,
    fields=(SHOW_POINTS,),
    groups=lambda case: [*common_groups(case), Group("", switch(case))],
    calls=_calls,
    pins=False,
)
