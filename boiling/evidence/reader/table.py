"""Find the table in a file: its header, its units row and its data rows."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, takewhile

from boiling.core import BoilingError
from boiling.evidence.reader.delimited import SEPARATORS, split_text
from boiling.evidence.reader.encoding import decode
from boiling.evidence.reader.formulas import Place, blaming
from boiling.evidence.reader.headers import is_unit, recognise
from boiling.evidence.reader.labview import is_labview, join_segments, stated_decimal
from boiling.evidence.reader.numbers import DecimalMark, count_numbers, is_number
from boiling.evidence.reader.questions import Caution, quoted
from boiling.evidence.reader.roles import MEASURED, READINGS
from boiling.evidence.reader.rows import (
    MAX_ROWS,
    NO_ROW,
    TOP_ROWS,
    Row,
    Sheets,
    check_limit,
    check_size,
    filled_rows,
    is_blank,
)
from boiling.evidence.reader.workbook import is_workbook, open_sheets

_SUMMARY = re.compile(
    r"((grand |sub)?totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|std ?(dev)?)[.:]?",
    re.IGNORECASE,
)
_NO_UNIT = re.compile(r"[(\[]?([-\u2010-\u2015\u2212=_\s]*|n/?a)[)\]]?", re.IGNORECASE)


@dataclass(frozen=True)
class RawTable:
    """A table as the file has it. `headers`, `units` and `groups` have one entry a column."""

    headers: tuple[str, ...]
    units: tuple[str, ...]  # The row below the header, if it holds units.
    groups: tuple[str, ...]  # The names of side-by-side blocks, from above or beside them.
    rows: tuple[Row, ...]
    set_aside: tuple[tuple[int, str], ...]  # Line and reason of each row that is no data row.
    description: str
    separator: str | None = None
    sheet: str | None = None
    notes: tuple[str, ...] = ()
    decimal: DecimalMark | None = None  # If the file states it.
    unsaved: tuple[Place, ...] = ()  # A workbook's formulas that have no saved value.

    def is_empty(self, index: int) -> bool:
        return all(is_blank(row.text(index)) for row in self.rows)


def load_table(data: bytes, *, sheet: str | None = None) -> RawTable:
    """Read text or a workbook. Without `sheet`, the first sheet with known headers is read."""
    check_size(data)
    if is_workbook(data):
        with open_sheets(data) as sheets:
            return _load_sheet(sheets, sheet)
    if sheet is not None:
        raise BoilingError("The file is text and has no sheets. Read it without naming one.")
    text, encoding, is_inferred = decode(data)
    rows, separator = split_text(text)
    source = f"{encoding} text separated by {SEPARATORS[separator]}"
    if is_labview(rows):
        joined, labels = join_segments(rows)
        table = _lay_out(joined, f"LabVIEW file of {source}", separator, labels)
        table = replace(table, decimal=stated_decimal(rows))
    else:
        table = _lay_out(rows, source, separator)
    note = (
        f"The file does not state its encoding and was read as {encoding}. "
        "If names look wrong, save it as UTF-8."
    )
    return replace(table, notes=(note,) if is_inferred else ())


def _load_sheet(sheets: Sheets, name: str | None) -> RawTable:
    notes: list[str] = []
    if name is None:
        scores = {key: _sheet_score(sheets, key) for key in sheets}
        name = max(scores, key=scores.__getitem__)
        if others := [key for key in sheets if key != name and scores[key] == scores[name]]:
            notes.append(Caution(f"Sheet {quoted(name)} was read, and not {quoted(*others)}."))
    elif name not in sheets:
        raise BoilingError(f"There is no sheet {quoted(str(name))}. Choose from {quoted(*sheets)}.")
    unsaved: list[Place] = []
    rows = filled_rows(_noting_unsaved(sheets[name](), unsaved))
    with blaming(unsaved):
        table = _lay_out(rows, f"Sheet {quoted(name)}", None)
    return replace(table, sheet=name, notes=tuple(notes), unsaved=tuple(unsaved))


def _noting_unsaved(rows: Iterator[Row], places: list[Place]) -> Iterator[Row]:
    """A row of nothing but such formulas is empty, and would vanish without a word."""
    for row in rows:
        places += ((row.line, index) for index in row.unsaved)
        yield row


def _sheet_score(sheets: Sheets, name: str) -> tuple[int, bool]:
    try:
        top = filled_rows(islice(sheets[name](), TOP_ROWS))
    except BoilingError:  # An oversized sheet beside the data is refused only if it is read.
        return 0, True
    known_names = max((_header_score(row)[0] for row in top), default=0)
    return known_names, any(count_numbers(row.cells) > 1 for row in top)


def _lay_out(rows: list[Row], source: str, separator: str | None, units: Row = NO_ROW) -> RawTable:
    if not rows:
        raise BoilingError("The table is empty. It needs a header and a row for each point.")
    position = _find_header(rows[:TOP_ROWS])
    header = NO_ROW
    groups = NO_ROW
    titles: list[Row] = []
    set_aside = []
    if position is not None:
        set_aside = [
            (row.line, "The row is above the header.")
            for row in rows[:position]
            if count_numbers(row.cells) == row.filled_width() > 1
        ]
        titles = rows[:position]
        header = rows[position]
        groups = rows[position - 1] if position else NO_ROW
        rows = rows[position + 1 :]
        below = list(takewhile(_is_dashes, rows))
        if rows[len(below) :] and _is_units_row(rows[len(below)]):
            units = rows[len(below)]
            below += [units, *takewhile(_is_dashes, rows[len(below) + 1 :])]
        rows = rows[len(below) :]
    if not rows:
        raise BoilingError(
            f"There are no data rows below line {header.line}. Add a row for each point."
        )
    check_limit(len(rows), MAX_ROWS, "rows")
    repeated = _repeated_headings(rows, titles, header, units)
    reasons = [
        "The row repeats the header."
        if row.line in repeated
        else _why_not_data(row, header, separator)
        for row in rows
    ]
    set_aside += [(row.line, why) for row, why in zip(rows, reasons, strict=True) if why]
    columns = range(max(row.filled_width() for row in (header, *rows)))
    where = f"the header on line {header.line}" if header.line else "no header"
    if units.line:
        where += f" and units on line {units.line}"
    table = RawTable(
        headers=tuple(header.text(index) or f"Column {index + 1}" for index in columns),
        units=tuple("" if _NO_UNIT.fullmatch(text) else text for text in map(units.text, columns)),
        groups=tuple(map(groups.text, columns)),
        rows=tuple(row for row, reason in zip(rows, reasons, strict=True) if not reason),
        set_aside=tuple(set_aside),
        description=f"{source}, with {where}.",
        separator=separator,
    )
    return replace(table, groups=_inline_names(table, header) or table.groups)


def _inline_names(table: RawTable, header: Row) -> tuple[str, ...]:
    """Digitisers head an empty column with each series' name, as in A, x, y, B, x, y."""
    columns = range(len(table.headers))
    starts = [n for n in columns if header.text(n) and table.is_empty(n)]
    starts = [n for n in starts if not recognise(header.text(n)).role]
    if len(starts) < 2 or starts[0] or len({header.text(n + 1) for n in starts}) > 1:
        return ()
    return tuple(
        "" if n in starts else header.text(max(start for start in starts if start < n))
        for n in columns
    )


