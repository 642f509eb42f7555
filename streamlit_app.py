"""Home: what the tool is for, one live chart, and which page answers which question."""

from collections.abc import Sequence

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import built_in, curves_chart
from boiling.dashboard.charts.wall_drawing import wall_of
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.recommendation import advice
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.home import STUDY, cards
from boiling.dashboard.ui.guide import guide


def screen(case: Case, pins: Sequence[Scenario]) -> Answer:
    chart = curves_chart(case.units, case.calls, points=built_in(case))
    drawing = wall_of(case.units, case.calls[0])
    return Answer(cards(case), verdict_on_all(case.calls), [chart], drawing, advice(case.sat))


def draw(page: Page) -> None:
    with page.toolbar:
        page.note("Published correlations, for design and teaching")
    with st.container(key="beside-guide"):
        try:
            page.live(screen)
        finally:  # the other pages are still there after a refusal
            guide()


run_page(STUDY, draw, screen=screen)
