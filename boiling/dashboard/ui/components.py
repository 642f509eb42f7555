"""Our own parts of the page, from the plain scripts in `browser/`.

Their data hold tuples, as Streamlit tests a list against every kind of data frame that it knows.
"""

from collections.abc import Sequence
from importlib import resources
from typing import Any

import streamlit as st

from boiling.dashboard.charts import Chart

_SCRIPTS = resources.files("streamlit") / "static" / "static" / "js"
_PLOTLY = next(each.name for each in _SCRIPTS.iterdir() if each.name.startswith("PlotlyChart."))


def browser_file(name: str) -> str:
    return (resources.files("boiling.dashboard.ui") / "browser" / name).read_text(encoding="utf-8")


def _component(name: str, html: str, *scripts: str) -> Any:
    script = "".join(browser_file(f"{each}.js") for each in (*scripts, name))
    script += f"export default mount{name.capitalize()};\n"
    return st.components.v2.component(name, html=html, js=script, isolate_styles=False)


NUMBER = _component("number", "<div class=controls></div>")
CHARTS = _component("charts", "<div class=charts></div>", "labels")
LIVE = _component(
    "live",
    "<div class=live><div class=head><div class=answers><div data-part=drawing></div>"
    "<div data-part=answer aria-live=polite></div></div>"
    "<div class=judged><div data-part=verdict aria-live=polite></div>"
    "<details class=sources><summary>Sources and accuracy</summary><div tabindex=0>"
    "<div data-part=notes></div><div data-part=sources></div></div></details></div>"
    "<div data-part=notices></div></div><div class=charts></div><div class=dock></div></div>",
    "number",
    "labels",
    "charts",
    "point",
)


def chart_data(charts: Sequence[Chart]) -> dict[str, Any]:
    return {"plotly": _PLOTLY, "charts": tuple(chart.packed() for chart in charts)}