def _repeated_headings(
    rows: Sequence[Row], titles: Sequence[Row], header: Row, units: Row
) -> set[int]:
    """The lines on which the header comes again, with its units and the title rows above it."""
    lines = set()
    for position, row in enumerate(rows):
        if row.repeats(units):
            lines.add(row.line)
        elif row.repeats(header):
            lines.add(row.line)
            # A title keeps its label while its numbers change; so can a series of data rows.
            for title, above in zip(reversed(titles), range(position - 1, 0, -1), strict=False):
                label = rows[above].text(0)
                if label != title.text(0) or label == rows[0].text(0) or is_number(label):
                    break
                lines.add(rows[above].line)
    return lines


def _find_header(top: Sequence[Row]) -> int | None:
    scores = [_header_score(row) for row in top]
    most_names = max(names for names, _ in scores)
    if most_names:
        first = next(n for n, (names, _) in enumerate(scores) if names == most_names)
        end = next((n for n in range(first, len(top)) if _has_data(top[n])), len(top))
        return max(range(first, end), key=lambda n: (scores[n], n))
    # No name is known: the header is the last line of words above the numbers.
    end = next((n for n, row in enumerate(top) if _has_data(row)), 1)
    above = [n for n in range(end) if len(top[n].cells) > 1 or len(top) == 1 or end == 1]
    above = [n for n in above if not _is_dashes(top[n])]
    if of_readings := [n for n in above if _names_readings(top[n])]:
        return of_readings[-1]
    if len(above) > 1 and _is_units_row(top[above[-1]]):
        above.pop()
    return above[-1] if above else None


def _has_data(row: Row) -> bool:
    return count_numbers(row.cells) > 1


def _header_score(row: Row) -> tuple[int, int]:
    """How many measured quantities the row names, up to the two needed, and with units."""
    if len(row.cells) < 2 or count_numbers(row.cells):
        return 0, 0
    known = [meaning for meaning in map(recognise, row.texts()) if meaning.role in MEASURED]
    return min(len(known), 2), sum(meaning.unit is not None for meaning in known)


def _names_readings(row: Row) -> bool:
    count = sum(recognise(text).role in READINGS for text in row.texts())
    return count > 1 and not all(map(is_unit, filter(None, row.texts())))


def _is_dashes(row: Row) -> bool:
    """A rule below the header, or a units row that gives none."""
    return all(map(_NO_UNIT.fullmatch, row.texts()))


def _is_units_row(row: Row) -> bool:
    return not count_numbers(row.cells) and any(map(is_unit, row.texts()))


def _why_not_data(row: Row, header: Row, separator: str | None) -> str | None:
    first = str(next(cell for cell in row.cells if cell != ""))
    if first == "#" or first.startswith("# "):
        return "The row is a comment."
    if _SUMMARY.fullmatch(first):
        return f"The row is a summary ({first}), not a point."
    # One separator too many or too few moves values into the wrong columns.
    width = row.filled_width()
    expected = len(header.cells)
    is_shifted = width != expected if separator == " " else width > expected
    if separator and expected and is_shifted and count_numbers(row.cells):
        return (
            f"The row has {width} cells and the header has {expected}. "
            "Look for a stray separator or a column without a name."
        )
    return None
