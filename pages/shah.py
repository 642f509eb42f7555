"""Shah: a tube in cross flow."""

from boiling.dashboard.ui.shell import Page, run_page

from boiling.correlations.papers.shah.method_2007 import MASS_FLUX, QUALITY
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.studies.shah import paper
from boiling.dashboard.studies.shah.first_screen import answer_to
from boiling.dashboard.studies.shah.study import STUDY


def draw(page: Page) -> None:
    case = page.case
    call = case.calls[0]
    page.live(answer_to)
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


run_page(STUDY, draw, screen=answer_to)
