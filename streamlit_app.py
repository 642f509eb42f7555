"""Home: what the tool is for, one live chart, and which page answers which question."""

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.studies.home import STUDY, answer_to
from boiling.dashboard.ui.guide import guide


def draw(page: Page) -> None:
    with page.toolbar:
        page.note("Published correlations, for design and teaching")
    with st.container(key="beside-guide"):
        try:
            page.live(answer_to)
        finally:  # the other pages are still there after a refusal
            guide()


run_page(STUDY, draw, screen=answer_to)
