"""Huang: structured fin tubes."""

from collections.abc import Callable, Sequence

from boiling.dashboard.ui.shell import Page, run_page

from boiling.correlations.papers.huang import FIN_GAP, FIN_PITCH, METHODS
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.sweeps import map_chart
from boiling.dashboard.results.method_tables import limits_table
from boiling.dashboard.studies.huang import paper
from boiling.dashboard.studies.huang.answer import cards, tubes_table, verdict
from boiling.dashboard.studies.huang.charts import crossing_map, enhancement_chart, huang_chart
from boiling.dashboard.studies.huang.study import STUDY
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    charts = [huang_chart(case, pins), *crossing_map(case, pins)]
    return Screen(cards(case), verdict(case), charts, paper.drawing(case))


def draw(page: Page) -> None:
    case = page.case
    page.live(screen)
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


run_page(STUDY, draw, screen=screen)
