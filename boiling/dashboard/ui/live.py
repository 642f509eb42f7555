"""The first screen, which follows a slider while it is held."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from html import escape
from typing import Any, NamedTuple

import streamlit as st

from boiling.core import BoilingError, Invalid, MissingPropertyError, Note
from boiling.core.messages import in_words
from boiling.core.units import System
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.model import GIVEN, Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import Chart
from boiling.dashboard.charts.drawing import Drawing
from boiling.dashboard.exports.fragments import cards_html, notices_html, refusal_html, verdict_html
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.verdict import NO_ANSWER, Verdict
from boiling.dashboard.ui import classroom, components, numbers, state
from boiling.dashboard.ui.turns import TURNS
from boiling.fluids import OwnFluid
from boiling.fluids.state import not_given


class Screen(NamedTuple):
    cards: Sequence[Card]
    verdict: Verdict
    charts: Sequence[Chart]
    drawing: Drawing | None = None
    sentence: str = ""


_KEY = Note(
    "A curve is solid inside its tested range, or where none is stated, and dashed outside."
)
Draw = Callable[[Case, Sequence[Scenario]], Screen]


def _with_own_fluid(screen: Screen, fluid: OwnFluid) -> Screen:
    verdict = screen.verdict.untested_if([*own_fluid.doubts(fluid)])
    return screen._replace(verdict=verdict.plus([fluid.at_one_pressure]))


def _missing(case: Case) -> list[str]:
    given = dict(own_fluid.from_values(case.values).values)
    return [name for name in case.needs if name not in given]


def attempt(draw: Draw, case: Case, pins: Sequence[Scenario]) -> Screen | BoilingError:
    own = case.own_fluid
    try:
        if own and case.calls and not any(call.works for call in case.calls) and _missing(case):
            return not_given(*_missing(case))
        screen = draw(case, pins)
        return _with_own_fluid(screen, own) if own else screen
    except MissingPropertyError as error:
        return not_given(*_missing(case)) if own and _missing(case) else error
    except BoilingError as error:
        return error


def verdict(draw: Draw, known: Mapping[Case, Verdict], case: Case) -> Verdict:
    """What the page says of a case, such as a pinned one."""
    if case in known:
        return known[case]
    screen = attempt(draw, case, pins=())
    if isinstance(screen, BoilingError):
        return Verdict(NO_ANSWER, "invalid", notices=(Invalid("{why}", why=screen.message),))
    return screen.verdict


def _words(screen: Screen | BoilingError, system: System) -> dict[str, str]:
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


def _frame(case: Case, screen: Screen | BoilingError, sources: str) -> dict[str, Any]:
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


def show(draw: Draw, case: Case, screen: Screen | BoilingError, sources: str) -> None:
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
