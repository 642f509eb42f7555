"""A bundle rated row by row."""

from collections.abc import Sequence

import streamlit as st

from boiling.correlations import METHODS
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.studies.bundle import study
from boiling.dashboard.studies.bundle.charts import profile_chart, section_chart
from boiling.dashboard.studies.bundle.study import bundle_snippet
from boiling.dashboard.ui.live import Screen
from boiling.dashboard.ui.shell import open_page


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    return Screen(study.cards(case), [section_chart(case)], notices=[*study.notices(case)])


with open_page(study.STUDY) as page:
    case, report = page.case, page.report
    report.results, report.details = (study.whole_table, [study.comparison_table, study.rows_table])
    report.equations, report.snippet = study.equations, bundle_snippet
    report.methods = lambda case: [METHODS[key] for key in ("shah", "palen", "krasowski")]
    page.live(screen)
    with st.container(horizontal=True, key="controls"):
        page.inputs(study.COLOUR)
    page.note(study.LIMITS)
    report.notices.append(study.LIMITS)

    def profiles() -> None:
        for pair in (("h", "quality"), ("q", "superheat")):
            page.charts(*(profile_chart(case, name) for name in pair))

    page.tabs({"Profiles": profiles})
