"""The kettle, against the Wolverine Data Book II's example 5.10.1 and a separate calculation."""

import re
from dataclasses import replace

import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, calibrate, rate_reboiler, saturation, tube
from boiling.equipment.reboiler import sizing
from boiling.equipment.reboiler.inputs import METHOD, PALEN, TUBES, Reboiler
from boiling.equipment.reboiler.kettle import Kettle
from boiling.equipment.reboiler.rating import rated

MIXTURE = Saturation(p=1172.1e3, p_c=2992.3e3, T=400.0, h_fg=2.5e5)
BOOK = {"diameter": 0.01905, "pitch": 0.028575, "layout": "square", "tubes": 360, "length": 7.0}
BOOK |= {"bundle_diameter": 0.6096, "heating_temperature": 436.11, "resistance": 1.2474e-4}
# Its F_b, its F_m, and its constant in Mostinski's equation over ours.
BOOKS_CONSTANTS = {"bundle_factor": 1.5 * np.exp(-0.027 * 33.33) * 0.004412 / 0.00417}
BOOKS_CONSTANTS |= {"free_convection": 227}
BUTANE = {"diameter": 0.03, "pitch": 0.045, "layout": "square", "tubes": 26, "u_tubes": True}
BUTANE |= {"length": 2.4, "heating_temperature": 388.35, "fouling_resistance": 1e-4 + 1.2 / 5000}
BUTANE |= {"resistance": 1.2 / 8000 + 0.03 * np.log(1.2) / 110}
DEFAULTS = dict.fromkeys(("bundle_diameter", "boiling_range", "feed_temperature", "surface"))
DEFAULTS |= {"bundle_factor": None, "free_convection": None, "method": PALEN, "peak_constant": 2.2}


def butane(**changes):
    return rate_reboiler(saturation("n-Butane", 584e3), **BUTANE | changes)


def unit_of(sat=None, **changes):
    sat = sat or saturation("n-Butane", 584e3)
    return Reboiler(sat, **DEFAULTS | BUTANE | {"parameters": {}} | changes)


def test_the_books_one_round_with_its_constants():
    unit = unit_of(MIXTURE, **BOOK | BOOKS_CONSTANTS, u_tubes=False, fouling_resistance=0)
    kettle = Kettle(unit)
    assert kettle.single_tube(90221) * 0.004412 / 0.00417 == approx(4987, rel=0.01)
    assert kettle.h(90221) == approx(3294, rel=0.01)
    assert 90221 / kettle.difference(90221) == approx(2335, rel=0.01)
    assert kettle.peak == approx(99.03e3, rel=0.01)


@pytest.mark.parametrize(
    ("changes", "u"),
    [
        (BOOKS_CONSTANTS, 2178),
        ({"boiling_range": 33.33}, 1925),
        ({"boiling_range": 33.33, "method": "mostinski"}, 3542),
    ],
)
def test_the_books_example_converged(changes, u):
    rating = rate_reboiler(MIXTURE, **BOOK, **changes)
    assert rating.u == approx(u, rel=0.01) and rating.q == approx(rating.u * 36.11)
    assert rating.duty == approx(rating.q * 360 * np.pi * 0.01905 * 7)
    assert rating.vapour_flow == approx(rating.duty / 2.5e5)
    assert bool(rating.failure) == (u * 36.11 > 99.03e3)


def test_sinnotts_butane_vaporiser_with_its_cold_feed():
    rating = butane(bundle_diameter=0.42, feed_temperature=273.15)
    assert (rating.u, rating.q) == approx((1415, 83.6e3), rel=0.01)
    taken = PropsSI("H", "P", 584e3, "Q", 1, "n-Butane") - PropsSI(
        "H", "P", 584e3, "T", 273.15, "n-Butane"
    )
    assert rating.vapour_flow == approx(rating.duty / taken, rel=0.003)
    assert {each.level for each in rating.notices} == {"note"}


def test_a_u_tube_is_two_straight_ones_and_the_diameter_follows_from_the_pitch():
    assert butane() == butane(tubes=52, u_tubes=False)
    assert np.pi * butane().bundle_diameter ** 2 / 4 == approx(52 * 0.045**2, rel=0.001)
    triangular = butane(layout="triangular").bundle_diameter
    assert np.pi * triangular**2 / 4 == approx(52 * 0.045**2 * 3**0.5 / 2, rel=0.001)


