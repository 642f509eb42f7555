import numpy as np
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


def test_table_1_is_as_printed():
    printed = {
        "T": np.add([100, 78.3, 56.4, 27.5], 273.15),
        "rho_l": [959, 757, 1602, 1457],
        "rho_v": [0.597, 1.43, 13.24, 6.39],
        "mu_l": [2.8e-4, 4.4e-4, 4.3e-4, 4.1e-4],
        "cp_l": [4220, 723, 1103, 1023],
        "h_fg": [2251e3, 963e3, 94.9e3, 170e3],
        "k_l": [0.68, 0.169, 0.055, 0.077],
        "sigma": [0.0589, 0.0177, 0.0081, 0.015],
        "capillary_length": [2.5e-3, 1.55e-3, 0.72e-3, 1.03e-3],
    }
    for name, values in printed.items():
        assert [each[name] for each in TABLE_1.values()] == pytest.approx(values), name
