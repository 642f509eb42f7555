import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from boiling import BoilingError, predict
from boiling.correlations import METHODS
from boiling.correlations.ranges import Point
from boiling.equipment.bundle.notices import numbered
from boiling.equipment.evaporator import inputs
from boiling.equipment.evaporator.rating import coolant_path
from boiling.fluids.coolants import Coolant
from tests.equipment.test_enhanced_bundle import feenstra
from tests.equipment.test_evaporator import rate, water


def says(rating, words):
    return any(words in each for each in rating.notices)


def test_the_defaults_are_ahris_water_in_a_smooth_tube_of_two_passes():
    assert inputs.INLET_TEMPERATURE.default == approx(273.15 + 12.2)
    assert (inputs.PASSES.default, inputs.INSIDE_FACTOR.default) == (2, 1)
    assert inputs.INSIDE_DIAMETER.default == approx(0.01605, abs=1e-4)  # Turbo-BII's bore
    assert rate()._cells.q.shape == (14, 12) and rate(steps=1)._cells.q.shape == (14, 1)


@pytest.mark.parametrize(("name", "most"), [("steps", 500), ("inside_factor", 1000)])
def test_the_largest_inputs(name, most):
    with pytest.raises(BoilingError, match="at most"):
        rate(**{name: most + 1})


def test_rows_past_the_tested_quality_are_checked_for_their_heat_flux_too():
    rating = rate(name="Turbo-B5")
    assert list(rating.q < 20e3) == [False] * 7 + [True] * 7
    (caution,) = (each for each in rating.notices if each.level == "caution")
    assert caution.startswith(
        f"In rows 8 to 14, at worst: {rating.q.min() / 1e3:.1f} kW/m² is below"
    )


def test_a_range_quotes_its_worst_value_on_each_side(r134a):
    said = " ".join(predict("ribatski_jabardo", r134a, q=[2e3, 1e3, 5e4, 13e4, 15e4]).notices)
    assert "1.00 kW/m² is below" in said and "150 kW/m² is above" in said


def test_rows_that_are_not_neighbours_are_named_apart():
    assert numbered(np.array([1, 1, 0, 1, 0], bool)) == "rows 1 to 2 and 4"


@pytest.mark.parametrize(("reynolds", "is_told"), [(3950, True), (4050, False)])
def test_the_flow_is_turbulent_from_4000(reynolds, is_told):
    flow = reynolds * water("V", 285.3) * 126 * np.pi * 0.016 / 4
    assert says(rate(coolant_flow=flow, length=0.02), "between laminar") == is_told


def test_the_head_is_told_from_a_twentieth_of_the_difference():
    ratings = [rate("R123", rows=rows, tubes_per_row=10) for rows in range(4, 40)]
    shares = np.array([each.boiling_point[0] - 278.2 for each in ratings]) / 7.15
    assert [says(each, "head raises") for each in ratings] == list(shares > 0.05)
    assert np.any((shares > 0.05) & (shares < 0.055))


def test_the_head_follows_the_saturation_curve_at_high_pressure():
    rating = rate("CO2", rows=1, tubes_per_row=100)
    sat, shell = rating._unit.sat, rating._cells.shell

    void = feenstra(sat, shell.mass_flux, shell.quality[0], 0.0187, 0.0223)
    head = 9.80665 * 0.866 * 0.0223 * (void * sat.rho_v + (1 - void) * sat.rho_l) / 2
    rise = PropsSI("T", "P", sat.p + head, "Q", 0, "CO2") - 278.2
    assert rating.boiling_point[0] - 278.2 == approx(rise, rel=0.01)


def test_idle_tubes_are_named_by_row():
    rating = rate("R123", rows=60, inlet_temperature=279)
    idle = np.flatnonzero(rating.q == 0) + 1
    assert says(rating, f"rows {idle[0]} to {idle[-1]} some tubes pass no heat")


def test_in_intense_boiling_the_2017_rule_is_pool_boiling_alone(r134a):
    flow = {"mass_flux": 20.0, "quality": 0.9, "diameter": 0.003}
    result = predict("shah_2017", r134a, q=3e4, **flow)
    assert result.regime == "I, intense boiling"
    assert result.h == approx(predict("shah", r134a, q=3e4, **flow).h)
    terms = METHODS["shah_2017"].terms(Point(r134a, 3e4, result.h, 1, result.parameters))
    assert [term.name for term in terms] == ["Bo", "Fr", "Y", "h"]
    assert "Cooper" in " ".join(METHODS["shah_2017"].readings[0])


def test_a_glycol_that_turns_laminar_as_it_cools_settles():
    shell = {"rows": 28, "tubes_per_row": 28, "passes": 3, "length": 5.6, "name": "Turbo-B5"}
    flows = (36, 37.44, 39)
    ratings = [
        rate(**shell, coolant="MPG-40%", coolant_flow=flow, inlet_temperature=293.15)
        for flow in flows
    ]
    assert ratings[0].duty < ratings[1].duty < ratings[2].duty


