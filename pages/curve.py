"""The whole boiling curve."""

from boiling.dashboard.charts.whole_curve import boiling_curve_chart, peak_chart, regime_map
from boiling.dashboard.exports.snippets import curve_snippet
from boiling.dashboard.studies import curve
from boiling.dashboard.studies.curve_equations import equations
from boiling.dashboard.ui import elements
from boiling.dashboard.ui.shell import open_page

with open_page(curve.STUDY) as page:
    case, report = page.case, page.report
    report.results, report.details = curve.landmarks_table, [curve.curve_table]
    report.equations, report.snippet = equations, curve_snippet
    report.methods = lambda case: [curve.curve_of(case).branches.method]
    page.answer(curve.cards(case))
    elements.text(curve.sentence(case), style="question")
    page.charts(boiling_curve_chart(case), titled=False)
    page.notices(curve.notices(case))

    def regimes() -> None:
        page.charts(regime_map(case))
        page.note(
            "Worked out at 22 pressures and joined by straight lines. Transition ends at the "
            "minimum, which is capped at the limit of superheat."
        )

    page.tabs({"Peak and pressure": lambda: page.charts(peak_chart(case)), "Regime map": regimes})
