import json
from dataclasses import replace

import ht
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from benchmarks.validation import range_table
from boiling import Calibration, calibrate, predict, saturation
from boiling.correlations import METHODS
from boiling.correlations.plain.measured_errors import FILE
from boiling.evidence import scoring
from boiling.evidence.ranking import GENERAL_METHODS, rank
from tests.servers import ROOT


def test_the_stored_figures_are_those_of_the_data():
    stored = json.loads(FILE.read_text(encoding="utf-8"))
    assert stored == scoring.measured_figures(), "Run make validation."
    assert range_table() in (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")


def test_the_independent_cross_check(r134a):
    result = predict("cooper", r134a, q=2e4)
    assert np.divide(result.h_range, result.h) == approx([0.59, 1.66], abs=0.005)
    table = scoring._table_points()
    table = table[~table.fluid.isin(["1-Propanol", "1-Butanol"])]  # the check was of the other 46
    errors = {s.method.key: np.abs(s.error).mean() for s in rank(table, GENERAL_METHODS, {})}
    assert len(table) == 46
    assert [errors["cooper"], errors["mostinski"]] == approx([0.21, 0.51], abs=0.005)


@pytest.mark.parametrize("given", ["q", "superheat"])
@pytest.mark.parametrize("key", GENERAL_METHODS)
def test_the_range_holds_80_percent_however_the_point_is_given(key, given):
    inside = []
    for _, curve in scoring.boiling_points().groupby("series"):
        first = curve.iloc[0]
        surface = {name: first[name] for name in ("ra", "material") if METHODS[key].takes(name)}
        sat = saturation(first.fluid, first.p)
        low, high = predict(key, sat, **{given: curve[given].to_numpy()}, **surface).h_range
        inside += list((low <= curve.h) & (curve.h <= high))
    assert np.mean(inside) == approx(0.8, abs=0.012)


@given(
    st.sampled_from(GENERAL_METHODS),
    st.sampled_from(["Water", "R134a", "Ethanol", "Ammonia", "Nitrogen", "FC-72"]),
    st.floats(0.02, 0.4),
    st.floats(5e3, 1e5),
)
def test_every_general_method_has_the_range_around_cooper(key, fluid, p_r, q):
    sat = saturation(fluid, p_r=p_r)
    cooper = ht.Cooper(sat.p, sat.p_c, sat.molar_mass * 1e3, q=q, Rp=1e-6)
    result = predict(key, sat, q=q)
    high = 2.5 if fluid == "FC-72" else 1.66
    assert result.h_range == approx((0.59 * cooper, high * cooper), rel=0.003)
    # FC-72 alone is outside Cooper's molar masses.
    told = [n for n in result.notices if "above the tested molar mass" in n]
    assert [each.level for each in told] == (["caution"] if fluid == "FC-72" else [])


def test_without_what_cooper_needs_there_is_no_range(textbook_water):
    assert predict("rohsenow", textbook_water, q=1e5).h_range is None


def test_a_method_far_from_the_measurements_is_a_caution_and_a_guess_a_note(r134a):
    (guess,) = predict("rohsenow", r134a, q=2e4).notices
    assert (guess.level, guess.constant) == ("note", "C_sf")
    methanol = saturation("Methanol", p=101325)
    far = predict("rohsenow", methanol, q=1e5).notices[-1]
    assert far.level == "caution" and "times Cooper's" in far
    assert not predict("rohsenow", methanol, q=1e5, c_sf=0.0131).notices  # the user's own constant


def test_a_tuned_constant_does_not_move_the_measurements(water):
    rough = predict("cooper", water, q=1e5, rp=15e-6)
    assert rough.h_range == predict("cooper", water, q=1e5).h_range and rough.h > rough.h_range[1]


@pytest.mark.parametrize("key", [key for key in METHODS if key not in GENERAL_METHODS])
def test_a_method_with_no_measurements_has_no_range(water, key):
    assert predict(key, water, q=1e5).h_range is None


@pytest.mark.parametrize("count", [3, 12])
def test_a_calibrations_range_holds_new_points(r134a, count):
    random, inside = np.random.default_rng(1), []
    q = np.array([3e4, *np.geomspace(1e4, 1e5, count)])
    true = 1.3 * predict("cooper", r134a, q=q).h
    for _ in range(300):
        h = true * random.lognormal(0, 0.06, count + 1)
        low, high = calibrate("cooper", r134a, q[1:], h[1:]).predict(r134a, q=q[0]).h_range
        inside.append(low <= h[0] <= high)
    assert 0.75 < np.mean(inside) < 0.9


def test_one_point_narrows_the_range_in_its_own_fluid_and_pressure_only(r134a):
    stored = Calibration.from_text(calibrate("cooper", r134a, q=2e4, h=4000).to_text())
    low, high = stored.predict(r134a, q=2e4).h_range
    assert 3400 < low < 4000 < high < 4700
    for other in (saturation("R134a", p=7e5), saturation("R22", p=350e3)):
        assert stored.predict(other, q=2e4).h_range is None


def test_a_lucky_test_point_does_not_narrow_a_one_point_fit(r134a):
    fit = calibrate("cooper", r134a, q=2e4, h=4000)
    lucky = replace(fit, held_out_error=0.001)
    assert lucky.predict(r134a, q=2e4).h_range == fit.predict(r134a, q=2e4).h_range


def test_at_a_given_superheat_each_end_is_a_surface_that_much_better_or_worse(r134a):
    """With h = f C q^0.67 and q = h ΔT, h goes as f to the power 1/0.33."""
    by_flux, by_superheat = (
        predict("cooper", r134a, **at) for at in ({"q": 2e4}, {"superheat": 7})
    )
    factors = np.divide(by_flux.h_range, by_flux.h)
    assert by_superheat.h_range == approx(by_superheat.h * factors ** (1 / 0.33))


def test_the_factors_leave_a_tenth_of_the_points_on_either_side():
    assert scoring.factors(np.arange(101.0)) == [10, 90]


def test_a_method_for_refrigerants_is_not_scored_on_water():
    fluids = set(scoring.boiling_points().fluid)
    assert set(scoring.boiling_points("jung").fluid) == fluids - {"Water"} != fluids
