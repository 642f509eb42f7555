"""Huang: structured fin tubes."""

from boiling.correlations.huang import FIN_GAP, FIN_PITCH
from boiling.dashboard.charts.sweeps import map_chart
from boiling.dashboard.results.cards import accuracy_card, method_card, regime_card
from boiling.dashboard.results.method_tables import limits_table
from boiling.dashboard.studies.huang.charts import enhancement_chart, huang_chart
from boiling.dashboard.studies.huang.study import STUDY, enhancement_card, tubes_table
from boiling.dashboard.ui.shell import LINE_KEY, open_page

with open_page(STUDY) as page:
    case = page.case
    one, two, _ = case.calls
    groups = [method_card(one), method_card(two), enhancement_card(case)]
    page.answer([*groups, regime_card(one), accuracy_card(one)])
    page.charts(huang_chart(case, page.scenarios), titled=False)
    page.note(f"{LINE_KEY}Dotted: the claimed ±25 %. The fins are examples: use your own.")
    page.notices()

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
        }
    )
