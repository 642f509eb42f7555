import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import (
    BoilingError,
    Saturation,
    critical_heat_flux,
    critical_heat_flux_range,
    predict,
    saturation,
)
from boiling.evidence.measured_peaks import measured_peaks

COPPER = {"material": "copper", "wall_thickness": 3e-3}
STEEL = {"material": "stainless steel", "wall_thickness": 0.5e-3}


def edges(chf):
    return chf.low, chf.estimate, chf.high


@pytest.mark.parametrize(
    ("fluid", "p", "method", "inputs", "expected"),
    [
        ("Water", 101325, "zuber", {}, (409.8, 1107.6, 1993.6)),
        ("Water", 101325, "zuber", STEEL, (409.8, 1080.1, 1993.6)),
        ("Water", 101325, "large_plate", COPPER, (604.6, 1259.5, 2269.3)),
        (
            "Water",
            101325,
            "large_plate",
            COPPER | {"subcooling": 20, "tilt_deg": 90},
            (519.6, 1389.9, 2913.9),
        ),
        ("FC-72", 101325, "large_plate", {}, (101.3, 153.8, 276.8)),
        ("FC-72", 101325, "large_plate", {"subcooling": 10, "tilt_deg": 90}, (87.1, 150.7, 315.6)),
        ("R134a", 350e3, "zuber", {}, (197.0, 358.2, 644.7)),
    ],
)
def test_the_range_matches_a_separate_calculation(fluid, p, method, inputs, expected):
    chf = critical_heat_flux_range(saturation(fluid, p), method, **inputs)
    assert np.array(edges(chf)) / 1e3 == approx(expected, rel=6e-4)


def test_a_measured_chf_takes_the_place_of_the_equation_and_the_wall(water):
    """Chang and You's factor is 0.85941 at 90°, and Watwe and Bar-Cohen's 1.28405 at 20 K."""
    chf = critical_heat_flux_range(water, measured=8e5, tilt_deg=90, subcooling=20, **STEEL)
    tilt, cold = 0.85941, 1.28405
    assert edges(chf) == approx((0.65 * 8e5 * tilt, 8e5 * tilt * cold, 1.54 * 8e5 * cold), rel=1e-4)


def test_a_plate_facing_down_is_cautioned_and_no_other(water):
    upright, down = (critical_heat_flux_range(water, tilt_deg=tilt) for tilt in (90, 180))
    assert down.estimate == approx(0.11748 * 1107.6e3, rel=1e-4)
    assert {each.level for each in upright.notices} == {"note"}
    assert "faces down" in next(each for each in down.notices if each.level == "caution")
    assert "never been tested for a refrigerant" in upright.notices[0]


def test_arrays_broadcast_and_agree_with_single_cases():
    p, tilts = [5e4, 2e5], [0, 45, 120]
    sat = saturation("Water", np.array(p)[:, None])
    grid = critical_heat_flux_range(sat, tilt_deg=tilts, subcooling=5, **COPPER)
    one = critical_heat_flux_range(saturation("Water", p[1]), tilt_deg=45, subcooling=5, **COPPER)
    assert [each.shape for each in edges(grid)] == [(2, 3)] * 3
    assert [each[1, 1] for each in edges(grid)] == approx(edges(one))


@given(
    st.sampled_from(["Water", "R134a", "FC-72", "Nitrogen", "Ethanol"]),
    st.floats(0.05, 0.6),
    st.sampled_from(["zuber", "large_plate", "mostinski"]),
    st.floats(0, 10),
    st.floats(0, 180),
    st.floats(1e-6, 0.1),
)
def test_the_edges_hold_the_estimate_and_the_low_one_gains_nothing_by_subcooling(
    fluid, p_r, method, subcooling, tilt, thickness
):
    sat = saturation(fluid, p_r=p_r)
    heater = {"tilt_deg": tilt, "material": "silicon", "wall_thickness": thickness}
    cold = critical_heat_flux_range(sat, method, subcooling=subcooling, **heater)
    assert 0 < cold.low < cold.estimate < cold.high
    assert cold.low == critical_heat_flux_range(sat, method, **heater).low
    assert critical_heat_flux_range(sat, method).estimate == critical_heat_flux(sat, method)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"subcooling": 101}, "would freeze"),
        ({"subcooling": -1}, "subcooling must be at least 0"),
        ({"tilt_deg": 200}, "at most 180°"),
        ({"material": "copper", "wall_thickness": -1e-3}, "wall thickness must be above 0"),
        ({"wall_thickness": 1e-3}, "needs its material"),
        ({"material": "wood"}, "Unknown wall material"),
        ({"measured": 0}, "measured CHF must be above 0"),
        ({"method": "cylinder", "diameter": 0.01, "tilt_deg": 90}, "tilt is a plate's"),
        ({"subcooling": [1, 2], "tilt_deg": [0, 1, 2]}, "do not broadcast"),
    ],
)
def test_impossible_input_names_its_cause(water, inputs, cause):
    with pytest.raises(BoilingError, match=cause):
        critical_heat_flux_range(water, **inputs)


def test_a_textbooks_properties_need_no_heat_capacity():
    """Çengel's Example 10-2."""
    sat = Saturation("Water", rho_l=957.9, rho_v=0.6, h_fg=2257e3, sigma=0.0589)
    assert critical_heat_flux_range(sat, constant=0.12).estimate == approx(1017e3, rel=5e-3)


@pytest.mark.parametrize(
    ("q", "levels"),
    [(409e3, []), (411e3, ["caution"]), (1107e3, ["caution"]), (1109e3, ["invalid"])],
)
def test_a_prediction_is_calm_below_the_low_edge_and_invalid_beyond_the_estimate(water, q, levels):
    result = predict("cooper", water, q=q)
    assert [each.level for each in result.notices] == levels
    assert edges(result.chf_range) == approx((409.8e3, 1107.6e3, 1993.6e3), rel=1e-4)


def test_the_range_holds_every_built_in_peak_and_the_quoted_score_is_current():
    peaks = measured_peaks()
    assert len(peaks) == 38
    assert all(each.predicted.low < each.q < each.predicted.high for each in peaks)
    error = np.mean([abs(each.predicted.estimate / each.q - 1) for each in peaks])
    assert error == approx(0.33, abs=0.005)
