"""Kang: inclined tubes."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import Page, run_page

from boiling.correlations.parameters import RA
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.kang import paper
from boiling.dashboard.studies.kang.answer import cards
from boiling.dashboard.studies.kang.charts import (
    curves_with_tilt,
    inclination_map,
    slenderness_chart,
    tilt_chart,
)
from boiling.dashboard.studies.kang.study import SCATTER, STUDY, coverage_table
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    charts = [curves_with_tilt(case, pins), inclination_map(case, pins)]
    verdict = verdict_on_all(case.calls[:1], beside=case.calls[1:]).plus([SCATTER])
    return Screen(cards(case), verdict, charts, paper.drawing(case))


def draw(page: Page) -> None:
    case = page.case
    kang = case.calls[0]
    page.live(screen)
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


run_page(STUDY, draw, screen=screen)
