"""Checks of typed property values, alone and together. Every listed fluid passes them."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from boiling.core import Amount, Floats, Notice, Span, units
from boiling.core.numerics import first_where
from boiling.fluids.base import GAS_CONSTANT, PROPERTIES

_AVOGADRO = 6.02214076e23


class _Check(NamedTuple):
    needs: tuple[str, ...]
    label: str
    value: Callable[..., Floats]
    low: float
    high: float
    quantity: units.Quantity = units.NUMBER


def _clapeyron_ratio(*values: Floats) -> Floats:
    """Over the latent heat for which ln p is straight in 1/T up to the critical point."""
    h_fg, rho_v, rho_l, p, T, p_c, T_c = values
    return h_fg * (1 - T / T_c) / (p * (1 / rho_v - 1 / rho_l) * np.log(p_c / p))


def _bridgman(k: Floats, rho: Floats, molar_mass: Floats, h_fg: Floats) -> Floats:
    """As in Bridgman's equation, with √h_fg for the speed of sound. It only has to vary little."""
    molecules = _AVOGADRO * rho / molar_mass
    return k * _AVOGADRO / (GAS_CONSTANT * molecules ** (2 / 3) * np.sqrt(h_fg))


# The limits lie a little outside the listed fluids' values, from 1 kPa to 0.9 of critical.
_ALONE = {
    "rho_l": (30, 4000),
    "mu_l": (1e-6, 0.1),
    "k_l": (0.01, 1),
    "cp_l": (250, 1e5),
    "sigma": (2e-6, 0.1),
    "h_fg": (5e3, 3e6),
    "beta_l": (1e-6, 3),
}
_CHECKS = (
    *(_Check((n,), PROPERTIES[n][0], np.asarray, *_ALONE[n], PROPERTIES[n][1]) for n in _ALONE),
    _Check(("cp_l", "mu_l", "k_l"), "Prandtl number", lambda cp, mu, k: cp * mu / k, 0.4, 300),
    _Check(
        ("sigma", "h_fg", "rho_l"),
        "surface tension over the latent heat of a unit volume, a molecule's size or less,",
        lambda sigma, h_fg, rho_l: sigma / (h_fg * rho_l),
        4e-13,
        2e-10,
        units.Quantity("nm", 1e-9),
    ),
    _Check(
        ("k_l", "rho_l", "molar_mass", "h_fg"),
        "conductivity on the molecules' scale",
        _bridgman,
        0.7,
        25,
    ),
    _Check(
        ("p", "molar_mass", "rho_v", "T"),
        "vapour's compressibility factor",
        lambda p, mass, rho, T: p * mass / (rho * GAS_CONSTANT * T),
        0.35,
        1.1,
    ),
    _Check(
        ("h_fg", "rho_v", "rho_l", "p"),
        "slope of ln p against ln T, by Clapeyron's equation,",
        lambda h_fg, rho_v, rho_l, p: h_fg / (p * (1 / rho_v - 1 / rho_l)),
        3.5,
        28,
    ),
    _Check(
        ("h_fg", "rho_v", "rho_l", "p", "T", "p_c", "T_c"),
        "latent heat over that of Clapeyron's equation",
        _clapeyron_ratio,
        0.7,
        1.5,
    ),
)


def doubts(values: Mapping[str, Floats]) -> Iterator[Notice]:
    """A value that is doubted is not used in further checks, so one slip gets one notice."""
    trusted = dict(values)
    for names, label, value, low, high, quantity in _CHECKS:
        if not trusted.keys() >= set(names):
            continue
        found = value(*(trusted.get(name) for name in names))
        if np.any(outside := (found < low) | (found > high)):
            yield Notice(
                "Check the {inputs}, and the units. The {label} is {value}, where the listed "
                "fluids have {span}.",
                inputs=", ".join(PROPERTIES[name][0] for name in names),
                label=label,
                value=Amount(first_where(outside, found), quantity),
                span=Span(low, high, quantity, 2),
            )
            trusted = {name: each for name, each in trusted.items() if name not in names}
