"""The Size it menu: ways to meet a duty, each a press away."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import streamlit as st

from boiling.core import Message
from boiling.dashboard.case.model import Case
from boiling.dashboard.ui import elements, state


class Way(NamedTuple):
    """`values` put it to use, and are empty if there is none."""

    name: str
    words: Message
    values: dict[str, Any]
    cautions: Sequence[Message] = ()


def offer(ways: Iterable[Way], case: Case) -> None:
    for way in ways:
        if not way.values:
            elements.text(Message("{name}: {why}", name=way.name, why=way.words), case.units)
            continue
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            label = f"Use this {way.name.lower()}"
            args = (case.study,)
            st.button(label, on_click=state.change, args=args, kwargs=way.values, width=230)
            elements.text(way.words, case.units)
        led = (Message("With that {way}: {x}", way=way.name.lower(), x=x) for x in way.cautions)
        elements.notices([*led], case.units)
