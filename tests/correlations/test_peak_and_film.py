"""The peak, the minimum, the film and free convection, against their published equations."""

from copy import copy
from math import exp, pi

import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx
from scipy.constants import Stefan_Boltzmann, g

from boiling import BoilingError, Saturation, boiling_curve, critical_heat_flux, saturation
from boiling.correlations.limits import film, free_convection, peak
from boiling.fluids.state import state_of

# The vapour is dense and the Prandtl number is 2, so that no term is negligible.
DENSE = Saturation(
    p=2e6,
    p_c=5e6,
    T=360,
    T_c=400,
    rho_l=900,
    rho_v=200,
    mu_l=1e-4,
    k_l=0.08,
    cp_l=1600,
    sigma=0.003,
    h_fg=1e5,
    beta_l=0.006,
)
CAPILLARY_LENGTH = (0.003 / (g * 700)) ** 0.5
RAYLEIGH = g * 0.006 * 0.02**3 * (900 / 1e-4) ** 2 * 2  # for each kelvin, on 20 mm


def zuber(constant):
    return ht.Zuber(0.003, 1e5, 900, 200, K=constant)


@pytest.mark.parametrize(
    ("method", "expected"),
    [
        ("zuber", zuber(pi / 24)),
        ("large_plate", zuber(0.149)),
        ("mostinski", ht.HEDH_Montinsky(2e6, 5e6)),
    ],
)
def test_the_peak_agrees_with_ht(method, expected):
    assert critical_heat_flux(DENSE, method) == approx(expected)


@pytest.mark.parametrize("radius", [0.151, 0.5, 3])
def test_the_cylinders_peak(radius):
    found = critical_heat_flux(DENSE, "cylinder", diameter=2 * radius * CAPILLARY_LENGTH)
    assert found == approx(zuber(pi / 24) * (0.89 + 2.27 * exp(-3.44 * radius**0.5)))


@pytest.mark.parametrize(
    ("method", "diameter", "cause"),
    [
        ("cylinder", 2 * 0.149 * CAPILLARY_LENGTH, r"at least 0\.198 mm"),
        ("cylinder", [0.01, 1e-4], r"at least 0\.198 mm"),
        ("zuber", 0, "above 0"),
        (["zuber"], None, "Choose from zuber, large_plate, cylinder, mostinski"),
    ],
)
def test_the_peaks_refusals(method, diameter, cause):
    with pytest.raises(BoilingError, match=cause):
        critical_heat_flux(DENSE, method, diameter=diameter)


def test_the_minimum_on_a_plate():
    # ASHRAE Handbook Fundamentals, ch. 5.
    expected = 0.09 * 200 * 1e5 * (0.003 * g * 700 / 1100**2) ** 0.25
    assert peak.minimum_heat_flux(DENSE) == approx(expected)


@pytest.mark.parametrize("radius", [0.15, 0.4, 0.76])
def test_lienhard_and_wongs_minimum_on_a_wire(radius):
    expected = 0.515 * (18 / (2 * radius**4 + radius**2)) ** 0.25
    assert peak.lienhard_wong(radius) == approx(expected)


@pytest.mark.parametrize("radius", [0.77, 4])
def test_a_thicker_wires_minimum_is_the_plates(radius):
    assert peak.lienhard_wong(radius) == 1


def test_bromleys_film():
    # Çengel and Ghajar, ch. 10.
    vapour = film.Vapour(rho=120, cp=1300, mu=2e-5, k=0.03)
    group = g * 0.03**3 * 120 * 780 * (1e5 + 0.4 * 1300 * 150) / (2e-5 * 0.01 * 150)
    assert film.bromley(DENSE, vapour, 150, 0.01) == approx(0.62 * group**0.25)


@pytest.mark.parametrize(
    ("radius", "factor"),
    [(0.0625, (0.715 + 16 * 0.263) / 2), (1.85, (0.715 + 0.263 / 1.85) * 1.85**0.25), (1.86, 1)],
)
def test_breen_and_westwaters_film_on_a_wire(radius, factor):
    assert film.breen_westwater(radius) == approx(factor)


def test_three_quarters_of_the_radiation_is_added_to_the_film():
    radiated = 0.6 * Stefan_Boltzmann * (660**4 - 360**4)
    assert film.radiation(DENSE, 300, 0.6) == approx(radiated / 300)
    assert film.film_heat_flux(DENSE, 20, 300, 0.6) == approx(20 * 300 + 3 / 4 * radiated)


def test_the_limit_of_superheat():
    # Lienhard, A Heat Transfer Textbook, ch. 9.
    assert film.limit_of_superheat(DENSE) == approx(400 * (0.923 + 0.077 * 0.9**9))


