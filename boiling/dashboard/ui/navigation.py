"""The pages: what each is about, and the links to them."""

from functools import cache
from itertools import accumulate

import streamlit as st

PAPERS = {
    "huang": "Fin tubes",
    "shah": "Cross flow",
    "pastuszko": "Tunnel pores",
    "kang": "Tilted tubes",
    "krasowski": "Small bundles",
}
TOOLS = {
    "compare": "All methods",
    "curve": "To burnout",
    "sweep": "Any input",
    "data": "Your points",
}
EQUIPMENT = {"bundle": "Row by row", "chiller": "Evaporator", "reboiler": "Kettle"}
PAGES = PAPERS | TOOLS | EQUIPMENT


@cache
def page_of(key: str) -> "st.Page":
    """Given a path, `st.page_link` would look it up on the disk for each link of each run."""
    return (
        st.Page("streamlit_app.py", default=True) if key == "home" else st.Page(f"pages/{key}.py")
    )


def dividers_style() -> str:
    """A line before each group's first link. Home is the first child."""
    places = accumulate((len(PAPERS), len(TOOLS)), initial=2)
    firsts = ", ".join(f":nth-child({place})" for place in places)
    return f".st-key-navigation > :is({firsts}) {{ --divider: block; --gap: calc(0.7rem + 1px); }}"


def links() -> None:
    st.page_link(page_of("home"), label="**Home** Start here")
    for key, topic in PAGES.items():
        st.page_link(page_of(key), label=f"**{key.capitalize()}** {topic}")
