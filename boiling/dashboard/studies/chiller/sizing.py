"""Size it: three ways to meet a duty or a leaving temperature."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from boiling.core import Amount, BoilingError, Message, units
from boiling.dashboard.case.model import Case
from boiling.dashboard.studies.chiller import answer, inputs
from boiling.dashboard.studies.chiller.inputs import SIZE_FOR, TARGET_DUTY, TARGET_LEAVING
from boiling.dashboard.ui.sizing import Way
from boiling.equipment.evaporator import sizing
from boiling.equipment.evaporator.inputs import Evaporator
from boiling.equipment.evaporator.rating import parts_of, rated


def _wanted(case: Case) -> tuple[Evaporator, float]:
    unit, _ = parts_of(answer.rating_of(case))
    if case[SIZE_FOR] == "duty":
        return unit, case[TARGET_DUTY]
    given_up = sizing.cooling(unit.coolant, unit.inlet_temperature, case[TARGET_LEAVING])
    if case[SIZE_FOR] == "leaving":
        return unit, unit.coolant_flow * given_up
    duty = case[TARGET_DUTY]
    return replace(unit, coolant_flow=float(f"{duty / given_up:.6g}")), duty


def need(case: Case) -> Message:
    unit, duty = _wanted(case)
    return Message(
        "For {duty}, with {flow} entering at {inlet}, change one of:",
        duty=Amount(duty, units.COOLING),
        flow=Amount(unit.coolant_flow, inputs.flow_quantity(case)),
        inlet=Amount(unit.inlet_temperature, units.TEMPERATURE),
    )


def _passes(found: Evaporator) -> str:
    return "one pass" if found.passes == 1 else f"{found.passes} passes"


def _by_length(found: Evaporator) -> tuple[Message, dict[str, Any]]:
    length = Amount(found.length, units.LENGTH)
    words = Message("{length}, in {passes}", length=length, passes=_passes(found))
    return words, {"length": round(found.length, 4), "passes": found.passes}


def _by_tubes(found: Evaporator) -> tuple[Message, dict[str, Any]]:
    words = f"{found.tubes:,}, as {found.rows} rows of {found.tubes_per_row} in {_passes(found)}"
    values = {"rows": found.rows, "tubes_per_row": found.tubes_per_row, "passes": found.passes}
    return Message(words), values


def _by_temperature(found: Evaporator) -> tuple[Message, dict[str, Any]]:
    words = Message("{T}", T=Amount(found.sat.T, units.TEMPERATURE))
    return words, {"T": round(float(found.sat.T), 4)}


def ways(case: Case) -> Iterator[Way]:
    unit, duty = _wanted(case)
    for title, find, describe in (
        ("Tube length", sizing.length_for, _by_length),
        ("Number of tubes", sizing.tubes_for, _by_tubes),
        ("Saturation temperature", sizing.temperature_for, _by_temperature),
    ):
        try:
            found = find(unit, duty)
            rating = rated(found)
        except BoilingError as error:
            yield Way(title, error.message, {})
            continue
        if rating.failure:
            yield Way(title, Message("There is none that is valid. {why}", why=rating.failure), {})
            continue
        words, values = describe(found)
        values["coolant_flow"] = unit.coolant_flow
        yield Way(
            title,
            Message("{words}; Δp {drop}", words=words, drop=answer.pressure_drop(rating)),
            values,
            answer.verdict(case.updated(values)).raised,
        )
