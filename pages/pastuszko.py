"""Pastuszko: tunnel-pore surfaces."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import open_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.report import equations_of_calls
from boiling.dashboard.studies.pastuszko import paper, study
from boiling.dashboard.studies.pastuszko.charts import (
    all_windows,
    liquids_chart,
    smooth_chart,
    window_map,
)
from boiling.dashboard.studies.pastuszko.study import pastuszko_snippet
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    charts = [window_map(case, pins), liquids_chart(case)]
    return Screen(study.cards(case), study.verdict(case), charts, paper.drawing(case))


with open_page(study.STUDY) as page:
    case = page.case
    report = page.report
    report.details = [report.results, *report.details]
    report.results = study.design_table
    report.snippet = pastuszko_snippet
    report.equations = lambda case: {
        "Geometry parameter": study.equations(case),
        **equations_of_calls(case),
    }
    page.live(screen)

    def windows() -> None:
        page.charts(all_windows(case))
        page.tables(study.windows_table(), study.smooth_fits_table())

    page.tabs(
        {
            "Tested sizes": lambda: page.tables(study.ranked_table(case)),
            "Windows and gains": windows,
            "Smooth surface": lambda: page.charts(smooth_chart(case, page.scenarios)),
            "The paper's properties": lambda: page.tables(study.table_1()),
        },
        findings=paper.FINDINGS,
    )
