"""Rows of cells, and the limits on how many are read."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from boiling.core import BoilingError

MAX_BYTES = 20 * 2**20
MAX_UNPACKED_BYTES = 200 * 2**20
MAX_ROWS = 200_000
MAX_COLUMNS = 500
MAX_CELLS = 10_000_000
MAX_LINES = 2**20
TOP_ROWS = 200  # The header is looked for in this many filled rows.

# A workbook's numbers stay floats, so that no decimal mark has to be inferred for them.
Cell = str | float


class Row(NamedTuple):
    line: int
    cells: tuple[Cell, ...]
    unsaved: tuple[int, ...] = ()  # The empty cells that hold a formula with no saved value.

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""

    def text(self, index: int) -> str:
        cell = self.cell(index)
        return " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.15g}"

    def texts(self) -> list[str]:
        return [self.text(index) for index in range(len(self.cells))]

    def filled_width(self) -> int:
        width = len(self.cells)
        while width and self.cells[width - 1] == "":
            width -= 1
        return width

    def repeats(self, other: "Row") -> bool:
        """Whether the cells are the same, but for empty ones at the end."""
        return self.cells[: self.filled_width()] == other.cells[: other.filled_width()]


NO_ROW = Row(0, ())
Sheets = dict[str, Callable[[], Iterator[Row]]]


def is_blank(text: str) -> bool:
    return text.casefold() in ("", "-", "--", "–", "—", "na", "n/a", "#n/a", "nan")


def check_limit(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise BoilingError(
            f"The table has more than {limit:,} {things}, which is the limit. "
            "Copy the part you need into a new file."
        )


def check_size(data: bytes) -> None:
    if len(data) > MAX_BYTES:
        raise BoilingError(
            f"The file is larger than {MAX_BYTES // 2**20} MB, which is the limit. "
            "Copy the part you need into a new file."
        )


def filled_rows(rows: Iterable[Row]) -> list[Row]:
    """The rows that hold something. Stops at the first one past a limit."""
    kept: list[Row] = []
    cell_count = 0
    for row in rows:
        cell_count += len(row.cells)
        check_limit(cell_count, MAX_CELLS, "cells")
        check_limit(row.line, MAX_LINES, "lines, empty ones included")
        if width := row.filled_width():
            check_limit(width, MAX_COLUMNS, "columns")
            check_limit(len(kept) - TOP_ROWS, MAX_ROWS, "rows")
            kept.append(
                row if len(row.cells) <= MAX_COLUMNS else row._replace(cells=row.cells[:width])
            )
    return kept
