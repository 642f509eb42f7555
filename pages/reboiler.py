"""A kettle reboiler, rated and sized."""

from boiling.dashboard.ui.shell import Page, run_page

from boiling.core import BoilingError
from boiling.dashboard.studies.reboiler import answer, charts, inputs, sizing
from boiling.dashboard.studies.reboiler.exports import EXPORTS
from boiling.dashboard.studies.reboiler.first_screen import answer_to
from boiling.dashboard.studies.reboiler.study import STUDY
from boiling.dashboard.ui import elements
from boiling.dashboard.ui.sizing import offer


def size_it(page: Page) -> None:
    page.inputs(inputs.SIZE_FOR, inputs.TARGET_VAPOUR, inputs.TARGET_DUTY)
    try:
        offer(sizing.ways(page.case), page.case)
    except BoilingError as error:
        elements.refusal(error, page.case.units)


def draw(page: Page) -> None:
    case = page.case
    page.live(answer_to)
    page.menu("Size it", lambda: size_it(page))
    page.tabs(
        {
            "Resistances": lambda: page.charts(charts.resistances_chart(case)),
            "Other boiling equations": lambda: page.tables(answer.methods_table(case)),
        }
    )


run_page(STUDY, draw, EXPORTS, screen=answer_to)
