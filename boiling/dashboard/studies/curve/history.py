"""What the page remembers from one change to the next: a burnout, and each heater's size."""

from contextlib import suppress
from typing import Any

from boiling.core import BoilingError
from boiling.correlations.parameters import HEAT_FLUX
from boiling.dashboard.case.model import Case
from boiling.dashboard.studies.curve import problem, real_heater
from boiling.dashboard.studies.curve.heater import WallState, wall_state
from boiling.dashboard.studies.curve.inputs import HISTORY
from boiling.equipment.heater.shapes import HEATER, HEATERS
from boiling.equipment.heater.whole_curve import FILM, UNKNOWN
from boiling.fluids import unnamed

_BY_DRAG = "history_by_drag"  # kept with the case, outside the link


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
    found: dict[str, Any] = {}
    for step in (
        _remembered,
        problem.in_other_terms,
        real_heater.same_liquid,
        real_heater.state_of_a_new_measurement,
    ):
        with suppress(BoilingError):  # a case with no answer has nothing to carry over
            found |= step(before, after)
    return found


def _is_another_wall(before: Case, after: Case) -> bool:
    return unnamed(after.fluid) != unnamed(before.fluid) or problem.area(after) != problem.area(
        before
    )


def _remembered(before: Case, after: Case) -> dict[str, Any]:
    """Another heater, size or fluid starts wet. So does a typed point, after a drag's burnout."""
    wet = {HISTORY.name: "rising", _BY_DRAG: False}
    if after[HEATER] != before[HEATER]:
        return _with_other_heater(before, after[HEATER]) | wet
    if after[HISTORY] != before[HISTORY]:
        return {_BY_DRAG: False}
    is_moved = any(after[each] != before[each] for each in (HEAT_FLUX, problem.POWER))
    if _is_another_wall(before, after) or (is_moved and is_by_drag(before)):
        return wet
    return {}


def is_by_drag(case: Case) -> bool:
    return bool(case.values.get(_BY_DRAG))


def after_drag(before: Case, after: Case) -> dict[str, Any]:
    """Only a drag is a path in time. Typed values give one answer in whatever order they come."""
    with suppress(BoilingError):  # a case with no answer has no state to remember
        if not _is_another_wall(before, after):
            return {HISTORY.name: history_of(wall_state(before)), _BY_DRAG: True}
    return {}
