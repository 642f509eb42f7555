"""The first screen, which follows a slider while it is held."""

from collections.abc import Callable, Sequence
from html import escape
from typing import Any, NamedTuple

import streamlit as st

from boiling.core import BoilingError, Message, MissingPropertyError
from boiling.core.messages import in_words
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.model import GIVEN, Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import Chart
from boiling.dashboard.exports.fragments import cards_html, notices_html, refusal_html
from boiling.dashboard.results.cards import Card, call_notices
from boiling.dashboard.ui import components, numbers, state
from boiling.dashboard.ui.turns import TURNS
from boiling.fluids.own import OwnFluid, not_given


class Screen(NamedTuple):
    cards: Sequence[Card]
    charts: Sequence[Chart]
    sentence: str = ""
    notices: Sequence[Message] = ()  # beside those of the case's methods


Draw = Callable[[Case, Sequence[Scenario]], Screen]


def _with_own_fluid(screen: Screen, fluid: OwnFluid) -> Screen:
    if doubts := [*own_fluid.doubts(fluid)]:
        cards = [
            c._replace(warning=True, trust="Check your fluid: see the notice") for c in screen.cards
        ]
        screen = screen._replace(cards=cards)
    return screen._replace(notices=[*doubts, fluid.at_one_pressure, *screen.notices])


def _missing(case: Case) -> list[str]:
    return [name for name in case.needs if case[own_fluid.VALUES[name]] is None]


def attempt(draw: Draw, case: Case) -> Screen | BoilingError:
    own = case.own_fluid
    try:
        if own and case.calls and not any(call.works for call in case.calls) and _missing(case):
            return not_given(*_missing(case))
        screen = draw(case, tuple(state.pins(case.study)))
        screen = screen._replace(notices=[*call_notices(case.calls), *screen.notices])
        return _with_own_fluid(screen, own) if own else screen
    except MissingPropertyError as error:
        return not_given(*_missing(case)) if own and _missing(case) else error
    except BoilingError as error:
        return error


def _frame(case: Case, screen: Screen | BoilingError) -> dict[str, Any]:
    notices = ""
    if isinstance(screen, BoilingError):
        answer, charts = refusal_html(screen, case.units), components.chart_data([])
    else:
        answer, charts = cards_html(screen.cards, case.units), components.chart_data(screen.charts)
        if screen.notices:
            notices = notices_html(screen.notices, case.units, unfolded=3)
        if screen.sentence:
            answer += f"<p class=question>{escape(in_words(screen.sentence, case.units))}</p>"
    main = (case[GIVEN], *(case.study.main_inputs or ["p"]))
    controls = {n: numbers.control_data(case.in_use[n], case) for n in main if n in case.in_use}
    follower = case.in_use.get("T") if case.held == "p" and case.value("T") else None
    return charts | {
        "answer": answer,
        "notices": notices,
        "gesture": state.session().gesture,
        "answered": max(state.session().answered.values(), default=0),
        "boxes": {"T": numbers.shown(follower, case.value("T"), case)} if follower else {},
        "dock": list(controls.values())[:2],
    }


def show(draw: Draw, case: Case, screen: Screen | BoilingError) -> None:
    """Shows `screen`. During a drag only this part runs again, and `draw` gives each frame."""
    study, ready = case.study, [_frame(case, screen)]

    def on_drag() -> None:
        numbers.receive(study, st.session_state["live"]["drag"], is_final=False)

    def on_set() -> None:
        numbers.receive(study, st.session_state["live"]["set"])
        st.rerun()

    @st.fragment
    def frames() -> None:
        if not ready:
            with TURNS.taken(is_frame=True):
                now = state.session().case(study).settled()
                ready.append(_frame(now, attempt(draw, now)))
        components.LIVE(key="live", data=ready.pop(), on_drag_change=on_drag, on_set_change=on_set)

    frames()
