"""Layouts and numbers: what is read, what is left out and what is asked."""

import pytest

from boiling.core.exceptions import BoilingError
from boiling.evidence.reader import (
    AmbiguousNumber,
    extract,
    load_table,
    read_measurements,
    understand,
)

HEADER = "q (kW/m2),dT (K)"


def read(text, encoding="utf-8", **settings):
    table = load_table(text.encode(encoding))
    return extract(table, understand(table), **settings)


def reasons(result):
    return dict(zip(result.left_out.line, result.left_out.reason, strict=True))


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nq (kW/m2);dT (K)\n10,5;4,2\n20;5",
        "```\n| q (kW/m2) | dT (K) |\n|---|---:|\n| 10.5 | 4.2 |\n| 20 | 5 |\n```",
        "# Heat flux (kW/m2) Wall superheat (K)\n1.05e+01 4.2e+00\n2.0e+01 5.0e+00",
        "Heat flux   Wall superheat\nkW/m2   K\n  10,5   4,2\n  20   5",
        f"Rig,2,Run,7\nHeat flux, superheat\n\n{HEADER}\n10.5 kW/m2,4.2K\n20.,5",
        '"Heat flux\n(kW/m2)",dT (K)\n10.5,4.2\n20,5',
        f"{HEADER}\n10.500,4.200\n20.000,5.000",
        "h (kW/m2K),dT (K)\n2.5,4.2\n4,5",
        "q (kW/m2),dT (K),q (W/m2),dT (F)\n10.5,4.2,10500,7.56\n20,5,20000,9",
        "q (kW/m2),dT (K),h (kW/m2K)\n10.5,,2.5\n,5,4",
        "q (kW/m2),Tw (F),Tsat (C)\n10.5,219.56,100\n20,221,100",
    ],
)
def test_forms_of_the_same_two_points(text):
    result = read(text)
    assert list(result.points.q) == pytest.approx([10500, 20000])
    assert list(result.points.superheat) == pytest.approx([4.2, 5])
    assert result.left_out.empty
    assert not result.cautions


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Größe 1", "cp1252"), ("Медная трубка", "cp1251"), ("滑らかな銅管", "cp932")],
)
def test_code_page_is_inferred_and_said(name, encoding):
    result = read(f"series,{HEADER}\n{name},10,4", encoding)
    assert result.points.series[0] == name
    assert encoding in result.notes[0]


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("10,n/a", "“n/a” is not a number"),
        ("10,", "is empty"),
        ("10²,4", "not a number"),
        ("10 W/m2,4", "not a number in kW/m²"),
        ("1e999,4", "not a number"),
        ("1e300,1e-300", "too large or too small"),
        ("10,0", "not above zero"),
        ("10,5,4,2", "4 cells and the header has 2"),
        (HEADER, "repeats the header"),
        ("# 10,4", "comment"),
    ],
)
def test_bad_row_is_left_out_with_line_and_reason(row, reason):
    result = read(f"{HEADER}\n10,4\n\n{row}\n20,5\n")
    assert list(result.points.line) == [2, 5]
    assert reason in reasons(result)[4]


def test_numbers_above_the_header_are_listed():
    assert "above the header" in reasons(read(f"5,3\n{HEADER}\n10,4"))[1]


def test_total_row_is_no_point():
    assert "summary" in reasons(read(f"run,{HEADER}\na,10,4\nb,20,5\nTotal,30,9"))[4]


@pytest.mark.parametrize(
    ("rows", "point", "comma"),
    [("1,250;4", 1250e3, 1250), ("1.250;4", 1250, 1250e3), ("1.5;4\n2,5;5", 1500, 2500)],
)
def test_ambiguous_number_is_asked_about(rows, point, comma):
    text = f"q (kW/m2);dT (K)\n{rows}"
    with pytest.raises(AmbiguousNumber, match=r"line 2.*decimal=") as caught:
        read(text)
    assert "=" not in caught.value.question
    assert list(read(text, decimal=".").points.q) == [point]
    assert list(read(text, decimal=",").points.q) == [comma]


