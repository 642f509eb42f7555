"""The plain-surface methods' constants, tables, ranges and defaults, typed from their sources."""

from math import exp, log10, sqrt

import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from ht.insulation import building_materials
from pytest import approx

from boiling import BoilingError, Saturation, calibrate, predict, saturation
from boiling.correlations import METHODS
from boiling.correlations.limits.chf_range import ChfInputs, Observed
from boiling.correlations.parameters import Bounds, Parameter
from boiling.correlations.plain.cooper import rp_from_ra
from boiling.correlations.plain.rohsenow import SURFACE_PAIRS
from boiling.correlations.prediction import evaluate
from boiling.fluids import PROPERTIES

REDUCED_PRESSURES = [0.02, 0.3, 0.85]
BOTH_SIDES = [False, True, True, False]


def changed(sat, fluid=None, without=(), **properties):
    """The same state but for these properties, so that one range is crossed at a time."""
    kept = {name: getattr(sat, name) for name in PROPERTIES if name not in without}
    return Saturation(fluid or sat.fluid, **kept | properties)


def vary(key, sat, name, value, **inputs):
    if name == "p_r":
        sat = changed(sat, p=np.multiply(value, sat.p_c))
    elif name in PROPERTIES:
        sat = changed(sat, **{name: value})
    else:
        inputs[name] = value
    return predict(key, sat, **{"q": 5e4} | inputs)


def around(low, high):
    return [low * 0.999, low, high, high * 1.001]


def says(result, words):
    return any(words in notice for notice in result.notices)


def for_ht(sat):
    return {
        "rhol": sat.rho_l,
        "rhog": sat.rho_v,
        "kl": sat.k_l,
        "Cpl": sat.cp_l,
        "Hvap": sat.h_fg,
        "sigma": sat.sigma,
    }


# The equations


@pytest.mark.parametrize("p_r", REDUCED_PRESSURES)
def test_ht_agrees_up_to_high_reduced_pressure(p_r):
    sat, q = saturation("R134a", p_r=p_r), 3e4
    for key, inputs, expected in [
        ("cooper", {"rp": 3e-6}, ht.Cooper(sat.p, sat.p_c, 102.032, q=q, Rp=3e-6)),
        ("mostinski", {}, ht.Montinsky(sat.p, sat.p_c, q=q)),
        ("mcnelly", {}, ht.McNelly(**for_ht(sat), P=sat.p, q=q)),
        (
            "rohsenow",
            {"c_sf": 0.005, "n": 1.3},
            ht.Rohsenow(**for_ht(sat), mul=sat.mu_l, q=q, Csf=0.005, n=1.3),
        ),
    ]:
        assert predict(key, sat, q=q, **inputs).h == approx(expected, rel=1e-6), key


@pytest.mark.parametrize("share", [0.01, 0.999])
def test_forster_zuber_agrees_with_ht_until_the_wall_is_critical(share):
    sat = saturation("R134a", p_r=0.8)
    superheat = share * (sat.T_c - sat.T)
    rise = PropsSI("P", "T", sat.T + superheat, "Q", 0, "R134a") - sat.p
    h = ht.Forster_Zuber(**for_ht(sat), mul=sat.mu_l, dPsat=rise, Te=superheat)
    assert predict("forster_zuber", sat, superheat=superheat).h == approx(h, rel=1e-6)
    assert predict("forster_zuber", sat, q=h * superheat).h == approx(h, rel=1e-6)


def test_forster_zuber_refuses_own_values_for_want_of_a_vapour_pressure(water):
    with pytest.raises(BoilingError, match="vapour pressure at the wall"):
        predict("forster_zuber", changed(water), q=5e4)


@pytest.mark.parametrize("p_r", REDUCED_PRESSURES)
def test_gorenflo_2010(p_r):
    # VDI Heat Atlas, 2nd ed. (second-hand). Water keeps the 1993 equations, which ht has.
    factor = 0.7 * p_r**0.2 + 4 * p_r + 1.4 * p_r / (1 - p_r)
    expected = 4200 * factor * 3 ** (0.95 - 0.3 * p_r**0.3) * 5 ** (2 / 15)
    assert predict("gorenflo", saturation("R134a", p_r=p_r), q=6e4, ra=2e-6).h == approx(expected)
    sat = saturation("Water", p_r=p_r)
    expected = ht.Gorenflo(sat.p, sat.p_c, q=2e5, CASRN="7732-18-5")
    assert predict("gorenflo", sat, q=2e5).h == approx(expected)


