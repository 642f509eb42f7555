import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, critical_heat_flux, predict, rate_bundle, saturation
from boiling.core import units
from boiling.equipment.tube_bank import (
    LAYOUTS,
    bundle_peak_factor,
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
    assert "runs out in row 4 of 15" in rating.notices[0]


def test_past_the_bundles_peak_no_row_is_in_range(r134a):
    rating = rate_bundle(r134a, **BUNDLE, mass_flow=300, q=2e5)
    assert rating.margin < 1 and not rating.in_range.any()
    assert "exceeds the bundle's peak" in rating.notices[0]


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
    assert "past the peak" in rating.notices[0]
