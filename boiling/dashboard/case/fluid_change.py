"""What becomes of a held temperature when the fluid changes."""

import re
from dataclasses import dataclass
from typing import Any

from boiling.core import ATMOSPHERE, Amount, BoilingError, Message, Notice, units
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.model import R134A, SATURATION_TEMPERATURE, Case, pressure_at
from boiling.dashboard.case.offers import offer
from boiling.equipment.evaporator.inputs import INLET_TEMPERATURE

_DEEP_VACUUM = 10e3  # Pa


def _is_chiller(case: Case) -> bool:
    return INLET_TEMPERATURE.name in case.in_use


def _suits(case: Case, fluid: str, T: float) -> bool:
    """A vacuum is usual only for a refrigerant, or in a chiller."""
    try:
        p = pressure_at(fluid, T)
    except BoilingError:
        return False
    return p >= ATMOSPHERE or bool(re.match(r"RC?\d", fluid)) or _is_chiller(case)


def _open_pool(case: Case, fluid: str) -> float:
    """One atmosphere, or a pressure at which this fluid can boil."""
    return case.updated({"fluid": fluid, "p": ATMOSPHERE}).with_possible_state()[0].p


def _with_way_out(case: Case, notices: list[Notice]) -> tuple[Case, list[Notice]]:
    """After a change of fluid at a temperature that was kept if it could be."""
    if case.held == "T" and case.p < _DEEP_VACUUM:
        vacuum = Notice(
            "The temperature is held, and {fluid} boils at {T} only in a deep vacuum.{way_out}",
            fluid=case.fluid,
            T=Amount(case.value("T"), units.TEMPERATURE),
            way_out=" A chiller usually takes a refrigerant." if _is_chiller(case) else "",
        )
        notices = [*notices, vacuum]
    p = _open_pool(case, case.fluid_name)
    if not notices or _is_chiller(case) or p == case.p:
        return case, notices
    label = Message("Use {p}", p=Amount(p, units.PRESSURE, 4))
    return case, [*notices[:-1], offer(notices[-1], case.study, (label, {"p": p}))]


@dataclass
class PresetTemperature:
    """A temperature that the page or an example chose gives way to a fluid that it does not suit.

    `set_aside` is that temperature and the pressure in its place. It returns with a fluid it suits.
    """

    of_example: float | None = None
    set_aside: tuple[float, float] | None = None

    def _preset(self, case: Case) -> float | None:
        T = case[SATURATION_TEMPERATURE]
        if T is None and self.set_aside and self.set_aside[1] == case.p:
            return self.set_aside[0]
        # The pages' own temperature is in every link that they write, and nobody types its digits.
        return T if T in (R134A["T"], self.of_example) else None

    def after(self, case: Case, values: dict[str, Any]) -> tuple[Case, list[Notice]]:
        """As `Case.after`."""
        if values.keys() & {"p", "T"}:
            self.of_example = None
            self.set_aside = None
        if values.keys() != {"fluid"} or values["fluid"] == own_fluid.OWN:
            return case.after(**values)
        fluid = values["fluid"]
        T = self._preset(case)
        if T is not None and not _suits(case, fluid, T):
            p = _open_pool(case, fluid)
            self.set_aside = T, p
            return case.after(fluid=fluid, p=p)
        self.set_aside = None
        if T is None and case.held == "p":
            return case.after(fluid=fluid)
        return _with_way_out(*case.after(fluid=fluid, T=T or case[SATURATION_TEMPERATURE]))
