from dataclasses import fields

import ht
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, critical_heat_flux, predict, rate_bundle, saturation
from boiling.core import units
from boiling.equipment.bundle import inputs as bundle_inputs
from boiling.equipment.bundle.tube_bank import (
    LAYOUTS,
    bundle_peak_factor,
    equivalent_diameter,
    gap_mass_flux,
    palen_bundle_factor,
)

BUNDLE = {"diameter": 0.019, "length": 2, "pitch": 0.025, "rows": 15, "tubes_per_row": 10}
ROW_AREA = 10 * np.pi * 0.019 * 2
HEATINGS = st.one_of(
    st.fixed_dictionaries({"q": st.floats(1e3, 1e5)}),
    st.fixed_dictionaries({"wall_temperature": st.floats(279, 295)}),
    st.fixed_dictionaries(
        {
            "heating_temperature": st.floats(279, 300),
            "h_inside": st.floats(1e3, 2e4),
            "fouling_resistance": st.floats(0, 2e-4),
        }
    ),
)


@given(HEATINGS, st.floats(0.3, 60), st.sampled_from([0, 0.05, 0.5]))
def test_the_energy_balance_closes(r134a, heating, mass_flow, quality):
    rating = rate_bundle(r134a, **BUNDLE, mass_flow=mass_flow, quality=quality, **heating)
    assert rating.duty == approx((rating.vapour_flow - mass_flow * quality) * r134a.h_fg, rel=1e-9)
    assert rating.duty == approx(np.sum(rating.h * rating.superheat * rating.wetted) * ROW_AREA)
    assert rating.quality[1:] == approx(rating.quality_out[:-1])
    assert rating.quality_out[-1] <= 1
    if "heating_temperature" in heating:
        drop = rating.q * (1 / heating["h_inside"] + heating["fouling_resistance"])
        assert r134a.T + rating.superheat + drop == approx(heating["heating_temperature"])


@pytest.mark.parametrize("point", [{"q": 4e3}, {"q": 6e4}, {"superheat": 3}, {"superheat": 6.5}])
def test_each_row_is_shah_at_its_quality(r134a, point):
    heating = {"wall_temperature": r134a.T + point["superheat"]} if "superheat" in point else point
    rating = rate_bundle(r134a, **BUNDLE, mass_flow=12, quality=0.05, f_pb=1.2, **heating)
    in_gap = 12 / (10 * (0.025 - 0.019) * 2)
    flow = {"mass_flux": in_gap, "quality": rating.quality, "diameter": 0.019, "f_pb": 1.2}
    assert rating.h == approx(predict("shah", r134a, **point, **flow).h, rel=1e-9)


def test_rows_inside_a_jump_settle_on_the_limit(r134a):
    rating = rate_bundle(r134a, **BUNDLE, mass_flow=12, quality=0.2, wall_temperature=r134a.T + 6.5)
    assert np.ptp(rating.q) == 0
    assert "rows 1 to 15 the heating falls inside a jump" in rating.notices[0]


def test_it_stops_where_the_liquid_runs_out(r134a):
    rating = rate_bundle(r134a, **BUNDLE, mass_flow=3.5 * 2e4 * ROW_AREA / r134a.h_fg, q=2e4)
    assert rating.wetted == approx([1, 1, 1, 0.5])
    assert "runs out in row 4 of 15" in rating.notices[0] and rating.notices[0].level == "invalid"


def test_past_the_bundles_peak_no_row_is_in_range(r134a):
    rating = rate_bundle(r134a, **BUNDLE, mass_flow=300, q=2e5)
    assert rating.margin < 1 and not rating.in_range.any()
    assert "exceeds the bundle's peak" in rating.notices[0] and rating.notices[0].level == "invalid"


def test_bundle_peak_worked_example():
    # Wolverine Engineering Data Book II, ch. 5.
    sat = Saturation(p=170 * 6894.757, p_c=434 * 6894.757)
    assert units.HEAT_FLUX.shown(critical_heat_flux(sat, "mostinski"), "US") == approx(
        160488, rel=0.005
    )
    assert bundle_peak_factor(24, 360, 0.75) == approx(0.1956, rel=0.005)
    assert bundle_peak_factor(2, 1, 0.75) == 1


def test_palens_bundle_factor_by_hand():
    # 0.785 × 0.5 / (1.25² × 0.02) = 12.56
    assert palen_bundle_factor(0.5, 0.02, 0.025, LAYOUTS["square"]) == approx(1.627, rel=1e-3)


