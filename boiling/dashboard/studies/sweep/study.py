"""Any input of any method against any result."""

from dataclasses import replace

import numpy as np

from boiling.core import Amount, Array, Message, Span, units
from boiling.core.messages import joined
from boiling.correlations import METHODS
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE, SUPERHEAT, Bounds, Parameter
from boiling.correlations.prediction import Prediction
from boiling.dashboard.case import tubes
from boiling.dashboard.case.method_inputs import METHOD_FIELDS, method_choices
from boiling.dashboard.case.model import GIVEN, R134A, Case, Group, Study, common_groups
from boiling.dashboard.exports.snippets import results_snippet
from boiling.dashboard.results import sweeps
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.method_tables import range_words
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import verdict_on
from boiling.fluids import COMMON_FLUIDS, AnyFluid, fluid_names

_NUMBERS = {
    each.name: each.label
    for each in (HEAT_FLUX, SUPERHEAT, PRESSURE, *METHOD_FIELDS.values())
    if each.is_number
}
METHOD = Parameter(
    "method",
    "Method",
    "huang_group_two",
    "The correlation to explore.",
    choices=method_choices(METHODS),
)
STUDY_KIND = Parameter(
    "view",
    "Study",
    "lines",
    "Lines and Map vary one or two inputs; Sensitivity nudges each in turn; Fluids tries them "
    "all; Solve works backwards from a result.",
    choices={
        "lines": "Lines",
        "map": "Map",
        "tornado": "Sensitivity",
        "fluids": "Fluids",
        "solve": "Solve",
    },
)
RESULT = Parameter(
    "result",
    "Result",
    "h",
    "The result to look at.",
    choices={name: result.label for name, result in sweeps.RESULTS.items()},
)
FIRST = Parameter("x", "Input", "fin_gap", "The input along the bottom axis.", choices=_NUMBERS)
SECOND = Parameter(
    "y", "Second input", "p", "Another input to vary.", choices={"none": "None", **_NUMBERS}
)
STEP = Parameter(
    "step",
    "Nudge",
    0.1,
    "How far each input is moved, up and down.",
    units.PERCENT,
    (0.01, 0.5),
    bounds=Bounds(0, 1, high_included=False),
)
SAME = Parameter(
    "same",
    "At the same",
    "T",
    "Refrigerants are usually compared at one saturation temperature.",
    choices={"T": "Temperature", "p": "Pressure"},
)
ALL_FLUIDS = Parameter(
    "all_fluids", "All fluids", False, "Rank every fluid, not only the papers' and today's."
)
TARGETS = {
    name: Parameter(
        f"target_{name}",
        "Target",
        default,
        "The value that the result should reach.",
        sweeps.RESULTS[name].quantity,
        slider,
    )
    for name, default, slider in (
        ("h", 25e3, (500, 1e5)),
        ("superheat", 2.0, (0.2, 60)),
        ("q", 50e3, (1e3, 2e6)),
        ("margin", 5.0, (1, 100)),
    )
}


def _own_fields(case: Case) -> list[Parameter]:
    if tube := tubes.chosen(case):
        return tubes.flow_inputs(tube)
    return [METHOD_FIELDS[each.name] for each in METHODS[case[METHOD]].parameters]


def _calls(case: Case) -> list[Call]:
    tube = tubes.chosen(case)
    return [tubes.calibrated_call(case, tube) if tube else case.call(case[METHOD])]


def controls(case: Case) -> list[Parameter]:
    names = [case[GIVEN], "p", *(each.name for each in _own_fields(case) if each.is_number)]
    first = replace(FIRST, choices={name: _NUMBERS[name] for name in names})
    others = {name: _NUMBERS[name] for name in names if name != case[FIRST]}
    results = {name: result.label for name, result in sweeps.RESULTS.items() if name != case[GIVEN]}
    extra: dict[str, list[Parameter]] = {
        "lines": [first, replace(SECOND, choices={"none": "None", **others})],
        "map": [first, replace(SECOND, choices=others)],
        "tornado": [STEP],
        "fluids": [SAME, ALL_FLUIDS],
        "solve": [first, TARGETS[case[RESULT]]],
    }
    return [STUDY_KIND, replace(RESULT, choices=results), *extra[case[STUDY_KIND]]]


