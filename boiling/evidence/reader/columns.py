"""How each column of a table is understood."""

from dataclasses import dataclass, replace
from itertools import islice

from boiling.evidence.reader.headers import is_plain_temperature, recognise, stated_unit
from boiling.evidence.reader.questions import shorten
from boiling.evidence.reader.roles import MEASURED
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
    columns = tuple(_column(table, index) for index in range(len(table.headers)))
    if {column.role for column in columns if column.role in MEASURED} != {"q"}:
        return columns
    # Beside a heat flux alone, a plain "Temperature" is the other axis of a boiling curve.
    return tuple(
        with_role(column, "wall_temperature")
        if is_plain_temperature(column.header, column.units_cell)
        else column
        for column in columns
    )


def suggest_unit(column: Column, role: str | None) -> str | None:
    """The unit that the file states for this column, were it to have this role."""
    return stated_unit(column.header, column.units_cell, role) if role else None


def with_role(column: Column, role: str | None) -> Column:
    return replace(column, role=role, unit=suggest_unit(column, role))


def _column(table: RawTable, index: int) -> Column:
    header, units_cell = table.headers[index], table.units[index]
    role, unit = recognise(header, units_cell)
    values = islice(filter(None, (row.text(index) for row in table.rows[:TOP_ROWS])), 3)
    sample = "; ".join(shorten(value, 20) for value in values)
    return Column(index, header, role, unit, sample, units_cell, table.groups[index])
