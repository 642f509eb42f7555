"""The Pastuszko page's answer to a case."""

from collections.abc import Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.studies.pastuszko import answer, paper
from boiling.dashboard.studies.pastuszko.charts import smooth_chart, window_map


def answer_to(case: Case, pins: Sequence[Scenario]) -> Answer:
    charts = [smooth_chart(case, pins), window_map(case, pins)]
    return Answer(answer.cards(case), answer.verdict(case), charts, paper.drawing(case))
