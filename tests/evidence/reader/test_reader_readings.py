"""A rig's own readings. The expected numbers are worked by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, read_measurements

WIRE = np.pi * 1e-3 * 0.05
BLOCK = "T at 4 mm (C),T at 10 mm (C),T at 16 mm (C)\n110,111.5,113\n116,120.5,125\n"


def read(text, **settings):
    return read_measurements(text.encode(), **{"T": 373.15} | settings)


@pytest.mark.parametrize(
    "header",
    [
        "Voltage (V),Current (A),Wire temperature (C)",
        "U [V],I [A],Tw [°C]",
        "Spannung (V),Stromstärke (A),Drahttemperatur (°C)",
        "Tension (V),Intensité (A),Température du fil (°C)",
        "Tensión (V),Corriente (A),Temperatura de la pared (°C)",
        "Volts,Amps,Wall temperature\nV,A,°C",
    ],
)
def test_volts_and_amps_on_a_wire(header):
    points = read(f"{header}\n1,15.71,107\n3,41.89,114\n", area=WIRE)
    assert list(points.q) == approx([1e5, 8e5], rel=1e-3) and list(points.superheat) == [7, 14]
    (working,) = points.attrs["notes"]
    assert "1 V × 15.71 A over 1.571 cm² is 100 kW/m². Losses are not taken off" in working


@pytest.mark.parametrize(
    ("header", "watts"),
    [("Heater power (W)", 1), ("P (kW)", 1e3), ("Q (W)", 1), ("Heizleistung (mW)", 1e-3)],
)
def test_watts_on_an_area(header, watts):
    points = read(f"{header},Superheat (K)\n{20 / watts},7\n{80 / watts},12\n", area=2e-4)
    assert list(points.q) == approx([1e5, 4e5])


@pytest.mark.parametrize(
    "header",
    [
        "Wärmestromdichte (kW/m²),Wandüberhitzung (K),Druck (bar)",
        "Waermestromdichte (kW/m²),Übertemperatur (K),Sättigungsdruck (bar)",
        "Densité de flux de chaleur (kW/m²),Surchauffe (K),Pression (bar)",
        "Flujo de calor (kW/m²),Sobrecalentamiento (K),Presión (bar)",
    ],
)
def test_other_languages(header):
    point = read(f"{header}\n100,8,2\n", T=None, fluid="Water").iloc[0]
    assert (point.q, point.superheat, point.p) == (1e5, 8, 2e5)


def test_a_block_gives_the_heat_flux_and_the_wall():
    points = read(BLOCK, conductivity=400)
    assert list(points.q) == approx([1e5, 3e5]) and list(points.superheat) == approx([9, 13])
    assert "250 K/m. Times 400 W/m·K that is 100 kW/m²" in points.attrs["notes"][0]


@given(
    st.lists(st.integers(0, 40), min_size=2, max_size=5, unique=True),
    st.floats(1e4, 1e6),
    st.floats(2, 30),
)
def test_any_depths_in_any_order_and_fahrenheit(millimetres, q, superheat):
    depths = {f"Probe {chr(97 + n)} (°F)": each / 1e3 for n, each in enumerate(millimetres)}
    cells = (212 + 1.8 * (superheat + q * depth / 390) for depth in depths.values())
    text = ",".join(depths) + "\n" + ",".join(f"{each:.9f}" for each in cells)
    point = read(text, depths=depths, conductivity=390).iloc[0]
    assert (point.q, point.superheat) == approx((q, superheat), rel=1e-5)


def test_a_bent_row_is_named_and_a_backward_one_left_out():
    with pytest.warns(
        UserWarning, match="not on a straight line in line 4: one is up to 2 K"
    ) as said:
        points = read(BLOCK + "122,134,140\n113,112,111\n110,,113\n", conductivity=400)
    assert list(points.line) == [2, 3, 4] and len(said) == 1
    assert "no hotter deeper" in points.attrs["left_out"][0][1]
    assert "Thermocouple in a block is empty" in points.attrs["left_out"][1][1]


def test_readings_beside_a_reduced_heat_flux_are_ignored():
    text = "Voltage,I,T1,T2,q (kW/m2),Superheat (K)\n1,2,3,4,100,8\n"
    assert read(text).q[0] == 1e5


@pytest.mark.parametrize(
    ("text", "settings", "cause"),
    [
        ("P (W),dT (K)\n20,7\n", {}, "Give its area.*pass area="),
        ("P (W),dT (K)\n20,7\n", {"area": -1}, "area must be above zero"),
        ("U (V),dT (K)\n20,7\n", {"area": 1}, "No heat flux column"),
        ("U (V),Voltage (V),I (A),dT (K)\n20,1,2,7\n", {"area": 1}, "Keep one"),
        (BLOCK, {}, "Give the block's conductivity"),
        ("T1 (C),T2 (C)\n110,112\n", {"conductivity": 400}, "depth of “T1 .C.”, “T2"),
        ("T 7 mm (C),T 0.7 cm (C)\n110,112\n", {"conductivity": 400}, "two depths.*7 mm for"),
        (BLOCK, {"conductivity": 400, "depths": {"T9": 0.004}}, "no column “T9”"),
        (BLOCK, {"depths": {"T at 4 mm (C)": -1}}, "cannot be negative"),
    ],
)
def test_what_is_missing_is_asked_for(text, settings, cause):
    with pytest.raises(BoilingError, match=cause):
        read(text, **settings)
