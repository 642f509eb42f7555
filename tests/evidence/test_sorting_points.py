"""Made-up runs with what a laboratory's have: scatter, drift, a stray point and a crisis."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from boiling import BoilingError, calibrate, saturation
from boiling.evidence.regimes import (
    DRIFT,
    FAR_OFF,
    FREE_CONVECTION,
    NUCLEATE,
    PAST_PEAK,
    Pool,
    nucleate_branch,
    sort_points,
)


def on_the_curve(q):
    """Rohsenow's superheat for water at one atmosphere, with C_sf = 0.013."""
    return 8.945 * (q / 1e5) ** (1 / 3)


def after_a_crisis(random, peak, count):
    kind, along = random.integers(3), random.uniform(0, 1, count)
    if kind == 0:  # a steady heater: the wall runs away
        return np.full(count, peak), on_the_curve(peak) * 8**along
    if kind == 1:  # transition
        return peak * 0.3**along, on_the_curve(peak) * 6**along
    # The heat flux rises again, at a wall two and a half times as hot.
    return peak * 1.7**along, on_the_curve(peak) * np.minimum(1.5 + 4 * along, 2.5)


def made_up_run(seed):
    """Heat fluxes, superheats and whether there is a crisis."""
    random = np.random.default_rng(seed)
    count, peak = int(8 * 625 ** random.uniform()), random.uniform(6e5, 1.2e6)
    has_crisis, has_drift, has_stray = random.uniform(size=3) < 0.5
    dry = int(count * random.uniform(0.25, 0.55)) if has_crisis else 0
    held = int((count - dry) * random.uniform(0.1, 0.4)) if has_drift else 0
    spaced = np.geomspace if random.uniform() < 0.5 else np.linspace
    rising = spaced(8e4, peak, count - dry - held)
    hold, drifted = rising[-random.integers(1, 3)], np.linspace(1, random.uniform(1.1, 1.35), held)
    beyond = after_a_crisis(random, peak, dry)
    q = np.concatenate([rising, np.full(held, hold), beyond[0]])
    superheat = np.concatenate([on_the_curve(rising), on_the_curve(hold) * drifted, beyond[1]])
    superheat *= random.lognormal(0, random.uniform(0, 0.1), count)
    if has_stray:
        (q, superheat)[random.integers(2)][random.integers(count)] *= random.choice(
            [1e-3, 0.1, 1 / 3, 3, 10, 1e3]
        )
    order = random.permutation(count)
    return q[order], superheat[order], has_crisis


def test_made_up_runs_keep_their_constant_and_only_a_crisis_is_called_one(water):
    falsely_past, is_close = [], []
    for seed in range(600):
        q, superheat, has_crisis = made_up_run(seed)
        found = calibrate("rohsenow", water, q, superheat=superheat)
        is_close.append(abs(found.value / 0.013 - 1) <= 0.1 and not found.failure)
        if not has_crisis:
            falsely_past.append(PAST_PEAK in found.left_out)
    assert np.mean(falsely_past) < 0.05 and np.mean(is_close) >= 0.95


@pytest.mark.parametrize("scatter", [0.05, 0.1])
def test_twenty_scattered_points_stay_nucleate(water, scatter):
    q, random = np.linspace(5e4, 9e5, 20), np.random.default_rng(1)
    draws = (on_the_curve(q) * random.lognormal(0, scatter, 20) for _ in range(200))
    left_out = [calibrate("rohsenow", water, q, superheat=each).left_out for each in draws]
    assert not any(PAST_PEAK in each for each in left_out)
    assert np.mean([bool(each) for each in left_out]) < 0.03


def test_a_second_rise_after_the_crisis_is_not_fitted(water):
    rising, again = np.linspace(1e5, 1.2e6, 11), np.linspace(1.24e6, 2.05e6, 12)
    superheat = [*on_the_curve(rising), 30, 40, 46, *[49, 50, 51] * 3]
    found = calibrate("rohsenow", water, [*rising, *again], superheat=superheat)
    assert found.left_out == {PAST_PEAK: tuple(range(11, 23))}
    assert found.value == approx(0.013, rel=2e-3)


def test_drift_at_a_hold_is_called_drift(water):
    q = np.array([*np.linspace(1.5e5, 6e5, 10), *np.linspace(6e5, 6.12e5, 20)])
    drifted = np.append(np.ones(10), np.linspace(1.02, 1.33, 20))
    found = calibrate("rohsenow", water, q, superheat=on_the_curve(q) * drifted)
    assert list(found.left_out) == [DRIFT] and found.left_out[DRIFT][-1] == 29
    assert min(found.left_out[DRIFT]) > 10 and found.value == approx(0.013, rel=0.07)


