"""Size it: three ways to meet a duty or a leaving temperature."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from boiling.core import Amount, BoilingError, Message, units
from boiling.dashboard.case.model import Case
from boiling.dashboard.studies.bundle import chiller, inputs
from boiling.dashboard.studies.bundle.inputs import SIZE_FOR, TARGET_DUTY, TARGET_LEAVING
from boiling.equipment import sizing
from boiling.equipment.evaporator import rated
from boiling.equipment.evaporator_inputs import Evaporator
from boiling.equipment.evaporator_notices import coolant_notices


class Way(NamedTuple):
    """`values` put it to use, and are empty if there is none."""

    name: str
    words: Message
    values: dict[str, Any]
    cautions: Sequence[Message] = ()


def _wanted(case: Case) -> tuple[Evaporator, float]:
    unit = chiller.rating_of(case)._unit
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


def ways(case: Case) -> Iterator[Way]:
    unit, duty = _wanted(case)
    for name, title, find in (
        ("length", "Tube length", sizing.length_for),
        ("tubes_per_row", "Number of tubes", sizing.tubes_for),
        ("T", "Saturation temperature", sizing.temperature_for),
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
        value, words = {
            "length": (found.length, Amount(found.length, units.LENGTH)),
            "tubes_per_row": (
                found.tubes_per_row,
                f"{found.tubes}, as {found.rows} rows of {found.tubes_per_row}",
            ),
            "T": (found.sat.T, Amount(found.sat.T, units.TEMPERATURE)),
        }[name]
        drop = Amount(rating.pressure_drop, units.PRESSURE_DROP)
        value = value if isinstance(value, int) else round(float(value), 4)
        yield Way(
            title,
            Message("{words}; Δp {drop}", words=words, drop=drop),
            {name: value, "coolant_flow": unit.coolant_flow},
            [*coolant_notices(found, rating._cells)],
        )
