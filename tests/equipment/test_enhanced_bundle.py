import ht
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, calibrate, predict, rate_bundle, saturation, tube
from boiling.correlations import METHODS
from boiling.equipment.bundle.tube_bank import void_fraction
from boiling.evidence.surfaces import evaluate_on, spread_of

BUNDLE = {"diameter": 0.01869, "length": 2, "pitch": 0.0222, "rows": 6, "tubes_per_row": 10}
BII = "Turbo-BII HP"


def feenstra(sat, G, x, D=0.01869, P=0.0222):
    """As it is published: iterated."""
    void = 0.5
    for _ in range(100):
        richardson = (sat.rho_l - sat.rho_v) ** 2 * 9.80665 * (P - D) / G**2
        capillary = sat.mu_l * x * G / (void * sat.rho_v) / sat.sigma
        slip = 1 + 25.7 * (richardson * capillary) ** 0.5 * D / P
        void = 1 / (1 + slip * sat.rho_v / sat.rho_l * (1 - x) / x)
    return void


@given(st.floats(1, 500), st.floats(0.001, 0.999))
def test_the_void_fraction_is_feenstras(r134a, G, x):
    assert void_fraction(r134a, G, x, 0.01869, 0.0222) == approx(feenstra(r134a, G, x))


@pytest.mark.parametrize(
    ("fluid", "c", "n"),
    [("R134a", 30944, -0.042), ("R507A", 37334, -0.055), ("R410A", 43520, -0.063)],
)
def test_against_thome_and_robinsons_fit_for_turbo_bii_bundles(fluid, c, n):
    sat = saturation(fluid, T=277.55)
    G, x, q = np.meshgrid(
        np.linspace(4, 38, 6), np.linspace(0.08, 0.78, 6), np.linspace(8e3, 64e3, 8)
    )
    void = feenstra(sat, G, x)
    fit = c * q**n * (1.41 - 2.66 * sat.p_r) * (1.15 - 2 * (0.4 - void) ** 2)
    flow = {"q": q, "mass_flux": G, "quality": x, "diameter": 0.01869}
    h = evaluate_on(tube(BII, fluid), METHODS["shah_2017"], sat, flow).h
    error = np.mean(np.abs(h / fit - 1)[(void >= 0.16) & (void <= 0.85)])
    assert error <= 0.2


@given(st.floats(1e3, 3e5), st.floats(2, 1400), st.floats(0.01, 0.95), st.floats(0.5, 8))
def test_the_2017_rule_by_hand(r134a, q, G, x, f_pb):
    s, D = r134a, 0.019
    pool = f_pb * 55.1 * s.p_r**0.12 * (-np.log10(s.p_r)) ** -0.55 * 102.032**-0.5 * q**0.67
    bo, fr = q / (G * s.h_fg), G**2 / (s.rho_l**2 * 9.80665 * D)
    liquid = 0.21 * s.k_l / D * (G * D / s.mu_l) ** 0.62 * s.prandtl**0.4
    two = max(443 * bo**0.65 * f_pb, 31 * bo**0.33 * f_pb, 1)
    three = 2.3 / ((((1 - x) / x) ** 0.8 * s.p_r**0.4) ** 0.08 * fr**0.22)
    expected = pool if f_pb * bo * fr**0.3 > 0.0008 else max(pool, two * liquid, three * liquid)
    flow = {"mass_flux": G, "quality": x, "diameter": D, "f_pb": f_pb}
    result = predict("shah_2017", s, q=q, **flow)
    assert result.h == approx(expected, rel=1e-5)
    assert result.h >= predict("shah", s, q=q, **flow).h * (1 - 1e-12)
    assert any("enhanced tube" in each for each in result.notices) == (f_pb > 2.5)


