"""Shah (2007), Eqs. 1 to 14, typed from the paper.

h_LT, Fr and Bo are from ASHRAE Handbook Fundamentals (2021), ch. 5, Table 2.
"""

from math import log10

import numpy as np
import pytest
from pytest import approx

from boiling import BoilingError, calibrate, predict, saturation
from boiling.correlations.papers.shah.method_2007 import Tube

DIAMETER = 0.016


def froude(sat, mass_flux):
    return mass_flux**2 / (sat.rho_l**2 * 9.80665 * DIAMETER)


def h_liquid(sat, mass_flux):
    return 0.21 * sat.k_l / DIAMETER * (mass_flux * DIAMETER / sat.mu_l) ** 0.62 * sat.prandtl**0.4


def h_cooper(sat, q, exponent=-0.5):
    """Eq. 6."""
    p_r, molar_mass = sat.p / sat.p_c, 1000 * sat.molar_mass
    return 55.1 * q**0.67 * p_r**0.12 * (-log10(p_r)) ** -0.55 * molar_mass**exponent


def at_intensity(sat, intensity, mass_flux=100, quality=0.3, f_pb=1, **more):
    """The prediction at the heat flux for which Eq. 4 gives this Y_IB."""
    q = intensity / (f_pb * froude(sat, mass_flux) ** 0.3) * mass_flux * sat.h_fg
    flow = {"mass_flux": mass_flux, "quality": quality, "diameter": DIAMETER, "f_pb": f_pb}
    return predict("shah", sat, q=q, **flow, **more)


def says(result, words):
    return any(words in notice for notice in result.notices)


@pytest.mark.parametrize(("mass_flux", "f_pb"), [(20, 1), (400, 2.5)])
@pytest.mark.parametrize(
    ("intensity", "regime"),
    [(0.0002099, "III"), (0.0002101, "II"), (0.0007999, "II"), (0.0008001, "I")],
)
def test_the_regimes_of_equations_1_to_4(r134a, mass_flux, f_pb, intensity, regime):
    assert at_intensity(r134a, intensity, mass_flux, f_pb=f_pb).regime.split(",")[0] == regime


@pytest.mark.parametrize(("printed", "exponent"), [(False, -0.5), (True, -0.55)])
def test_regime_i_is_pool_boiling_by_equations_6_and_7(r134a, printed, exponent):
    result = at_intensity(r134a, 0.002, f_pb=1.6, printed_cooper=printed)
    assert result.h == approx(1.6 * h_cooper(r134a, result.q, exponent))


@pytest.mark.parametrize(
    ("intensity", "mass_flux", "quality", "f_pb", "highest"),
    [
        (0.0006, 50, 0.3, 1.4, 12),
        (0.00025, 1000, 0.3, 1.4, 13),
        (0.00025, 1000, 0.3, 0.15, 14),
        # At zero quality φ0 stands in for Eq. 9 in regime III.
        (0.0002, 20, 0, 1.4, 12),
        (0.00005, 300, 0, 1.4, 13),
        (0.000005, 1000, 0, 1.4, 14),
    ],
)
def test_phi_0_is_the_highest_of_equations_12_to_14(
    r134a, intensity, mass_flux, quality, f_pb, highest
):
    result = at_intensity(r134a, intensity, mass_flux, quality, f_pb)
    bo = result.q / (mass_flux * r134a.h_fg)
    phi = {12: 443 * bo**0.65 * f_pb, 13: 31 * bo**0.33 * f_pb, 14: 1}
    assert max(phi, key=phi.get) == highest
    assert result.h == approx(phi[highest] * h_liquid(r134a, mass_flux))
    assert says(result, "(φ0) is used") == (quality == 0)
    assert not says(result, "lower h")


