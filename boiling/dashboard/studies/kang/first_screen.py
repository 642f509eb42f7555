"""The Kang page's answer to a case."""

from collections.abc import Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.kang import paper
from boiling.dashboard.studies.kang.answer import cards
from boiling.dashboard.studies.kang.charts import curves_with_tilt, inclination_map
from boiling.dashboard.studies.kang.study import SCATTER


def answer_to(case: Case, pins: Sequence[Scenario]) -> Answer:
    charts = [curves_with_tilt(case, pins), inclination_map(case, pins)]
    verdict = verdict_on_all(case.calls[:1], beside=case.calls[1:]).plus([SCATTER])
    return Answer(cards(case), verdict, charts, paper.drawing(case))
