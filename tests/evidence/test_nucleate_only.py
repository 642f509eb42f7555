"""Fits to laboratory data, which hold more than nucleate boiling."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import calibrate, predict, saturation
from boiling.evidence.ranking import above_cut, built_in_points
from boiling.evidence.regimes import FREE_CONVECTION, NUCLEATE, PAST_PEAK, sort_points

# kW/m² and K. The boiling points are Rohsenow's for water with C_sf = 0.013.
BOILING = [(100, 8.95), (200, 11.27), (400, 14.20), (600, 16.25), (800, 17.89), (1000, 19.27)]
PAST = [(700, 60), (500, 95), (420, 120), (350, 110), (300, 100)]
FREE = [(0.5, 0.9), (1, 1.5), (2, 2.6), (4, 4.4)]


def fit(sat, rows, method="rohsenow", **options):
    q, superheat = np.transpose(rows)
    return calibrate(method, sat, q=1e3 * q, superheat=superheat, **options)


def test_the_other_regimes_are_left_out_and_named(water):
    found = fit(water, FREE + BOILING + PAST)
    assert (found.value, found.points) == (approx(0.013, rel=2e-3), 6)
    assert found.left_out == {FREE_CONVECTION: (0, 1, 2, 3), PAST_PEAK: (10, 11, 12, 13, 14)}
    assert "Points 1 to 4 are left out of the fit as free convection" in found.notices[0]
    assert "Points 11 to 15 are left out of the fit as past the peak" in found.notices[1]
    assert found.q_range == (100e3, 1000e3) and not found.failure


def test_the_user_can_overrule_it(water):
    found = fit(water, BOILING + PAST, nucleate_only=False)
    assert (found.value, found.points, found.left_out) == (approx(0.0304, rel=5e-3), 11, {})
    assert "regimes in one series" in found.failure


@given(st.permutations(FREE + BOILING + PAST + [(1500, 1700), (30, 150)]))
def test_the_order_of_the_rows_plays_no_part(water, rows):
    found = fit(water, rows)
    gone = {rows[position] for each in found.left_out.values() for position in each}
    assert set(rows) - gone == set(BOILING)


@given(st.integers(0, 10**6), st.floats(0, 0.08), st.sampled_from([60, 600, 5000]), st.booleans())
def test_a_noisy_log_through_burnout(water, seed, noise, count, steady_heater):
    random = np.random.default_rng(seed)
    rising, after = np.linspace(2e4, 1.1e6, count), np.geomspace(22, 160, 2 * count // 3)
    superheat = np.concatenate([8.945 * (rising / 1e5) ** (1 / 3), after])
    q = np.concatenate([rising, 1.1e6 * (after / 20) ** (0 if steady_heater else -0.8)])
    q, superheat = (each * random.lognormal(0, noise, len(q)) for each in (q, superheat))
    regimes = sort_points(water, q, superheat).regimes
    assert np.mean(regimes[:count] == NUCLEATE) > 0.93
    assert np.all(regimes[count:][after > 45] == PAST_PEAK)
    found = calibrate("rohsenow", water, q, superheat=superheat)
    assert found.value == approx(0.013, rel=0.02 + noise)


@given(st.integers(0, 10**6), st.floats(0, 0.1), st.sampled_from([100, 2000, 20000]))
def test_scatter_alone_is_not_taken_for_a_peak(water, seed, noise, count):
    q = np.linspace(5e4, 9e5, count)
    scatter = np.random.default_rng(seed).lognormal(0, noise, count)
    assert (
        np.mean(sort_points(water, q, 8.945 * (q / 1e5) ** (1 / 3) * scatter).regimes == NUCLEATE)
        == 1
    )


def test_no_built_in_boiling_point_is_past_the_peak():
    points = built_in_points()
    for _, curve in points.groupby("series"):
        sat = saturation(curve.fluid.iloc[0], curve.p.iloc[0])
        regimes = sort_points(sat, curve.q.to_numpy(), curve.superheat.to_numpy()).regimes
        assert PAST_PEAK not in regimes
        assert np.mean(regimes[above_cut(curve.q, curve.fluid == "Water")] == NUCLEATE) >= 0.6


def test_a_second_surface_or_pressure_is_not_taken_for_burnout(water):
    assert not fit(water, BOILING[:4] + [(q, 1.9 * dT) for q, dT in BOILING[:4]]).left_out
    sat = saturation("Water", p=[2e6] * 3 + [1e5] * 2)
    assert not fit(sat, [(200, 4.5), (500, 6), (1500, 9), (200, 11.3), (250, 12.1)]).left_out


def test_an_overshoot_before_the_first_bubble_is_free_convection(r134a):
    rows = [(2, 8), (5, 17), (20, 6.7), (60, 9.6), (200, 14)]
    assert fit(r134a, rows, "cooper").left_out == {FREE_CONVECTION: (0, 1)}


def test_rising_points_above_zubers_peak_are_kept(water):
    found = fit(water, [(400, 12), (900, 18), (1800, 30), (2400, 48), (2700, 62)])
    assert found.points == 5 and "2,700 kW/m², above the range" in found.notices[0]


@pytest.mark.parametrize(
    ("method", "fluid", "scale", "cause"),
    [
        ("cooper", "Water", 1e-3, "a wrong unit"),
        ("rohsenow", "Water", 1e3, "a wrong unit"),
        ("cooper", "Hydrogen", 1, "the wrong fluid"),
    ],
)
def test_an_absurd_fit_is_a_failure_with_its_likely_cause(method, fluid, scale, cause):
    sat = saturation(fluid, p=101325)
    found = fit(sat, [(q * scale, superheat) for q, superheat in BOILING], method)
    assert cause in found.failure and found.notices[0] == found.failure
    result = found.predict(sat, q=found.q_range[0])
    assert not result.in_range and result.h_range is None


def test_a_roughness_that_no_surface_has_is_a_failure():
    sat = saturation("R134a", p_r=0.5)
    found = calibrate("cooper", sat, q=5e4, h=0.4 * predict("cooper", sat, q=5e4).h)
    assert found.value < 1e-12 and "Effective roughness Rp" in found.failure
