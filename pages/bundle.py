"""A bundle rated row by row."""

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.studies.bundle.charts import profile_chart
from boiling.dashboard.studies.bundle.exports import EXPORTS
from boiling.dashboard.studies.bundle.first_screen import answer_to
from boiling.dashboard.studies.bundle.inputs import HEATING
from boiling.dashboard.studies.bundle.study import STUDY


def draw(page: Page) -> None:
    case = page.case
    page.live(answer_to)
    if case[HEATING] != "flux":
        with page.toolbar:
            st.page_link("pages/reboiler.py", label="A kettle? Use Reboiler")
    names = ("q", "superheat", "quality")
    page.tabs({"Profiles": lambda: page.charts(*(profile_chart(case, name) for name in names))})


run_page(STUDY, draw, EXPORTS, screen=answer_to)
