"""The Shah page's answer to a case."""

from collections.abc import Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.studies.shah import paper
from boiling.dashboard.studies.shah.answer import cards, verdict
from boiling.dashboard.studies.shah.charts import regime_map, shah_chart


def answer_to(case: Case, pins: Sequence[Scenario]) -> Answer:
    charts = [shah_chart(case, pins), regime_map(case, pins)]
    return Answer(cards(case), verdict(case), charts, paper.drawing(case))
