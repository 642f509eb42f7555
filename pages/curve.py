"""The whole boiling curve."""

from boiling.dashboard.studies.curve import study
from boiling.dashboard.studies.curve.charts import boiling_curve_chart, peak_chart, regime_map
from boiling.dashboard.studies.curve.equations import equations
from boiling.dashboard.studies.curve.study import curve_snippet
from boiling.dashboard.ui import elements
from boiling.dashboard.ui.shell import open_page

with open_page(study.STUDY) as page:
    case, report = page.case, page.report
    report.results, report.details = study.landmarks_table, [study.curve_table]
    report.equations, report.snippet = equations, curve_snippet
    report.methods = lambda case: [study.curve_of(case).branches.method]
    page.answer(study.cards(case))
    elements.text(study.sentence(case), style="question")
    page.charts(boiling_curve_chart(case), titled=False)
    page.notices(study.notices(case))

    def regimes() -> None:
        page.charts(regime_map(case))
        page.note(
            "Worked out at 22 pressures and joined by straight lines. Transition ends at the "
            "minimum, which is capped at the limit of superheat."
        )

    page.tabs({"Peak and pressure": lambda: page.charts(peak_chart(case)), "Regime map": regimes})
