import re

import numpy as np
import pytest
from chemicals import heat_capacity
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, boiling_curve, predict, saturation
from boiling.fluids import PROPERTIES, fluid_named, saturation_with_gaps
from boiling.fluids.blends import Blend
from boiling.fluids.fits import find_fit
from boiling.fluids.fitted_fluids import SUBSTANCES
from boiling.fluids.names import BLENDS
from boiling.fluids.state import state_of

NEW = [*BLENDS, *SUBSTANCES]


@pytest.mark.parametrize(
    ("fluid", "bubble", "dew", "molar_mass"),
    [  # °C at 1 atm; ASHRAE Handbook Fundamentals, Refrigerants, Table 2, where it has them
        ("R513A", -29.1, -29.1, 108.4),
        ("R450A", -23.4, -22.8, 108.67),
        ("R454B", -50.9, -50.0, 62.61),
        ("R448A", -45.9, -39.8, 86.28),
        ("R449A", -46.0, -39.9, 87.21),
        ("R515B", -18.9, -18.9, 117.48),
        ("R514A", 29.0, 29.0, 139.6),
        ("R454C", -46.0, -37.8, 90.78),
        ("R452B", -51.0, -50.3, 63.53),
    ],
)
def test_blends_boil_where_they_are_published_to(fluid, bubble, dew, molar_mass):
    sat = saturation(fluid, 101325)
    assert (sat.T - 273.15, sat.T + sat.glide - 273.15) == approx((bubble, dew), abs=0.7)
    assert sat.molar_mass * 1e3 == approx(molar_mass, rel=1e-3)


@pytest.mark.parametrize(
    ("fluid", "boils", "density"),
    [  # °C at 1 atm and kg/m³ at 20 °C (3M's at 25 °C); CRC Handbook and 3M's data sheets
        ("HFE-7000", 34, 1400),
        ("FC-87", 30, 1650),
        ("1-Propanol", 97.2, 803),
        ("1-Butanol", 117.7, 810),
        ("Ethylene glycol", 197.3, 1113),
        ("Acetic acid", 117.9, 1049),
        ("Ethyl acetate", 77.1, 900),
        ("MEK", 79.6, 805),
    ],
)
def test_fitted_fluids_match_the_handbooks_and_have_every_property(fluid, boils, density):
    sat = saturation(fluid, 101325)
    assert approx(boils, abs=0.8 if "-" in fluid[1:4] else 0.2) == sat.T - 273.15
    assert saturation(fluid, T=293.15).rho_l == approx(density, rel=0.02)
    assert all(getattr(sat, name) > 0 for name in PROPERTIES)
    assert all("thermo" in sat.source(name) for name in ("mu_l", "k_l", "cp_l", "sigma", "h_fg"))


def test_fitted_heat_capacities_and_acetic_acids_paired_vapour():
    # CRC Handbook, J/mol·K at 25 °C. The acid's saturated vapour has a compressibility near 0.6.
    for fluid, molar in (("Acetic acid", 123.3), ("Ethyl acetate", 170.7), ("MEK", 158.7)):
        sat = saturation(fluid, T=298.15)
        assert sat.cp_l * sat.molar_mass == approx(molar, rel=0.01)
    acid = saturation("Acetic acid", 101325)
    assert acid.p * acid.molar_mass / (acid.rho_v * 8.314 * acid.T) == approx(0.6, abs=0.03)
    assert boiling_curve(acid, 300.0).regime == "not known"
    assert boiling_curve(saturation("HFE-7000", 101325), 250.0).regime == "film"


def test_isopropanol_keeps_the_numbers_of_the_release():
    sat = saturation("Isopropanol", 101325)
    released = [
        *(101325.0, 355.36531, 724.3169, 2.154857, 0.00048644542, 0.12716873, 3368.9767),
        *(0.01603653, 664858.3, 0.0015122429, 4762000.0, 508.25, 0.060095),
    ]
    assert [getattr(sat, name) for name in PROPERTIES] == approx(released, rel=1e-6)


@pytest.mark.parametrize(
    ("fluid", "by_mass"),
    [
        ("R410A", {"R32": 50, "R125": 50}),
        ("R407C", {"R32": 23, "R125": 25, "R134a": 52}),
        ("R404A", {"R125": 44, "R143a": 52, "R134a": 4}),
        ("R507A", {"R125": 50, "R143a": 50}),
    ],
)
def test_the_mixing_rules_do_as_well_as_they_claim(fluid, by_mass):
    blend, T = Blend(fluid, by_mass), np.linspace(233.15, 313.15, 9)
    mixed = state_of(blend, blend.pressure(T), allow_gaps=False)
    for name, code, low, high in (("mu_l", "V", -6, 2), ("k_l", "L", -5, 4), ("sigma", "I", -4, 6)):
        errors = 100 * (getattr(mixed, name) / PropsSI(code, "T", T, "Q", 0, fluid) - 1)
        assert low <= errors.min().round() and errors.max().round() <= high
        assert "mixed" in mixed.source(name) and f"−{-low} to +{high} %" in mixed.source(name)
    assert blend.T_c == approx(PropsSI("Tcrit", fluid), abs=0.1)
    assert saturation(fluid, T=273.15).mu_l == approx(PropsSI("V", "T", 273.15, "Q", 0, fluid))


