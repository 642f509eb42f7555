"""Kang: inclined tubes."""

from boiling.charts.curves import curves_chart
from boiling.charts.papers import inclination_map, slenderness_chart
from boiling.charts.sweeps import lines_chart
from boiling.correlations.kang import INCLINATION
from boiling.correlations.parameters import RA
from boiling.studies.kang import STUDY, coverage_table
from boiling.studies.results import answer_cards
from boiling.ui.shell import LINE_KEY, open_page

with open_page(STUDY) as page:
    case = page.case
    kang = case.calls[0]
    page.answer(answer_cards(kang))
    page.charts(curves_chart(case.units, case.calls, page.scenarios), titled=False)
    page.note(f"{LINE_KEY}The band is Eq. 1's ±22 %. Cooper takes Rp = Ra here, as in the paper.")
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
