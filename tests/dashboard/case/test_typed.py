import random
from contextlib import suppress
from dataclasses import replace

import pytest

from boiling import BoilingError
from boiling.core import units
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.typed import Ambiguous, typed_value

QUANTITIES = {name: q for name, q in vars(units).items() if isinstance(q, units.Quantity)}
BRINE = replace(units.MASS_FLOW, us_label="gpm", us_unit="gallon/minute", density=1050.0)


def read(text, quantity=units.NUMBER, system="SI"):
    return typed_value(text, Parameter("x", "Input", 1.0, "", quantity), system)


# The factors are those of NIST SP 811, appendix B.
@pytest.mark.parametrize("system", ["SI", "US"])
@pytest.mark.parametrize(
    ("text", "quantity", "si"),
    [
        ("36 psig", units.PRESSURE, 36 * 6894.757 + 101325),
        ("36PSI(g)", units.PRESSURE, 36 * 6894.757 + 101325),
        ("36 psi", units.PRESSURE, 36 * 6894.757),
        ("-0,5 barg", units.PRESSURE, 51325),
        (" 2,5 bar ", units.PRESSURE, 2.5e5),
        ("1.2 MPa", units.PRESSURE, 1.2e6),
        ("41 °F", units.TEMPERATURE, 278.15),
        ("−40F", units.TEMPERATURE, 233.15),
        ("300 K", units.TEMPERATURE, 300),
        ("5 degC", units.TEMPERATURE, 278.15),
        ("9 °F", units.TEMPERATURE_DIFFERENCE, 5),
        ("9 °C", units.TEMPERATURE_DIFFERENCE, 9),
        ("5 W/cm²", units.HEAT_FLUX, 5e4),
        ("2e4 W/m^2", units.HEAT_FLUX, 2e4),
        ("10 000 Btu/hr-ft2", units.HEAT_FLUX, 31545.91),
        ("100 Btu/h·ft²·°F", units.COEFFICIENT, 567.8263),
        ("0.0001 h·ft²·°F/Btu", units.RESISTANCE, 1.761102e-5),
        ("1.8e-5 m2K/W", units.RESISTANCE, 1.8e-5),
        ("7200 kg/h", units.MASS_FLOW, 2),
        ("7200 kg/h", BRINE, 2),
        ("3600 lb/h", BRINE, 0.4535924),
        ("714 gpm", BRINE, 714 * 6.309020e-5 * 1050),
        ("36 m3/h", BRINE, 10.5),
        ("0.75 in", units.SIZE, 0.01905),
        ('.75"', units.SIZE, 0.01905),
        ("12 ft", units.LENGTH, 3.6576),
        ("400 um", units.SIZE, 4e-4),
        ("16 µin", units.ROUGHNESS, 4.064e-7),
        ("300 tons", units.COOLING, 300 * 3516.853),
        ("15 %", units.NUMBER, 0.15),
        ("15%", units.PERCENT, 0.15),
        ("45 deg", units.ANGLE, 45),
        ("0.28 cP", units.VISCOSITY, 2.8e-4),
        ("280 µPa·s", units.VISCOSITY, 2.8e-4),
        ("0.00028 Pa·s", units.VISCOSITY, 2.8e-4),
        ("120 kg/min", units.MASS_FLOW, 2),
        ("2000 g/s", units.MASS_FLOW, 2),
        ("2 kg/s", BRINE, 2),
        ("10 L/s", BRINE, 10.5),
        ("600 L/min", BRINE, 10.5),
        ("0.01 m3/s", BRINE, 10.5),
        ("1 rad", units.ANGLE, 57.29578),
        ("19 mm", units.LENGTH, 0.019),
        ("1.9 cm", units.SIZE, 0.019),
        ("0.001 mm", units.ROUGHNESS, 1e-6),
        ("2 kW", units.POWER, 2e3),
        ("500 W", units.DUTY, 500),
        ("500 kW", units.COOLING, 5e5),
        ("1.5 MW", units.DUTY, 1.5e6),
        ("1.5 MW", units.COOLING, 1.5e6),
        ("0.958 g/cm3", units.DENSITY, 958),
        ("679 mW/m·K", units.CONDUCTIVITY, 0.679),
        ("4217 J/kg·K", units.HEAT_CAPACITY, 4217),
        ("2257000 J/kg", units.LATENT_HEAT, 2257e3),
        ("0.0589 N/m", units.SURFACE_TENSION, 0.0589),
        ("58.9 dyn/cm", units.SURFACE_TENSION, 0.0589),
        ("18 g/mol", units.MOLAR_MASS, 0.018),
        ("0.018 kg/mol", units.MOLAR_MASS, 0.018),
        ("7.5e-4 1/°C", units.EXPANSIVITY, 7.5e-4),
        ("5000 W/m2K", units.COEFFICIENT, 5000),
    ],
)
def test_a_unit_means_the_same_whatever_the_screen_shows(text, quantity, si, system):
    assert read(text, quantity, system) == pytest.approx(si, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        *(("1,25", 1.25), ("0,125", 0.125), ("1.250", 1.25), ("1,2500", 1.25), ("5.", 5)),
        *(("1,250.5", 1250.5), ("1.250,5", 1250.5), ("1,250,000", 1.25e6), ("1 250", 1250)),
    ],
)
def test_either_decimal_mark(text, number):
    assert read(text) == number


