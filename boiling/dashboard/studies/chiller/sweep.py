"""Which input matters: a result over any one input, and every input nudged in turn."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from operator import attrgetter

import numpy as np

from boiling.core import Amount, Array, BoilingError, Message, units
from boiling.correlations.parameters import DIAMETER, PITCH, Parameter
from boiling.dashboard.case.model import SATURATION_TEMPERATURE, Case, once_a_case
from boiling.dashboard.charts import Axis, Chart, Moves
from boiling.dashboard.charts.style import VIOLET
from boiling.dashboard.charts.sweeps import tornado_chart
from boiling.dashboard.results import sweeps
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.sweeps import Result, Sensitivity
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.chiller import answer
from boiling.dashboard.studies.chiller.inputs import RESULT, SWEPT
from boiling.equipment.evaporator.inputs import INLET_TEMPERATURE, INSIDE_DIAMETER

RESULTS: Mapping[str, Result] = {
    "duty": Result("Duty", units.COOLING, attrgetter("duty")),
    "approach": Result("Approach", units.TEMPERATURE_DIFFERENCE, attrgetter("approach")),
    "u": Result("Overall U", units.COEFFICIENT, attrgetter("u")),
    "pressure_drop": Result("Pressure drop", units.PRESSURE_DROP, attrgetter("pressure_drop")),
}
_POINTS = 13
_STEP = 0.1
_MOST_BARS = 7


def _outcome(case: Case, parameter: Parameter, value: float, result: Result) -> tuple[float, bool]:
    """The result, NaN if there is no valid one, and whether it is free of cautions."""
    with suppress(BoilingError):
        rating = answer.rating_of(case.but(parameter, value))
        if not rating.failure:
            return result.of(rating), not answer.is_untested(rating)
    return np.nan, False


def line_chart(case: Case, parameter: Parameter, values: Array, result: Result) -> Chart:
    outcomes = [_outcome(case, parameter, value, result) for value in values.tolist()]
    found, is_tested = zip(*outcomes, strict=True)
    title = f"{result.label} against {parameter.noun}"
    chart = Chart(
        case.units, title, Axis.of(parameter, values), Axis(result.label, result.quantity)
    )
    chart.dashes_mean = "Untested or near a limit"
    chart.curve(values, found, is_tested, result.label, VIOLET, label="", width=3)
    return chart


def _swept(case: Case) -> tuple[Parameter, Array]:
    """Over its slider, or where that is mostly impossible, over what the other inputs allow."""
    parameter = case.in_use[case[SWEPT]]
    now = case.value(case[SWEPT])
    entering = case[INLET_TEMPERATURE]
    outside = case[DIAMETER]
    allowed = {
        SATURATION_TEMPERATURE.name: (entering - 15, entering - 0.5),
        DIAMETER.name: (1.02 * case[INSIDE_DIAMETER], case[PITCH] / 1.05),
        INSIDE_DIAMETER.name: (0.6 * outside, 0.98 * outside),
        PITCH.name: (1.05 * outside, 2 * outside),
    }
    parameter = replace(parameter, slider=allowed.get(parameter.name, parameter.slider))
    values = sweeps.spread(parameter, _POINTS, now)
    return parameter, np.union1d(values.round() if parameter.whole else values, [now])


@once_a_case
def sensitivities(case: Case) -> list[Sensitivity]:
    result = RESULTS[case[RESULT]]
    found = []
    base = result.of(answer.rating_of(case))
    for name in case.in_use[SWEPT.name].choices or ():
        parameter = case.in_use[name]
        value = case.value(name)
        if value and not parameter.whole and parameter.quantity is not units.TEMPERATURE:
            lower, higher = (
                _outcome(case, parameter, value * factor, result)[0] / base
                for factor in (1 - _STEP, 1 + _STEP)
            )
            exponent = np.log(higher / lower) / np.log((1 + _STEP) / (1 - _STEP))
            found.append(Sensitivity(parameter, exponent, lower - 1, higher - 1))
    return sweeps.by_effect(found)


def cards(case: Case) -> list[Card]:
    rating = answer.rating_of(case)
    result = RESULTS[case[RESULT]]
    if rating.failure:
        return answer.cards(case)
    label = result.label
    most = sensitivities(case)[0]
    if result.quantity is units.PRESSURE_DROP and answer.lacks_rib_friction(rating):
        label += ", at least"
    template = "10 % more moves the result by {change}"
    change = most.when_higher
    if np.isnan(change):
        template = "10 % less moves the result by {change}"
        change = most.when_lower
    note = Message(template, change=Amount(change, units.PERCENT, 2))
    value = Amount(result.of(rating), result.quantity)
    return [
        Card("Matters most, for a 10 % change", most.parameter.label, note),
        Card(label, value, level=answer.verdict(case).level),
    ]


def charts(case: Case) -> list[Chart]:
    rating = answer.rating_of(case)
    result = RESULTS[case[RESULT]]
    parameter, values = _swept(case)
    line = line_chart(case, parameter, values, result)
    if rating.failure:
        return [line]
    line.operating_point(case.value(parameter.name), result.of(rating), VIOLET, Moves(x=parameter))
    found = sensitivities(case)[:_MOST_BARS]
    tornado = tornado_chart(case.units, found, result, _STEP)
    tornado.take_in("x", 2.2 * np.nanmax(np.abs(found[0][2:])))  # room for the bars' names
    return [line, tornado]


def table(case: Case) -> Table:
    parameter, values = _swept(case)
    result = RESULTS[case[RESULT]]
    rows = []
    for value in values.tolist():
        found, is_tested = _outcome(case, parameter, value, result)
        status = "No caution" if is_tested else "Untested or near a limit"
        rows.append([value, found, "No valid answer" if np.isnan(found) else status])
    headings = [(parameter.label, parameter.quantity), (result.label, result.quantity)]
    return Table(f"{result.label} against {parameter.noun}", [*headings, "Range"], rows)


def sensitivity_table(case: Case) -> Table:
    not_listed = "Temperatures, counts and inputs at zero"
    return sweeps.sensitivities_table(sensitivities(case), RESULTS[case[RESULT]], not_listed)