def _groups(case: Case) -> list[Group]:
    method = [METHOD] if case[tubes.TUBE] == tubes.TUBE.default else []
    return [
        *common_groups(case),
        Group(METHOD.label, (*method, *tubes.inputs(case), *_own_fields(case))),
        Group("", controls(case), on_page=True),
    ]


def chosen_input(case: Case, axis: Parameter) -> Parameter | None:
    return next((each for each in sweeps.inputs_of(case.calls[0]) if each.name == case[axis]), None)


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


def cards(case: Case) -> list[Card]:
    call = case.calls[0]
    result = sweeps.RESULTS[case[RESULT]]
    answer = method_card(call)
    found = sweeps.sensitivities(call, result, STEP.default)
    if not found or not np.isfinite(found[0].when_higher):
        return [answer]
    change = Amount(found[0].when_higher, units.PERCENT, 2)
    note = Message("10 % more moves the result by {change}", change=change)
    return [Card("Matters most", found[0].parameter.label, note), answer]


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
        return {str(each.fluid): each for each in ranked_fluids(case)[0]}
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


def ranked_fluids(case: Case) -> tuple[list[Call], dict[AnyFluid, Message]]:
    others = fluid_names() if case[ALL_FLUIDS] else COMMON_FLUIDS
    names = dict.fromkeys((case.fluid, *others))
    calls, left_out = sweeps.across_fluids(case.calls[0], names, case[SAME])
    result = sweeps.RESULTS[case[RESULT]]
    sign = 1 if case[RESULT] == "superheat" else -1
    known = [call for call in calls if np.isfinite(result.of(call.result))]
    left_out |= {
        c.fluid: Message("Its peak heat flux is not known.") for c in calls if c not in known
    }
    return sorted(known, key=lambda call: sign * result.of(call.result)), left_out


def fluids_table(case: Case) -> Table:
    calls, left_out = ranked_fluids(case)
    result = sweeps.RESULTS[case[RESULT]]
    rows = [
        [call.fluid, result.of(call.result), call.p, call.sat.T, verdict_on(call).status]
        for call in calls
    ]
    return Table(
        "Fluids, best first",
        [
            "Fluid",
            _heading(result),
            ("Pressure", units.PRESSURE),
            ("Saturation", units.TEMPERATURE),
            "Range",
        ],
        rows + [[fluid, None, None, None, why] for fluid, why in left_out.items()],
        "Every fluid has the same surface and constants. A fluid outside the method's tested "
        "range is ranked by extrapolation.",
    )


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
            status=verdict_on(call.but(**{parameter.name: value})).status.lower(),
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


STUDY = Study(
    key="sweep",
    name="Sweep",
    title="Which input matters?",
    start=R134A,
    fields=(
        METHOD,
        STUDY_KIND,
        RESULT,
        FIRST,
        SECOND,
        STEP,
        SAME,
        ALL_FLUIDS,
        tubes.TUBE,
        *TARGETS.values(),
        *METHOD_FIELDS.values(),
    ),
    groups=_groups,
    calls=_calls,
    pins=False,
    examples={
        "Narrower fin gap": {},
        "Shah's map": {"method": "shah", "view": "map", "x": "mass_flux", "y": "q"},
        "Which refrigerant?": {"method": "gorenflo", "view": "fluids"},
        "Gap for a target h": {"view": "solve"},
    },
)


def sweep_snippet(case: Case) -> str:
    call = case.calls[0]
    named = {call.title: call, **single_cases(case)}
    if FIRST.name in case.in_use:
        inputs, result = swept(case)
        known = np.isfinite(result.h)
        named["Sweep"] = call.but(**{each.name: grid[known] for each, grid in inputs.items()})
    return results_snippet(case, named)
