"""Isopropanol, which Huang's data include and CoolProp lacks, built from thermo's fits."""

import numpy as np

from boiling.core import Array
from boiling.core.numerics import solve_rising
from boiling.fluids.base import DILUTE_LIMIT, Fluid, Sourced, no_values
from boiling.fluids.fits import dilute_vapour, fitted

GAS_CONSTANT = 8.314462618
_STEP = 1e-3  # K, for derivatives along the saturation line


class Isopropanol(Fluid):
    name = "Isopropanol"
    cas = "67-63-0"
    family = "general"
    source = "thermo, VDI Heat Atlas equation"
    molar_mass = 60.095e-3
    T_c = 508.25
    T_triple = 185.26
    T_max = 1000.0

    def __init__(self) -> None:
        ends = self.pressure(np.array([self.T_triple, self.T_c]))
        self.p_triple, self.p_c = ends.tolist()

    def pressure(self, T: Array) -> Array:
        return fitted(self, "p", T).values

    def saturated(self, p: Array) -> dict[str, Sourced]:
        T = solve_rising(
            lambda t: self.pressure(np.clip(np.broadcast_to(t, p.shape), self.T_triple, self.T_c)),
            p * (1 + 1e-14),
            self.T_triple,
            self.T_c * (1 + 1e-12),
        )
        volume, h_fg = fitted(self, "molar_volume", T), fitted(self, "molar_h_fg", T)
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
        dilute = p <= DILUTE_LIMIT * self.p_c
        rho = p * self.molar_mass / (GAS_CONSTANT * T) if dilute else no_values(T)
        cp = dilute_vapour(self, "molar_cp", p, T)
        return {
            "rho": Sourced(rho, "ideal gas"),
            "cp": Sourced(cp.values / self.molar_mass, cp.source),
            "mu": dilute_vapour(self, "mu", p, T),
            "k": dilute_vapour(self, "k", p, T),
        }
