"""Any input of any method against any result."""

from collections.abc import Sequence

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.drawing import Drawing
from boiling.dashboard.charts.wall_drawing import wall_of
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.huang import paper as huang
from boiling.dashboard.studies.sweep import answer, inputs, shortlist, study
from boiling.dashboard.studies.sweep.charts import study_chart
from boiling.dashboard.studies.sweep.exports import EXPORTS


def drawing(case: Case) -> Drawing | None:
    call = case.calls[0]
    if case[inputs.STUDY_KIND] == "fluids":
        return None
    if call.method.family == "enhanced":
        return huang.drawing(case)
    return wall_of(case.units, call) if call.method.family == "plain" else None


def screen(case: Case, pins: Sequence[Scenario]) -> Answer:
    chart, solved = study_chart(case)
    is_shortlist = case[inputs.STUDY_KIND] == "fluids"
    verdict = shortlist.verdict(case) if is_shortlist else verdict_on_all(case.calls)
    return Answer(answer.cards(case), verdict, [chart], drawing(case), solved)


def draw(page: Page) -> None:
    case = page.case
    with st.container(horizontal=True, vertical_alignment="bottom", key="study"):
        page.inputs(*inputs.controls(case))
    page.live(screen)
    page.tabs({})


run_page(study.STUDY, draw, EXPORTS, screen=screen)
