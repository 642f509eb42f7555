"""Pastuszko's tunnel-pore surfaces, with expected values typed from the paper."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from boiling import saturation
from boiling.correlations.papers.pastuszko.tunnel_windows import (
    SURFACES,
    TABLE_1,
    Geometry,
    best_openings,
    bond_number,
    design_notices,
    geometry_parameter,
    ranked_geometries,
)

# Section 2.1, in mm: pore or mesh size, tunnel pitch (TS) or width, fin height.
DIMENSIONS = {
    "TS": ((0.3, 0.4, 0.5), (2.0, 2.25, 2.5), (5, 10)),
    "NTS": ((0.3, 0.4, 0.5), (0.6, 1.0, 1.5), (5, 10)),
    "NTS-L": ((0.32, 0.4, 0.5), (0.6, 1.0, 1.5), (0.5, 1.0)),
}
DESIGN = Geometry(0.4e-3, 2.5e-3, 5e-3)


@pytest.mark.parametrize(
    ("name", "fluid", "low", "high", "its_own"),
    [
        ("TS", "Water", 0.04, 0.05, True),
        ("TS", "Ethanol", 0.05, 0.08, True),
        ("TS", "R123", 0.07, 0.08, True),
        ("TS", "FC-72", 0.04, 0.08, False),
        ("NTS", "Water", 0.01, 0.02, True),
        ("NTS", "Ethanol", 0.015, 0.023, True),
        ("NTS", "R123", 0.023, 0.035, True),
        ("NTS", "FC-72", 0.01, 0.035, False),
        ("NTS-L", "Water", 0.1, 0.16, True),
        ("NTS-L", "Ethanol", 0.1, 0.65, True),
        ("NTS-L", "FC-72", 0.4, 2.1, True),
        ("NTS-L", "R123", 0.1, 2.1, False),
    ],
)
def test_the_windows_of_equations_7_to_9(name, fluid, low, high, its_own):
    window = SURFACES[name].window(fluid)
    sides = [window.position(end * side) for end in (low, high) for side in (0.999, 1.001)]
    assert sides == ["Below", "Inside", "Inside", "Above"]
    notices = design_notices(saturation(fluid, p=101325), name, DESIGN)
    assert any("overall window" in notice for notice in notices) != its_own


def test_the_largest_gains_of_section_4():
    gains = {name: surface.largest_gain for name, surface in SURFACES.items()}
    assert gains == {"TS": 8, "NTS": 10, "NTS-L": None}


@pytest.mark.parametrize(
    ("name", "printed", "scale", "offset"),
    [
        ("T", (100, 78.3, 56.4, 27.5), 1, 273.15),
        ("rho_l", (959, 757, 1602, 1457), 1, 0),
        ("rho_v", (0.597, 1.43, 13.24, 6.39), 1, 0),
        ("mu_l", (2.8, 4.4, 4.3, 4.1), 1e-4, 0),
        ("cp_l", (4220, 723, 1103, 1023), 1, 0),
        ("h_fg", (2251, 963, 94.9, 170), 1e3, 0),
        ("k_l", (0.68, 0.169, 0.055, 0.077), 1, 0),
        ("sigma", (0.0589, 0.0177, 0.0081, 0.015), 1, 0),
        ("capillary_length", (2.5, 1.55, 0.72, 1.03), 1e-3, 0),
    ],
)
def test_table_1_is_kept_as_printed_but_in_si(name, printed, scale, offset):
    kept = [TABLE_1[fluid][name] for fluid in ("Water", "Ethanol", "FC-72", "R123")]
    assert kept == approx([value * scale + offset for value in printed])


@pytest.mark.parametrize("name", DIMENSIONS)
def test_the_tested_dimensions_of_section_2_1(name):
    millimetres = 1000 * np.array(sorted(SURFACES[name].tested_geometries()))
    assert millimetres == approx(np.array(list(product(*DIMENSIONS[name]))))


@pytest.mark.parametrize("name", DIMENSIONS)
@pytest.mark.parametrize(("end", "beyond"), [(min, 0.99), (max, 1.01)])
def test_any_dimension_beyond_those_tested_is_told(water, name, end, beyond):
    corner = Geometry(*(end(values) * 1e-3 for values in DIMENSIONS[name]))
    assert not list(design_notices(water, name, corner))
    for field, size in corner._asdict().items():
        (notice,) = design_notices(water, name, corner._replace(**{field: size * beyond}))
        assert f"outside those tested on {name}" in notice


@pytest.mark.parametrize(
    ("atmospheres", "told"), [(0.948, True), (0.952, False), (1.048, False), (1.052, True)]
)
def test_a_pressure_more_than_5_percent_from_atmospheric_is_told(atmospheres, told):
    notices = design_notices(saturation("Water", p=atmospheres * 101325), "TS", DESIGN)
    assert any("atmospheric pressure only" in notice for notice in notices) == told


def test_equations_1_to_6_and_their_reverse(water):
    length = (water.sigma / (9.80665 * (water.rho_l - water.rho_v))) ** 0.5
    assert bond_number(water, 0.4e-3) == approx((0.4e-3 / length) ** 2)
    assert geometry_parameter(water, DESIGN) == approx(0.4e-3 / length * 2.5 / 5)
    openings = best_openings(water, SURFACES["TS"].window("Water"), DESIGN)
    assert [opening / length * 2.5 / 5 for opening in openings] == approx([0.04, 0.05])


def test_the_ranking_runs_from_inside_the_window_to_farthest_from_it(water):
    # With L = 2.5 mm the first gives 0.045, the middle of water's window, and the last 0.1.
    ranked = ranked_geometries(water, SURFACES["TS"])
    assert ranked[0] == approx((0.5e-3, 2.25e-3, 10e-3))
    assert ranked[-1] == approx((0.5e-3, 2.5e-3, 5e-3))
