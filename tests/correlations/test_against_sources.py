"""Each correlation against numbers from outside this package."""

import csv
import json
from math import log10
from pathlib import Path

import ht
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from boiling import BoilingError, Saturation, predict, saturation
from boiling.correlations.papers.huang import crossing_heat_flux, length_scale
from boiling.correlations.papers.kang import COVERAGE
from boiling.correlations.plain.gorenflo import estimated_h0
from boiling.fluids import PROPERTIES

with (Path(__file__).parents[1] / "data" / "reference_values.csv").open() as file:
    REFERENCE = list(csv.DictReader(file))
STATES = [("Water", 101325), ("R134a", 350e3), ("n-Pentane", 5e5), ("Ammonia", 2e6)]


def for_ht(sat, *names):
    known = {
        "rhol": sat.rho_l,
        "rhog": sat.rho_v,
        "mul": sat.mu_l,
        "kl": sat.k_l,
        "Cpl": sat.cp_l,
        "Hvap": sat.h_fg,
        "sigma": sat.sigma,
    }
    return {name: known[name] for name in names or known}


@pytest.mark.parametrize("row", REFERENCE, ids=lambda row: f"{row['method']}-{row['h']}")
def test_reference_values(row):
    sat = saturation(row["fluid"], p=float(row["p"]))
    result = predict(row["method"], sat, q=float(row["q"]), **json.loads(row["parameters"]))
    assert result.h == approx(float(row["h"]), rel=1e-3)


@pytest.mark.parametrize(("fluid", "p"), STATES)
@pytest.mark.parametrize("point", [{"q": 4e4}, {"superheat": 6.0}])
def test_ht_agrees(fluid, p, point):
    sat = saturation(fluid, p=p)
    at = {"q": point.get("q"), "Te": point.get("superheat")}
    without_viscosity = for_ht(sat, "rhol", "rhog", "kl", "Cpl", "Hvap", "sigma")
    expected = {
        "cooper": ht.Cooper(p, sat.p_c, sat.molar_mass * 1e3, **at),
        "rohsenow": ht.Rohsenow(**for_ht(sat), n=1 if fluid == "Water" else 1.7, **at),
        "mostinski": ht.Montinsky(p, sat.p_c, **at),
        "mcnelly": ht.McNelly(**without_viscosity, P=p, **at),
    }
    assert {key: predict(key, sat, **point).h for key in expected} == approx(expected, rel=1e-6)


@pytest.mark.parametrize(("fluid", "p"), STATES)
def test_forster_zuber_agrees_with_ht(fluid, p):
    sat = saturation(fluid, p=p)
    result = predict("forster_zuber", sat, q=4e4)
    rise = PropsSI("P", "T", sat.T + result.superheat, "Q", 0, fluid) - p
    assert result.h == approx(ht.Forster_Zuber(**for_ht(sat), dPsat=rise, q=4e4), rel=1e-6)


@pytest.mark.parametrize(
    ("fluid", "variant"),
    [("R134a", "refrigerant"), ("n-Pentane", "hydrocarbon"), ("Ammonia", "general")],
)
def test_stephan_abdelsalam_picks_its_class_and_agrees_with_ht(fluid, variant):
    sat = saturation(fluid, p=4e5)
    expected = ht.Stephan_Abdelsalam(**for_ht(sat), Tsat=sat.T, q=3e4, correlation=variant)
    assert predict("stephan_abdelsalam", sat, q=3e4).h == approx(expected, rel=1e-6)


def test_stephan_abdelsalam_takes_x3_as_documented(water):
    assert predict("stephan_abdelsalam", water, q=1e5).h == approx(8864, rel=1e-3)
    sat = saturation("Nitrogen", p=101325)
    copper = {"kw": 35350.0**2, "rhow": 1, "Cpw": 1}
    coded = ht.Stephan_Abdelsalam(
        **for_ht(sat), Tsat=sat.T, q=2e4, correlation="cryogenic", **copper
    )
    documented = coded * (sat.cp_l * sat.T / sat.h_fg) ** 0.374
    assert predict("stephan_abdelsalam", sat, q=2e4).h == approx(documented, rel=1e-6)


def test_gorenflo_gives_h0_at_its_reference_state():
    # F(0.1) is 0.997 for other fluids and 0.998 for water.
    for fluid, h0 in (("R134a", 4200), ("Water", 5600), ("propane", 4300)):
        assert predict("gorenflo", saturation(fluid, p_r=0.1), q=2e4).h == approx(h0, rel=0.004)


def test_gorenflo_for_water_agrees_with_ht(water):
    # Water's equations are the same in the 1993 edition, which ht has, but for 0.133 ≈ 2/15.
    expected = ht.Gorenflo(water.p, water.p_c, q=1e5, CASRN="7732-18-5", Ra=1e-6)
    assert predict("gorenflo", water, q=1e5, ra=1e-6).h == approx(expected, rel=1e-3)


def test_gorenflo_worked_by_hand():
    # p_r = 0.25: F = 0.5305 + 1 + 0.4667 and n = 0.7521; stainless steel has b = 7860.
    expected = 4200 * 1.9972 * 2.5**0.7521 * 2 ** (2 / 15) * (7860 / 35350) ** 0.5
    sat = saturation("R134a", p_r=0.25)
    result = predict("gorenflo", sat, q=5e4, ra=0.8e-6, material="stainless steel")
    assert result.h == approx(expected, rel=1e-3)


def test_gorenflo_estimates_h0_and_says_so():
    assert estimated_h0("R134a") == approx(4200, rel=0.05)
    assert "estimate" in predict("gorenflo", saturation("R1234ze(E)", p=3e5), q=2e4).notices[0]


