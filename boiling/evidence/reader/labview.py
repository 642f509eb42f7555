"""LabVIEW measurement files, which put a header of their own above each segment of data."""

import re
from collections.abc import Sequence

from boiling.evidence.reader.numbers import DecimalMark
from boiling.evidence.reader.questions import another_table
from boiling.evidence.reader.rows import NO_ROW, TOP_ROWS, Row

# A data row starts with its time or with nothing.
_KEYWORD = re.compile(r"(?!(NaN|Inf)$)[A-Za-z*]")


def is_labview(rows: Sequence[Row]) -> bool:
    return bool(rows) and " ".join(rows[0].texts()).startswith("LabVIEW Measurement")


def stated_decimal(rows: Sequence[Row]) -> DecimalMark | None:
    marks: dict[str, DecimalMark] = {".": ".", ",": ","}
    stated = (row.text(1) for row in rows[:TOP_ROWS] if row.cell(0) == "Decimal_Separator")
    return marks.get(next(stated, ""))


def join_segments(rows: Sequence[Row]) -> tuple[list[Row], Row]:
    """The channels' names followed by the data of every segment, and the row of unit labels."""
    first: dict[str, Row] = {}
    data = []
    is_special = False
    for row in rows:
        key = row.text(0)
        if key in ("***Start_Special***", "***End_Special***"):
            is_special = "Start" in key
        elif is_special:
            continue
        elif key in ("X_Value", "Y_Unit_Label"):
            if not row.repeats(first.setdefault(key, row)):
                raise another_table(row.line)
        elif "X_Value" in first and not _KEYWORD.match(key):
            data.append(row)
    if "X_Value" not in first:
        return [], NO_ROW
    labels = first.get("Y_Unit_Label", NO_ROW)
    return [first["X_Value"], *data], Row(labels.line, ("", *labels.cells[1:]))
