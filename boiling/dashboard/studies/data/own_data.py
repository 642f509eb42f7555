"""How a user's table was understood, and their corrections to it."""

from dataclasses import replace
from html import escape
from typing import Any, NamedTuple

import pandas as pd
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boiling.core import BoilingError, Note, Notice
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.spreadsheets import csv_file
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.data import conditions, rig
from boiling.dashboard.studies.data.dataset import Dataset
from boiling.dashboard.studies.data.inputs import SOURCE
from boiling.dashboard.studies.data.intake import (
    kept_choice,
    received_table,
    remembered,
    shortened,
    store,
)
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
from boiling.fluids import unlisted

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
    sample = escape(shortened(column.sample))
    name.html(
        f"<b><bdi>{escape(shortened(title))}</bdi></b> <bdi style='opacity:.7'>{sample}</bdi>"
    )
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


def list_left_out(left_out: pd.DataFrame) -> None:
    count = len(left_out)
    rows = [[int(line), reason] for line, reason in left_out.head(200).to_numpy()]
    note = f"The first 200 of {count:,} are listed; the download has all." if count > 200 else ""
    with st.expander(f"Rows left out: {count:,}", expanded=count <= 3):
        st.html(Table("", ["Line", "Reason"], rows, note).html("SI"))
        if note:
            st.download_button(
                "Download the list",
                lambda: csv_file(left_out),
                "rows-left-out.csv",
                on_click="ignore",
            )


class OwnData(NamedTuple):
    dataset: Dataset
    left_out: pd.DataFrame
    cautions: list[Notice]
    assumed: list[Notice]
    file_key: str
    working: str
    asked_diameter: bool


def own_data(case: Case, details: DeltaGenerator) -> OwnData | None:
    """Draws any question, and in `details` what was understood. None until there are points."""
    received = received_table(case)
    if received is None:
        return None
    table, name, file_key, contents = received
    is_typed = case[SOURCE] == "type"
    columns = remembered("columns", file_key, lambda: list(understand(table)))
    settings = conditions.given(case) | {"decimal": "." if is_typed else _decimal(file_key)}

    def read() -> tuple[Measurements, Dataset]:
        measured = extract(table, columns, **settings, rig=sizes)
        return measured, Dataset(measured.points, name)

    measured = None
    dataset = None
    problem = None
    try:
        sizes = rig.rig_of(case, columns, file_key)
        measured, dataset = remembered("points", (contents, tuple(columns), settings, sizes), read)
    except BoilingError as error:
        problem = error.question if isinstance(error, InputNeeded) else error.message
    stated = conditions.stated(columns)
    known = set(measured.points) if measured else stated | settings.keys()
    missing = [each for each in ("fluid", "p") if each not in known]
    with st.container():
        if problem:
            elements.refusal(BoilingError("{name}: {why}", name=name, why=problem), case.units)
        rig.ask(case, columns, file_key)
        reasons = " ".join(measured.left_out.reason.head(200)) if measured else str(problem)
        if unlisted.WAY_OUT in reasons and not case.own_fluid:
            conditions.offer_own_fluid()
        if missing:
            conditions.ask(case, name, missing)
    if not is_typed:
        with details.expander("How the columns were understood", expanded=True):
            _corrections(table, columns, file_key)
            said = (*measured.cautions, measured.working) if measured else ()
            notes = [n for n in measured.notes if n not in said] if measured else []
            for note in notes:
                elements.text(note, style="note")
    if measured is None or dataset is None or missing:
        return None
    cautions = [*map(Notice, measured.cautions)]
    assumed = conditions.assumed(case, stated)
    if measured.working:
        assumed.append(Note("{working}", working=measured.working))
    return OwnData(
        dataset,
        measured.left_out,
        cautions,
        assumed,
        file_key,
        measured.working,
        rig.is_electric(columns),
    )


def chosen_curve(dataset: Dataset) -> str:
    names = list(dataset.curves)
    if len(names) == 1:
        return names[0]
    more = f" (the first {_MOST_CURVES_LISTED})" if len(names) > _MOST_CURVES_LISTED else ""
    return str(
        kept_choice(
            "chosen series",
            f"Series to draw and calibrate on{more}",
            names[:_MOST_CURVES_LISTED],
            names[0],
            help="The ranking uses every series. A calibration belongs to one surface.",
        )
    )
