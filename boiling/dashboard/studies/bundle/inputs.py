"""The Bundle page's inputs."""

from dataclasses import replace

from boiling.core import units
from boiling.correlations.parameters import HEAT_FLUX, Parameter
from boiling.dashboard.case import surface_factor, tube_bundle
from boiling.dashboard.case.model import Case, Group, fluid_group
from boiling.equipment.bundle import inputs as bundle
from boiling.evidence.surfaces import is_enhanced

HEATING = Parameter(
    "heating",
    "Heated by",
    "flux",
    "Electric heaters give a uniform heat flux, and condensing steam nearly a fixed wall "
    "temperature. For water that cools along the tubes, use the Chiller page.",
    choices={
        "flux": "A uniform heat flux",
        "wall": "A wall temperature",
        "fluid": "A fluid at one temperature",
    },
)
_MASS_FLOW = replace(bundle.MASS_FLOW, default=8.0)
_HEATING = {
    "flux": (replace(HEAT_FLUX, slider=(1e3, 3e5)),),
    "wall": (bundle.WALL_TEMPERATURE,),
    "fluid": (
        bundle.HEATING_TEMPERATURE,
        bundle.H_INSIDE,
        bundle.WALL_RESISTANCE,
        bundle.FOULING_RESISTANCE,
    ),
}
FIELDS = (
    HEATING,
    _MASS_FLOW,
    *tube_bundle.FIELDS,
    *(each for inputs in _HEATING.values() for each in inputs),
)


def groups(case: Case) -> list[Group]:
    first, *others = _HEATING[case[HEATING]]
    if first.quantity is units.TEMPERATURE:
        first = tube_bundle.above_saturation(case, first, 30)
    return [
        fluid_group(case),
        Group("", (*surface_factor.inputs(case), HEATING, first, *others)),
        Group("Flow", (_MASS_FLOW, bundle.INLET_QUALITY)),
        *tube_bundle.GEOMETRY_GROUPS,
        Group("Boiling and peak", (bundle.METHOD, bundle.PEAK_CONSTANT), folded=True),
        Group("", (tube_bundle.COLOUR,), of_view=True),
    ]


def _is_enhanced(case: Case) -> bool:
    return is_enhanced(surface_factor.surface(case))


def method_for_the_tube(before: Case, after: Case) -> dict[str, str]:
    """Shah's 2007 method is for plain tubes, and can put an enhanced one below its pool boiling."""
    is_same_tube = before[surface_factor.SOURCE] == after[surface_factor.SOURCE]
    if is_same_tube or not (_is_enhanced(before) or _is_enhanced(after)):
        return {}
    return {bundle.METHOD.name: "shah_2017" if _is_enhanced(after) else bundle.METHOD.default}


def design_of(case: Case) -> tube_bundle.Design:
    return tube_bundle.Design.of(case, (_MASS_FLOW, *_HEATING[case[HEATING]]))
