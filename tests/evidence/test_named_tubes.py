import numpy as np
import pytest
from pytest import approx

from boiling import BoilingError, Calibration, predict, saturation, tube
from boiling.evidence.published_curves import published_curves

BII = "Turbo-BII HP"


@pytest.mark.parametrize(
    ("fluid", "h", "gap"),
    [("R134a", 20600, 0.084), ("R507A", 21920, 0.084), ("R410A", 23650, 0.131)],
)
def test_turbo_bii_gives_the_data_books_values(fluid, h, gap):
    fitted = tube(BII, fluid)
    result = fitted.predict(saturation(fluid, T=277.55), q=16e3)
    assert result.h == approx(h, rel=0.01) and result.in_range
    assert all("glide" in each for each in result.notices)
    assert isinstance(fitted, Calibration) and fitted.method == "huang_group_two"
    assert fitted.value * 1e3 == approx(gap, abs=5e-4) and fitted.fitted_error < 0.01


def test_turbo_b5_follows_its_curve_where_the_example_gap_is_46_percent_low():
    sat, q = saturation("R134a", T=283.15), np.geomspace(20e3, 65e3, 9)
    published, fitted = 10600 * q**0.1129, tube("turbo b5", "r-134a")
    assert np.mean(np.abs(fitted.predict(sat, q=q).h / published - 1)) == approx(0.05, abs=0.006)
    assert np.mean(predict("huang_group_two", sat, q=q).h / published) == approx(0.54, abs=0.01)
    said = " ".join(fitted.notices)
    assert all(words in said for words in ("effective", "Christians", "inferred", "41 %"))
    assert not fitted.predict(sat, q=15e3).in_range
    assert "published for 10.0 °C" in fitted.predict(saturation("R134a", T=275), q=3e4).notices[0]


def test_another_fluid_takes_r134as_curve_with_a_notice_that_is_true():
    carried = tube(BII, "R513A")
    result = carried.predict(saturation("R513A", T=277.55), q=16e3)
    assert carried.value == tube(BII, "R134a").value and not result.in_range
    assert "carried to R513A" in carried.notices[0] and "carried to R513A" in result.notices[0]
    for fluid, ratio in (("R507A", 21920), ("R410A", 1.25 * 23650)):
        assert carried.predict(saturation(fluid, T=277.55), q=16e3).h == approx(ratio, rel=0.015)


@pytest.mark.parametrize("fluid", ["R12", "R236FA", "R22"])
def test_a_carried_tube_is_out_of_range_even_where_huangs_equation_is_not(fluid):
    sat = saturation(fluid, T=277.55)
    assert predict("huang_group_two", sat, q=2e4).in_range
    assert not tube(BII, fluid).predict(sat, q=2e4).in_range


def test_the_second_opinion_is_as_far_off_as_the_caution_says():
    first, *_, second = (each for each in published_curves() if each.tube == BII)
    q = np.array(second.q_range)
    assert second.h(q) / first.h(q) == approx([1.35, 0.93], abs=0.005)
    assert "35 % more" in tube(BII, "R134a").notices[-1]


def test_a_tube_keeps_its_numbers_as_a_calibrations_text(r134a):
    fitted = tube(BII, "R134a")
    again = Calibration.from_text(fitted.to_text())
    assert again.predict(r134a, q=3e4).h == fitted.predict(r134a, q=3e4).h


@pytest.mark.parametrize(
    ("name", "fluid", "cause"),
    [
        ("Turbo-B", "R134a", "Turbo-B5"),
        (None, "R134a", "Unknown tube"),
        (BII, "x", "Unknown fluid"),
    ],
)
def test_refusals(name, fluid, cause):
    with pytest.raises(BoilingError, match=cause):
        tube(name, fluid)
