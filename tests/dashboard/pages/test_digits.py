import pytest

import boiling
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


def test_a_converted_pressure_has_four_figures_and_other_inputs_three(app):
    """350 kPa is 50.763 psia, and 20 kW/m² is 6,339.97 Btu/h·ft²."""
    opened = app("huang", p=350e3, q=2e4, fin_pitch=0.53e-3, units="US")
    values = [opened.control(name)["value"] for name in ("p", "q", "fin_pitch")]
    assert values == [50.76, 6340, 0.0209]
