"""Home's tiles: a picture and a question for each page."""

import base64
from functools import cache

import streamlit as st

from boiling.dashboard.ui.components import browser_file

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


def _picture_rule(key: str) -> str:
    data = base64.b64encode(browser_file(f"tiles/{key}.svg").encode()).decode()
    return f".st-key-tile-{key} {{ --picture: url(data:image/svg+xml;base64,{data}); }}"


@cache
def _style() -> str:
    return browser_file("guide.css") + "".join(map(_picture_rule, QUESTIONS))


def guide() -> None:
    """The pictures are backgrounds, so that each tile is one ordinary page link."""
    st.html(f"<style>{_style()}</style>")
    with st.container(key="guide"):
        for key, question in QUESTIONS.items():
            with st.container(key=f"tile-{key}"):
                st.page_link(f"pages/{key}.py", label=question, width="stretch")
