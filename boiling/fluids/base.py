"""What every source of fluid properties provides."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

import numpy as np

from boiling.core import Array, Notice, units

# Thermo's vapour fits are for a dilute gas, so they are not used above this reduced pressure.
DILUTE_LIMIT = 0.1
GAS_CONSTANT = 8.314462618

PROPERTIES: Mapping[str, tuple[str, units.Quantity]] = MappingProxyType(
    {
        "p": ("pressure", units.PRESSURE),
        "T": ("saturation temperature", units.TEMPERATURE),
        "rho_l": ("liquid density", units.DENSITY),
        "rho_v": ("vapour density", units.DENSITY),
        "mu_l": ("liquid viscosity", units.VISCOSITY),
        "k_l": ("liquid conductivity", units.CONDUCTIVITY),
        "cp_l": ("liquid heat capacity", units.HEAT_CAPACITY),
        "sigma": ("surface tension", units.SURFACE_TENSION),
        "h_fg": ("latent heat", units.LATENT_HEAT),
        "beta_l": ("liquid expansion coefficient", units.EXPANSIVITY),
        "p_c": ("critical pressure", units.PRESSURE),
        "T_c": ("critical temperature", units.TEMPERATURE),
        "molar_mass": ("molar mass", units.MOLAR_MASS),
    }
)


@dataclass(frozen=True)
class Sourced:
    """Values of one property, NaN where there are none, and where they came from."""

    values: Array
    source: str


class Fluid(ABC):
    """One fluid. Arrays are flat, and NaN marks a state that the data do not reach."""

    name: str
    cas: str
    family: str  # water, cryogenic, refrigerant (halogenated), hydrocarbon or general
    source: str
    molar_mass: float
    p_c: float
    T_c: float
    p_triple: float
    T_triple: float
    T_max: float  # the hottest vapour that the model covers
    notices: tuple[Notice, ...] = ()
    lowest_state = "its triple point"
    fits: Mapping[str, tuple[str, ...]] = {}  # thermo's fits to use in turn, if not the usual one

    @abstractmethod
    def pressure(self, T: Array) -> Array:
        """Saturation (bubble-point) pressure."""

    @abstractmethod
    def saturated(self, p: Array) -> dict[str, Sourced]:
        """The saturated properties that are quick to get, T among them."""

    @abstractmethod
    def further(self, name: str, p: Array, T: Array) -> Sourced:
        """A saturated property that `saturated` left out, in whole or in part."""

    @abstractmethod
    def vapour(self, p: float, T: Array) -> dict[str, Sourced]:
        """rho, cp, mu and k of the superheated vapour."""

    def vapour_near_dew_point(self, p: float, T: Array) -> dict[str, Sourced]:
        """cp, mu and k of a vapour that is superheated by a few kelvins."""
        return self.vapour(p, T)

    def require_known(self, p: Array | None = None, T: Array | None = None) -> None:  # noqa: B027
        """For a fluid that is known over less than its whole saturation line."""

    def why_missing(self, name: str) -> str:
        return "Neither CoolProp nor thermo's fits to data reach it. Try another pressure."


def no_values(like: Array) -> Array:
    return np.full(like.shape, np.nan)
