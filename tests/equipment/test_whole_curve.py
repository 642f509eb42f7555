import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, boiling_curve, critical_heat_flux, predict, saturation
from boiling.correlations import METHODS
from boiling.correlations.limits.film import (
    Vapour,
    bromley,
    film_heat_flux,
    limit_of_superheat,
    radiation,
)
from boiling.correlations.limits.peak import PEAK_METHODS, hydrodynamic_peak
from boiling.equipment.heater.inputs import NUCLEATE_METHODS, checked_branches
from boiling.equipment.heater.shapes import Plate
from boiling.equipment.heater.whole_curve import REGIMES, Curve
from boiling.fluids import COMMON_FLUIDS, fluid_named
from tests.dashboard import by_hand

SUPERHEATS = np.geomspace(0.01, 3000, 400)


def said(curve):
    return " ".join(curve.notices)


def film_without_radiation(sat, superheat, constant, length):
    """Bromley's form, written out on CoolProp's vapour."""
    state = ("P", sat.p, "T", sat.T + superheat / 2, sat.fluid)
    rho, cp, mu, k = (PropsSI(key, *state) for key in "DCVL")
    driving = 9.80665 * k**3 * rho * (sat.rho_l - rho) * (sat.h_fg + 0.4 * cp * superheat)
    return constant * (driving / (mu * length * superheat)) ** 0.25 * superheat


def test_water_at_one_atmosphere(water):
    curve = boiling_curve(water, [1, 10, 50, 500])
    assert curve.regime.tolist() == list(REGIMES[:4])
    assert curve.peak.q == critical_heat_flux(water) == approx(1.108e6, rel=0.001)
    assert curve.minimum.q == approx(19e3, rel=0.01)
    assert "interpolation" in " ".join(curve.notices)


def test_textbook_peak(textbook_water):
    # Çengel and Ghajar, Example 10-2.
    assert hydrodynamic_peak(textbook_water, 0.12) == approx(1017e3, rel=0.005)


def test_textbook_film_boiling(textbook_water):
    # Çengel and Ghajar, Example 10-3.
    vapour = Vapour(rho=0.444, cp=1951, mu=1.75e-5, k=0.0358)
    conduction = bromley(textbook_water, vapour, 250, 0.005)
    assert 250 * conduction == approx(59.3e3, rel=0.005)
    assert 250 * radiation(textbook_water, 250, 0.05) == approx(372, rel=0.005)
    assert film_heat_flux(textbook_water, conduction, 250, 0.05) == approx(59.6e3, rel=0.005)


@pytest.mark.parametrize(("fluid", "p", "superheat"), [("Water", 101325, 250), ("R134a", 1e6, 270)])
def test_the_film_takes_its_vapour_at_the_film_temperature(fluid, p, superheat):
    sat = saturation(fluid, p=p)
    curve = boiling_curve(sat, superheat, diameter=0.019, emissivity=0)
    assert curve.q == approx(film_without_radiation(sat, superheat, 0.62, 0.019), rel=1e-3)


def test_peak_methods_agree_with_ht(r134a):
    properties = (r134a.sigma, r134a.h_fg, r134a.rho_l, r134a.rho_v)
    assert critical_heat_flux(r134a) == approx(ht.Zuber(*properties, K=np.pi / 24))
    assert critical_heat_flux(r134a, "large_plate") == approx(ht.Zuber(*properties, K=0.149))
    assert critical_heat_flux(r134a, "mostinski") == approx(ht.HEDH_Montinsky(r134a.p, r134a.p_c))


def test_the_cylinder_and_its_smallest_size(water):
    one_capillary_radius = 2 * water.capillary_length
    ratio = critical_heat_flux(water, "cylinder", diameter=one_capillary_radius) / 1.1076e6
    assert ratio == approx(0.89 + 2.27 * 0.03206, rel=1e-3)
    with pytest.raises(BoilingError, match=r"at least 0\.751 mm"):
        critical_heat_flux(water, "cylinder", diameter=0.5e-3)
    with pytest.raises(BoilingError, match="needs its diameter"):
        critical_heat_flux(water, "cylinder")


def test_free_convection_agrees_with_ht(water):
    grashof = 9.80665 * water.beta_l * 0.019**3 * (water.rho_l / water.mu_l) ** 2
    nusselt = ht.Nu_horizontal_cylinder_Churchill_Chu(water.prandtl, grashof)
    assert boiling_curve(water, 1.0).q == approx(nusselt * water.k_l / 0.019)


