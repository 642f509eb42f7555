"""CoolProp's fluids. No two threads share a state, as each would read the other's numbers."""

import math
import re
import threading
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from operator import call
from typing import Any

import numpy as np
from CoolProp import CoolProp

from boiling.core import Amount, Array, Note, units
from boiling.fluids.base import Fluid, Sourced, no_values
from boiling.fluids.disputes import DISPUTED_CONDUCTIVITY, DISPUTED_VISCOSITY, remark_on
from boiling.fluids.fits import dilute_vapour, fitted
from boiling.fluids.names import STAND_INS

SOURCE = f"CoolProp {CoolProp.get_global_param_string('version')}"
_SATURATED = ("T", "rho_l", "cp_l", "mu_l", "k_l", "sigma", "beta_l", "rho_v", "h_fg", "glide")
_VAPOUR = ("rho", "cp", "mu", "k")

# SO2's surface tension equation bends down through zero well before the critical point.
_SURFACE_TENSION_LIMIT = {"SulfurDioxide": 370.0}


def _attempt(getter: Callable[[], float]) -> float:
    """CoolProp fails by raising, and also by returning infinity or a negative value."""
    try:
        value = getter()
    except (ValueError, RuntimeError):
        return math.nan
    return value if 0 < value < math.inf else math.nan


def _update(state: Any, inputs: Any, first: float, second: float) -> bool:
    try:
        state.update(inputs, first, second)
    except (ValueError, RuntimeError):
        return False
    return True


def _new_state(model: str) -> Any:
    return CoolProp.AbstractState("HEOS", model)


def threads_state(model: str, glycol_share: float | None = None) -> Any:
    """Kept for this thread, as making one takes as long as twenty pressures."""
    return _kept_state(model, glycol_share, threading.get_ident())


@lru_cache(maxsize=32)
def _kept_state(model: str, glycol_share: float | None, thread: int) -> Any:
    if glycol_share is None:
        return _new_state(model)
    state = CoolProp.AbstractState("INCOMP", model)
    state.set_mass_fractions([glycol_share])
    return state


def _family(name: str, T_c: float) -> str:
    elements = set(re.findall(r"([A-Z][a-z]?)_", CoolProp.get_fluid_param_string(name, "formula")))
    if name == "Water":
        return "water"
    if T_c < 200:
        return "cryogenic"
    if re.match(r"RC?\d|n-Perfluoro", name) or ("C" in elements and elements & {"F", "Cl"}):
        return "refrigerant"
    return "hydrocarbon" if elements == {"C", "H"} else "general"


