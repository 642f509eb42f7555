"""Home: what the tool is for, one live chart, and which page answers which question."""

import streamlit as st

from boiling.dashboard.charts.curves import built_in, curves_chart
from boiling.dashboard.studies.home import STUDY, cards, explanation
from boiling.dashboard.ui import elements
from boiling.dashboard.ui.navigation import QUESTIONS
from boiling.dashboard.ui.shell import LINE_KEY, RANGE_KEY, open_page

with open_page(STUDY, exports=False) as page:
    case = page.case
    page.answer(cards(case))
    chart, guide = st.columns([3, 2], gap="medium")
    with chart:
        elements.text(explanation(case), case.units, "question")
        drawn = curves_chart(case.units, case.calls, height=400, points=built_in(case))
        page.charts(drawn, titled=False)
        page.note(LINE_KEY + RANGE_KEY)
        page.notices()
    with guide, st.container(key="guide"):
        for key, question in QUESTIONS.items():
            st.page_link(f"pages/{key}.py", label=f"**{key.capitalize()}** {question}")
