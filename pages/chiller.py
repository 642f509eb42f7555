"""A chiller's flooded evaporator: rated, at part load, matched to readings, swept and sized."""

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.core import BoilingError
from boiling.dashboard.case.model import R134A
from boiling.dashboard.studies.chiller import charts, inputs, matching, sizing, views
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
        freed = matching.freed(case)
        values = {freed.name: matching.matched(case)[freed], inputs.VIEW.name: "rating"}
        st.button("Keep this value", on_click=state.change, args=(STUDY,), kwargs=values)


def profiles(page: Page) -> None:
    case = answered(page.case)
    page.charts(charts.temperature_chart(case, page.scenarios), charts.profile_chart(case, "q"))
    page.charts(*(charts.profile_chart(case, name) for name in ("h", "quality", "boiling_point")))


def draw(page: Page) -> None:
    case = page.case
    with (questions := st.container(horizontal=True, key="questions", vertical_alignment="center")):
        widgets.buttons(inputs.VIEW, case)
        page.inputs(*inputs.view_controls(case))
    page.live(views.screen)
    with questions:
        next_step(page)
    page.menu("Size it", lambda: size_it(page))
    page.tabs({"Profiles": lambda: profiles(page)})


run_page(STUDY, draw, EXPORTS)
