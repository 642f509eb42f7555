"""A kettle reboiler, rated and sized."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import Page, run_page

from boiling.core import BoilingError
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.studies.reboiler import answer, charts, inputs, sizing
from boiling.dashboard.studies.reboiler.exports import EXPORTS
from boiling.dashboard.studies.reboiler.study import STUDY
from boiling.dashboard.ui import elements
from boiling.dashboard.ui.live import Screen
from boiling.dashboard.ui.sizing import offer


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    drawn = [charts.heating_chart(case, pins), charts.size_chart(case)]
    return Screen(answer.cards(case), answer.verdict(case), drawn, charts.kettle_drawing(case))


def size_it(page: Page) -> None:
    page.inputs(inputs.SIZE_FOR, inputs.TARGET_VAPOUR, inputs.TARGET_DUTY)
    try:
        offer(sizing.ways(page.case), page.case)
    except BoilingError as error:
        elements.refusal(error, page.case.units)


def draw(page: Page) -> None:
    case = page.case
    page.live(screen)
    page.menu("Size it", lambda: size_it(page))
    page.tabs(
        {
            "Resistances": lambda: page.charts(charts.resistances_chart(case)),
            "Other boiling equations": lambda: page.tables(answer.methods_table(case)),
        }
    )


run_page(STUDY, draw, EXPORTS, screen=screen)
