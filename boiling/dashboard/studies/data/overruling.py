"""The lines of a user's file that they put into the fit, or leave out of it, themselves."""

import re
from collections.abc import Container
from difflib import SequenceMatcher
from itertools import groupby

import streamlit as st

from boiling.core import BoilingError, Notice
from boiling.dashboard.studies.data.analysis import Lines, Overruled
from boiling.dashboard.studies.data.intake import store
from boiling.dashboard.ui import elements, state

_RUN = re.compile(r"(\d{1,7})(?:\s*(?:-|–|to)\s*(\d{1,7}))?")
_LONGEST = 500  # characters
_BOXES = {"put_in": "Put in lines", "left_out": "Leave out lines"}


def parsed(text: str) -> Lines:
    runs = []
    for part in filter(None, (each.strip() for each in re.split("[,;]", text))):
        if not (found := _RUN.fullmatch(part)):
            raise BoilingError("“{part}” is not a line number. Write 4, 10-15.", part=part[:20])
        first, last = sorted((int(found[1]), int(found[2] or found[1])))
        runs.append((first, last))
    return tuple(runs)


def _by_curve(file_key: str) -> dict[str, Overruled]:
    if store().get("overruled", ("",))[0] != file_key:
        store()["overruled"] = (file_key, {})
    found: dict[str, Overruled] = store()["overruled"][1]
    return found


def moved(lines: Lines, before: str, after: str) -> Lines:
    """The same rows of a text that was edited. One that was deleted drops out."""
    old, new = before.splitlines(), after.splitlines()
    places: dict[int, int] = {}
    for _, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if end - start == new_end - new_start:  # as they were, or changed in place
            places |= {line + 1: line + 1 - start + new_start for line in range(start, end)}
    kept = [now for was, now in places.items() if any(a <= was <= b for a, b in lines)]
    runs = (list(run) for _, run in groupby(enumerate(kept), lambda pair: pair[1] - pair[0]))
    return tuple((run[0][1], run[-1][1]) for run in runs)


def _follow_the_pasted_text(file_key: str) -> None:
    now = store().get("pasted", "")
    before = store().get("overruled text", now)
    store()["overruled text"] = now
    if before != now:
        by_curve = _by_curve(file_key)
        for name, each in by_curve.items():
            lines = (moved(each.put_in, before, now), moved(each.left_out, before, now))
            by_curve[name] = Overruled(name, *lines)


def overruled(file_key: str, curves: Container[str]) -> tuple[Overruled, ...]:
    _follow_the_pasted_text(file_key)
    return tuple(each for name, each in _by_curve(file_key).items() if name in curves)


def _box(file_key: str, curve_name: str, field: str) -> None:
    by_curve = _by_curve(file_key)
    key = f"lines-{field}"
    now = by_curve.get(curve_name, Overruled(curve_name, (), ()))

    def keep() -> None:
        state.acted()
        try:
            lines = parsed(st.session_state[key])
        except BoilingError as error:
            store()["bad lines"] = Notice("{why} The earlier lines are kept.", why=error.message)
            return
        if field == "put_in":
            by_curve[curve_name] = now._replace(put_in=lines)
        else:
            by_curve[curve_name] = now._replace(left_out=lines)

    shown = ", ".join(str(a) if a == b else f"{a}-{b}" for a, b in getattr(now, field))
    state.mirror(key, shown)
    st.text_input(
        _BOXES[field],
        shown,
        key=key,
        on_change=keep,
        max_chars=_LONGEST,
        placeholder="Such as 4, 10-15",
        help="Lines of your file, in this series. The Points tab lists them.",
        width=240,
    )


def boxes(file_key: str, curve_name: str) -> None:
    for field in _BOXES:
        _box(file_key, curve_name, field)
    if fault := store().pop("bad lines", None):  # the top of the page is out of sight from here
        elements.notices([fault], "SI")
