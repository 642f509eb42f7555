"""Headers that have more than one meaning, checked against the cells and the other columns."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from boiling.core import Array
from boiling.evidence.reader.headers import is_named, is_plain_temperature, stated_unit
from boiling.evidence.reader.numbers import parse_number
from boiling.evidence.reader.roles import LIQUID, ROLES, RUN, VAGUE_DIFFERENCE
from boiling.evidence.reader.rows import TOP_ROWS
from boiling.evidence.reader.table import RawTable
from boiling.evidence.reader.units import find_unit

_WALL_OR_WATER = re.compile("tw")
_SURFACE_OR_SATURATION = re.compile("ts")
_FLAT = 0.5  # K; a boiling wall warms by more when its heat flux triples.


def settle(table: RawTable, by_name: Sequence[str | None]) -> list[str | None]:
    """The role of each column, given the role that its name suggests."""
    roles = list(by_name)
    _drop_counters(table, roles)
    _check_walls(table, roles)
    _find_wall_from_difference(table, roles)
    if {"superheat", "wall_temperature"} & set(roles):
        roles = [None if role == "over_liquid" else role for role in roles]
    is_vague = all(is_named(table.headers[n], VAGUE_DIFFERENCE) for n in _with(roles, "superheat"))
    if is_vague and {"wall_temperature", *LIQUID} & set(roles):
        roles = ["difference" if role == "superheat" else role for role in roles]
    return roles


def other_meaning(header: str, units_cell: str) -> str | None:
    """What a temperature with this header could be, if not the wall's."""
    if _is_ts(header, units_cell):
        return "the saturation temperature"
    if is_named(header, _WALL_OR_WATER) or is_plain_temperature(header, units_cell):
        return "the liquid's"
    return None


def _with(roles: Sequence[str | None], *wanted: str | None) -> list[int]:
    return [index for index, role in enumerate(roles) if role in wanted]


def _drop_counters(table: RawTable, roles: list[str | None]) -> None:
    """A run number that would leave each point in a series of its own only counts the rows."""
    runs = [n for n in _with(roles, "series") if is_named(table.headers[n], RUN)]
    if not runs:
        return
    texts = {
        n: [row.text(n) for row in table.rows] for n in _with(roles, "series", "fluid", "material")
    }
    kept = [cells for n, cells in texts.items() if n not in runs]
    # The slowest to change comes first, as a counter can start again in each run.
    for index in sorted(runs, key=lambda n: sum(a != b for a, b in pairwise(texts[n]))):
        keys = [key for key in zip(texts[index], *kept, strict=True) if key[0]]
        if len(keys) > len(table.rows) / 2 and len(set(keys)) > 0.9 * len(keys):
            roles[index] = None
        else:
            kept.append(texts[index])


def _check_walls(table: RawTable, roles: list[str | None]) -> None:
    """Tw is the water's if Ts is hotter, or if it does not follow the heat flux."""
    for index in _with(roles, "wall_temperature"):
        if not other_meaning(table.headers[index], table.units[index]):
            continue
        wall = _sample(table, index, "wall_temperature")
        is_cooler = any(
            np.mean(_sample(table, n, "wall_temperature") > wall) > 0.5
            for n in _surfaces(table, roles)
        )
        is_flat = False
        if len(fluxes := _with(roles, "q")) == 1:
            q = _sample(table, fluxes[0], "q")
            rows = (q > 0) & np.isfinite(wall)
            is_flat = _span(wall[rows]) < _FLAT and q[rows].max() >= 3 * q[rows].min()
        if is_cooler or is_flat:
            roles[index] = "liquid_temperature"


def _find_wall_from_difference(table: RawTable, roles: list[str | None]) -> None:
    """Ts is the wall if it rises in step with the temperature difference."""
    differences = _with(roles, "superheat")
    surfaces = _surfaces(table, roles)
    if "wall_temperature" in roles or not len(differences) == len(surfaces) == 1:
        return
    (index,) = surfaces
    difference = _sample(table, differences[0], "superheat")
    reference = _sample(table, index, "wall_temperature") - difference
    has_unit = stated_unit(table.headers[index], table.units[index], "wall_temperature")
    if has_unit and _span(reference) < _span(difference[np.isfinite(reference)]) / 4:
        roles[index] = "wall_temperature"


def _surfaces(table: RawTable, roles: Sequence[str | None]) -> list[int]:
    return [n for n in _with(roles, None) if _is_ts(table.headers[n], table.units[n])]


def _is_ts(header: str, units_cell: str) -> bool:
    # A bare t_s is a time in seconds.
    is_temperature = header.startswith("T") or stated_unit(header, units_cell, "wall_temperature")
    return bool(is_temperature) and is_named(header, _SURFACE_OR_SATURATION)


def _sample(table: RawTable, index: int, role: str) -> Array:
    """Numbers from all along a column, in SI if it states its unit."""
    cells = [row.cell(index) for row in table.rows[:: len(table.rows) // TOP_ROWS + 1]]
    with_comma = np.array([parse_number(cell, ",") for cell in cells])
    with_point = np.array([parse_number(cell, ".") for cell in cells])
    needs_comma = np.isnan(with_point).sum() > np.isnan(with_comma).sum()
    numbers = with_comma if needs_comma else with_point
    stated = stated_unit(table.headers[index], table.units[index], role)
    unit = find_unit(stated or "", ROLES[role].scales)
    return unit.to_si(numbers) if unit else numbers


def _span(numbers: Array) -> float:
    """NaN, which fails every comparison, where too few numbers show a trend."""
    known = numbers[np.isfinite(numbers)]
    return float(np.ptp(known)) if len(known) > 2 else math.nan
