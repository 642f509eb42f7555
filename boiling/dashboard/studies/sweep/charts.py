"""Sensitivities, and fluids ranked."""

from collections.abc import Sequence

import numpy as np

from boiling.core import BoilingError, units
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts import Axis, Chart
from boiling.dashboard.charts.style import GREY, faded, method_colour
from boiling.dashboard.charts.sweeps import lines_chart, map_chart, tornado_chart
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import RESULTS, Result, sensitivities, spread
from boiling.dashboard.studies.sweep import answer, inputs


def variants(call: Call, parameter: Parameter, system: units.System) -> dict[str, Call]:
    """The call at four round values across an input's slider."""
    shown = parameter.quantity.shown(spread(parameter, 6)[1:-1], system)
    values = [parameter.quantity.to_si(float(f"{value:.2g}"), system) for value in shown]
    calls = {parameter.quantity.text(v, system, 4): call.but(**{parameter.name: v}) for v in values}
    return {name: each for name, each in calls.items() if each.works}


def fluids_chart(system: units.System, calls: Sequence[Call], result: Result) -> Chart:
    names = Axis("", names=[str(call.fluid) for call in calls])
    height = max(380, 60 + 16 * len(calls))
    chart = Chart(system, "Fluids ranked", Axis(result.label, result.quantity), names, height)
    for inside, name in ((True, "In range"), (False, "Outside the tested range")):
        values = [result.of(c.result) if c.result.in_range == inside else np.nan for c in calls]
        if np.isfinite(values).any():
            stated = calls[0].method.has_tested_range or not inside
            colour = faded(method_colour(calls[0].colour_key), 1 if inside else 0.35)
            chart.bars(values, name if stated else "No range stated", colour)
    return chart


def study_chart(case: Case) -> tuple[Chart, str]:
    """The chosen view's chart, and for Solve its answer in words."""
    call = case.calls[0]
    view = case[inputs.STUDY_KIND]
    system = case.units
    result = RESULTS[case[inputs.RESULT]]
    step = case[inputs.STEP]
    first = inputs.chosen_input(case, inputs.FIRST)
    second = inputs.chosen_input(case, inputs.SECOND)
    if view == "tornado":
        return tornado_chart(system, sensitivities(call, result, step), result, step), ""
    if view == "fluids":
        return fluids_chart(system, answer.ranked_fluids(case)[0], result), ""
    if case.own_fluid and (first is None or (view == "map" and second is None)):
        raise BoilingError("{why} Choose another input.", why=case.own_fluid.at_one_pressure)
    assert first is not None
    if view == "map" and second:
        return map_chart(system, call, first, second, result), ""
    others = variants(call, second, system) if second and view == "lines" else None
    chart = lines_chart(system, call, first, result, others)
    if view != "solve":
        return chart, ""
    values, sentence = answer.solution(case)
    target = case[inputs.TARGETS[case[inputs.RESULT]]]
    chart.rule("y", target, "Target")
    chart.points(values, [target] * len(values), "Answer", GREY, symbol="star", size=16, label=None)
    return chart, sentence
