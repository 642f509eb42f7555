"""Numbers as people write them, and which decimal mark a file uses."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from boiling.evidence.reader.questions import AmbiguousNumber, quoted
from boiling.evidence.reader.rows import Cell, Row

DecimalMark = Literal[".", ","]
_Examples = dict[DecimalMark | None, tuple[str, int]]

_LONGEST_NUMBER = 100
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
    columns: Mapping[int, Sequence[Cell]],
    rows: Sequence[Row],
    separator: str | None,
    chosen: DecimalMark | None,
) -> tuple[dict[int, DecimalMark], list[str]]:
    """Each column's decimal mark, and notes where its own cells did not settle it."""
    examples = {index: _examples(cells, rows) for index, cells in columns.items()}
    if chosen:
        return _chosen_marks(examples, chosen)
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
        # Commas elsewhere settle nothing: such sheets often hold columns pasted with points.
        if in_file == {"."}:
            notes.append(
                f"{_cite(text, line)} was read as {parse_number(text, '.'):.12g}, "
                "because the other columns use a decimal point."
            )
        # Between commas, a point is the decimal mark unless something in the file says otherwise.
        elif in_file or separator != "," or any("," in str(cell) for cell in columns[index]):
            low, high = sorted((parse_number(text, "."), parse_number(text, ",")))
            raise _ask(f"{_cite(text, line)} could be {low:.12g} or {high:.12g}.")
        else:
            notes.append("Points were read as decimal marks, because commas separate the cells.")
    return marks, notes


def _chosen_marks(
    examples: Mapping[int, _Examples], chosen: DecimalMark
) -> tuple[dict[int, DecimalMark], list[str]]:
    """The answer about a doubtful column must not spoil one that plainly has the other mark."""
    marks = dict.fromkeys(examples, chosen)
    other: DecimalMark = "," if chosen == "." else "."
    notes = []
    if any(set(found) == {None} for found in examples.values()):
        for index, found in examples.items():
            if set(found) == {other}:
                marks[index] = other
                notes.append(f"The column with {_cite(*found[other])} keeps its own decimal mark.")
    return marks, notes


def _examples(cells: Sequence[Cell], rows: Sequence[Row]) -> _Examples:
    """The first cell, with its line, that needs each mark; under None, one that takes either."""
    found: _Examples = {}
    for cell, row in zip(cells, rows, strict=True):
        if not isinstance(cell, str) or cell.isdecimal():
            continue
        with_point = parse_number(cell, ".")
        with_comma = parse_number(cell, ",")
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
