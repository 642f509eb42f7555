"""Home: what the tool is for, one live chart, and which page answers which question."""

import streamlit as st

from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.results.cards import method_card, regime_card
from boiling.dashboard.studies.home import STUDY
from boiling.dashboard.ui.navigation import QUESTIONS
from boiling.dashboard.ui.shell import LINE_KEY, open_page

with open_page(STUDY, exports=False) as page:
    case = page.case
    working = [call for call in case.calls if call.works]
    # Where the methods differ on the regime, the card gives the warning.
    regimes = sorted(map(regime_card, working), key=lambda card: not card.warning)
    page.answer([*map(method_card, case.calls), *regimes[:1]])
    chart, guide = st.columns([3, 2], gap="medium")
    with chart:
        page.charts(curves_chart(case.units, case.calls, height=440), titled=False)
        page.note(
            f"Three well-known correlations for one plain surface. {LINE_KEY}Without a measured "
            "point, any of them can be tens of percent out."
        )
        page.notices()
    with guide, st.container(key="guide"):
        for key, question in QUESTIONS.items():
            st.page_link(f"pages/{key}.py", label=f"**{key.capitalize()}** {question}")
