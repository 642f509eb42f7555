"""Home's tiles: a picture and a question for each page."""

import base64
from functools import cache

import streamlit as st

from boiling.dashboard.ui.components import browser_file
from boiling.dashboard.ui.elements import Html
from boiling.dashboard.ui.navigation import page_of

QUESTIONS = {
    "huang": "Do fins boil better?",
    "shah": "Does flow matter?",
    "pastuszko": "Which pore size?",
    "kang": "Does tilting help?",
    "krasowski": "How do bundles boil?",
    "compare": "Do methods agree?",
    "curve": "When is burnout?",
    "sweep": "Which input matters?",
    "data": "What fits my data?",
    "bundle": "Which rows boil best?",
    "chiller": "How big a chiller?",
    "reboiler": "How big a reboiler?",
}


def _picture_rule(place: int, key: str) -> str:
    data = base64.b64encode(browser_file(f"tiles/{key}.svg").encode()).decode()
    picture = f"url(data:image/svg+xml;base64,{data})"
    return f".st-key-guide > :nth-child({place}) {{ --picture: {picture}; }}"


@cache
def _style() -> str:
    rules = (_picture_rule(place, key) for place, key in enumerate(QUESTIONS, start=1))
    return browser_file("guide.css") + "".join(rules)


def guide() -> None:
    """The pictures are backgrounds, so that each tile is one ordinary page link."""
    st.html(Html(f"<style>{_style()}</style>"))
    with st.container(key="guide"):
        for key, question in QUESTIONS.items():
            st.page_link(page_of(key), label=question, width="stretch")