@pytest.mark.parametrize("fluid", ["R1234ze(E)", "R245fa"])
def test_gorenflos_estimate_follows_the_slope_of_the_vapour_pressure(fluid):
    # h0 = 3580 P_f^0.6, with P_f in kPa/K over mN/m at a reduced pressure of 0.1.
    reference = saturation(fluid, p_r=0.1)
    low, high = PropsSI("P", "T", [reference.T - 0.01, reference.T + 0.01], "Q", 0, fluid)
    p_f = ((high - low) / 0.02 / 1000) / (reference.sigma * 1000)
    result = predict("gorenflo", saturation(fluid, p_r=0.2), q=2e4)
    assert result.parameters["h0"] == approx(3580 * p_f**0.6, rel=1e-5)


def test_gorenflo_asks_for_h0_for_an_unknown_fluid_and_then_takes_it(r134a):
    sat = changed(r134a, "My liquid")
    with pytest.raises(BoilingError, match="Give h0 yourself"):
        predict("gorenflo", sat, q=3e4)
    result = predict("gorenflo", sat, q=3e4, h0=4200)
    assert result.h == approx(predict("gorenflo", r134a, q=3e4).h)
    assert not result.notices


@pytest.mark.parametrize("fluid", ["R1234ze(E)", "R1234yf", "R123", "Helium"])
def test_only_the_automatic_h0_is_doubted(fluid):
    sat = saturation(fluid, p_r=0.2)
    assert says(predict("gorenflo", sat, q=2e4), "h0")
    assert not says(predict("gorenflo", sat, q=2e4, h0=5000), "h0")


@pytest.mark.parametrize(
    ("material", "entry"),
    [("brass", "brass"), ("stainless steel", "stainless steel"), ("aluminium", "aluminium alloys")],
)
def test_wall_effusivities_are_those_of_din_en_12524(r134a, material, entry):
    rho, k, c = building_materials[f"Metals, {entry}"]
    copper, other = (predict("gorenflo", r134a, q=2e4, material=m).h for m in ("copper", material))
    assert other / copper == approx((sqrt(k * rho * c) / 35350) ** 0.5)


@pytest.mark.parametrize("p_r", REDUCED_PRESSURES)
@pytest.mark.parametrize(
    ("fluid", "variant", "x3_exponent"),
    [
        ("Water", "water", 1.26),
        ("n-Pentane", "hydrocarbon", 0),
        ("Nitrogen", "cryogenic", 0.374),
        ("R134a", "refrigerant", 0),
        ("Ammonia", "general", 0),
    ],
)
def test_stephan_abdelsalams_five_equations(fluid, variant, x3_exponent, p_r):
    sat, brass = saturation(fluid, p_r=p_r), {"kw": 120, "rhow": 8400, "Cpw": 380}
    coded = ht.Stephan_Abdelsalam(
        **for_ht(sat), mul=sat.mu_l, Tsat=sat.T, q=3e4, correlation=variant, **brass
    )
    # ht computes X3 with the latent heat, but documents it with c_p·T_sat.
    expected = coded * (sat.cp_l * sat.T / sat.h_fg) ** x3_exponent
    result = predict("stephan_abdelsalam", sat, q=3e4, material="brass")
    assert (result.parameters["fluid_class"], result.h) == (variant, approx(expected))


@pytest.mark.parametrize("p_r", REDUCED_PRESSURES)
@pytest.mark.parametrize(
    ("material", "constant"),
    [("copper", 100), ("brass", 110), ("stainless steel", 85), ("aluminium", 100)],
)
def test_ribatski_jabardo(material, constant, p_r):
    # Thome, Engineering Data Book III. It has no aluminium, for which copper stands in.
    pressure = p_r**0.45 / (-log10(p_r)) ** 0.8
    expected = constant * 3e4 ** (0.9 - 0.3 * p_r**0.2) * pressure * 2.5**0.2 / sqrt(102.032)
    sat = saturation("R134a", p_r=p_r)
    result = predict("ribatski_jabardo", sat, q=3e4, ra=2.5e-6, material=material)
    assert result.h == approx(expected)
    assert says(result, "copper's is used") == (material == "aluminium")


