"""The Shah page's inputs, and the predictions that they ask for."""

from dataclasses import replace

import numpy as np

from boiling.correlations.papers.shah.method_2007 import MASS_FLUX, PRINTED_COOPER, QUALITY
from boiling.correlations.parameters import DIAMETER, PITCH, Parameter
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import Case, Group, common_groups
from boiling.dashboard.results.method_call import Call
from boiling.equipment.bundle.tube_bank import gap_mass_flux
from boiling.evidence.surfaces import is_enhanced

FLOW_FROM = Parameter(
    "flow_from",
    "Mass flux given",
    "gap",
    "The correlation needs the mass flux in the narrowest gap. It can be worked out from the flow "
    "ahead of the tubes and their layout.",
    choices={"gap": "In the gap", "layout": "From layout"},
)
APPROACH = replace(
    MASS_FLUX,
    name="approach_mass_flux",
    label="Approach mass flux",
    default=20.0,
    slider=(0.2, 300),
    help="The flow through each unit of area just before it reaches the tubes.",
)
ARRANGEMENT = Parameter(
    "arrangement",
    "Arrangement",
    "staggered",
    "Staggered rows are shifted sideways by half a pitch; in-line rows stand above one another.",
    choices={"staggered": "Staggered", "in_line": "In line"},
)
TRANSVERSE = replace(
    PITCH,
    name="transverse_pitch",
    label="Pitch across the flow",
    default=0.024,
    help="Distance between the centres of two tubes in one row.",
)
LONGITUDINAL = replace(
    PITCH,
    name="longitudinal_pitch",
    label="Pitch along the flow",
    default=0.021,
    help="Distance from one row's centre line to the next.",
)
WITH_2017 = Parameter(
    "with_2017",
    "Add Shah's 2017 rule",
    False,
    "His later choice among the same equations, which we have second-hand. It never falls below a "
    "still pool's h. An enhanced tube always takes it.",
)
LAYOUT = (APPROACH, ARRANGEMENT, TRANSVERSE, LONGITUDINAL)


def groups(case: Case) -> list[Group]:
    flow = LAYOUT if case[FLOW_FROM] == "layout" else (MASS_FLUX,)
    return [
        *common_groups(case),
        Group("Flow", (FLOW_FROM, *flow, QUALITY, DIAMETER)),
        Group(surface_factor.SOURCE.label, surface_factor.inputs(case)),
        Group("", [] if is_enhanced(surface_factor.surface(case)) else [WITH_2017], of_view=True),
        Group("Reading of the paper", (PRINTED_COOPER,), folded=True),
    ]


def calls(case: Case) -> list[Call]:
    derived = {"f_pb": surface_factor.value(case, case[PRINTED_COOPER])}
    if case[FLOW_FROM] == "layout":
        across = case[TRANSVERSE]
        along = case[LONGITUDINAL]
        staggered = case[ARRANGEMENT] == "staggered"
        derived["mass_flux"] = gap_mass_flux(
            case[APPROACH], case[DIAMETER], across, along, staggered
        )
        derived["pitch"] = min(across, float(np.hypot(along, across / 2)) if staggered else along)
    surface = surface_factor.surface(case)
    if surface:
        del derived["f_pb"]
    keys = ("shah_2017", "shah") if is_enhanced(surface) else ("shah", "shah_2017")
    return [replace(case.call(key, **derived), surface=surface) for key in keys]
