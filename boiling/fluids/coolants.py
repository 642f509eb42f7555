"""The liquids that flow inside an evaporator's tubes."""

import re
from typing import NamedTuple

from boiling.core import ATMOSPHERE, Amount, BoilingError, Span, units

MOST_GLYCOL = 0.6
_HOTTEST = {"Water": 473.15, "MEG": 373.15, "MPG": 373.15}
_FORM = re.compile(
    r"(?:incomp::)?(water|meg|mpg|ethylene glycol|propylene glycol)(?:[- ]*([\d.]{1,8}) ?%)?"
)
_KEYS = {"water": "Water", "ethylene glycol": "MEG", "propylene glycol": "MPG"}


class Liquid(NamedTuple):
    rho: float
    cp: float
    mu: float
    k: float


def _parsed(text: object) -> tuple[str, float]:
    found = _FORM.fullmatch(text.strip().lower()) if isinstance(text, str) else None
    if not found or (found[1] == "water") != (found[2] is None) or (found[2] or "").count(".") > 1:
        raise BoilingError(
            "Unknown coolant “{text}”. Give Water, or a glycol with its share of the mass, such "
            "as MEG-30% (ethylene) or MPG-30% (propylene).",
            text=str(text)[:60],
        )
    share = float(f"0{found[2] or 0}") / 100
    if share > MOST_GLYCOL:
        raise BoilingError(f"The glycol's properties are known up to {MOST_GLYCOL * 100:g} %.")
    return _KEYS.get(found[1], found[1].upper()), share


class Coolant:
    """It holds its thread's CoolProp state, so make one for each calculation."""

    def __init__(self, text: str) -> None:
        from CoolProp import CoolProp

        from boiling.fluids.coolprop import threads_state

        self._key, share = _parsed(text)
        if self._key == "Water":
            self._state = threads_state("Water")
            self.freezes = 273.16
            self._inputs = (CoolProp.QT_INPUTS, 0.0)
        else:
            self._state = threads_state(self._key, share)
            self.freezes = self._state.keyed_output(CoolProp.iT_freeze)
            self._inputs = (CoolProp.PT_INPUTS, ATMOSPHERE)

    def check_inlet(self, T: float) -> None:
        if not self.freezes < T <= _HOTTEST[self._key]:
            raise BoilingError(
                "The coolant cannot enter at {T}. It is known as a liquid from {span}.",
                T=Amount(T, units.TEMPERATURE),
                span=Span(self.freezes, _HOTTEST[self._key], units.TEMPERATURE),
            )

    def at(self, T: float) -> Liquid:
        """Below its freezing point, where a rating is marked as not valid, as at that point."""
        state = self._state
        state.update(*self._inputs, max(T, self.freezes + 1e-6))
        return Liquid(state.rhomass(), state.cpmass(), state.viscosity(), state.conductivity())