@pytest.mark.parametrize("p_r", REDUCED_PRESSURES)
def test_jung(p_r):
    # Jung and others (2003), second-hand.
    s = saturation("R22", p_r=p_r)
    d = 0.511 * sqrt(2 * s.sigma / (9.80665 * (s.rho_l - s.rho_v)))
    c = 0.855 * (s.rho_v / s.rho_l) ** 0.309 / p_r**0.437
    nusselt = 10 * (3e4 * d / s.k_l / s.T) ** c * p_r**0.1 / (1 - s.T / s.T_c) ** 1.4
    expected = nusselt / (s.cp_l * s.mu_l / s.k_l) ** 0.25 * s.k_l / d
    assert predict("jung", s, q=3e4).h == approx(expected)


@pytest.mark.parametrize(("q", "boiling_range"), [(5e3, 4), (1.5e5, 25), (2e4, 0)])
def test_both_mixture_corrections_in_both_directions(r134a, q, boiling_range):
    # Thome-Shakir as in the ASHRAE Handbook; Palen's factor is second-hand.
    ideal = ht.Cooper(r134a.p, r134a.p_c, 102.032, q=q)
    rise = boiling_range * (1 - exp(-q / (0.0003 * r134a.rho_l * r134a.h_fg)))
    for mixture, h in [
        ("thome_shakir", q / (q / ideal + rise)),
        ("palen", ideal / (1 + 0.023 * q**0.15 * boiling_range**0.75)),
    ]:
        inputs = {"mixture": mixture, "boiling_range": boiling_range}
        assert predict("cooper", r134a, q=q, **inputs).h == approx(h)
        assert predict("cooper", r134a, superheat=q / h, **inputs).q == approx(q)


def test_which_methods_take_a_mixture_correction(r134a):
    inputs = {"q": 2e4, "mixture": "palen", "boiling_range": 35}
    assert predict("gorenflo", r134a, **inputs).in_range
    with pytest.raises(BoilingError, match="includes convection"):
        predict("palen", r134a, **inputs)


# Tables and defaults


def test_rohsenows_surface_constants():
    data_book, cengel = (
        "Thome, Engineering Data Book III, Table 9.1",
        "Çengel and Ghajar, Table 10-3",
    )
    assert sorted(SURFACE_PAIRS) == sorted(
        [
            ("Water", "polished copper", 0.0128, data_book),
            ("Water", "scored copper", 0.0068, data_book),
            ("Water", "lapped copper", 0.0147, data_book),
            ("Water", "mechanically polished stainless steel", 0.0132, data_book),
            ("Water", "etched stainless steel", 0.0133, data_book),
            ("Water", "ground and polished stainless steel", 0.0080, data_book),
            ("Water", "PTFE-pitted stainless steel", 0.0058, data_book),
            ("n-Pentane", "polished copper", 0.0154, data_book),
            ("n-Pentane", "lapped copper", 0.0049, data_book),
            ("n-Pentane", "polished nickel", 0.0127, data_book),
            ("Water", "brass or nickel", 0.006, cengel),
            ("Water", "platinum", 0.013, cengel),
            ("Ethanol", "chromium", 0.0027, cengel),
            ("Isopropanol", "copper", 0.0025, cengel),
            ("Benzene", "chromium", 0.0101, cengel),
        ]
    )


@pytest.mark.parametrize(
    ("fluid", "c_sf", "guess"),
    [("Water", 0.0128, False), ("Water", 0.0154, True), ("Benzene", 0.0101, False)],
)
def test_a_tabulated_constant_is_a_guess_only_for_another_fluid(fluid, c_sf, guess):
    assert says(predict("rohsenow", saturation(fluid, p=1e5), q=1e5, c_sf=c_sf), "guess") == guess


@pytest.mark.parametrize(
    ("key", "fluid", "defaults"),
    [
        ("cooper", "Water", {"rp": 1e-6}),
        ("rohsenow", "Water", {"c_sf": 0.013, "n": 1}),
        ("rohsenow", "R134a", {"c_sf": 0.013, "n": 1.7}),
        ("rohsenow", "Ethanol", {"c_sf": 0.0027, "n": 1.7}),
        ("gorenflo", "Water", {"ra": 0.4e-6, "material": "copper", "h0": 5600}),
        ("ribatski_jabardo", "R134a", {"ra": 0.4e-6, "material": "copper"}),
        ("stephan_abdelsalam", "Ethanol", {"fluid_class": "general", "material": "copper"}),
    ],
)
def test_documented_defaults(key, fluid, defaults):
    assert predict(key, saturation(fluid, p=3e5), q=5e4).parameters == defaults


@pytest.mark.parametrize(("convention", "rp"), [("1um", 1e-6), ("ra", 2e-6), ("ra_over_0.4", 5e-6)])
def test_roughness_conventions(convention, rp):
    # The last is Eq. 8 of Gorenflo and others, Int. J. Refrig. 43 (2014), second-hand.
    assert rp_from_ra(2e-6, convention) == approx(rp)


