"""Thermo's fits to published data, for what CoolProp lacks. Its estimates are never used."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from boiling.core import Array
from boiling.fluids.base import DILUTE_LIMIT, Fluid, Sourced, no_values

_TITLES = {
    "REFPROP_FIT": "fit to REFPROP",
    "Fit 2023": "fit to published data",
    "VDI_PPDS": "VDI Heat Atlas equation",
    "DIPPR_PERRY_8E": "DIPPR equation from Perry's Handbook",
    "REFPROP": "REFPROP equation",
    "SOMAYAJULU2": "Somayajulu equation",
    "ZABRANSKY_SPLINE_SAT": "Zábranský spline",
    "TRCIG": "TRC ideal-gas equation",
}
_LIQUID = ("REFPROP_FIT", "Fit 2023", "VDI_PPDS", "DIPPR_PERRY_8E", "REFPROP", "SOMAYAJULU2")
_GAS = ("REFPROP_FIT", "DIPPR_PERRY_8E")

# Property: thermo's class, and the fits accepted, best first.
_FITS = {
    "mu_l": ("ViscosityLiquid", _LIQUID),
    "k_l": ("ThermalConductivityLiquid", _LIQUID),
    "sigma": ("SurfaceTension", _LIQUID),
    "p": ("VaporPressure", ("VDI_PPDS",)),
    "molar_volume": ("VolumeLiquid", ("VDI_PPDS",)),
    "molar_h_fg": ("EnthalpyVaporization", ("DIPPR_PERRY_8E",)),
    "molar_cp_l": ("HeatCapacityLiquid", ("ZABRANSKY_SPLINE_SAT",)),
    "molar_cp": ("HeatCapacityGas", ("TRCIG",)),
    "mu": ("ViscosityGas", _GAS),
    "k": ("ThermalConductivityGas", _GAS),
}

# Thermo fills module-level tables on first use, which two threads must not do at once.
_LOADING = threading.Lock()


@dataclass(frozen=True)
class _Fit:
    value_at: Callable[[float], float]
    low: float
    high: float
    source: str


@lru_cache(maxsize=512)
def _find(cas: str, name: str, T_c: float) -> _Fit | None:
    class_name, accepted = _FITS[name]
    with _LOADING:
        import thermo

        model = getattr(thermo, class_name)(CASRN=cas)
    method = next((method for method in accepted if method in model.all_methods), None)
    if method is None:
        return None
    low, high = model.T_limits[method]
    if method == "VDI_PPDS" and high > 1.01 * T_c:
        # These come with no real upper limit; take the one of thermo's other liquid fits.
        high = 0.9 * T_c
    source = f"thermo {thermo.__version__}, {_TITLES[method]}"
    return _Fit(lambda T: model.calculate(T, method), low, high, source)


def fitted(fluid: Fluid, name: str, T: Array) -> Sourced:
    """A property inside its fit's temperature limits; nothing is extrapolated."""
    # Blends and spin isomers have made-up CAS numbers that end in a letter.
    fit = _find(fluid.cas, name, fluid.T_c) if fluid.cas[-1].isdigit() else None
    values = no_values(T)
    if fit is None:
        return Sourced(values, "")
    inside = (fit.low <= T) & (fit.high >= T)
    distinct, positions = np.unique(T[inside], return_inverse=True)
    values[inside] = np.array([fit.value_at(t) for t in distinct.tolist()])[positions]
    return Sourced(np.where(values > 0, values, np.nan), fit.source)


def dilute_vapour(fluid: Fluid, name: str, p: float, T: Array) -> Sourced:
    if p > DILUTE_LIMIT * fluid.p_c:
        return Sourced(no_values(T), "")
    gas = fitted(fluid, name, T)
    return Sourced(gas.values, f"{gas.source} (low-pressure gas)")
