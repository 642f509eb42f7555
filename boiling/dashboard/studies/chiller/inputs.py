"""The Chiller page's inputs."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from boiling.core import BoilingError, units
from boiling.correlations.parameters import Bounds, Parameter
from boiling.dashboard.case import surface_factor, tube_bundle
from boiling.dashboard.case.model import (
    FLUID,
    SATURATION_TEMPERATURE,
    Case,
    Group,
    fluid_group,
    once_a_case,
)
from boiling.dashboard.studies.chiller import readings
from boiling.equipment.bundle import inputs as bundle
from boiling.equipment.evaporator import inputs as evaporator
from boiling.equipment.evaporator.inputs import (
    COOLANT_FLOW,
    INLET_TEMPERATURE,
    SUCTION_SUPERHEAT,
    VAPOUR_FACTOR,
)
from boiling.equipment.evaporator.matching import FREED
from boiling.fluids.coolants import Coolant
from boiling.fluids.facts import fluids_with_facts

COOLANT = Parameter(
    "coolant", "Coolant", "Water", "What flows in the tubes. A glycol's share is by mass."
)
_COOLANTS = {"Water": "Water"} | {
    f"{key}-{share}%": f"{name} glycol, {share} %"
    for key, name in (("MEG", "Ethylene"), ("MPG", "Propylene"))
    for share in range(10, 61, 5)
}
SIZE_FOR = Parameter(
    "size_for",
    "Size for",
    "both",
    "With both, the water's flow is worked out as well. With one, the flow stays as it is.",
    choices={"duty": "Duty", "leaving": "Leaving", "both": "Both"},
)
TARGET_DUTY = Parameter(
    "target_duty", "Duty", 1e6, "The heat to take out.", units.COOLING, (1e3, 1e7), typed_only=True
)
TARGET_LEAVING = replace(
    INLET_TEMPERATURE,
    name="target_leaving",
    label="Leaving temperature",
    default=279.85,
    help="To which the water is to be cooled.",
    typed_only=True,
)
_TARGETS = {
    "duty": (TARGET_DUTY,),
    "leaving": (TARGET_LEAVING,),
    "both": (TARGET_DUTY, TARGET_LEAVING),
}
_FOULING = replace(
    bundle.FOULING_RESISTANCE,
    help="Of the dirt inside the tubes, on the inside area. The page's first value is that of "
    "AHRI 550/590.",
)
_RIBS_AND_DIRT = (evaporator.INSIDE_FACTOR, evaporator.FRICTION_FACTOR, _FOULING)
_TUBE = (evaporator.INSIDE_DIAMETER, evaporator.WALL_CONDUCTIVITY)
_ARGUMENTS = (
    INLET_TEMPERATURE,
    COOLANT_FLOW,
    COOLANT,
    evaporator.PASSES,
    *_RIBS_AND_DIRT,
    *_TUBE,
    SUCTION_SUPERHEAT,
    VAPOUR_FACTOR,
)

VIEW = Parameter(
    "view",
    "Question",
    "rating",
    "What you want to know about this evaporator.",
    choices={
        "rating": "Rating",
        "load": "Part load",
        "fouled": "Has it fouled?",
        "match": "Match one point",
        "fluids": "Other refrigerants",
        "sweep": "Which input matters?",
    },
)
LOAD = Parameter(
    "load",
    "Load",
    0.5,
    "A share of the duty under Rating. The flow and the leaving temperature stay as they are "
    "there. To set the full load and its leaving temperature, use Size it.",
    units.PERCENT,
    (0.1, 1.0),
    Bounds(0.05, 1, low_included=True),
)
OTHERS = Parameter[tuple[str, ...]](
    "others",
    "Other refrigerants",
    ("R513A", "R515B", "R1234ze(E)"),
    "Those to put in the same evaporator. The cards have the first three, and the table has all.",
    choices={name: name for name in fluids_with_facts()},
)
HOLD = Parameter(
    "hold",
    "At the same",
    "T",
    "At the same saturation temperature the duty differs. At the same duty, the approach does.",
    choices={"T": "Temperature", "duty": "Duty"},
)
MEASURED_LEAVING = replace(
    TARGET_LEAVING,
    name="measured_leaving",
    help="As measured, at the same time as the other readings.",
)
FREE = Parameter(
    "free",
    "Input to match",
    _FOULING.name,
    "The one input that is changed until the model gives your readings.",
    choices={each.name: f"Find the {each.noun}" for each in FREED},
)
SWEPT = Parameter(
    "x",
    "Input",
    SUCTION_SUPERHEAT.name,
    "The input along the bottom axis.",
    choices={
        each.name: each.label
        for each in (SATURATION_TEMPERATURE, *_ARGUMENTS, *tube_bundle.FIELDS)
        if each.is_number
    },
)
RESULT = Parameter(
    "result",
    "Result",
    "duty",
    "The result to look at.",
    choices={"duty": "Duty", "approach": "Approach", "u": "U", "pressure_drop": "Pressure drop"},
)
FIELDS = (
    *tube_bundle.FIELDS,
    *_ARGUMENTS,
    SIZE_FOR,
    *_TARGETS["both"],
    VIEW,
    LOAD,
    OTHERS,
    HOLD,
    MEASURED_LEAVING,
    FREE,
    *readings.FIELDS,
    SWEPT,
    RESULT,
)


@lru_cache(maxsize=64)
def _density(coolant: str, T: float) -> float | None:
    """None where the page itself says that there is no such liquid."""
    with suppress(BoilingError):
        liquid = Coolant(coolant)
        liquid.check_inlet(T)
        return liquid.at(T).rho
    return None


def flow_quantity(case: Case) -> units.Quantity:
    """A mass flow, which US units show as the volume that enters."""
    density = _density(case[COOLANT], case[INLET_TEMPERATURE]) or 1000.0
    return replace(units.MASS_FLOW, us_label="gpm", us_unit="gallon/minute", density=density)


def flow_as_shown(before: Case, after: Case) -> dict[str, float]:
    """The mass flow that keeps the gpm on the screen when the coolant's density changes."""
    was = flow_quantity(before)
    now = flow_quantity(after)
    if after.units == "SI" or was == now:
        return {}
    # Nine figures shed the round-off, which would build up over the frames of a drag.
    gpm = float(f"{was.shown(before[COOLANT_FLOW], 'US'):.9g}")
    return {COOLANT_FLOW.name: now.to_si(gpm, "US")}


