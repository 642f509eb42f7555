import numpy as np
import pytest

import boiling
from boiling import BoilingError
from boiling.correlations import METHODS
from boiling.evidence.power_laws import stated_power_law
from boiling.evidence.surfaces import is_enhanced, spread_of

Q = [15e3, 30e3, 50e3]
H = [17e3, 20e3, 22e3]


@pytest.fixture
def sat():
    return boiling.saturation("R134a", 350e3)


def test_three_catalogue_points(sat):
    fit = boiling.calibrate("power_law", sat, q=Q, h=H, name=" Maker's\n{tube} ")
    assert (round(fit.power_law.c), round(fit.power_law.n, 3)) == (2153, 0.215)
    assert (fit.points, fit.failure, fit.name) == (3, None, "Maker's {tube}")
    assert fit.critical_heat_flux is None and fit.highest_flux is None
    result = fit.predict(sat, q=40e3)
    assert result.in_range and result.h == pytest.approx(2153 * 40e3**0.215, rel=5e-3)
    assert fit.predict(sat, superheat=result.superheat).q == pytest.approx(40e3)
    assert is_enhanced(fit) and "power_law" not in METHODS


def test_two_points_have_no_intervals_and_no_range(sat):
    fit = boiling.calibrate("power_law", sat, q=[1e4, 4e4], h=[2e3, 4e3])
    assert (fit.power_law.c, fit.power_law.n) == pytest.approx((20, 0.5))
    assert fit.interval is fit.held_out_error is fit.power_law.n_interval is None
    assert spread_of(fit, sat) is None and not is_enhanced(fit)


def test_any_catalogue_is_kept_whole_and_agrees_with_polyfit(sat):
    random = np.random.default_rng(35)
    for _ in range(40):
        q = np.geomspace(5e3, 1.5e5, random.integers(2, 15))
        h = 15e3 * (q / 3e4) ** random.uniform(-0.5, 0.8) * random.uniform(0.92, 1.08, len(q))
        fit = boiling.calibrate("power_law", sat, q=q, h=h)
        n, log_c = np.polyfit(np.log(q), np.log(h), 1)
        assert (fit.power_law.c, fit.power_law.n) == pytest.approx((np.exp(log_c), n))
        assert (fit.points, fit.critical_heat_flux, fit.failure) == (len(q), None, None)


def test_a_run_through_its_crisis_is_still_sorted():
    q = np.geomspace(1e5, 1e6, 10)
    superheat = [*(q**0.3 / 3), 150, 300]
    water = boiling.saturation("Water", 101325)
    fit = boiling.calibrate("power_law", water, q=[*q, 3e5, 1e5], superheat=superheat)
    assert (fit.value, fit.power_law.n, fit.critical_heat_flux) == pytest.approx((3, 0.7, 1e6))


@pytest.mark.parametrize(
    ("fluid", "p", "q", "words"),
    [
        ("R134a", 350e3, 60e3, "above the calibrated heat flux"),
        ("R134a", 500e3, 30e3, "Nothing scales a power law with pressure"),
        ("R1234ze(E)", 350e3, 30e3, "nothing scales it to R1234ze(E)"),
    ],
)
def test_it_is_out_of_range_elsewhere(sat, fluid, p, q, words):
    result = stated_power_law(sat, 2153, 0.215, (15e3, 50e3)).predict(
        boiling.saturation(fluid, p), q
    )
    assert result.h == pytest.approx(2153 * q**0.215)
    assert not result.in_range and words in " ".join(result.notices)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"h": [5e3, 12e3, 25e3]}, "n must be below 1"),
        ({"h": [7.5e3, 15e3, 25e3]}, "n must be below 1"),
        ({"h": [40e3, 12e3, 5e3]}, "falls too fast"),
        ({"h": [17e3, 0, 22e3]}, "measured h"),
        ({"q": [-1, 30e3, 50e3]}, "heat flux must be above 0"),
        ({"q": 15e3, "h": 17e3}, "two or more heat fluxes"),
        ({"n": 0.3}, "takes no parameters"),
        ({"name": "x" * 41}, "at most 40 characters"),
        ({"sat": boiling.saturation("R134a", [3e5, 4e5, 5e5])}, "one pressure"),
    ],
)
def test_refusals(sat, given, words):
    with pytest.raises(BoilingError, match=words):
        boiling.calibrate("power_law", **{"sat": sat, "q": Q, "h": H} | given)


def test_a_wrong_unit_fails(sat):
    assert "wrong unit" in boiling.calibrate("power_law", sat, q=Q, h=[17, 20, 22]).failure
