"""The papers' equations, from CoolProp's properties and none of our own code. All in SI."""

from functools import cache
from math import floor, log, log10, pi
from types import SimpleNamespace

import ht
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

G = 9.80665


@cache
def state(fluid, p=101325.0):
    def at(name, quality=0):
        return PropsSI(name, "P", p, "Q", quality, fluid)

    s = SimpleNamespace(p=p, p_c=PropsSI("Pcrit", fluid), M=1e3 * PropsSI("M", fluid), T=at("T"))
    s.rho_l, s.rho_v, s.h_fg, s.sigma = at("D"), at("D", 1), at("H", 1) - at("H"), at("I")
    s.mu, s.k, s.cp, s.Pr = at("V"), at("L"), at("C"), at("Prandtl")
    s.fluid, s.T_c, s.beta = fluid, PropsSI("Tcrit", fluid), at("isobaric_expansion_coefficient")
    s.p_r, s.L = p / s.p_c, (s.sigma / (G * (s.rho_l - s.rho_v))) ** 0.5
    return s


def vapour(fluid, p, T):
    """Density, specific heat, viscosity and conductivity."""
    return [PropsSI(name, "P", p, "T", T, fluid) for name in "DCVL"]


WATER, R134A = state("Water"), state("R134a", 350e3)


def zuber(s, K=pi / 24):
    return ht.Zuber(s.sigma, s.h_fg, s.rho_l, s.rho_v, K=K)


def cooper(s, **point):
    return ht.Cooper(s.p, s.p_c, s.M, **point)


def free_convection(s, superheat, diameter=0.019):
    """Churchill and Chu's h."""
    grashof = G * s.beta * superheat * diameter**3 * (s.rho_l / s.mu) ** 2
    return ht.Nu_horizontal_cylinder_Churchill_Chu(s.Pr, grashof) * s.k / diameter


def onset(s, h, diameter=0.019):
    """The heat flux at which a boiling h, a function of it, meets free convection's."""
    return brentq(lambda q: h(q) - free_convection(s, q / h(q), diameter), 1, 1e6)


def palen(s, q, factor, diameter):
    """Krasowski's Eq. 1, with Cooper's single tube."""
    boiling = factor * cooper(s, q=q)
    return q / brentq(lambda dT: dT * (boiling + free_convection(s, dT, diameter)) - q, 1e-6, 500)


def rohsenow(s, q, c_sf, n):
    return ht.Rohsenow(s.rho_l, s.rho_v, s.mu, s.k, s.cp, s.h_fg, s.sigma, q=q, Csf=c_sf, n=n)


def huang(s, q, pitch=0.53e-3, gap=0.1e-3):
    """Eqs. 1 and 2: the earlier types, and the recent ones."""
    d = 2**0.5 * s.L
    flux, latent = q * d / (s.k * s.T), s.h_fg * (d * s.rho_l * s.cp / s.k) ** 2
    both = s.k / d * (s.rho_v / s.rho_l) ** 0.3 * (pitch / d) ** -0.2 * (gap / d) ** -0.5
    return 180 * flux**0.36 * both, 0.35 * flux**-0.05 * latent**0.2 * both


def kang(s, q, angle, length=0.4, ra_nm=150, diameter=0.019):
    """Eq. 1, which is in kW."""
    kw = q / 1e3
    tilt = 3.3 * kw**0.79 + (333.3 - 4.26 * kw) / ((32.1 + 0.01 * angle**2) * kw**0.21)
    surface = s.M**-0.41 * s.p_r ** (-0.05 * (log10(ra_nm) - 3))
    liquid = (q * diameter / (s.h_fg * s.mu)) ** 0.01 * s.Pr**-0.41
    return 1e3 * tilt * surface * liquid * (length / diameter) ** -0.21


def krasowski(s, q, pitch_ratio=1.7, diameter=0.01):
    """Eq. 6."""
    bo = q * s.L * s.rho_l / (s.rho_v * s.h_fg * s.mu)
    nusselt = 521.7 * bo**0.305 * (log(s.p_r) ** 2) ** -1.48 * pitch_ratio**0.74 * s.Pr**0.67
    return nusselt * s.k / diameter


def _froude(s, mass_flux):
    return mass_flux**2 / (s.rho_l**2 * G * 0.019)


def shah_limits(s, mass_flux=100):
    """The heat fluxes at which the boiling intensity is 0.00021 and 0.0008, on a 19 mm tube."""
    return [y * mass_flux * s.h_fg / _froude(s, mass_flux) ** 0.3 for y in (0.00021, 0.0008)]


def shah(s, q, mass_flux=100, x=0.2):
    """Eqs. 6 to 14: h in regimes III, II and I, whichever of them q lies in."""
    liquid = 0.21 * s.k / 0.019 * (mass_flux * 0.019 / s.mu) ** 0.62 * s.Pr**0.4
    z, bo = (1 / x - 1) ** 0.8 * s.p_r**0.4, q / (mass_flux * s.h_fg)
    return (
        liquid * 2.3 / (z**0.08 * _froude(s, mass_flux) ** 0.22),
        liquid * max(443 * bo**0.65, 31 * bo**0.33, 1),
        55.1 * s.p_r**0.12 * (-log10(s.p_r)) ** -0.55 * s.M**-0.5 * q**0.67,
    )


def best_pores(s, window, tunnel=2.25e-3, fin=10e-3):
    """Pastuszko's Eq. 7, solved for the pore diameter."""
    return [end * s.L * fin / tunnel for end in window]


def written(value, figures=3):
    """To so many figures, with the zeros that count and commas between thousands."""
    rounded = float(f"{value:.{figures}g}")
    decimals = max(figures - 1 - floor(log10(abs(rounded))), 0)
    return f"{rounded:,.{decimals}f}".replace("-", "−")
