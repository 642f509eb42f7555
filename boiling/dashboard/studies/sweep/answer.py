"""What each view finds: a sweep, the input that matters most, the fluids ranked, a solution."""

import numpy as np

from boiling.core import Amount, Array, Message, Span, units
from boiling.core.messages import joined
from boiling.correlations.parameters import Parameter, lower_first
from boiling.correlations.prediction import Prediction
from boiling.dashboard.case.model import Case, once_a_case
from boiling.dashboard.results import sweeps
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.verdict import PARTLY_STATED, TESTED, verdict_on
from boiling.dashboard.studies.sweep import shortlist
from boiling.dashboard.studies.sweep.inputs import (
    FIRST,
    RESULT,
    SECOND,
    STEP,
    STUDY_KIND,
    TARGETS,
    chosen_input,
)


def swept(case: Case) -> tuple[dict[Parameter, Array], Prediction]:
    """The first input over its slider, crossed with the second for a map."""
    call = case.calls[0]
    counts = {FIRST: 15, SECOND: 7} if case[STUDY_KIND] == "map" else {FIRST: 15}
    inputs = {p: count for axis, count in counts.items() if (p := chosen_input(case, axis))}
    grids = np.meshgrid(
        *(sweeps.spread(each, count, sweeps.current(call, each)) for each, count in inputs.items())
    )
    values = {each: grid.ravel() for each, grid in zip(inputs, grids, strict=True)}
    return values, call.over(**{each.name: grid for each, grid in values.items()})


def _solved_cards(case: Case) -> list[Card]:
    parameter = chosen_input(case, FIRST)
    assert parameter is not None
    target = TARGETS[case[RESULT]]
    cards = [Card("Target", Amount(case[target], target.quantity))]
    for value in solution(case)[0][:1]:  # the sentence has any others
        cards.append(Card(f"{parameter.label} for it", Amount(value, parameter.quantity)))
    return cards


def cards(case: Case) -> list[Card]:
    call = case.calls[0]
    result = sweeps.RESULTS[case[RESULT]]
    answer = method_card(call)
    if case[STUDY_KIND] == "fluids":
        return [*shortlist.cards(case), answer._replace(label=f"{case.fluid}, {answer.label}")]
    if case[STUDY_KIND] == "solve":
        return [*_solved_cards(case), answer]
    step = case[STEP] if STEP.name in case.in_use else STEP.default
    found = sweeps.sensitivities(call, result, step)
    if not found or not np.isfinite(found[0].when_higher):
        return [answer]
    change = Amount(found[0].when_higher, units.PERCENT, 2)
    note = Message(f"{100 * step:g} % more moves the result by {{change}}", change=change)
    return [Card("Matters most", found[0].parameter.label, note), answer]


def _status(call: Call, solved: Parameter) -> str:
    status = verdict_on(call).status
    stated = {each.label for each in call.method.ranges}
    is_unstated = call.method.takes(solved.name) and solved.noun not in stated
    if is_unstated and status in (TESTED, PARTLY_STATED):
        return "its source states no range for this input"
    return lower_first(status)


@once_a_case
def solution(case: Case) -> tuple[list[float], Message]:
    """The values that reach the target, and a sentence about them."""
    call = case.calls[0]
    parameter = chosen_input(case, FIRST)
    result = sweeps.RESULTS[case[RESULT]]
    assert parameter is not None
    target = case[TARGETS[case[RESULT]]]
    found = sweeps.solve_for(call, parameter, result, target)

    answers = (
        Message(
            "{value} ({status})",
            value=Amount(value, parameter.quantity),
            status=_status(call.but(**{parameter.name: value}), parameter),
        )
        for value in found.values
    )
    if found.has_no_effect:
        template = "No answer: the {noun} has no effect on this result here."
    elif len(found.values) == 1:
        template = "One answer: {target} is reached with the {noun} at {answers}."
    elif found.values:
        template = "Several answers: {target} is reached with the {noun} at {answers}."
    elif found.jumps:
        template = "No answer: the result jumps over {target} at {jumps}."
    else:
        template = "No answer: the {noun}, from {searched}, gives only {reach}."
    return found.values, Message(
        template,
        noun=parameter.noun,
        target=Amount(target, result.quantity),
        answers=joined(answers, " and at "),
        jumps=joined((Amount(value, parameter.quantity) for value in found.jumps), " and "),
        searched=Span(*found.searched, parameter.quantity),
        reach=Span(*found.reach, result.quantity),
    )
