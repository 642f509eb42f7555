"""The length, the tubes or the saturation temperature that gives an evaporator a duty."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from boiling.core import Amount, BoilingError, Message, Span, units
from boiling.equipment.bundle.inputs import ROWS, TUBES_PER_ROW
from boiling.equipment.bundle.tube_bank import LAYOUTS
from boiling.equipment.evaporator.cells import Cells
from boiling.equipment.evaporator.inputs import Evaporator
from boiling.equipment.evaporator.notices import USUAL_VELOCITY
from boiling.equipment.evaporator.rating import cells_of, rated
from boiling.fluids import saturation
from boiling.fluids.coolants import Coolant

# Our own limits on what is offered.
LENGTHS = (0.5, 12.0)  # m
SHAPES = (0.5, 3.0)  # a bundle's width over its height
_NARROWEST_DIFFERENCE = 0.01  # K, between the entering coolant and the leaving vapour
_HIGHEST_REDUCED = 0.95  # pressure
_CLOSE_ENOUGH = 5e-5  # of the duty
_PASSES = (1, 2, 3, 4)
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


def none_found(why: str, **values: object) -> BoilingError:
    return BoilingError("There is none. {why}", why=Message(why, **values))


def _tons(duty: float) -> Amount:
    return Amount(duty, units.COOLING)


def _require_warm_outlet(unit: Evaporator, duty: float) -> None:
    coldest = unit.sat.T + unit.sat.glide * unit.quality
    cp = Coolant(unit.coolant).at((unit.inlet_temperature + coldest) / 2).cp
    if duty >= (most := unit.coolant_flow * cp * (unit.inlet_temperature - coldest)):
        raise none_found(
            "Even cooled to the refrigerant's {T}, this flow gives up only {most}. Lower the "
            "saturation temperature.",
            T=Amount(coldest, units.TEMPERATURE),
            most=_tons(most),
        )


def duties_along(
    changed: Callable[[float], Evaporator], last: Cells | None = None
) -> Callable[[float], float]:
    """The duty as one input changes. Each solution starts from the last, if it can be only one."""

    @cache
    def duty(value: float) -> float:
        nonlocal last
        unit = changed(value)
        last = cells_of(unit, near=last if unit.method == "shah_2017" else None)
        return float(last.duty)

    return duty


def value_between(
    duty_at: Callable[[float], float], duty: float, ends: tuple[float, float]
) -> float:
    """For a duty that lies between those at the ends."""
    from scipy.optimize import brentq  # slow to import

    def miss(value: float) -> float:
        off = duty_at(value) / duty - 1
        return 0.0 if abs(off) < _CLOSE_ENOUGH else off  # at zero the search stops

    found = float(brentq(miss, *ends, rtol=1e-5, xtol=1e-10))
    if abs(duty_at(found) / duty - 1) > 1e-3:
        raise none_found("The duty jumps over this value, where one equation gives way to another.")
    return found


def _usable_tubes(unit: Evaporator) -> tuple[float, float]:
    """The fewest and the most in a pass that keep the coolant's velocity usual."""
    volume = unit.coolant_flow / Coolant(unit.coolant).at(unit.inlet_temperature).rho
    at_one_metre_a_second = volume / (math.pi * unit.inside_diameter**2 / 4)
    slowest, fastest = USUAL_VELOCITY
    # The margin covers the coolant's change of density as it cools.
    return 1.005 * at_one_metre_a_second / fastest, 0.995 * at_one_metre_a_second / slowest


