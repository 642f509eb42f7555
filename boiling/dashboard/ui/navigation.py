"""The pages: what each is about, and the links to them."""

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


def links() -> None:
    st.page_link("streamlit_app.py", label="**Home** Start here")
    for pages in (PAPERS, TOOLS, EQUIPMENT):
        st.html("<hr>", width="content")
        for key, topic in pages.items():
            st.page_link(f"pages/{key}.py", label=f"**{key.capitalize()}** {topic}")
