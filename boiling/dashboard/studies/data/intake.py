"""The three ways in for a user's measurements, and the session's own store for them."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

import pandas as pd
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boiling.core import BoilingError, Notice, units
from boiling.core.messages import in_words
from boiling.dashboard.case.model import Case
from boiling.dashboard.studies.data.inputs import SOURCE
from boiling.dashboard.studies.data.study import STUDY
from boiling.dashboard.ui import elements, memory, state, widgets
from boiling.evidence.reader import TEMPLATE, InputNeeded, RawTable, load_table, sheet_names
from boiling.evidence.reader.rows import MAX_BYTES

Result = TypeVar("Result")
_TYPED = {
    "Heat flux": units.HEAT_FLUX,
    "Wall superheat": units.TEMPERATURE_DIFFERENCE,
    "h": units.COEFFICIENT,
}
# Roughly what a session holds for a table, with its points and their scores.
_BYTES_A_ROW = 700
_BYTES_A_CELL = 70
_NOT_KEPT = Notice(
    "Your readings are kept neither through a reload nor in a link, so give them again. The "
    "settings are as they were."
)
_LONGEST_NAME = 80  # characters
_LIMIT = f"{MAX_BYTES // 2**20} MB"
# The browser refuses a file over the limit without telling the server, so only a style can answer.
# A refused file stays listed before later ones, so only the last counts.
_LAST_FILE = ".st-key-upload [data-testid=stFileChips] > div > :last-child"
_REFUSED = f"[data-testid=stMain]:has({_LAST_FILE} [aria-invalid=true])"
_STYLE = f"""<style>
.st-key-too-large, {_REFUSED} :is(.st-key-results, .st-key-export) {{ display: none; }}
{_REFUSED} .st-key-too-large {{ display: flex; }}
.st-key-too-large p {{ padding: 0.7rem 1rem; background: #d55e0026; border-radius: 0.4rem; }}
</style>"""


class Received(NamedTuple):
    table: RawTable
    name: str
    key: str  # what the user has said of the table holds while this stays
    contents: int  # changes with any cell


def store() -> dict[str, Any]:
    """Unlike a widget's own state, this outlives a visit to another page."""
    kept: dict[str, Any] = st.session_state.setdefault("own-data", {})
    return kept


def _without_traceback(error: BoilingError) -> BoilingError:
    """A copy. An error that has been raised holds the variables of every call it passed through."""
    if isinstance(error, InputNeeded):
        return type(error)(error.question, error.argument)
    return type(error)("{why}", why=error.message)


def remembered(name: str, inputs: object, compute: Callable[[], Result]) -> Result:
    """The last result of a slow step, or its refusal, until its inputs change."""
    if name not in store() or store()[name][0] != inputs:
        store().pop(name, None)  # so that the old and the new are not held at once
        try:
            with st.spinner(f"Reading the {name}…", show_time=True):
                store()[name] = (inputs, compute())
        except BoilingError as error:
            store()[name] = (inputs, _without_traceback(error))
    result: Result = store()[name][1]
    if isinstance(result, BoilingError):
        raise _without_traceback(result)
    return result


def _declare_size() -> None:
    _, file = store().get("file") or ("", b"")
    _, table = store().get("table", (None, None))
    size = len(file)
    if isinstance(table, RawTable):
        size += len(table.rows) * (_BYTES_A_ROW + _BYTES_A_CELL * len(table.headers))
    memory.hold(size, store().clear)


def shortened(name: str) -> str:
    shown = in_words(name, "SI")
    return shown if len(shown) <= _LONGEST_NAME else f"{shown[: _LONGEST_NAME - 1]}…"


def kept_choice(
    name: str, label: str, options: Sequence[str], first: str | None, **look: Any
) -> Any:
    """A list whose choice outlives a visit to another page."""
    key = f"{name}-{hash(tuple(options)):x}"
    chosen = store()[name] if store().get(name) in options else first

    def keep() -> None:
        forget_the_cut()
        store()[name] = st.session_state[key]

    state.mirror(key, chosen)
    place = widgets.place_of(chosen, options)
    st.selectbox(label, options, place, shortened, key, on_change=keep, **look)
    return chosen


def forget_the_cut() -> None:
    """It belongs to one series of one table."""
    state.change(STUDY, branch_end=None)


def note_opening(case: Case) -> None:
    """A page that opens on the user's own data, and has none, was reloaded or reached by a link."""
    store().setdefault("opened on", case[SOURCE])


def uploader(toolbar: DeltaGenerator) -> None:
    """Always on the page, as a file takes the place of any other data."""

    def keep() -> None:
        state.acted()
        file = st.session_state["upload"]
        store()["file"] = file and (shortened(file.name), file.getvalue())
        for step in ("sheets", "table", "points", "chosen sheet", "chosen series"):
            store().pop(step, None)
        _declare_size()
        if file:
            state.change(STUDY, data="upload", branch_end=None)

    st.html(_STYLE)
    toolbar.file_uploader(
        "Your own data",
        key="upload",
        on_change=keep,
        help="CSV, text or a workbook with two of heat flux, superheat and h, or a rig's watts, "
        "volts and amps, or thermocouples. Give units in or under the headers. "
        f"At most {_LIMIT}, 200,000 rows and 500 columns.",
    )
    toolbar.download_button(
        "Template", TEMPLATE.encode("utf-8-sig"), "boiling-template.csv", on_click="ignore"
    )
    with st.container(key="too-large"):
        elements.text(
            f"The file marked in red was not read: the limit is one file of {_LIMIT}. Copy the "
            "part you need into a new file, or remove this one to see the earlier results."
        )


def _pasted() -> bytes | None:
    def keep() -> None:
        forget_the_cut()
        store()["pasted"] = st.session_state["pasted"]

    state.mirror("pasted", store().get("pasted", ""))
    text = st.text_area(
        "Paste a table with its headers, then click outside the box",
        store().get("pasted", ""),
        key="pasted",
        placeholder=TEMPLATE,
        on_change=keep,
        help="Copy the cells from a spreadsheet. Any two of heat flux, superheat and h will do.",
    )
    return text.encode(errors="replace") if text and text.strip() else None


def _typed(system: units.System) -> bytes | None:
    key = f"typed-{system}"
    headings = {name: quantity.heading(name, system) for name, quantity in _TYPED.items()}
    if key not in st.session_state:
        # The editor keeps changes against a fixed frame, which may be replaced only when it is new.
        kept = store().get("typed", pd.DataFrame(index=range(3), columns=list(_TYPED), dtype=float))
        store()["typed-start"] = pd.DataFrame(
            {
                headings[name]: each.shown(kept[name].to_numpy(float), system)
                for name, each in _TYPED.items()
            }
        )
    elements.text("Fill in any two columns, one point to a row.", style="note")
    edited = st.data_editor(
        store()["typed-start"],
        key=key,
        num_rows="dynamic",
        on_change=state.acted,
        hide_index=True,
        placeholder="",
    ).astype(float)
    store()["typed"] = pd.DataFrame(
        {name: edited[headings[name]] * each.to_si(1.0, system) for name, each in _TYPED.items()}
    )
    filled = edited.dropna(how="all").dropna(axis="columns", how="all")
    return bytes(filled.to_csv(index=False), "utf-8") if filled.shape[1] >= 2 else None


def _table(data: bytes) -> RawTable:
    names = remembered("sheets", data, lambda: sheet_names(data))
    sheet = None
    if len(names) > 1:
        sheet = kept_choice(
            "chosen sheet",
            "Sheet",
            names,
            None,
            placeholder="The first with known headers",
            help="The sheet of the workbook that holds the points.",
        )
    return remembered("table", (data, sheet), lambda: load_table(data, sheet=sheet))


def received_table(case: Case) -> Received | None:
    """Draws the box for pasting or typing. None until there is a table."""
    if case[SOURCE] == "type":
        name = "Typed points"
        data = _typed(case.units)
    elif case[SOURCE] == "paste":
        name = "Pasted table"
        data = _pasted()
    else:
        name, data = store().get("file") or ("", None)
    if data is None:
        if store().get("opened on") == case[SOURCE]:
            elements.notices([_NOT_KEPT], case.units)
        return None
    store()["opened on"] = None
    _declare_size()
    try:
        table = _table(data)
    except BoilingError as error:
        raise BoilingError("{name}: {why}", name=name, why=error.message) from None
    _declare_size()
    contents = hash((name, data, table.sheet))
    # An edit of a pasted table's numbers leaves its columns what they were.
    same = hash((*table.headers, *table.units)) if case[SOURCE] == "paste" else contents
    return Received(table, name, f"{same:x}", contents)