@given(st.integers(20, 2000), st.floats(335, 420))
def test_bigger_and_cleaner_kettles_are_nearer_the_peak(tubes, T):
    rating, bigger = (butane(tubes=n, heating_temperature=T) for n in (tubes, 4 * tubes))
    assert bigger.peak_heat_flux == approx(rating.peak_heat_flux / 2)
    clean = butane(tubes=tubes, heating_temperature=T, fouling_resistance=0)
    assert rating.clean_q == approx(clean.q) and clean.q > rating.q


@pytest.mark.parametrize(
    ("share", "level"), [(0.69, None), (0.71, "caution"), (0.99, "caution"), (1.01, "invalid")]
)
def test_the_advised_heat_flux_and_the_peak(share, level):
    kettle = Kettle(unit_of(fouling_resistance=0))
    rating = butane(
        fouling_resistance=0, heating_temperature=kettle.heating_for(share * kettle.peak)
    )
    levels = [each.level for each in rating.notices if "Palen advises" in each or "blanket" in each]
    assert levels == ([level] if level else [])
    assert bool(rating.failure) == (level == "invalid")


def test_the_first_bundle_is_sinnotts():
    assert TUBES.default == BUTANE["tubes"]


def test_start_up_gets_its_own_caution():
    rating, clean = (
        butane(heating_temperature=430, **each) for each in ({}, {"fouling_resistance": 0})
    )
    (notice,) = [each for each in rating.notices if "Start up" in each]
    share = re.search(r"While the tubes are clean, the heat flux is ([\d.]+) %", notice)[1]
    assert float(share) == approx(100 * clean.q / clean.peak_heat_flux, rel=0.005)


def test_a_bundle_may_be_a_tenth_tighter_than_its_pitch_gives():
    packed = 0.045 * (52 * 4 / np.pi) ** 0.5
    assert butane(bundle_diameter=0.91 * packed).bundle_diameter == 0.91 * packed
    with pytest.raises(BoilingError, match="do not fit"):
        butane(bundle_diameter=0.89 * packed)


def test_other_surfaces_stand_in_for_the_single_tube():
    sat, alone = saturation("n-Butane", 584e3), {"bundle_factor": 1, "free_convection": 0}
    rating = butane(method="cooper", rp=2e-6, **alone)
    assert rating.h == approx(ht.Cooper(584e3, sat.p_c, 58.122, q=rating.q, Rp=2e-6), rel=1e-4)
    fitted = calibrate("cooper", sat, q=rating.q, h=rating.h)
    assert butane(surface=fitted, **alone).q == approx(rating.q, rel=1e-4)
    r134a = saturation("R134a", T=277.55)
    cool = BUTANE | {"heating_temperature": 290, "free_convection": 0}
    enhanced = rate_reboiler(r134a, **cool, surface=tube("Turbo-BII HP", "R134a"))
    assert enhanced.h == approx(30944 * enhanced.q**-0.042, rel=0.015)


def test_a_surface_factor_from_another_fluid_gets_its_caution(r134a):
    fitted = calibrate("shah", r134a, q=4e4, h=6e3)
    assert any("R134a" in each and "n-Butane" in each for each in butane(surface=fitted).notices)


@pytest.mark.parametrize("method", [PALEN, "mostinski"])
def test_a_wall_above_the_critical_temperature_is_not_valid(method):
    """n-Butane's is 425.1 K, which is 4.8 K above its boiling point at 3.5 MPa."""
    sat = saturation("n-Butane", 3.5e6)
    for heating, is_dry in ((425, False), (485, True)):
        changes = {"heating_temperature": heating, "method": method, "bundle_factor": 0.5}
        rating = rate_reboiler(sat, **BUTANE | changes | {"tubes": 4})
        assert rating.q < rating.peak_heat_flux
        assert (sat.T + rating.q / rating.h > 425.125) == is_dry
        assert ("above the critical temperature, 152.0 °C" in str(rating.failure)) == is_dry


@pytest.mark.parametrize("method", [key for key in METHOD.choices if key != "pastuszko_smooth"])
def test_every_plain_surface_method_has_an_answer(method):
    rating = butane(method=method)
    assert rating.q == approx(rating.u * (388.35 - saturation("n-Butane", 584e3).T))
    assert 1000 < rating.u < 1 / (BUTANE["resistance"] + BUTANE["fouling_resistance"])


