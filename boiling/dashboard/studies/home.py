"""Home: one recommended answer, and how far it can be trusted."""

from collections.abc import Sequence

from boiling.dashboard.case.built_in_points import SHOW_POINTS, switch
from boiling.dashboard.case.model import R134A, Case, Group, Study, common_groups
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import built_in, curves_chart
from boiling.dashboard.charts.wall_drawing import wall_of
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.recommendation import advice
from boiling.dashboard.results.verdict import free_convection, verdict_on_all


def _calls(case: Case) -> list[Call]:
    """Own properties may lack what Cooper needs, and still suit Stephan and Abdelsalam."""
    cooper = case.call("cooper")
    other = case.call("stephan_abdelsalam")
    return [cooper if cooper.works or not other.works else other]


def cards(case: Case) -> list[Card]:
    (call,) = case.calls
    if call.works and (free := free_convection(call)):
        return [Card("Free convection", free.h, "On a 19 mm tube")]
    return [method_card(call)._replace(label=f"Plain surface ({call.title})")]


STUDY = Study(
    key="home",
    title="How well does a surface boil a liquid?",
    subtitle="Pool boiling is boiling in still liquid.",
    start=R134A,
    fields=(SHOW_POINTS,),
    groups=lambda case: [*common_groups(case), Group("", switch(case))],
    calls=_calls,
    pins=False,
)


def answer_to(case: Case, pins: Sequence[Scenario]) -> Answer:
    chart = curves_chart(case.units, case.calls, points=built_in(case))
    drawing = wall_of(case.units, case.calls[0])
    return Answer(cards(case), verdict_on_all(case.calls), [chart], drawing, advice(case.sat))
