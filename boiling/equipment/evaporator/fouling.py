"""Has it fouled: a later operating point against the model, once that is matched to a clean one.

The model's error is known as an approach, so fouling is claimed only from an approach beyond it.
"""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from boiling.core import BoilingError
from boiling.correlations.parameters import Parameter
from boiling.equipment.evaporator.inputs import INSIDE_FACTOR, VAPOUR_FACTOR, Evaporator
from boiling.equipment.evaporator.matching import matched, measured_duty, with_value
from boiling.equipment.evaporator.sizing import duties_along, value_between
from boiling.fluids.coolants import Coolant

# Of the approach, K: see docs/validation.md.
ERROR_IF_ALIKE = 0.65
ERROR_IF_UNLIKE = 0.9
_IF_SUPERHEAT_IS_LEFT_OUT = 3.7  # the measured chiller's highest
_ALIKE_DUTY = 1.25  # times
_ALIKE_SUPERHEAT = 1.0  # K
_ALIKE_FLOW = 1.1  # times
_NEAR_DUTY = 1.5  # times
_NEAR_LEAVING = 2.0  # K
_POOREST_RIBS = 0.9  # a smooth tube, less the error of Gnielinski's h
_MOST_FOULING = 0.02  # m²K/W
_MOST_GAIN = 15.0  # K of approach


class Reading(NamedTuple):
    """The machine at a measured state, and the temperature at which its coolant left."""

    unit: Evaporator
    leaving: float

    @property
    def duty(self) -> float:
        return measured_duty(self.unit, self.leaving)

    @property
    def approach(self) -> float:
        return float(self.leaving - self.unit.sat.T)


class Baseline(NamedTuple):
    """The input, and its value, with which the model gives the clean point with no fouling."""

    clean: Reading
    parameter: Parameter
    value: float

    def as_clean(self, reading: Reading) -> Reading:
        unit = replace(reading.unit, fouling_resistance=0.0)
        return reading._replace(unit=with_value(unit, self.parameter, self.value))


class Finding(NamedTuple):
    """`excess` is the measured approach less the clean machine's, which is good to `error`.

    `span` holds the resistances for that error. It and `resistance` are None if none is found.
    """

    excess: float
    error: float
    detectable: float
    resistance: float | None = None
    span: tuple[float, float] | None = None

    @property
    def is_better(self) -> bool:
        return self.excess < -self.error


def baseline(clean: Reading) -> Baseline:
    """Dry tubes are what the model knows least, so their factor is matched if it can be."""
    unit = replace(clean.unit, fouling_resistance=0.0)
    if unit.suction_superheat:
        with suppress(BoilingError):
            return Baseline(clean, VAPOUR_FACTOR, matched(unit, VAPOUR_FACTOR, clean.leaving))
    clean.duty  # noqa: B018 - refuses readings that are impossible
    with suppress(BoilingError):
        if (ribs := matched(unit, INSIDE_FACTOR, clean.leaving)) >= _POOREST_RIBS:
            return Baseline(clean, INSIDE_FACTOR, ribs)
    is_poor = approach_at(clean._replace(unit=unit)) < clean.approach
    raise BoilingError(
        "It is {how} than this bundle can be with clean tubes. Check its suction superheat and "
        "temperatures, and the tubes, their number and their length.",
        how="poorer" if is_poor else "better",
    )


def approach_at(reading: Reading, fouling: float = 0.0) -> float:
    """The model's, for the reading's duty. The coolant is made warmer or colder to give it."""
    unit = replace(reading.unit, fouling_resistance=fouling)
    cooled_by = unit.inlet_temperature - reading.leaving
    duty_at = duties_along(lambda T: replace(unit, inlet_temperature=T))
    coldest = 0.01 + max(
        unit.dew_point + unit.suction_superheat,
        unit.sat.T + cooled_by,
        Coolant(unit.coolant).freezes + cooled_by,
    )
    warmest = unit.inlet_temperature + _MOST_GAIN
    if duty_at(warmest) < reading.duty:
        raise BoilingError(
            "Its duty is far beyond this bundle. Check its flow and temperatures, and the tubes."
        )
    entering = coldest
    if duty_at(coldest) < reading.duty:
        entering = value_between(duty_at, reading.duty, (coldest, warmest))
    return float(entering - cooled_by - unit.sat.T)


def _fouling_for(reading: Reading, approach: float) -> float:
    """With which the model needs this approach for the reading's duty."""
    entering = reading.unit.inlet_temperature + approach - reading.approach
    unit = replace(reading.unit, inlet_temperature=entering)
    duty_at = duties_along(lambda fouling: replace(unit, fouling_resistance=fouling))
    if duty_at(_MOST_FOULING) > reading.duty:
        raise BoilingError(
            "Its duty is too small to say anything of the tubes. Check its flow and temperatures."
        )
    if duty_at(0.0) <= reading.duty:
        return 0.0
    return value_between(duty_at, reading.duty, (0.0, _MOST_FOULING))


def _is_within(one: float, other: float, times: float) -> bool:
    return max(one / other, other / one) <= times


def has_the_same_flow(clean: Reading, later: Reading) -> bool:
    return _is_within(clean.unit.coolant_flow, later.unit.coolant_flow, _ALIKE_FLOW)


def _may_hide_a_superheat(clean: Reading, later: Reading) -> bool:
    """One that was given as zero by mistake cancels only between points near each other."""
    is_near = abs(clean.leaving - later.leaving) <= _NEAR_LEAVING
    is_near = is_near and _is_within(clean.duty, later.duty, _NEAR_DUTY)
    return not (later.unit.suction_superheat or is_near)


def model_error(clean: Reading, later: Reading) -> float:
    """What the match got wrong cancels between like points, and grows with a higher duty."""
    if _may_hide_a_superheat(clean, later):
        return _IF_SUPERHEAT_IS_LEFT_OUT * max(1.0, later.duty / clean.duty)
    superheats = abs(clean.unit.suction_superheat - later.unit.suction_superheat)
    is_alike = _is_within(clean.duty, later.duty, _ALIKE_DUTY) and superheats <= _ALIKE_SUPERHEAT
    if is_alike and has_the_same_flow(clean, later):
        return ERROR_IF_ALIKE
    return ERROR_IF_UNLIKE * max(1.0, later.duty / clean.duty)


def finding(base: Baseline, later: Reading) -> Finding:
    if bool(base.clean.unit.suction_superheat) != bool(later.unit.suction_superheat):
        raise BoilingError(
            "Only one of the two points has a suction superheat, and dry tubes cannot be told from "
            "fouled ones. Give the superheat of both, or compare two points that have none."
        )
    later = base.as_clean(later)
    error = model_error(base.clean, later)
    if_clean = approach_at(later)
    found = Finding(later.approach - if_clean, error, _fouling_for(later, if_clean + error))
    if found.excess <= error:
        return found
    low, middle, high = (_fouling_for(later, later.approach + by) for by in (-error, 0, error))
    return found._replace(resistance=middle, span=(low, high))