@given(st.sampled_from(["R513A", "R454B", "R454C", "R449A"]), st.floats(0.002, 0.55))
def test_the_traced_states_are_coolprops(fluid, p_r):
    sat = saturation(fluid, p_r=p_r)

    def direct(name, quality=0):
        return PropsSI(name, "P", sat.p, "Q", quality, f"{fluid}.mix")

    expected = (direct("T"), direct("D"), direct("D", 1), direct("C"), direct("H", 1) - direct("H"))
    assert (sat.T, sat.rho_l, sat.rho_v, sat.cp_l, sat.h_fg) == approx(expected, rel=1e-5)
    assert sat.glide == approx(direct("T", 1) - sat.T, abs=1e-3)
    assert saturation(fluid, T=sat.T).p == approx(sat.p, rel=1e-5)


@pytest.mark.parametrize("fluid", NEW)
def test_no_property_has_a_silent_gap_or_jump(fluid):
    model = fluid_named(fluid)
    p = np.geomspace(max(1e3, 1.01 * model.p_triple), 0.8 * model.p_c, 2000)
    sat = saturation_with_gaps(fluid, p)
    for name in filter(sat.source, PROPERTIES):
        values = getattr(sat, name)
        known = np.flatnonzero(np.isfinite(values))
        assert np.all(np.diff(known) == 1), name
        if (step := np.abs(np.diff(np.log(values[known]), 2)).max()) > 0.003:
            assert name == "cp_l" and f"step of {step * 100:.0f} %" in sat.notices[0]
        for beyond in np.delete(p, known)[:1]:
            with pytest.raises(BoilingError, match=f"{PROPERTIES[name][0]} for {fluid} at"):
                getattr(saturation(fluid, beyond), name)


def test_what_a_blend_lacks_is_said_and_never_a_number():
    with pytest.raises(BoilingError, match=r"viscosity for R514A.*one has none at any"):
        predict("rohsenow", saturation("R514A", 101325), q=2e4)
    assert predict("cooper", saturation("R514A", 101325), q=2e4).h > 0
    with pytest.raises(BoilingError, match="solver fails"):
        saturation("R454B", p_r=0.995)
    with pytest.raises(BoilingError, match="no saturated state"):
        saturation("R454B", T=351.3)
    with pytest.raises(BoilingError, match="lowest state"):
        saturation("R514A", T=200)


def test_a_blends_glide_lowers_h_and_an_azeotropes_goes_unmentioned():
    sat = saturation("R454C", T=278.15)
    pure, mixed = (predict("cooper", sat, q=2e4, mixture=m).h for m in (None, "thome_shakir"))
    depletion = 1 - np.exp(-2e4 / (0.0003 * sat.rho_l * sat.h_fg))
    assert sat.glide > 7 and mixed == approx(pure / (1 + pure / 2e4 * sat.glide * depletion))
    assert "glide" in sat.notices[0] and not saturation("R515B", T=278.15).notices


@pytest.mark.parametrize("fluid", BLENDS)
def test_a_blends_parts_add_up_and_it_is_known_from_its_lowest_state(fluid):
    assert sum(BLENDS[fluid].values()) == approx(100)
    model = fluid_named(fluid)
    assert approx(model.T_triple, abs=0.01) == saturation(fluid, 1.0001 * model.p_triple).T


def test_a_fit_with_no_upper_limit_ends_at_nine_tenths_of_the_critical_temperature():
    assert find_fit("67-63-0", "k_l", 508.25, "VDI_PPDS").high <= 1.01 * 508.25
    assert find_fit("67-63-0", "k_l", 400.0, "VDI_PPDS").high == approx(360)


def test_of_several_pressures_the_widest_glide_is_quoted():
    dew, bubble = (PropsSI("T", "P", 1e5, "Q", quality, "R407C") for quality in (1, 0))
    (notice,) = (each for each in saturation("R407C", p=[3e6, 1e5]).notices if "glide" in each)
    assert float(re.search(r"glide of ([\d.]+) K", notice)[1]) == approx(dew - bubble, abs=0.06)


def test_a_fitted_vapour_is_an_ideal_gas_per_kilogram():
    """Ethyl acetate's heat capacity, by Poling's polynomial as `chemicals` has it."""
    molar = heat_capacity.Poling(420.0, *heat_capacity.Cp_data_Poling.loc["141-78-6", "a0":"a4"])
    found = fluid_named("Ethyl acetate").vapour(1e5, np.array([420.0]))
    assert found["cp"].values[0] == approx(molar / 0.088105, rel=0.03)
    assert found["rho"].values[0] == approx(1e5 * 0.088105 / (8.314 * 420), rel=1e-3)


def test_a_vapour_that_coolprop_fails_on_takes_a_fit_only_while_it_is_dilute():
    fluid, T = fluid_named("Acetone"), np.array([450.0, 500.0])
    dilute, dense = (fluid.vapour(p_r * fluid.p_c, T)["mu"] for p_r in (0.095, 0.105))
    assert "thermo" in dilute.source and np.isnan(dense.values).all()
    assert 0 < dilute.values[0] < dilute.values[1]  # as in any gas


@pytest.mark.parametrize(
    ("family", "fluids"),
    [
        ("cryogenic", ("Nitrogen", "Methane")),
        ("refrigerant", ("R134a", "R14", "Novec649", "FC-72")),
        ("hydrocarbon", ("n-Propane", "Benzene")),
        ("general", ("Ethanol", "CarbonDioxide", "Krypton", "SulfurHexafluoride")),
    ],
)
def test_a_fluids_family_goes_by_its_elements_and_its_critical_point(family, fluids):
    assert {fluid_named(each).family for each in fluids} == {family}


def test_one_state_without_a_property_refuses_it_for_the_whole_array():
    """CoolProp's surface tension of SO₂ is not used above 370 K."""
    sat = saturation("SulfurDioxide", T=[368, 372])
    assert saturation("SulfurDioxide", T=368).sigma > 0
    with pytest.raises(BoilingError, match="surface tension"):
        _ = sat.sigma
