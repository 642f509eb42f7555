"""What the page remembers from one change to the next: a burnout, and each heater's size."""

from contextlib import suppress
from typing import Any

from boiling.core import BoilingError
from boiling.dashboard.case.model import UNITS, Case
from boiling.dashboard.studies.curve import problem
from boiling.dashboard.studies.curve.heater import WallState, wall_state
from boiling.equipment.heater.shapes import HEATER, HEATERS
from boiling.equipment.heater.whole_curve import FILM, UNKNOWN
from boiling.fluids import unnamed


def history_of(state: WallState) -> str:
    return "falling" if state.regime in (FILM, UNKNOWN) else "rising"


def defaults_of(heater: str) -> dict[str, Any]:
    shape = HEATERS[heater]
    return {"diameter": shape.size.default, "peak": next(iter(shape.peaks))}


def _with_other_heater(before: Case, heater: str) -> dict[str, Any]:
    """Its last size and peak. Those of the heater that is left are put by, outside the link."""
    last = before.values.get(f"last_{heater}") or defaults_of(heater).items()
    left = tuple((name, before.values[name]) for name in defaults_of(heater))
    return dict(last) | {f"last_{before[HEATER]}": left}


def follow(before: Case, after: Case) -> dict[str, Any]:
    found = problem.in_other_terms(before, after)
    with suppress(BoilingError):  # a case with no answer has no state to remember
        found |= _remembered(before, after)
    return found


def _remembered(before: Case, after: Case) -> dict[str, Any]:
    """Another heater, size or fluid starts wet; otherwise the wall remembers its last state."""
    if after[HEATER] != before[HEATER]:
        return _with_other_heater(before, after[HEATER]) | {"history": "rising"}
    if unnamed(after.fluid) != unnamed(before.fluid) or problem.area(after) != problem.area(before):
        return {"history": "rising"}
    if after[UNITS] != before[UNITS]:
        return {}
    return {"history": history_of(wall_state(before))}
