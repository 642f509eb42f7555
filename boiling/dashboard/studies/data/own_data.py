"""How a user's table was understood, and their corrections to it."""

from dataclasses import replace
from html import escape
from typing import Any

import streamlit as st

from boiling.core import BoilingError, Message, Notice
from boiling.core.messages import joined
from boiling.dashboard.case.descriptions import described
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.spreadsheets import csv_file
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.data.intake import received_table, remembered, store
from boiling.dashboard.studies.data.study import SOURCE, Dataset
from boiling.dashboard.ui import elements, state
from boiling.evidence.reader import (
    ROLES,
    Column,
    InputNeeded,
    Measurements,
    RawTable,
    extract,
    suggest_unit,
    understand,
)

_DECIMAL_MARKS = {None: "As the file shows", ".": "Point: 1,234.5", ",": "Comma: 1.234,5"}
_MOST_COLUMNS_SHOWN = 12
_MOST_CURVES_LISTED = 500


def _column_row(column: Column, columns: list[Column], key: str) -> None:
    def correct_role() -> None:
        state.acted()
        role = st.session_state[f"role-{key}"] or None
        columns[column.index] = replace(column, role=role, unit=suggest_unit(column, role))

    def correct_unit() -> None:
        state.acted()
        columns[column.index] = replace(column, unit=st.session_state[unit_key])

    name, role, unit = st.columns([2, 1, 1], vertical_alignment="center")
    title = " ".join(filter(None, (column.group, column.header)))
    name.html(f"<b>{escape(title)}</b> <span style='opacity:.7'>{escape(column.sample)}</span>")
    roles = {"": "Not used"} | {role_key: each.label for role_key, each in ROLES.items()}
    common: dict[str, Any] = {"label_visibility": "collapsed"}
    label = f"column {column.index + 1}"
    role.selectbox(
        f"Meaning of {label}",
        list(roles),
        list(roles).index(column.role or ""),
        roles.__getitem__,
        f"role-{key}",
        on_change=correct_role,
        **common,
    )
    if column.role and ROLES[column.role].units:
        unit_key = f"unit-{key}-{column.role}"
        options = list(dict.fromkeys(filter(None, (*ROLES[column.role].units, column.unit))))
        index = options.index(column.unit) if column.unit else None
        unit.selectbox(
            f"Unit of {label}",
            options,
            index,
            key=unit_key,
            placeholder="Which unit?",
            on_change=correct_unit,
            **common,
        )


def _corrections(table: RawTable, columns: list[Column], file_key: str) -> None:
    def set_decimal() -> None:
        state.acted()
        store()["decimal"] = (file_key, st.session_state[f"decimal-{file_key}"] or None)

    elements.text(table.description, style="note")
    shown = [c for c in columns if c.role][:40] + columns[:_MOST_COLUMNS_SHOWN]
    if len(columns) > _MOST_COLUMNS_SHOWN:
        shown += [
            columns[index]
            for index in st.multiselect(
                "Show other columns",
                range(len(columns)),
                format_func=lambda index: f"{index + 1}: {columns[index].header}",
                on_change=state.acted,
            )
        ]
    for column in sorted(set(shown), key=lambda column: column.index):
        _column_row(column, columns, f"{file_key}-{column.index}")
    marks = list(_DECIMAL_MARKS)
    st.radio(
        "Decimal mark",
        [mark or "" for mark in marks],
        marks.index(_decimal(file_key)),
        lambda mark: _DECIMAL_MARKS[mark or None],
        f"decimal-{file_key}",
        "Needed only if a number such as 1,250 could be read in two ways.",
        set_decimal,
        horizontal=True,
    )


def _decimal(file_key: str) -> Any:
    key, mark = store().get("decimal", ("", None))
    return mark if key == file_key else None


def _left_out(measured: Measurements) -> None:
    count = len(measured.left_out)
    rows = [[int(line), reason] for line, reason in measured.left_out.head(200).to_numpy()]
    note = f"The first 200 of {count:,} are listed; the download has all." if count > 200 else ""
    with st.expander(f"Rows left out: {count:,}", expanded=count <= 3):
        st.html(Table("", ["Line", "Reason"], rows, note).html("SI"))
        if note:
            st.download_button(
                "Download the list",
                lambda: csv_file(measured.left_out),
                "rows-left-out.csv",
                on_click="ignore",
            )


def _assumed(case: Case, columns: list[Column]) -> list[Message]:
    roles = {column.role for column in columns}
    missing = [
        Message("{noun} {value}", noun=case.in_use[name].noun, value=described(case, name))
        for name, stated in (("fluid", {"fluid"}), ("p", {"p", "T"}), ("ra", {"ra"}))
        if name in case.in_use and not roles & stated
    ]
    if not missing:
        return []
    return [
        Notice(
            "Taken from the sidebar, as the data do not say: {values}.",
            values=joined(missing, ", "),
        )
    ]


def own_dataset(case: Case) -> Dataset | None:
    """Draws the way in, and what was understood; None until there are points."""
    received = received_table(case)
    if received is None:
        return None
    (table, file_key), is_typed = received, case[SOURCE] == "type"
    columns = remembered("columns", file_key, lambda: list(understand(table)))
    settings: dict[str, Any] = {
        "fluid": case.fluid,
        "p": case.p,
        "decimal": "." if is_typed else _decimal(file_key),
    }

    def read() -> tuple[Measurements, Dataset]:
        measured = extract(table, columns, **settings)
        return measured, Dataset(measured.points)

    found, problem = None, None
    try:
        found = remembered("points", (file_key, tuple(columns), settings), read)
    except BoilingError as error:
        problem = BoilingError(error.question) if isinstance(error, InputNeeded) else error
    with st.container():
        if problem:
            elements.refusal(problem, case.units)
    if not is_typed:
        with st.expander("How the columns were understood", expanded=True):
            _corrections(table, columns, file_key)
            for note in (
                (note for note in found[0].notes if note not in found[0].cautions) if found else ()
            ):
                elements.text(note, style="note")
    if found is None:
        return None
    measured, dataset = found
    elements.notices([*map(Notice, measured.cautions), *_assumed(case, columns)], case.units)
    if len(measured.left_out):
        _left_out(measured)
    return dataset


def chosen_curve(dataset: Dataset) -> str:
    names = list(dataset.curves)
    if len(names) == 1:
        return names[0]
    more = f" (the first {_MOST_CURVES_LISTED})" if len(names) > _MOST_CURVES_LISTED else ""
    return str(
        st.selectbox(
            f"Series to draw and calibrate on{more}",
            names[:_MOST_CURVES_LISTED],
            on_change=state.acted,
            help="The ranking uses every series. A calibration belongs to one surface.",
        )
    )
