"""The Bundle page's answer to a case."""

from collections.abc import Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.studies.bundle import answer
from boiling.dashboard.studies.bundle.charts import profile_chart, section_chart


def answer_to(case: Case, pins: Sequence[Scenario]) -> Answer:
    charts = [section_chart(case), profile_chart(case, "h")]
    return Answer(answer.cards(case), answer.verdict(case), charts)
