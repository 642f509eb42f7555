"""The end of the nucleate branch and the critical heat flux (CHF), on made-up runs."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import Saturation, calibrate, saturation
from boiling.evidence.regimes import FAR_OFF, NUCLEATE, PAST_PEAK, Pool, sort_points
from tests.evidence.test_sorting_points import made_up_run, on_the_curve

SAMPLES = Path(__file__).parent / "reader" / "samples"
SEEDS = st.integers(0, 10**6)
RISING = np.linspace(2e5, 1e6, 9)


def sample(name):
    return np.loadtxt(SAMPLES / name, delimiter=",", skiprows=1).T


def followed_by(*rows):
    """Nine points up to 1,000 kW/m² and 19.3 K, and then rows of kW/m² and K."""
    q, superheat = np.transpose(rows)
    return np.append(RISING, 1e3 * q), np.append(on_the_curve(RISING), superheat)


def bending_run(random, swings):
    """The branch bends over to 1,600 kW/m² at 27 K. Most rows come later, with more heat flux."""
    rising, along = np.linspace(6, 27, 200), random.uniform(0, 1, 800)
    q = np.interp(rising, [6, 10, 15, 20, 27], [450, 850, 1200, 1450, 1600])
    hot = 30 + 35 * along
    after = 2400 - 650 * along if swings else 1550 + 200 * along
    return 1e3 * np.append(q, after), np.append(rising, hot)


@given(SEEDS, st.sampled_from([1, 2, 5, 10, 20, 50]), st.booleans(), st.sampled_from([0, 40]))
def test_a_thinned_and_shuffled_run_is_cut_at_its_crisis(water, seed, step, swings, subcooling):
    random = np.random.default_rng(seed)
    q, superheat = bending_run(random, swings)
    rows = random.permutation(np.arange(random.integers(step), len(q), step))
    found = sort_points(water, q[rows], superheat[rows], Pool(subcooling=subcooling))
    assert np.all(found.regimes[superheat[rows] > 33] == PAST_PEAK)
    assert np.all(found.regimes[superheat[rows] < 22] == NUCLEATE)
    assert 1.45e6 < found.critical_heat_flux <= 1.6e6


def test_a_hot_cluster_is_not_fitted_though_its_heat_flux_is_the_highest(water):
    _, superheat, q = sample("crisis_then_hot_cluster.csv")
    assert 0.008 < calibrate("rohsenow", water, 1e4 * q, superheat=superheat).value < 0.009
    assert sort_points(water, 1e4 * q, superheat)[1:] == (23, 1.68e6)


def test_a_second_rise_does_not_raise_the_chf(water):
    superheat, q = sample("crisis_then_second_rise.csv")
    assert sort_points(water, 1e3 * q, superheat)[1:] == (20, 1.2e6)


@pytest.mark.parametrize("further", [1, 1.15])
def test_drift_at_a_hold_is_no_crisis(water, further):
    superheat, q = sample("drift_at_a_hold.csv")
    superheat[10:] *= np.linspace(1, further, 21)
    found = sort_points(water, 1e3 * q, superheat)
    assert found[1:] == (None, None) and PAST_PEAK not in found.regimes


@given(
    SEEDS,
    st.floats(-0.8, 0),
    st.sampled_from([65e3, 3e5]),
    st.sampled_from([(6, 0), (12, 0.03), (300, 0.03), (5000, 0.1)]),
)
def test_an_enhanced_tube_whose_h_falls_keeps_every_point(seed, power, top, sampling):
    count, scatter = sampling
    q = np.geomspace(8e3, top, count)
    draws = np.random.default_rng(seed).normal(size=count).clip(-3, 3)  # none is truly far off
    h = 2.2e4 * (q / 4e4) ** power * np.exp(scatter * draws)
    found = sort_points(saturation("R134a", T=278.15), q, q / h)
    assert set(found.regimes) == {NUCLEATE} and found.critical_heat_flux is None


def test_an_enhanced_tube_keeps_its_branch_up_to_its_crisis():
    q = np.geomspace(2e4, 3e5, 30)
    superheat = q / (2.17e6 * q**-0.432)  # Roques and Thome's fit, 32 K at the top
    sat = saturation("R134a", T=278.15)
    found = sort_points(sat, np.append(q, [3e5, 2e5]), np.append(superheat, [90, 150]))
    assert list(found.regimes) == [NUCLEATE] * 30 + [PAST_PEAK] * 2
    assert found.critical_heat_flux == approx(3e5)


@pytest.mark.parametrize(
    ("last", "chf"),
    [((1000, 40), 1000), ((1100, 60), 1100), ((1200, 900), 1200), ((1400, 200), 1000)],
)
def test_one_last_point_at_burnout_is_the_chf_unless_a_long_step_led_to_it(water, last, chf):
    found = sort_points(water, *followed_by(last))
    assert list(found.regimes) == [NUCLEATE] * 9 + [PAST_PEAK]
    assert found[1:] == approx((19.27, 1e3 * chf), rel=1e-3)


def test_one_hot_point_well_below_the_top_is_a_stray(water):
    found = sort_points(water, *followed_by((650, 60)))
    assert found.regimes[-1] == FAR_OFF and found[1:] == (None, None)


@pytest.mark.parametrize("stray", [(1500, 15), (2700, 18.6), (3000, 20), (9000, 17)])
@pytest.mark.parametrize("cut", [None, 25])
def test_a_strays_heat_flux_is_not_the_chf(water, stray, cut):
    points = followed_by(stray, (1000, 50), (1000, 90))
    assert sort_points(water, *points, branch_end=cut).critical_heat_flux == 1e6


def test_a_stall_far_below_any_chf_is_left_out_but_is_no_crisis(water):
    q = np.array([5e4, 8e4, 1.2e5, 1.6e5, 2e5, 2e5, 2e5])  # Zuber's CHF is 1,100 kW/m²
    found = sort_points(water, q, np.append(on_the_curve(q[:5]), [30, 40]))
    assert list(found.regimes) == [NUCLEATE] * 5 + [FAR_OFF] * 2 and found[1:] == (None, None)


@pytest.mark.parametrize(("hottest", "chf"), [(45, None), (150, 1e6)])
def test_a_fluid_with_no_chf_equation_needs_a_dry_wall(hottest, chf):
    sat = Saturation("Own", mu_l=2.8e-4, cp_l=4217, k_l=0.68)
    assert sort_points(sat, *followed_by((1000, 40), (1000, hottest))).critical_heat_flux == chf


@pytest.mark.parametrize(
    ("cut", "past", "chf"), [(16.5, 6, 6e5), (25, 2, 1e6), (70, 1, 1e6), (95, 0, None)]
)
def test_the_users_cut_takes_the_place_of_the_one_found(water, cut, past, chf):
    found = sort_points(water, *followed_by((700, 60), (500, 95)), branch_end=cut)
    assert list(found.regimes == PAST_PEAK) == [False] * (11 - past) + [True] * past
    assert found[1:] == (cut if past else None, chf)


def test_a_cut_below_every_point_leaves_no_chf(water):
    found = sort_points(water, RISING, on_the_curve(RISING), branch_end=1)
    assert set(found.regimes) == {PAST_PEAK} and found[1:] == (None, None)


@given(SEEDS, st.booleans())
def test_the_cut_that_is_found_gives_the_same_sorting_when_given(water, seed, swings):
    q, superheat = bending_run(np.random.default_rng(seed), swings)
    found = sort_points(water, q, superheat)
    again = sort_points(water, q, q / (q / superheat), branch_end=found.branch_end)
    assert list(again.regimes) == list(found.regimes) and again[1:] == found[1:]
    assert found.critical_heat_flux


def test_runs_at_two_pressures_are_each_cut_and_give_no_one_chf():
    q, superheat = followed_by((1000, 50), (1000, 90))
    sat = saturation("Water", np.repeat([101325, 2e5], 11))
    found = sort_points(sat, np.tile(q, 2), np.append(superheat, 0.8 * superheat))
    assert list(np.flatnonzero(found.regimes == PAST_PEAK)) == [9, 10, 20, 21]
    assert found[1:] == (None, None)


def test_made_up_runs_give_their_chf_and_seldom_a_false_one(water):
    ratios, false = [], []
    for seed in range(300):
        q, superheat, has_crisis = made_up_run(seed)
        peak = np.random.default_rng(seed).uniform(6e5, 1.2e6, 2)[1]  # the run's second draw
        chf = sort_points(water, q, superheat).critical_heat_flux or 0
        (ratios if has_crisis else false).append(chf / peak)
    assert np.mean(np.isclose(ratios, 1, rtol=0.05)) > 0.85 and max(ratios) < 1.2
    assert np.mean(np.array(false) > 0) < 0.03
