"""Each unit that the manual lists, against SciPy's constants."""

import pytest
from pytest import approx
from scipy import constants as c

from boiling import read_measurements

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

BTU_FLUX, KCAL_AN_HOUR = c.Btu / c.hour / c.foot**2, 1e3 * c.calorie_IT / c.hour
FLUXES = {"W/m²": 1, "kW/m²": 1e3, "MW/m²": 1e6, "W/cm²": 1e4, "W/mm²": 1e6}
FLUXES |= {"Btu/h·ft²": BTU_FLUX, "kBtu/h·ft²": 1e3 * BTU_FLUX}
FLUXES |= {"kcal/h·m²": KCAL_AN_HOUR, "cal/cm²·s": 1e4 * c.calorie}
COEFFICIENTS = {"W/m²·K": 1, "kW/m²·K": 1e3, "W/cm²·K": 1e4, "Btu/h·ft²·°F": 1.8 * BTU_FLUX}
COEFFICIENTS |= {"kcal/h·m²·K": KCAL_AN_HOUR, "cal/cm²·s·K": 1e4 * c.calorie}
DIFFERENCES = {"K": 1, "°C": 1, "°F": c.degree_Fahrenheit, "°R": c.degree_Fahrenheit}
PRESSURES = {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "bar": c.bar, "mbar": c.bar / 1e3, "atm": c.atm}
PRESSURES |= {"psia": c.psi, "Torr": c.torr, "mmHg": c.mmHg}
GAUGES = {"kPa gauge": 1e3, "MPa gauge": 1e6, "barg": c.bar, "psig": c.psi}
ROUGHNESSES = {"µm": 1e-6, "nm": 1e-9, "mm": 1e-3, "m": 1, "µin": 1e-6 * c.inch}
POWERS = {"W": 1, "kW": 1e3, "mW": 1e-3, "Btu/h": c.Btu / c.hour}
FLUX, SUPERHEAT = {"q (W/m2)": 1e5}, {"superheat (K)": 10}


def point(cells, **settings):
    rows = ",".join(cells), ",".join(f"{value:.9e}" for value in cells.values())
    return read_measurements("\n".join(rows).encode(), **settings).iloc[0]


@pytest.mark.parametrize(
    ("column", "value", "sizes", "others"),
    [
        ("q", 1e5, FLUXES, SUPERHEAT),
        ("h", 1e4, COEFFICIENTS, FLUX),
        ("superheat", 10, DIFFERENCES, FLUX),
        ("p", 2e5, PRESSURES, FLUX | SUPERHEAT),
        ("ra", 4e-7, ROUGHNESSES, FLUX | SUPERHEAT),
    ],
)
def test_sizes(column, value, sizes, others):
    for unit, size in sizes.items():
        found = point({f"{column} ({unit})": value / size, **others}, fluid="Water")
        assert found[column] == approx(value, rel=1e-6), unit


def test_gauge_pressures():
    for unit, size in GAUGES.items():
        found = point({f"p ({unit})": 1e5 / size, **FLUX, **SUPERHEAT}, fluid="Water")
        assert found.p == approx(1e5 + c.atm, rel=1e-6), unit


@pytest.mark.parametrize("unit", ["°C", "K", "°F", "°R"])
def test_temperatures(unit):
    wall = float(c.convert_temperature(383.15, "K", unit[-1]))
    assert point({f"Tw ({unit})": wall, **FLUX}, T=373.15).superheat == approx(10, rel=1e-6)


def test_power_and_its_parts():
    for unit, size in POWERS.items():
        assert point({f"Power ({unit})": 50 / size, **SUPERHEAT}, area=1e-3).q == approx(5e4)
    small = {"Voltage (mV)": 2500, "Current (mA)": 4000, **SUPERHEAT}
    assert point(small, area=1e-4).q == approx(1e5)


@pytest.mark.parametrize(("unit", "size"), [("mm", 1), ("cm", 0.1)])
def test_depths_in_a_header(unit, size):
    block = {f"T at {depth * size:g} {unit} (C)": 108 + depth / 4 for depth in (5, 10, 20)}
    found = point(block, T=373.15, conductivity=400)
    assert (found.q, found.superheat) == approx((1e5, 8))