def test_ribatski_jabardo_worked_by_hand():
    # At p_r = 0.1 the logarithm is 1 and the exponent of q is 0.7107.
    expected = 110 * 2e4**0.7107 * 0.3548 * 0.5**0.2 / 102.03**0.5
    sat = saturation("R134a", p_r=0.1)
    result = predict("ribatski_jabardo", sat, q=2e4, ra=0.5e-6, material="brass")
    assert result.h == approx(expected, rel=1e-3)
    assert not predict("ribatski_jabardo", sat, q=2e4, material="aluminium").in_range


def test_jung_worked_by_hand():
    sat = Saturation(
        p=4e5, p_c=4e6, T=280, T_c=350, rho_l=1010, rho_v=10, k_l=0.1, cp_l=1000, mu_l=4e-4,
        sigma=9.80665e-3,
    )  # fmt: skip
    # L = 1 mm, d = 0.7227 mm, C = 0.855 × 0.2403 × 2.735 = 0.5619, Pr = 4.
    expected = 10 * 138.38 * 0.51619**0.5619 * 0.79433 * 9.5183 * 0.70711
    assert predict("jung", sat, q=2e4).h == approx(expected, rel=1e-3)


def test_rohsenow_textbook_example(textbook_water):
    # Çengel and Ghajar, Example 10-1.
    result = predict("rohsenow", textbook_water, superheat=8, c_sf=0.013, n=1)
    assert result.q == approx(72.1e3, rel=0.005)


def test_rohsenow_says_when_its_constant_is_a_guess(r134a):
    assert "guess" in predict("rohsenow", r134a, q=2e4).notices[0]
    assert not predict("rohsenow", r134a, q=2e4, c_sf=0.005).notices


def test_cooper_takes_roughness_in_micrometres(water):
    ratio = predict("cooper", water, q=1e5, rp=0.15e-6).h / predict("cooper", water, q=1e5).h
    assert ratio == approx(water.p_r ** (-0.2 * log10(0.15)))


def test_huangs_length_scale_is_a_length(r134a):
    assert length_scale(r134a) == approx(1.3172e-3, rel=1e-4)


@pytest.mark.parametrize("fins", [(0.53e-3, 0.1e-3), (1e-3, 0.03e-3)])
def test_huangs_groups_cross_whatever_the_fins(r134a, fins):
    crossing = crossing_heat_flux(r134a)
    assert crossing == approx(34.9e3, abs=50)
    geometry = dict(zip(("fin_pitch", "fin_gap"), fins, strict=True))
    one, two = (
        predict(f"huang_group_{group}", r134a, q=[crossing, 2 * crossing], **geometry)
        for group in ("one", "two")
    )
    assert one.h[0] == approx(two.h[0])
    assert one.h[1] > two.h[1]
    assert "Above 34.9 kW/m²" in one.notices[0]


def test_kangs_angle_effect_reverses_at_78_kw(water):
    flat, upright = predict("kang", water, q=[[78.1e3, 78.3e3]], inclination_deg=[[0], [90]]).h
    assert upright[0] < flat[0] and upright[1] > flat[1]


def test_kangs_table_2_adds_up_to_2117():
    assert sum(row[-1] for row in COVERAGE) == 2117


def test_krasowski_lies_below_palen_for_r141b():
    sat = saturation("R141b", p=101325)
    assert predict("krasowski", sat, q=35e3, pitch=[0.017, 0.02]).h == approx([1800, 2000], abs=30)
    assert predict("palen", sat, q=35e3, h_nc=250).h == approx(4400, abs=10)


def test_palen_solves_churchill_chu_with_the_superheat(water):
    result = predict("palen", water, q=2e4, diameter=0.01)
    grashof = 9.80665 * water.beta_l * result.superheat * 1e-6 * (water.rho_l / water.mu_l) ** 2
    free = ht.Nu_horizontal_cylinder_Churchill_Chu(water.prandtl, grashof) * water.k_l / 0.01
    assert result.h == approx(1.5 * ht.Cooper(101325, water.p_c, 18.015268, q=2e4) + free)


@pytest.mark.parametrize(
    ("fluid", "constant", "exponent"),
    [("Water", 0.34, 0.67), ("Ethanol", 0.133, 0.8), ("R123", 0.24, 0.6), ("FC-72", 0.3, 0.66)],
)
def test_pastuszkos_fits_are_in_kilowatts(fluid, constant, exponent):
    # Section 3.2.
    result = predict("pastuszko_smooth", saturation(fluid, p=101325), q=[20e3, 100e3])
    assert result.h / 1000 == approx([constant * 20**exponent, constant * 100**exponent])


def test_pastuszko_has_no_fit_for_another_fluid(r134a):
    with pytest.raises(BoilingError, match="not for R134a"):
        predict("pastuszko_smooth", r134a, q=1e4)


def test_another_fluids_constants_are_not_carried_over_silently(r134a):
    assert (
        "0.0068 is a guess for R134a" in predict("rohsenow", r134a, q=2e4, c_sf=0.0068).notices[0]
    )
    assert not predict("stephan_abdelsalam", r134a, q=2e4, fluid_class="water").in_range


@pytest.mark.parametrize("key", ["gorenflo", "stephan_abdelsalam", "jung"])
def test_own_values_under_a_listed_name_keep_the_fluids_identity(r134a, key):
    own = Saturation("r-134a", **{name: getattr(r134a, name) for name in PROPERTIES})
    assert predict(key, own, q=2e4) == predict(key, r134a, q=2e4)
