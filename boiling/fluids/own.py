"""A fluid typed into the app, which stands wherever a listed fluid's name does."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from boiling.core import Amount, BoilingError, Floats, Message, MissingPropertyError, units
from boiling.core.messages import joined
from boiling.fluids.base import PROPERTIES
from boiling.fluids.names import listed_name
from boiling.fluids.state import Saturation

SAME_PRESSURE = 0.03  # about a kelvin of saturation temperature; a logged pressure wanders


@dataclass(frozen=True)
class OwnFluid:
    """`values` are the keywords of a Saturation, p among them."""

    name: str
    values: tuple[tuple[str, float], ...]

    def __str__(self) -> str:
        return f"{self.name} (own values)"

    @property
    def p(self) -> float:
        return dict(self.values)["p"]

    @property
    def at_one_pressure(self) -> Message:
        return Message(
            "The properties that you gave for {name} hold at {p} only, so nothing that needs "
            "another pressure is drawn.",
            name=self.name,
            p=Amount(self.p, units.PRESSURE, 4),
        )

    def holds_at(self, p: Floats) -> Floats:
        return np.abs(np.divide(p, self.p) - 1) <= SAME_PRESSURE

    def state(self, p: Floats) -> Saturation:
        if p is None or not np.all(self.holds_at(p)):
            raise BoilingError("{why}", why=self.at_one_pressure)
        return _state(self)


AnyFluid = str | OwnFluid


def name_of(fluid: AnyFluid) -> str:
    """The name by which methods choose their constants."""
    return fluid if isinstance(fluid, str) else listed_name(fluid.name) or fluid.name


def not_given(*names: str) -> MissingPropertyError:
    labels = joined((PROPERTIES[name][0] for name in names), ", ")
    return MissingPropertyError("Enter your fluid's {labels} in the sidebar.", labels=labels)


class _Typed(Saturation):
    def _missing(self, name: str, gaps: Floats) -> MissingPropertyError:
        return not_given(name)


@lru_cache(maxsize=256)
def _state(fluid: OwnFluid) -> Saturation:
    return _Typed(fluid.name, **dict(fluid.values))