@pytest.mark.parametrize(
    ("along", "staggered", "expected"), [(0.03, False, 20), (0.03, True, 20), (0.015, True, 40)]
)
def test_the_narrowest_gap(along, staggered, expected):
    # Across the row the gap is 20 mm; the diagonal pitch of the close bank is 25 mm.
    assert gap_mass_flux(10, 0.02, 0.04, along, staggered) == approx(expected)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"pitch": 0.019}, "overlap"),
        ({"rows": 2.5}, "whole number"),
        ({"rows": 10**6}, "at most 200"),
        ({"quality": 1}, "below 1"),
        ({"q": None}, "exactly one"),
        ({"q": None, "wall_temperature": 12}, "above the saturation temperature"),
        ({"q": None, "heating_temperature": 290}, "Give h_inside"),
        ({"h_inside": 5e3}, "heating_temperature only"),
        ({"mass_flow": [1, 2]}, "one value"),
        ({"q": None, "heating_temperature": 1e300, "h_inside": 1e300}, "too extreme"),
        ({"f_pb": 1e308}, "bundle has no answer"),
        ({"layout": "round"}, "Unknown layout"),
    ],
)
def test_refusals(r134a, inputs, cause):
    with pytest.raises(BoilingError, match=cause):
        rate_bundle(r134a, **BUNDLE | {"mass_flow": 5, "q": 1e4} | inputs)


def test_a_small_bundles_peak_is_no_higher_than_zubers(r134a):
    rating = rate_bundle(r134a, **BUNDLE | {"rows": 3, "tubes_per_row": 3}, mass_flow=20, q=4e5)
    assert rating.peak_heat_flux == approx(358e3, rel=1e-3) and rating.margin < 1


def test_the_margin_is_that_of_the_highest_solution():
    pentane = saturation("n-Pentane", p=101325)
    tubes = BUNDLE | {"pitch": 0.02375, "rows": 12, "mass_flow": 15, "quality": 0.02}
    rating = rate_bundle(pentane, **tubes, wall_temperature=322.15)
    # Regime I is Cooper's h = c q^0.67, so q = (c ΔT)^(1/0.33).
    c = 55.1 * pentane.p_r**0.12 * (-np.log10(pentane.p_r)) ** -0.55 * 72.149**-0.5
    highest = (c * (322.15 - pentane.T)) ** (1 / 0.33)
    assert rating.margin == approx(rating.peak_heat_flux / highest, rel=1e-3)
    assert rating.q.max() < rating.peak_heat_flux < highest and not rating.in_range.any()
    assert "49.3 kW/m² (regime II) and 94.0 kW/m² (regime I)" in rating.notices[0]
    assert "past the peak" in rating.notices[0] and rating.notices[0].level == "invalid"


def shah_pool(sat, q):
    """Shah (2007), Eq. 6, in R134a."""
    return 55.1 * q**0.67 * sat.p_r**0.12 * (-np.log10(sat.p_r)) ** -0.55 * 102.032**-0.5


def shah_convective(sat, mass_flux, quality):
    """Shah (2007), Eqs. 9 and 10, with h_LT from ASHRAE Fundamentals, on a 19 mm tube."""
    liquid = 0.21 * sat.k_l / 0.019 * (mass_flux * 0.019 / sat.mu_l) ** 0.62 * sat.prandtl**0.4
    z = (1 / quality - 1) ** 0.8 * sat.p_r**0.4
    return 2.3 * liquid / z**0.08 / (mass_flux**2 / (sat.rho_l**2 * 9.80665 * 0.019)) ** 0.22


@pytest.mark.parametrize(
    ("given", "row_spacing", "peak_constant"),
    [({}, 0.866, 2.2), ({"layout": "square", "peak_constant": 3.1}, 1, 3.1)],
)
def test_a_whole_rating_by_hand(r134a, given, row_spacing, peak_constant):
    # All rows are in regime I, and the liquid lasts for two and a half of them.
    q, f_pb = 3e4, 1.5
    duty = 2.5 * ROW_AREA * q
    mass_flow, h = duty / (0.75 * r134a.h_fg), f_pb * shah_pool(r134a, q)
    across = 0.025 * (150 * row_spacing / 0.785) ** 0.5
    height = 0.785 * across / (row_spacing * (25 / 19) ** 2 * 0.019)
    peak = ht.HEDH_Montinsky(r134a.p, r134a.p_c) * peak_constant * across / (150 * 0.019)
    expected = {
        "quality": [0.25, 0.55, 0.85],
        "quality_out": [0.55, 0.85, 1],
        "regime": ["I, intense boiling"] * 3,
        "h": [h] * 3,
        "q": [q] * 3,
        "superheat": [q / h] * 3,
        "wetted": [1, 1, 0.5],
        "in_range": [True] * 3,
        "mass_flux": mass_flow / (10 * 0.006 * 2),
        "area": 2.5 * ROW_AREA,
        "duty": duty,
        "vapour_flow": mass_flow,
        "mean_q": q,
        "mean_h": h,
        "bundle_factor": 1,
        "palen_bundle_factor": 1 + 0.1 * (height - 1) ** 0.75,
        "peak_heat_flux": peak,
        "margin": peak / q,
    }
    inputs = {"mass_flow": mass_flow, "quality": 0.25, "f_pb": f_pb, "q": q}
    rating = rate_bundle(r134a, **BUNDLE, **inputs, **given)
    assert {field.name for field in fields(rating)} == {*expected, "notices"}
    for name, value in expected.items():
        assert np.asarray(getattr(rating, name)).tolist() == approx(value), name
    (notice,) = rating.notices
    assert "runs out in row 3 of 15" in notice


