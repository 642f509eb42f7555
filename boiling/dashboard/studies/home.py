"""Home: one recommended answer, and how far it can be trusted."""

from boiling.dashboard.case.built_in_points import SHOW_POINTS, switch
from boiling.dashboard.case.model import R134A, Case, Group, Study, common_groups
from boiling.dashboard.results.cards import Card, answer_cards, method_card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.verdict import free_convection


def _calls(case: Case) -> list[Call]:
    """Own properties may lack what Cooper needs, and still suit Stephan and Abdelsalam."""
    cooper, other = case.call("cooper"), case.call("stephan_abdelsalam")
    return [cooper if cooper.works or not other.works else other]


def cards(case: Case) -> list[Card]:
    (call,) = case.calls
    if not call.works:
        return [method_card(call)]
    if free := free_convection(call):
        return [Card("Free convection", free.h, "On a 19 mm tube"), method_card(call)]
    return answer_cards(call)


STUDY = Study(
    key="home",
    name="Home",
    title="Pool boiling dashboard",
    start=R134A,
    fields=(SHOW_POINTS,),
    groups=lambda case: [*common_groups(case), Group("", switch(case))],
    calls=_calls,
    pins=False,
)
