from dataclasses import replace

import fluids
import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import example, given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, rate_evaporator, saturation, tube
from boiling.equipment.evaporator.cells import solved
from boiling.equipment.evaporator.rating import cells_of
from boiling.fluids.coolants import Coolant
from tests.equipment.test_enhanced_bundle import feenstra

CHILLER = {"diameter": 0.0187, "inside_diameter": 0.016, "length": 3.6, "pitch": 0.0223, "rows": 14}
CHILLER |= {"tubes_per_row": 18, "passes": 2, "coolant_flow": 45.0, "inlet_temperature": 285.35}
CHILLER |= {"inside_factor": 2.0, "fouling_resistance": 1.8e-5}
DESIGNS = st.fixed_dictionaries(
    {
        "fluid": st.sampled_from(["R134a", "R1233zd(E)", "Ammonia", "R454B"]),
        "name": st.sampled_from([None, "Turbo-BII HP", "Turbo-B5"]),
        "method": st.sampled_from(["shah_2017", "shah"]),
        "coolant": st.sampled_from(["Water", "MEG-30%", "MPG-40%"]),
        "rows": st.integers(1, 30),
        "tubes_per_row": st.integers(4, 30),
        "passes": st.integers(1, 4),
        "length": st.floats(0.5, 6),
        "coolant_flow": st.floats(3, 100),
        "inlet_temperature": st.floats(281, 300),
        "quality": st.sampled_from([0, 0.2]),
    }
)


def rate(fluid="R134a", T=278.2, name="Turbo-BII HP", **changes):
    surface = name and tube(name, fluid)
    return rate_evaporator(saturation(fluid, T=T), **CHILLER | {"surface": surface} | changes)


def water(name, T, coolant="Water"):
    return PropsSI(name, "T", T, "P", 2e5, coolant if coolant == "Water" else f"INCOMP::{coolant}")


@given(DESIGNS)
def test_the_two_sides_energy_balances_agree(design):
    rating = rate(**design)
    inlet, coolant = design["inlet_temperature"], design["coolant"]
    given_up = water("H", inlet, coolant) - water("H", rating.outlet_temperature, coolant)
    assert rating.duty == approx(design["coolant_flow"] * given_up, rel=1e-3)
    h_fg = saturation(design["fluid"], T=278.2).h_fg
    assert rating.duty == approx(rating.refrigerant_flow * (1 - design["quality"]) * h_fg, rel=1e-3)
    assert rating.duty == approx(rating.q.mean() * rating.area)
    if design["name"] and design["fluid"] != "R134a":
        assert rating.duty_range is None
    else:
        assert rating.duty_range[0] / 1.0001 <= rating.duty <= rating.duty_range[1] * 1.0001
    assert sum(rating.resistances.values()) == approx(1 / rating.u)
    assert rating.approach == approx(rating.outlet_temperature - 278.2) and rating.approach > 0


# Plain tubes that straddle one of Shah 2007's jumps. The second is the worst that a search found.
ACROSS_A_JUMP = {"name": None, "method": "shah", "rows": 2, "tubes_per_row": 4, "length": 1.0}
ACROSS_A_JUMP |= {"coolant_flow": 3.0, "quality": 0.2}
WORST_JUMP = ACROSS_A_JUMP | {"fluid": "Ammonia", "rows": 1, "tubes_per_row": 18, "passes": 1}
WORST_JUMP |= {"length": 2.93, "coolant_flow": 45.13, "inlet_temperature": 283.63, "quality": 0}


@given(DESIGNS)
@example(ACROSS_A_JUMP)
@example(WORST_JUMP)
def test_halving_the_steps_hardly_changes_the_duty(design):
    """A whole cell lies on one side of a jump, so the 2007 method depends more on the steps."""
    most = {"shah_2017": 0.005, "shah": 0.06}[design["method"]]
    assert rate(**design, steps=24).duty == approx(rate(**design).duty, rel=most)


