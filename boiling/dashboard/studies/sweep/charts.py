"""Each study's chart."""

from boiling.core import BoilingError, units
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts import Chart
from boiling.dashboard.charts.style import GREY
from boiling.dashboard.charts.sweeps import lines_chart, map_chart, tornado_chart
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import RESULTS, sensitivities, spread
from boiling.dashboard.studies.sweep import answer, inputs, shortlist


def variants(call: Call, parameter: Parameter, system: units.System) -> dict[str, Call]:
    """The call at four round values across an input's slider."""
    shown = parameter.quantity.shown(spread(parameter, 6)[1:-1], system)
    values = [parameter.quantity.to_si(float(f"{value:.2g}"), system) for value in shown]
    calls = {parameter.quantity.text(v, system, 4): call.but(**{parameter.name: v}) for v in values}
    return {name: each for name, each in calls.items() if each.works}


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
        return shortlist.chart(case), ""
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
