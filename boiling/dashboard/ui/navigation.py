"""The pages: what each is about, and the question that it answers."""

from typing import NamedTuple

import streamlit as st


class Entry(NamedTuple):
    topic: str
    question: str


PAPERS = {
    "huang": Entry("Fin tubes", "How much does an enhanced tube gain?"),
    "shah": Entry("Cross flow", "Does the flow across a tube matter?"),
    "pastuszko": Entry("Tunnel pores", "Which pore size suits my fluid?"),
    "kang": Entry("Tilted tubes", "What do tilt, roughness and length do?"),
    "krasowski": Entry("Small bundles", "What h does a small plain bundle reach?"),
}
TOOLS = {
    "compare": Entry("All methods", "What does each method give for my case?"),
    "curve": Entry("To burnout", "What happens up to burnout, and beyond?"),
    "sweep": Entry("Any input", "Which input matters most?"),
    "data": Entry("Your points", "Which method fits my measurements?"),
}
EQUIPMENT = {
    "bundle": Entry("Evaporator", "What duty does my evaporator give, and what size must it be?")
}
PAGES = PAPERS | TOOLS | EQUIPMENT
_GROUPS = {"Papers": PAPERS, "Tools": TOOLS | EQUIPMENT}


def links() -> None:
    st.page_link("streamlit_app.py", label="**Home** Start here")
    for pages in (PAPERS, TOOLS, EQUIPMENT):
        st.html("<hr>", width="content")
        for key, entry in pages.items():
            st.page_link(f"pages/{key}.py", label=f"**{key.capitalize()}** {entry.topic}")


def guide() -> None:
    for title, pages in _GROUPS.items():
        st.html(f"<p class=caption>{title}</p>")
        for key, entry in pages.items():
            st.page_link(f"pages/{key}.py", label=f"**{key.capitalize()}** {entry.question}")
