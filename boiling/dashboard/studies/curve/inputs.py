"""The Curve page's inputs."""

from dataclasses import replace

from boiling.correlations import METHODS, method_named
from boiling.correlations.limits.peak import PEAK_METHODS
from boiling.correlations.limits.subcooling import LIQUID_TEMPERATURE, SUBCOOLING
from boiling.correlations.parameters import SUPERHEAT, Parameter
from boiling.dashboard.case import tubes
from boiling.dashboard.case.method_inputs import inputs_for, method_choices
from boiling.dashboard.case.model import GIVEN, Case, Group, fluid_group, point_group
from boiling.dashboard.studies.curve import problem, real_heater
from boiling.equipment.heater.inputs import EMISSIVITY, NUCLEATE_METHODS
from boiling.equipment.heater.shapes import HEATER, HEATERS, Cylinder

CONTROL = replace(
    GIVEN,
    label="What is controlled",
    help="With the wall temperature controlled, every point of the curve can be reached. With "
    "the heat flux controlled, as in an electric heater, the wall jumps between branches.",
    choices={"superheat": "Temperature", "q": "Heat flux"},
)
WIDE_SUPERHEAT = replace(SUPERHEAT, slider=(0.2, 2000.0))
HISTORY = Parameter(
    "history",
    "The wall was",
    "rising",
    "Between the minimum and the peak there are two stable states. Which one the wall is in "
    "depends on what it was before. It follows a drag, or you can set it.",
    choices={"rising": "Wet", "falling": "Burnt out"},
)
METHOD = Parameter(
    "method",
    "Nucleate boiling by",
    "cooper",
    "The correlation for the bubbling part of the curve.",
    choices=method_choices(NUCLEATE_METHODS),
)
_OWN_CONSTANT = {"constant": "Your constant"}
PEAK = Parameter(
    "peak",
    "CHF by",
    "zuber",
    "The equation for the critical heat flux: the most that nucleate boiling can carry. Only "
    "Cylinder allows for the diameter.",
    choices={**PEAK_METHODS, **_OWN_CONSTANT},
)
_NEEDS = ("rho_l", "rho_v", "sigma", "h_fg")  # for the peak


def groups(case: Case) -> list[Group]:
    _, local = point_group(case, WIDE_SUPERHEAT, CONTROL).items
    assert isinstance(local, Parameter)
    point = [CONTROL, problem.typed_as(case), problem.point_input(case, local)]
    if case[GIVEN] == "q":
        point.append(HISTORY)
    shape = HEATERS[case[HEATER]]
    peak = replace(PEAK, choices={**shape.peaks, **_OWN_CONSTANT})
    constant = [problem.PEAK_CONSTANT] if case[PEAK] == "constant" else []
    methods = (k for k in NUCLEATE_METHODS if shape is Cylinder or not METHODS[k].takes("diameter"))
    own = [
        item
        for item in inputs_for(case, [case[METHOD]])
        if not (isinstance(item, Parameter) and item.name in ("diameter", "material"))
    ]
    nucleate = (
        [] if tubes.chosen(case) else [replace(METHOD, choices=method_choices(methods)), *own]
    )
    return [
        fluid_group(case),
        Group("", point),
        Group(HEATER.label, (HEATER, *problem.size_inputs(case))),
        *real_heater.groups(case),
        Group("Methods", (peak, *constant, *nucleate)),
        Group("Film boiling", (EMISSIVITY, *problem.VAPOUR.values()), folded=True),
    ]


def needs(case: Case) -> list[str]:
    surface = tubes.chosen(case)
    names = [*method_named(surface.method if surface else case[METHOD]).needs, *_NEEDS]
    if case[SUBCOOLING] or case[LIQUID_TEMPERATURE]:
        names.append("cp_l")
    return [*names, "p_c"] if case[PEAK] == "mostinski" else names
