"""Shah: a tube in cross flow."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import LINE_KEY, open_page

from boiling.correlations.shah import MASS_FLUX, QUALITY
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.studies.shah import paper
from boiling.dashboard.studies.shah.charts import regime_map, shah_chart
from boiling.dashboard.studies.shah.study import STUDY, cards, verdict
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    return Screen(cards(case), verdict(case), [shah_chart(case, pins), regime_map(case)])


with open_page(STUDY) as page:
    case = page.case
    call = case.calls[0]
    page.live(screen)
    page.note(
        f"{LINE_KEY}Dotted: Shah's mean deviation. The jumps belong to the published method. "
        "The 2017 rule never falls below pool boiling."
    )
    page.tabs(
        {
            "Quality and mass flux": lambda: page.charts(
                lines_chart(case.units, call, QUALITY), lines_chart(case.units, call, MASS_FLUX)
            )
        },
        findings=paper.FINDINGS,
    )