def test_the_nucleate_part_is_the_chosen_method(water):
    curve = boiling_curve(water, 10, method="rohsenow", c_sf=0.0128)
    assert curve.q == approx(predict("rohsenow", water, superheat=10, c_sf=0.0128).q)


def test_burnout_and_the_way_back_lie_on_the_curve(water):
    curve = boiling_curve(water, 1)
    jumps = boiling_curve(water, [curve.burnout.superheat, curve.rewetting.superheat])
    assert jumps.q == approx([curve.peak.q, curve.minimum.q])
    assert jumps.regime.tolist() == ["film", "nucleate"]


@st.composite
def heaters(draw):
    fluid = draw(st.sampled_from([*COMMON_FLUIDS, "Nitrogen", "R407C"]))
    p_r = 10 ** draw(st.floats(-3, -0.01))
    assume(p_r * fluid_named(fluid).p_c > fluid_named(fluid).p_triple)
    plate = draw(st.booleans())
    methods = [key for key in NUCLEATE_METHODS if not (plate and METHODS[key].takes("diameter"))]
    heater = {
        "heater": "plate" if plate else "cylinder",
        "method": draw(st.sampled_from(methods)),
        "peak": draw(st.sampled_from([k for k in PEAK_METHODS if not (plate and k == "cylinder")])),
        "diameter": 10 ** draw(st.floats(-4.3, 0)),
    }
    return fluid, p_r, heater


def curve_of(fluid, p_r, heater):
    try:
        sat = saturation(fluid, p_r=p_r)
        return sat, heater, boiling_curve(sat, SUPERHEATS, **heater)
    except BoilingError:
        assume(False)


@pytest.mark.slow
@settings(max_examples=150)
@given(heaters())
@example(("R513A", 0.001, {"method": "gorenflo", "peak": "zuber", "diameter": 1.0}))
def test_the_curve_is_continuous_and_its_regimes_in_order(drawn):
    sat, heater, curve = curve_of(*drawn)
    known = curve.regime != "not known"
    order = np.array([REGIMES.index(name) for name in curve.regime[known]])
    assert (np.diff(order) >= 0).all()
    assert (np.isfinite(curve.q) == known).all()
    assert known.all() or "stops" in said(curve) or "the film is given from" in said(curve).lower()
    wetted = curve.q[known][order <= 1]
    assert (np.diff(wetted) > 0).all() and (wetted <= curve.peak.q * (1 + 1e-9)).all()
    assert curve.peak.q == critical_heat_flux(sat, heater["peak"], diameter=heater["diameter"])
    for mark in filter(None, (curve.onset, curve.peak, curve.minimum)):
        sides = boiling_curve(sat, mark.superheat * np.array([1 - 1e-9, 1 + 1e-9]), **heater).q
        breaks = mark == curve.peak and not curve.minimum
        assert sides[: 1 if breaks else 2] == approx(mark.q, rel=1e-5)


@settings(max_examples=150)
@given(heaters())
def test_the_minimum_is_on_a_wall_that_liquid_can_wet(drawn):
    sat, _, curve = curve_of(*drawn)
    marks = (curve.onset, curve.peak, curve.minimum, curve.burnout, curve.rewetting)
    assert np.isfinite([mark for mark in marks if mark]).all()
    if curve.minimum:
        wall, cap = sat.T + curve.minimum.superheat, 0.923 + 0.077 * (sat.T / sat.T_c) ** 9
        assert curve.peak.superheat < curve.minimum.superheat and curve.minimum.q < curve.peak.q
        assert wall <= cap * sat.T_c + 1e-9
        assert ("is capped" in said(curve)) == (wall == approx(cap * sat.T_c, rel=1e-9))


