"""Huang: structured fin tubes."""

from collections.abc import Callable

from boiling.dashboard.ui.shell import Page, run_page

from boiling.correlations.papers.huang import FIN_GAP, FIN_PITCH, METHODS
from boiling.dashboard.charts.sweeps import map_chart
from boiling.dashboard.results.method_tables import limits_table
from boiling.dashboard.studies.huang import paper
from boiling.dashboard.studies.huang.answer import tubes_table
from boiling.dashboard.studies.huang.charts import enhancement_chart
from boiling.dashboard.studies.huang.first_screen import answer_to
from boiling.dashboard.studies.huang.study import STUDY


def draw(page: Page) -> None:
    case = page.case
    page.live(answer_to)
    own: dict[str, Callable[[], object]] = {
        "Enhancement": lambda: page.charts(enhancement_chart(case))
    }

    def fin_maps() -> None:
        maps = [map_chart(case.units, call, FIN_PITCH, FIN_GAP) for call in case.calls[:2]]
        for chart, call in zip(maps, case.calls, strict=False):
            chart.title = f"{call.label}: {chart.title}"
        page.charts(*maps)

    if not case.calls[0].calibration:
        own["Fin pitch and gap"] = fin_maps
    own["Tubes and fluids"] = lambda: page.tables(tubes_table(), limits_table(METHODS[:1]))
    page.tabs(own, findings=paper.FINDINGS, key=paper.KEY)


run_page(STUDY, draw, screen=answer_to)
