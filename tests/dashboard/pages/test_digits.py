import pytest

import boiling
from boiling.core import Amount, Message, units
from boiling.dashboard.results.verdict import Peak, judge


@pytest.mark.parametrize(("q", "share"), [(99.97, "99.97"), (100.02, "100.02"), (100, "100")])
def test_a_share_of_the_peak_shows_its_side(q, share):
    assert judge(q, Peak(100, "the peak", 56), "", "").share == f"{share} % of the peak"


def test_a_molar_mass_just_past_coopers_range():
    # C4F8: 4 × 12.011 + 8 × 18.998 = 200.03.
    result = boiling.predict("cooper", boiling.saturation("RC318", p=2e5), q=2e4)
    assert any(each.startswith("200.03 kg/kmol is above") for each in result.notices)


def test_a_converted_temperature_has_one_decimal_and_a_typed_one_all_of_its_own(app):
    opened = app("chiller", units="US")

    def box():
        control = opened.control("inlet_temperature")
        return control["value"], control["decimals"]

    assert box() == (54.0, 1)
    for typed in (53.96, 53.975):
        opened.type("inlet_temperature", typed)
        assert box() == (typed, None)


def test_converted_inputs_have_three_figures(app):
    """350 kPa is 50.763 psia, and 20 kW/m² is 6,339.97 Btu/h·ft²."""
    opened = app("huang", p=350e3, q=2e4, fin_pitch=0.53e-3, units="US")
    values = [opened.control(name)["value"] for name in ("p", "q", "fin_pitch")]
    assert values == [50.8, 6340, 0.0209]


@pytest.mark.parametrize(
    ("celsius", "text"),
    [
        ((5, 7), "5.0 °C and 7.0 °C"),
        ((5.01, 5.04), "5.01 °C and 5.04 °C"),
        ((5, 5.004), "5.000 °C and 5.004 °C"),
    ],
)
def test_two_temperatures_have_just_enough_decimals_to_differ(celsius, text):
    low, high = (Amount(273.15 + each, units.TEMPERATURE) for each in celsius)
    assert Message("{low} and {high}", low=low, high=high) == text


def test_a_temperature_from_a_link_keeps_the_digits_of_the_units_it_is_round_in(app):
    def box(kelvins, system):
        control = app("chiller", inlet_temperature=kelvins, units=system).control(
            "inlet_temperature"
        )
        return control["value"], control["decimals"]

    round_in_fahrenheit = (54.25 + 459.67) / 1.8
    assert box(round_in_fahrenheit, "US") == (54.25, None)
    assert box(round_in_fahrenheit, "SI") == (12.36, None)
    assert box(285.3777, "US") == (54.0, 1)