def test_a_rating_stands_when_an_end_of_its_range_does_not_settle():
    shell = {"rows": 23, "tubes_per_row": 9, "passes": 3, "length": 7.0355, "quality": 0.2}
    rating = rate("R407C", name=None, **shell, coolant_flow=96.355, inlet_temperature=284.5045)
    assert rating.duty > 0 and rating.duty_range is None


def test_the_slowest_pass_decides_whether_the_flow_is_turbulent():
    """Three tubes in two passes: one pass has twice the other's velocity."""
    flow = 3000 * water("V", 285.3) * 2 * np.pi * 0.016 / 4
    rating = rate(rows=3, tubes_per_row=1, coolant_flow=flow, length=0.02)
    assert says(rating, "between laminar")


def test_the_coldest_tube_decides_whether_the_water_freezes():
    assert "freezes" in rate(T=268, inlet_temperature=281, coolant_flow=20).failure


def test_water_that_freezes_only_at_the_far_end_is_not_valid():
    rating = rate(name=None, T=268, inlet_temperature=300, coolant_flow=6, length=8)
    assert rating.outlet_temperature < 273.15 and says(rating, "The coolant freezes")


def test_the_dry_tubes_share_and_their_equations_range_are_told():
    rating = rate(suction_superheat=6.5, rows=4)
    assert says(rating, f"The top {100 * rating.dry_share:.0f} % of the tubes")
    assert says(rating, "outside the 1,000 to 200,000")


def test_a_partly_dry_rows_heat_flux_is_checked_on_its_wet_tubes():
    rating = rate(passes=1, suction_superheat=2, length=1.0)
    assert rating.q[int(14 * (1 - rating.dry_share))] < 0.9 * rating.q[0]
    assert not says(rating, "is below")


def test_the_dry_tubes_pass_their_heat_through_the_wall_and_the_water_side():
    rating = rate(passes=1, suction_superheat=3, vapour_factor=100, fouling_resistance=1e-3)
    cells = rating._cells
    inside = 0.0187 / 0.016 * (1 / cells.flows[0].h + 1e-3)
    u = 1 / (1 / cells.dry.h + rating._unit.wall_resistance + inside)
    vapour, coolant = cells.dry.duty / 3, rating.dry_share * 45 * water("C", 284)
    ntu = u * rating.dry_share * rating.area / vapour
    share = ht.effectiveness_from_NTU(ntu, vapour / coolant, "crossflow, mixed Cmax")
    assert share == approx(3 / 7.15, rel=2e-3)


def test_dry_rows_add_only_their_vapours_weight_to_the_head():
    rating = rate("R123", name=None, passes=1, suction_superheat=4)
    dry_rows = int(14 * rating.dry_share)
    sat, rise = rating._unit.sat, rating.boiling_point[-dry_rows] - 278.2
    head = 9.80665 * 0.866 * 0.0223 * sat.rho_v * (dry_rows - 0.5)
    assert rise == approx(PropsSI("T", "P", sat.p + head, "Q", 0, "R123") - 278.2, rel=0.02)


def test_the_coolant_cools_in_each_pass_by_that_passs_duty():
    rating = rate()
    distance, coolant = coolant_path(rating._unit, rating._cells)
    first_pass = rating.q[:7].sum() / rating.q.sum()
    cooled = (285.35 - np.interp(3.6, distance, coolant)) / (285.35 - rating.outlet_temperature)
    assert cooled == approx(first_pass) and np.all(np.diff(coolant, 2)[:11] > 0)


@pytest.mark.parametrize(
    ("coolant", "hottest"), [("Water", 200), ("MEG-30%", 100), ("MPG-30%", 100)]
)
def test_the_hottest_coolant(coolant, hottest):
    Coolant(coolant).check_inlet(273.15 + hottest)
    with pytest.raises(BoilingError, match=f"to {hottest}.0 °C"):
        Coolant(coolant).check_inlet(274.15 + hottest)


def test_the_velocity_is_that_of_the_fastest_pass():
    """Three tubes in two passes: all the water goes through the first pass's one tube."""
    rating = rate(rows=3, tubes_per_row=1, coolant_flow=0.4, length=0.02)
    assert rating.velocity == approx(0.4 / water("D", 285.3) / (np.pi * 0.008**2), rel=1e-3)


def test_the_wall_can_freeze_under_water_that_leaves_well_above_freezing():
    rating = rate(T=268, inlet_temperature=285, length=0.5, inside_factor=1, fouling_resistance=0)
    assert rating.outlet_temperature > 280 and says(rating, "The coolant freezes")
