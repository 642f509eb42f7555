"""The page's answer to a case."""

from collections.abc import Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import Points
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.studies.curve import answer
from boiling.dashboard.studies.curve.charts import boiling_curve_chart, peak_maps
from boiling.dashboard.studies.curve.drawing import drawing


def answer_to(case: Case, pins: Sequence[Scenario], own: Points | None) -> Answer:
    """`own` are the points behind the user's calibration."""
    charts = [boiling_curve_chart(case, pins, own), *peak_maps(case)]
    cards = answer.cards(case)
    verdict = answer.verdict(case)
    return Answer(cards, verdict, charts, drawing(case), answer.sentence(case))
