"""Readings are made by the model with a known fouling, which must then be found, or not."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError
from boiling.equipment.evaporator.fouling import Reading, baseline, finding
from boiling.equipment.evaporator.rating import parts_of
from tests.equipment.test_evaporator import rate


def reading(fouling=0.0, superheat=1.5, warmer=0.0, **state):
    """The machine is better than assumed, and the rating's allowance is no part of the answer."""
    truth = {"vapour_factor": 1.4} if superheat else {"inside_factor": 2.6}
    rating = rate(fouling_resistance=fouling, suction_superheat=superheat, **truth, **state)
    unit = replace(parts_of(rating)[0], vapour_factor=1, inside_factor=2, fouling_resistance=1.8e-5)
    return Reading(unit, rating.outlet_temperature + warmer)


@pytest.mark.parametrize(
    ("superheat", "name", "value"), [(1.5, "vapour_factor", 1.4), (0, "inside_factor", 2.6)]
)
def test_a_clean_point_is_matched_with_no_fouling(superheat, name, value):
    base = baseline(reading(superheat=superheat))
    assert (base.parameter.name, base.value) == (name, approx(value, rel=0.005))


@settings(max_examples=8)
@given(st.floats(1e-4, 2e-4), st.sampled_from([0, 1.5]))
def test_fouling_is_found_at_full_load(fouling, superheat):
    later = reading(fouling, superheat, T=277.2)
    found = finding(baseline(reading(superheat=superheat)), later)
    assert found.resistance == approx(fouling, rel=0.01)
    assert 0 < found.span[0] < fouling < found.span[1] and found.detectable < fouling


@settings(max_examples=8)
@given(st.floats(275, 281), st.floats(0.5, 3), st.floats(-0.15, 0.15))
def test_a_clean_machine_at_another_point_has_not_fouled(T, superheat, misread):
    later = reading(0, superheat, misread, T=T, inlet_temperature=T + 6.5)
    found = finding(baseline(reading()), later)
    assert found.resistance is None and found.span is None and found.detectable > 0


def test_the_smallest_detectable_is_where_the_finding_changes():
    base = baseline(reading())
    smallest = finding(base, reading(6e-5)).detectable
    assert finding(base, reading(0.9 * smallest)).resistance is None
    assert finding(base, reading(1.1 * smallest)).resistance


def test_better_than_clean_is_a_result():
    found = finding(baseline(reading()), reading(warmer=-0.7))
    assert found.is_better and found.resistance is None


def test_a_match_at_low_load_claims_less_at_full_load():
    low = reading(T=281.5)
    assert finding(baseline(low), reading()).error == approx(0.9 * reading().duty / low.duty)


def test_a_superheat_left_at_zero_is_not_taken_for_fouling():
    def left_out(point):
        return point._replace(unit=replace(point.unit, suction_superheat=0))

    base = baseline(left_out(reading(superheat=0.6)))
    assert finding(base, left_out(reading(superheat=3))).resistance is None
    with pytest.raises(BoilingError, match=r"poorer than this bundle.*suction superheat"):
        baseline(left_out(reading(superheat=4)))
    with pytest.raises(BoilingError, match="Only one of the two"):
        finding(base, reading())
