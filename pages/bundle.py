"""A bundle rated row by row."""

import streamlit as st

from boiling.correlations import METHODS
from boiling.dashboard.charts.bundle import profile_chart, section_chart
from boiling.dashboard.exports.snippets import bundle_snippet
from boiling.dashboard.studies import bundle
from boiling.dashboard.ui.shell import open_page

with open_page(bundle.STUDY) as page:
    case, report = page.case, page.report
    report.results, report.details = (
        bundle.whole_table,
        [bundle.comparison_table, bundle.rows_table],
    )
    report.equations, report.snippet = bundle.equations, bundle_snippet
    report.methods = lambda case: [METHODS[key] for key in ("shah", "palen", "krasowski")]
    page.answer(bundle.cards(case))
    page.charts(section_chart(case), titled=False)
    with st.container(horizontal=True, key="controls"):
        page.inputs("colour")
    page.note(bundle.LIMITS)
    page.notices(bundle.notices(case))
    report.notices.append(bundle.LIMITS)

    def profiles() -> None:
        for pair in (("h", "quality"), ("q", "superheat")):
            page.charts(*(profile_chart(case, name) for name in pair))

    page.tabs({"Profiles": profiles})
