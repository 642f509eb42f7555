"""An evaporator at part load, with the coolant's flow and leaving temperature held."""

from boiling.equipment.evaporator.inputs import Evaporator
from boiling.equipment.evaporator.rating import EvaporatorRating, parts_of, rated
from boiling.equipment.evaporator.sizing import temperature_for
from boiling.fluids.coolants import Coolant


def _entering(unit: Evaporator, leaving: float, duty: float) -> float:
    coolant = Coolant(unit.coolant)
    entering = leaving
    for _ in range(3):  # the heat capacity changes little with the temperature
        entering = leaving + duty / (unit.coolant_flow * coolant.at((entering + leaving) / 2).cp)
    return entering


def at_load(full: EvaporatorRating, load: float) -> EvaporatorRating:
    """`load` is a share of the full duty. The superheat and the inlet quality stay as they are."""
    if load == 1:
        return full
    unit, cells = parts_of(full)
    duty = load * full.duty
    entering = _entering(unit, full.outlet_temperature, duty)
    return rated(temperature_for(unit, duty, entering, rated_as=cells))
