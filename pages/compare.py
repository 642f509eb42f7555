"""Any methods side by side."""

import streamlit as st

from boiling.core import BoilingError
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.results.cards import method_card
from boiling.dashboard.results.method_tables import operating_table
from boiling.dashboard.studies.compare import study
from boiling.dashboard.ui.shell import LINE_KEY, open_page

with open_page(study.STUDY) as page:
    case, baseline = page.case, study.baseline_of(page.case)
    if not case.calls:
        raise BoilingError("No method is chosen. Pick one or more in the sidebar.")
    page.report.results = lambda case: operating_table(case.calls, study.baseline_of(case))
    page.answer([method_card(call) for call in case.calls if call.remark != "pure"][:5])
    with st.container(horizontal=True, key="controls"):
        page.inputs(study.VIEW, study.BASELINE)
    chart = curves_chart(
        case.units,
        case.calls,
        page.scenarios,
        view=case[study.VIEW],
        baseline=baseline,
        grouped=True,
        height=350,
    )
    page.charts(chart, titled=False)
    page.note(
        f"{LINE_KEY}Plain surfaces (circles), enhanced tubes (diamonds) and bundles (squares) are "
        "different hardware: the gap between them is not scatter. Bands are stated accuracies."
    )
    page.notices(study.notices(case))

    def guidance() -> None:
        from boiling.dashboard.studies.compare.guidance import guidance_table

        page.tables(guidance_table(case))

    page.tabs(
        {
            "Which method?": guidance,
            "Rohsenow's constants": lambda: page.tables(study.surface_pairs_table()),
        }
    )
