"""Pure fluids built from thermo's fits to data."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from boiling.core import Array, Note
from boiling.core.numerics import solve_rising
from boiling.fluids.base import DILUTE_LIMIT, GAS_CONSTANT, Fluid, Sourced, no_values
from boiling.fluids.fits import PERRY, dilute_vapour, find_fit, fitted

_STEP = 1e-3  # K, for derivatives along the saturation line


class Substance(NamedTuple):
    """`fits` replaces the usual choice of fits, where that covers little of the liquid's range."""

    cas: str
    molar_mass: float
    family: str = "general"
    fits: Mapping[str, tuple[str, ...]] = {}
    notice: str = ""
    ideal_vapour: bool = True


_HEAT_ATLAS = dict.fromkeys(("mu_l", "k_l", "sigma"), ("VDI_PPDS",))
_TWO_HEAT_CAPACITIES = _HEAT_ATLAS | {"molar_cp_l": (PERRY, "VDI_TABULAR")}
SUBSTANCES: Mapping[str, Substance] = {
    "Isopropanol": Substance("67-63-0", 60.095e-3),
    "HFE-7000": Substance("375-03-1", 200.055e-3, "refrigerant"),
    "FC-87": Substance(
        "678-26-2",
        288.034e-3,
        "refrigerant",
        notice="FC-87 takes the properties of n-Perfluoropentane, its stand-in.",
    ),
    "1-Propanol": Substance("71-23-8", 60.095e-3, fits=_HEAT_ATLAS),
    "1-Butanol": Substance("71-36-3", 74.122e-3, fits=_HEAT_ATLAS),
    "Ethylene glycol": Substance("107-21-1", 62.068e-3),
    "Acetic acid": Substance(
        "64-19-7",
        60.052e-3,
        fits=_TWO_HEAT_CAPACITIES,
        notice="Acetic acid's vapour is largely paired molecules, for which no method here allows. "
        "Its heat capacity changes source at the normal boiling point, with a step of 4 %.",
        ideal_vapour=False,
    ),
    "Ethyl acetate": Substance(
        "141-78-6",
        88.105e-3,
        fits=_TWO_HEAT_CAPACITIES,
        notice="Ethyl acetate's heat capacity changes source at the normal boiling point, with a "
        "step of 2 %.",
    ),
    "MEK": Substance("78-93-3", 72.106e-3, fits=_HEAT_ATLAS | {"molar_cp_l": (PERRY,)}),
}


class FittedFluid(Fluid):
    T_max = 1000.0

    def __init__(self, name: str) -> None:
        self.name = name
        self.cas, self.molar_mass, self.family, self.fits, notice, self._ideal = SUBSTANCES[name]
        self.notices = (Note(notice),) if notice else ()
        line = find_fit(self.cas, "p", np.inf)
        assert line is not None
        self.T_triple = round(line.low + 0.01, 2)  # the other fits start up to this much later
        self.T_c = line.high
        self.source = line.source
        self.p_triple, self.p_c = self.pressure(np.array([self.T_triple, self.T_c])).tolist()

    def pressure(self, T: Array) -> Array:
        return fitted(self, "p", T).values

    def saturated(self, p: Array) -> dict[str, Sourced]:
        T = solve_rising(
            lambda t: self.pressure(np.clip(np.broadcast_to(t, p.shape), self.T_triple, self.T_c)),
            p * (1 + 1e-14),
            self.T_triple,
            self.T_c * (1 + 1e-12),
        )
        volume = fitted(self, "molar_volume", T)
        h_fg = fitted(self, "molar_h_fg", T)
        cp_l = fitted(self, "molar_cp_l", T)
        dp_dT = p * np.log(self.pressure(T + _STEP) / p) / _STEP
        vapour_volume = volume.values + h_fg.values / (T * dp_dT)
        swelling = fitted(self, "molar_volume", T + _STEP).values / volume.values - 1
        return {
            "T": Sourced(T, self.source),
            "rho_l": Sourced(self.molar_mass / volume.values, volume.source),
            "rho_v": Sourced(self.molar_mass / vapour_volume, "Clapeyron's equation on these fits"),
            "h_fg": Sourced(h_fg.values / self.molar_mass, h_fg.source),
            "cp_l": Sourced(cp_l.values / self.molar_mass, cp_l.source),
            "beta_l": Sourced(swelling / _STEP, "slope of the saturated liquid density"),
            "glide": Sourced(np.zeros(p.shape), "pure fluid"),
        }

    def further(self, name: str, p: Array, T: Array) -> Sourced:
        if name in ("mu_l", "k_l", "sigma"):
            return fitted(self, name, T)
        return Sourced(no_values(T), "")

    def vapour(self, p: float, T: Array) -> dict[str, Sourced]:
        dilute = self._ideal and p <= DILUTE_LIMIT * self.p_c
        rho = p * self.molar_mass / (GAS_CONSTANT * T) if dilute else no_values(T)
        cp = dilute_vapour(self, "molar_cp", p, T)
        return {
            "rho": Sourced(rho, "ideal gas"),
            "cp": Sourced(cp.values / self.molar_mass, cp.source),
            "mu": dilute_vapour(self, "mu", p, T),
            "k": dilute_vapour(self, "k", p, T),
        }
