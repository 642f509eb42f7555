"""The peak (critical) and minimum heat fluxes of pool boiling."""

from collections.abc import Mapping

import numpy as np

from boiling.core import GRAVITY, Amount, BoilingError, Floats
from boiling.core.numerics import common_shape, first_where, plain, positive
from boiling.core.units import SIZE
from boiling.correlations.parameters import DIAMETER
from boiling.fluids import Saturation, require_saturation

PEAK_METHODS: Mapping[str, str] = {
    "zuber": "Zuber",
    "large_plate": "Large plate",
    "cylinder": "Cylinder",
    "mostinski": "Mostinski",
}
SMALLEST_RADIUS = 0.15  # in capillary lengths


def hydrodynamic_peak(sat: Saturation, constant: Floats) -> Floats:
    buoyancy = sat.sigma * GRAVITY * (sat.rho_l - sat.rho_v)
    return constant * sat.h_fg * np.sqrt(sat.rho_v) * buoyancy**0.25


def peak_where_defined(sat: Saturation, method: str | float, diameter: Floats) -> Floats:
    """By a method or with a constant. NaN where a cylinder is too thin for its equation."""
    if not isinstance(method, str):
        return hydrodynamic_peak(sat, method)
    if method == "mostinski":
        return 367 * (sat.p_c / 1e3) * sat.p_r**0.35 * (1 - sat.p_r) ** 0.9
    if method == "cylinder":
        radius = diameter / 2 / sat.capillary_length
        constant = np.pi / 24 * (0.89 + 2.27 * np.exp(-3.44 * np.sqrt(radius)))
        return hydrodynamic_peak(sat, np.where(radius >= SMALLEST_RADIUS, constant, np.nan))
    return hydrodynamic_peak(sat, 0.149 if method == "large_plate" else np.pi / 24)


def critical_heat_flux(
    sat: Saturation, method: str = "zuber", *, diameter: Floats = None, constant: Floats = None
) -> Floats:
    """Peak heat flux, W/m², by zuber, large_plate, mostinski or (with a diameter) cylinder.

    A `constant` takes the place of π/24 in Zuber's equation.
    """
    require_saturation(sat)
    if constant is not None:
        if not (isinstance(method, str) and method == "zuber"):
            raise BoilingError("A constant goes into Zuber's equation. Give it with no method.")
        constant = positive("peak's constant", constant)
        shape = common_shape(sat=np.empty(sat.shape), constant=constant)
        return plain(hydrodynamic_peak(sat, constant), shape)
    if not isinstance(method, str) or method not in PEAK_METHODS:
        raise BoilingError(
            "Unknown peak heat flux method “{method}”. Choose from {known}.",
            method=str(method)[:60],
            known=", ".join(PEAK_METHODS),
        )
    if diameter is not None:
        diameter = DIAMETER.checked(diameter)
    elif method == "cylinder":
        raise BoilingError("The cylinder's peak heat flux needs its diameter. Give diameter=.")
    shape = common_shape(sat=np.empty(sat.shape), diameter=diameter)
    peak = peak_where_defined(sat, method, diameter)
    if np.isnan(peak).any():
        raise BoilingError(
            "The cylinder equation for the peak heat flux needs a diameter of at least {least} "
            "in this fluid, not {given}. Use a thicker wire or another peak method.",
            given=Amount(first_where(np.isnan(peak), diameter), SIZE),
            least=Amount(
                first_where(np.isnan(peak), 2 * SMALLEST_RADIUS * sat.capillary_length), SIZE
            ),
        )
    return plain(peak, shape)


def minimum_heat_flux(sat: Saturation) -> Floats:
    """The least heat flux that keeps a vapour film up on a plate, W/m². It can be 50 % out."""
    buoyancy = sat.sigma * GRAVITY * (sat.rho_l - sat.rho_v)
    return 0.09 * sat.rho_v * sat.h_fg * (buoyancy / (sat.rho_l + sat.rho_v) ** 2) ** 0.25


def lienhard_wong(radius: float) -> float:
    """A wire's minimum over a plate's, for a radius in capillary lengths (Lienhard, ch. 9).

    It is not used below 1, where it would put a tube's minimum among the nucleate superheats.
    """
    return max(1.0, float(0.515 * (18 / (radius**2 * (2 * radius**2 + 1))) ** 0.25))
