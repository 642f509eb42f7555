"""The Reboiler page's inputs, and the reboiler that they describe."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from boiling.core import Amount, BoilingError, units
from boiling.correlations import method_named
from boiling.correlations.mixtures import BOILING_RANGE
from boiling.correlations.parameters import DIAMETER, PRESSURE, Parameter
from boiling.dashboard.case import tubes
from boiling.dashboard.case.method_inputs import METHOD_FIELDS, inputs_for
from boiling.dashboard.case.model import CALIBRATION, Case, Group, Presets, fluid_group, once_a_case
from boiling.dashboard.case.tube_bundle import Design, above_saturation
from boiling.equipment.bundle import inputs as bundle
from boiling.equipment.evaporator.inputs import (
    HAS_A_WALL,
    INSIDE_DIAMETER,
    WALL_CONDUCTIVITY,
    wall_resistance,
)
from boiling.equipment.reboiler import inputs as kettle
from boiling.equipment.reboiler.inputs import HEATING_TEMPERATURE, METHOD, PALEN, Reboiler
from boiling.fluids import saturation

HEATED_BY = Parameter(
    "heated_by",
    "Heating given by",
    "temperature",
    "A temperature stands for any medium. A pressure is that of saturated steam.",
    choices={"temperature": "Temperature", "pressure": "Pressure"},
)
STEAM_PRESSURE = replace(
    PRESSURE,
    name="steam_pressure",
    label="Steam pressure",
    default=170e3,
    help="Absolute, of the steam that condenses in the tubes.",
    slider=(2e4, 4e6),
)
H_HEATING = replace(
    bundle.H_INSIDE,
    name="h_heating",
    label="Heating side's h",
    help="On the inside area. The first value is an example, for condensing steam.",
)
FOULING_INSIDE = replace(
    bundle.FOULING_RESISTANCE,
    name="fouling_inside",
    label="Fouling inside",
    default=2e-4,
    help="On the heating side, and on its area. The first value is an example, for steam.",
)
FOULING_OUTSIDE = replace(
    FOULING_INSIDE,
    name="fouling_outside",
    label="Fouling outside",
    default=1e-4,
    help="On the boiling side. The first value is an example, for a light hydrocarbon.",
)
WALL = replace(WALL_CONDUCTIVITY, default=55.0, help="The first value is an example, for steel.")
RANGE = replace(
    BOILING_RANGE,
    help="Dew point less bubble point; empty for a listed blend's own glide. For another mixture, "
    "start from the example of one. It boils at the temperature of its leaving vapour.",
    typed_only=True,
)
SIZE_FOR = Parameter(
    "size_for",
    "Size for",
    "vapour",
    "What the reboiler must deliver.",
    choices={"vapour": "Vapour", "duty": "Duty"},
)
TARGET_VAPOUR = Parameter(
    "target_vapour",
    "Vapour",
    5000 / 3600,
    "The vapour to generate.",
    units.EVAPORATION,
    (0.01, 100),
    typed_only=True,
)
TARGET_DUTY = Parameter(
    "target_duty", "Duty", 1e6, "The heat to pass.", units.DUTY, (1e3, 1e8), typed_only=True
)
_SIZE = (kettle.TUBES, kettle.LENGTH, kettle.U_TUBES)
_SPACING = (DIAMETER, bundle.TUBE_PITCH, bundle.LAYOUT, kettle.BUNDLE_DIAMETER)
_RESISTANCES = (H_HEATING, FOULING_INSIDE, FOULING_OUTSIDE, INSIDE_DIAMETER, WALL)
_LIQUID = (kettle.FEED_TEMPERATURE, RANGE)
_PALEN = (kettle.BUNDLE_FACTOR, kettle.FREE_CONVECTION, bundle.PEAK_CONSTANT)
_AS_THEY_ARE = (*_SIZE, *_SPACING, *_LIQUID, *_PALEN)
_OF_THE_CHECKS = ("rho_l", "rho_v", "sigma", "T_c", "molar_mass")
FIELDS = (
    *METHOD_FIELDS.values(),
    *_AS_THEY_ARE,
    *_RESISTANCES,
    METHOD,
    tubes.TUBE,
    HEATED_BY,
    HEATING_TEMPERATURE,
    STEAM_PRESSURE,
    SIZE_FOR,
    TARGET_VAPOUR,
    TARGET_DUTY,
)


def method_of(case: Case) -> str:
    """A named tube or a calibration takes the place of any method."""
    return PALEN if tubes.chosen(case) else case[METHOD]


def _boiling_inputs(case: Case) -> list[Parameter | Presets]:
    if case[tubes.TUBE] != tubes.TUBE.default:
        return [*tubes.inputs(case)]
    own = [] if case[METHOD] == PALEN else inputs_for(case, [case[METHOD]])
    sizes = (DIAMETER.name, kettle.LENGTH.name)
    own = [each for each in own if isinstance(each, Presets) or each.name not in sizes]
    return [METHOD, *own, *tubes.inputs(case)]


def groups(case: Case) -> list[Group]:
    heating = STEAM_PRESSURE
    if case[HEATED_BY] == "temperature":
        heating = above_saturation(case, HEATING_TEMPERATURE, 200)
    target = TARGET_VAPOUR if case[SIZE_FOR] == "vapour" else TARGET_DUTY
    return [
        fluid_group(case),
        Group("", (*_LIQUID, HEATED_BY, heating)),
        Group("Bundle", _SIZE),
        Group("Diameter and spacing", _SPACING, folded=True),
        Group("Heating side, wall and fouling", _RESISTANCES, folded=True),
        Group("Boiling and peak", (*_boiling_inputs(case), *_PALEN), folded=True),
        Group("", (SIZE_FOR, target), on_page=True),
    ]


def heating_temperature(case: Case) -> float:
    if case[HEATED_BY] == "temperature":
        return case[HEATING_TEMPERATURE]
    return float(saturation("Water", case[STEAM_PRESSURE]).T)


def heating_values(case: Case, T: float) -> dict[str, float]:
    """The input that gives this temperature, in the case's own terms."""
    if case[HEATED_BY] == "temperature":
        return {HEATING_TEMPERATURE.name: round(T, 3)}
    return {STEAM_PRESSURE.name: float(f"{saturation('Water', T=T).p:.5g}")}


