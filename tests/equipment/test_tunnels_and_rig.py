import pytest
from pytest import approx

from boiling import BoilingError, Saturation, saturation
from boiling.correlations.tunnel_windows import (
    SURFACES,
    TABLE_1,
    Geometry,
    best_openings,
    design_notices,
    geometry_parameter,
    ranked_geometries,
)
from boiling.equipment.rig import reduce_reading

DESIGN = Geometry(0.5e-3, 2.25e-3, 10e-3)


@pytest.mark.parametrize(
    ("fluid", "length"), [("Water", 2.5), ("Ethanol", 1.55), ("FC-72", 0.72), ("R123", 1.03)]
)
def test_the_capillary_lengths_of_table_1(fluid, length):
    printed = Saturation(**{name: TABLE_1[fluid][name] for name in ("rho_l", "rho_v", "sigma")})
    assert printed.capillary_length * 1e3 == approx(length, rel=0.01)
    assert saturation(fluid, p=101325).capillary_length * 1e3 == approx(length, rel=0.03)


def test_table_1s_slips_are_not_used():
    ethanol = saturation("Ethanol", p=101325)
    ours = (ethanol.cp_l, ethanol.h_fg, saturation("FC-72", p=101325).h_fg)
    assert ours == approx((2931, 850e3, 84.5e3), rel=1e-3)


def test_the_geometry_parameter_and_the_reverse_question(water):
    assert geometry_parameter(water, DESIGN) == approx(0.5 / 2.5 * 0.225, rel=0.01)
    sizes = best_openings(water, SURFACES["TS"].window("Water"), DESIGN)
    assert [geometry_parameter(water, DESIGN._replace(opening=s)) for s in sizes] == approx(
        [0.04, 0.05]
    )


@pytest.mark.parametrize("fluid", ["Water", "Ethanol", "R123"])
def test_tall_fins_rank_first_on_ts_as_the_paper_found(fluid):
    assert ranked_geometries(saturation(fluid, p=101325), SURFACES["TS"])[0].fin_height == 10e-3


def test_an_untested_fluid_takes_the_overall_window_with_a_notice():
    assert SURFACES["TS"].window("FC-72") == (0.04, 0.08)
    (notice,) = design_notices(saturation("FC-72", p=101325), "TS", DESIGN)
    assert "overall window" in notice


READING = {
    "power": 800,
    "inner_temperature": 400,
    "saturation_temperature": 373.15,
    "diameter": 0.01,
    "wall_thickness": 0.6e-3,
    "heated_length": 0.155,
    "wall_conductivity": 15,
    "power_error": 10,
    "diameter_error": 0.02e-3,
    "length_error": 0.2e-3,
    "superheat_error": 0.2,
}


def test_the_rig_worked_by_hand():
    reduced = reduce_reading(**READING)
    assert reduced.wall_temperature == approx(400 - 800 * 0.127833 / 14.6084, abs=1e-3)
    assert reduced.q == approx(164289, rel=1e-5)
    assert reduced.q_error / reduced.q == approx(0.013, abs=5e-4)  # the paper's ±1.3 %
    assert reduced.h_error / reduced.h == approx(
        (0.012724**2 + (0.2 / 19.85) ** 2) ** 0.5, rel=1e-3
    )


@pytest.mark.parametrize("change", [{"inner_temperature": 375}, {"wall_thickness": 0.005}])
def test_impossible_readings_are_refused(change):
    with pytest.raises(BoilingError):
        reduce_reading(**READING | change)
