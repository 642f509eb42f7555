"""Kang: inclined tubes."""

from boiling.dashboard.ui.shell import Page, run_page

from boiling.correlations.parameters import RA
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.studies.kang import paper
from boiling.dashboard.studies.kang.charts import slenderness_chart, tilt_chart
from boiling.dashboard.studies.kang.first_screen import answer_to
from boiling.dashboard.studies.kang.study import STUDY, coverage_table


def draw(page: Page) -> None:
    case = page.case
    kang = case.calls[0]
    page.live(answer_to)
    page.tabs(
        {
            "Inclination angle": lambda: page.charts(tilt_chart(case, page.scenarios)),
            "Other correlations": lambda: page.charts(curves_chart(case.units, case.calls)),
            "Roughness and length": lambda: page.charts(
                lines_chart(case.units, kang, RA), slenderness_chart(case)
            ),
            "Data covered": lambda: page.tables(coverage_table()),
        },
        findings=paper.FINDINGS,
        key=paper.KEY,
    )


run_page(STUDY, draw, screen=answer_to)
