"""Our own parts of the page, from the plain scripts in `browser/`."""

import json
from collections.abc import Sequence
from importlib import resources
from typing import Any

import streamlit as st

from boiling.dashboard.charts import Chart

# In static/: the npm package plotly.js-cartesian-dist-min, a third of the whole of Plotly.
# Browsers keep it for a year, so another version needs another name.
PLOTLY = "plotly-cartesian-4.1.1.min.js"
_SCRIPTS = (
    "number",
    "queue",
    "connection",
    "controls",
    "inputs",
    "labels",
    "charts",
    "point",
    "live",
    "scripts",
)


def browser_file(name: str) -> str:
    return (resources.files("boiling.dashboard.ui") / "browser" / name).read_text(encoding="utf-8")


class Component:
    """It only calls its function among the scripts, as Streamlit sends its code with each frame."""

    def __init__(self, name: str, html: str) -> None:
        script = browser_file("component.js").replace("NAME", name)
        self._mount = st.components.v2.component(name, html=html, js=script, isolate_styles=False)

    def draw(self, key: str, data: object, **callbacks: Any) -> None:
        """As bytes, since Streamlit would encode anything else twice, and search it for tables."""
        self._mount(key=key, data=json.dumps(data).encode(), **callbacks)


send_scripts = st.components.v2.component(
    "scripts", js="".join(browser_file(f"{each}.js") for each in _SCRIPTS), isolate_styles=False
)
CONTROLS = Component("controls", "<div class=controls></div>")
INPUTS = Component("inputs", "<div class=inputs></div>")
CHARTS = Component("charts", "<div class=charts></div>")
LIVE = Component(
    "live",
    "<div class=live><div class=head><div class=answers><div data-part=drawing></div>"
    "<div data-part=answer aria-live=polite></div></div>"
    "<div class=judged><div data-part=verdict aria-live=polite></div>"
    "<details class=sources><summary>Sources and accuracy</summary><div tabindex=0>"
    "<div data-part=notes></div><div data-part=sources></div></div></details></div>"
    "<div data-part=notices></div></div><div class=charts></div><div class=dock></div></div>",
)


def chart_data(charts: Sequence[Chart]) -> dict[str, Any]:
    return {"plotly": PLOTLY, "charts": [chart.packed() for chart in charts]}
