"""Excel and OpenDocument workbooks to rows of cells."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from itertools import chain, islice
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
_FORMULA_END = rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f [^<>]*/>)\s*"
_WITHOUT_VALUE = re.compile(_FORMULA_END + rb"(?:</|<(?:\w+:)?v\s*(?:/>|></))")
_WITH_ZERO = re.compile(_FORMULA_END + rb"<(?:\w+:)?v>0</")
_TO_RECALCULATE = re.compile(rb'fullCalcOnLoad="(?:1|true)"')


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
        # Seeing the formulas takes a second pass, which only a suspect workbook is given.
        may_be_zeros = _holds(archive, "workbook.xml", _TO_RECALCULATE)
        may_be_zeros = may_be_zeros and _holds(archive, "worksheets/", _WITH_ZERO)
        is_suspect = may_be_zeros or _holds(archive, "worksheets/", _WITHOUT_VALUE)
    with _open_xlsx(data, is_suspect, may_be_zeros) as sheets:
        yield sheets


def _holds(archive: zipfile.ZipFile, in_name: str, pattern: re.Pattern[bytes]) -> bool:
    for name in (name for name in archive.namelist() if in_name in name):
        with archive.open(name) as part:
            window = b""
            while chunk := part.read(2**20):
                window = window[-1000:] + chunk
                if pattern.search(window):
                    return True
    return False


@contextmanager
def _open_xlsx(data: bytes, is_suspect: bool, may_be_zeros: bool) -> Iterator[Sheets]:
    import openpyxl

    def rows(sheet: Any, declared_rows: int, declared_columns: int) -> Iterator[Row]:
        check_limit(declared_rows - TOP_ROWS, MAX_ROWS, "rows, formatted empty ones included")
        check_limit(declared_columns, MAX_COLUMNS, "columns, formatted empty ones included")
        sheet.reset_dimensions()  # Some programs declare too few rows, which would hide the rest.
        if formulas is None:
            return _numbered(sheet.iter_rows(values_only=True))
        return _marking_unsaved(sheet, formulas[sheet.title], may_be_zeros)

    load = partial(openpyxl.load_workbook, read_only=True, keep_links=False)
    with ExitStack() as stack:
        book = stack.enter_context(closing(load(io.BytesIO(data), data_only=True)))
        formulas = stack.enter_context(closing(load(io.BytesIO(data)))) if is_suspect else None
        yield {
            sheet.title: partial(rows, sheet, sheet.max_row or 0, sheet.max_column or 0)
            for sheet in book.worksheets
            if sheet.sheet_state == "visible"
        }


def _marking_unsaved(values: Any, formulas: Any, may_be_zeros: bool) -> Iterator[Row]:
    """The rows of a sheet that is open twice, for its values and for its formulas."""
    formulas.reset_dimensions()
    pairs = (
        (cells, [n for n, cell in enumerate(written) if cell.data_type == "f"])
        for cells, written in zip(values.iter_rows(), formulas.iter_rows(), strict=True)
    )
    top = list(islice(pairs, TOP_ROWS))
    # XlsxWriter saves 0 for every formula, and asks the spreadsheet to recalculate.
    are_zeros = may_be_zeros and not any(cells[n].value for cells, found in top for n in found)
    missing = (None, 0) if are_zeros else (None,)
    for line, (cells, found) in enumerate(chain(top, pairs), 1):
        # A formula that gave "" has been calculated, and is typed as text.
        unsaved = {n for n in found if cells[n].value in missing and cells[n].data_type != "str"}
        row = tuple("" if n in unsaved else _cell(cell.value) for n, cell in enumerate(cells))
        yield Row(line, row, tuple(sorted(unsaved)))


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
