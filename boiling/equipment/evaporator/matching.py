"""The value of one assumed input with which an evaporator gives a measured operating point."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from boiling.core import Amount, BoilingError, units
from boiling.correlations.parameters import Parameter
from boiling.equipment.bundle.inputs import FOULING_RESISTANCE
from boiling.equipment.evaporator.inputs import INSIDE_FACTOR, VAPOUR_FACTOR, Evaporator
from boiling.equipment.evaporator.rating import cells_of
from boiling.equipment.evaporator.sizing import cooling, duties_along, value_between
from boiling.fluids import saturation

READING_ERROR = 0.1  # K
# Our own limits on what is offered, each with the end that gives the most duty last.
FREED: Mapping[Parameter, tuple[float, float]] = {
    FOULING_RESISTANCE: (2e-3, 0.0),
    INSIDE_FACTOR: (0.5, 6.0),
    VAPOUR_FACTOR: (0.2, 10.0),
}


class Match(NamedTuple):
    """`span` holds the values for READING_ERROR in `reading`, the one that moves it most.

    An end of it is None if it lies beyond what FREED offers.
    """

    value: float
    span: tuple[float | None, float | None]
    reading: str


def with_value(unit: Evaporator, freed: Parameter, value: float) -> Evaporator:
    changes: dict[str, Any] = {freed.name: value}
    return replace(unit, **changes)


def measured_duty(unit: Evaporator, leaving: float) -> float:
    if leaving <= unit.sat.T:
        raise BoilingError(
            "The coolant cannot leave at {leaving}, no warmer than the {T} at which the "
            "refrigerant boils. Check those two readings.",
            leaving=Amount(leaving, units.TEMPERATURE),
            T=Amount(unit.sat.T, units.TEMPERATURE),
        )
    return unit.coolant_flow * cooling(unit.coolant, unit.inlet_temperature, leaving)


def matched(unit: Evaporator, freed: Parameter, leaving: float) -> float:
    """The value with which the coolant leaves at this temperature."""
    if freed is VAPOUR_FACTOR and not unit.suction_superheat:
        raise BoilingError(
            "The vapour factor acts only on dry tubes. Give the measured suction superheat, or "
            "find another input."
        )
    duty = measured_duty(unit, leaving)
    duty_at = duties_along(lambda value: with_value(unit, freed, value))
    poorest, best = FREED[freed]
    if duty_at(poorest) <= duty <= duty_at(best):
        return value_between(duty_at, duty, (poorest, best))
    is_too_good = duty > duty_at(best)
    end = best if is_too_good else poorest
    raise BoilingError(
        "No {noun} matches: even with {end} the coolant leaves at {reached}, {side} than the "
        "{leaving} measured. Check the readings and the suction superheat, or find another input.",
        noun=freed.noun,
        end=Amount(end, freed.quantity),
        reached=Amount(
            cells_of(with_value(unit, freed, end)).outlet_temperature, units.TEMPERATURE
        ),
        side="warmer" if is_too_good else "colder",
        leaving=Amount(leaving, units.TEMPERATURE),
    )


def _misread(unit: Evaporator) -> Iterator[tuple[str, Evaporator]]:
    """Each other temperature out by READING_ERROR, in a direction in which that is possible."""
    warmer = unit.inlet_temperature + READING_ERROR
    yield "entering temperature", replace(unit, inlet_temperature=warmer)
    if unit.sat.model:
        with suppress(BoilingError):  # at the triple point
            colder = saturation(unit.sat.fluid, T=unit.sat.T - READING_ERROR)
            yield "saturation temperature", replace(unit, sat=colder)
    if unit.suction_superheat >= READING_ERROR:
        lower = unit.suction_superheat - READING_ERROR
        yield "suction superheat", replace(unit, suction_superheat=lower)


def match(unit: Evaporator, freed: Parameter, leaving: float) -> Match:
    value = matched(unit, freed, leaving)
    unit = with_value(unit, freed, value)
    # An error in a reading acts as the error in the leaving temperature that it would explain.
    shifts = {"leaving temperature": READING_ERROR}
    for reading, misread in _misread(unit):
        shifts[reading] = abs(cells_of(misread).outlet_temperature - leaving)
    worst = max(shifts, key=shifts.__getitem__)

    def shifted(by: float) -> float | None:
        with suppress(BoilingError):
            return matched(unit, freed, leaving + by)
        return None

    poorer = shifted(shifts[worst])
    better = shifted(-shifts[worst])
    poorest, best = FREED[freed]
    return Match(value, (poorer, better) if poorest < best else (better, poorer), worst)
