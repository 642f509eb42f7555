import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from benchmarks.validation import PICKS, held_by_calibrations
from boiling import Calibration, calibrate, predict, saturation
from boiling.dashboard.studies.data import dataset, inputs
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.evidence.fit_spread import FitSpread
from boiling.evidence.surfaces import spread_of
from tests.equipment.test_evaporator import rate
from tests.pages import STUDIES
from tests.servers import ROOT

CLOSE = np.array([198e3, 200e3, 202e3])


def close_fit(key, sat, q=CLOSE):
    h = predict(key, sat, q=q).h * [1.1, 1.105, 1.1]
    return Calibration.from_text(calibrate(key, sat, q, h, nucleate_only=False).to_text())


def factors(result):
    return np.divide(result.h_range, result.h)


@pytest.mark.parametrize(
    ("name", "most"),
    [
        ("Three neighbours", 0.85),
        ("One point", 0.85),
        ("Three spread", 0.98),  # a curve's trend counts as scatter, so these hold more
        ("Both ends and the middle", 1),
    ],
)
def test_the_range_holds_the_other_points_of_the_built_in_curves(name, most):
    held = held_by_calibrations("cooper", PICKS[name])
    assert 0.75 <= held <= most
    page = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    assert f"| {name} | {100 * held:.0f} % |" in page


def test_it_holds_them_with_the_superheat_given():
    held = held_by_calibrations("cooper", PICKS["Three neighbours"], "superheat")
    assert held == approx(0.8, abs=0.1)


@given(
    st.sampled_from(["cooper", "rohsenow", "gorenflo", "forster_zuber"]),
    st.floats(1e4, 175e3) | st.floats(225e3, 1e6),
)
def test_away_from_its_points_a_fit_is_no_surer_than_one_of_them(water, key, q):
    nearest = 198e3 if q < 2e5 else 202e3
    one = factors(calibrate(key, water, nearest, 2e4).predict(water, q=q))
    three = factors(close_fit(key, water).predict(water, q=q))
    assert three[0] <= one[0] * (1 + 1e-9) and three[1] >= one[1] * (1 - 1e-9)


def test_it_is_narrow_at_its_points_and_widens_with_each_halving(water):
    low, high = factors(close_fit("cooper", water).predict(water, q=[200e3, 99e3, 49.5e3]))
    assert low == approx([1, 0.88, 0.88**2], abs=0.01)
    assert high == approx([1, 1.13, 1.13**2], abs=0.01)


@pytest.mark.parametrize("key", ["cooper", "rohsenow", "forster_zuber", "huang_group_two", "shah"])
@pytest.mark.parametrize(("name", "values"), [("q", [5e3, 2e4, 8e4]), ("superheat", [0.5, 3, 9])])
def test_an_array_has_the_ranges_of_its_points(r134a, key, name, values):
    fit = close_fit(key, r134a, CLOSE / 10)
    column = np.reshape(values, (3, 1))
    together = np.array(fit.predict(saturation("R134a", p=[350e3] * 2), **{name: column}).h_range)
    apart = [fit.predict(r134a, **{name: each}).h_range for each in values]
    assert approx(np.array(apart)) == together[:, :, 1].T


def test_a_chillers_range_is_that_of_its_rows_heat_fluxes():
    sat = saturation("R134a", T=278.2)
    rating = rate(surface=(fit := close_fit("cooper", sat)))
    assert spread_of(fit, sat).high < 1.01 and spread_of(fit, sat, rating.q).high > 1.5
    assert rating.duty_range[1] > 1.2 * rating.duty


def test_the_data_pages_band_widens_as_the_fit_does():
    case = STUDIES["data"].case(**{inputs.FIT_TO.name: "middle"})
    analysis = Analysis(case, dataset.built_in(case[inputs.SOURCE]), case[inputs.CURVE])
    fit = analysis.calibration
    q = np.array([1, 8]) * fit.q_range[0]
    expected = factors(fit.predict(analysis.call(fit.method).sat, q=q))
    assert np.array(analysis.spread_at(q)) == approx(expected)
    assert analysis.spread == approx(expected[:, 0]) and expected[1, 1] > expected[1, 0]


def test_two_points_range_is_their_own_between_them_and_one_points_a_tenth_beyond():
    spread = FitSpread(np.log(1.05), one_point=(0.8, 1.3), q_range=(1e4, 2e4), points=2)
    assert spread(1.5e4) == approx((1 / 1.05, 1.05))
    assert spread(2.2e4) == approx((0.8, 1.3))
