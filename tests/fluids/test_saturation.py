import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, critical_heat_flux, predict, saturation
from boiling.fluids import (
    COMMON_FLUIDS,
    PROPERTIES,
    Glide,
    fluid_named,
    fluid_names,
    saturation_with_gaps,
)

PAPERS_AND_TODAYS = [
    "R11",
    "R12",
    "R22",
    "R113",
    "R123",
    "R236fa",
    "R134a",
    "IPA",
    "propane",
    "pentane",
    "p-xylene",
    "water",
    "ethanol",
    "acetone",
    "FC-72",
    "methanol",
    "R141b",
    "R1234ze(E)",
    "R1234yf",
    "R1233zd(E)",
    "R32",
    "ammonia",
    "CO2",
    "Novec649",
]


def test_water_matches_the_steam_table(water):
    # Çengel and Ghajar, Table A-9, at 100 °C.
    table = {"rho_l": 957.9, "rho_v": 0.5978, "h_fg": 2257e3, "cp_l": 4217, "k_l": 0.679}
    for name, value in (table | {"mu_l": 0.282e-3, "sigma": 0.0589, "beta_l": 0.75e-3}).items():
        assert getattr(water, name) == approx(value, rel=0.005), name


@pytest.mark.parametrize("fluid", PAPERS_AND_TODAYS)
@pytest.mark.parametrize("p_r", [0.08, 0.25])
def test_named_fluids_have_every_property_and_its_source(fluid, p_r):
    sat = saturation(fluid, p_r=p_r)
    for name in PROPERTIES:
        assert 0 < getattr(sat, name) < np.inf
        assert sat.source(name)
    assert sat.fluid in (*COMMON_FLUIDS, "Novec649")


def test_isopropanol_matches_the_handbook():
    # CRC Handbook: boils at 82.3 °C with 39.85 kJ/mol; at 25 °C, 781 kg/m³ and 20.93 mN/m.
    boiling, room = saturation("IPA", p=101325), saturation("IPA", T=298.15)
    assert approx(355.45, abs=0.3) == boiling.T
    assert boiling.h_fg * 0.0601 == approx(39.85e3, rel=0.01)
    assert (room.rho_l, room.sigma) == approx((781, 0.02093), rel=0.02)
    assert room.rho_v == approx(room.p * 0.0601 / (8.314 * 298.15), rel=0.02)


def test_the_source_names_the_library():
    sat = saturation("R113", p=101325)
    assert sat.source("rho_l").startswith("CoolProp")
    assert sat.source("mu_l").startswith("thermo")


@pytest.mark.parametrize("fluid", fluid_names())
def test_every_fluid_gives_a_number_or_a_reason(fluid):
    model = fluid_named(fluid)
    for p in np.geomspace(model.p_triple * 1.001, model.p_c * 0.999, 6):
        for name in PROPERTIES:
            try:
                assert 0 < getattr(saturation(fluid, p=p), name) < np.inf
            except BoilingError as error:
                assert fluid in str(error)


@pytest.mark.parametrize("fluid", ["Water", "R134a", "Helium", "Methanol", "R407C", "R410A"])
def test_the_latent_heat_is_the_difference_of_the_whole_enthalpies(fluid):
    p = PropsSI("pcrit", fluid) * np.array([0.95, 0.03, 0.5])
    for pressures in (p, p[[0, 1, 0, 2]]):
        vapour, liquid = (PropsSI("H", "P", pressures, "Q", quality, fluid) for quality in (1, 0))
        assert saturation(fluid, p=pressures).h_fg == approx(vapour - liquid, rel=1e-9)


@given(st.sampled_from(["Water", "R134a", "IPA", "R407C", "FC-72"]), st.floats(0.01, 0.9))
def test_pressure_temperature_and_reduced_pressure_agree(fluid, p_r):
    sat = saturation(fluid, p_r=p_r)
    assert saturation(fluid, T=sat.T).p == approx(sat.p, rel=1e-6)
    assert saturation(fluid, p=[[sat.p], [1e5]]).h_fg[0, 0] == approx(sat.h_fg, rel=1e-9)


@pytest.mark.parametrize(
    ("fluid", "state", "cause"),
    [
        ("Water", {"p": 22.065e6}, "critical"),
        ("Water", {"p_r": 1}, "critical"),
        ("Water", {"T": 700}, "critical"),
        ("CO2", {"p": 101325}, "triple"),
        ("Water", {"T": 100}, "triple"),
        ("Water", {"p": [1e5, 1e8]}, "critical"),
        ("Water", {"p": -1}, "above zero"),
        ("Water", {"p": np.nan}, "finite"),
        ("Water", {"p": "1e5"}, "real number"),
        ("Water", {"p": 1j}, "real number"),
        ("Water", {"p": []}, "empty"),
        ("Water", {}, "exactly one"),
        ("Water", {"p": 1e5, "T": 373}, "exactly one"),
        (None, {"p": 1e5}, "must be a name"),
    ],
)
def test_impossible_states_are_refused(fluid, state, cause):
    with pytest.raises(BoilingError, match=cause):
        saturation(fluid, **state)


