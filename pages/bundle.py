"""A bundle rated row by row."""

from collections.abc import Sequence

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.studies.bundle import answer
from boiling.dashboard.studies.bundle.charts import profile_chart, section_chart
from boiling.dashboard.studies.bundle.exports import EXPORTS
from boiling.dashboard.studies.bundle.inputs import HEATING
from boiling.dashboard.studies.bundle.study import STUDY
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    charts = [section_chart(case), profile_chart(case, "h")]
    return Screen(answer.cards(case), answer.verdict(case), charts)


def draw(page: Page) -> None:
    case = page.case
    page.live(screen)
    if case[HEATING] != "flux":
        with page.toolbar:
            st.page_link("pages/reboiler.py", label="A kettle? Use Reboiler")
    names = ("q", "superheat", "quality")
    page.tabs({"Profiles": lambda: page.charts(*(profile_chart(case, name) for name in names))})


run_page(STUDY, draw, EXPORTS, screen=screen)
