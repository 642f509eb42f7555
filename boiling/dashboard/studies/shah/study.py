"""Shah: one tube in cross flow."""

import math
from dataclasses import replace

import numpy as np

from boiling.core import ATMOSPHERE, Amount, Message, Note, units
from boiling.core.messages import coefficient, flux
from boiling.correlations.papers.shah.method_2007 import MASS_FLUX, PRINTED_COOPER, QUALITY, Tube
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, PITCH, Parameter
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import R134A, Case, Group, Lesson, Study, common_groups
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.verdict import Verdict, verdict_on, verdict_on_all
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
YEARS = {"shah": "2007", "shah_2017": "2017"}
REGIME_NAMES = ("Flow governs", "In between", "Boiling governs")  # in the order of REGIMES
_OTHER_RULE = {"shah": "Shah 2007, for plain tubes", "shah_2017": "Shah 2017"}
_LAYOUT = (APPROACH, ARRANGEMENT, TRANSVERSE, LONGITUDINAL)
_WHICH = Note(
    "Design a plain tube with the 2007 paper: it was checked on 690 points, and is never the "
    "higher of the two. The 2017 rule, which we have second-hand, is for enhanced tubes as "
    "well. It never falls below a still pool's h. The gain from flow, and the thick line, "
    "are by that rule."
)


def _groups(case: Case) -> list[Group]:
    flow = _LAYOUT if case[FLOW_FROM] == "layout" else (MASS_FLUX,)
    return [
        *common_groups(case),
        Group("Flow", (FLOW_FROM, *flow, QUALITY, DIAMETER)),
        Group(surface_factor.SOURCE.label, surface_factor.inputs(case)),
        Group("Reading of the paper", (PRINTED_COOPER,), folded=True),
    ]


def _calls(case: Case) -> list[Call]:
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


def cards(case: Case) -> list[Card]:
    """A plain tube is designed with the paper that was checked on plain tubes."""
    design, other = case.calls
    beside = method_card(other)._replace(label=_OTHER_RULE[other.key])
    do_agree = other.works and math.isclose(other.result.h, design.result.h)
    if do_agree:
        beside = Card(beside.label, "Agrees")
    tube = Tube(case.sat, **design.result.parameters)
    q = design.result.q
    later = next(call for call in case.calls if call.key == "shah_2017")
    gain = round(later.over(q=q).h / tube.h_pool(q) - 1, 9)
    against = "Against a still pool"
    if design.key == "shah" and not do_agree:
        change = Amount(design.result.h / tube.h_pool(q) - 1, units.PERCENT, 2)
        against = Message("By the 2017 rule; {change} by 2007's", change=change)
    first = Card("Flow raises h by", Amount(gain, units.PERCENT, 2), against)
    return [
        first._replace(level="invalid") if verdict_on(design).level == "invalid" else first,
        method_card(design)._replace(label=f"Design with Shah {YEARS[design.key]}"),
        beside if beside.level == "invalid" else beside._replace(level="note"),
    ]


def verdict(case: Case) -> Verdict:
    """With an enhanced tube, the 2007 method is only shown beside the later one."""
    first, second = case.calls
    q = first.result.q
    found = verdict_on_all(case.calls)
    if is_enhanced(first.surface):
        found = verdict_on_all([first], beside=[second])
    found = found.plus([_WHICH]).untested_if(surface_factor.doubts(case, q))
    found = found.plus(surface_factor.notices(case, q, case[PRINTED_COOPER]))
    if case[FLOW_FROM] == "layout":
        gap = Amount(first.result.parameters["mass_flux"], units.MASS_FLUX)
        found = found.plus([Note("The mass flux in the narrowest gap is {gap}.", gap=gap)])
    return found


def _more_flow(case: Case) -> Message:
    return Message(
        "No. Here h changes by {low}. At {q} the bubbles do all the work, and it changes by "
        "{high}.",
        low=case.change_in_h(MASS_FLUX, 2 * case[MASS_FLUX]),
        q=flux(150e3),
        high=case.but(HEAT_FLUX, 150e3).change_in_h(MASS_FLUX, 2 * case[MASS_FLUX]),
    )


def _jump(case: Case) -> Message:
    call = case.calls[0]
    limit = Tube(case.sat, **call.result.parameters).limits()[0]
    below, above = call.over(q=limit * np.array([0.9999, 1.0001])).h
    return Message(
        "At {limit} h jumps from {below} to {above}. A real tube does not jump: the correlation "
        "changes equation there, so trust it least near that heat flux.",
        limit=flux(limit),
        below=coefficient(below),
        above=coefficient(above),
    )


STUDY = Study(
    key="shah",
    name="Shah",
    title="Does the flow across a tube matter?",
    start=R134A | {"q": 5e3},
    link_defaults=lambda given: {} if given.keys() <= {"units"} else {"q": 25e3},
    fields=(
        FLOW_FROM,
        MASS_FLUX,
        *_LAYOUT,
        QUALITY,
        DIAMETER,
        PRINTED_COOPER,
        *surface_factor.FIELDS,
    ),
    groups=_groups,
    first_taken_from=surface_factor.FIRST_TAKEN_FROM,
    calls=_calls,
    needs=surface_factor.needs,
    implied={"approach_mass_flux": ("flow_from", "layout"), **surface_factor.IMPLIED},
    main_inputs=("mass_flux", "approach_mass_flux"),
    examples={
        "R134a in cross flow": {},
        "Where the two rules differ": {"q": 25e3},
        "Pentane reboiler": {
            "fluid": "n-Pentane",
            "p": ATMOSPHERE,
            "q": 50e3,
            "flow_from": "layout",
        },
        "A made-up pool test": {"f_pb_from": "point", "pool_superheat": 4.5, "q": 25e3},
    },
    lessons=(
        Lesson("more-flow", "Double the mass flux. Does h double?", {"q": 5e3}, _more_flow),
        Lesson("jump", "Raise the heat flux by a fifth. Does h rise?", {"q": 10e3}, _jump),
    ),
)
