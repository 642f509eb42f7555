"""Excel and OpenDocument workbooks to rows of cells."""

import io
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from typing import Any

from boiling.core import BoilingError
from boiling.evidence.reader.opendocument import read_sheets
from boiling.evidence.reader.rows import (
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    TOP_ROWS,
    Cell,
    Row,
    Sheets,
    check_limit,
    check_size,
)

_ZIP_SIGNATURE = b"PK\x03\x04"
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE))


def sheet_names(data: bytes) -> tuple[str, ...]:
    """The visible sheets of a workbook; empty for a text file."""
    check_size(data)
    if not is_workbook(data):
        return ()
    with open_sheets(data) as sheets:
        return tuple(sheets)


@contextmanager
def open_sheets(data: bytes) -> Iterator[Sheets]:
    """Each visible sheet's name, with a function that streams its rows."""
    opener = _open_zip if data.startswith(_ZIP_SIGNATURE) else _open_xls
    try:
        with opener(data) as sheets:
            if not sheets:
                raise BoilingError("The file has no visible sheet. Save the table as .xlsx or CSV.")
            yield sheets
    except BoilingError:
        raise
    except Exception as error:  # A damaged file raises nearly every kind in these libraries.
        raise BoilingError(
            "The file cannot be opened as a workbook: it is damaged, has a password or "
            "is of another kind. Save the table as .xlsx or CSV."
        ) from error


@contextmanager
def _open_zip(data: bytes) -> Iterator[Sheets]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile reads no more of a part than its declared size, so the sum can be trusted.
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise BoilingError(
                f"The workbook unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MB, which is "
                "the limit. Copy the part you need into a new file."
            )
        if "content.xml" in archive.namelist():
            with archive.open("content.xml") as content:
                yield read_sheets(content)
            return
    with _open_xlsx(data) as sheets:
        yield sheets


@contextmanager
def _open_xlsx(data: bytes) -> Iterator[Sheets]:
    import openpyxl

    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False
    )
    with closing(book):
        yield {
            sheet.title: partial(_xlsx_rows, sheet, sheet.max_row or 0, sheet.max_column or 0)
            for sheet in book.worksheets
            if sheet.sheet_state == "visible"
        }


def _xlsx_rows(sheet: Any, declared_rows: int, declared_columns: int) -> Iterator[Row]:
    check_limit(declared_rows - TOP_ROWS, MAX_ROWS, "rows, formatted empty ones included")
    check_limit(declared_columns, MAX_COLUMNS, "columns, formatted empty ones included")
    sheet.reset_dimensions()  # Some programs declare too few rows, which would hide the rest.
    return _numbered(sheet.iter_rows(values_only=True))


@contextmanager
def _open_xls(data: bytes) -> Iterator[Sheets]:
    import xlrd  # type: ignore[import-untyped]

    # xlrd gives dates, truth values and errors as numbers.
    not_numbers = {
        xlrd.XL_CELL_DATE: "a date",
        xlrd.XL_CELL_BOOLEAN: "true or false",
        xlrd.XL_CELL_ERROR: "an error",
    }

    def rows(sheet: Any) -> Iterator[Row]:
        return _numbered(
            [not_numbers.get(cell.ctype, cell.value) for cell in row] for row in sheet.get_rows()
        )

    with xlrd.open_workbook(file_contents=data, ragged_rows=True, logfile=io.StringIO()) as book:
        yield {sheet.name: partial(rows, sheet) for sheet in book.sheets() if not sheet.visibility}


def _numbered(rows: Iterable[Sequence[object]]) -> Iterator[Row]:
    for line, values in enumerate(rows, 1):
        yield Row(line, tuple(map(_cell, values)))


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else str(value).strip()