def test_a_missing_property_disables_only_the_methods_that_need_it():
    sat = saturation("SO2", p=67e5)  # CoolProp's surface tension is negative here
    with pytest.raises(BoilingError, match="surface tension"):
        critical_heat_flux(sat)
    with pytest.raises(BoilingError, match="has a usable liquid conductivity"):
        predict("rohsenow", sat, q=1e4)
    assert "critical heat flux is not checked" in " ".join(predict("cooper", sat, q=1e4).notices)


def test_a_blend_tells_its_glide():
    sat = saturation("R407C", p=5e5)
    dew, bubble = (PropsSI("T", "P", 5e5, "Q", quality, "R407C") for quality in (1, 0))
    assert sat.glide == approx(dew - bubble)
    assert "glide of 6.2 K" in sat.notices[0]


def test_threads_get_their_own_numbers():
    pressures = np.linspace(1e5, 3e6, 1600)
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)  # or else each thread finishes its work before the next one starts
    try:
        with ThreadPoolExecutor(8) as pool:
            parts = pool.map(lambda p: saturation("R134a", p=p).rho_v, np.split(pressures, 16))
            found = np.concatenate(list(parts))
    finally:
        sys.setswitchinterval(usual)
    assert found == approx(PropsSI("D", "P", pressures, "Q", 1, "R134a"))


def test_a_saturation_cannot_be_changed(water):
    with pytest.raises(AttributeError):
        water.sigma = 1
    with pytest.raises(ValueError, match="read-only"):
        saturation("Water", p=[1e5, 2e5]).T[0] = 1


def test_own_values_say_what_they_lack(textbook_water):
    assert textbook_water.source("sigma") == "your value"
    with pytest.raises(BoilingError, match="Pass p="):
        predict("cooper", textbook_water, q=1e4)


@pytest.mark.parametrize(
    "values",
    [{"rho_l": 1, "rho_v": 2}, {"p": 2, "p_c": 1}, {"molar_mass": 18}, {"rho": 1}, {"sigma": -1}],
)
def test_impossible_own_values_are_refused(values):
    with pytest.raises(BoilingError):
        Saturation(**values)


@pytest.mark.parametrize(
    ("fluid", "T", "micropascal_seconds"),
    [
        ("n-Pentane", 298.15, 220),
        ("Cyclopentane", 298.15, 413),
        ("R22", 273.15, 216),
        ("R143a", 273.15, 160),
    ],
)
def test_disputed_viscosities_follow_the_published_fits(fluid, T, micropascal_seconds):
    sat = saturation(fluid, T=T)
    assert sat.mu_l * 1e6 == approx(micropascal_seconds, rel=0.02)
    assert "REFPROP" in sat.source("mu_l")


@pytest.mark.parametrize(
    ("fluid", "state", "levels"),
    [
        ("FC-72", {"p": 101325}, ["note"]),
        ("FC-87", {"p": 101325}, ["note"]),
        ("Ethyl acetate", {"p": 101325}, ["note"]),
        ("R410A", {"T": 278.15}, ["note"]),  # a glide of 0.1 K
        ("R407C", {"T": 278.15}, ["caution"]),  # 6 K
        ("Water", {"p_r": 0.95}, ["caution"]),
    ],
)
def test_only_a_large_glide_or_a_near_critical_state_is_a_caution(fluid, state, levels):
    notices = saturation(fluid, **state).notices
    assert [each.level for each in notices] == levels
    assert isinstance(notices[0], Glide) == (fluid == "R407C")


@pytest.mark.parametrize("fluid", ["Air", "R407C", "R410A", "SES36", "R404A", "R507A", "Water"])
def test_near_the_critical_point_a_state_is_physical_or_unknown(fluid):
    sat = saturation_with_gaps(fluid, (1 - np.geomspace(1e-7, 0.05, 400)) * fluid_named(fluid).p_c)
    assert not np.any((sat.h_fg <= 0) | (sat.rho_v >= sat.rho_l))


def test_a_refusal_of_own_values_names_them():
    with pytest.raises(BoilingError, match="liquid viscosity must be above zero"):
        Saturation(mu_l=-1)
    with pytest.raises(BoilingError, match="vapour density must be below the liquid density"):
        Saturation(rho_v=2, rho_l=1)