@pytest.mark.parametrize(
    ("text", "quantity", "cause"),
    [
        ("1,250", units.NUMBER, "could be 1.25 or 1250"),
        ("12,500 kPa", units.PRESSURE, "could be 12.5 or 12500"),
        ("36 kg/h", units.PRESSURE, "“kg/h” is the unit of a mass flow. The input takes kPa, psia"),
        ("20 kW", units.HEAT_FLUX, "the unit of a power"),
        ("714 gpm", units.MASS_FLOW, "the unit of a volume flow"),
        ("5 psig", units.PRESSURE_DROP, "takes kPa, psi."),
        ("3 mm", units.NUMBER, "takes a plain number"),
        ("5 mPa", units.PRESSURE, "not a known unit"),
        ("5 {bar} x", units.PRESSURE, "“{bar} x” is not a known unit"),
        ("2 m**9**9**9", units.LENGTH, "not a known unit"),
        ("1" * 61, units.NUMBER, "too long"),
        *(
            (text, units.SIZE, "is not a number")
            for text in ("9**9**9", "3/4 in", "10-1 mm", "1 2", "1.2.3", "nan", "1e999", "mm")
        ),
    ],
)
def test_what_is_not_understood_is_refused_with_its_cause(text, quantity, cause):
    with pytest.raises(BoilingError) as refusal:
        read(text, quantity)
    assert cause in str(refusal.value)


@pytest.mark.parametrize("name", QUANTITIES)
@pytest.mark.parametrize(("printed_in", "typed_in"), [("SI", "US"), ("US", "SI")])
def test_what_the_app_prints_can_be_typed(name, printed_in, typed_in):
    quantity, draw = QUANTITIES[name], random.Random(name)
    for _ in range(20):
        value = quantity.to_si(round(draw.uniform(-99, 999), 1), printed_in)
        text = quantity.text(value, printed_in, 6)
        assert read(text, quantity, typed_in) == pytest.approx(value, rel=1e-9), text


def test_any_text_is_read_or_refused_and_a_plain_number_is_itself():
    draw = random.Random(1)
    pieces = [*"0123456789.,-+e */^(){}°%²\u00a0\n٣", "bar", "psig", "K", "in"]
    for _ in range(3000):
        with suppress(BoilingError):
            text = "".join(draw.choices(pieces, k=draw.randrange(8)))
            assert isinstance(read(text, units.PRESSURE), float)
        number = float(f"{draw.uniform(-1, 1) * 10 ** draw.randint(-20, 20):.6g}")
        assert read(str(number)) == number


# NIST SP 811: an inch of mercury is 3386.389 Pa, and a millimetre 133.3224 Pa.
@pytest.mark.parametrize(
    ("text", "pascals"),
    [
        *(
            (text, 101325 - 18 * 3386.389)
            for text in (
                *("18 in Hg vacuum", "18inHg vac", '18" Hg (vacuum)', "18 in. Hg Vac.", "18 inHgV"),
                *("18 inches of mercury vacuum", "-18 in Hg gauge"),
            )
        ),
        ("18 in Hg", 18 * 3386.389),
        ("500 mm Hg vacuum", 101325 - 500 * 133.3224),
        ("0,6 bar of vacuum", 41325),
        ("60 kPa vacuum", 41325),
        ("5 psiv", 101325 - 5 * 6894.757),
        ("5 psig vacuum", 101325 - 5 * 6894.757),
    ],
)
def test_a_vacuum_is_below_the_atmosphere(text, pascals):
    assert read(text, units.PRESSURE, "US") == pytest.approx(pascals, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("31 inHg vacuum", "from 0 up to 29.92 inHg"),
        ("-18 inHg vacuum", "with no sign"),
        ("5 psia vacuum", "both absolute and a vacuum"),
    ],
)
def test_an_impossible_vacuum_is_refused(text, cause):
    with pytest.raises(BoilingError, match=cause):
        read(text, units.PRESSURE)


def test_a_vacuum_in_millibars_can_be_either():
    with pytest.raises(Ambiguous) as doubt:
        read("50 mbar vacuum", units.PRESSURE)
    assert doubt.value.readings == pytest.approx([5000, 96325])
