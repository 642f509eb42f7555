"""Measured data: rank the methods, and calibrate one."""

from collections.abc import Callable
from functools import partial
from html import escape

import pandas as pd
import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.correlations.power_law import POWER_LAW
from boiling.dashboard.case.descriptions import state_in_words
from boiling.dashboard.case.model import Case
from boiling.dashboard.studies.data import answer, exports, handover, overruling, stated_law
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.charts import parity_chart, residual_chart
from boiling.dashboard.studies.data.dataset import built_in
from boiling.dashboard.studies.data.first_screen import answer_to
from boiling.dashboard.studies.data.inputs import (
    BRANCH_END,
    CURVE,
    HEATER_DIAMETER,
    NAME,
    SOURCE,
    is_built_in,
    is_stated_law,
)
from boiling.dashboard.studies.data.intake import note_opening, uploader
from boiling.dashboard.studies.data.own_data import OwnData, chosen_curve, list_left_out, own_data
from boiling.dashboard.studies.data.study import STUDY
from boiling.dashboard.ui import elements, state
from boiling.evidence.calibration import Calibration
from boiling.evidence.calibration_text import LONGEST_NAME
from boiling.evidence.ranking import built_in_credit

_TAKE_A_CALIBRATION = {
    "compare": "Compare",
    "curve": "Curve",
    "shah": "Shah's page",
    "bundle": "Bundle",
    "chiller": "Chiller",
    "reboiler": "Reboiler",
}


def name_box(case: Case) -> None:
    def rename() -> None:
        state.change(STUDY, **{NAME.name: st.session_state[NAME.name]})

    state.mirror(NAME.name, case[NAME])
    st.text_input(
        NAME.label, case[NAME], LONGEST_NAME, NAME.name, help=NAME.help, on_change=rename, width=290
    )


def use_buttons(carry: Callable[[str], None]) -> None:
    with st.container(horizontal=True):
        for key, name in _TAKE_A_CALIBRATION.items():
            if st.button(f"Use on {name}", type="primary", on_click=state.acted):
                carry(key)


def calibration_panel(page: Page, analysis: Analysis, calibration: Calibration) -> None:
    page.tables(answer.calibration_table(calibration))
    use_buttons(partial(handover.carry, analysis, calibration))


def offer_power_law(page: Page, analysis: Analysis) -> None:
    def take() -> None:
        state.chose()
        state.change(STUDY, method=POWER_LAW.key)

    # The row is always there, so that what follows keeps its place as the offer comes and goes.
    with st.container(horizontal=True, vertical_alignment="center"):
        if reason := answer.power_law_offer(analysis):
            st.button("Fit a power law", on_click=take)
            page.note(reason)


def show_stated_law(page: Page) -> None:
    case = page.case
    if not stated_law.is_given(case):
        page.note(
            "In the sidebar, give C and n, with the fluid, the pressure and the heat fluxes that "
            "they hold for."
        )
        return
    page.subject = escape(state_in_words(case).render(case.units))
    page.exports = stated_law.EXPORTS
    page.live(stated_law.screen)
    name_box(case)
    if page.answered:
        use_buttons(partial(handover.carry_stated, case, stated_law.calibration_of(case)))


def errors_panel(page: Page, analysis: Analysis) -> None:
    scores = {score.method.title: score for score in analysis.scores if score.points}
    title = st.selectbox("Method", scores, on_change=state.acted, help="Listed best first.")
    if title:
        score = scores[title]
        page.charts(parity_chart(analysis, score))
        page.charts(*(residual_chart(analysis, score, against) for against in ("q", "p")))


def show_answer(page: Page, analysis: Analysis, own: OwnData | None) -> None:
    if own:
        if own.working:
            page.note(own.working)
        elements.text(answer.heading(analysis), page.case.units, "caption")
        with st.spinner(f"Scoring {len(analysis.dataset.points):,} points…", show_time=True):
            analysis.scores  # noqa: B018 - worked out here, under the spinner
    else:
        page.subject = escape(answer.heading(analysis).render(page.case.units))

    page.exports = exports.exports_of(analysis)
    page.exported_case = exports.exported_case(analysis)
    if own:  # in sight, as it may be the way out of “No method fits”
        offer_power_law(page, analysis)
    page.live(partial(answer_to, analysis, [*own.cautions, *own.assumed] if own else []))
    if own:
        with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
            for each in (BRANCH_END, *([] if own.asked_diameter else [HEATER_DIAMETER])):
                with st.container(width=290):
                    page.inputs(each)
            overruling.boxes(own.file_key, analysis.curve_name)
            name_box(page.case)
    else:
        offer_power_law(page, analysis)
    if not page.answered:
        return
    if isinstance(analysis.calibration, Calibration):
        calibration_panel(page, analysis, analysis.calibration)
    if own and len(rows := pd.concat([own.left_out, answer.left_out(analysis)])):
        list_left_out(rows.sort_values("line"))


def show_tabs(page: Page, analysis: Analysis) -> None:
    panels: dict[str, Callable[[], object]] = {
        "Ranking": lambda: page.tables_with_download(exports.ranking_to_export(analysis)),
        "Parity and residuals": lambda: errors_panel(page, analysis),
        "Points": lambda: page.tables(answer.points_table(analysis)),
    }
    if is_built_in(page.case):
        panels["Credit and cautions"] = lambda: st.markdown(built_in_credit())
    page.tabs(panels, common=False)


def draw(page: Page) -> None:
    case = page.case
    note_opening(case)
    uploader(page.toolbar)
    with st.container(key="results"):
        top = st.container()
        details = st.container()
        with top:
            own = None
            analysis = None
            if is_stated_law(case):
                show_stated_law(page)
            elif is_built_in(case):
                analysis = Analysis(case, built_in(case[SOURCE]), case[CURVE])
            elif own := own_data(case, details):
                lines = overruling.overruled(own.file_key, own.dataset.curves)
                analysis = Analysis(case, own.dataset, chosen_curve(own.dataset), lines)
            if analysis:
                show_answer(page, analysis, own)
        if analysis:
            page.case = page.exported_case  # so that a table's download names the data's own state
            show_tabs(page, analysis)


run_page(STUDY, draw)
