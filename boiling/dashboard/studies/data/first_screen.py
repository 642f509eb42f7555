"""The page's answer to a case."""

from collections.abc import Sequence
from dataclasses import replace

from boiling.core import Notice
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.studies.data import answer
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.charts import points_chart, ranking_chart

MOST_LIVE_POINTS = 5000  # more would hold up every other drag on the server


def answer_to(
    analysis: Analysis, on_file: Sequence[Notice], case: Case, pins: Sequence[Scenario]
) -> Answer:
    """`on_file` are the notices from reading the user's file."""
    follows = case is not analysis.case and len(analysis.dataset.points) <= MOST_LIVE_POINTS
    now = replace(analysis, case=case) if follows else analysis
    verdict = answer.verdict(now, [*on_file])
    return Answer(answer.cards(now), verdict, [ranking_chart(now), points_chart(now)])
