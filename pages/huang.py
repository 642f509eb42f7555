"""Huang: structured fin tubes."""

from collections.abc import Sequence

from boiling.correlations.huang import FIN_GAP, FIN_PITCH
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.sweeps import map_chart
from boiling.dashboard.results.cards import accuracy_card, method_card, regime_card
from boiling.dashboard.results.method_tables import limits_table
from boiling.dashboard.studies.huang import paper
from boiling.dashboard.studies.huang.charts import crossing_map, enhancement_chart, huang_chart
from boiling.dashboard.studies.huang.study import STUDY, enhancement_card, tubes_table
from boiling.dashboard.ui.live import Screen
from boiling.dashboard.ui.shell import LINE_KEY, open_page


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    one, two, _ = case.calls
    groups = [method_card(one)._replace(trust=""), method_card(two)._replace(trust="")]
    cards = [*groups, enhancement_card(case), regime_card(one), accuracy_card(one)]
    return Screen(cards, [huang_chart(case, pins), *crossing_map(case, pins)])


with open_page(STUDY) as page:
    case = page.case
    one, two, _ = case.calls
    page.live(screen)
    page.note(
        f"{LINE_KEY}Dotted: the claimed ±25 %. Above the crossing, Group One is the higher. The "
        "fins are examples: use your own."
    )

    def fin_maps() -> None:
        maps = [map_chart(case.units, call, FIN_PITCH, FIN_GAP) for call in (one, two)]
        for chart, call in zip(maps, (one, two), strict=True):
            chart.title = f"{call.title}: {chart.title}"
        page.charts(*maps)

    page.tabs(
        {
            "Enhancement": lambda: page.charts(enhancement_chart(case)),
            "Fin pitch and gap": fin_maps,
            "Tubes and fluids": lambda: page.tables(tubes_table(), limits_table([one.method])),
        },
        paper=(paper.drawing, paper.FINDINGS),
    )
