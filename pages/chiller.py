"""A chiller's flooded evaporator: rated, at part load, checked for fouling, swept and sized."""

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.core import BoilingError
from boiling.dashboard.case.model import R134A
from boiling.dashboard.studies.chiller import (
    charts,
    fouling,
    inputs,
    matching,
    readings,
    sizing,
    views,
)
from boiling.dashboard.studies.chiller.exports import EXPORTS
from boiling.dashboard.studies.chiller.study import STUDY
from boiling.dashboard.studies.chiller.views import answered
from boiling.dashboard.ui import elements, state, widgets
from boiling.dashboard.ui.sizing import offer

_USUAL_BOILING = (223.15, 313.15)  # K


def size_it(page: Page) -> None:
    case = page.case
    page.inputs(inputs.SIZE_FOR, inputs.TARGET_DUTY, inputs.TARGET_LEAVING)
    try:
        elements.text(sizing.need(case), case.units, "caption")
    except BoilingError as error:
        elements.refusal(error, case.units)
        return
    offer(sizing.ways(case), case)


def next_step(page: Page) -> None:
    """Beside the questions. A state brought from another page may be that of boiling water."""
    case = page.case
    T = page.case.value("T")
    if T is not None and not _USUAL_BOILING[0] < T < _USUAL_BOILING[1]:
        st.button("Use R134a", on_click=state.change, args=(STUDY,), kwargs=R134A, type="primary")
    elif case[inputs.VIEW] == "load":
        page.note("Full load is the Rating. Size it sets its duty and leaving temperature.")
    elif case[inputs.VIEW] == "match" and page.answered:
        values = matching.for_the_rating(case)
        st.button("Keep this value", on_click=state.change, args=(STUDY,), kwargs=values)
    elif case[inputs.VIEW] == "fouled" and page.answered:
        values = fouling.for_the_rating(case)
        st.button("Use in the rating", on_click=state.change, args=(STUDY,), kwargs=values)


def profiles(page: Page) -> None:
    case = answered(page.case)
    page.charts(charts.temperature_chart(case, page.scenarios), charts.profile_chart(case, "q"))
    page.charts(*(charts.profile_chart(case, name) for name in ("h", "quality", "boiling_point")))


def draw(page: Page) -> None:
    case = page.case
    with (questions := st.container(horizontal=True, key="questions", vertical_alignment="center")):
        widgets.buttons(inputs.questions(case), case)
        page.inputs(*inputs.view_controls(case))
    if case[inputs.VIEW] == "fouled" and (step := fouling.first_step(case)):
        elements.text(step, case.units)
        st.button("Show an example", on_click=state.load, args=(STUDY, readings.EXAMPLE))
        return
    page.live(views.screen)
    with questions:
        next_step(page)
    if case[inputs.VIEW] != "fouled":
        page.menu("Size it", lambda: size_it(page))
    page.tabs({"Profiles": lambda: profiles(page)})


run_page(STUDY, draw, EXPORTS, screen=views.screen)