@pytest.mark.parametrize(("fluid", "added"), [("Water", 1000), ("Ethanol", 250)])
def test_free_convection_is_added(fluid, added):
    sat = saturation(fluid, 101325)
    assert rate_reboiler(sat, **BUTANE) == rate_reboiler(sat, **BUTANE, free_convection=added)


def test_a_blend_boils_at_its_dew_point_and_loses_by_its_glide():
    sat = saturation("R407C", 6e5)
    rating = rate_reboiler(sat, **BUTANE | {"heating_temperature": 310})
    assert rating.q == approx(rating.u * (310 - PropsSI("T", "P", 6e5, "Q", 1, "R407C")), rel=1e-3)
    pure = rate_reboiler(sat, **BUTANE | {"heating_temperature": 310}, boiling_range=0)
    assert rating.h < 0.8 * pure.h and not any("too high" in each for each in rating.notices)


@given(st.floats(0.6, 11), st.integers(1, 40), st.floats(335, 394))
def test_sizing_and_rating_are_inverses(length, tubes, T):
    start = unit_of()
    assert sizing.length_for(start, butane(length=length).duty).length == approx(length)
    assert sizing.tubes_for(start, butane(tubes=tubes).duty).tubes == tubes
    found = sizing.heating_for(start, butane(heating_temperature=T).duty)
    assert found.heating_temperature == approx(T)


@pytest.mark.parametrize("find", [sizing.length_for, sizing.tubes_for])
def test_sizing_lowers_a_heating_that_is_too_hot(find):
    found = find(unit_of(heating_temperature=600), 6e6)
    rating = rated(found)
    assert found.heating_temperature < 600 and rating.duty == approx(6e6, rel=0.01)
    assert rating.upper_q / rating.peak_heat_flux == approx(1, abs=0.002)


def test_sizing_says_why_there_is_none():
    for find, cause in (
        (sizing.length_for, "outside 0.500 to 12.0 m"),
        (sizing.tubes_for, "Even 20,000 tubes"),
        (sizing.heating_for, "clear of its peak"),
    ):
        with pytest.raises(BoilingError, match=cause):
            find(unit_of(), 1e10)
    with pytest.raises(BoilingError, match=r"give only \d\d,\d00 kW"):
        sizing.tubes_for(unit_of(), 1e10)
    with pytest.raises(BoilingError, match="liquid heat capacity"):
        rated(replace(unit_of(MIXTURE, heating_temperature=440), feed_temperature=300))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"heating_temperature": 320}, "no hotter than the 56.4 °C"),
        ({"bundle_diameter": 0.3}, "do not fit.*about 366 mm"),
        ({"pitch": 0.03}, "overlap"),
        ({"feed_temperature": 340}, "would not be a liquid"),
        ({"feed_temperature": 100}, "would not be a liquid"),
        ({"tubes": 2.5}, "whole number"),
        ({"tubes": 10**6}, "at most 20,000"),
        ({"resistance": -1}, "at least 0"),
        ({"length": [1, 2]}, "one value"),
        ({"method": "shah"}, "Unknown"),
        ({"method": "pastuszko_smooth"}, "not for n-Butane"),
        ({"lenght": 2}, "no input “lenght”"),
        ({"surface": "Turbo-B5"}, "must be a Calibration"),
    ],
)
def test_impossible_input(changes, cause):
    with pytest.raises(BoilingError, match=cause):
        butane(**changes)


def test_above_the_advised_flux_the_share_of_the_peak_is_told():
    ratings = (butane(heating_temperature=T) for T in range(390, 600, 4))
    rating = next(each for each in ratings if each.q > 0.75 * each.peak_heat_flux)
    share = f"is {100 * rating.q / rating.peak_heat_flux:.1f} % of the bundle's peak"
    assert any(share in each for each in rating.notices), rating.notices


@given(st.lists(st.floats(0.5, 4), min_size=1, max_size=5))
def test_many_bundle_factors_at_once_give_what_each_does_alone(factors):
    found = Kettle(unit_of(), np.array(factors)).fluxes()
    assert found == approx([butane(bundle_factor=each).q for each in factors], rel=1e-9)
