"""Headers as they stand in a laboratory's notebook, and rows of dashes below them."""

from pathlib import Path

import pytest
from pytest import approx

from boiling import read_measurements
from boiling.evidence.reader import UnitsNeeded, load_table, understand

SAMPLES = Path(__file__).parent / "samples"


def read(text, **settings):
    return read_measurements(text.encode(), T=373.15, **settings)


@pytest.mark.parametrize(
    ("name", "settings", "q", "superheat"),
    [
        ("meter_readings.csv", {"area": 1e-4}, [1e5, 4e5], [8, 13]),
        ("dash_units_row.csv", {"conductivity": 400}, [2e5, 4e5], [9, 12.5]),
    ],
)
def test_samples(name, settings, q, superheat):
    points = read_measurements(SAMPLES / name, T=373.15, **settings)
    assert list(points.q) == approx(q) and list(points.superheat) == approx(superheat)


def test_a_mean_liquid_temperature_shows_the_subcooling():
    with pytest.warns(UserWarning, match="39 to 40 K subcooled"):
        assert len(read_measurements(SAMPLES / "mean_liquid_temp.csv")) == 3


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Volts,Amps", "2,10"),
        ("Heater volts,Amperes", "2,10"),
        ("Volts DC,Amps (mA)", "2,10000"),
        ("Millivolts,Milliamps", "2000,10000"),
        ("Voltmeter (V),Measured current (A)", "2,10"),
        ("Watts", "20"),
        ("Kilowatts", "0.02"),
        ("Wattmeter reading (W)", "20"),
    ],
)
def test_twenty_watts_by_other_names(header, cells):
    assert read(f"{header},T_wall_avg_C\n{cells},108\n", area=1e-4).q[0] == approx(2e5)


@pytest.mark.parametrize("header", ["Voltmeter,Amps", "Volts (kV),Amps", "Volts (x10),Amps"])
def test_a_name_does_not_stand_in_for_a_missing_or_strange_unit(header):
    with pytest.raises(UnitsNeeded, match=r"unit for “Volt[^”]*”. Choose"):
        read(f"{header},Superheat (K)\n2,10,8\n", area=1e-4)


def test_a_mean_gives_way_to_the_plain_name_and_is_no_spread():
    header = "Mean q (W/m2),q (W/m2),Mean superheat (K),Mean dT (K),mean_liquid_temp_std_C"
    columns = understand(load_table(f"{header}\n1,2,3,4,5\n".encode()))
    assert [column.role for column in columns] == [None, "q", "superheat", None, None]


@pytest.mark.parametrize("dash", ["-", "---", "–", "—", "[-]", "(-)", "n/a"])
@pytest.mark.parametrize(
    "heading",
    [
        "T at 3 mm (C),T at 9 mm (C),Remark\n{0},{0},{0}",
        "T at 3 mm,T at 9 mm,Remark\n{0},{0},{0}\nC,C,{0}",
        "T at 3 mm,T at 9 mm (C),Remark\nC,{0},{0}\n{0},{0},{0}",
    ],
)
def test_dashes_below_the_header_are_neither_units_nor_data(heading, dash):
    points = read(f"{heading.format(dash)}\n110.5,113.5,ok\n", conductivity=400)
    assert points.q[0] == approx(2e5) and not points.attrs["left_out"]


def test_a_first_row_with_a_gap_is_not_taken_for_the_header():
    with pytest.warns(UserWarning, match="Line 2"):
        points = read("T at 3 mm (C),T at 9 mm (C)\n105,open\n110.5,113.5\n", conductivity=400)
    assert points.q[0] == approx(2e5)
