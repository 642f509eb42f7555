"""Depths in headers. An inch is 25.4 mm; the temperatures follow from Fourier's law."""

import random

import pytest
from pytest import approx

from boiling import BoilingError, read_measurements
from boiling.evidence.reader import Rig, extract, load_table, understand


def block(header, millimetres):
    """200 kW/m² through 400 W/m·K is 0.5 K a millimetre, here from a wall at 110 °C."""
    return f"{header};T at 30 mm (C)\n{110 + millimetres / 2:.5f};125\n".encode()


def read(data, **settings):
    return read_measurements(data, T=373.15, conductivity=400, **settings)


@pytest.mark.parametrize(
    ("name", "millimetres"),
    [
        *((name, 0.5) for name in ("T .5 mm", "T_.5mm", "T 0,5 mm", "T_0p5mm", "T 500 µm")),
        *((name, 4) for name in ("T1 at 4 mm", "TC2 (0.4 cm)", "T1 4 mm", "T-4mm", "T @ 4 MM")),
        *((name, 4) for name in ("Temp. 4 mm", "T 0.004 m", "T 4 mm below surface", "T z=4mm")),
        *((name, 3.175) for name in ("T at 1/8 in", "T .125 in", "T 0.125 inch", 'T 0.125"')),
        ("T2.5mm", 2.5),
        ("T at 1 in", 25.4),
    ],
)
def test_a_clear_depth_is_read_and_shown_with_its_column(name, millimetres):
    points = read(block(f"{name} (C)", millimetres))
    assert (points.q[0], points.superheat[0]) == approx((2e5, 10))
    taken = f"{millimetres} mm for “{name} (C)”, 30 mm for “T at 30 mm (C)”"
    assert taken in points.attrs["notes"][0]


@pytest.mark.parametrize(
    "name",
    [
        *("T_2_5mm", "T2_5mm", "T 2 5 mm", "T2-5mm", "T1,5mm", "T.5mm", "T ,5 mm", "T_05mm"),
        *("T 1/2 mm", "T 1 1/2 in", "T 1.2.5 mm", "T 2·5 mm", "T 5e-1 mm", "T 1,500 um"),
        *("T -5 mm", "T +5 mm", "T 5 mm from heater", "T 1 mm dia at 5 mm", "T 2, 5 mm"),
    ],
)
def test_a_doubtful_depth_is_asked_for_and_the_answer_is_enough(name):
    header = f"{name} (C)"
    data = block(header, 2.5)
    depths = {header: 0.0025, "T at 30 mm (C)": 0.03}
    with pytest.raises(BoilingError, match=r"more than one way. Give the depth of"):
        read(data, columns=dict.fromkeys(depths, "thermocouple"))
    assert read(data, depths=depths).q[0] == approx(2e5)


def test_the_working_has_the_depth_that_was_given():
    table = load_table(block("T1 in C", 2.5))
    rig = Rig(conductivity=400, depths={"T1 in C": 0.0025})
    assert "2.5 mm for “T1 in C”" in extract(table, understand(table), T=373.15, rig=rig).working
    with pytest.raises(BoilingError, match=r"temperature. Give the depth of “T1 in C”"):
        read(block("T1 in C", 2.5))


def test_however_a_depth_is_written_it_is_right_or_asked_for():
    draw = random.Random(1)
    was_read = 0
    for _ in range(150):
        whole, tenths = draw.choice([0, 0, 2, 12]), draw.randint(1, 9)
        start = draw.choice(["", "0"]) if whole == 0 else whole
        marks = ".,p_- " if start else ".,"
        name = draw.choice(["T", "T ", "T_", "T at ", "TC1 ", "TC1_", "Temp. "])
        if name == "T":  # "T2 5 mm" is how a probe's name and its depth are written.
            marks = marks.strip()
        header = f"{name}{start}{draw.choice(marks)}{tenths}{draw.choice(['', ' ', '_'])}mm (C)"
        try:
            q = read(block(header, whole + tenths / 10)).q[0]
        except BoilingError as error:
            assert "Give the depth" in str(error), header
        else:
            assert q == approx(2e5), header
            was_read += 1
    assert was_read > 40


def test_giving_one_depth_keeps_the_columns_that_state_theirs():
    assert read(block("T_2_5mm (C)", 2.5), depths={"T_2_5mm (C)": 0.0025}).q[0] == approx(2e5)


@pytest.mark.parametrize(("rows", "cause"), [("", "no data rows"), ("110,\n115,\n", "“T at 3 mm")])
def test_depths_in_a_header_do_not_make_spaces_the_separator(rows, cause):
    with pytest.raises(BoilingError, match=cause):
        read(f"T at 3 mm (C),T at 9 mm (C)\n{rows}".encode())
