"""Where an equation gives a number that must not be trusted, the result says so."""

from contextlib import suppress

import ht
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, calibrate, predict, saturation
from boiling.correlations import METHODS
from boiling.correlations.limits.nucleate import FreeConvection
from boiling.correlations.plain import measured_span
from boiling.correlations.plain.cooper import MEASURED_ERRORS
from boiling.correlations.plain.measured_range import stray_cautions
from boiling.correlations.prediction import evaluate
from boiling.evidence.ranking import GENERAL_METHODS, rank
from boiling.evidence.scoring import boiling_points
from boiling.fluids import PROPERTIES, fluid_names


def free_convection(sat, superheat, diameter=0.019):
    grashof = 9.80665 * sat.beta_l * superheat * diameter**3 * (sat.rho_l / sat.mu_l) ** 2
    return ht.Nu_horizontal_cylinder_Churchill_Chu(sat.prandtl, grashof) * sat.k_l / diameter


@pytest.mark.parametrize("point", [{"superheat": 2}, {"q": 2 * 705}])
def test_free_convection_beats_gorenflo_in_water_at_2_kelvin(water, point):
    result = predict("gorenflo", water, **point)
    assert not result.in_range
    assert "Free convection alone gives 0.705 kW/m²K" in result.notices[0]


@given(
    st.sampled_from([*GENERAL_METHODS, "cornwell", "kang", "krasowski", "huang_group_one"]),
    st.sampled_from(["Water", "R134a", "Ethanol", "Nitrogen"]),
    st.floats(0.1, 12),
)
def test_no_method_is_in_range_below_free_convection(key, fluid, superheat):
    sat = saturation(fluid, p_r=0.03)
    result = predict(key, sat, superheat=superheat)
    beaten = free_convection(sat, superheat, result.parameters.get("diameter", 0.019)) > result.h
    assert beaten == any(isinstance(notice, FreeConvection) for notice in result.notices)
    assert not (beaten and result.in_range)


@pytest.mark.parametrize(
    ("q", "levels"), [(500, ["invalid"]), (1e5, []), (7e5, ["caution"]), (1.2e6, ["invalid"])]
)
def test_the_level_of_each_end_of_nucleate_boiling(water, q, levels):
    """Zuber's peak for water is 1,108 kW/m², and the low edge 410."""
    assert [each.level for each in predict("cooper", water, q=q).notices] == levels


def test_a_gap_in_one_points_properties_does_not_spare_the_others():
    # Below 4 °C water shrinks as it warms, so it has no expansion coefficient to use.
    result = predict("gorenflo", saturation("Water", T=[275, 373]), superheat=2)
    assert result.in_range.tolist() == [True, False]
    assert "Free convection is not checked" in result.notices[0]


def test_a_far_roughness_is_told_with_its_measured_error(water):
    (notice,) = predict("cooper", water, q=1e5, rp=5.9e-6 / 0.4).notices
    assert "Rp = 14.8 µm is far from 1 µm" in notice and "38 % and 21 % with 1 µm" in notice
    assert "far from 1 µm" in predict("palen", water, q=1e5, rp=0.4e-6).notices[1]
    assert not predict("cooper", water, q=1e5, rp=[0.5e-6, 2e-6]).notices


def test_the_figures_quoted_from_the_measurements_are_current():
    points = boiling_points()
    for convention, errors in MEASURED_ERRORS.items():
        scores = [
            rank(each, ["cooper"], {"roughness": convention})[0]
            for _, each in points.groupby("source")
        ]
        assert [score.mean_absolute_error for score in scores] == approx(errors, abs=6e-4)
    states = {pair: saturation(*pair) for pair in zip(points.fluid, points.p, strict=True)}
    for span, values in (
        (measured_span.PRESSURE, [s.p_r for s in states.values() if s.fluid != "Water"]),
        (measured_span.WATER_PRESSURE, [s.p_r for s in states.values()]),
        (measured_span.MOLECULES, [s.molar_mass for s in states.values()]),
        (measured_span.HEAT_FLUX, points.q),
    ):
        assert (min(values), max(values)) == approx((span.low, span.high), rel=0.03)


def test_heliums_reference_coefficient_is_for_one_kilowatt():
    result = predict("gorenflo", saturation("Helium", p=101325), q=300)
    assert result.h == approx(2949, rel=1e-3)
    assert any("tabulated at 1 kW/m²" in notice for notice in result.notices)


def test_heliums_calibration_returns_the_h0_that_made_its_points():
    sat, q = saturation("Helium", p=[5e4, 1e5]), [300, 900]
    h = predict("gorenflo", sat, q=q, h0=9000).h
    assert calibrate("gorenflo", sat, q, h).value == approx(9000)


@pytest.mark.parametrize("fluid", ["R1234yf", "R123"])
def test_a_reference_coefficient_on_few_data_is_told(fluid):
    assert "very few" in predict("gorenflo", saturation(fluid, p_r=0.1), q=2e4).notices[0]


