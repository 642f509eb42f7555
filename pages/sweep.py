"""Any input of any method against any result."""

from functools import partial

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.studies.huang import paper as huang
from boiling.dashboard.studies.sweep import inputs, study
from boiling.dashboard.studies.sweep.exports import EXPORTS
from boiling.dashboard.studies.sweep.first_screen import answer_to

screen = partial(answer_to, fins=huang.drawing)


def draw(page: Page) -> None:
    case = page.case
    with st.container(horizontal=True, vertical_alignment="bottom", key="study"):
        page.inputs(*inputs.controls(case))
    page.live(screen)
    page.tabs({})


run_page(study.STUDY, draw, EXPORTS, screen=screen)
