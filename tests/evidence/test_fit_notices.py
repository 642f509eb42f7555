"""What is said of a fit, at each of its limits."""

import pytest

from boiling import calibrate, saturation, tube
from boiling.evidence import fit_notices
from boiling.evidence.regimes import FAR_OFF


def failure(family="plain", factor=1.0, boils=True):
    return fit_notices.failure(family, factor, error=0.0, boils=boils, over_peak=0.0)


@pytest.mark.parametrize(
    ("family", "low", "high"), [("plain", 0.2, 15), ("enhanced", 0.1, 10), ("bundle", 0.2, 30)]
)
def test_a_fit_fails_just_beyond_its_familys_factors(family, low, high):
    factors = (0.97 * low, 1.03 * low, 0.97 * high, 1.03 * high)
    assert [bool(failure(family, each)) for each in factors] == [True, False, False, True]


@pytest.mark.parametrize(
    ("boils", "nearer", "further"),
    [(True, 290, 310), (True, 1 / 290, 1 / 310), (False, 0.16, 0.14)],
)
def test_only_a_very_large_miss_is_put_down_to_a_unit(boils, nearer, further):
    assert "a wrong unit" not in failure(factor=nearer, boils=boils)
    assert "a wrong unit" in failure(factor=further, boils=boils)


@pytest.mark.parametrize(
    ("positions", "named"),
    [
        ((2,), "Point 3 is"),
        ((0, 1, 3), "Points 1 to 2, 4 are"),
        ((0, 2, 4, 6, 8, 9), "Points 1, 3, 5, 7 and others, 6 in all are"),
    ],
)
def test_the_points_left_out_are_named(positions, named):
    (note,) = fit_notices.left_out_notices({FAR_OFF: positions})
    assert note.startswith(f"{named} left out")


def test_a_fit_stores_only_the_inputs_that_were_given_and_not_fitted(water):
    fit = {"sat": water, "q": 1e5, "h": 9e3, "c_sf": 0.02}
    assert calibrate("rohsenow", **fit, n=None).parameters == {}
    assert calibrate("rohsenow", **fit, n=1.0).parameters == {"n": 1.0}


@pytest.mark.parametrize(
    ("ratio", "in_range", "has_spread"),
    [(1.0095, True, True), (1.0105, False, True), (1.06, False, False)],
)
def test_a_fit_holds_close_to_its_own_pressure(r134a, ratio, in_range, has_spread):
    fitted = calibrate("cooper", r134a, q=2e4, h=4e3)
    result = fitted.predict(saturation("R134a", ratio * 350e3), q=2e4)
    assert (result.in_range, result.h_range is not None) == (in_range, has_spread)


@pytest.mark.parametrize(("away", "is_told"), [(5, False), (5.2, True), (-5.2, True)])
def test_a_published_curve_holds_within_five_kelvins(away, is_told):
    result = tube("Turbo-BII HP", "R134a").predict(saturation("R134a", T=277.55 + away), q=3e4)
    assert any("Stay within" in each for each in result.notices) == is_told
