import json

import pytest
from pytest import approx

from boiling import Calibration, boiling_curve, calibrate, saturation

RISING = [(1e5, 8.9), (2e5, 11.3), (4e5, 14.2), (6e5, 16.3), (7e5, 17.1)]
CRISIS = [*RISING, (6.5e5, 40), (5e5, 70), (4e5, 110)]


def fit(sat, rows, **options):
    q, superheat = zip(*rows, strict=True)
    return calibrate("rohsenow", sat, q, superheat=superheat, **options)


def levels(result):
    return [each.level for each in result.notices if "critical heat flux" in each]


def test_a_run_through_its_crisis_carries_its_chf_through_its_text(water):
    found = fit(water, CRISIS)
    assert found.critical_heat_flux == 7e5 and json.loads(found.to_text())["version"] == 2
    stored = Calibration.from_text(found.to_text())
    results = [stored.predict(water, q=q) for q in (4.5e5, 4.6e5, 7.1e5)]
    assert list(map(levels, results)) == [[], ["caution"], ["invalid"]]
    assert results[0].critical_heat_flux == 7e5
    assert boiling_curve(water, 10, surface=stored).peak.q == 7e5


def test_a_measured_chf_holds_only_at_its_own_pressure_and_in_its_own_fluid(water, r134a):
    found = fit(water, CRISIS)
    over = found.predict(saturation("Water", [1.04 * 101325, 2e5]), q=2e5).critical_heat_flux
    assert over[0] == 7e5 and over[1] > 1.4e6
    elsewhere = found.predict(r134a, q=2e4).chf_range
    assert elsewhere.estimate == approx(358.2e3, rel=1e-3)
    assert "the equations stand in" in elsewhere.notices[1]


def test_a_subcooled_runs_chf_is_brought_back_to_a_saturated_pool(water):
    """The factor is 1.28405 at 20 K."""
    found = Calibration.from_text(fit(water, CRISIS, subcooling=20).to_text())
    assert found.predict(water, q=2e5).critical_heat_flux == approx(7e5 / 1.28405, rel=1e-4)
    assert boiling_curve(water, 10, surface=found, subcooling=20).peak.q == approx(7e5)


@pytest.mark.parametrize("subcooling", [None, 0])
def test_nucleate_points_above_the_estimate_raise_it_but_not_the_low_edge(subcooling):
    sat = saturation("FC-72", 101325)
    rows = [(40e3, 12), (80e3, 15), (130e3, 18), (183e3, 21)]
    found = fit(sat, rows, subcooling=subcooling)
    assert any("Give the liquid's subcooling" in each for each in found.notices) == (
        subcooling is None
    )
    stored = Calibration.from_text(found.to_text())
    inside = stored.predict(sat, q=150e3)
    assert inside.in_range and levels(inside) == ["caution"]
    assert (inside.chf_range.low, inside.chf_range.estimate) == approx((101.3e3, 183e3), rel=1e-3)
    assert levels(stored.predict(sat, q=184e3)) == ["invalid"]


def test_points_at_several_pressures_raise_nothing():
    sat = saturation("Water", [1e5, 1e5, 2e6, 2e6])
    found = calibrate("cooper", sat, q=[2e5, 4e5, 1e6, 2.5e6], superheat=[13, 17, 9, 12])
    stored = Calibration.from_text(found.to_text())
    assert stored.predict(saturation("Water", 1e5), q=3e5).critical_heat_flux < 1.11e6


def test_the_users_own_cut_moves_the_chf(water):
    found = fit(water, CRISIS, branch_end=16.5)
    assert (found.critical_heat_flux, found.points) == (6e5, 4)


def test_a_failed_fit_claims_no_chf(water):
    found = fit(water, [(1e3 * q, superheat) for q, superheat in CRISIS])
    assert found.failure and (found.critical_heat_flux, found.highest_flux) == (None, None)


def test_a_text_of_version_2_still_opens(water):
    text = (
        '{"version":2,"method":"rohsenow","parameter":"c_sf","value":0.013,"parameters":{},'
        '"fluid":"Water","q_range":[100000.0,700000.0],"p_range":[101325.0,101325.0],"points":5,'
        '"held_out_error":0.01,"critical_heat_flux":750000.0,"highest_flux":700000.0,'
        '"subcooling":0.0}'
    )
    stored = Calibration.from_text(text)
    assert stored.predict(water, q=2e5).critical_heat_flux == 7.5e5 and stored.to_text() == text
