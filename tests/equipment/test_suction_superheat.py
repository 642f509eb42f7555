from dataclasses import replace

import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, saturation
from boiling.equipment.evaporator.dry_tubes import WetBundle, vapour_side, zone_above
from boiling.equipment.evaporator.rating import coolant_path, parts_of, rated
from boiling.fluids import PROPERTIES
from boiling.fluids.blends import Blend
from tests.equipment.test_evaporator import DESIGNS, rate, water


def vapour(name, superheat, fluid="R134a", T=278.2):
    return PropsSI(name, "P", PropsSI("P", "T", T, "Q", 1, fluid), "T", T + superheat, fluid)


@given(DESIGNS, st.floats(0.01, 0.8))
def test_the_two_sides_energy_balances_agree(design, share_of_room):
    inlet, coolant, fluid = design["inlet_temperature"], design["coolant"], design["fluid"]
    sat = saturation(fluid, T=278.2)
    superheat = min(share_of_room * (inlet - 278.2 - sat.glide), 6)
    rating = rate(**design, suction_superheat=superheat)
    given_up = water("H", inlet, coolant) - water("H", rating.outlet_temperature, coolant)
    assert rating.duty == approx(design["coolant_flow"] * given_up, rel=1e-3)
    if not sat.glide:
        entering = PropsSI("H", "T", 278.2, "Q", design["quality"], fluid)
        taken_up = vapour("H", superheat, fluid) - entering
        assert rating.duty == approx(rating.refrigerant_flow * taken_up, rel=1e-3)
    assert rating.duty == approx(rating.q.mean() * rating.area)
    assert sum(rating.resistances.values()) == approx(1 / rating.u)
    assert 0 < rating.dry_share < 1 and rating.resistances["dry"] > 0


@pytest.mark.parametrize(("layout", "along"), [("triangular", 0.866), ("square", 1.0)])
@pytest.mark.parametrize("flow", [0.3, 6.0])
def test_the_vapours_coefficient_is_zukauskass(layout, along, flow):
    unit, _ = parts_of(rate(layout=layout, suction_superheat=4, vapour_factor=1.5))
    mu, k, prandtl = (vapour(name, 2) for name in ("V", "L", "Prandtl"))
    reynolds = flow / (18 * 0.0036 * 3.6) * 0.0187 / mu
    nusselt = ht.Nu_Zukauskas_Bejan(reynolds, prandtl, 20, along * 0.0223, 0.0223)
    assert vapour_side(unit, flow) == approx((1.5 * nusselt * k / 0.0187, reynolds), rel=1e-5)


@pytest.mark.parametrize(("capacity", "mixed"), [(2e5, "Cmax"), (4e3, "Cmin")])
def test_the_dry_zone_alone_is_the_effectiveness_ntu_solution(capacity, mixed):
    unit, _ = parts_of(rate(passes=1, suction_superheat=2))
    wet = WetBundle(np.array([0, 252]), np.array([0, 1e6]), [1e-4], capacity)
    zone = zone_above(unit, wet, wet_tubes=151.2)
    flow = 0.6e6 / (0.85 * unit.sat.h_fg)
    conductance = 100.8 * np.pi * 0.0187 * 3.6 / (1 / vapour_side(unit, flow)[0] + 1e-4)
    least, most = sorted((flow * vapour("C", 1), 0.4 * capacity))
    share = ht.effectiveness_from_NTU(
        conductance / least, least / most, f"crossflow, mixed {mixed}"
    )
    assert zone.duty == approx(share * least * (285.35 - 278.2), rel=1e-5)
    assert zone.superheat == approx(zone.duty / (flow * vapour("C", 1)), rel=1e-5)
    assert 285.35 - zone.passes[0].water == approx(zone.duty / (0.4 * capacity) / 2)


def test_each_dry_pass_takes_the_water_and_the_vapour_of_the_one_before():
    unit, _ = parts_of(rate(suction_superheat=2))
    wet = WetBundle(np.array([0, 252]), np.array([0, 4e4]), [1e-4, 2e-4], 4e3)
    zone = zone_above(unit, wet, wet_tubes=113.4)
    first, second = zone.passes
    least = 1.8e4 / (0.85 * unit.sat.h_fg) * vapour("C", 1)
    ntu = 126 * np.pi * 0.0187 * 3.6 / (1 / zone.h + 2e-4) / least
    share = ht.effectiveness_from_NTU(ntu, least / 4e3, "crossflow, mixed Cmax")
    coolant, warmed = 285.35 - (1.8e4 + first.heat) / 4e3, 278.2 + first.heat / least
    assert second.heat == approx(share * least * (coolant - warmed), rel=1e-5)


@pytest.mark.parametrize("superheat", [2, 6])
def test_the_coolant_cools_in_each_pass_by_its_wet_and_dry_tubes(superheat):
    rating = rate(suction_superheat=superheat)
    distance, coolant = coolant_path(*parts_of(rating))
    cooled = (285.35 - np.interp(3.6, distance, coolant)) / (285.35 - rating.outlet_temperature)
    assert cooled == approx(rating.q[:7].sum() / rating.q.sum(), rel=1e-9)
    assert coolant[0] == 285.35


