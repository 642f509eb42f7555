"""The one input with which the model gives a measured operating point."""

from functools import lru_cache
from operator import attrgetter

import numpy as np

from boiling.core import Amount, Message, Notice, Span, units
from boiling.core.messages import kelvins
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import tube_bundle
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts import Chart
from boiling.dashboard.charts.style import BLUE, VIOLET
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.sweeps import Result
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import Verdict
from boiling.dashboard.studies.chiller import answer
from boiling.dashboard.studies.chiller.inputs import FREE, MEASURED_LEAVING, design_of
from boiling.dashboard.studies.chiller.sweep import line_chart
from boiling.equipment.bundle.inputs import FOULING_RESISTANCE
from boiling.equipment.evaporator.matching import FREED, READING_ERROR, Match, match
from boiling.equipment.evaporator.rating import parts_of

_LEAVING = Result("Leaving temperature", units.TEMPERATURE, attrgetter("outlet_temperature"))
_ERROR = Amount(READING_ERROR, units.TEMPERATURE_DIFFERENCE, 2)
_NO_EVIDENCE = Notice(
    "One point cannot show fouling: every error of the model ends up in this value.{on_screen}",
    on_screen=" Use “Has it fouled?”, which starts from a clean point.",
)


def freed(case: Case) -> Parameter:
    return next(each for each in FREED if each.name == case[FREE])


@lru_cache(maxsize=32)
def _match(design: tube_bundle.Design, parameter: Parameter, leaving: float) -> Match:
    unit, _ = parts_of(answer.rated(design))
    return match(unit, parameter, leaving)


def _assumed(case: Case) -> Case:
    """The ribs and the vapour are matched on clean tubes."""
    return case if freed(case) is FOULING_RESISTANCE else case.but(FOULING_RESISTANCE, 0.0)


def match_of(case: Case) -> Match:
    return _match(design_of(_assumed(case)), freed(case), case[MEASURED_LEAVING])


def matched(case: Case) -> Case:
    """The case whose rating is the answer."""
    return _assumed(case).but(freed(case), float(f"{match_of(case).value:.4g}"))


def for_the_rating(case: Case) -> dict[str, object]:
    return {freed(case).name: matched(case)[freed(case)], "view": "rating"}


def verdict(case: Case) -> Verdict:
    found = answer.verdict(matched(case))
    return found.plus([_NO_EVIDENCE]) if freed(case) is FOULING_RESISTANCE else found


def _spread(case: Case) -> Span | Message:
    low, high = match_of(case).span
    quantity = freed(case).quantity
    if low is not None and high is not None:
        return Span(low, high, quantity, 2)
    if low is not None:
        return Message("{low} or more", low=Amount(low, quantity, 2))
    if high is not None:
        return Message("Up to {high}", high=Amount(high, quantity, 2))
    return Message("Any value")


def cards(case: Case) -> list[Card]:
    found = match_of(case)
    parameter = freed(case)
    rating = answer.rating_of(matched(case))
    assumed = Message("You assumed {value}", value=Amount(case[parameter], parameter.quantity))
    value = Amount(found.value, parameter.quantity)
    level = verdict(case).level
    error = _ERROR.render(case.units)
    return [
        Card(f"{parameter.label} that matches", value, assumed, "shah", level),
        Card(f"If a reading is {error} out", _spread(case), "The model's own error comes on top"),
        Card(
            "Measured duty",
            answer.duty_of(matched(case)),
            Message("Approach {approach}", approach=kelvins(rating.approach)),
        ),
    ]


def chart(case: Case) -> Chart:
    parameter = freed(case)
    value = match_of(case).value
    leaving = case[MEASURED_LEAVING]
    highest = 2 * max(value, case[parameter]) or 1e-4
    values = np.union1d(np.linspace(min(FREED[parameter]), highest, 9), [value])
    drawn = line_chart(_assumed(case), parameter, values, _LEAVING)
    band = (leaving - READING_ERROR, leaving + READING_ERROR)
    drawn.band(values, *band, BLUE, f"Measured, ± {_ERROR.render(case.units)}", 0.2, minor=False)
    drawn.points(value, leaving, "Match", VIOLET, symbol="star", size=16, label=None)
    return drawn


def table(case: Case) -> Table:
    found = match_of(case)
    parameter = freed(case)
    quantity = parameter.quantity
    return Table(
        "The match",
        [
            (parameter.label, quantity),
            ("From", quantity),
            ("To", quantity),
            "Reading that matters most",
        ],
        [[found.value, *found.span, found.reading]],
        Message(
            "The span is for an error of {error} in the one reading that matters most. One point "
            "fixes one input, so every other error of the model ends up in it. A rib or a "
            "vapour factor is matched with no fouling.",
            error=_ERROR,
        ),
    )