@given(
    st.sampled_from([BII, "Turbo-B5"]),
    st.floats(1, 200),
    st.one_of(
        st.fixed_dictionaries({"q": st.floats(2e3, 7e4)}),
        st.fixed_dictionaries({"wall_temperature": st.floats(278.3, 281)}),
    ),
)
def test_no_tube_falls_below_its_own_pool_boiling(r134a, name, mass_flow, heating):
    surface = tube(name, "R134a")
    flow = {"mass_flow": mass_flow, "surface": surface, "method": "shah_2017"}
    rating = rate_bundle(r134a, **BUNDLE, **flow, **heating)
    assert np.all(rating.h >= surface.predict(r134a, q=rating.q).h * (1 - 1e-9))
    assert rating.bundle_factor > 0.99


@pytest.mark.parametrize("q", [8e3, 64e3])
def test_f_pb_follows_the_tubes_curve(q):
    sat, flow = saturation("R134a", T=277.55), {"mass_flow": 3, "quality": 0.1, "q": q}
    cooper = predict("shah", sat, q=q, mass_flux=1e-3).h
    constant = rate_bundle(sat, **BUNDLE, **flow, f_pb=30944 * q**-0.042 / cooper)
    for method in ("shah", "shah_2017"):
        rating = rate_bundle(sat, **BUNDLE, **flow, surface=tube(BII, "R134a"), method=method)
        assert method != "shah" or rating.h == approx(constant.h, rel=0.012)
        assert any("plain tubes" in each for each in rating.notices) == (method == "shah")
        assert rating.in_range.all() == (method == "shah_2017")


def test_the_users_calibration_is_a_surface_too(r134a):
    q = np.array([1e4, 2e4, 4e4])
    own = calibrate("cooper", r134a, q, 1.5 * predict("cooper", r134a, q).h)
    flow = {"mass_flow": 3, "q": 2e4}
    same = rate_bundle(r134a, **BUNDLE, **flow, f_pb=1.5 * 55 / 55.1)
    assert rate_bundle(r134a, **BUNDLE, **flow, surface=own).h == approx(same.h)
    assert spread_of(own, r134a)[:2] == approx((1, 1))
    assert spread_of(None, r134a)[:2] == approx((0.59, 1.66), abs=0.005)
    assert spread_of(tube("Turbo-B5", "R134a"), r134a)[:2] == approx((0.59, 1.41))
    enhanced = calibrate("huang_group_two", r134a, 2e4, 2e4)
    assert spread_of(enhanced, r134a)[:2] == (0.75, 1.25)
    for inputs, cause in (
        ({"surface": own, "f_pb": 2}, "not both"),
        ({"surface": BII}, "must be a Calibration"),
        ({"surface": calibrate("krasowski", r134a, 2e4, 3e3)}, "single tube's"),
        ({"method": "palen"}, "Choose from shah_2017, shah"),
    ):
        with pytest.raises(BoilingError, match=cause):
            rate_bundle(r134a, **BUNDLE, **flow, **inputs)


def test_a_surface_carried_to_another_fluid_has_no_range_and_says_how_far_it_is(r134a):
    ammonia, q = saturation("Ammonia", T=277.55), (8e3 * 64e3) ** 0.5

    def plain(sat):
        return ht.Cooper(sat.p, sat.p_c, sat.molar_mass * 1e3, q=q)

    published = 30944 * q**-0.042 / plain(saturation("R134a", T=277.55))
    own = calibrate("huang_group_two", r134a, q, 5 * plain(r134a))
    for surface, there in ((tube(BII, "Ammonia"), published), (own, 5)):
        result = surface.predict(ammonia, q=q)
        assert spread_of(surface, ammonia) is None and result.h_range is None
        figures = (
            f"{result.h / plain(ammonia):.1f} times a plain tube's h here, against {there:.2f}"
        )
        assert figures in result.notices[0] and result.notices[0].level == "caution"
    assert spread_of(calibrate("cooper", r134a, q, 4e3), ammonia) is None
    assert spread_of(tube(BII, "R134a"), r134a) == (0.75, 1.25)


def test_a_bundle_names_the_rows_that_leave_a_range(r134a):
    flow = {"mass_flow": 3, "q": 1e4, "method": "shah_2017"}
    (notice,) = rate_bundle(r134a, **BUNDLE, **flow, surface=tube("Turbo-B5", "R134a")).notices
    assert notice.startswith("In rows 1 to 6, at worst: 10.0 kW/m² is below")
