"""Any input of any method against any result."""

from collections.abc import Sequence

import streamlit as st

from boiling.dashboard.ui.shell import open_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.drawing import Drawing
from boiling.dashboard.charts.wall_drawing import wall_of
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.huang import paper as huang
from boiling.dashboard.studies.sweep import study
from boiling.dashboard.studies.sweep.charts import study_chart
from boiling.dashboard.studies.sweep.study import sweep_snippet
from boiling.dashboard.ui.live import Screen


def drawing(case: Case) -> Drawing | None:
    call = case.calls[0]
    if call.method.family == "enhanced":
        return huang.drawing(case)
    return wall_of(case.units, call) if call.method.family == "plain" else None


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    chart, solved = study_chart(case)
    return Screen(study.cards(case), verdict_on_all(case.calls), [chart], drawing(case), solved)


with open_page(study.STUDY) as page:
    case = page.case
    view = page.case[study.STUDY_KIND]
    with st.container(horizontal=True, vertical_alignment="bottom", key="study"):
        page.inputs(*study.controls(case))
    page.live(screen)
    tables = {"tornado": study.sensitivity_table, "fluids": study.fluids_table}
    page.report.details = [tables.get(view, study.sweep_table)]
    page.report.snippet = sweep_snippet
    page.tabs({})
