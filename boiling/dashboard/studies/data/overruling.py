"""The lines of a user's file that they put into the fit, or leave out of it, themselves."""

import re
from collections.abc import Container

import streamlit as st

from boiling.core import BoilingError, Notice
from boiling.dashboard.studies.data.analysis import Lines, Overruled
from boiling.dashboard.studies.data.intake import store
from boiling.dashboard.ui import state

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


def overruled(file_key: str, curves: Container[str]) -> tuple[Overruled, ...]:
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
            state.session().tell(Notice("{why} The earlier lines are kept.", why=error.message))
            return
        if field == "put_in":
            by_curve[curve_name] = now._replace(put_in=lines)
        else:
            by_curve[curve_name] = now._replace(left_out=lines)

    runs = (str(a) if a == b else f"{a}-{b}" for a, b in getattr(now, field))
    state.mirror(key, ", ".join(runs))
    st.text_input(
        _BOXES[field],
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
