"""Huang: structured fin tubes."""

from collections.abc import Callable, Sequence

from boiling.dashboard.ui.shell import LINE_KEY, open_page

from boiling.correlations.huang import FIN_GAP, FIN_PITCH, METHODS
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.sweeps import map_chart
from boiling.dashboard.results.cards import method_card
from boiling.dashboard.results.method_tables import limits_table
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.huang import paper
from boiling.dashboard.studies.huang.charts import crossing_map, enhancement_chart, huang_chart
from boiling.dashboard.studies.huang.study import STUDY, enhancement_card, tubes_table
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    cards = [*map(method_card, case.calls[:-1]), enhancement_card(case)]
    charts = [huang_chart(case, pins), *crossing_map(case, pins)]
    return Screen(cards, verdict_on_all(case.calls), charts)


with open_page(STUDY) as page:
    case = page.case
    page.live(screen)
    own: dict[str, Callable[[], object]] = {
        "Enhancement": lambda: page.charts(enhancement_chart(case))
    }

    def fin_maps() -> None:
        maps = [map_chart(case.units, call, FIN_PITCH, FIN_GAP) for call in case.calls[:2]]
        for chart, call in zip(maps, case.calls, strict=False):
            chart.title = f"{call.title}: {chart.title}"
        page.charts(*maps)

    if case.calls[0].calibration:
        page.note(LINE_KEY)
    else:
        page.note(
            f"{LINE_KEY}Dotted: the claimed ±25 %. Above the crossing, Group One is the higher. "
            "The fins are examples: use your own, or a named tube."
        )
        own["Fin pitch and gap"] = fin_maps
    own["Tubes and fluids"] = lambda: page.tables(tubes_table(), limits_table(METHODS[:1]))
    page.tabs(own, findings=paper.FINDINGS)
