"""A click straight after typing stops the value's run, and starts its own beside it."""

import threading
from contextlib import suppress
from itertools import count

import pytest
from streamlit.runtime.scriptrunner import StopException

from boiling.dashboard.ui import numbers, state
from tests.pages import STUDIES

STUDY = STUDIES["compare"]
TYPED = {"values": {"q": "45"}, "gesture": 1, "sent": 1}


@pytest.mark.parametrize("stopped_at", range(6))
def test_a_value_counts_as_answered_only_if_it_was_taken(monkeypatch, stopped_at):
    """Otherwise the browser would not send it again."""
    session, uses = state.Session(), count()

    def until_stopped():
        if next(uses) >= stopped_at:
            raise StopException
        return session

    monkeypatch.setattr(state, "session", until_stopped)
    with suppress(StopException):
        numbers.receive(STUDY, TYPED)
    assert (session.last_answered == 1) == (session.case(STUDY).values["q"] == 45e3)


def test_neither_the_value_nor_the_click_undoes_the_other(monkeypatch):
    session = state.Session()
    click = threading.Thread(target=state.change, args=(STUDY,), kwargs={"units": "US"})
    after = session.preset.after

    def overtaken(case, values):
        if "q" in values:
            click.start()
            click.join(0.2)  # it ends only if nothing holds it back
        return after(case, values)

    monkeypatch.setattr(state, "session", lambda: session)
    monkeypatch.setattr(session.preset, "after", overtaken)
    numbers.receive(STUDY, TYPED)
    click.join()
    case = session.case(STUDY)
    assert (case.values["q"], case.units) == (45e3, "US")
