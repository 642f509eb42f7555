import pytest
from pytest import approx

from boiling import Saturation, saturation
from boiling.correlations.papers.pastuszko.tunnel_windows import (
    SURFACES,
    TABLE_1,
    Geometry,
    best_openings,
    design_notices,
    geometry_parameter,
    ranked_geometries,
)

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
