"""How each column of a table is understood."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from boiling.evidence.reader.doubts import settle
from boiling.evidence.reader.headers import (
    is_plain_temperature,
    is_qualified,
    recognise,
    stated_unit,
)
from boiling.evidence.reader.questions import shorten
from boiling.evidence.reader.roles import ELECTRIC, MEASURED
from boiling.evidence.reader.rows import TOP_ROWS
from boiling.evidence.reader.table import RawTable


@dataclass(frozen=True)
class Column:
    """No `role` means that the column is ignored; a number with no `unit` must be asked about."""

    index: int
    header: str
    role: str | None
    unit: str | None
    sample: str
    units_cell: str = ""
    group: str = ""


def understand(table: RawTable) -> tuple[Column, ...]:
    """The role and unit of each column, as far as the file states them."""
    columns = filled(table, [_column(table, index) for index in range(len(table.headers))])
    roles = _needed(_plainly_named(columns))
    if set(roles) & set(MEASURED) <= {"q"} and ("q" in roles or _gives_power(roles)):
        # Beside a heat flux alone, a plain "Temperature" is the other axis of a boiling curve.
        roles = [
            "wall_temperature" if is_plain_temperature(c.header, c.units_cell) else role
            for c, role in zip(columns, roles, strict=True)
        ]
    with np.errstate(all="ignore"):
        roles = settle(table, roles) if table.rows else roles
    return tuple(
        column if role == column.role else with_role(column, role)
        for column, role in zip(columns, roles, strict=True)
    )


def _plainly_named(columns: Sequence[Column]) -> list[str | None]:
    """The roles, with a "Mean heat flux" giving way to a "Heat flux" beside it."""
    qualified = [
        c for c in columns if c.role not in (None, "thermocouple") and is_qualified(c.header)
    ]
    taken = {column.role for column in columns if column not in qualified}
    return [None if c in qualified and c.role in taken else c.role for c in columns]


def _gives_power(roles: Sequence[str | None]) -> bool:
    return "power" in roles or ("voltage" in roles and "current" in roles)


def _needed(roles: Sequence[str | None]) -> list[str | None]:
    """Without the readings of a rig that has reduced them itself."""
    stated = {MEASURED[role] for role in roles if role in MEASURED}
    idle: set[str] = set()
    if "q" in stated or len(stated) > 1:
        idle |= set(ELECTRIC)
    elif _gives_power(roles):
        stated.add("q")
    if len(stated) > 1 or roles.count("thermocouple") < 2:
        idle.add("thermocouple")
    elif "q" not in roles:  # the block's gradient has less of the losses in it than the power
        idle |= set(ELECTRIC)
    return [None if role in idle else role for role in roles]


def filled(table: RawTable, columns: Sequence[Column]) -> list[Column]:
    """The columns, with no role for an empty one that the others can do without."""
    empty = {c.index for c in columns if c.role and table.is_empty(c.index)}
    measured = [column for column in columns if column.role in MEASURED]
    left = {MEASURED[str(c.role)] for c in measured if c.index not in empty}
    # Series side by side are paired by position, so there an empty column keeps its place.
    if len(left) < 2 or min(Counter(column.role for column in measured).values()) > 1:
        empty -= {column.index for column in measured}
    return [with_role(c, None) if c.index in empty else c for c in columns]


def suggest_unit(column: Column, role: str | None) -> str | None:
    """The unit that the file states for this column, were it to have this role."""
    return stated_unit(column.header, column.units_cell, role) if role else None


def with_role(column: Column, role: str | None) -> Column:
    return replace(column, role=role, unit=suggest_unit(column, role))


def _column(table: RawTable, index: int) -> Column:
    header = table.headers[index]
    units_cell = table.units[index]
    role, unit = recognise(header, units_cell)
    values = islice(filter(None, (row.text(index) for row in table.rows[:TOP_ROWS])), 3)
    sample = "; ".join(shorten(value, 20) for value in values)
    return Column(index, header, role, unit, sample, units_cell, table.groups[index])