@pytest.mark.parametrize(
    ("position", "factor"),
    [*product([0, 2], [1e-3, 0.5, 2, 1e3]), *product([4], [1e-3, 0.5, 1e3])],  # not a burnout
)
def test_a_lone_point_is_called_far_off(water, factor, position):
    q = np.linspace(2e5, 1e6, 5)
    superheat = on_the_curve(q)
    superheat[position] *= factor
    found = calibrate("rohsenow", water, q, superheat=superheat)
    assert found.left_out == {FAR_OFF: (position,)} and found.value == approx(0.013, rel=2e-3)


def test_a_thin_wires_free_convection_is_told_by_its_diameter(water):
    # Churchill and Chu's for a 0.2 mm wire, and then boiling.
    q = np.array([3.067, 6.702, 10.62, 14.74, 19.02, 100, 200, 400, 600, 900]) * 1e3
    superheat = [1, 2, 3, 4, 5, *on_the_curve(q[5:])]
    found = calibrate("rohsenow", water, q, superheat=superheat, heater_diameter=2e-4)
    assert found.left_out == {FREE_CONVECTION: (0, 1, 2, 3, 4)}
    assert found.value == approx(0.013, rel=2e-3)
    with pytest.raises(BoilingError, match="heater diameter must be above zero"):
        calibrate("rohsenow", water, q, superheat=superheat, heater_diameter=0)


@pytest.mark.parametrize(
    ("pool", "q", "regime"),
    [
        (Pool(), 1e5, NUCLEATE),
        (Pool(subcooling=45), 1e5, FREE_CONVECTION),
        (Pool("plate", 0.01), 2.5e4, FREE_CONVECTION),
        (Pool("plate", 0.4), 2.5e4, NUCLEATE),
    ],
)
def test_free_convection_follows_the_heater_and_the_subcooling(water, pool, q, regime):
    """At 9 K it carries 9 kW/m² from the tube, 85 if subcooled, and 17 and 11 from the plates."""
    assert list(sort_points(water, q, 9.0, pool).regimes) == [regime]


@pytest.mark.parametrize("factor", [0.55, 1.6])
@pytest.mark.parametrize(("count", "regime"), [(2, "far off"), (3, "nucleate")])
def test_two_neighbours_off_the_branch_are_strays_and_three_a_bend(water, factor, count, regime):
    q = np.geomspace(1e5, 8e5, 14)
    superheat = 8 * (q / 1e5) ** (1 / 3)
    superheat[3 : 3 + count] *= factor
    assert list(sort_points(water, q, superheat).regimes) == [
        *["nucleate"] * 3,
        *[regime] * count,
        *["nucleate"] * (11 - count),
    ]


def test_of_two_points_one_can_be_impossible(water):
    assert list(sort_points(water, np.array([1e5, 100]), 9.0).regimes) == ["nucleate", "far off"]


@pytest.mark.parametrize("end", [0, -1])
@pytest.mark.parametrize(("factor", "regime"), [(0.6, "nucleate"), (0.45, "far off")])
def test_a_point_at_either_end_has_more_room(water, end, factor, regime):
    q = np.geomspace(1e5, 8e5, 14)
    superheat = 8 * (q / 1e5) ** (1 / 3)
    superheat[end] *= factor
    assert sort_points(water, q, superheat).regimes[end] == regime


def test_each_pressure_has_a_nucleate_branch_of_its_own():
    """At 2 MPa the superheat is well under half that at one atmosphere, and both runs boil."""
    q = np.geomspace(2e5, 8e5, 12)
    superheat = np.concatenate([on_the_curve(q), 0.35 * on_the_curve(q[:4])])
    superheat[5] *= 3
    sat = saturation("Water", np.repeat([101325, 2e6], [12, 4]))
    regimes = sort_points(sat, np.concatenate([q, q[:4]]), superheat).regimes
    assert regimes.tolist() == [NUCLEATE] * 5 + [FAR_OFF] + [NUCLEATE] * 10


@pytest.mark.parametrize(("scatter", "margin"), [(0.01, 0.15), (0.08, 0.08 * 5.29)])
def test_the_branchs_margin_is_a_deviation_beyond_the_furthest_point_of_chance(scatter, margin):
    """Of 10,000 normal draws the furthest is near √(2 ln n) = 4.29 deviations."""
    x = np.linspace(11, 14, 10_000)
    branch = nucleate_branch(x, 0.3 * x + np.random.default_rng(0).normal(0, scatter, len(x)))
    assert branch.margin == approx(margin, rel=0.04) and branch.slope == approx(0.3, abs=0.01)


@pytest.mark.parametrize("count", [2, 3])
def test_too_few_points_for_a_slope_take_rohsenows(count):
    x = np.linspace(11, 13, count)
    assert nucleate_branch(x, 0.3 * x).slope == approx(1 / 3)
