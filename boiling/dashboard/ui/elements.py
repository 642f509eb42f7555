"""Small pieces of a page. Text that may be a user's goes through escaped HTML, never Markdown."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from html import escape
from typing import NamedTuple

import streamlit as st

from boiling.core import BoilingError, Message
from boiling.core.messages import in_words
from boiling.core.units import System
from boiling.dashboard.case.offers import Offer
from boiling.dashboard.charts import Chart
from boiling.dashboard.exports.fragments import notices_html, refusal_html
from boiling.dashboard.ui import components, state


class Html(NamedTuple):
    """Long markup for `st.html`, which would scan a plain string for indents on every run."""

    markup: str

    def _repr_html_(self) -> str:
        return self.markup


def text(words: str, system: System = "SI", style: str = "") -> None:
    st.html(f"<p class='{style}'>{escape(in_words(words, system))}</p>")


def notices(messages: Sequence[Message], system: System) -> None:
    if messages:
        st.html(notices_html(messages, system, unfolded=3))
    for each in dict.fromkeys(messages):
        if isinstance(each, Offer):
            with st.container(horizontal=True):
                for label, values in each.options:
                    take = partial(state.change, each.study, **values)
                    st.button(label.render(system), on_click=take)


def refusal(error: BoilingError, system: System) -> None:
    st.html(refusal_html(error, system))


def charts(drawn: Sequence[Chart]) -> None:
    components.CHARTS.draw(f"charts-{drawn[0].title}", components.chart_data(drawn))


def lazy_tabs(panels: Mapping[str, Callable[[], object]], key: str, system: System) -> None:
    """Only the open tab is computed, and a refusal stays inside it.

    These are radio buttons drawn as tabs: `st.tabs` alone makes each redraw half as long again.
    """
    chosen = st.radio(
        "Further results",
        list(panels),
        key=key,
        on_change=state.acted,
        horizontal=True,
        label_visibility="collapsed",
        width="stretch",
    )
    with st.container():
        try:
            panels[chosen]()
        except BoilingError as error:
            refusal(error, system)