def test_it_says_why_it_stops(r134a, textbook_water):
    hot = boiling_curve(r134a, [200, 1000])
    assert hot.regime.tolist() == ["film", "not known"]
    assert "hotter than the property model allows" in hot.notices[-1]
    bare = boiling_curve(textbook_water, [8, 100], method="rohsenow")
    assert bare.q[0] == approx(72.1e3, rel=0.005)
    assert "the properties of the hot vapour were not given" in " ".join(bare.notices)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"superheat": -1}, "above 0"),
        ({"method": "shah"}, "not a plain-surface method"),
        ({"peak": "x"}, "Unknown peak"),
        ({"heater": "sphere"}, "Choose from cylinder, plate"),
        ({"heater": "plate", "peak": "cylinder"}, "no cylinder peak"),
        ({"heater": "plate", "method": "cornwell"}, "is for tubes"),
        ({"emissivity": 2}, "at most 1"),
        ({"diameter": [0.01, 0.02]}, "one value"),
        ({"q": 1e4}, "no parameter"),
        ({"sat": Saturation(p=[1, 2])}, "one pressure"),
    ],
)
def test_refusals(water, inputs, cause):
    with pytest.raises(BoilingError, match=cause):
        boiling_curve(**{"sat": water, "superheat": 5} | inputs)


@pytest.mark.parametrize(
    ("fluid", "p", "wall"),
    [
        ("Nitrogen", 101325, 116.6),
        ("R134a", 350e3, 347.4),
        ("Water", 7e6, 610.6),
        ("Helium", 1e5, 4.85),
    ],
)
def test_the_minimum_is_capped_at_the_limit_of_superheat(fluid, p, wall):
    sat = saturation(fluid, p=p)
    curve = boiling_curve(sat, 1, emissivity=0)
    superheat, q = curve.minimum
    assert sat.T + superheat == approx(wall, abs=0.1) and wall < PropsSI("Tcrit", fluid)
    assert q == approx(film_without_radiation(sat, superheat, 0.62, 0.019), rel=2e-3)
    assert "capped at the limit of superheat" in curve.notices[0]


def test_water_at_one_atmosphere_stays_below_its_limit(water):
    assert limit_of_superheat(water) == approx(598, abs=0.5)
    assert "limit of superheat" not in said(boiling_curve(water, 50))


def test_a_peak_beyond_the_limit_leaves_the_film_without_a_minimum():
    sat = saturation("Nitrogen", p=101325)
    curve = boiling_curve(sat, 200, method="rohsenow", c_sf=0.06, emissivity=0)
    assert sat.T + curve.peak.superheat > 117
    assert (curve.minimum, curve.rewetting, curve.regime) == (None, None, "film")
    assert curve.q == approx(film_without_radiation(sat, 200, 0.62, 0.019), rel=1e-3)
    assert "The peak lies beyond the limit of superheat" in said(curve)


def test_a_wire_has_its_own_minimum_and_a_tube_the_plates(water):
    assert boiling_curve(water, 1, diameter=0.001).minimum.q == approx(44e3, rel=0.01)
    for diameter in (0.005, 0.019):
        assert boiling_curve(water, 1, diameter=diameter).minimum.q == approx(19e3, rel=0.01)


@pytest.mark.parametrize(("radius", "factor"), [(0.2, 1.3575), (1, 0.978), (1.87, 1), (4, 1)])
def test_the_film_on_a_wire(water, radius, factor):
    diameter = 2 * radius * water.capillary_length
    plain = film_without_radiation(water, 400, 0.62, diameter)
    curve = boiling_curve(water, 400, diameter=diameter, emissivity=0)
    assert curve.q == approx(factor * plain, rel=1e-3)


@pytest.mark.parametrize("superheat", [0.5, 10, 35.5, 500])
def test_nukiyamas_wire_is_too_thin_at_every_superheat(water, superheat):
    assert "thinner than 0.751 mm" in boiling_curve(water, superheat, diameter=0.575e-3).notices[0]
    assert "thinner" not in said(boiling_curve(water, superheat, diameter=0.76e-3))


def test_a_tube_correlation_gets_the_heaters_diameter(water):
    curve = boiling_curve(water, 15, method="cornwell", diameter=0.03)
    assert curve.q == approx(predict("cornwell", water, superheat=15, diameter=0.03).q)


def test_a_peak_that_needs_no_surface_tension():
    sat = Saturation(p=1e5, p_c=22e6, molar_mass=0.018)
    assert "size is not checked" in said(boiling_curve(sat, 5, peak="mostinski"))


def test_the_plates_defaults_peak_and_film(water):
    curve = boiling_curve(water, [1, 400], heater="plate", emissivity=0)
    assert curve.q[0] == boiling_curve(water, 1, heater="plate", diameter=0.1).q
    assert curve.peak.q == approx(
        ht.Zuber(water.sigma, water.h_fg, water.rho_l, water.rho_v, K=0.149)
    )
    assert curve.minimum.q == approx(19e3, rel=0.01)
    assert curve.q[1] == approx(film_without_radiation(water, 400, 0.425, 2.505e-3), rel=1e-3)
    assert not curve.notices