@pytest.mark.parametrize(
    ("key", "name", "value"),
    [("cooper", "rp", 3e-6), ("rohsenow", "c_sf", 0.005), ("gorenflo", "h0", 6e3)],
)
def test_a_calibration_returns_the_parameter_that_made_its_points(r134a, key, name, value):
    q = [2e4, 6e4]
    fitted = calibrate(key, r134a, q, predict(key, r134a, q=q, **{name: value}).h)
    assert (fitted.parameter, fitted.value) == (name, approx(value))


@pytest.mark.parametrize("key", ["mostinski", "forster_zuber"])
@pytest.mark.parametrize("factor", [0.7, 2])
def test_a_factor_scales_h_in_both_directions(r134a, key, factor):
    h = factor * predict(key, r134a, q=3e4).h
    assert evaluate(METHODS[key], r134a, {"q": 3e4}, factor=factor).h == approx(h)
    assert evaluate(METHODS[key], r134a, {"superheat": 3e4 / h}, factor=factor).q == approx(3e4)


# Ranges


@pytest.mark.parametrize(
    ("key", "name", "low", "high"),
    [
        # Thome, Engineering Data Book III.
        ("cooper", "p_r", 0.001, 0.9),
        ("cooper", "molar_mass", 0.002, 0.2),
        ("ribatski_jabardo", "p_r", 0.008, 0.26),
        ("ribatski_jabardo", "q", 2.3e3, 120e3),
        ("ribatski_jabardo", "ra", 0.02e-6, 3.3e-6),
    ],
)
def test_both_sides_of_each_range(r134a, key, name, low, high):
    # A liquid that hardly expands keeps free convection out of the low corners.
    result = vary(key, changed(r134a, beta_l=1e-9), name, around(low, high))
    assert result.in_range.tolist() == BOTH_SIDES
    assert says(result, "below the tested") and says(result, "above the tested")


@pytest.mark.parametrize(
    ("fluid", "low", "high"),
    [
        ("Water", 1e-4, 0.886),
        ("n-Pentane", 5.7e-3, 0.9),
        ("Nitrogen", 4e-3, 0.97),
        ("R134a", 3e-3, 0.78),
        ("Ammonia", 1e-4, 0.97),
    ],
)
def test_both_sides_of_stephan_abdelsalams_ranges(fluid, low, high):
    # The commonly quoted limits. They are unconfirmed: the paper (1980) was not at hand.
    result = vary("stephan_abdelsalam", saturation(fluid, p_r=0.1), "p_r", around(low, high))
    assert result.in_range.tolist() == BOTH_SIDES


@pytest.mark.parametrize("fluid", ["R11", "R12", "R22", "R123", "R134a", "R32", "Water"])
def test_the_fluids_of_ribatski_jabardo_and_jung(fluid):
    sat = saturation(fluid, p_r=0.1)
    assert predict("ribatski_jabardo", sat, q=5e4).in_range == (fluid not in ("R32", "Water"))
    assert says(predict("jung", sat, q=5e4), "Made for halogenated") == (fluid == "Water")


def test_stephan_abdelsalams_general_equation_is_for_any_fluid(r134a):
    assert predict("stephan_abdelsalam", r134a, q=3e4, fluid_class="general").in_range


def test_jung_ends_with_the_built_in_measurements(r134a):
    assert vary("jung", r134a, "p_r", [0.26, 0.265]).in_range.tolist() == [True, False]


@pytest.mark.parametrize("exponent", [0.99, 1.01])
def test_jung_is_doubted_once_its_exponent_passes_one(r134a, exponent):
    p_r = (0.855 * (r134a.rho_v / r134a.rho_l) ** 0.309 / exponent) ** (1 / 0.437)
    assert says(vary("jung", r134a, "p_r", p_r), "exponent of q exceeds 1") == (exponent > 1)


def test_one_atmosphere_is_met_within_five_per_cent(water):
    result = vary("kang", water, "p", around(0.9501 * 101325, 1.0499 * 101325))
    assert result.in_range.tolist() == BOTH_SIDES


def test_thome_shakir_holds_from_no_boiling_range_to_30_kelvin(r134a):
    result = predict("cooper", r134a, q=2e4, boiling_range=[0, 30, 30.03])
    assert result.in_range.tolist() == [True, True, False]


