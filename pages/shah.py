"""Shah: a tube in cross flow."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import Page, run_page

from boiling.correlations.papers.shah.method_2007 import MASS_FLUX, QUALITY
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.studies.shah import paper
from boiling.dashboard.studies.shah.answer import cards, verdict
from boiling.dashboard.studies.shah.charts import regime_map, shah_chart
from boiling.dashboard.studies.shah.study import STUDY
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    charts = [shah_chart(case, pins), regime_map(case, pins)]
    return Screen(cards(case), verdict(case), charts, paper.drawing(case))


def draw(page: Page) -> None:
    case = page.case
    call = case.calls[0]
    page.live(screen)
    page.tabs(
        {
            "2007 and 2017": lambda: page.charts(curves_chart(case.units, case.calls)),
            "Quality and mass flux": lambda: page.charts(
                lines_chart(case.units, call, QUALITY), lines_chart(case.units, call, MASS_FLUX)
            ),
        },
        findings=paper.FINDINGS,
        key=paper.KEY,
    )


run_page(STUDY, draw, screen=screen)
