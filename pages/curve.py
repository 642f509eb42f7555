"""The whole boiling curve."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import open_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.studies.curve import answer, details, study
from boiling.dashboard.studies.curve.charts import (
    boiling_curve_chart,
    peak_chart,
    peak_maps,
    regime_map,
)
from boiling.dashboard.studies.curve.drawing import drawing
from boiling.dashboard.studies.curve.equations import equations
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    charts = [boiling_curve_chart(case, pins), *peak_maps(case)]
    cards = answer.cards(case)
    verdict = answer.verdict(case)
    return Screen(cards, verdict, charts, drawing(case), answer.sentence(case))


with open_page(study.STUDY) as page:
    case = page.case
    report = page.report
    report.results = details.landmarks_table
    report.details = [details.totals_table, details.curve_table]
    report.equations = equations
    report.snippet = details.curve_snippet
    report.methods = lambda case: [study.curve_of(case).branches.method]
    page.live(screen)

    def regimes() -> None:
        page.charts(regime_map(case))
        page.note(
            "Worked out at 22 pressures and joined by straight lines. Transition ends at the "
            "minimum, which is capped at the limit of superheat."
        )

    page.tabs({"Peak equations": lambda: page.charts(peak_chart(case)), "Regime map": regimes})