def test_a_range_that_cannot_be_checked_is_not_taken_as_met(r134a):
    result = predict("stephan_abdelsalam", changed(r134a, without=["p_c"]), q=3e4)
    assert not result.in_range and says(result, "is not checked: a property is missing")


# Notices


@pytest.mark.parametrize(
    ("fluid", "name", "inside", "outside", "keys"),
    [
        ("R134a", "p_r", 0.011, 0.0108, {"mostinski", "mcnelly", "stephan_abdelsalam"}),
        ("Water", "p_r", 0.0046, 0.0045, {"mostinski", "mcnelly"}),
        ("R134a", "p_r", 0.26, 0.265, {"mostinski", "mcnelly", "gorenflo"}),
        ("R134a", "q", 10e3, 9.98e3, {"mostinski", "mcnelly", "jung"}),
        ("R134a", "molar_mass", 0.153, 0.1533, {"mostinski", "mcnelly", "jung"}),
    ],
)
def test_leaving_the_span_of_the_measurements_is_told(fluid, name, inside, outside, keys):
    sat = saturation(fluid, p=350e3)
    methods = ("mostinski", "mcnelly", "gorenflo", "stephan_abdelsalam", "jung", "cooper")
    for value, expected in ((inside, set()), (outside, keys)):
        told = {key for key in methods if says(vary(key, sat, name, value), "No confirmed range")}
        assert told == expected


def test_a_notice_quotes_the_span_of_the_measurements(r134a):
    # From water to R123, and up to the highest heat flux of Jones and others (2009).
    assert says(vary("mostinski", r134a, "molar_mass", 0.2), "18 to 153 ")
    assert says(vary("mostinski", r134a, "q", 5e3), "10 to 385 kW/m²")


@pytest.mark.parametrize("p_r", [0.26, 0.011])
def test_a_limit_of_the_measurements_allows_for_its_rounding(r134a, p_r):
    result = vary("mostinski", r134a, "p_r", [p_r * 0.991, p_r * 1.009])
    assert not says(result, "No confirmed range")


@pytest.mark.parametrize(("rp", "far"), [(0.499, True), (0.5, False), (2, False), (2.002, True)])
def test_coopers_roughness_is_doubted_beyond_a_factor_of_two(water, rp, far):
    result = predict("cooper", water, q=1e5, rp=rp * 1e-6)
    assert result.in_range
    assert says(result, "by 51 % and 75 % with Rp = Ra,") == far


@pytest.mark.parametrize("key", ["gorenflo", "stephan_abdelsalam"])
@pytest.mark.parametrize("fluid", ["Nitrogen", "R134a"])
def test_a_cryogens_wall_is_told_to_have_room_temperature_properties(key, fluid):
    result = predict(key, saturation(fluid, p_r=0.1), q=3e4)
    assert says(result, "at room temperature") == (fluid == "Nitrogen")


def test_the_wall_must_stay_below_the_critical_temperature():
    sat = saturation("R134a", p_r=0.85)
    for share, hot in ((0.99, False), (1.01, True)):
        result = predict("cooper", sat, superheat=share * (sat.T_c - sat.T))
        assert says(result, "above the critical temperature") == hot


def test_the_peak_is_zubers_and_is_told_when_it_cannot_be_checked(water):
    peak = ht.Zuber(water.sigma, water.h_fg, water.rho_l, water.rho_v, K=np.pi / 24)
    result = predict("cooper", water, q=[0.999 * peak, 1.001 * peak])
    assert result.critical_heat_flux == approx(peak)
    assert result.in_range.tolist() == [True, False]
    result = predict("cooper", changed(water, without=["sigma"]), q=1e5)
    assert result.critical_heat_flux is None and says(result, "critical heat flux is not checked")


def test_a_superheat_is_doubted_if_only_its_higher_heat_flux_is_past_the_peak(r134a):
    # Where Shah's h jumps up, two heat fluxes give one superheat, and the lower is returned.
    q = np.geomspace(1e3, 1e5, 100)
    superheat = predict("shah", r134a, q=q).superheat
    lowest = predict("shah", r134a, superheat=superheat).q
    twice = np.argmax(q / lowest)
    low, high = lowest[twice], q[twice]
    assert high > 1.05 * low
    for peak, doubted in ((0.99 * low, False), (sqrt(low * high), True), (10 * high, False)):
        result = evaluate(
            METHODS["shah"],
            r134a,
            {"superheat": superheat[twice]},
            chf=ChfInputs(observed=Observed(peak)),
        )
        assert says(result, "the wall may be dry") == doubted


