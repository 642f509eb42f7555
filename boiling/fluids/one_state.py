"""Fluids whose properties were found only at one atmosphere."""

from collections.abc import Mapping

import numpy as np

from boiling.core import ATMOSPHERE, Amount, Array, BoilingError, Note, units
from boiling.fluids.base import Fluid, Sourced, no_values

_NEAR_P = 0.03  # of one atmosphere
_NEAR_T = 1.0  # K; about as far as that moves the boiling point
_SATURATED = ("T", "rho_l", "rho_v", "h_fg", "sigma", "mu_l", "k_l", "cp_l")
# _SATURATED, then the molar mass, T_c and p_c.
PUBLISHED: Mapping[str, tuple[float, ...]] = {
    "HFE-7100": (334.15, 1400, 9.78, 112e3, 0.0102, 3.7e-4, 0.0618, 1255, 0.250, 468.45, 2.23e6),
    "HFE-7200": (
        349.15,
        1300,
        10.16,
        119e3,
        0.00917,
        3.47e-4,
        0.0554,
        1220,
        0.264,
        482.02,
        1.976e6,
    ),
}


class OneStateFluid(Fluid):
    cas = "none"
    family = "refrigerant"
    source = "published values at 1 atm (second-hand)"
    lowest_state = "the one state with published values"

    def __init__(self, name: str) -> None:
        self.name = name
        *saturated, self.molar_mass, self.T_c, self.p_c = PUBLISHED[name]
        self._values = dict(zip(_SATURATED, saturated, strict=True))
        self.p_triple = (1 - _NEAR_P) * ATMOSPHERE
        self.T_triple = self._values["T"] - _NEAR_T
        self.T_max = self._values["T"]
        words = (
            f"{name}'s properties are published values at one atmosphere, second-hand. Its surface "
            "tension and viscosity are from a table that cites no source."
        )
        self.notices = (Note(words + " Its heat capacity is at 25 °C." * (name == "HFE-7200")),)

    def _refusal(self) -> BoilingError:
        return BoilingError(
            "{fluid}'s properties are known only at about {p}, where it boils at {T}. Use that "
            "pressure, or give properties for another as your own fluid.",
            fluid=self.name,
            p=Amount(ATMOSPHERE, units.PRESSURE, 4),
            T=Amount(self._values["T"], units.TEMPERATURE),
        )

    def _holds_at(self, p: Array) -> Array:
        return np.asarray(np.abs(p / ATMOSPHERE - 1) <= _NEAR_P * (1 + 1e-9))

    def require_known(self, p: Array | None = None, T: Array | None = None) -> None:
        if p is not None and not self._holds_at(p).all():
            raise self._refusal()
        if T is not None and np.any(np.abs(T - self._values["T"]) > _NEAR_T):
            raise self._refusal()

    def pressure(self, T: Array) -> Array:
        return np.where(np.abs(T - self._values["T"]) <= _NEAR_T, ATMOSPHERE, np.nan)

    def saturated(self, p: Array) -> dict[str, Sourced]:
        values = {**self._values, "glide": 0.0}
        return {
            name: Sourced(np.where(self._holds_at(p), value, np.nan), self.source)
            for name, value in values.items()
        }

    def further(self, name: str, p: Array, T: Array) -> Sourced:
        return Sourced(no_values(T), "")

    def vapour(self, p: float, T: Array) -> dict[str, Sourced]:
        return dict.fromkeys(("rho", "cp", "mu", "k"), Sourced(no_values(T), ""))

    def why_missing(self, name: str) -> str:
        return "Only a few values are published, and only at one atmosphere."
