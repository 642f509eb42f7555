"""Pastuszko: tunnel-pore surfaces."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.studies.pastuszko import answer, paper, study, tables
from boiling.dashboard.studies.pastuszko.charts import (
    all_windows,
    liquids_chart,
    smooth_chart,
    window_map,
)
from boiling.dashboard.studies.pastuszko.exports import EXPORTS
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    charts = [smooth_chart(case, pins), window_map(case, pins)]
    return Screen(answer.cards(case), answer.verdict(case), charts, paper.drawing(case))


def draw(page: Page) -> None:
    case = page.case
    page.live(screen)

    def windows() -> None:
        page.charts(all_windows(case))
        page.tables(tables.windows_table(), tables.smooth_fits_table())

    page.tabs(
        {
            "Tested sizes": lambda: page.tables(tables.ranked_table(case)),
            "Windows and gains": windows,
            "Each liquid": lambda: page.charts(liquids_chart(case)),
            "The paper's properties": lambda: page.tables(tables.table_1()),
        },
        findings=paper.FINDINGS,
        key=paper.KEY,
    )


run_page(study.STUDY, draw, EXPORTS, screen=screen)
