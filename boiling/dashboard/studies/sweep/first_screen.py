"""The page's answer to a case."""

from collections.abc import Callable, Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.drawing import Drawing
from boiling.dashboard.charts.wall_drawing import wall_of
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.sweep import answer, inputs, shortlist
from boiling.dashboard.studies.sweep.charts import study_chart


def _drawing(case: Case, fins: Callable[[Case], Drawing | None]) -> Drawing | None:
    call = case.calls[0]
    if case[inputs.STUDY_KIND] == "fluids":
        return None
    if call.method.family == "enhanced":
        return fins(case)
    return wall_of(case.units, call) if call.method.family == "plain" else None


def answer_to(
    case: Case, pins: Sequence[Scenario], fins: Callable[[Case], Drawing | None]
) -> Answer:
    """`fins` draws an enhanced tube, as on its paper's page."""
    chart, solved = study_chart(case)
    is_shortlist = case[inputs.STUDY_KIND] == "fluids"
    verdict = shortlist.verdict(case) if is_shortlist else verdict_on_all(case.calls)
    return Answer(answer.cards(case), verdict, [chart], _drawing(case, fins), solved)
