"""Film boiling on a horizontal cylinder or plate."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from boiling.core import GRAVITY, Array, BoilingError, Floats
from boiling.core.numerics import positive, require_scalars
from boiling.fluids import Saturation

STEFAN_BOLTZMANN = 5.670374419e-8
HOTTEST_SUPERHEAT = 4000.0  # K; no wall survives beyond it
PLATE_CONSTANT = 0.425  # in Bromley's form, with the capillary length for the diameter
_TABLE_POINTS = 64


class Vapour(NamedTuple):
    """Properties at the film temperature, halfway between the wall and saturation."""

    rho: Floats
    cp: Floats
    mu: Floats
    k: Floats


def bromley(
    sat: Saturation, vapour: Vapour, superheat: Floats, diameter: Floats, constant: float = 0.62
) -> Floats:
    """Heat transfer coefficient across the film without radiation, W/m²K."""
    latent_heat = sat.h_fg + 0.4 * vapour.cp * superheat
    driving = GRAVITY * vapour.k**3 * vapour.rho * (sat.rho_l - vapour.rho) * latent_heat
    return constant * (driving / (vapour.mu * diameter * superheat)) ** 0.25


def breen_westwater(radius: float) -> float:
    """A wire's film over Bromley's, for a radius in capillary lengths (Lienhard, ch. 9)."""
    return float((0.715 + 0.263 / radius) * radius**0.25) if radius < 1.86 else 1.0


def radiation(sat: Saturation, superheat: Floats, emissivity: Floats) -> Floats:
    """Radiative heat transfer coefficient, W/m²K."""
    return emissivity * STEFAN_BOLTZMANN * ((sat.T + superheat) ** 4 - sat.T**4) / superheat


def film_heat_flux(
    sat: Saturation, conduction: Floats, superheat: Floats, emissivity: Floats
) -> Floats:
    """`conduction` is the film's heat transfer coefficient without radiation."""
    return (conduction + 0.75 * radiation(sat, superheat, emissivity)) * superheat


def limit_of_superheat(sat: Saturation) -> Floats:
    """The temperature of the hottest wall that the liquid can wet, K (Lienhard, ch. 9)."""
    return sat.T_c * (0.923 + 0.077 * (sat.T / sat.T_c) ** 9)


@dataclass(frozen=True)
class VapourTable:
    """Vapour properties over the superheats that the property model covers."""

    T_sat: float
    superheat: Array
    values: Vapour
    source: str

    def at(self, superheat: Floats) -> Vapour:
        """Interpolated as power laws of the film temperature, which a gas follows closely."""
        wanted = np.log(self.T_sat + superheat / 2)
        known = np.log(self.T_sat + self.superheat / 2)
        return Vapour(*(np.exp(np.interp(wanted, known, np.log(each))) for each in self.values))


def given_vapour(sat: Saturation, vapour: Mapping[str, float]) -> VapourTable:
    """The same values at every superheat."""
    if not isinstance(vapour, Mapping) or set(vapour) != set(Vapour._fields):
        raise BoilingError("Give the vapour's rho, cp, mu and k, as a dictionary in SI units.")
    require_scalars(vapour)
    values = Vapour(*(np.full(2, positive(f"vapour's {n}", vapour[n])) for n in Vapour._fields))
    if values.rho[0] >= sat.rho_l:
        raise BoilingError("The vapour's density must be below the liquid's.")
    return VapourTable(float(sat.T), np.array([0.01, HOTTEST_SUPERHEAT]), values, "your values")


@lru_cache(maxsize=128)
def vapour_table(sat: Saturation) -> VapourTable | None:
    """None if the vapour's properties are not known. Tabulated, as each point is slow to get."""
    if sat.model is None:
        return None
    hottest = min(2 * (sat.model.T_max - sat.T) * (1 - 1e-9), HOTTEST_SUPERHEAT)
    if hottest < 1:
        return None
    superheat = np.geomspace(hottest / 2000, hottest, _TABLE_POINTS)
    if (limit := limit_of_superheat(sat) - sat.T) < superheat[0]:
        # In helium, and near any critical point, the film begins this close to saturation.
        superheat = np.append(np.geomspace(limit, superheat[0], 12, endpoint=False), superheat)
    found = sat.model.vapour(float(sat.p), sat.T + superheat / 2)
    values = np.array([found[name].values for name in Vapour._fields])
    known = np.flatnonzero(np.isfinite(values).all(axis=0))
    unbroken = max(np.split(known, np.flatnonzero(np.diff(known) > 1) + 1), key=len)
    if len(unbroken) < 2:
        return None
    source = "; ".join(dict.fromkeys(each.source for each in found.values()))
    return VapourTable(float(sat.T), superheat[unbroken], Vapour(*values[:, unbroken]), source)