def test_unequal_rows_behind_a_wall_and_fouling_by_hand(r134a):
    # In regime III h does not depend on q, so each row is four resistances in series.
    quality, q, superheat = 0.01, [], []
    for _ in range(3):
        h = shah_convective(r134a, 100, quality)
        q.append(5 / (1 / h + 1 / 5000 + 1e-4 + 3e-4))
        superheat.append(q[-1] / h)
        quality += q[-1] * ROW_AREA / (12 * r134a.h_fg)
    heating = {"heating_temperature": r134a.T + 5, "h_inside": 5000}
    heating |= {"wall_resistance": 1e-4, "fouling_resistance": 3e-4}
    rating = rate_bundle(r134a, **BUNDLE | {"rows": 3}, mass_flow=12, quality=0.01, **heating)
    mean_h = sum(q) / sum(superheat)
    assert rating.regime.tolist() == ["III, convection"] * 3
    assert rating.q == approx(q) and rating.superheat == approx(superheat)
    assert (rating.mean_q, rating.mean_h) == approx((sum(q) / 3, mean_h))
    assert rating.bundle_factor == approx(mean_h / shah_pool(r134a, sum(q) / 3))
    assert rating.vapour_flow == approx(12 * quality)
    assert rating.margin == approx(rating.peak_heat_flux / q[-1])
    assert rating.in_range.all() and not rating.notices


def test_by_default_liquid_enters_and_the_tubes_are_plain_and_clean(r134a):
    rating = rate_bundle(r134a, **BUNDLE, mass_flow=5, heating_temperature=295, h_inside=5e3)
    assert rating.quality[0] == 0
    assert rating.h == approx(shah_pool(r134a, rating.q))
    assert rating.superheat + rating.q / 5e3 == approx(295 - r134a.T)


@pytest.mark.parametrize("heating", [("WALL_TEMPERATURE",), ("HEATING_TEMPERATURE", "H_INSIDE")])
def test_the_example_bundle_lies_inside_shahs_tests(r134a, heating):
    names = ("TUBE_LENGTH", "TUBE_PITCH", "ROWS", "TUBES_PER_ROW", "MASS_FLOW", "INLET_QUALITY")
    names += ("WALL_RESISTANCE", "FOULING_RESISTANCE", *heating)
    inputs = [getattr(bundle_inputs, name) for name in names]
    rating = rate_bundle(r134a, diameter=0.019, **{p.name: p.default for p in inputs})
    assert rating.in_range.all() and rating.quality_out[-1] < 1


@pytest.mark.parametrize(
    ("name", "possible", "impossible", "cause"),
    [
        ("rows", 1, 0, "at least 1"),
        ("rows", 200, 201, "at most 200"),
        ("tubes_per_row", 1, 0, "at least 1"),
        ("tubes_per_row", 1000, 1001, "at most 1,000"),
        ("tubes_per_row", 2, 2.5, "whole number"),
        ("pitch", 0.01901, 0.019, "overlap"),
        ("quality", 0, -0.01, "at least 0"),
        ("quality", 0.999, 1, "below 1"),
        ("mass_flow", 1e-3, 0, "above 0"),
        ("h_inside", 1, 0, "above 0"),
        ("wall_resistance", 0, -1e-6, "at least 0"),
        ("fouling_resistance", 0, -1e-6, "at least 0"),
        ("heating_temperature", 278.19, 278.17, "above the saturation temperature"),
    ],
)
def test_both_sides_of_each_limit(r134a, name, possible, impossible, cause):
    inputs = BUNDLE | {"rows": 2, "mass_flow": 1, "heating_temperature": 290, "h_inside": 5e3}
    assert rate_bundle(r134a, **inputs | {name: possible}).duty > 0
    with pytest.raises(BoilingError, match=cause):
        rate_bundle(r134a, **inputs | {name: impossible})


@pytest.mark.parametrize(("share", "valid"), [(0.99, True), (1.01, False)])
def test_both_sides_of_the_bundles_peak(r134a, share, valid):
    peak = rate_bundle(r134a, **BUNDLE, mass_flow=30, q=1e4).peak_heat_flux
    rating = rate_bundle(r134a, **BUNDLE, mass_flow=30, q=share * peak)
    assert rating.margin == approx(1 / share) and (rating.in_range == valid).all()
    assert ["exceeds the bundle's peak" in each for each in rating.notices] == [True] * (not valid)