@pytest.mark.parametrize("superheat", [1e-7, 3, 500])
def test_free_convection_on_a_cylinder_agrees_with_ht(superheat):
    nusselt = ht.Nu_horizontal_cylinder_Churchill_Chu(2, RAYLEIGH * superheat / 2)
    assert free_convection.churchill_chu(DENSE, superheat, 0.02) == approx(nusselt * 0.08 / 0.02)


@pytest.mark.parametrize("rayleigh", [1e4, 0.99e7, 1.01e7, 1e11])
def test_free_convection_on_a_plate_agrees_with_ht(rayleigh):
    h = free_convection.plate_facing_up(DENSE, rayleigh / RAYLEIGH, 0.02)
    assert h == approx(ht.Nu_horizontal_plate_McAdams(2, rayleigh / 2) * 0.08 / 0.02)


@pytest.mark.parametrize(
    ("fluid", "superheat"), [("Water", 2), ("Water", 3000), ("Nitrogen", 40), ("Helium", 0.7)]
)
def test_the_tabulated_vapour_is_coolprops_at_the_film_temperature(fluid, superheat):
    sat = saturation(fluid, p=101325)
    table = film.vapour_table(sat)
    expected = [PropsSI(key, "P", 101325, "T", sat.T + superheat / 2, fluid) for key in "DCVL"]
    assert table.at(superheat) == approx(expected, rel=2e-3)
    assert len(table.superheat) >= 64 and (np.diff(table.superheat) > 0).all()


def modelled(sat, hottest, known=np.isfinite):
    """`sat` with a vapour model that ends at a wall superheat, and has gaps where not `known`."""

    def vapour(p, T):
        found = sat.model.vapour(p, np.minimum(T, sat.model.T_max))
        found["mu"].values[~known(2 * (T - sat.T))] = np.nan
        return found

    model = copy(sat.model)
    model.T_max, model.vapour = sat.T + hottest / 2, vapour
    return state_of(model, sat.p, allow_gaps=False)


@pytest.mark.parametrize(("hottest", "end"), [(1.05, 1.05), (300, 300), (9000, 4000)])
def test_the_table_ends_with_the_model_or_at_4000_kelvin(water, hottest, end):
    assert film.vapour_table(modelled(water, hottest)).superheat[-1] == approx(end)


@pytest.mark.parametrize(("gap", "span"), [((2, 2.3), (2.3, 1000)), ((200, 230), (0.5, 200))])
def test_the_table_keeps_the_longer_side_of_a_gap(water, gap, span):
    whole = film.vapour_table(modelled(water, 1000)).superheat
    broken = film.vapour_table(modelled(water, 1000, lambda dT: (dT < gap[0]) | (dT > gap[1])))
    assert broken.superheat == approx(whole[(whole > span[0] * 0.999) & (whole <= span[1])])


def test_a_table_needs_a_kelvin_of_superheat_and_two_points(water):
    last = film.vapour_table(modelled(water, 1000)).superheat[-2:] * 0.999
    assert film.vapour_table(modelled(water, 1000, lambda dT: dT > last[0])) is not None
    assert film.vapour_table(modelled(water, 1000, lambda dT: dT > last[1])) is None
    assert film.vapour_table(modelled(water, 0.95)) is None
    assert film.vapour_table(DENSE) is None


@pytest.mark.parametrize("p_r", [0.93, 0.94, 0.945, 0.95, 0.99])
def test_near_the_critical_point_the_table_reaches_down_to_the_limit_of_superheat(p_r):
    sat = saturation("Water", p_r=p_r)
    superheat = film.vapour_table(sat).superheat
    assert superheat[0] <= film.limit_of_superheat(sat) - sat.T and (np.diff(superheat) > 0).all()


@pytest.mark.parametrize(("p", "wall"), [(101325, 463), (70e5, 611)])
def test_the_minimum_is_found_if_the_vapour_model_just_reaches_it(p, wall):
    sat = saturation("Water", p=p)
    reached, missed = (boiling_curve(modelled(sat, wall - sat.T + more), 1) for more in (1, -1))
    assert sat.T + reached.minimum.superheat == approx(wall, abs=0.5)
    assert missed.minimum is None and "hotter than the property model" in missed.notices[0]


def test_the_minimum_is_found_if_the_vapour_model_begins_just_before_it(water):
    # The table's points are 13 % apart, and one lies at 88 K.
    minimum = boiling_curve(modelled(water, 88 * 2000 ** (10 / 63), lambda dT: dT > 87), 1).minimum
    assert water.T + minimum.superheat == approx(463, abs=0.5)
