"""Measured data: rank the methods, and calibrate one."""

from collections.abc import Callable

import streamlit as st

from boiling.dashboard.studies.data import answer
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.charts import parity_chart, points_chart, residual_chart
from boiling.dashboard.studies.data.own_data import chosen_curve, own_dataset
from boiling.dashboard.studies.data.study import CURVE, SOURCE, STUDY, built_in, is_built_in
from boiling.dashboard.ui import state
from boiling.dashboard.ui.shell import LINE_KEY, Page, open_page
from boiling.evidence.calibration import Calibration
from boiling.evidence.ranking import built_in_credit


def calibration_panel(page: Page, calibration: Calibration) -> None:
    page.tables(answer.calibration_table(calibration))
    with st.container(horizontal=True):
        for key, label in (("compare", "Use on Compare"), ("shah", "Use on Shah's page")):
            if st.button(label, type="primary", on_click=state.acted):
                state.carry(STUDY, key, answer.carried_values(calibration))


def errors_panel(page: Page, analysis: Analysis) -> None:
    scores = {score.method.title: score for score in analysis.scores if score.points}
    title = st.selectbox("Method", scores, on_change=state.acted, help="Listed best first.")
    if title:
        score = scores[title]
        page.charts(parity_chart(analysis, score))
        page.charts(*(residual_chart(analysis, score, against) for against in ("q", "p")))


def show(page: Page, analysis: Analysis) -> None:
    page.answer(answer.cards(analysis))
    page.charts(points_chart(analysis), titled=False)
    page.note(LINE_KEY + answer.chart_note(page.case))
    page.notices(answer.notices(analysis))
    if isinstance(analysis.calibration, Calibration):
        calibration_panel(page, analysis.calibration)
    panels: dict[str, Callable[[], object]] = {
        "Ranking": lambda: page.tables_with_download(answer.ranking_table(analysis)),
        "Parity and residuals": lambda: errors_panel(page, analysis),
        "Points": lambda: page.tables(answer.points_table(analysis)),
    }
    if is_built_in(page.case):
        panels["Credit and cautions"] = lambda: st.markdown(built_in_credit())
    page.tabs(panels, common=False)


with open_page(STUDY, exports=False) as page:
    case = page.case
    if is_built_in(case):
        show(page, Analysis(case, built_in(case[SOURCE]), case[CURVE]))
    elif dataset := own_dataset(case):
        show(page, Analysis(case, dataset, chosen_curve(dataset)))
