"""Each readable sample holds the same six made-up points, for water at 101,325 Pa."""

import io
from dataclasses import replace
from pathlib import Path

import pytest

from boiling.core.exceptions import BoilingError
from boiling.evidence.reader import (
    TEMPLATE,
    UnitsNeeded,
    extract,
    load_table,
    read_measurements,
    understand,
)

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

SAMPLES = Path(__file__).parent / "samples"
Q = [10500, 20000, 35500, 50000, 72500, 95000]
SUPERHEAT = [4.2, 5.1, 6.3, 7.0, 7.9, 8.6]
H = [2500, 3921.6, 5634.9, 7142.9, 9177.2, 11046.5]


def assert_six_points(points):
    assert list(points.q) == pytest.approx(Q, rel=1e-3)
    assert list(points.superheat) == pytest.approx(SUPERHEAT, rel=1e-3)
    assert list(points.h) == pytest.approx(H, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "first_line"),
    [
        ("clean.csv", 2),
        ("h_against_q.csv", 2),
        ("semicolons_cp1252.csv", 4),
        ("us_units_utf16.txt", 2),
        ("units_row.csv", 3),
    ],
)
def test_sample_reads_without_a_question(name, first_line):
    points = read_measurements(SAMPLES / name)
    assert_six_points(points)
    assert list(points.line) == list(range(first_line, first_line + 6))
    assert list(points) == ["q", "superheat", "h", "series", "line"]


def test_units_row_ignores_the_error_column_and_notes_the_two_fluxes():
    table = load_table((SAMPLES / "units_row.csv").read_bytes())
    columns = understand(table)
    assert [column.role for column in columns] == [None, "q", "superheat", None, "q"]
    assert "agree" in extract(table, columns).notes[0]
    assert table.description.endswith("commas, with the header on line 1 and units on line 2.")


def test_wall_temperature_reports_the_row_below_saturation():
    with pytest.warns(UserWarning, match="Rows left out: 1") as caught:
        points = read_measurements(SAMPLES / "wall_temperature.txt", fluid="water", p=101325)
    assert len(caught) == 1
    assert_six_points(points)
    assert points.attrs["left_out"] == [(2, "Heat flux “-0.04” is not above zero.")]


def test_wall_temperature_needs_the_saturation_state():
    with pytest.raises(BoilingError, match="fluid and its pressure"):
        read_measurements(SAMPLES / "wall_temperature.txt", fluid="Water")


def test_digitizer_blocks_give_two_named_series():
    table = load_table((SAMPLES / "digitizer_blocks.csv").read_bytes())
    meaning = {"X": {"role": "superheat", "unit": "K"}, "Y": {"role": "q", "unit": "kW/m²"}}
    result = extract(table, [replace(c, **meaning[c.header]) for c in understand(table)])
    assert_six_points(result.points)
    assert list(result.points.series) == 4 * ["rough"] + 2 * ["polished"]
    assert result.left_out.empty


def test_missing_units_are_asked_for():
    with pytest.raises(UnitsNeeded, match=r"“q”, “dT”.*units=") as caught:
        read_measurements(SAMPLES / "no_units.csv")
    assert "=" not in caught.value.question
    units = {"q": "kW/m2", "superheat": "K"}
    assert_six_points(read_measurements(SAMPLES / "no_units.csv", units=units))


def test_logger_file_lists_the_columns_seen():
    with pytest.raises(BoilingError, match=r"No heat flux column.*“time”.*“T1 \(C\)”"):
        read_measurements(SAMPLES / "logger_only.csv")


def test_template_reads_without_a_question():
    first = read_measurements(io.StringIO(TEMPLATE)).iloc[0]
    assert (first.fluid, first.material, first.q) == ("Water", "copper", 50e3)
    assert (first.p, first.ra) == pytest.approx((101325, 0.4e-6))
