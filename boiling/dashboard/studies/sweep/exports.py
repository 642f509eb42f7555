"""What the Sweep page exports."""

import numpy as np

from boiling.core import units
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.report import Exports, results_of_calls
from boiling.dashboard.exports.snippets import results_snippet
from boiling.dashboard.results import sweeps
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.method_tables import range_words
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.sweep import shortlist
from boiling.dashboard.studies.sweep.answer import solution, swept
from boiling.dashboard.studies.sweep.inputs import FIRST, RESULT, STEP, STUDY_KIND


def _heading(result: sweeps.Result) -> tuple[str, units.Quantity]:
    return result.label, result.quantity


def sweep_table(case: Case) -> Table:
    result = sweeps.RESULTS[case[RESULT]]
    inputs, prediction = swept(case)
    shown = np.where(np.isnan(prediction.h), np.nan, result.of(prediction))
    return Table(
        f"{result.label} against {' and '.join(each.noun for each in inputs)}",
        [*((each.label, each.quantity) for each in inputs), _heading(result), "Range"],
        list(zip(*inputs.values(), shown, range_words(case.calls[0], prediction), strict=True)),
    )


def single_cases(case: Case) -> dict[str, Call]:
    """The cases, beside the sweep itself, from which a view's numbers come."""
    call = case.calls[0]
    if case[STUDY_KIND] == "fluids":
        return {str(each.call.fluid): each.call for each in shortlist.shortlist(case)[0]}
    if case[STUDY_KIND] == "tornado":
        return {
            f"{each.name} × {factor:g}": call.but(**{each.name: value * factor})
            for each in sweeps.inputs_of(call)
            if (value := sweeps.current(call, each))
            for factor in (1 - case[STEP], 1 + case[STEP])
        }
    answers = solution(case)[0] if case[STUDY_KIND] == "solve" else []
    return {f"{case[FIRST]} = {value:.6g}": call.but(**{case[FIRST]: value}) for value in answers}


def sensitivity_table(case: Case) -> Table:
    result = sweeps.RESULTS[case[RESULT]]
    found = sweeps.sensitivities(case.calls[0], result, case[STEP])
    return sweeps.sensitivities_table(found, result, "Inputs at zero or left empty")


def sweep_snippet(case: Case) -> str:
    call = case.calls[0]
    named = {call.title: call, **single_cases(case)}
    if FIRST.name in case.in_use:
        inputs, result = swept(case)
        known = np.isfinite(result.h)
        named["Sweep"] = call.but(**{each.name: grid[known] for each, grid in inputs.items()})
    return results_snippet(case, named)


def _details(case: Case) -> list[Table]:
    if case[STUDY_KIND] == "tornado":
        return [sensitivity_table(case)]
    if case[STUDY_KIND] == "fluids":
        return [shortlist.removed_table(case)]
    return [sweep_table(case)]


def _results(case: Case) -> Table:
    if case[STUDY_KIND] == "fluids" and shortlist.shortlist(case)[0]:
        return shortlist.table(case)
    return results_of_calls(case)


EXPORTS = Exports(results=_results, details=_details, snippet=sweep_snippet)