@pytest.mark.parametrize("ratio", [0.99, 1.01])
def test_a_method_holds_from_where_it_beats_free_convection_on_19_mm(water, ratio):
    grashof = 9.80665 * water.beta_l * 3 * 0.019**3 * (water.rho_l / water.mu_l) ** 2
    free = ht.Nu_horizontal_cylinder_Churchill_Chu(water.prandtl, grashof) * water.k_l / 0.019
    # Rohsenow's h at a given superheat goes as C_sf to the power −3.
    c_sf = (ht.Rohsenow(**for_ht(water), mul=water.mu_l, Te=3, Csf=1, n=1) / free / ratio) ** (
        1 / 3
    )
    assert predict("rohsenow", water, superheat=3, c_sf=c_sf).in_range == (ratio > 1)


def test_a_chart_gets_gaps_where_a_call_is_refused(r134a):
    for key, inputs in [
        ("forster_zuber", {"superheat": [5, 200]}),
        ("huang_group_one", {"q": 2e4, "fin_pitch": 0.5e-3, "fin_gap": [0.1e-3, 0.5e-3]}),
    ]:
        result = evaluate(METHODS[key], r134a, inputs, allow_gaps=True)
        assert np.isnan(result.h).tolist() == [False, True]
        assert result.in_range.tolist() == [True, False]
        with pytest.raises(BoilingError):
            predict(key, r134a, **inputs)


@pytest.mark.parametrize(
    "point", [{"q": 1e-9}, {"superheat": 1e-3}, {"superheat": 0.5}, {"q": 0.5}]
)
def test_tiny_inputs_are_computed_and_out_of_range(water, point):
    result = predict("cooper", water, **point)
    assert result.h == approx(ht.Cooper(water.p, water.p_c, 18.015268, q=result.q))
    assert not result.in_range


# Inputs


@pytest.mark.parametrize(
    ("bounds", "possible", "impossible", "rule"),
    [
        (Bounds(), [1e-300, 1e300], [0, -1], "above 0, not"),
        (Bounds(low_included=True), [0], [-1e-9], "at least 0, not"),
        (Bounds(2, 5), [2.001, 5], [2, 5.001], "above 2 and at most 5, not"),
        (Bounds(2, 5, True, False), [2, 4.999], [1.999, 5], "at least 2 and below 5, not"),
    ],
)
def test_bounds_hold_at_their_very_ends(bounds, possible, impossible, rule):
    parameter = Parameter("x", "Some size", 3.0, "", bounds=bounds)
    assert parameter.checked(possible).tolist() == possible
    for value in impossible:
        with pytest.raises(BoilingError, match=f"The some size must be {rule}"):
            parameter.checked(value)


def test_a_count_must_be_whole():
    rows = Parameter("rows", "Rows", 4, "", whole=True)
    assert rows.checked([1, 2, 3]).tolist() == [1, 2, 3]
    with pytest.raises(BoilingError, match="whole number"):
        rows.checked(2.5)


@pytest.mark.parametrize(
    ("slider", "whole", "logarithmic"),
    [
        ((0.02, 25), False, True),
        ((2, 10), False, True),
        ((2, 9), False, False),
        ((0, 40), False, False),
        ((1, 100), True, False),
        (None, False, False),
    ],
)
def test_only_a_wide_positive_span_of_real_numbers_is_logarithmic(slider, whole, logarithmic):
    assert Parameter("x", "X", 3, "", slider=slider, whole=whole).is_logarithmic == logarithmic


@pytest.mark.parametrize(
    ("label", "noun"),
    [("Heat flux", "heat flux"), ("Cooper's Rp", "Cooper's Rp"), ("F_pb", "F_pb")],
)
def test_names_and_symbols_keep_their_capitals_inside_a_sentence(label, noun):
    assert Parameter("x", label, 1.0, "").noun == noun


@pytest.mark.parametrize("inputs", [{"material": "x" * 500}, {"x" * 500: 1}])
def test_a_refusal_does_not_repeat_a_long_input_in_full(r134a, inputs):
    with pytest.raises(BoilingError, match=r"“x{20,80}”"):
        predict("gorenflo", r134a, q=2e4, **inputs)


@pytest.mark.parametrize(
    ("key", "stated"), [("cooper", True), ("ribatski_jabardo", True), ("mostinski", False)]
)
def test_a_record_knows_whether_it_has_a_tested_range(key, stated):
    assert METHODS[key].has_tested_range == stated
