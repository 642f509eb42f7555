"""What a rig's readings need before they are points: the heater's size, or the block's."""

import math
from collections.abc import Sequence

import streamlit as st

from boiling.core import BoilingError, units
from boiling.correlations.parameters import NOT_NEGATIVE, Parameter
from boiling.dashboard.case.link import checked_number
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.typed import typed_value
from boiling.dashboard.studies.data.inputs import (
    BLOCK_CONDUCTIVITY,
    HEATER_AREA,
    HEATER_DIAMETER,
    HEATER_LENGTH,
)
from boiling.dashboard.studies.data.intake import store
from boiling.dashboard.ui import state, widgets
from boiling.evidence.reader import Column, Rig
from boiling.evidence.reader.roles import ELECTRIC

_DEPTH = Parameter("depth", "Depth", 0.0, "", units.SIZE, (0, 0.1), NOT_NEGATIVE)
_MOST_DEPTHS = 12


def is_electric(columns: Sequence[Column]) -> bool:
    return any(column.role in ELECTRIC for column in columns)


def _depths(file_key: str) -> dict[str, float]:
    """Headers are the user's text, so their depths stay with the readings and out of the link."""
    if store().get("depths", ("",))[0] != file_key:
        store()["depths"] = (file_key, {})
    depths: dict[str, float] = store()["depths"][1]
    return depths


def _area(case: Case) -> float | None:
    diameter = case[HEATER_DIAMETER]
    length = case[HEATER_LENGTH]
    if not (diameter and length and HEATER_LENGTH.name in case.in_use):
        return case[HEATER_AREA]
    if case[HEATER_AREA]:
        raise BoilingError("The heater has both an area and a length. Empty one of the two boxes.")
    return math.pi * diameter * length


def rig_of(case: Case, columns: Sequence[Column], file_key: str) -> Rig:
    area = _area(case) if is_electric(columns) else None
    return Rig(area, case[BLOCK_CONDUCTIVITY], dict(_depths(file_key)))


def _depth_box(case: Case, column: Column, file_key: str) -> None:
    key = f"depth-{file_key}-{column.index}"
    depths = _depths(file_key)

    def keep() -> None:
        state.acted()
        try:
            typed = typed_value(st.session_state[key], _DEPTH, case.units)
            depths[column.header] = checked_number(_DEPTH, typed)
        except BoilingError as error:
            state.session().refuse(error)

    depth = Rig(depths=depths).depth_of(column)
    shown = "" if depth is None else f"{units.SIZE.shown(depth, case.units):.4g}"
    state.mirror(key, shown)
    label = units.SIZE.heading(f"Depth of column {column.index + 1}", case.units)
    st.text_input(
        label, shown, key=key, on_change=keep, help="Below the boiling surface.", width=170
    )


def ask(case: Case, columns: Sequence[Column], file_key: str) -> None:
    """The boxes stay, so that a size can be corrected."""
    thermocouples = [column for column in columns if column.role == "thermocouple"]
    inputs = [HEATER_DIAMETER, HEATER_LENGTH, HEATER_AREA] if is_electric(columns) else []
    inputs = [each for each in inputs if each.name in case.in_use]
    if thermocouples:
        inputs.append(BLOCK_CONDUCTIVITY)
    if not inputs:
        return
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        for each in inputs:
            with st.container(width=290):
                widgets.draw(each, case)
        for column in thermocouples[:_MOST_DEPTHS]:
            _depth_box(case, column, file_key)