@pytest.mark.parametrize(
    ("fluid", "c_sf"), [("Ethanol", 0.0027), ("Isopropanol", 0.0025), ("Water", 0.013)]
)
def test_rohsenow_starts_from_the_fluids_own_constant(fluid, c_sf):
    sat = saturation(fluid, p=101325)
    result = predict("rohsenow", sat, q=1e5)
    assert result.h == predict("rohsenow", sat, q=1e5, c_sf=c_sf).h
    assert result.superheat < 30
    assert any(f"{c_sf} is for" in notice for notice in result.notices) == (fluid != "Water")


@pytest.mark.parametrize(
    ("key", "fluid", "p_r", "inputs", "reason"),
    [
        ("huang_group_one", "R134a", 0.09, {"fin_gap": 1e-6}, "grows without bound"),
        ("huang_group_two", "R134a", 0.09, {"fin_pitch": 5e-3}, "plausible fin pitch"),
        ("jung", "R134a", 0.85, {}, "grows without bound"),
        ("cornwell", "R134a", 0.09, {"diameter": 1e-4}, "Kew and Houston"),
        ("cornwell", "R134a", 0.09, {"diameter": 5.9e-3}, "6 mm"),
        ("mostinski", "Nitrogen", 0.03, {}, "80 % below"),
    ],
)
def test_limits_that_the_equations_do_not_show(key, fluid, p_r, inputs, reason):
    result = predict(key, saturation(fluid, p_r=p_r), q=2e4, **inputs)
    assert not result.in_range and any(reason in notice for notice in result.notices)
    assert predict(key, saturation("R134a", p_r=0.2), q=2e4).in_range


@pytest.mark.parametrize(("key", "h"), [("cooper", 7000), ("huang_group_two", 60e3)])
def test_a_fitted_value_is_not_doubted_as_a_typed_one_is(r134a, key, h):
    own = {"fin_pitch": 0.53e-3} if key != "cooper" else {}
    fitted = calibrate(key, r134a, q=2e4, h=h, **own)
    assert predict(key, r134a, q=2e4, **own, **{fitted.parameter: fitted.value}).notices
    result = fitted.predict(r134a, q=2e4)
    assert result.in_range and not result.notices


def test_own_values_need_no_property_that_only_a_notice_uses(r134a):
    given = {name: getattr(r134a, name) for name in PROPERTIES if name != "molar_mass"}
    assert not predict("mcnelly", Saturation(**given), q=2e4).notices


@pytest.mark.slow
@pytest.mark.parametrize("fluid", fluid_names())
def test_no_general_method_strays_from_the_others_unremarked(fluid):
    q, silent = np.array([300, 1e3, 3e3, 1e4, 2e4, 5e4, 1e5, 3e5, 1e6]), []
    for p_r in (0.001, 0.003, 0.005, 0.011, 0.03, 0.1, 0.2, 0.26, 0.3, 0.5, 0.7, 0.85):
        results = {}
        with suppress(BoilingError):
            sat = saturation(fluid, p_r=p_r)
            for key in GENERAL_METHODS:
                with suppress(BoilingError):
                    results[key] = evaluate(METHODS[key], sat, {"q": q}, allow_gaps=True)
        for key, result in results.items():
            others = [other.h for name, other in results.items() if name != key]
            if len(others) < 3:
                continue
            far = np.abs(np.log(result.h / np.nanmedian(others, axis=0))) > np.log(3)
            for flux in q[far & result.in_range] if far.any() else ():
                own = set(predict(key, sat, q=flux).notices) - set(sat.notices)
                if all(notice.level == "note" for notice in own):
                    silent.append((key, p_r, flux))
    assert not silent


def test_only_a_point_near_its_own_peak_is_warned_of():
    """Zuber's peaks are 1.11 and 3.97 MW/m²."""
    sat = saturation("Water", np.array([101325, 7e6]))
    assert not any("may burn out" in each for each in predict("cooper", sat, q=[1e5, 1e6]).notices)
    assert any("may burn out" in each for each in predict("cooper", sat, q=[7e5, 1e6]).notices)


def test_of_several_heat_fluxes_the_furthest_from_cooper_is_quoted(water):
    for ratios, quoted in (([0.4, 0.45], "0.400"), ([0.8, 3], "3.00"), ([0.2, 3], "0.200")):
        (caution,) = stray_cautions(water, np.array(ratios), np.ones(2))
        assert f"is {quoted} times" in caution.notice


def test_a_long_unknown_choice_is_cut_short(water):
    with pytest.raises(BoilingError, match=r"“x{60}”"):
        predict("gorenflo", water, q=1e5, material="x" * 999)


@pytest.mark.parametrize(("ratio", "count"), [(0.49, 1), (0.51, 0), (1.98, 0), (2.02, 1)])
def test_a_method_is_cautioned_under_half_or_over_twice_coopers_h(water, ratio, count):
    assert len(list(stray_cautions(water, ratio * 3000, 3000))) == count


@pytest.mark.parametrize(("ratios", "quoted"), [((0.45, 2.1), "0.450"), ((0.48, 2.5), "2.50")])
def test_of_several_points_the_furthest_from_cooper_is_quoted(water, ratios, quoted):
    (caution,) = stray_cautions(water, 1e3 * np.array(ratios), 1e3)
    assert f"is {quoted} times Cooper's" in caution.notice
