import json

import ht
import numpy as np
import pytest
from pytest import approx
from scipy import stats

from boiling import BoilingError, Calibration, calibrate, predict, saturation
from boiling.correlations import METHODS
from boiling.evidence.calibration import pool_boiling_h
from boiling.evidence.fit_notices import failure
from boiling.evidence.surfaces import pool_curve

Q = np.geomspace(1e4, 1e5, 8)
KNOWN = [
    ("rohsenow", "c_sf", 0.006),
    ("cooper", "rp", 3e-6),
    ("gorenflo", "h0", 5100),
    ("huang_group_one", "fin_gap", 0.2e-3),
    ("huang_group_two", "fin_gap", 0.05e-3),
]


@pytest.mark.parametrize(("key", "name", "value"), [*KNOWN, ("mostinski", "factor", 1.4)])
def test_intervals_cover_a_known_constant_at_the_stated_rate(r134a, key, name, value):
    factor, given = (value, {}) if name == "factor" else (1, {name: value})
    true_h = factor * predict(key, r134a, q=Q, **given).h
    noise = np.random.default_rng(1).lognormal(0, 0.08, (400, len(Q)))
    fits = [calibrate(key, r134a, q=Q, h=true_h * each) for each in noise]
    assert fits[0].parameter == name
    assert np.median([fit.value for fit in fits]) == approx(value, rel=0.02)
    assert 0.92 < np.mean([fit.interval[0] < value < fit.interval[1] for fit in fits]) < 0.98


def test_the_power_law_agrees_with_scipy_and_covers_its_exponent(r134a):
    noise = np.random.default_rng(2).lognormal(0, 0.05, (400, len(Q)))
    laws = [calibrate("cooper", r134a, q=Q, h=3 * Q**0.7 * each).power_law for each in noise]
    assert 0.92 < np.mean([law.n_interval[0] < 0.7 < law.n_interval[1] for law in laws]) < 0.98
    assert 0.92 < np.mean([law.c_interval[0] < 3 < law.c_interval[1] for law in laws]) < 0.98
    line = stats.linregress(np.log(Q), np.log(3 * Q**0.7 * noise[0]))
    assert (laws[0].n, laws[0].c) == approx((line.slope, np.exp(line.intercept)))
    assert laws[0].n_interval[1] - laws[0].n == approx(stats.t.ppf(0.975, 6) * line.stderr)


@pytest.mark.parametrize("key", [key for key in METHODS if "shah" not in key])
def test_any_method_passes_through_one_point(water, key):
    fitted = calibrate(key, water, q=5e4, h=9000)
    assert fitted.predict(water, q=5e4).h == approx(9000)
    assert fitted.predict(water, superheat=5e4 / 9000).q == approx(5e4)
    assert (fitted.interval, fitted.held_out_error, fitted.power_law) == (None, None, None)


def test_shahs_factor_is_the_pool_coefficient_over_coopers(r134a):
    cooper = ht.Cooper(350e3, r134a.p_c, 102.032, q=2e4) * 55.1 / 55
    fitted = calibrate("shah", r134a, q=2e4, h=1.6 * cooper)
    assert (fitted.parameter, fitted.value) == ("f_pb", approx(1.6))
    flow = {"mass_flux": 100, "quality": 0.2, "diameter": 0.019}
    assert fitted.predict(r134a, q=15e3, **flow).h == approx(2886.5, rel=1e-3)
    by_rohsenow = calibrate("rohsenow", r134a, q=2e4, h=1.6 * cooper)
    assert pool_curve(by_rohsenow, r134a).h(2e4) == approx(1.6 * cooper)


def test_the_held_out_error_is_that_of_refitting_without_each_point():
    p = np.geomspace(2e5, 1.5e6, len(Q))
    h = 4 * Q**0.65 * np.random.default_rng(3).lognormal(0, 0.1, len(Q))
    errors = []
    for out in range(len(Q)):
        rest = np.arange(len(Q)) != out
        refit = calibrate("cooper", saturation("R134a", p=p[rest]), q=Q[rest], h=h[rest])
        errors.append(abs(refit.predict(saturation("R134a", p=p[out]), q=Q[out]).h / h[out] - 1))
    fitted = calibrate("cooper", saturation("R134a", p=p), q=Q, superheat=Q / h)
    assert fitted.held_out_error == approx(np.mean(errors))
    assert fitted.held_out_error > fitted.fitted_error
    assert fitted.power_law is None


def test_it_says_when_it_is_used_outside_its_data(r134a):
    fitted = calibrate("cooper", r134a, q=Q, h=3 * Q**0.7)
    assert fitted.predict(r134a, q=[9e3, 1e4, 1e5, 1.1e5]).in_range.tolist() == [
        False,
        True,
        True,
        False,
    ]
    assert (
        "above the calibrated pressure"
        in fitted.predict(saturation("R134a", 7e5), q=2e4).notices[0]
    )
    assert "fitted to R134a, not R32" in fitted.predict(saturation("R32", 350e3), q=2e4).notices[0]