@pytest.mark.parametrize(("design", "moved"), [(ACROSS_A_JUMP, 0.015), (WORST_JUMP, 0.058)])
def test_the_steps_matter_where_h_jumps_along_a_tube(design, moved):
    rating = rate(**design)
    h = cells_of(rating._unit).h
    assert np.abs(np.diff(np.log(h))).max() > np.log(1.5)
    assert rate(**design, steps=24).duty / rating.duty - 1 == approx(moved, abs=0.001)


@pytest.mark.parametrize("passes", [1, 2, 3, 4])
def test_with_a_constant_outside_coefficient_it_is_the_effectiveness_ntu_solution(passes):
    # So dense a vapour leaves the liquid's head nothing to do.
    sat = Saturation(T=278.2, p=1e6, rho_l=1000, rho_v=999.999, h_fg=2e5, mu_l=1e-3, sigma=0.01)
    unit = replace(rate(passes=passes)._unit, sat=sat)
    cells = solved(unit, lambda G, x, q: np.full(q.shape, 15e3))
    rho, cp, mu, k = (water(name, (285.35 + cells.outlet_temperature) / 2) for name in "DCVL")
    velocity = 45 / rho / (252 / passes * np.pi * 0.008**2)
    reynolds = rho * velocity * 0.016 / mu
    friction = fluids.friction_factor(reynolds)
    inside = 2 * ht.turbulent_Gnielinski(reynolds, cp * mu / k, friction) * k / 0.016
    bore, length = np.pi * 0.016 * 3.6, 3.6
    each = (1 / inside + 1.8e-5) / bore + ht.R_cylinder(0.016, 0.0187, 380, length)
    ntu = 252 / (each + 1 / (15e3 * np.pi * 0.0187 * length)) / (45 * cp)
    effectiveness = ht.effectiveness_from_NTU(ntu, 0, "boiler")
    assert cells.duty == approx(effectiveness * 45 * cp * (285.35 - 278.2), rel=3e-4)
    drop = passes * (friction * 3.6 / 0.016 + 1.57) * rho * velocity**2 / 2
    assert sum(flow.pressure_drop for flow in cells.flows) == approx(drop, rel=1e-3)
    assert rate(passes=passes).pressure_drop == approx(drop, rel=0.01)


@pytest.mark.parametrize(
    ("name", "in_coolprop"),
    [("Propylene glycol 30 %", "MPG-30%"), ("ethylene glycol-45%", "MEG-45%"), ("water", "Water")],
)
def test_a_coolant_is_the_one_that_is_named(name, in_coolprop):
    expected = [water(each, 280, in_coolprop) for each in "DCVL"]
    assert Coolant(name).at(280) == approx(expected, rel=1e-3)


@pytest.mark.parametrize(("factor", "duty"), [(3, 397e3), (1, 282e3)])
def test_a_separate_integration_of_a_small_chiller(factor, duty):
    tubes = {"diameter": 0.0196, "inside_diameter": 0.01606, "length": 2.4384, "pitch": 0.0235}
    flow = {"coolant_flow": 13.7, "inlet_temperature": 289.05, "fouling_resistance": 0}
    rating = rate(T=281.41, rows=10, tubes_per_row=15, inside_factor=factor, **tubes, **flow)
    assert rating.duty == approx(duty, rel=0.015)  # 150 tubes for its 149


def test_the_head_raises_the_boiling_point_of_the_lower_rows():
    sat, rating = saturation("R123", T=278.2), rate("R123", rows=40, tubes_per_row=7)
    void = feenstra(sat, rating.mass_flux, rating.quality, 0.0187, 0.0223)
    weights = 9.80665 * 0.866 * 0.0223 * (void * sat.rho_v + (1 - void) * sat.rho_l)
    bottom = PropsSI("T", "P", sat.p + weights.sum() - weights[0] / 2, "Q", 0, "R123")
    assert rating.boiling_point[0] - 278.2 == approx(bottom - 278.2, rel=0.01)
    assert np.all(np.diff(rating.boiling_point) < 0) and "head raises" in rating.notices[-1]
    assert rating.mass_flux == approx(rating.refrigerant_flow / (7 * 0.0036 * 3.6))
    assert rating.quality[0] == approx(0.15 + 0.85 * rating.q[0] / rating.q.sum() / 2)