def _usable_passes(tubes: int, in_a_pass: tuple[float, float]) -> list[int]:
    fewest, most = in_a_pass
    return [n for n in _PASSES if fewest <= tubes // n and math.ceil(tubes / n) <= most]


def _usual_velocities() -> Span:
    return Span(*USUAL_VELOCITY, units.VELOCITY)


def length_for(unit: Evaporator, duty: float) -> Evaporator:
    """With the same tubes, in the nearest number of passes that keeps the velocity usual."""
    _require_warm_outlet(unit, duty)
    usable = _usable_passes(unit.tubes, _usable_tubes(unit))
    if not usable:
        raise none_found(
            "With these tubes, no number of passes keeps the velocity within {usual}.",
            usual=_usual_velocities(),
        )
    unit = replace(unit, passes=min(usable, key=lambda passes: abs(passes - unit.passes)))
    duty_at = duties_along(lambda length: replace(unit, length=length))
    shortest, longest = (Amount(each, units.LENGTH) for each in LENGTHS)
    if (most := duty_at(longest.value)) < duty:
        raise none_found("Even {length} gives only {most}.", length=longest, most=_tons(most))
    if duty_at(shortest.value) > duty:
        raise none_found("The duty is too small: even {length} gives more.", length=shortest)
    return replace(unit, length=value_between(duty_at, duty, LENGTHS))


def _bubble_point(fluid: str, dew_point: float, glide: float) -> float:
    for _ in range(3 if glide else 0):  # the glide changes little with the temperature
        glide = float(saturation(fluid, T=dew_point - glide).glide)
    return dew_point - glide


def temperature_for(
    unit: Evaporator, duty: float, inlet: float | None = None, rated_as: Cells | None = None
) -> Evaporator:
    """Outward from the present one, so that no needlessly extreme state is asked for.

    The coolant enters at `inlet`, if that is given. The search is over the room between it and
    the leaving vapour, to which the duty is roughly proportional. `rated_as` is the unit's own
    solution, if it is at hand.
    """
    model = unit.sat.model
    fluid = unit.sat.fluid
    if model is None:
        raise none_found("Your own fluid's properties hold at one saturation temperature only.")
    entering = inlet or unit.inlet_temperature
    warmest = entering - unit.suction_superheat

    def changed(room: float) -> Evaporator:
        T = _bubble_point(fluid, warmest - room, float(unit.sat.glide))
        return replace(unit, sat=saturation(fluid, T=T), inlet_temperature=entering)

    widest = min(_WIDEST_DIFFERENCE, warmest - model.T_triple - float(unit.sat.glide) - 0.1)
    narrowest = _NARROWEST_DIFFERENCE
    if warmest > 0.98 * model.T_c:
        near_critical = saturation(fluid, p=_HIGHEST_REDUCED * model.p_c)
        narrowest = max(narrowest, float(warmest - near_critical.T - near_critical.glide))
    duty_at = duties_along(changed, rated_as)
    room = unit.inlet_temperature - unit.suction_superheat - unit.dew_point
    if rated_as:
        room *= duty / rated_as.duty
    room = min(max(room, narrowest), widest)
    while True:
        ratio = duty / duty_at(room)
        # A little too far, so that the answer soon lies between two trials.
        step = min(1.05 * ratio, 2) if ratio > 1 else max(ratio / 1.05, 0.25)
        further = min(max(room * step, narrowest), widest)
        if further == room:
            raise none_found(
                "Even {T} gives {only}{found}.",
                T=Amount(changed(room).sat.T, units.TEMPERATURE),
                only="only " if ratio > 1 else "",
                found=_tons(duty_at(room)),
            )
        if (duty_at(further) - duty) * (duty_at(room) - duty) <= 0:
            return changed(value_between(duty_at, duty, (room, further)))
        room = further


def _shapes(unit: Evaporator) -> Iterator[tuple[int, int]]:
    """Rows and tubes in a row, growing. The rows change only to keep the shape within SHAPES."""
    spacing = LAYOUTS[unit.layout].row_spacing
    across = 1
    while across <= TUBES_PER_ROW.bounds.high:
        fewest = math.ceil(across / (SHAPES[1] * spacing))
        rows = max(fewest, min(unit.rows, math.floor(across / (SHAPES[0] * spacing))))
        if rows > ROWS.bounds.high:
            return
        yield rows, across
        across += 1 + across // 50


def tubes_for(unit: Evaporator, duty: float) -> Evaporator:
    """The fewest that reach the duty with a valid rating, in the fewest passes.

    The bundles that are tried follow from the rows, so new rows may lead to still fewer tubes.
    """
    found = _fewest_tubes(unit, duty)
    while found.rows != unit.rows:
        unit = found
        found = _fewest_tubes(unit, duty)
    return found


def _fewest_tubes(unit: Evaporator, duty: float) -> Evaporator:
    """Every usable bundle is tried in turn, as more tubes can slow the coolant and give less."""
    _require_warm_outlet(unit, duty)
    duty *= 1 - 1e-4  # so that a design whose length was rounded does not need another tube
    in_a_pass = _usable_tubes(unit)
    most = 0.0
    failure = None
    for rows, across in _shapes(unit):
        for passes in _usable_passes(rows * across, in_a_pass):
            tried = replace(unit, rows=rows, tubes_per_row=across, passes=passes)
            found = float(cells_of(tried).duty)
            most = max(most, found)
            if found >= duty and (failure := rated(tried).failure) is None:
                return tried
    if failure:
        raise BoilingError("There is none that is valid. {why}", why=failure)
    if not most:
        raise none_found("No bundle keeps this flow within {usual}.", usual=_usual_velocities())
    raise none_found(
        "With the velocity within {usual}, the most is {most}. Take longer tubes, or a lower "
        "saturation temperature.",
        usual=_usual_velocities(),
        most=_tons(most),
    )
