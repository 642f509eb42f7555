"""The Sweep page's inputs."""

from dataclasses import replace

from boiling.core import units
from boiling.correlations import METHODS
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE, SUPERHEAT, Bounds, Parameter
from boiling.dashboard.case import tubes
from boiling.dashboard.case.method_inputs import METHOD_FIELDS, method_choices
from boiling.dashboard.case.model import GIVEN, Case, Group, common_groups
from boiling.dashboard.results import sweeps
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.studies.sweep import filters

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
    "Lines and Map vary one or two inputs; Sensitivity nudges each in turn; Fluids makes a "
    "shortlist; Solve works backwards from a result.",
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
    "A chiller's fluids are compared at one temperature, an open tank's at one pressure.",
    choices={"T": "Temperature", "p": "Pressure"},
)
ALL_FLUIDS = Parameter(
    "all_fluids", "All fluids", False, "Try every fluid, not only the usual ones."
)
SORT = Parameter(
    "sort",
    "Sort by",
    "gwp",
    "The column that orders the table under the chart.",
    choices={
        "gwp": "GWP",
        "odp": "ODP",
        "class": "Class",
        "fluid": "Fluid",
        "p": "Pressure",
        "T": "Boiling point",
        "h": "h",
        "wall": "Wall temperature",
        "margin": "Margin to CHF",
        "verdict": "Verdict",
    },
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
        ("low_margin", 2.0, (1, 100)),
        ("margin", 5.0, (1, 100)),
    )
}


def _own_fields(case: Case) -> list[Parameter]:
    if tube := tubes.chosen(case):
        return tubes.flow_inputs(tube)
    return [METHOD_FIELDS[each.name] for each in METHODS[case[METHOD]].parameters]


def calls(case: Case) -> list[Call]:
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
        "fluids": [SAME, SORT],
        "solve": [first, TARGETS[case[RESULT]]],
    }
    return [STUDY_KIND, replace(RESULT, choices=results), *extra[case[STUDY_KIND]]]


def groups(case: Case) -> list[Group]:
    method = [METHOD] if case[tubes.TUBE] == tubes.TUBE.default else []
    is_shortlist = case[STUDY_KIND] == "fluids"
    return [
        *common_groups(case),
        Group("Shortlist", (*filters.inputs(case[SAME]), ALL_FLUIDS) if is_shortlist else ()),
        Group(METHOD.label, (*method, *tubes.inputs(case), *_own_fields(case))),
        Group("", controls(case), on_page=True),
    ]


def chosen_input(case: Case, axis: Parameter) -> Parameter | None:
    return next((each for each in sweeps.inputs_of(case.calls[0]) if each.name == case[axis]), None)
