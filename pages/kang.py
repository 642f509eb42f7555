"""Kang: inclined tubes."""

from boiling.correlations.kang import INCLINATION
from boiling.correlations.parameters import RA
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.results.cards import answer_cards
from boiling.dashboard.studies.kang.charts import inclination_map, slenderness_chart
from boiling.dashboard.studies.kang.study import STUDY, coverage_table
from boiling.dashboard.ui.shell import LINE_KEY, RANGE_KEY, open_page

with open_page(STUDY) as page:
    case = page.case
    kang = case.calls[0]
    page.answer(answer_cards(kang))
    page.charts(curves_chart(case.units, case.calls, page.scenarios), titled=False)
    page.note(f"{LINE_KEY}Dotted: Eq. 1's claimed ±22 %. {RANGE_KEY}Cooper has Rp = Ra here.")
    page.notices()
    page.tabs(
        {
            "Angle": lambda: page.charts(lines_chart(case.units, kang, INCLINATION)),
            "Angle map": lambda: page.charts(inclination_map(case)),
            "Roughness and L/D": lambda: page.charts(
                lines_chart(case.units, kang, RA), slenderness_chart(case)
            ),
            "Data covered": lambda: page.tables(coverage_table()),
        }
    )
