"""The first screen, which follows a slider while it is held."""

from functools import partial
from html import escape
from typing import Any

import streamlit as st

from boiling.core import BoilingError, Note
from boiling.core.messages import in_words
from boiling.core.units import System
from boiling.dashboard.case.model import GIVEN, Case
from boiling.dashboard.exports.answer import Answer, Answering, attempt
from boiling.dashboard.exports.fragments import cards_html, notices_html, refusal_html, verdict_html
from boiling.dashboard.ui import classroom, components, numbers, state
from boiling.dashboard.ui.turns import TURNS

_KEY = Note(
    "A curve is solid inside its tested range, or where none is stated, and dashed outside."
)


def _words(screen: Answer | BoilingError, system: System) -> dict[str, str]:
    """The HTML of each part above the charts."""
    if isinstance(screen, BoilingError):
        empty = dict.fromkeys(("drawing", "verdict", "notices", "notes"), "")
        return empty | {"answer": refusal_html(screen, system)}
    answer = cards_html(screen.cards, system)
    drawing = ""
    notes = screen.verdict.notes
    if screen.sentence:
        answer += f"<p class=question>{escape(in_words(screen.sentence, system))}</p>"
    if screen.drawing:
        drawing = screen.drawing.html()
        notes.append(Note("The drawing: {caption}", caption=screen.drawing.caption))
    return {
        "drawing": drawing,
        "answer": answer,
        "verdict": verdict_html(screen.verdict, system),
        "notices": notices_html(screen.verdict.raised, system, unfolded=1),
        "notes": notices_html([*notes, _KEY], system),
    }


def _followers(case: Case) -> dict[str, float | str]:
    """The boiling point's box, as it reads while the pressure is dragged."""
    if case.held != "p" or "T" not in case.in_use or not case.value("T"):
        return {}
    box = numbers.control_data(case.in_use["T"], case)
    return {"T": f"{box['value']:.{box['decimals']}f}" if box["decimals"] else box["value"]}


def _frame(case: Case, screen: Answer | BoilingError, sources: str) -> dict[str, Any]:
    charts = components.chart_data([] if isinstance(screen, BoilingError) else screen.charts)
    main = (case[GIVEN], *(case.study.main_inputs or ["p"]))
    docked = [name for name in main if name in case.in_use][:2]
    if asked := classroom.asked_inputs():
        docked = [name for name in asked if name in case.in_use and case.in_use[name].is_number]
    if state.session().for_a_class.embedded:
        docked = []  # they stand above the answer
    return charts | {
        **_words(screen, case.units),
        "sources": sources,
        "gesture": state.session().gesture,
        "answered": state.session().last_answered,
        "boxes": _followers(case),
        "dock": docked,
    }


def show(draw: Answering, case: Case, screen: Answer | BoilingError, sources: str) -> None:
    """Shows `screen`. During a drag only this part runs again, and `draw` gives each frame."""
    study = case.study
    ready = [_frame(case, screen, sources)]
    on_drag = partial(numbers.on_message, study, "live", "drag")

    @st.fragment
    def frames() -> None:
        if not ready:
            with TURNS.taken(is_frame=True):
                now = state.session().case(study)
                ready.append(_frame(now, attempt(draw, now, state.pins(study)), sources))
        components.LIVE.draw("live", ready.pop(), on_drag_change=on_drag)

    frames()
