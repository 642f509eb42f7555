"""The Reboiler page's answer to a case."""

from collections.abc import Sequence

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.studies.reboiler import answer, charts


def answer_to(case: Case, pins: Sequence[Scenario]) -> Answer:
    drawn = [charts.heating_chart(case, pins), charts.size_chart(case)]
    return Answer(answer.cards(case), answer.verdict(case), drawn, charts.kettle_drawing(case))
