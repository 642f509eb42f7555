"""Shah: a tube in cross flow."""

from boiling.correlations.shah import MASS_FLUX, QUALITY
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.studies.shah.charts import regime_map, shah_chart
from boiling.dashboard.studies.shah.study import STUDY, cards, notices
from boiling.dashboard.ui.shell import LINE_KEY, open_page

with open_page(STUDY) as page:
    case = page.case
    (call,) = case.calls
    page.answer(cards(case))
    page.charts(shah_chart(case, page.scenarios), titled=False)
    page.note(f"{LINE_KEY}Dotted: Shah's mean deviation. The jumps belong to the published method.")
    page.notices(notices(case))
    page.tabs(
        {
            "Regime map": lambda: page.charts(regime_map(case)),
            "Quality and mass flux": lambda: page.charts(
                lines_chart(case.units, call, QUALITY), lines_chart(case.units, call, MASS_FLUX)
            ),
        }
    )
