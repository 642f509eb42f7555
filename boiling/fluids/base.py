"""What every source of fluid properties provides."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from boiling.core import Array, Notice

# Thermo's vapour fits are for a dilute gas, so they are not used above this reduced pressure.
DILUTE_LIMIT = 0.1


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


def no_values(like: Array) -> Array:
    return np.full(like.shape, np.nan)
