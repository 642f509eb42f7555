"""The cells of the columns in use, as numbers in SI or as tidy text."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from boiling.core import Array
from boiling.evidence.reader.columns import Column
from boiling.evidence.reader.headers import is_unit, recognise
from boiling.evidence.reader.numbers import DecimalMark, count_numbers, decimal_marks, parse_number
from boiling.evidence.reader.questions import UnitsNeeded, another_table, quoted
from boiling.evidence.reader.roles import MEASURED, ROLES
from boiling.evidence.reader.rows import Cell, Row, is_blank
from boiling.evidence.reader.table import RawTable
from boiling.evidence.reader.units import Unit, find_unit

_NUMBER_AND_UNIT = re.compile(r"([+-]?[\d.,]+(?:[eE][+-]?\d+)?)\s*([^\d\s.,].*)")


@dataclass(frozen=True)
class Values:
    """One column in use. `si` is NaN where a cell holds no number, and throughout for text."""

    column: Column
    role: str
    rows: Sequence[Row]
    si: Array
    unit: Unit | None = None
    spares: tuple[int, ...] = ()  # Columns of the same role, which stand in for an empty cell.
    sources: tuple["Values", ...] = ()  # The readings from which it was worked out, if it was.

    def texts(self) -> list[str]:
        return [unicodedata.normalize("NFC", self._text(row)) for row in self.rows]

    def blanks(self) -> NDArray[np.bool_]:
        blank = np.isnan(self.si)
        blank[blank] = [is_blank(self._text(self.rows[n])) for n in np.flatnonzero(blank).tolist()]
        return blank

    def _text(self, row: Row) -> str:
        return row.text(self.column.index) or next(filter(None, map(row.text, self.spares)), "")

    def fault(self, position: int) -> str:
        """Why the cell at this position gives no usable value."""
        text = self._text(self.rows[position])
        label = ROLES[self.role].label
        for source in self.sources:
            if not source.si[position] > 0:
                return source.fault(position)
        if self.sources:
            return "The thermocouples are no hotter deeper in the block."
        if not text and self.column.index in self.rows[position].unsaved:
            return f"{label} is a formula with no saved value."
        if not text:
            return f"{label} is empty."
        if self.unit and not np.isfinite(self.si[position]):
            return f"{label} {quoted(text)} is not a number in {self.unit.name}."
        return f"{label} {quoted(text)} is not above zero."


def first_known(first: Array, *others: Array) -> Array:
    """For each row, the first value that is not NaN."""
    for other in others:
        first = np.where(np.isnan(first), other, first)
    return first


def read_values(
    table: RawTable, columns: Sequence[Column], decimal: DecimalMark | None
) -> tuple[list[Values], list[str]]:
    """The values of each column that has a role, and notes on how numbers were read."""
    units = _units(columns)
    _refuse_second_table(table, [c for c in columns if c.role in MEASURED])
    cells = {
        index: [_without_unit(row.cell(index), unit) for row in table.rows]
        for index, unit in units.items()
    }
    marks, notes = decimal_marks(cells, table.rows, table.separator, decimal or table.decimal)
    values = []
    for column in columns:
        si = np.full(len(table.rows), np.nan)
        if unit := units.get(column.index):
            mark = marks[column.index]
            si = unit.to_si(np.array([parse_number(cell, mark) for cell in cells[column.index]]))
            si[np.isinf(si)] = np.nan
        values.append(Values(column, str(column.role), table.rows, si, unit))
    return values, notes


def _units(columns: Sequence[Column]) -> dict[int, Unit]:
    units: dict[int, Unit] = {}
    lacking: dict[str, str] = {}
    for column in columns:
        role = ROLES[str(column.role)]
        if unit := find_unit(column.unit or "", role.scales):
            units[column.index] = unit
        elif role.scales and column.unit:
            raise UnitsNeeded(
                f"{quoted(column.unit)} is not a known unit of {role.label.lower()} "
                f"(column {quoted(column.header)}). Choose from {', '.join(role.units)}."
            )
        elif role.scales:
            lacking[column.header] = " or ".join(role.units[:2]) + " or ..."
    if lacking:
        raise UnitsNeeded(
            f"The file gives no clear unit for {quoted(*lacking)}. Choose the unit of each.",
            "units={" + ", ".join(f"{name!r}: <{hint}>" for name, hint in lacking.items()) + "}",
        )
    return units


def _without_unit(cell: Cell, unit: Unit) -> Cell:
    """Drop a unit typed beside the number, but only the column's own."""
    if isinstance(cell, str) and (match := _NUMBER_AND_UNIT.fullmatch(cell)):
        return match[1] if find_unit(match[2], (unit,)) else cell
    return cell


def _refuse_second_table(table: RawTable, columns: Sequence[Column]) -> None:
    """Rows below another header may have other units or another order of columns."""
    for row in table.rows:
        if count_numbers(row.cell(column.index) for column in columns[:2]):
            continue
        texts = [(row.text(column.index), column) for column in columns]
        if any(
            text not in (column.header, column.units_cell) and _names_a_column(text)
            for text, column in texts
        ) and not count_numbers(row.cells):
            raise another_table(row.line)


def _names_a_column(text: str) -> bool:
    return bool(text) and (is_unit(text) or recognise(text).role in MEASURED)