@pytest.mark.parametrize(
    ("mass_flux", "quality", "lower_than_phi_0"),
    [(300, 0.8, False), (100, 0.3, False), (100, 0.0001, True)],
)
def test_regime_iii_follows_equations_9_to_11(r134a, mass_flux, quality, lower_than_phi_0):
    z = ((1 - quality) / quality) ** 0.8 * (r134a.p / r134a.p_c) ** 0.4
    phi = 2.3 / (z**0.08 * froude(r134a, mass_flux) ** 0.22)
    result = at_intensity(r134a, 0.0002, mass_flux, quality)
    assert result.h == approx(phi * h_liquid(r134a, mass_flux))
    assert (result.h < at_intensity(r134a, 0.0002, mass_flux, 0).h) == lower_than_phi_0
    assert says(result, "lower h") == lower_than_phi_0
    assert not says(result, "(φ0) is used")


@pytest.mark.parametrize("intensity", [0.0005, 0.002])
def test_quality_matters_in_regime_iii_only(r134a, intensity):
    result = at_intensity(r134a, intensity, quality=[0, 0.0001, 0.9])
    assert result.h == approx(result.h[0])
    assert not says(result, "Eq. 9")


def test_quality_runs_from_zero_to_just_below_one(r134a):
    assert all(at_intensity(r134a, 0.0001, quality=[0, 0.999]).h > 0)
    for quality in (-0.001, 1):
        with pytest.raises(BoilingError, match="vapour quality"):
            at_intensity(r134a, 0.0001, quality=quality)


def test_a_calibration_gives_the_factor_of_equation_5(r134a):
    fitted = calibrate("shah", r134a, q=8e3, h=1.8 * h_cooper(r134a, 8e3))
    assert fitted.value == approx(1.8)


@pytest.mark.parametrize("intensity", [0.00005, 0.0003, 0.01])
def test_a_superheat_leads_back_to_its_heat_flux_in_each_regime(r134a, intensity):
    there = at_intensity(r134a, intensity, quality=0)
    back = predict("shah", r134a, superheat=there.superheat, **there.parameters)
    assert back.q == approx(there.q)
    assert not says(back, "jump")


@pytest.mark.parametrize(
    ("fluid", "limit", "mass_flux"),
    [("Water", 0.00021, 100), ("R123", 0.00021, 100), ("R123", 0.0008, 5)],
)
def test_where_h_drops_at_a_limit_the_superheats_between_get_that_limit(fluid, limit, mass_flux):
    sat = saturation(fluid, p=101325)
    below, above = (at_intensity(sat, limit * side, mass_flux) for side in (1 - 1e-9, 1 + 1e-9))
    assert above.h < below.h
    between = np.linspace(1.001 * below.superheat, 0.999 * above.superheat, 5)
    result = predict("shah", sat, superheat=between, **below.parameters)
    assert result.q == approx(below.q)
    assert says(result, "inside the jump")


def test_a_solution_on_a_limit_is_not_lost_to_rounding(r134a):
    # Eq. 3 puts the limit itself in regime III.
    flow = {"mass_flux": np.arange(10, 200, 5), "quality": 0.5, "diameter": DIAMETER}
    edge, _ = Tube(r134a, **flow, f_pb=1, printed_cooper=False).limits()
    back = predict(
        "shah", r134a, superheat=predict("shah", r134a, q=edge, **flow).superheat, **flow
    )
    assert back.q == approx(edge)
    assert not says(back, "inside the jump")


def test_where_h_rises_at_a_limit_the_lower_of_two_heat_fluxes_is_given(r134a):
    higher = at_intensity(r134a, 0.00081)
    result = predict("shah", r134a, superheat=higher.superheat, **higher.parameters)
    assert result.q < 0.9 * higher.q
    assert predict("shah", r134a, q=result.q, **higher.parameters).h == approx(result.h)
    assert says(result, f"also reached at {higher.q / 1000:.1f} kW/m²")


def test_a_resistance_in_series_takes_its_share_of_the_difference(r134a):
    there = at_intensity(r134a, 0.01)
    heated = Tube(r134a, **there.parameters).heated_by(there.superheat + there.q * 2e-4, 2e-4)
    assert heated.q == approx(there.q)