def heating_in_words(case: Case, T: float) -> Amount:
    ((name, value),) = heating_values(case, T).items()
    return Amount(value, case.study.parameters[name].quantity)


def same_heating(before: Case, after: Case) -> dict[str, float]:
    """Keeps the heating when its terms change, or when it is dragged on a chart."""
    with suppress(BoilingError):  # no steam condenses at this temperature
        if before[HEATED_BY] != after[HEATED_BY]:
            return heating_values(after, heating_temperature(before))
        if before[HEATING_TEMPERATURE] != after[HEATING_TEMPERATURE]:
            return heating_values(after, after[HEATING_TEMPERATURE])
    return {}


def resistances(case: Case) -> dict[str, float]:
    """All but the boiling, on the outside area."""
    outside = case[DIAMETER]
    inside = case[INSIDE_DIAMETER]
    HAS_A_WALL.check({DIAMETER.name: outside, INSIDE_DIAMETER.name: inside})
    return {
        "Heating side": outside / inside / case[H_HEATING],
        "Fouling inside": outside / inside * case[FOULING_INSIDE],
        "Wall": wall_resistance(outside, inside, case[WALL]),
        "Fouling outside": case[FOULING_OUTSIDE],
    }


def arguments(case: Case) -> dict[str, Any]:
    """The library's, but for the state, the surface and the method's own."""
    parts = resistances(case)
    return {each.name: case[each] for each in _AS_THEY_ARE} | {
        "heating_temperature": heating_temperature(case),
        "resistance": parts["Heating side"] + parts["Wall"],
        "fouling_resistance": parts["Fouling inside"] + parts["Fouling outside"],
        "method": method_of(case),
    }


def method_parameters(case: Case) -> dict[str, Any]:
    if (key := method_of(case)) == PALEN:
        return {}
    taken = {each.name for each in _AS_THEY_ARE}
    return {name: value for name, value in case.parameters_for(key).items() if name not in taken}


@once_a_case
def reboiler_of(case: Case) -> Reboiler:
    own = method_parameters(case)
    return Reboiler(case.sat, surface=tubes.chosen(case), parameters=own, **arguments(case))


def design_of(case: Case) -> Design:
    surface = (case[tubes.TUBE], case[CALIBRATION])
    given = arguments(case) | method_parameters(case)
    return Design(case.fluid, case.p, surface, tuple(given.items()))


def needs(case: Case) -> list[str]:
    surface = tubes.chosen(case)
    names = ["p_c", "h_fg"]
    if case.own_fluid:  # these move the limits, so those that are given stay in sight
        names += [name for name, _ in case.own_fluid.values if name in _OF_THE_CHECKS]
    if (key := surface.method if surface else case[METHOD]) != PALEN:
        names += method_named(key).needs
    return names if case[kettle.FEED_TEMPERATURE] is None else [*names, "cp_l"]