def test_a_single_tube_has_the_lower_of_the_two_peaks(r134a):
    rating = rate_bundle(r134a, **BUNDLE | {"rows": 1, "tubes_per_row": 1}, mass_flow=1, q=2e4)
    zuber = ht.Zuber(r134a.sigma, r134a.h_fg, r134a.rho_l, r134a.rho_v, K=np.pi / 24)
    assert rating.peak_heat_flux == approx(min(zuber, ht.HEDH_Montinsky(r134a.p, r134a.p_c)))
    assert rating.palen_bundle_factor == 1


def test_a_notice_names_a_single_row(r134a):
    tubes = BUNDLE | {"rows": 3, "mass_flow": 12, "quality": 0.05}
    rating = rate_bundle(r134a, **tubes, wall_temperature=r134a.T + 6)
    froude = 100**2 / (r134a.rho_l**2 * 9.80665 * 0.019)
    limit = 0.00021 * 100 * r134a.h_fg / froude**0.3  # Shah (2007), Eqs. 3 and 4
    assert rating.q[1] < limit and rating.q[2] == approx(limit)
    assert rating.notices[0].startswith("In row 3 the heating falls inside a jump")


def test_several_heat_fluxes_below_the_peak_stay_in_range():
    pentane = saturation("n-Pentane", p=101325)
    tubes = BUNDLE | {"pitch": 0.02375, "rows": 2, "mass_flow": 15, "quality": 0.02}
    rating = rate_bundle(pentane, **tubes, wall_temperature=322.15)
    assert rating.margin > 1 and rating.in_range.all()
    assert rating.notices[0].startswith("In rows 1 to 2 several heat fluxes fit")
    assert "past the peak" not in rating.notices[0] and rating.notices[0].level == "note"


@pytest.mark.parametrize(
    ("layout", "cell", "staggered"), [("triangular", 3**0.5 / 2, True), ("square", 1, False)]
)
def test_the_round_bundle_has_the_same_cross_section(layout, cell, staggered):
    across = equivalent_diameter(150, 0.025, LAYOUTS[layout])
    assert np.pi / 4 * across**2 == approx(150 * cell * 0.025**2, rel=1e-3)
    assert LAYOUTS[layout].staggered == staggered


@pytest.mark.parametrize(
    ("transverse", "along", "staggered", "step"),
    [
        (0.02, 0.05, False, (1e-5, 0)),  # neighbours in a row
        (0.05, 0.02, False, (0, 1e-5)),  # in line
        (0.024, 0.0159999, True, (0, 1e-5)),  # on the diagonal
        (0.08, 0.01, True, (0, 1e-5)),  # two rows apart
    ],
)
def test_tubes_may_come_close_but_not_touch(transverse, along, staggered, step):
    assert gap_mass_flux(10, 0.02, transverse + step[0], along + step[1], staggered) > 10
    with pytest.raises(BoilingError, match="overlap"):
        gap_mass_flux(10, 0.02, transverse, along, staggered)


def test_one_row_past_the_peak_is_enough_to_fail_the_rating(r134a):
    """At a low heat flux h grows with the quality, so the top rows pass the most heat."""
    heated = BUNDLE | {"mass_flow": 30, "quality": 0.01, "wall_temperature": r134a.T + 1}
    sound = rate_bundle(r134a, **heated)
    peak = (sound.q[-2] + sound.q[-1]) / 2
    rating = rate_bundle(r134a, **heated, peak_constant=2.2 * peak / sound.peak_heat_flux)
    assert rating.notices[0].startswith("In row 15 the heat flux")
    assert rating.notices[0].level == "invalid"


@pytest.mark.parametrize(("rows", "words"), [(1, "In row 1: "), (2, "In rows 1 to 2, at worst: ")])
def test_a_range_that_several_rows_leave_is_quoted_at_its_worst(r134a, rows, words):
    rating = rate_bundle(r134a, **BUNDLE | {"rows": rows}, mass_flow=30, q=500)
    assert any(each.startswith(words) and "heat flux" in each for each in rating.notices)


def test_the_highest_heat_flux_is_quoted_when_rows_are_past_the_peak():
    sat = saturation("R407C", 6e5)  # its glide lowers the heat flux from row to row
    rating = rate_bundle(sat, **BUNDLE, mass_flow=40, wall_temperature=sat.T + 22)
    assert rating.q.max() > 1.1 * rating.q.min() > rating.peak_heat_flux
    assert f"up to {units.HEAT_FLUX.text(rating.q.max())}," in rating.notices[0]