@pytest.mark.parametrize(
    ("text", "caution"),
    [
        (f"{HEADER},h (W/m2K)\n10,4,2000", "not heat flux over superheat"),
        (f"{HEADER},Tw (C),Tsat (C)\n10,4,110,100", "up to 6 K"),
        (f"{HEADER},fluid,p (bar),Tsat (C)\n10,4,water,1.01325,90", "up to 9.97 K"),
        (f"{HEADER},Ra (um)\n10,4,\n20,5,1", "Roughness is empty in 1"),
    ],
)
def test_doubt_is_told_on_the_page_and_in_the_library(text, caution):
    assert caution in read(text).notes[0]
    with pytest.warns(UserWarning, match=caution):
        read_measurements(text.encode())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        (HEADER, "no data rows"),
        (f"{HEADER}\n10,5,4,2", "No row gives a point. Line 2"),
        ("10,4\n20,5", "“Column 1”, “Column 2”"),
        (f"{HEADER}\n10,4\nq (W/m2),dT (K)\n20000,5", "Line 3 starts another table"),
        (f"{HEADER}\n10,4\ndT (K),q (kW/m2)\n5,20", "Line 3 starts another table"),
        (f'{HEADER},note\n10,4,"open\n20,5,x\n', "Line 2 has a quotation mark"),
        (f"{HEADER},q (W/m2)\n10,4,20000", "disagree"),
        ("%PDF-1.7", "neither text nor an Excel workbook"),
    ],
)
def test_refusal_names_the_cause(text, cause):
    with pytest.raises(BoilingError, match=cause):
        read(text)


def test_columns_win_over_settings_and_bad_states_are_left_out():
    result = read(
        f"{HEADER},fluid,p (bar),material,ra_um,curve\n"
        "10,4,r134a,3.5,Cu,0.4,a\n10,4,Watr,1,SS,1,a\n10,4,water,300,SS,1,a\n"
        "10,4,WATER,1,SS 316L,2,b\n10,4,,1,SS,1,a\n10,4,water,2,Nickel,3,",
        fluid="Ethanol",
        p=5e5,
        ra=9e-6,
        series="mine",
    )
    points = result.points
    assert list(points.fluid) == ["R134a", "Water", "Water"]
    assert list(points.p) == [3.5e5, 1e5, 2e5]
    assert list(points.ra) == pytest.approx([0.4e-6, 2e-6, 3e-6])
    assert list(points.material) == ["copper", "stainless steel", "Nickel"]
    assert list(points.series) == ["a", "b", "mine"]
    assert list(reasons(result)) == [3, 4, 6]
    assert "Watr" in reasons(result)[3]
    assert "critical" in reasons(result)[4]


def test_saturation_temperature_column_wins_over_a_set_pressure():
    points = read(f"{HEADER},Tsat (C)\n10,4,100", fluid="Water", p=5e5).points
    assert points.p[0] == pytest.approx(101418, rel=1e-4)  # Steam tables.


def test_gauge_pressure_gains_an_atmosphere_and_says_so():
    result = read(f"{HEADER},p (barg)\n10,4,0")
    assert result.points.p[0] == 101325
    assert "gauge" in result.cautions[0]


def test_named_column_displaces_one_that_was_recognised():
    data = f"{HEADER},net (W/cm2)\n10,4,2".encode()
    assert read_measurements(data, columns={"net (W/cm2)": "q"}).q[0] == 20e3


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"p": -1}, "above zero"),
        ({"ra": "smooth"}, "above zero"),
        ({"p": 1e5, "T": 373}, "not both"),
        ({"fluid": "Water", "p": 1e9}, "critical"),
        ({"decimal": ";"}, "point or a comma"),
        ({"sheet": "Data"}, "no sheets"),
        ({"columns": {"flux": "q"}}, "no column “flux”"),
        ({"columns": {"dT (K)": "delta"}}, "not a role"),
        ({"units": {"q": "K"}}, "not a known unit of heat flux"),
    ],
)
def test_bad_setting_is_refused(settings, cause):
    with pytest.raises(BoilingError, match=cause):
        read_measurements(f"{HEADER}\n10,4".encode(), **settings)


def test_missing_file_is_refused(tmp_path):
    with pytest.raises(BoilingError, match="cannot be read"):
        read_measurements(tmp_path / "absent.csv")


@pytest.mark.parametrize(
    ("piece", "count", "limit"),
    [("1", 21 * 2**20, "20 MB"), ("1,2\n", 200_001, "200,000 rows"), ("1,", 501, "500 columns")],
)
def test_text_past_a_limit_is_refused(piece, count, limit):
    with pytest.raises(BoilingError, match=limit):
        load_table(f"{HEADER}\n{piece * count}".encode())