def _operating_points(case: Case) -> list[Group]:
    """With the fluid, and what the question asks for."""
    fluid = fluid_group(case)
    entering = tube_bundle.above_saturation(case, INLET_TEMPERATURE, 20)
    flow = replace(COOLANT_FLOW, quantity=flow_quantity(case))
    if case[VIEW] == "match":
        given = (entering, MEASURED_LEAVING, flow, SUCTION_SUPERHEAT)
        return [fluid, Group("Your readings", given)]
    if case[VIEW] != "fouled":
        asked = Group("", [OTHERS, HOLD] if case[VIEW] == "fluids" else [], of_view=True)
        if case[VIEW] == "load":
            asked = Group("", [LOAD])
            entering = replace(entering, label="Entering at full load")
        return [fluid, asked, Group("", (entering, flow, SUCTION_SUPERHEAT))]
    state = [] if case.own_fluid else fluid.items[1:]
    clean = (entering, *readings.OF_CLEAN, flow)
    later_flow = replace(readings.LATER_FLOW, quantity=flow.quantity)
    return [
        fluid if case.own_fluid else Group("", [FLUID]),
        Group("1. The clean point", [*state, *(replace(each, typed_only=True) for each in clean)]),
        Group("2. The later point", (*readings.OF_LATER, later_flow)),
    ]


def _physical_groups(case: Case) -> list[Group]:
    coolants = dict(_COOLANTS)
    if _density(case[COOLANT], INLET_TEMPERATURE.default):  # a link may hold any share
        coolants.setdefault(case[COOLANT], case[COOLANT])
    machine = (*surface_factor.inputs(case), replace(COOLANT, choices=coolants), evaporator.PASSES)
    boiling = (bundle.METHOD, bundle.INLET_QUALITY, bundle.PEAK_CONSTANT)
    found = [_FOULING, VAPOUR_FACTOR] if case[VIEW] == "fouled" else []
    assumed = [each for each in (*_RIBS_AND_DIRT, VAPOUR_FACTOR) if each not in found]
    return [
        *_operating_points(case),
        Group("", machine),
        *tube_bundle.GEOMETRY_GROUPS,
        Group("Ribs" if found else "Ribs, fouling and vapour", assumed, folded=True),
        Group("Bore and wall", _TUBE, folded=True),
        Group("Boiling and peak", boiling, folded=True),
    ]


def questions(case: Case) -> Parameter:
    """One point cannot show fouling, so its match is offered only to the links that hold it."""
    offered = dict(VIEW.choices or {})
    if case[VIEW] != "match":
        del offered["match"]
    return replace(VIEW, choices=offered)


def view_controls(case: Case) -> list[Parameter]:
    """Those that stand beside the choice of question."""
    if case[VIEW] == "match":
        return [FREE]
    if case[VIEW] != "sweep":
        return []
    in_use = _physical_groups(case)
    names = {item.name for group in in_use for item in group.items if isinstance(item, Parameter)}
    choices = {name: label for name, label in (SWEPT.choices or {}).items() if name in names}
    return [replace(SWEPT, choices=choices), RESULT]


def groups(case: Case) -> list[Group]:
    colour = replace(tube_bundle.COLOUR, choices={"q": "Heat flux", "h": "Boiling h"})
    sizing = (SIZE_FOR, *_TARGETS[case[SIZE_FOR]])
    return [
        *_physical_groups(case),
        Group("", (colour,), of_view=True),
        Group("", (questions(case), *view_controls(case), *sizing), on_page=True),
    ]


@once_a_case
def design_of(case: Case) -> tube_bundle.Design:
    return tube_bundle.Design.of(case, _ARGUMENTS)
