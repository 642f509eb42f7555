"""Part load: how the saturation temperature rises as the duty falls."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from boiling.core import Amount, BoilingError, Message, units
from boiling.core.messages import kelvins
from boiling.dashboard.case import tube_bundle
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import Axis, Chart, Moves
from boiling.dashboard.charts.style import BLUE, GREEN, GREY, SKY, VIOLET
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.chiller import answer
from boiling.dashboard.studies.chiller.charts import valid_pins
from boiling.dashboard.studies.chiller.inputs import LOAD, design_of
from boiling.equipment.evaporator.part_load import at_load
from boiling.equipment.evaporator.rating import EvaporatorRating, parts_of

LOADS = np.arange(1, 11) / 10
_RATED_LOADS = (0.25, 0.5, 0.75, 1.0)  # those of AHRI 550/590
_LOAD_AXIS = Axis(LOAD.label, LOAD.quantity, span=(0.05, 1.05))


class Point(NamedTuple):
    """At one load. The numbers are NaN where there is no valid answer."""

    entering: float = np.nan
    boils_at: float = np.nan
    approach: float = np.nan
    dry_share: float = np.nan
    remark: str = ""


def _full(design: tube_bundle.Design) -> EvaporatorRating:
    rating = answer.rated(design)
    if rating.failure:
        raise BoilingError("The full load is not valid. {why}", why=rating.failure)
    return rating


@lru_cache(maxsize=512)
def _point(design: tube_bundle.Design, load: float) -> Point:
    full = _full(design)
    try:
        rating = at_load(full, load)
    except BoilingError as error:
        return Point(remark=error.message)
    if rating.failure:
        return Point(remark=rating.failure)
    unit, _ = parts_of(rating)
    caution = next((each for each in rating.notices if each.level == "caution"), "")
    return Point(unit.inlet_temperature, unit.sat.T, rating.approach, rating.dry_share, caution)


def _points(case: Case) -> list[Point]:
    return [_point(design_of(case), load) for load in LOADS.tolist()]


def _now(case: Case) -> Point:
    point = _point(design_of(case), case[LOAD])
    if np.isnan(point.boils_at):
        raise BoilingError(
            "No saturation temperature gives {load} load. {why}",
            load=Amount(case[LOAD], LOAD.quantity),
            why=point.remark,
        )
    return point


def at_its_load(case: Case) -> Case:
    """The case whose rating is the answer."""
    if case[LOAD] == 1:
        return case
    point = _now(case)
    return case.updated({"T": float(point.boils_at), "inlet_temperature": point.entering})


def cards(case: Case) -> list[Card]:
    point = _now(case)
    full = answer.rating_of(case)
    level = answer.verdict(at_its_load(case)).level

    def at_full_load(value: Amount) -> Message:
        return Message("{value} at full load", value=value)

    def temperature(value: float) -> Amount:
        return Amount(value, units.TEMPERATURE)

    duty = Amount(case[LOAD] * full.duty, units.COOLING)
    leaving = Message("Leaving held at {T}", T=temperature(full.outlet_temperature))
    return [
        Card("Duty", duty, at_full_load(answer.duty_of(case))),
        Card("Entering temperature", temperature(point.entering), leaving),
        Card(
            "Saturation temperature",
            temperature(point.boils_at),
            at_full_load(temperature(case.sat.T)),
            level=level,
        ),
        Card("Approach", kelvins(point.approach), at_full_load(kelvins(full.approach)), "", level),
    ]


def _draw(chart: Chart, case: Case, pins: Sequence[Scenario], result: str, name: str) -> None:
    points = _points(case)
    colour = GREEN if result == "boils_at" else VIOLET
    values = [getattr(each, result) for each in points]
    chart.curve(LOADS, values, [not each.remark for each in points], name, colour, width=3)
    for letter, pinned in valid_pins(pins):  # at their own duties, on this case's scale
        loads = LOADS * answer.rating_of(pinned).duty / answer.rating_of(case).duty
        theirs = [getattr(each, result) for each in _points(pinned)]
        chart.line(loads, theirs, f"Pin {letter}", GREY, width=1, label=letter)
    chart.operating_point(case[LOAD], getattr(_now(case), result), colour, Moves(x=LOAD))


def charts(case: Case, pins: Sequence[Scenario]) -> list[Chart]:
    temperature = Axis("Temperature", units.TEMPERATURE)
    left = Chart(case.units, "Temperatures at part load", _LOAD_AXIS, temperature)
    left.line(LOADS, [each.entering for each in _points(case)], "Entering", SKY)
    left.line(LOADS[[0, -1]], [answer.rating_of(case).outlet_temperature] * 2, "Leaving", BLUE)
    _draw(left, case, pins, "boils_at", "Saturation")
    approach = Axis("Approach", units.TEMPERATURE_DIFFERENCE)
    right = Chart(case.units, "Approach at part load", _LOAD_AXIS, approach)
    _draw(right, case, pins, "approach", "Leaving less saturation")
    right.take_in("y", 0)
    return [left, right]


def table(case: Case) -> Table:
    full = answer.rating_of(case)
    loads = sorted({*LOADS.tolist(), *_RATED_LOADS, case[LOAD]})
    return Table(
        "Part load",
        [
            (LOAD.label, LOAD.quantity),
            ("Duty", units.COOLING),
            ("Entering", units.TEMPERATURE),
            ("Saturation", units.TEMPERATURE),
            ("Approach", units.TEMPERATURE_DIFFERENCE),
            ("Dry tubes", units.PERCENT),
            "Caution",
        ],
        [[load, load * full.duty, *_point(design_of(case), load)] for load in loads],
        Message(
            "Held: the flow, the leaving temperature of {T}, the suction superheat and the inlet "
            "quality.",
            T=Amount(full.outlet_temperature, units.TEMPERATURE),
        ),
    )
