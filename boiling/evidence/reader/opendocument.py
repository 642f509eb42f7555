"""OpenDocument spreadsheets to rows of cells, in one pass that builds no XML tree."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO

from defusedxml.ElementTree import DefusedXMLParser  # type: ignore[import-untyped]

from boiling.core import BoilingError
from boiling.evidence.reader.rows import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    TOP_ROWS,
    Cell,
    Row,
    Sheets,
    check_limit,
)

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CELLS = (_TABLE + "table-cell", _TABLE + "covered-table-cell")
_SPACES = (_TEXT + "p", _TEXT + "s", _TEXT + "tab", _TEXT + "line-break")
_LONGEST_TEXT = 1_000  # One cell can be repeated a million times.


def read_sheets(content: IO[bytes]) -> Sheets:
    """The visible sheets in a spreadsheet's content.xml."""
    book = _Book()
    parser = DefusedXMLParser(target=book, forbid_dtd=True)
    while chunk := content.read(2**20):
        parser.feed(chunk)
    parser.close()
    return {name: sheet.rows for name, sheet in book.sheets.items()}


@dataclass
class _Sheet:
    """Repeats are counted, and spelled out only when filled and within the limits."""

    runs: list[tuple[range, tuple[Cell, ...], tuple[int, ...]]] = field(default_factory=list)
    lines: int = 0
    height: int = 0
    width: int = 0

    def rows(self) -> Iterator[Row]:
        check_limit(self.height - TOP_ROWS, MAX_ROWS, "rows")
        check_limit(self.width, MAX_COLUMNS, "columns")
        return (Row(line, cells, unsaved) for lines, cells, unsaved in self.runs for line in lines)


class _Book:
    """Receives the parser's events."""

    def __init__(self) -> None:
        self.sheets: dict[str, _Sheet] = {}
        self._open: list[tuple[str, dict[str, str]]] = [("", {})]
        self._hidden_styles: set[str] = set()
        self._sheet: _Sheet | None = None
        self._cells: list[Cell] = []
        self._unsaved: list[int] = []
        self._column = 0
        self._cell_count = 0
        self._cell_depth = 0  # Where the open cell is in `_open`; 0 outside a cell.
        self._text = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        parent, of_parent = self._open[-1]
        self._open.append((tag, attributes))
        check_limit(len(self._open), 100, "levels of nesting")
        if self._cell_depth:
            if tag in _SPACES:
                self.data(" ")
        elif tag in _CELLS:
            self._cell_depth = len(self._open) - 1
            self._text = ""
        elif tag == _TABLE + "table-row":
            self._cells = []
            self._unsaved = []
            self._column = 0
        elif tag == _TABLE + "table":
            is_hidden = attributes.get(_TABLE + "style-name") in self._hidden_styles
            self._sheet = None
            if parent == _OFFICE + "spreadsheet" and not is_hidden:
                self._sheet = _Sheet()
                self.sheets[attributes[_TABLE + "name"]] = self._sheet
        elif tag == _STYLE + "table-properties" and attributes.get(_TABLE + "display") == "false":
            self._hidden_styles.add(of_parent.get(_STYLE + "name", ""))

    def data(self, text: str) -> None:
        # Only the cell's own paragraphs count, not those of a comment or a drawing in it.
        child = self._cell_depth + 1
        if 1 < child < len(self._open) and self._open[child][0] == _TEXT + "p":
            self._text = (self._text + text)[:_LONGEST_TEXT]

    def end(self, tag: str) -> None:
        _, attributes = self._open.pop()
        if len(self._open) == self._cell_depth:
            self._cell_depth = 0
            if self._sheet:
                cell = _value(attributes, self._text.strip()) if tag == _CELLS[0] else ""
                # A formula that gave "" has a type or an empty paragraph, which counts as a space.
                is_unsaved = not self._text and tag == _CELLS[0] and _lacks_value(attributes)
                self._add_cells(self._sheet, cell, _repeats(attributes, "columns"), is_unsaved)
        elif self._sheet and not self._cell_depth and tag == _TABLE + "table-row":
            self._add_rows(self._sheet, _repeats(attributes, "rows"))

    def _add_cells(self, sheet: _Sheet, cell: Cell, count: int, is_unsaved: bool) -> None:
        if cell != "" or is_unsaved:
            sheet.width = max(sheet.width, self._column + count)
            if sheet.width <= MAX_COLUMNS:
                self._cells += [""] * (self._column - len(self._cells)) + [cell] * count
                self._unsaved += range(self._column, self._column + count) if is_unsaved else ()
        self._column += count

    def _add_rows(self, sheet: _Sheet, count: int) -> None:
        first = sheet.lines + 1
        sheet.lines += count
        sheet.height += count if self._cells else 0
        if self._cells and sheet.height - TOP_ROWS <= MAX_ROWS:
            self._cell_count += count * len(self._cells)
            check_limit(self._cell_count, MAX_CELLS, "cells")
            sheet.runs.append(
                (range(first, first + count), tuple(self._cells), tuple(self._unsaved))
            )


def _repeats(attributes: dict[str, str], things: str) -> int:
    count = int(attributes.get(f"{_TABLE}number-{things}-repeated", 1))
    if count < 1:
        raise BoilingError("The workbook is damaged. Save the table again, or as CSV.")
    return count


def _lacks_value(attributes: dict[str, str]) -> bool:
    return _TABLE + "formula" in attributes and _OFFICE + "value-type" not in attributes


def _value(attributes: dict[str, str], text: str) -> Cell:
    """The saved value, since the text is rounded for show and a date can look like a number."""
    kind = attributes.get(_OFFICE + "value-type")
    if kind in ("date", "time", "boolean"):
        return attributes.get(f"{_OFFICE}{kind}-value", kind)[:_LONGEST_TEXT]
    # A formula that failed can be saved with the value 0.
    if _OFFICE + "value" in attributes and kind != "string" and not text.startswith(("#", "Err:")):
        return float(attributes[_OFFICE + "value"])
    return text