def grashof_per_kelvin(sat, width):
    return 9.80665 * sat.beta_l * (width / 4) ** 3 * (sat.rho_l / sat.mu_l) ** 2


@pytest.mark.parametrize("width", [0.02, 0.1, 0.3, 1.0])
def test_the_plates_free_convection_agrees_with_ht(water, width):
    nusselt = ht.Nu_horizontal_plate_McAdams(water.prandtl, grashof_per_kelvin(water, width))
    curve = boiling_curve(water, 1.0, heater="plate", diameter=width)
    assert curve.q == approx(nusselt * water.k_l / (width / 4))


def test_every_heat_flux_across_the_plates_step_has_a_superheat(water):
    step = 1e7 / (water.prandtl * grashof_per_kelvin(water, 0.1))
    laminar = 0.54 * 1e7**0.25 * water.k_l / 0.025 * step
    found = [Plate(water, 0.1).convective_superheat(laminar * n) for n in (0.99, 1.01, 1.06, 1.07)]
    assert found[0] < step < found[3] and found[1:3] == approx([step, step])
    for width in np.linspace(0.085, 0.105, 41):  # the step passes the onset
        curve = boiling_curve(water, 1, heater="plate", diameter=width)
        assert np.isfinite([curve.onset, curve.rewetting]).all()


@pytest.mark.parametrize(
    ("width", "superheat", "notice"),
    [(0.08, 0.005, "is below that range"), (4, 1, "is above that range"), (0.07, 1, "75.1 mm")],
)
def test_a_plate_outside_its_equations(water, width, superheat, notice):
    (only,) = boiling_curve(water, superheat, heater="plate", diameter=width).notices
    assert notice in only


def test_nucleate_boiling_is_valid_up_to_the_chosen_peak(water):
    peak = boiling_curve(water, 1, peak="large_plate").peak
    near = boiling_curve(water, [peak.superheat * 0.999, peak.superheat], peak="large_plate")
    assert [(each.level, "may burn out" in each) for each in near.notices] == [("caution", True)]


def test_the_documented_defaults(water):
    stated = {"heater": "cylinder", "diameter": 0.019, "method": "cooper", "peak": "zuber"}
    superheats = [1, 10, 50, 900]
    curve = boiling_curve(water, superheats)
    assert curve.q == approx(boiling_curve(water, superheats, **stated, emissivity=0.8).q)
    assert curve.h == approx(curve.q / superheats)


@pytest.mark.parametrize(
    ("name", "possible", "impossible"),
    [
        ("emissivity", 0, -0.01),
        ("emissivity", 1, 1.01),
        ("diameter", 1e-6, 0.99e-6),
        ("diameter", 10, 10.1),
    ],
)
def test_both_sides_of_each_limit(water, name, possible, impossible):
    assert boiling_curve(water, 1, **{name: possible}).q > 0
    with pytest.raises(BoilingError, match="must be at least"):
        boiling_curve(water, 1, **{name: impossible})


@pytest.mark.parametrize(
    ("fluid", "p", "diameter", "wall", "q"),
    [
        ("Water", 101325, 0.019, 463, 19.0e3),
        ("Water", 101325, 0.001, 446, 44.3e3),
        ("Water", 70e5, 0.019, 611, 46.7e3),
        ("Nitrogen", 101325, 0.019, 117, 4.25e3),
        ("R134a", 350e3, 0.019, 347, 13.0e3),
    ],
)
def test_the_documented_minima(fluid, p, diameter, wall, q):
    sat = saturation(fluid, p=p)
    minimum = boiling_curve(sat, 1, diameter=diameter).minimum
    assert sat.T + minimum.superheat == approx(wall, abs=0.5) and minimum.q == approx(q, rel=4e-3)


def test_the_onset_is_where_free_convection_meets_nucleate_boiling(water):
    superheat, q = boiling_curve(water, 1).onset
    grashof = 9.80665 * water.beta_l * superheat * 0.019**3 * (water.rho_l / water.mu_l) ** 2
    nusselt = ht.Nu_horizontal_cylinder_Churchill_Chu(water.prandtl, grashof)
    assert q == approx(nusselt * water.k_l / 0.019 * superheat)
    assert q == approx(ht.Cooper(water.p, water.p_c, water.molar_mass * 1e3, q=q) * superheat)


