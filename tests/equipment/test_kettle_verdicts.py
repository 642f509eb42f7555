"""The figures are from a separate calculation of each case."""

import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from boiling import Saturation, rate_reboiler, saturation
from boiling.equipment.reboiler import sizing
from boiling.equipment.reboiler.rating import rated
from tests.equipment.test_reboiler import BOOK, BUTANE, MIXTURE, butane, unit_of


def said(rating, words):
    (notice,) = [each for each in rating.notices if words in each]
    return notice


def figure(notice, before, after=""):
    return float(re.search(f"{before}([\\d,.]+){after}", notice)[1].replace(",", ""))


def test_the_first_kettle_is_calm_at_both_ends_of_its_margin():
    rating = butane(heating_temperature=388.15)
    assert not rating.notices
    shares = [q / rating.peak_heat_flux for q in (rating.clean_q, rating.upper_q)]
    assert shares == approx([0.62, 0.80], abs=0.01)


def test_the_measured_units_margin_holds_its_measurement():
    rating = rate_reboiler(MIXTURE, **BOOK, boiling_range=33.33)
    assert rating.q / rating.peak_heat_flux == approx(0.70, abs=0.01)
    assert rating.q < 0.91 * rating.peak_heat_flux < rating.upper_q


def test_a_kettle_that_would_pass_its_peak_if_it_boiled_better():
    rating = rate_reboiler(MIXTURE, **BOOK | {"heating_temperature": 435}, boiling_range=33.33)
    assert rating.q < 0.7 * rating.peak_heat_flux < rating.peak_heat_flux < rating.upper_q
    notice = said(rating, "boil better")
    cooler = {"heating_temperature": 273.1 + figure(notice, "heating to ")}
    followed = rate_reboiler(MIXTURE, **BOOK | cooler, boiling_range=33.33)
    assert notice.level == "caution" and followed.upper_q == approx(rating.peak_heat_flux, rel=0.01)


def test_steam_can_hold_propane_in_film_boiling():
    rating = rate_reboiler(saturation("Propane", 2e6), **BUTANE | {"heating_temperature": 388.15})
    notice = said(rating, "film boiling")
    assert notice.level == "caution" and figure(notice, "below ") == approx(78.6, abs=0.2)
    assert figure(notice, "kW, ") == approx(100 * 16 / 86, abs=1.5)


@pytest.mark.parametrize(("celsius", "is_told"), [(122.2, False), (122.8, True)])
def test_butane_holds_a_film_from_its_own_wall_temperature(celsius, is_told):
    notices = butane(heating_temperature=273.15 + celsius).notices
    assert any("film boiling" in each for each in notices) == is_told


def test_the_liquids_head_under_vacuum():
    given = BUTANE | {"tubes": 300, "heating_temperature": 333.15}
    rating = rate_reboiler(saturation("Water", 1e4), **given)
    assert rating.vapour_flow * 3600 == approx(3758, rel=0.01)
    notice = said(rating, "head")
    assert notice.level == "caution" and figure(notice, "up to ") == approx(9.6, abs=0.1)
    assert figure(notice, "kW, ") == approx(26, abs=1)
    assert figure(said(rating, "below one atmosphere"), "condenses at ") == approx(19.9, abs=0.1)


def test_a_bundle_wider_than_its_tubes_need():
    rating = butane(tubes=260, heating_temperature=388.15, bundle_diameter=2.0)
    assert rating.q / rating.peak_heat_flux == approx(0.52, abs=0.01)
    assert figure(said(rating, "fill a bundle"), "runs at ") == approx(87, abs=1)
    assert not any("fill a" in each for each in butane(tubes=260, bundle_diameter=1.44).notices)


def test_an_own_fluid_is_told_which_checks_were_not_made():
    notice = said(rate_reboiler(MIXTURE, **BOOK), "Not checked")
    assert notice.level == "caution" and "wall's temperature" in notice and "head" in notice


def test_an_own_fluids_wall_is_checked():
    sat = Saturation(p=1172.1e3, p_c=2992.3e3, T=400.0, h_fg=2.5e5, T_c=405.0)
    rating = rate_reboiler(sat, **BUTANE | {"heating_temperature": 430})
    assert "above the critical temperature" in rating.failure


@settings(max_examples=15)
@given(st.floats(2e5, 2e7), st.floats(345, 480), st.sampled_from([None, 0.42, 2.0]))
def test_sizing_twice_gives_one_kettle_clear_of_its_peak(duty, T, across):
    found = sizing.tubes_for(unit_of(heating_temperature=T, bundle_diameter=across), duty)
    rating = rated(found)
    assert rating.q <= 0.7 * rating.peak_heat_flux and rating.upper_q <= rating.peak_heat_flux
    rounded = replace(found, heating_temperature=round(found.heating_temperature, 4))
    assert sizing.tubes_for(rounded, duty).tubes == found.tubes
