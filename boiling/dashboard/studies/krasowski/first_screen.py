"""The Krasowski page's answer to a case."""

from collections.abc import Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.krasowski import answer, paper
from boiling.dashboard.studies.krasowski.charts import liquids_chart, regime_maps


def answer_to(case: Case, pins: Sequence[Scenario]) -> Answer:
    charts = [liquids_chart(case, pins), *regime_maps(case, pins)]
    verdict = verdict_on_all(case.calls[:1], beside=case.calls[1:]).plus(answer.notices(case))
    return Answer(answer.cards(case), verdict, charts, paper.drawing(case))
