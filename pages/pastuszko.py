"""Pastuszko: tunnel-pore surfaces."""

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.studies.pastuszko import paper, study, tables
from boiling.dashboard.studies.pastuszko.charts import all_windows, liquids_chart
from boiling.dashboard.studies.pastuszko.exports import EXPORTS
from boiling.dashboard.studies.pastuszko.first_screen import answer_to


def draw(page: Page) -> None:
    case = page.case
    page.live(answer_to)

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


run_page(study.STUDY, draw, EXPORTS, screen=answer_to)
