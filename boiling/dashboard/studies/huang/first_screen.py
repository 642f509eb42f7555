"""The Huang page's answer to a case."""

from collections.abc import Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.studies.huang import paper
from boiling.dashboard.studies.huang.answer import cards, verdict
from boiling.dashboard.studies.huang.charts import crossing_map, huang_chart


def answer_to(case: Case, pins: Sequence[Scenario]) -> Answer:
    charts = [huang_chart(case, pins), *crossing_map(case, pins)]
    return Answer(cards(case), verdict(case), charts, paper.drawing(case))
