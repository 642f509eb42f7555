import datetime
import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from boiling.core.exceptions import BoilingError
from boiling.evidence.reader import load_table, read_measurements, sheet_names

TABLE = [["q (kW/m2)", "dT (K)"], [1.234, 4.125], [20, 5]]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def with_sheet_xml(pattern, replacement):
    source = zipfile.ZipFile(io.BytesIO(workbook(Data=TABLE)))
    with zipfile.ZipFile(file := io.BytesIO(), "w") as target:
        for name in source.namelist():
            content = source.read(name)
            is_sheet = name.endswith("sheet1.xml")
            target.writestr(name, re.sub(pattern, replacement, content) if is_sheet else content)
    return file.getvalue()


def test_sheet_with_data_is_found_behind_notes():
    data = workbook(Notes=[["Rig 2"]], Data=[["Title"], [], *TABLE])
    assert sheet_names(data) == ("Notes", "Data")
    assert sheet_names(b"q,dT") == ()
    points = read_measurements(data)
    assert list(points.q) == [1234, 20000]
    assert list(points.line) == [4, 5]


def test_choice_between_sheets_is_told_and_can_be_made():
    data = workbook(A=TABLE, B=[TABLE[0], [30, 6]])
    with pytest.warns(UserWarning, match="“A” was read, and not “B”"):
        read_measurements(data)
    assert list(read_measurements(data, sheet="B").q) == [30000]
    with pytest.raises(BoilingError, match="Choose from “A”, “B”"):
        load_table(data, sheet="C")


@pytest.mark.parametrize("cell", [datetime.date(2024, 2, 4), True, "#DIV/0!", "=A2/2"])
def test_cell_without_a_number_is_left_out(cell):
    with pytest.warns(UserWarning, match="Line 4"):
        assert len(read_measurements(workbook(Data=[*TABLE, [30, cell]]))) == 2


def test_old_excel_format_with_a_date_among_the_numbers():
    with pytest.warns(UserWarning, match="Line 4.*a date"):
        points = read_measurements(Path(__file__).parent / "samples" / "old_format.xls")
    assert list(points.q) == [10500, 20000]


def test_dimension_declared_too_small_hides_no_row():
    assert len(read_measurements(with_sheet_xml(b"A1:B3", b"A1:B2"))) == 2


@pytest.mark.parametrize(
    ("pattern", "replacement", "cause"),
    [
        (b"A1:B3", b"A1:XFD1048576", "200,000 rows"),
        (b"A1:B3", b"A1:XFD3", "500 columns"),
        (b'r="B3"', b'r="XFD3"', "500 columns"),
        (b'row r="3"', b'row r="999999999"', "lines"),
        (b"</sheetData>", b"", "damaged"),
    ],
)
def test_oversized_or_damaged_sheet_is_refused(pattern, replacement, cause):
    with pytest.raises(BoilingError, match=cause):
        load_table(with_sheet_xml(pattern, replacement))


def test_workbook_that_unpacks_too_far_is_refused():
    file = io.BytesIO(workbook(Data=TABLE))
    with (
        zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("padding", "w") as part,
    ):
        for _ in range(201):
            part.write(bytes(2**20))
    with pytest.raises(BoilingError, match="200 MB"):
        sheet_names(file.getvalue())


def with_saved(value, rows, kind=b""):
    """As if each formula had been saved with this value."""
    source = zipfile.ZipFile(io.BytesIO(workbook(Data=rows)))
    with zipfile.ZipFile(file := io.BytesIO(), "w") as target:
        for name in source.namelist():
            saved = kind + rb">\1<v>" + value + b"</v>"
            target.writestr(
                name, re.sub(rb">(<f>[^<]*</f>)<v ?(/>|></v>)", saved, source.read(name))
            )
    return file.getvalue()


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        ([TABLE[0], ["=2*5", 4], ["=4*5", 5]], "A2 and 1 more"),
        ([TABLE[0], ["=2*5", "=2*2"]], "A2 and 1 more"),
        ([["=Raw!A1", "=Raw!B1"], ["=Raw!A2", "=Raw!B2"]], "A1 and 3 more"),
        ([["Power (W)", "dT (K)"], ["=2*5", 4]], "A2"),
        ([["q (W/m2)", "Tw (C)", "Tsat (C)"], [1e5, 110, "=99+1"]], "C2"),
    ],
)
@pytest.mark.parametrize("placeholder", [b"", b"0"])
def test_formulas_without_values_are_named_as_the_cause(rows, cell, placeholder):
    with pytest.raises(BoilingError, match=f"^The formulas? in {cell} ha(s|ve) no saved value"):
        read_measurements(with_saved(placeholder, rows))


def test_points_lost_to_such_formulas_are_told():
    data = workbook(Data=[*TABLE, [30, "=B3+1"], ["=A4+10", "=B4+1"]])
    with pytest.warns(UserWarning, match="B4 and 2 more.*Line 4: Wall superheat is a formula"):
        assert len(read_measurements(data)) == 2


def test_calculated_or_unused_formulas_raise_no_doubt():
    rows = [[*TABLE[0], "h (W/m2K)"], [20, 5, "=1000*A2/B2"]]
    unused = [[*TABLE[0], "Check"], [20, 5, "=A2/B2"]]
    for data in (with_saved(b"4000", rows), with_saved(b"", rows, b' t="str"'), workbook(A=unused)):
        assert read_measurements(data).attrs["notes"] == []
