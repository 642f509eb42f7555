"""A fluid typed into the app, which stands wherever a listed fluid's name does."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from boiling.core import Amount, BoilingError, Floats, Note, units
from boiling.fluids.state import UNLISTED, Saturation, TypedSaturation

SAME_PRESSURE = 0.03  # about a kelvin of saturation temperature; a logged pressure wanders


@dataclass(frozen=True)
class OwnFluid:
    """`values` are the keywords of a Saturation, p among them.

    `name` is only a label. Methods take the constants of the listed fluid `treated_as`, or without
    one their general constants.
    """

    name: str
    values: tuple[tuple[str, float], ...]
    treated_as: str | None

    def __str__(self) -> str:
        return f"{self.name} (own values)"

    @property
    def p(self) -> float:
        return dict(self.values)["p"]

    @property
    def at_one_pressure(self) -> Note:
        return Note(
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
    return fluid if isinstance(fluid, str) else fluid.treated_as or UNLISTED


def unnamed(fluid: AnyFluid) -> AnyFluid:
    """For comparing fluids: one that was only renamed is the same fluid."""
    return fluid if isinstance(fluid, str) else replace(fluid, name="")


@lru_cache(maxsize=256)
def _state(fluid: OwnFluid) -> Saturation:
    return TypedSaturation(name_of(fluid), **dict(fluid.values))
