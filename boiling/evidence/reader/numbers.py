"""Numbers as people write them, and which decimal mark a file uses."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from boiling.evidence.reader.questions import AmbiguousNumber, Caution, quoted
from boiling.evidence.reader.rows import Cell, Row

DecimalMark = Literal[".", ","]

_LONGEST_NUMBER = 100
_MARK_NAMES = {".": "point", ",": "comma"}
# Not NFKC, which would turn 10² into 102.
_TO_ASCII = {
    **{code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)},
    **dict.fromkeys(map(ord, "\u00a0\u2009\u202f\u2019'"), " "),
    **dict.fromkeys(map(ord, "\u2212\u2013"), "-"),
}


def _number_pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:(?:[{thousands}]\d{{3}})+|(?: \d{{3}})+)"
    digits = rf"(?:\d+|{grouped})(?:[{decimal}]\d+)?|[{decimal}]\d+"
    scientific = rf"\d+(?:[{decimal}]\d*)?[eE][+-]?\d+"
    return re.compile(rf"[+-]?(?:{digits}|{scientific})", re.ASCII)


_PATTERNS = {".": _number_pattern(".", ","), ",": _number_pattern(",", ".")}
_TO_PYTHON = {".": str.maketrans("", "", ", "), ",": str.maketrans(",", ".", ". ")}


def parse_number(cell: Cell, decimal: DecimalMark) -> float:
    """The cell's value, or NaN if it is not a finite number with this decimal mark."""
    if isinstance(cell, str):
        if len(cell) > _LONGEST_NUMBER:
            return math.nan
        text = cell.translate(_TO_ASCII).removesuffix(".")
        if not _PATTERNS[decimal].fullmatch(text):
            return math.nan
        cell = float(text.translate(_TO_PYTHON[decimal]))
    return cell if math.isfinite(cell) else math.nan


def is_number(cell: Cell) -> bool:
    return not (math.isnan(parse_number(cell, ".")) and math.isnan(parse_number(cell, ",")))


def count_numbers(cells: Iterable[Cell]) -> int:
    return sum(map(is_number, cells))


def decimal_marks(
    columns: Mapping[int, Sequence[Cell]], rows: Sequence[Row], separator: str | None
) -> tuple[dict[int, DecimalMark], list[str]]:
    """Each column's decimal mark, and notes where its own cells did not settle it."""
    examples = {index: _examples(cells, rows) for index, cells in columns.items()}
    in_file = {mark for found in examples.values() for mark in found if mark}
    marks: dict[int, DecimalMark] = {}
    notes = []
    for index, found in examples.items():
        if "." in found and "," in found:
            raise _ask(f"{_cite(*found['.'])} and {_cite(*found[','])} are written differently.")
        marks[index] = "," if "," in found else "."
        if set(found) != {None}:
            continue
        text, line = found[None]
        if len(in_file) == 1:
            (marks[index],) = in_file
            note = (
                f"{_cite(text, line)} was read as {parse_number(text, marks[index]):.12g}, "
                f"because the other columns use a decimal {_MARK_NAMES[marks[index]]}."
            )
            # Sheets with decimal commas often hold columns pasted from programs that use points.
            notes.append(Caution(note) if marks[index] == "," else note)
        # Between commas, a point is the decimal mark unless something in the file says otherwise.
        elif in_file or separator != "," or any("," in str(cell) for cell in columns[index]):
            low, high = sorted((parse_number(text, "."), parse_number(text, ",")))
            raise _ask(f"{_cite(text, line)} could be {low:.12g} or {high:.12g}.")
        else:
            notes.append("Points were read as decimal marks, because commas separate the cells.")
    return marks, notes


def _examples(
    cells: Sequence[Cell], rows: Sequence[Row]
) -> dict[DecimalMark | None, tuple[str, int]]:
    """The first cell, with its line, that needs each mark; under None, one that takes either."""
    found: dict[DecimalMark | None, tuple[str, int]] = {}
    for cell, row in zip(cells, rows, strict=True):
        if not isinstance(cell, str) or cell.isdecimal():
            continue
        with_point, with_comma = parse_number(cell, "."), parse_number(cell, ",")
        if math.isnan(with_point) != math.isnan(with_comma):
            found.setdefault("," if math.isnan(with_point) else ".", (cell, row.line))
        elif not math.isnan(with_point) and with_point != with_comma:
            found.setdefault(None, (cell, row.line))
    return found


def _cite(text: str, line: int) -> str:
    return f"{quoted(text)} on line {line}"


def _ask(cause: str) -> AmbiguousNumber:
    return AmbiguousNumber(
        f"{cause} Is the decimal mark a point or a comma?", 'decimal="." or decimal=","'
    )