def test_the_transition_is_straight_in_log_log(water):
    ends = boiling_curve(water, 1)
    superheat, q = np.sqrt(np.multiply(ends.peak, ends.minimum))
    middle = boiling_curve(water, superheat)
    assert (middle.regime, middle.q) == ("transition", approx(q))
    assert "50 % out" in said(middle) and not ends.notices


def test_a_wire_that_boils_late_rewets_into_free_convection(water):
    heater = {"diameter": 1e-3, "method": "rohsenow", "c_sf": 0.038}
    curve = boiling_curve(water, 1, **heater)
    back = boiling_curve(water, curve.rewetting.superheat, **heater)
    assert (back.regime, back.q) == ("free convection", approx(curve.minimum.q))


def test_a_curve_with_no_nucleate_part(water):
    heater = {"diameter": 1e-5, "method": "rohsenow", "c_sf": 0.5}
    curve = boiling_curve(water, 1, **heater)
    assert curve.onset == curve.peak and "has no nucleate part" in said(curve)
    below = boiling_curve(water, curve.peak.superheat * (1 - 1e-9), **heater)
    assert (below.regime, below.q) == ("free convection", approx(curve.peak.q))


def test_a_curve_with_no_free_convection(water):
    curve = boiling_curve(water, 1e-6, method="rohsenow", c_sf=1e-5)
    assert (curve.onset, curve.regime) == (None, "nucleate")
    assert "lies above free convection at every superheat" in said(curve)


@pytest.mark.parametrize(
    ("fluid", "state", "heater", "why"),
    [
        ("Water", {"p": 2200}, {}, "no minimum below and beyond it"),
        # CoolProp's R134a ends at 455 K.
        ("R134a", {"p_r": 0.5}, {"method": "rohsenow", "c_sf": 1}, "model allows, 181.8 °C"),
    ],
)
def test_a_curve_that_stops_at_the_peak(fluid, state, heater, why):
    sat = saturation(fluid, **state)
    peak = boiling_curve(sat, 1, **heater).peak
    curve = boiling_curve(sat, peak.superheat * 1.01, **heater)
    assert (curve.minimum, curve.rewetting, curve.regime) == (None, None, "not known")
    assert "stops at the peak" in curve.notices[-1] and why in curve.notices[-1]


def test_a_film_that_carries_more_than_the_peak_at_the_cap_has_no_minimum():
    sat = saturation("Water", p_r=0.5)
    limit = sat.T_c * (0.923 + 0.077 * (sat.T / sat.T_c) ** 9) - sat.T
    curve = boiling_curve(sat, [0.99 * limit, 1.01 * limit], diameter=1e-5)
    assert curve.regime.tolist() == ["not known", "film"]
    assert curve.minimum is None and curve.q[1] > curve.peak.q
    assert "No minimum is given: it would be capped" in said(curve)
    assert f"({sat.T + limit - 273.15:.1f} °C, a superheat of {limit:.1f} K)" in said(curve)


@pytest.mark.parametrize(("fluid", "end"), [("R134a", 455), ("Water", 2000)])
def test_the_film_ends_where_its_temperature_leaves_coolprops_range(fluid, end):
    sat = saturation(fluid, p=350e3)
    inside, outside = (boiling_curve(sat, 2 * (end - sat.T) * n) for n in (0.999, 1.001))
    assert (inside.regime, outside.regime) == ("film", "not known")
    assert "stops" not in said(inside) and "stops at a superheat" in said(outside)


@pytest.mark.parametrize("share", [0.98, 1.02])
def test_the_notice_that_radiation_outweighs_conduction(water, share):
    black = 5.670374e-8 * ((water.T + 1500) ** 4 - water.T**4)
    emissivity = share * film_without_radiation(water, 1500, 0.62, 0.019) / black
    curve = boiling_curve(water, 1500, emissivity=emissivity)
    assert ("Radiation outweighs" in said(curve)) == (share > 1)


@pytest.mark.parametrize(("p", "capped"), [(101325, False), (70e5, True)])
def test_a_burnt_out_wall_stays_dry_down_to_the_minimum(p, capped):
    curve = Curve(checked_branches(saturation("Water", p=p), heater="cylinder", diameter=None))
    assert (curve.least_film_flux, curve.film_start.limited) == (curve.minimum.q, capped)


