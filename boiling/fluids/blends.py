"""Blends from CoolProp's mixture states, with mixing rules for what those lack or get wrong."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from CoolProp import CoolProp

from boiling.core import Array
from boiling.fluids.base import Fluid, Sourced, no_values
from boiling.fluids.coolprop import SOURCE, CoolPropFluid
from boiling.fluids.disputes import GAPS
from boiling.fluids.fits import fitted

_TRACED = ("T", "rho_l", "cp_l", "beta_l", "rho_v", "h_fg", "dew_point")
_STATES = 160
_HIGHEST = 0.99  # reduced pressure
_GUIDED_FROM = 0.2  # reduced pressure; left to itself, the solver fails in patches above 0.6
_ROOM = np.array([293.15])  # K; a component with any data has them here
_RULES = {
    "mu_l": ("ln μ by mole fraction, over thermo's fits to REFPROP", "−6 to +2 %"),
    "k_l": ("ln k by mass fraction, over CoolProp's", "−5 to +4 %"),
    "sigma": ("by mass fraction, over CoolProp's", "−4 to +6 %"),
}


def _guess_from(state: Any) -> Any:
    guess = CoolProp.PyGuessesStructure()
    guess.T = state.T()
    guess.x = state.mole_fractions_liquid()
    guess.y = state.mole_fractions_vapor()
    guess.rhomolar_liq = state.saturated_liquid_keyed_output(CoolProp.iDmolar)
    guess.rhomolar_vap = state.saturated_vapor_keyed_output(CoolProp.iDmolar)
    return guess


class Blend(Fluid):
    """The bubble and dew lines are traced once, up to where the solver first fails."""

    cas = "blend"
    family = "refrigerant"
    source = f"{SOURCE}, mixture states (interpolated)"
    lowest_state = "its model's lowest state"

    def __init__(self, name: str, by_mass: Mapping[str, float]) -> None:
        from scipy.interpolate import CubicSpline  # slow to import

        self.name = name
        self._parts = [CoolPropFluid(each) for each in by_mass]
        self._by_mass = np.array(list(by_mass.values())) / 100
        state = self._state()
        self._by_moles = np.array(state.get_mole_fractions())
        self.molar_mass = state.molar_mass()
        # The equations have further, spurious critical points at lower pressures.
        critical = max(state.all_critical_points(), key=lambda point: point.p)
        self.p_c = critical.p
        self.T_c = critical.T
        self.T_max = critical.T
        state = self._state()
        state.update(CoolProp.QT_INPUTS, 0, max(part.T_triple for part in self._parts))
        low, high = self._odds(np.array([state.p(), _HIGHEST * self.p_c]))
        odds = np.linspace(low, high, _STATES)
        p = self.p_c / (1 + np.exp(-odds))
        logs = np.log(self._traced(p))
        self._along = CubicSpline(odds[: len(logs)], logs, extrapolate=False)
        self._odds_at = CubicSpline(logs[:, 0], odds[: len(logs)], extrapolate=False)
        self.p_triple = p[0] * (1 + 1e-6)
        self.T_triple = float(np.exp(logs[0, 0])) + 1e-3

    def _state(self) -> Any:
        state = CoolProp.AbstractState("HEOS", "&".join(part.name for part in self._parts))
        state.set_mass_fractions(self._by_mass.tolist())
        return state

    def _odds(self, p: Array) -> Array:
        """In this measure of pressure the properties are smooth, up to near the critical point."""
        return np.asarray(np.log(p / (self.p_c - p)))

    def _traced(self, pressures: Array) -> list[list[float]]:
        liquid = self._state()
        vapour = self._state()
        rows: list[list[float]] = []
        for p in pressures.tolist():
            try:
                for quality, state in enumerate((liquid, vapour)):
                    if p < _GUIDED_FROM * self.p_c:
                        state.update(CoolProp.PQ_INPUTS, p, quality)
                    else:
                        state.update_with_guesses(
                            CoolProp.PQ_INPUTS, p, quality, _guess_from(state)
                        )
                row = [liquid.T(), liquid.rhomass(), liquid.cpmass()]
                row += [liquid.isobaric_expansion_coefficient(), vapour.rhomass()]
                row += [vapour.hmass() - liquid.hmass(), vapour.T()]
            except (ValueError, RuntimeError):
                break
            # The solver can also settle on two phases that are the same.
            if not (min(row) > 0 and row[1] > 1.2 * row[4] and (not rows or row[0] > rows[-1][0])):
                break
            rows.append(row)
        return rows

    def pressure(self, T: Array) -> Array:
        return np.asarray(self.p_c / (1 + np.exp(-self._odds_at(np.log(T)))))

    def saturated(self, p: Array) -> dict[str, Sourced]:
        values = dict(zip(_TRACED, np.exp(self._along(self._odds(p))).T, strict=True))
        values["glide"] = np.maximum(values.pop("dew_point") - values["T"], 0)
        return {name: Sourced(column, self.source) for name, column in values.items()}

    def further(self, name: str, p: Array, T: Array) -> Sourced:
        if name not in _RULES:
            return Sourced(no_values(T), "")
        if name == "mu_l":
            pure = [fitted(part, name, T).values for part in self._parts]
            mixed = np.exp(self._by_moles @ np.log(pure))
        elif name == "k_l":
            # A pure liquid's conductivity soars at its own critical point, and a blend's does not.
            T = np.where(0.98 * min(part.T_c for part in self._parts) > T, T, np.nan)
            # CoolProp's R32 too: the rule was chosen with it, and thermo's fit ends at 43 °C.
            pure = [part.liquid("conductivity", T) for part in self._parts]
            mixed = np.exp(self._by_mass @ np.log(pure))
        else:
            mixed = self._by_mass @ [part.liquid("surface_tension", T) for part in self._parts]
        rule, error = _RULES[name]
        source = (
            f"mixed from the pure liquids, {rule}; {error} on the four blends for which the rule "
            "was chosen, at −40 to 40 °C"
        )
        for part in self._parts:
            if name != "mu_l" and (part.name, name) in GAPS:
                source += f"; sources differ for {part.name}: see that fluid's"
        return Sourced(mixed, source)

    def why_missing(self, name: str) -> str:
        if name in _RULES and np.isnan(self.further(name, _ROOM, _ROOM).values).all():
            return "It is mixed from the pure liquids, and one has none at any temperature."
        if name in _RULES:
            return "One of its components has none at this temperature. Try another pressure."
        return "CoolProp's mixture solver fails this close to the critical point."

    def vapour(self, p: float, T: Array) -> dict[str, Sourced]:
        """No rule for the hot vapour has been checked, so film boiling is not given."""
        return dict.fromkeys(("rho", "cp", "mu", "k"), Sourced(no_values(T), ""))

    def vapour_near_dew_point(self, p: float, T: Array) -> dict[str, Sourced]:
        """CoolProp's cp, and the means by mole fraction of the pure vapours' mu and k.

        Each pure vapour is taken at its partial pressure, where it cannot condense.
        """
        state = self._state()
        cp = []
        state.specify_phase(CoolProp.iphase_gas)
        for each in T.tolist():
            try:
                state.update(CoolProp.PT_INPUTS, p, each)
                cp.append(state.cpmass())
            except ValueError:
                cp.append(np.nan)
        found = {"cp": Sourced(np.array(cp), SOURCE)}
        shares = zip(self._parts, self._by_moles, strict=True)
        pure = [part.vapour(share * p, T) for part, share in shares]
        for name in ("mu", "k"):
            mixed = self._by_moles @ [each[name].values for each in pure]
            found[name] = Sourced(mixed, "mixed from the pure vapours, by mole fraction")
        return found
