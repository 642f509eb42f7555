import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import predict, saturation

FLOW = {"mass_flux": 100, "quality": 0.2, "diameter": 0.019}


def limit(sat, intensity, mass_flux=100):
    """Eq. 4 solved for the heat flux."""
    froude = mass_flux**2 / (sat.rho_l**2 * 9.80665 * 0.019)
    return intensity * mass_flux * sat.h_fg / froude**0.3


@pytest.mark.parametrize(
    ("intensity", "regimes"), [(0.00021, ["III", "II"]), (0.0008, ["II", "I"])]
)
def test_both_sides_of_each_limit(r134a, intensity, regimes):
    result = predict(
        "shah", r134a, q=limit(r134a, intensity) * np.array([0.999999, 1.000001]), **FLOW
    )
    assert [name.split(",")[0] for name in result.regime] == regimes
    assert abs(result.h[1] / result.h[0] - 1) > 0.1


@pytest.mark.parametrize(("fluid", "loss"), [("Water", 0.13), ("R123", 0.22)])
def test_the_printed_equation_6_is_lower(fluid, loss):
    sat = saturation(fluid, p=2e5)
    usual, printed = (
        predict("shah", sat, q=9e5, printed_cooper=on, **FLOW).h for on in (False, True)
    )
    assert 1 - printed / usual == approx(loss, abs=0.006)


def test_zero_quality_uses_phi_0_and_says_so(r134a):
    result = predict("shah", r134a, q=5e3, **FLOW | {"quality": 0})
    assert result.h == approx(883.32, rel=1e-3)
    assert "φ0" in result.notices[0]


def test_of_several_heat_fluxes_the_lowest_is_given_and_the_others_named(r134a):
    result = predict("shah", r134a, superheat=80e3 / 7572.2, **FLOW)
    assert result.q < 40e3
    assert "also reached at 80.0 kW/m²" in result.notices[0]


def test_inside_a_jump_the_limit_is_given(r134a):
    edge = limit(r134a, 0.00021)
    sides = predict("shah", r134a, q=[edge * 0.9999, edge * 1.0001], **FLOW).superheat
    result = predict("shah", r134a, superheat=sides.mean(), **FLOW)
    assert result.q == approx(edge)
    assert result.h == approx(edge / sides.mean())
    assert "inside the jump" in result.notices[0]


@given(st.floats(1e3, 3e5), st.floats(2, 1000), st.sampled_from([0, 0.001, 0.2, 0.9]))
def test_the_way_back_finds_this_heat_flux_or_a_lower_one(r134a, q, mass_flux, quality):
    flow = FLOW | {"mass_flux": mass_flux, "quality": quality}
    superheat = predict("shah", r134a, q=q, **flow).superheat
    back = predict("shah", r134a, superheat=superheat, **flow)
    assert predict("shah", r134a, q=back.q, **flow).superheat == approx(superheat)
    assert back.q == approx(q) or (back.q < q and "Several" in " ".join(back.notices))


def test_a_superheat_whose_other_heat_flux_is_past_the_peak_is_out_of_range():
    pentane = saturation("n-Pentane", p=101325)
    flow = {"mass_flux": 1200, "quality": 0.02, "diameter": 0.019}
    result = predict("shah", pentane, superheat=[12, 19], **flow)
    assert all(result.q < result.critical_heat_flux)
    assert result.in_range.tolist() == [True, False]
    assert any("Another heat flux" in notice for notice in result.notices)
