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
# On a phone the strip is wider than the screen.
_SCROLL = """<script>requestAnimationFrame(() => {
  const strip = document.querySelector(".st-key-navigation"), link = strip?.children[PLACE];
  if (!link) return;
  const centre = () => {
    const [outer, own] = [strip, link].map((each) => each.getBoundingClientRect());
    strip.scrollLeft += own.left - outer.left - (outer.width - own.width) / 2;
  };
  strip.watcher?.disconnect();
  strip.watcher = new ResizeObserver(centre); // the links get their widths as they load
  for (const each of strip.children) strip.watcher.observe(each);
});</script>"""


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


def links(open_page: str) -> None:
    st.page_link(page_of("home"), label="**Home** Start here")
    for key, topic in PAGES.items():
        st.page_link(page_of(key), label=f"**{key.capitalize()}** {topic}")
    place = ["home", *PAGES].index(open_page)
    st.html(_SCROLL.replace("PLACE", str(place)), unsafe_allow_javascript=True)