class CoolPropFluid(Fluid):
    def __init__(self, name: str) -> None:
        self.name = name
        self._model = STAND_INS.get(name, name)
        state = _new_state(self._model)
        self.cas = CoolProp.get_fluid_param_string(self._model, "CAS")
        self.source = SOURCE
        self.molar_mass = state.molar_mass()
        self.p_c = state.p_critical()
        self.T_c = state.T_critical()
        self.T_triple = state.Ttriple()
        self.T_max = state.Tmax()
        state.update(CoolProp.QT_INPUTS, 0, self.T_triple)
        self.p_triple = state.p()
        self.family = _family(self._model, self.T_c)
        self._blend = CoolProp.get_fluid_param_string(self._model, "pure") != "true"
        if name in STAND_INS:
            self.source += f" ({self._model})"
            self.notices = (Note(f"{name} takes the properties of {self._model}, its stand-in."),)
        if name in DISPUTED_CONDUCTIVITY:
            step = Note(
                "{fluid}'s liquid conductivity changes source at {T}, with a step of {step} %. "
                "Above that it is CoolProp's, and probably too high.",
                fluid=name,
                T=Amount(DISPUTED_CONDUCTIVITY[name].T, units.TEMPERATURE),
                step=DISPUTED_CONDUCTIVITY[name].percent,
            )
            self.notices = (step,)

    def liquid(self, getter: str, T: Array) -> Array:
        """What this method of a CoolProp state gives for the saturated liquid."""
        state = _new_state(self._model)
        read = getattr(state, getter)
        solved = (t < self.T_c and _update(state, CoolProp.QT_INPUTS, 0, t) for t in T.tolist())
        return np.array([_attempt(read) if each else math.nan for each in solved])

    def pressure(self, T: Array) -> Array:
        return self.liquid("p", T)

    def _saturated_rows(self, pressures: list[float]) -> Iterator[Sequence[float]]:
        state = threads_state(self._model)
        is_blend = self._blend
        unknown = (math.nan,) * len(_SATURATED)
        getters = (
            state.T,
            state.rhomass,
            state.cpmass,
            state.viscosity,
            state.conductivity,
            state.surface_tension,
            state.isobaric_expansion_coefficient,
        )
        vapour = state.keyed_output if is_blend else state.saturated_vapor_keyed_output
        by_pressure = CoolProp.PQ_INPUTS
        density = CoolProp.iDmass
        # At one temperature the ideal-gas parts cancel, and they take a fifth of the time.
        enthalpy = CoolProp.iHmolar if is_blend else CoolProp.iHmolar_residual
        liquid_enthalpy = state.hmolar if is_blend else state.hmolar_residual
        for p in pressures:
            if not _update(state, by_pressure, p, 0):
                yield unknown
                continue
            try:
                row = [*map(call, getters)]
            except (ValueError, RuntimeError):
                row = [*map(_attempt, getters)]
            h_l = liquid_enthalpy()
            if is_blend and not _update(state, by_pressure, p, 1):
                yield unknown
                continue
            rho_v = vapour(density)
            h_fg = (vapour(enthalpy) - h_l) / self.molar_mass
            glide = max(state.T() - row[0], 0.0) if is_blend else 0.0
            row += (rho_v, h_fg, glide)
            yield row if h_fg > 0 and 0 < rho_v < row[1] else unknown

    def saturated(self, p: Array) -> dict[str, Sourced]:
        flat = np.fromiter(chain.from_iterable(self._saturated_rows(p.tolist())), float)
        columns = flat.reshape(-1, len(_SATURATED)).T.copy()
        usable = columns[:-1]  # all but the glide, which can be zero
        usable[~((usable > 0) & (usable < np.inf))] = np.nan
        values = dict(zip(_SATURATED, columns, strict=True))
        values["sigma"][values["T"] > _SURFACE_TENSION_LIMIT.get(self.name, math.inf)] = np.nan
        if self.name in DISPUTED_VISCOSITY:
            del values["mu_l"]
        if step := DISPUTED_CONDUCTIVITY.get(self.name):
            values["k_l"][values["T"] <= step.T] = np.nan  # `further` fills these from the fit
        return {
            name: Sourced(column, self.source + remark_on(self.name, name))
            for name, column in values.items()
        }

    def further(self, name: str, p: Array, T: Array) -> Sourced:
        # Thermo has the same faulty equation for the fluids with a surface tension limit.
        if name in ("mu_l", "k_l") or (name == "sigma" and self.name not in _SURFACE_TENSION_LIMIT):
            return fitted(self, name, T)
        return Sourced(no_values(T), "")

    def vapour(self, p: float, T: Array) -> dict[str, Sourced]:
        state = _new_state(self._model)
        state.specify_phase(CoolProp.iphase_gas)
        getters = (state.rhomass, state.cpmass, state.viscosity, state.conductivity)
        covered = self.T_max >= T
        rows = np.full((len(T), len(_VAPOUR)), np.nan)
        for index in np.flatnonzero(covered):
            if _update(state, CoolProp.PT_INPUTS, p, T[index]):
                rows[index] = [_attempt(getter) for getter in getters]
        found = {name: Sourced(rows[:, i], self.source) for i, name in enumerate(_VAPOUR)}
        for name in ("mu", "k"):
            # One source for the whole film curve, since a change of source would put a step in it.
            gaps = np.isnan(found[name].values[covered]).sum()
            if gaps:
                fit = dilute_vapour(self, name, p, T)
                if np.isnan(fit.values[covered]).sum() < gaps:
                    found[name] = fit
        return found
