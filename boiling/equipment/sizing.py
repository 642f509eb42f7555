"""The length, the number of tubes or the saturation temperature that gives an evaporator a duty."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from boiling.core import Amount, BoilingError, Message, units
from boiling.equipment.bundle_inputs import TUBES_PER_ROW
from boiling.equipment.evaporator import cells_of
from boiling.equipment.evaporator_inputs import Evaporator
from boiling.fluids import saturation
from boiling.fluids.coolants import Coolant

LENGTHS = (0.05, 50.0)  # m
_WIDEST_DIFFERENCE = 60.0  # K, between the entering coolant and the refrigerant


def cooling(coolant: str, inlet: float, outlet: float) -> float:
    """The heat that a kilogram gives up, J."""
    liquid = Coolant(coolant)
    liquid.check_inlet(inlet)
    if not liquid.freezes < outlet < inlet:
        raise BoilingError(
            "The coolant must leave colder than it enters, {inlet}, and above its freezing point, "
            "{freezes}.",
            inlet=Amount(inlet, units.TEMPERATURE),
            freezes=Amount(liquid.freezes, units.TEMPERATURE),
        )
    return liquid.at((inlet + outlet) / 2).cp * (inlet - outlet)


def _none(why: str, **values: float | Amount) -> BoilingError:
    return BoilingError("There is none. {why}", why=Message(why, **values))


def _tons(duty: float) -> Amount:
    return Amount(duty, units.COOLING)


def _require_warm_outlet(unit: Evaporator, duty: float) -> None:
    coldest = unit.sat.T + unit.sat.glide * unit.quality
    cp = Coolant(unit.coolant).at((unit.inlet_temperature + coldest) / 2).cp
    if duty >= (most := unit.coolant_flow * cp * (unit.inlet_temperature - coldest)):
        raise _none(
            "Even cooled to the refrigerant's {T}, this flow gives up only {most}. Lower the "
            "saturation temperature.",
            T=Amount(coldest, units.TEMPERATURE),
            most=_tons(most),
        )


def _solve(
    changed: Callable[[float], Evaporator], duty: float, ends: tuple[float, float], what: Amount
) -> Evaporator:
    """For a duty that rises from the first end to the second, which `what` names."""
    from scipy.optimize import brentq  # slow to import

    def miss(value: float) -> float:
        return float(cells_of(changed(value)).duty / duty - 1)

    if (short := miss(ends[1])) < 0:
        raise _none("Even {what} gives only {most}.", what=what, most=_tons(duty * (1 + short)))
    if miss(ends[0]) > 0:
        raise _none("This duty is too small for a bundle of this size.")
    found = brentq(miss, *ends, xtol=1e-7)
    if abs(miss(found)) > 1e-3:
        raise _none("The duty jumps over this value, where one equation gives way to another.")
    return changed(found)


def length_for(unit: Evaporator, duty: float) -> Evaporator:
    _require_warm_outlet(unit, duty)
    longest = Amount(LENGTHS[1], units.LENGTH)
    return _solve(lambda length: replace(unit, length=length), duty, LENGTHS, longest)


def _bubble_point(fluid: str, dew_point: float) -> float:
    T = dew_point
    for _ in range(3):  # the glide changes little with the temperature
        T = dew_point - saturation(fluid, T=T).glide
    return T


def temperature_for(unit: Evaporator, duty: float) -> Evaporator:
    """Downward from the inlet's temperature, so that no needlessly cold state is asked for."""
    if unit.sat.model is None:
        raise _none("Your own fluid's properties hold at one saturation temperature only.")

    def changed(T: float) -> Evaporator:
        return replace(unit, sat=saturation(unit.sat.fluid, T=T))

    warmest = colder = _bubble_point(unit.sat.fluid, dew_point=unit.inlet_temperature - 0.25)
    start = warmest + 0.25
    lowest = max(unit.inlet_temperature - _WIDEST_DIFFERENCE, unit.sat.model.T_triple + 0.1)
    while colder > lowest:
        warmest, colder = colder, max(2 * colder - start - 1, lowest)
        if cells_of(changed(colder)).duty >= duty:
            break
    return _solve(changed, duty, (warmest, colder), Amount(colder, units.TEMPERATURE))


def tubes_for(unit: Evaporator, duty: float) -> Evaporator:
    """The fewest in a row that reach the duty. Too many slow the coolant, and the duty falls."""
    _require_warm_outlet(unit, duty)
    duty *= 1 - 1e-4  # so that a design whose length was rounded does not need another tube

    def duty_with(count: int) -> float:
        return float(cells_of(replace(unit, tubes_per_row=count)).duty)

    fewest, best = -(-unit.passes // unit.rows), (0.0, 0)
    too_few = fewest - 1
    for enough in np.unique(np.geomspace(fewest, TUBES_PER_ROW.bounds.high, 50).round()).tolist():
        best = max(best, (duty_with(enough), int(enough)))
        if best[0] >= duty:
            while enough - too_few > 1:
                middle = int(too_few + enough) // 2
                too_few, enough = (
                    (too_few, middle) if duty_with(middle) >= duty else (middle, enough)
                )
            return replace(unit, tubes_per_row=enough)
        too_few = enough
    raise _none(
        "The most is about {most}, with {count} tubes in a row; more only slow the coolant.",
        most=_tons(best[0]),
        count=best[1],
    )
