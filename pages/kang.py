"""Kang: inclined tubes."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import LINE_KEY, open_page

from boiling.correlations.kang import INCLINATION
from boiling.correlations.parameters import RA
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.results.cards import answer_cards
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.kang import paper
from boiling.dashboard.studies.kang.charts import inclination_map, slenderness_chart, tilt_card
from boiling.dashboard.studies.kang.study import STUDY, coverage_table
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    h, *others = answer_cards(case.calls[0])
    curves = curves_chart(case.units, case.calls, pins, first_stands_out=True)
    verdict = verdict_on_all(case.calls[:1], beside=case.calls[1:])
    return Screen([h, tilt_card(case), *others], verdict, [curves, inclination_map(case, pins)])


with open_page(STUDY) as page:
    case = page.case
    kang = case.calls[0]
    page.live(screen)
    page.note(f"{LINE_KEY}Dotted: the claimed ±22 %. Thin: those he compares (Cooper's Rp = Ra).")
    page.tabs(
        {
            "Angle": lambda: page.charts(lines_chart(case.units, kang, INCLINATION)),
            "Roughness and L/D": lambda: page.charts(
                lines_chart(case.units, kang, RA), slenderness_chart(case)
            ),
            "Data covered": lambda: page.tables(coverage_table()),
        },
        findings=paper.FINDINGS,
    )
