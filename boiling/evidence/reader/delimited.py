"""Text to rows of cells."""

import csv
import io
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from boiling.core import BoilingError
from boiling.evidence.reader.depths import with_plain_length
from boiling.evidence.reader.numbers import count_numbers
from boiling.evidence.reader.rows import MAX_COLUMNS, TOP_ROWS, Row, filled_rows

# In order of trust: commas and spaces also occur inside cells.
SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces"}

_SAMPLE = 200_000
_EXCEL_HINT = re.compile(r'"?sep=([\t;|, ])"?(?=[\r\n])', re.IGNORECASE)
_MARKDOWN_RULE = re.compile(r"^(?:```\w*|[ \t|:]*+[-=]{3}[-= \t|:+]*+)$", re.MULTILINE)
_WORD = re.compile(r'"[^"]*"|[^ \t]+')
# Where one name ends in a header typed with spaces: a wide gap, a closing bracket, any space.
_NAME_GAPS = tuple(
    map(re.compile, (r"\s{2,}|\t", r"(?<=[)\]])\s+(?![\s(\[])", r"\s+(?![\s(\[])(?![^(\[]*[)\]])"))
)
_LONGEST_HEADER = 2_000
_SHARED_CELLS = 10_000


def split_text(text: str) -> tuple[list[Row], str]:
    """The filled rows and the separator between their cells."""
    text = _MARKDOWN_RULE.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))
    hint = _EXCEL_HINT.match(text)
    separator = hint[1] if hint else _find_separator(text[:_SAMPLE])
    rows = filled_rows(_rows(text[hint.end() :] if hint else text, separator))
    _split_spaced_headers(rows, text[:_SAMPLE].split("\n"), separator)
    return rows, separator


def _find_separator(sample: str) -> str:
    lines = list(islice(filter(str.strip, sample.split("\n")), 2 * TOP_ROWS))
    lines = list(map(with_plain_length, lines))  # The 3 in "T at 3 mm" is no cell.
    counts = {
        separator: [
            count_numbers(cells[:MAX_COLUMNS])
            for cells in (_split_line(line, separator) for line in lines)
            if len(cells) > 1
        ]
        for separator in SEPARATORS
    }
    for numbers_needed in (2, 1, 0):
        scores = {key: sum(n >= numbers_needed for n in counts[key]) for key in SEPARATORS}
        # Spaces split almost any line, so they count only between numbers.
        scores[" "] *= numbers_needed == 2
        if best := max(scores.values()):
            return next(key for key, score in scores.items() if score > best / 2)
    return ","


def _split_line(line: str, separator: str) -> tuple[str, ...]:
    if separator == " ":
        return tuple(word.strip('"') for word in _WORD.findall(line))
    line = line[: csv.field_size_limit()]
    return tuple(map(str.strip, next(csv.reader([line], delimiter=separator), [])))


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines = io.StringIO(text)
    if separator == " ":
        for number, line in enumerate(lines, 1):
            yield Row(number, _split_line(line.strip(), separator))
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    strip = lru_cache(_SHARED_CELLS)(str.strip)  # equal cells become one object
    number = 1
    try:
        for cells in reader:
            if reader.line_num > number and _swallows_rows(cells, separator):
                raise _open_quote(number)
            yield Row(number, tuple(map(strip, cells)))
            number = reader.line_num + 1
    except csv.Error:
        raise _open_quote(number) from None


def _swallows_rows(cells: list[str], separator: str) -> bool:
    inner_lines = (line for cell in cells for line in cell.split("\n")[1:])
    return any(separator in line and count_numbers(line.split(separator)) for line in inner_lines)


def _open_quote(line: int) -> BoilingError:
    return BoilingError(
        f"Line {line} has a quotation mark that is not closed, or a cell too long to read. "
        "Mend or delete that line."
    )


def _split_spaced_headers(rows: list[Row], lines: list[str], separator: str) -> None:
    """Split again any header that has only spaces between its names, and maybe within them."""
    top = [row for row in rows[:TOP_ROWS] if row.line <= len(lines)]
    data = [row for row in top if count_numbers(row.cells) >= max(2, row.filled_width() / 2)]
    if not data:
        return
    width = data[len(data) // 2].filled_width()
    for position, row in enumerate(top):
        line = lines[row.line - 1].strip("# \t" + separator)
        is_split = separator != " " and row.filled_width() > 1
        if is_split or count_numbers(row.cells) or len(line) > _LONGEST_HEADER:
            continue
        for gap in _NAME_GAPS:
            if len(names := gap.split(line)) == width:
                rows[position] = Row(row.line, tuple(name.strip('" ') for name in names))
                break