def test_a_gap_wider_than_the_pitch_becomes_a_factor(r134a):
    fitted = calibrate("huang_group_two", r134a, q=2e4, h=2000)
    assert fitted.parameter == "factor"
    assert "No possible fin tip gap" in " ".join(fitted.notices)


def test_a_calibration_of_version_1_still_opens(r134a):
    text = (
        '{"version":1,"method":"cooper","parameter":"rp","value":1e-06,"parameters":{},'
        '"fluid":"R134a","q_range":[10000.0,50000.0],"p_range":[350000.0,350000.0],"points":4,'
        '"held_out_error":0.05}'
    )
    assert Calibration.from_text(text).predict(r134a, q=2e4).h == approx(2985.8, rel=1e-3)
    assert Calibration.from_text(text).to_text() == text


@pytest.mark.parametrize(
    "damage",
    [
        *(
            {"version": 3},
            {"version": 2},
            {"method": "x"},
            {"value": -1},
            {"value": [1, 2]},
            {"parameter": "q"},
        ),
        *({"parameters": {"q": 1}}, {"parameters": []}, {"q_range": [1]}, {"points": None}),
        *({"p_range": 0}, {"held_out_error": float("nan")}),
    ],
)
def test_a_damaged_calibration_is_refused(r134a, damage):
    stored = json.loads(calibrate("cooper", r134a, q=2e4, h=3000).to_text())
    with pytest.raises(BoilingError, match="calibration"):
        Calibration.from_text(json.dumps(stored | damage))


@pytest.mark.parametrize(
    "points",
    [
        {"q": Q},
        {"q": Q, "h": [1, 2]},
        {"q": [], "h": []},
        {"q": 1e4, "h": -1},
        {"q": Q, "h": Q, "rp": Q},
    ],
)
def test_bad_points_are_refused(r134a, points):
    with pytest.raises(BoilingError):
        calibrate("cooper", r134a, **points)


def test_shahs_fitted_pool_curve_passes_through_its_point(r134a):
    fitted = calibrate("shah", r134a, q=2e4, h=5000)
    assert pool_boiling_h(fitted, r134a, 4e4) == approx(5000 * 2**0.67)


@pytest.mark.parametrize(("span", "has_law"), [(1.19, False), (1.21, True)])
def test_a_power_law_needs_heat_fluxes_that_span_a_fifth(water, span, has_law):
    q = 2e5 * np.array([1, 1.1, span])
    assert (calibrate("cooper", water, q=q, h=4 * q**0.7).power_law is not None) == has_law


@pytest.mark.parametrize(("h", "is_usual"), [(11e3, True), (3e3, False)])
def test_a_constant_outside_its_usual_span_is_noted(water, h, is_usual):
    fitted = calibrate("rohsenow", water, q=1e5, h=h, nucleate_only=False)
    assert any("usual span" in each for each in fitted.notices) != is_usual


@pytest.mark.parametrize(
    ("factor", "boils", "over_peak", "cause"),
    [
        (1, True, 14.5, None),
        (1, True, 15.5, "a wrong unit"),
        (0.1, True, 0.1, "the wrong fluid"),
        (0.5, False, 0.1, "the wrong fluid"),
        (0.1, False, 0.1, "a wrong unit"),
    ],
)
def test_a_failures_likely_cause(factor, boils, over_peak, cause):
    found = failure("plain", factor, 0.1, boils=boils, over_peak=over_peak)
    assert f"cause is {cause}" in found if cause else found is None


@pytest.mark.parametrize(
    ("factor", "error", "has_failed"),
    [
        (0.19, 0, True),
        (0.21, 0, False),
        (14.9, 0, False),
        (15.1, 0, True),
        (1, 0.49, False),
        (1, 0.51, True),
    ],
)
def test_a_plain_surfaces_fit_fails_at_the_limits_in_the_manual(factor, error, has_failed):
    assert bool(failure("plain", factor, error, boils=True, over_peak=0.5)) == has_failed


@pytest.mark.parametrize("given", [("q", "h"), ("q", "superheat"), ("h", "superheat")])
def test_any_two_of_flux_h_and_superheat_give_the_same_fit(r134a, given):
    h = np.array([ht.Cooper(r134a.p, r134a.p_c, 102.03, q=q, Rp=3e-6) for q in Q])
    measured = {"q": Q, "h": h, "superheat": Q / h}
    fit = calibrate("cooper", r134a, **{name: measured[name] for name in given})
    assert fit.value == approx(3e-6, rel=1e-3) and fit.q_range == approx((1e4, 1e5))