def test_a_dry_second_pass_takes_the_water_that_the_first_has_cooled():
    unit, _ = parts_of(rate(suction_superheat=2))
    wet = WetBundle(np.array([0, 126, 252]), np.array([0, 8e5, 1e6]), [1e-4, 2e-4], 2e5)
    zone, flow = zone_above(unit, wet, wet_tubes=126), 8e5 / (0.85 * unit.sat.h_fg)
    least = flow * vapour("C", 1)
    ntu = 126 * np.pi * 0.0187 * 3.6 / (1 / zone.h + 2e-4) / least
    share = ht.effectiveness_from_NTU(ntu, least / 2e5, "crossflow, mixed Cmax")
    assert zone.superheat == approx(share * (285.35 - 4 - 278.2), rel=1e-5)


@pytest.mark.parametrize("changes", [{}, {"passes": 4, "name": None}, {"passes": 1, "rows": 3}])
def test_the_duty_falls_steadily_from_the_wet_bundles_as_the_superheat_rises(changes):
    ratings = [rate(**changes, suction_superheat=each) for each in np.linspace(1e-6, 6, 61)]
    wet = rate(**changes)
    assert wet.dry_share == 0 and "dry" not in wet.resistances
    assert ratings[0].duty == approx(wet.duty, rel=1e-5)
    falls = -np.diff([each.duty for each in ratings])
    assert falls.min() > 0 and np.diff([each.dry_share for each in ratings]).min() > 0
    # A step would stand out from the falls on both sides of it. A bend does not.
    assert (falls[1:-1] / np.maximum(falls[:-2], falls[2:])).max() < 1.15


def test_the_top_rows_are_dry_and_take_their_share_of_the_resistance():
    rating = rate(passes=1, suction_superheat=2)
    unit, cells = parts_of(rating)
    dry_rows = int(14 * rating.dry_share)
    assert dry_rows >= 3 and rating.h[-dry_rows:] == approx(cells.dry.h)
    assert rating.h[-dry_rows - 1] > 20 * cells.dry.h and rating.in_range[-dry_rows:].all()
    # The dry tubes' water hardly cools, so they have the whole entering difference.
    dry = rating.dry_share * (285.35 - 278.2) / rating.q.mean()
    assert rating.resistances["dry"] == approx(dry, rel=0.03)
    assert rating.resistances["fouling"] == approx(1.8e-5 * 0.0187 / 0.016, rel=0.06)
    distance, coolant = coolant_path(unit, cells)
    assert [distance[-1], *coolant[[0, -1]]] == approx([3.6, 285.35, rating.outlet_temperature])
    assert rate(passes=1, suction_superheat=2, vapour_factor=2).dry_share < 0.7 * rating.dry_share


@pytest.mark.parametrize(("superheat", "is_told"), [(2, False), (7.13, True)])
def test_a_slow_vapour_is_outside_its_equation(superheat, is_told):
    rating = rate(suction_superheat=superheat)
    assert any("vapour crosses" in each for each in rating.notices) == is_told
    assert rating.in_range[-1] != is_told


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"suction_superheat": 7.2}, "cannot give a suction superheat of 7.20 K.* only 7.15 K"),
        ({"suction_superheat": 2, "fluid": "R407C"}, "cannot give a suction superheat"),
        ({"suction_superheat": -1}, "at least 0"),
        ({"vapour_factor": 0}, "above 0"),
    ],
)
def test_impossible_input(changes, cause):
    with pytest.raises(BoilingError, match=cause):
        rate(**changes)


def test_own_properties_have_no_vapour():
    unit, _ = parts_of(rate(name=None))
    own = Saturation(**{name: getattr(unit.sat, name) for name in PROPERTIES})
    with pytest.raises(BoilingError, match="Set the superheat to zero"):
        rated(replace(unit, sat=own, suction_superheat=1))


BLENDS = {
    "R410A": {"R32": 50, "R125": 50},
    "R407C": {"R32": 23, "R125": 25, "R134a": 52},
    "R404A": {"R125": 44, "R143a": 52, "R134a": 4},
    "R507A": {"R125": 50, "R143a": 50},
}


@pytest.mark.parametrize("name", BLENDS)
def test_a_blends_mixed_vapour_is_near_coolprops_own(name):
    blend = Blend(name, BLENDS[name])
    for T in (253.15, 278.15, 293.15):
        p = PropsSI("P", "T", T, "Q", 1, name)
        found = blend.vapour_near_dew_point(p, np.array([T + 2]))
        for key, letter, most in (("cp", "C", 0.005), ("mu", "V", 0.08), ("k", "L", 0.05)):
            assert found[key].values[0] == approx(vapour(letter, 2, name, T), rel=most)
