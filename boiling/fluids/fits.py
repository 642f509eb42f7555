"""Thermo's fits to published data, for what CoolProp lacks. Its estimates are never used."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from boiling.core import Array
from boiling.fluids.base import DILUTE_LIMIT, Fluid, Sourced, no_values

PERRY = "Perry's Table 2-153"
_TITLES = {
    "HEOS_FIT": "fit to REFPROP",
    "VDI_TABULAR": "VDI Heat Atlas table",
    PERRY: "DIPPR equation from Perry's Handbook",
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
    "p": ("VaporPressure", ("HEOS_FIT", "VDI_PPDS")),
    "molar_volume": ("VolumeLiquid", ("HEOS_FIT", "VDI_PPDS")),
    "molar_h_fg": ("EnthalpyVaporization", ("HEOS_FIT", "DIPPR_PERRY_8E")),
    "molar_cp_l": ("HeatCapacityLiquid", ("HEOS_FIT", "ZABRANSKY_SPLINE_SAT")),
    "molar_cp": ("HeatCapacityGas", ("HEOS_FIT", "TRCIG")),
    "mu": ("ViscosityGas", _GAS),
    "k": ("ThermalConductivityGas", _GAS),
}

# Thermo fills module-level tables on first use, which two threads must not do at once.
LOADING = threading.Lock()


@dataclass(frozen=True)
class Fit:
    value_at: Callable[[float], float]
    low: float
    high: float
    source: str


def _add_perry_heat_capacity(model: Any, cas: str) -> None:
    """Thermo ships this table but does not offer it."""
    from chemicals.heat_capacity import Cp_data_Perry_Table_153_100

    row = Cp_data_Perry_Table_153_100.loc[cas]
    per_mole = {letter: float(row[letter]) / 1e3 for letter in "ABCDE"}
    # It and the Heat Atlas's table meet at the normal boiling point, which they put 0.1 K apart.
    model.add_correlation(PERRY, "DIPPR100", row.Tmin, row.Tmax + 0.15, **per_mole)


@lru_cache(maxsize=512)
def find_fit(cas: str, name: str, T_c: float, only: str | None = None) -> Fit | None:
    class_name, accepted = _FITS[name]
    with LOADING:
        import thermo

        model = getattr(thermo, class_name)(CASRN=cas)
        if only == PERRY:
            _add_perry_heat_capacity(model, cas)
    method = only or next((method for method in accepted if method in model.all_methods), None)
    if method is None:
        return None
    low, high = model.T_limits[method]
    if method == "VDI_PPDS" and high > 1.01 * T_c:
        # These come with no real upper limit; take the one of thermo's other liquid fits.
        high = 0.9 * T_c
    elif (only, name) == ("VDI_PPDS", "mu_l"):
        high -= 10  # its slope is infinite at its upper end
    source = f"thermo {thermo.__version__}, {_TITLES[method]}"
    return Fit(lambda T: model.calculate(T, method), low, high, source)


def fitted(fluid: Fluid, name: str, T: Array) -> Sourced:
    """A property inside its fits' temperature limits; nothing is extrapolated."""
    values = no_values(T)
    sources = []
    # Blends and spin isomers have made-up CAS numbers that end in a letter.
    for only in fluid.fits.get(name, [None]) if fluid.cas[-1].isdigit() else ():
        fit = find_fit(fluid.cas, name, fluid.T_c, only)
        if fit and (inside := (fit.low <= T) & (fit.high >= T) & np.isnan(values)).any():
            distinct, positions = np.unique(T[inside], return_inverse=True)
            values[inside] = np.array([fit.value_at(t) for t in distinct.tolist()])[positions]
            sources.append(fit.source)
    return Sourced(np.where(values > 0, values, np.nan), "; ".join(sources))


def dilute_vapour(fluid: Fluid, name: str, p: float, T: Array) -> Sourced:
    if p > DILUTE_LIMIT * fluid.p_c:
        return Sourced(no_values(T), "")
    gas = fitted(fluid, name, T)
    return Sourced(gas.values, f"{gas.source} (low-pressure gas)")
