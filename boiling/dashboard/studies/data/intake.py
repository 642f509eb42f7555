"""The three ways in for a user's measurements, and the session's own store for them."""

from collections.abc import Callable
from typing import Any, TypeVar

import pandas as pd
import streamlit as st

from boiling.core import BoilingError, units
from boiling.dashboard.case.model import Case
from boiling.dashboard.studies.data.study import SOURCE
from boiling.dashboard.ui import elements, state
from boiling.evidence.reader import TEMPLATE, RawTable, load_table, sheet_names

Result = TypeVar("Result")
_TYPED = {
    "Heat flux": units.HEAT_FLUX,
    "Wall superheat": units.TEMPERATURE_DIFFERENCE,
    "h": units.COEFFICIENT,
}


def store() -> dict[str, Any]:
    """Unlike a widget's own state, this outlives a visit to another page."""
    kept: dict[str, Any] = st.session_state.setdefault("own-data", {})
    return kept


def remembered(name: str, inputs: object, compute: Callable[[], Result]) -> Result:
    """The last result of a slow step, or its refusal, until its inputs change."""
    if name not in store() or store()[name][0] != inputs:
        try:
            store()[name] = (inputs, compute())
        except BoilingError as error:
            store()[name] = (inputs, error.with_traceback(None))
    result: Result = store()[name][1]
    if isinstance(result, BoilingError):
        raise result
    return result


def _uploaded() -> bytes | None:
    def keep() -> None:
        state.acted()
        file = st.session_state["upload"]
        store()["file"] = file and (file.name, file.getvalue())

    left, right = st.columns([4, 1], vertical_alignment="center")
    shown = left.file_uploader(
        "CSV, TSV, text or Excel with two of: heat flux, superheat (or wall temperature), h",
        key="upload",
        on_change=keep,
        help="At most 20 MB, 200,000 rows and 500 columns. Give units in or under the headers.",
    )
    right.download_button(
        "Template", TEMPLATE.encode("utf-8-sig"), "boiling-template.csv", on_click="ignore"
    )
    if not store().get("file"):
        return None
    name, data = store()["file"]
    if shown is None:
        elements.text(f"Still using {name}.", style="note")
    return bytes(data)


def _pasted() -> bytes | None:
    def keep() -> None:
        state.acted()
        store()["pasted"] = st.session_state["pasted"]

    state.mirror("pasted", store().get("pasted", ""))
    text = st.text_area(
        "Paste a table with its headers, then click outside the box",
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
        sheet = st.selectbox(
            "Sheet",
            names,
            index=None,
            placeholder="The first with known headers",
            on_change=state.acted,
            help="The sheet of the workbook that holds the points.",
        )
    return remembered("table", (data, sheet), lambda: load_table(data, sheet=sheet))


def received_table(case: Case) -> tuple[RawTable, str] | None:
    """Draws the way in. Gives the table and a key that changes with it, once there is one."""
    if case[SOURCE] == "type":
        data = _typed(case.units)
    else:
        data = _pasted() if case[SOURCE] == "paste" else _uploaded()
    if data is None:
        return None
    table = _table(data)
    return table, f"{hash((data, table.sheet)):x}"
