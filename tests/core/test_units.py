import pytest
from pytest import approx

from boiling.core import units


@pytest.mark.parametrize(
    ("quantity", "us", "si"),
    [  # NIST Special Publication 811, appendix B.
        (units.PRESSURE, 1, 6894.757),
        (units.HEAT_FLUX, 1, 3.154591),
        (units.COEFFICIENT, 1, 5.678263),
        (units.RESISTANCE, 1, 0.1761102),
        (units.TEMPERATURE, 212, 373.15),
        (units.TEMPERATURE_DIFFERENCE, 9, 5),
        (units.SIZE, 1, 0.0254),
        (units.LENGTH, 1, 0.3048),
        (units.ROUGHNESS, 1, 2.54e-8),
        (units.MASS_FLOW, 1, 1.259979e-4),
        (units.MASS_FLUX, 1, 1.259979e-4 / 0.09290304),
        (units.DUTY, 1, 0.2930711),
        (units.DENSITY, 1, 16.01846),
        (units.VISCOSITY, 1, 4.133789e-4),
        (units.CONDUCTIVITY, 1, 1.730735),
        (units.HEAT_CAPACITY, 1, 4186.8),
        (units.LATENT_HEAT, 1, 2326),
        (units.SURFACE_TENSION, 1, 14.59390),
        (units.EXPANSIVITY, 1, 1.8),
    ],
)
def test_us_customary_units(quantity, us, si):
    assert quantity.to_si(us, "US") == approx(si, rel=1e-6)
    assert quantity.shown(si, "US") == approx(us, rel=1e-6)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (18775, "18,800"),
        (2, "2.00"),
        (0.013, "0.0130"),
        (-999.6, "−1,000"),
        (0, "0"),
        (1e-9, "1e−09"),
        (9.99e-5, "9.99e−05"),
        (1e-4, "0.000100"),
        (9.99e7, "99,900,000"),
        (1e8, "1e+08"),
    ],
)
def test_three_significant_figures(value, text):
    assert units.rounded(value) == text


@pytest.mark.parametrize(("celsius", "text"), [(987.64, "987.6 °C"), (1052.64, "1,050 °C")])
def test_a_temperature_has_one_decimal_until_it_has_four_digits(celsius, text):
    assert units.TEMPERATURE.text(273.15 + celsius, "SI") == text
