"""Sizing, matching and part load, each checked by rating its answer."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation
from boiling.equipment.bundle.inputs import FOULING_RESISTANCE
from boiling.equipment.evaporator import sizing
from boiling.equipment.evaporator.inputs import INSIDE_FACTOR, VAPOUR_FACTOR
from boiling.equipment.evaporator.matching import match, matched
from boiling.equipment.evaporator.part_load import at_load
from boiling.equipment.evaporator.rating import parts_of, rated
from boiling.fluids import PROPERTIES
from tests.equipment.test_evaporator import rate, water

SURFACES = st.sampled_from([None, "Turbo-B5"])
SUPERHEATS = st.sampled_from([0, 1.5])


def unit_of(**changes):
    return parts_of(rate(**changes))[0]


def velocities(rating):
    return [flow.velocity for flow in parts_of(rating)[1].flows]


@settings(max_examples=15)
@given(SURFACES, SUPERHEATS, st.floats(1, 6), st.floats(274, 283))
def test_sizing_and_rating_are_inverses(name, superheat, length, T):
    given = {"name": name, "suction_superheat": superheat}
    start = unit_of(**given)
    found = sizing.length_for(start, rate(**given, length=length).duty)
    assert (found.length, found.passes) == approx((length, 2), rel=2e-3)
    assert approx(T, abs=2e-3) == sizing.temperature_for(start, rate(**given, T=T).duty).sat.T


@settings(max_examples=8)
@given(SURFACES, st.sampled_from(["Water", "MPG-30%"]), st.floats(2, 5), st.floats(0.15, 0.6))
def test_the_fewest_tubes_are_those_of_a_full_search(name, coolant, flow, share):
    small = {"name": name, "coolant": coolant, "coolant_flow": flow, "rows": 5, "steps": 3}
    duty, enough = share * flow * 4000 * 7.15, []
    for across, passes in product(range(1, 26), range(1, 5)):
        # Five rows, unless that is less than half or more than three times as wide as high.
        shapes = [rows for rows in range(1, 30) if 0.5 <= across / (0.866 * rows) <= 3]
        rows = min(shapes, key=lambda rows: abs(rows - 5))
        if 0.8 < flow / 1010 / (rows * across / passes * np.pi * 0.008**2) < 3.9:
            rating = rate(**small | {"rows": rows}, tubes_per_row=across, passes=passes)
            usual = min(velocities(rating)) >= 0.905 and max(velocities(rating)) <= 3.68
            if usual and rating.duty >= 0.9999 * duty and not rating.failure:
                enough.append((rows * across, passes))
    if enough:
        found = sizing.tubes_for(unit_of(**small), duty)
        assert (found.tubes, found.passes) == min(enough)
    else:
        with pytest.raises(BoilingError, match="the most is"):
            sizing.tubes_for(unit_of(**small), duty)


@pytest.mark.parametrize(("duty", "known_to_do"), [(814e3, 378), (1.065e6, 504)])
def test_a_glycol_gets_a_sensible_bundle(duty, known_to_do):
    found = sizing.tubes_for(unit_of(coolant="MPG-30%"), duty)
    rating = rated(found)
    assert found.tubes <= known_to_do and rating.duty >= 0.9999 * duty
    assert 0.9 <= min(velocities(rating)) <= max(velocities(rating)) <= 3.7
    assert 0.5 <= found.tubes_per_row / (0.866 * found.rows) <= 3


def test_a_small_flow_gets_more_passes_or_no_length():
    assert sizing.length_for(unit_of(coolant_flow=13), 3e5).passes == 4
    with pytest.raises(BoilingError, match="no number of passes keeps the velocity"):
        sizing.length_for(unit_of(coolant_flow=8), 2e5)


@pytest.mark.parametrize("T", [290, 301])
def test_carbon_dioxide_under_water_above_its_critical_point(T):
    hot = {"fluid": "CO2", "name": None, "inlet_temperature": 308.15}
    found = sizing.temperature_for(unit_of(**hot, T=295), rate(**hot, T=T).duty)
    assert approx(T, abs=2e-3) == found.sat.T
    with pytest.raises(BoilingError, match=r"Even 2\d\.\d °C gives [\d,]+ kW"):
        sizing.temperature_for(unit_of(**hot, T=295), 1e4)


def test_sizing_says_why_there_is_none():
    unit, plain = unit_of(), unit_of(name=None)
    own = Saturation(**{name: getattr(unit.sat, name) for name in PROPERTIES})
    longest = rate(name=None, length=12).duty
    for find, start, duty, cause in (
        (sizing.length_for, unit, 1.4e6, "gives up only 1,350 kW"),
        (sizing.length_for, plain, 1.3e6, f"Even 12.0 m gives only {longest / 1e3:.0f} kW"),
        (sizing.length_for, unit, 1e3, "too small: even 0.500 m"),
        (sizing.tubes_for, plain, 1.3e6, "0.900 to 3.70 m/s, the most is"),
        (sizing.tubes_for, replace(unit, coolant_flow=0.05), 500, "No bundle keeps this flow"),
        (sizing.tubes_for, unit_of(inlet_temperature=345), 4e6, "none that is valid"),
        (sizing.temperature_for, unit, 1e8, "Even −47.8 °C gives only"),
        (sizing.temperature_for, unit_of(fluid="Water", name=None), 1e8, "Even 0.1 °C gives only"),
        (sizing.temperature_for, replace(unit, sat=own), 1e6, "one saturation temperature"),
    ):
        with pytest.raises(BoilingError, match=cause):
            find(start, duty)
    with pytest.raises(BoilingError, match="must leave colder"):
        sizing.cooling("Water", 285, 286)
    assert sizing.cooling("Water", 285.35, 279.85) == approx(4197 * 5.5, rel=1e-3)


@settings(max_examples=15)
@given(
    SURFACES, st.sampled_from([FOULING_RESISTANCE, INSIDE_FACTOR, VAPOUR_FACTOR]), st.floats(1, 4)
)
def test_matching_and_rating_are_inverses(name, freed, size):
    value = size * 5e-5 if freed is FOULING_RESISTANCE else size
    leaving = rate(name=name, suction_superheat=2, **{freed.name: value}).outlet_temperature
    assert matched(unit_of(name=name, suction_superheat=2), freed, leaving) == approx(value, 0.01)


@pytest.mark.parametrize("freed", [FOULING_RESISTANCE, INSIDE_FACTOR])
def test_the_span_holds_the_matches_for_a_tenth_of_a_kelvin_in_any_reading(freed):
    found = match(unit_of(), freed, 279.85)
    ends = [rate(**{freed.name: each}).outlet_temperature for each in found.span]
    assert sorted(ends) == approx([279.75, 279.95], abs=1e-3)
    assert found.span[0] < found.value < found.span[1] and found.reading == "leaving temperature"
    for misread in ({"T": 278.1}, {"T": 278.3}, {"inlet_temperature": 285.45}):
        assert found.span[0] < matched(unit_of(**misread), freed, 279.85) < found.span[1]


def test_with_dry_tubes_another_reading_can_matter_more():
    dry = {"suction_superheat": 1, "coolant_flow": 20.0}
    found = match(unit_of(**dry), VAPOUR_FACTOR, rate(**dry).outlet_temperature)
    lower = rate(**dry | {"suction_superheat": 0.9}).outlet_temperature
    assert found.reading == "suction superheat"
    assert rate(**dry, vapour_factor=found.span[1]).outlet_temperature == approx(lower, abs=1e-3)


def test_a_match_near_clean_has_no_lower_end():
    leaving = rate(fouling_resistance=2e-6).outlet_temperature
    assert match(unit_of(), FOULING_RESISTANCE, leaving).span[0] is None


@pytest.mark.parametrize(
    ("freed", "leaving", "cause"),
    [
        (FOULING_RESISTANCE, 278.5, "even with 0 m²K/kW .* warmer than"),
        (INSIDE_FACTOR, 284.5, "even with 0.500 .* colder than"),
        (VAPOUR_FACTOR, 280, "acts only on dry tubes"),
        (INSIDE_FACTOR, 277.15, "cannot leave at 4.0 °C, no warmer than"),
        (INSIDE_FACTOR, 286, "must leave colder"),
    ],
)
def test_matching_says_when_nothing_can(freed, leaving, cause):
    with pytest.raises(BoilingError, match=cause):
        match(unit_of(), freed, leaving)


@settings(max_examples=15)
@given(SURFACES, SUPERHEATS, st.sampled_from(["Water", "MEG-30%"]), st.floats(0.1, 0.99))
def test_part_load_holds_the_flow_and_the_leaving_temperature(name, superheat, coolant, load):
    given = {"name": name, "suction_superheat": superheat, "coolant": coolant}
    full = rate(**given)
    unit, _ = parts_of(at_load(full, load))
    again = rate(**given, T=unit.sat.T, inlet_temperature=unit.inlet_temperature)
    assert again.outlet_temperature == approx(full.outlet_temperature, abs=2e-3)
    ends = (water("H", T, coolant) for T in (unit.inlet_temperature, full.outlet_temperature))
    assert 45 * np.subtract(*ends) == approx(load * full.duty, rel=1e-3)
    assert superheat * 0.9 < again.approach < full.approach


def test_sizing_by_length_keeps_the_passes_if_their_velocity_is_usual():
    for passes in (2, 3):
        rating = rate(passes=passes, coolant_flow=38)
        assert sizing.length_for(parts_of(rating)[0], 0.9 * rating.duty).passes == passes


def test_no_sized_bundle_is_slower_than_usual():
    slowest, _ = sizing.USUAL_VELOCITY
    flow = 0.95 * slowest * 1000 * 126 * np.pi * 0.016**2 / 4
    unit = unit_of(coolant_flow=flow)
    assert min(velocities(rated(sizing.length_for(unit, 0.9 * rated(unit).duty)))) >= slowest


def test_a_blend_cannot_cool_the_water_below_the_temperature_at_which_it_enters():
    unit = unit_of(fluid="R407C", name=None, inlet_temperature=290, quality=0.2)
    entering = 278.2 + 0.2 * unit.sat.glide - 273.15
    with pytest.raises(BoilingError, match=f"refrigerant's {entering:.1f} °C"):
        sizing.length_for(unit, 1e8)


@pytest.mark.parametrize(
    ("freed", "leaving", "end"),
    [
        (FOULING_RESISTANCE, 285.3, "2.00 m²K/kW"),
        (VAPOUR_FACTOR, 278.3, "10.0"),
        (INSIDE_FACTOR, 278.3, "6.00"),
    ],
)
def test_a_match_says_how_far_it_looked(freed, leaving, end):
    with pytest.raises(BoilingError, match=f"even with {end} the"):
        matched(unit_of(suction_superheat=2), freed, leaving)


def test_a_bundle_that_sizing_widens_gains_rows_too():
    """Triangular rows lie 0.866 of a pitch apart."""
    shapes = list(sizing._shapes(unit_of(rows=1)))
    widths = [across / (0.866 * rows) for rows, across in shapes]
    assert 2.9 < max(widths) <= 3


def test_a_blends_boiling_temperature_is_found_up_to_where_its_dew_point_meets_the_water():
    blend = {"fluid": "R407C", "name": None, "inlet_temperature": 290}
    for T in (275, 283):  # its glide is 6 K
        found = sizing.temperature_for(unit_of(**blend), rate(**blend, T=T).duty)
        assert approx(T, abs=2e-3) == found.sat.T


def test_full_load_is_the_rating_itself():
    full = rate()
    assert at_load(full, 1) is full