def test_the_resistances_are_those_of_their_parts():
    rating = rate(rows=1, tubes_per_row=252)
    ratio, parts = 0.0187 / 0.016, rating.resistances
    assert parts["fouling"] == approx(1.8e-5 * ratio, rel=0.005)
    assert parts["wall"] == approx(ht.R_cylinder(0.016, 0.0187, 380, 1) * np.pi * 0.0187, rel=0.005)
    assert parts["coolant"] == approx(ratio / rating._cells.flows[0].h, rel=0.005)
    assert parts["boiling"] == approx(1 / rating.h[0], rel=0.005)
    deep = rate("R123", rows=40, tubes_per_row=7)
    rise = np.mean(deep.boiling_point) - 278.2
    assert deep.resistances["head"] == approx(rise / deep.q.mean(), rel=0.03)


def test_the_margin_is_against_the_tubes_where_the_water_enters():
    rating = rate()
    assert rating.peak_heat_flux / rating.margin == approx(rating.u * (285.35 - 278.2), rel=0.06)
    water = rating._cells.water
    assert water[0, 0] == 285.35 and water[7:, -1].mean() == approx(rating.outlet_temperature)


def test_the_defaults_are_two_passes_of_clean_smooth_tubes():
    bare = {
        k: v
        for k, v in CHILLER.items()
        if k not in ("passes", "inside_factor", "fouling_resistance")
    }
    expected = rate(name=None, inside_factor=1, fouling_resistance=0, passes=2)
    assert rate_evaporator(saturation("R134a", T=278.2), **bare).duty == expected.duty


@pytest.mark.parametrize(
    ("velocity", "is_told"), [(0.89, True), (0.91, False), (3.69, False), (3.71, True)]
)
def test_the_usual_velocities(velocity, is_told):
    rating = rate(coolant_flow=velocity * 999.7 * 126 * np.pi * 0.008**2)
    assert any("unusual" in each for each in rating.notices) == is_told


def test_a_usual_chiller_is_valid_with_its_top_rows_marked():
    rating, plain = rate(), rate(name=None)
    assert rating.failure is None and len(rating.notices) == 1 and "0.78" in rating.notices[0]
    assert {each.level for each in (*rating.notices, *rating._unit.surface.notices)} == {"note"}
    assert list(rating.in_range) == list(rating.quality <= 0.78) and not rating.in_range[-1]
    assert list(plain.in_range) == list(plain.quality <= 0.87)
    assert rating.duty_range[0] < rating.duty < rating.duty_range[1]
    assert rating.duty_range[0] == approx(cells_of(rating._unit, 0.75).duty, rel=1e-4)
    governing = [max(each.resistances, key=each.resistances.get) for each in (rating, plain)]
    assert governing == ["coolant", "boiling"]
    log_mean = ht.LMTD(285.35, rating.outlet_temperature, 278.2, 278.2)
    assert rating.duty == approx(rating.u * 252 * np.pi * 0.0187 * 3.6 * log_mean)
    assert rating.h == approx(30944 * rating.q**-0.042, rel=0.02)
    assert rate(inside_friction=2).pressure_drop / rating.pressure_drop == approx(1.79, abs=0.02)


@pytest.mark.parametrize(
    ("changes", "words", "is_valid"),
    [
        ({"coolant_flow": 4}, "is laminar", True),
        ({"coolant_flow": 7}, "between laminar and turbulent", True),
        ({"coolant_flow": 21}, "0.83 m/s, is unusual", True),
        ({"coolant_flow": 96}, "3.8 m/s, is unusual", True),
        ({"T": 273, "name": None}, "can freeze if the flow drops", True),
        ({"T": 268, "inlet_temperature": 277}, "freezes at 0.0 °C", False),
        ({"T": 250, "inlet_temperature": 261, "coolant": "MEG-30%"}, "freezes at −14.6 °C", False),
        ({"inlet_temperature": 305}, "of the bundle's peak. Keep it below", True),
        ({"inlet_temperature": 315}, "past the bundle's peak", False),
        ({"fluid": "R123", "rows": 60, "inlet_temperature": 279}, "pass no heat", True),
        ({"method": "shah", "name": None}, "jumps between regimes", True),
    ],
)
def test_warnings(changes, words, is_valid):
    rating = rate(**changes)
    assert words in " ".join(rating.notices)
    assert rating.failure is None if is_valid else words in rating.failure
    assert is_valid or not rating.in_range.any()
    assert is_valid == all(each.level != "invalid" for each in rating.notices)
    assert is_valid or rating.failure.level == "invalid"


