"""A blend's boiling point rises with its quality, in the evaporator and row by row."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, rate_bundle, saturation
from boiling.equipment.evaporator import sizing
from tests.equipment.test_bundle import BUNDLE, ROW_AREA
from tests.equipment.test_evaporator import DESIGNS, rate, water

BLENDS = st.sampled_from(["R450A", "R454B", "R407C"])


@pytest.mark.parametrize(
    ("fluid", "changes", "duty"),
    [
        ("R450A", {}, 1035e3),
        ("R454B", {"length": 8, "coolant_flow": 35, "inlet_temperature": 293.15}, 1980e3),
    ],
)
def test_the_duty_is_that_of_a_separate_calculation(fluid, changes, duty):
    rating = rate(fluid, T=278.15, **changes)
    assert rating.duty == approx(duty, rel=0.005) and rating.failure is None


@given(DESIGNS, BLENDS)
def test_no_water_leaves_colder_than_its_row_boils(design, fluid):
    sat = saturation(fluid, T=278.2)
    inlet, coolant = design["inlet_temperature"] + sat.glide, design["coolant"]
    rating = rate(**design | {"fluid": fluid, "inlet_temperature": inlet})
    cells = rating._cells
    cooled = cells.q.max(axis=1) > 0
    lowest = 278.2 + sat.glide * rating.quality[cells.bands.row]
    assert np.all(cells.water[cooled, -1] > lowest[cooled] - 1e-3)
    given_up = water("H", inlet, coolant) - water("H", rating.outlet_temperature, coolant)
    assert rating.duty == approx(design["coolant_flow"] * given_up, rel=1e-3)
    assert sum(rating.resistances.values()) == approx(1 / rating.u)


def test_idle_rows_have_no_heat_flux_to_quote_and_the_glide_is_not_called_head():
    rating = rate("R407C")
    said = " ".join(rating.notices)
    assert rating.q[-1] == 0 and "pass no heat" in said
    assert f"{rating.q[rating.q > 0].min() / 1e3:.2f} kW/m² is below" in said
    assert (
        "head raises" not in said and max(rating.resistances.values()) == rating.resistances["head"]
    )


@pytest.mark.parametrize("fluid", ["R454B", "R407C"])
def test_sizing_and_rating_are_inverses(fluid):
    start = rate(fluid, T=275)._unit
    assert sizing.length_for(start, rate(fluid, T=275, length=5).duty).length == approx(5, rel=1e-3)
    assert approx(277, abs=2e-3) == sizing.temperature_for(start, rate(fluid, T=277).duty).sat.T
    assert sizing.tubes_for(start, rate(fluid, T=275, tubes_per_row=9).duty).tubes <= 9 * 14


@given(BLENDS, st.floats(0.05, 8), st.floats(0.01, 30), st.sampled_from([0, 0.3]))
def test_a_bundle_never_warms_a_blend_past_its_wall(fluid, difference, mass_flow, quality):
    sat = saturation(fluid, T=278.2)
    wall = 278.2 + sat.glide * quality + difference
    rating = rate_bundle(sat, **BUNDLE, mass_flow=mass_flow, quality=quality, wall_temperature=wall)
    assert 278.2 + sat.glide * rating.quality_out[-1] <= wall + 1e-9
    mean, whole = (rating.quality + rating.quality_out) / 2, rating.wetted == 1
    assert (278.2 + sat.glide * mean + rating.superheat)[whole] == approx(wall, abs=1e-5)
    assert rating.duty == approx((rating.vapour_flow - mass_flow * quality) * sat.h_fg)


def test_a_bundle_behind_one_resistance_nears_its_heating_exponentially():
    sat = saturation("R407C", T=278.2)
    heating = {"heating_temperature": 282.2, "h_inside": 500, "f_pb": 1e6}
    rating = rate_bundle(sat, **BUNDLE, mass_flow=0.2, **heating)
    capacity = 0.2 * sat.h_fg / sat.glide
    effectiveness = 1 - np.exp(-500 * 15 * ROW_AREA / capacity)
    assert rating.duty == approx(effectiveness * capacity * 4, rel=2e-3)


def test_a_bundle_says_where_a_blend_stops_boiling_or_that_it_cannot_start():
    sat = saturation("R407C", T=278.2)
    rating = rate_bundle(sat, **BUNDLE, mass_flow=1e-3, wall_temperature=281.2)
    assert rating.quality_out[-1] == approx(3 / sat.glide)
    assert any("reaches the heating temperature" in each for each in rating.notices)
    with pytest.raises(BoilingError, match=r"above the saturation temperature, 8\.7 °C"):
        rate_bundle(sat, **BUNDLE, mass_flow=1, quality=0.6, wall_temperature=281.2)