def test_the_thin_wires_notice_quotes_nukiyama(water):
    curve = boiling_curve(water, 35.5, diameter=0.575e-3)
    assert curve.q == approx(329e3, abs=500)
    assert "0.751 mm in this fluid (this one is 0.575 mm)" in curve.notices[0]
    assert "1,357 kW/m² at 35.5 K on a 0.575 mm wire" in curve.notices[0]


@pytest.mark.parametrize(
    ("heater", "least", "notice"), [("cylinder", 2 * 0.15, "thinner"), ("plate", 30, "wide plate")]
)
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_the_least_size_in_capillary_lengths(water, heater, least, notice, share):
    curve = boiling_curve(water, 1, heater=heater, diameter=share * least * water.capillary_length)
    assert (notice in said(curve)) == (share < 1)


@pytest.mark.parametrize(
    ("width", "rayleigh", "notice"),
    [
        (0.1, 0.99e4, "is below that range"),
        (0.1, 1.01e4, None),
        (0.1, 0.999e7, None),
        (0.1, 1e7, "steps up by 6 %"),
        (0.1, 1.001e7, None),
        (4, 0.99e11, None),
        (4, 1.01e11, "is above that range"),
    ],
)
def test_the_plates_range_of_rayleigh_numbers(water, width, rayleigh, notice):
    superheat = rayleigh / (water.prandtl * grashof_per_kelvin(water, width))
    found = list(Plate(water, width).convection_notices(np.array([superheat])))
    assert [notice in each for each in found] == ([True] if notice else [])


@pytest.mark.parametrize("rayleigh", [1e4, 0.999e7, 1.001e7, 1e11])
def test_the_plates_superheat_from_its_heat_flux(water, rayleigh):
    superheat = rayleigh / (water.prandtl * grashof_per_kelvin(water, 0.1))
    nusselt = ht.Nu_horizontal_plate_McAdams(water.prandtl, rayleigh / water.prandtl)
    q = nusselt * water.k_l / 0.025 * superheat
    assert Plate(water, 0.1).convective_superheat(q) == approx(superheat)


@pytest.mark.parametrize("method", ["kang", "kang_2016", "cornwell"])
def test_a_plate_refuses_the_tube_correlations(water, method):
    with pytest.raises(BoilingError, match="is for tubes"):
        boiling_curve(water, 5, heater="plate", method=method)


@pytest.mark.parametrize(
    ("fluid", "p_r", "method", "why"),
    [("R123", 1e-5, "jung", "does not rise"), ("Helium", 0.9999, "forster_zuber", "critical")],
)
def test_a_method_that_does_not_reach_the_peak_is_refused(fluid, p_r, method, why):
    with pytest.raises(BoilingError, match=f"no curve up to the peak heat flux here: .*{why}"):
        boiling_curve(saturation(fluid, p_r=p_r), 1, method=method)


@pytest.mark.parametrize(("size", "limit"), [(0.008, 1e4), (3.0, 1e11)])
def test_a_plates_free_convection_holds_between_two_rayleigh_numbers(water, size, limit):
    s = by_hand.WATER
    a_kelvin = by_hand.G * s.beta * (size / 4) ** 3 * s.rho_l**2 * s.cp / (s.mu * s.k)
    plate = Plate(water, size)
    said = [any(plate.convection_notices(np.array([f * limit / a_kelvin]))) for f in (0.97, 1.03)]
    assert said == [limit == 1e4, limit == 1e11]


@pytest.mark.parametrize(("radius", "factor"), [(0.2, 2.03 * 0.2**0.25), (1.1, 1)])
def test_with_a_books_vapour_a_wires_film_is_never_below_bromleys(textbook_water, radius, factor):
    """Breen and Westwater's factor is (0.715 + 0.263/R′) R′^¼, which is 0.977 at R′ = 1.1."""
    diameter = 2 * radius * (0.0589 / (9.80665 * 957.3)) ** 0.5
    steam = {"rho": 0.43, "cp": 1980, "mu": 1.8e-5, "k": 0.036}
    curve = boiling_curve(
        textbook_water, 900.0, diameter=diameter, method="rohsenow", emissivity=0, vapour=steam
    )
    driving = 9.80665 * 0.036**3 * 0.43 * (957.9 - 0.43) * (2257e3 + 0.4 * 1980 * 900)
    assert curve.h == approx(factor * 0.62 * (driving / (1.8e-5 * diameter * 900)) ** 0.25, 1e-4)