def test_the_duty_does_not_jump_as_the_flow_turns_turbulent():
    ratings = [rate(coolant="MPG-30%", coolant_flow=flow) for flow in np.geomspace(12, 36, 111)]
    reynolds = [each._cells.flows[0].reynolds for each in ratings]
    assert reynolds[0] < 2300 and reynolds[-1] > 4000
    steps = np.diff(np.log([each.duty for each in ratings]))
    assert steps.min() > 0 and steps.max() < 0.2
    # Gnielinski (2013): a straight line from 2,300 to 4,000.
    nusselt = [each._cells.flows[0].h for each in ratings]
    ends = np.interp([2300, 4000], reynolds, nusselt)
    assert np.interp(3150, reynolds, nusselt) == approx(ends.mean(), rel=0.02)


def test_laminar_flow_takes_hausens_equation_and_no_ribs():
    rating = rate(coolant_flow=4)
    rho, cp, k = (water(name, (285.35 + rating.outlet_temperature) / 2) for name in "DCL")
    graetz = rho * rating.velocity * 0.016**2 * cp / k / 3.6
    nusselt = 3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))
    assert rating._cells.flows[0].h == approx(nusselt * k / 0.016, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"inlet_temperature": 278}, "no warmer than"),
        ({"fluid": "R454C"}, "cannot evaporate all of it"),
        ({"inside_diameter": 0.0187}, "no wall"),
        ({"rows": 1, "tubes_per_row": 3, "passes": 4}, "at least as many tubes"),
        ({"passes": 5}, "at most 4"),
        ({"passes": 1.5}, "whole number"),
        ({"pitch": 0.018}, "overlap"),
        ({"coolant": "oil"}, "Unknown coolant"),
        ({"coolant": "MEG"}, "share of the mass"),
        ({"coolant": "MEG-80%"}, "up to 60 %"),
        ({"T": 260, "inlet_temperature": 270}, "cannot enter at"),
        ({"inlet_temperature": 500}, "cannot enter at"),
        ({"coolant_flow": 0}, "above 0"),
        ({"coolant_flow": 1e300}, "extreme"),
        ({"length": [1, 2]}, "one value"),
        ({"rows": 10**6}, "at most 200"),
    ],
)
def test_impossible_input(changes, cause):
    with pytest.raises(BoilingError, match=cause):
        rate(**changes)


def test_the_bundles_peak_limits_the_mean_heat_flux():
    rating = rate("R123", 278.15, rows=20, tubes_per_row=30, coolant_flow=107.14)
    assert rating.margin < 1 and rating.peak_heat_flux == approx(31e3, rel=0.02)
    assert rating.failure is None and not any("peak" in each for each in rating.notices)


def test_the_hottest_tube_is_limited_by_its_own_chf():
    small = {"rows": 2, "tubes_per_row": 2, "passes": 1, "coolant_flow": 2, "fouling_resistance": 0}
    assert "low edge of its CHF" in rate(**small, inlet_temperature=305).notices[0]
    assert "one tube's CHF" in rate(**small, length=12, inlet_temperature=330).failure


@pytest.mark.parametrize(("conductivity", "level"), [(380, "caution"), (45, "note")])
def test_ammonia_on_copper(conductivity, level):
    notices = rate("Ammonia", name=None, wall_conductivity=conductivity).notices
    assert [each.level for each in notices if "attacks copper" in each] == [level]
