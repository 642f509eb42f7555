"""Arrays of which only some points have an answer, or a caution."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from boiling import BoilingError, boiling_curve, calibrate, critical_heat_flux, predict, saturation
from boiling.correlations import METHODS
from boiling.correlations.prediction import evaluate
from tests.dashboard import by_hand


def says(result, words):
    return [each for each in result.notices if words in each]


def test_one_point_without_an_answer_is_refused_or_is_the_only_gap(r134a):
    q = [10.0, 2e4, 1e12]  # the last would need a wall above the critical temperature
    with pytest.raises(BoilingError, match="has no answer"):
        predict("forster_zuber", r134a, q=q)
    drawn = evaluate(METHODS["forster_zuber"], r134a, {"q": q}, allow_gaps=True)
    assert np.isfinite(drawn.h).tolist() == [True, True, False]
    assert drawn.superheat[0] < 1 and not drawn.in_range[2]


def test_the_pressure_with_the_lowest_peak_brings_the_caution():
    q = 0.6 * by_hand.zuber(by_hand.WATER)
    assert says(predict("cooper", saturation("Water", [101325, 2e6]), q=q), "may burn out")
    assert says(predict("cooper", saturation("Water", 101325), q=[1e4, q]), "may burn out")


def test_one_pressure_near_critical_brings_the_caution():
    assert says(saturation("R134a", p_r=[0.1, 0.95]), "reduced pressure of 0.9")


def test_a_peaks_constant_goes_only_with_zubers_equation(water):
    assert critical_heat_flux(water, constant=0.15) == approx(by_hand.zuber(by_hand.WATER, 0.15))
    with pytest.raises(BoilingError, match="with no method"):
        critical_heat_flux(water, "mostinski", constant=0.15)


def test_a_given_vapour_must_be_lighter_than_the_liquid(water):
    vapour = {"rho": 0.444, "cp": 1951, "mu": 1.75e-5, "k": 0.0358}
    assert boiling_curve(water, 250, vapour=vapour).regime == "film"
    with pytest.raises(BoilingError, match="below the liquid's"):
        boiling_curve(water, 250, vapour=vapour | {"rho": 1000})


def test_a_carried_calibration_quotes_the_state_that_is_furthest_from_its_own(r134a):
    q = 2e4
    fitted = calibrate("mostinski", r134a, q=q, h=3 * by_hand.cooper(by_hand.R134A, q=q))

    def gain(p):
        (notice,) = says(fitted.predict(saturation("Ammonia", p), q), "times a plain")
        return float(notice.partition("it gives ")[2].partition(" ")[0])

    pressures = [1e5, 4e5, 6e6]
    gains = np.array([gain(p) for p in pressures])
    assert gain(pressures) == gains[np.argmax(abs(np.log(gains / 3)))]


def test_a_fits_range_at_a_superheat_holds_its_range_at_each_ends_own_flux(water):
    q = np.geomspace(1e5, 2e5, 6)
    fitted = calibrate("cooper", water, q=q, h=by_hand.cooper(by_hand.WATER, q=q))
    superheat = fitted.predict(water, 3e4).superheat
    low, high = fitted.predict(water, superheat=superheat).h_range
    # Nearly: the spread is that at the first estimate of the end.
    assert low <= 1.1 * fitted.predict(water, low * superheat).h_range[0]
    assert low < fitted.predict(water, 3e4).h_range[0] and high > fitted.predict(water, 3e4).h


@pytest.mark.parametrize("spoilt", [0.0, -1.0, np.inf, np.nan])
def test_an_h_that_is_not_a_positive_number_is_refused_or_is_the_only_gap(r134a, spoilt):
    def equation(sat, q):
        return np.where(q > 1e4, spoilt, 2e3)

    method, point = replace(METHODS["mostinski"], equation=equation), {"q": [1e4, 2e4]}
    with pytest.raises(BoilingError, match="has no answer"):
        evaluate(method, r134a, point)
    drawn = evaluate(method, r134a, point, allow_gaps=True)
    assert drawn.superheat == approx([5, np.nan], nan_ok=True)
