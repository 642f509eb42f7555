"""Home: what the tool is for, one live chart, and which page answers which question."""

from collections.abc import Sequence

import streamlit as st

from boiling.dashboard.ui.shell import LINE_KEY, RANGE_KEY, open_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import built_in, curves_chart
from boiling.dashboard.results.recommendation import advice
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.home import STUDY, cards
from boiling.dashboard.ui.guide import guide
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    return Screen(
        cards(case),
        verdict_on_all(case.calls),
        [curves_chart(case.units, case.calls, points=built_in(case))],
        advice(case.sat),
    )


with open_page(STUDY) as page:
    answer, tiles = st.columns([5, 3], gap="medium")
    with tiles:
        guide()
    with answer:
        page.live(screen)
        page.note(LINE_KEY + RANGE_KEY)
