"""The Bundle page's inputs, and the rating that they lead to."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from boiling.core import BoilingError, units
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, Parameter
from boiling.dashboard.case import surface_factor, tubes
from boiling.dashboard.case.model import CALIBRATION, Case, Group, fluid_group
from boiling.dashboard.exports.snippets import calibration_code, keywords, snippet_opening
from boiling.equipment import bundle_inputs as bundle
from boiling.equipment import evaporator_inputs as evaporator
from boiling.equipment.bundle_inputs import METHOD, PEAK_CONSTANT
from boiling.equipment.evaporator_inputs import COOLANT_FLOW, INLET_TEMPERATURE
from boiling.fluids import AnyFluid, saturation
from boiling.fluids.coolants import Coolant

CHILLER = "chiller"
HEATING = Parameter(
    "heating",
    "Heated by",
    CHILLER,
    "In a chiller the water cools along the tubes, and the refrigerant's flow follows from the "
    "duty. Electric heaters give a uniform heat flux, and condensing steam nearly a fixed wall "
    "temperature.",
    choices={
        CHILLER: "Water or glycol (a chiller)",
        "flux": "A uniform heat flux",
        "wall": "A wall temperature",
        "fluid": "A fluid at one temperature",
    },
)
COLOUR = Parameter(
    "colour",
    "Colour the tubes by",
    "q",
    "What the colours of the drawing show.",
    choices={"q": "Heat flux", "h": "Boiling h", "regime": "Regime"},
)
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
_SIZE = (bundle.ROWS, bundle.TUBES_PER_ROW, bundle.TUBE_LENGTH)
_SPACING = (DIAMETER, bundle.TUBE_PITCH, bundle.LAYOUT)
_GEOMETRY = (*_SIZE, *_SPACING)
_GEOMETRY_GROUPS = (Group("Bundle", _SIZE), Group("Diameter and spacing", _SPACING, folded=True))
_FLOW = (replace(bundle.MASS_FLOW, default=8.0), bundle.INLET_QUALITY)
_HEATING = {
    "flux": (replace(HEAT_FLUX, slider=(1e3, 3e5)),),
    "wall": (bundle.WALL_TEMPERATURE,),
    "fluid": (
        *(bundle.HEATING_TEMPERATURE, bundle.H_INSIDE),
        *(bundle.WALL_RESISTANCE, bundle.FOULING_RESISTANCE),
    ),
}
_WATER = (INLET_TEMPERATURE, COOLANT_FLOW, COOLANT, evaporator.PASSES)
_INSIDE = (
    *(evaporator.INSIDE_DIAMETER, evaporator.INSIDE_FACTOR, evaporator.FRICTION_FACTOR),
    evaporator.WALL_CONDUCTIVITY,
)
_FOULING = replace(
    bundle.FOULING_RESISTANCE,
    help="Of the dirt inside the tubes, on the inside area. The page's first value is that of "
    "AHRI 550/590.",
)
CHILLER_ONLY = (*_WATER, *_INSIDE, SIZE_FOR, *_TARGETS["both"])
FIELDS = (
    *(HEATING, COLOUR, METHOD, *_GEOMETRY, *_FLOW, PEAK_CONSTANT, *surface_factor.FIELDS),
    *(each for inputs in _HEATING.values() for each in inputs),
    *CHILLER_ONLY,
)


def is_chiller(case: Case) -> bool:
    return case[HEATING] == CHILLER


def _above_saturation(case: Case, temperature: Parameter, most: float) -> Parameter:
    with suppress(BoilingError):  # the page itself reports a state that cannot be found
        return replace(temperature, slider=(case.sat.T + 0.5, case.sat.T + most))
    return temperature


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
    was, now = flow_quantity(before), flow_quantity(after)
    if after.units == "SI" or was == now:
        return {}
    # Nine figures shed the round-off, which would build up over the frames of a drag.
    gpm = float(f"{was.shown(before[COOLANT_FLOW], 'US'):.9g}")
    return {COOLANT_FLOW.name: now.to_si(gpm, "US")}


def _chiller_groups(case: Case) -> list[Group]:
    coolants = dict(_COOLANTS)
    if _density(case[COOLANT], INLET_TEMPERATURE.default):  # a link may hold any share
        coolants.setdefault(case[COOLANT], case[COOLANT])
    water = (
        _above_saturation(case, INLET_TEMPERATURE, 20),
        replace(COOLANT_FLOW, quantity=flow_quantity(case)),
        *(replace(COOLANT, choices=coolants), evaporator.PASSES),
    )
    colour = replace(COLOUR, choices={"q": "Heat flux", "h": "Boiling h"})
    return [
        Group("", (*surface_factor.inputs(case), HEATING, *water)),
        *_GEOMETRY_GROUPS,
        Group("Inside the tubes", (*_INSIDE, _FOULING), folded=True),
        Group("Boiling and peak", (METHOD, bundle.INLET_QUALITY, PEAK_CONSTANT), folded=True),
        Group("", (colour,), of_view=True),
        Group("", (SIZE_FOR, *_TARGETS[case[SIZE_FOR]]), on_page=True),
    ]


def groups(case: Case) -> list[Group]:
    if is_chiller(case):
        return [fluid_group(case), *_chiller_groups(case)]
    first, *others = _HEATING[case[HEATING]]
    if first.quantity is units.TEMPERATURE:
        first = _above_saturation(case, first, 30)
    return [
        fluid_group(case),
        Group("", (*surface_factor.inputs(case), HEATING, first, *others)),
        Group("Flow", _FLOW),
        *_GEOMETRY_GROUPS,
        Group("Boiling and peak", (METHOD, PEAK_CONSTANT), folded=True),
        Group("", (COLOUR,), of_view=True),
    ]


def _arguments(case: Case) -> dict[str, Any]:
    """The library's, but for the state and the surface."""
    own: tuple[Parameter, ...] = (*_WATER, *_INSIDE, _FOULING, bundle.INLET_QUALITY)
    if not is_chiller(case):
        own = (*_FLOW, *_HEATING[case[HEATING]])
    used = (*_GEOMETRY, *own, METHOD, PEAK_CONSTANT)
    return {each.name: case[each] for each in used} | {"f_pb": surface_factor.value(case)}


@lru_cache(maxsize=32)
def _rating(
    rate: Callable[..., Any],
    fluid: AnyFluid,
    p: float,
    surface: tuple[str, str | None],
    arguments: tuple[tuple[str, Any], ...],
) -> Any:
    return rate(saturation(fluid, p), surface=tubes.surface_of(fluid, *surface), **dict(arguments))


def rated(rate: Callable[..., Any], case: Case) -> Any:
    surface = (case[surface_factor.SOURCE], case[CALIBRATION])
    return _rating(rate, case.fluid, case.p, surface, tuple(_arguments(case).items()))


def snippet(rate: Callable[..., Any], case: Case, *printed: str) -> str:
    surface = surface_factor.surface(case)
    given = f"surface={calibration_code(surface)}, " if surface else ""
    return snippet_opening(case) + (
        f"rating = boiling.{rate.__name__}(sat, {given}{keywords(_arguments(case))})\n"
        f"print({', '.join(f'rating.{name}' for name in printed)}, *rating.notices, sep='\\n')\n"
    )
