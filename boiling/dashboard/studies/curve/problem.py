"""A textbook's problem: the heater's size, a wall temperature or a power, and a book's values."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import Any

from boiling.core import Amount, BoilingError, units
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, LENGTH, SUPERHEAT, Parameter
from boiling.dashboard.case.model import GIVEN, Case
from boiling.equipment.bundle.inputs import WALL_TEMPERATURE
from boiling.equipment.heater.shapes import HEATER, HEATERS

TYPED_AS = Parameter(
    "typed_as",
    "Given as",
    "local",
    "The same point, in the terms of your problem.",
    choices={"local": "Superheat or heat flux", "whole": "Wall temperature or power"},
)
_TYPED_AS = {
    "superheat": {"local": "Superheat", "whole": "Wall"},
    "q": {"local": "Per area", "whole": "Power"},
}
WALL = replace(
    WALL_TEMPERATURE,
    default=383.15,
    slider=(1.0, 4000.0),
    help="Temperature of the surface on which the liquid boils.",
)
POWER = Parameter(
    "power", "Power", 100.0, "All the heat that boils the liquid.", units.HEAT_RATE, (0.01, 1e6)
)
HEATED_LENGTH = replace(LENGTH, name="heated_length", label="Length", default=1.0, typed_only=True)
OUTLINE = Parameter(
    "outline",
    "Outline",
    "disc",
    "A plate given by its area is taken as a square.",
    choices={"disc": "Disc", "square": "Square", "area": "Area"},
)
AREA = Parameter(
    "area", "Plate area", 4e-4, "Of the face that boils.", units.SMALL_AREA, (2.5e-5, 1.0)
)
PEAK_CONSTANT = Parameter(
    "peak_constant",
    "Constant of CHF",
    0.131,
    "The number in front of Zuber's equation, often called C_cr or K. His own is π/24, or 0.131.",
    slider=(0.05, 0.3),
)
VAPOUR = {
    key: Parameter[float | None](
        f"film_{key}",
        f"Vapour {noun}",
        None,
        "At the film temperature, halfway between the wall and the boiling point. Give all four, "
        "or none for our own values.",
        quantity,
        usual,
        typed_only=True,
    )
    for key, noun, quantity, usual in (
        ("rho", "density", units.DENSITY, (0.01, 300)),
        ("cp", "heat capacity", units.HEAT_CAPACITY, (300, 2e4)),
        ("mu", "viscosity", units.VISCOSITY, (2e-6, 1e-4)),
        ("k", "conductivity", units.CONDUCTIVITY, (0.003, 0.5)),
    )
}
FIELDS = (TYPED_AS, WALL, POWER, HEATED_LENGTH, OUTLINE, AREA, PEAK_CONSTANT, *VAPOUR.values())


def is_plate(case: Case) -> bool:
    return case[HEATER] == "plate"


def size_inputs(case: Case) -> list[Parameter]:
    size = HEATERS[case[HEATER]].size
    if not is_plate(case):
        return [size, HEATED_LENGTH]
    return [OUTLINE, AREA if case[OUTLINE] == "area" else size]


def diameter(case: Case) -> float:
    """Or a plate's width."""
    return math.sqrt(case[AREA]) if is_plate(case) and case[OUTLINE] == "area" else case[DIAMETER]


def area(case: Case) -> float:
    if not is_plate(case):
        return math.pi * diameter(case) * case[HEATED_LENGTH]
    return diameter(case) ** 2 * (math.pi / 4 if case[OUTLINE] == "disc" else 1)


def typed_as(case: Case) -> Parameter:
    return replace(TYPED_AS, choices=_TYPED_AS[case[GIVEN]])


def point_input(case: Case, local: Parameter) -> Parameter:
    """`local`, the superheat or the heat flux, or what stands for it."""
    if case[TYPED_AS] == "local":
        return local
    if case[GIVEN] == "q":
        low, high = local.slider or (0, 0)
        return replace(POWER, slider=(low * area(case), high * area(case)))
    with suppress(BoilingError):  # the page itself reports a state that cannot be found
        return replace(WALL, slider=(case.sat.T + 1, case.sat.T + 240))
    return WALL


def given_flux(case: Case) -> float:
    return case[HEAT_FLUX] if case[TYPED_AS] == "local" else case[POWER] / area(case)


def given_superheat(case: Case, subcooling: float = 0.0) -> float:
    """In a subcooled liquid, a given wall may be below the boiling point."""
    if case[TYPED_AS] == "local":
        return case[SUPERHEAT]
    if case[WALL] <= case.sat.T - subcooling:
        raise BoilingError(
            "The wall, at {wall}, must be hotter than the {T} {of}.",
            wall=Amount(case[WALL], units.TEMPERATURE),
            T=Amount(case.sat.T - subcooling, units.TEMPERATURE),
            of="of the liquid" if subcooling else "at which the liquid boils",
        )
    return float(case[WALL] - case.sat.T)


def in_other_terms(before: Case, after: Case) -> dict[str, Any]:
    """Keeps the point when its terms change, or when it is dragged on a chart."""
    if before[TYPED_AS] == "whole" and after[TYPED_AS] == "local":
        point = given_flux(before) if after[GIVEN] == "q" else given_superheat(before)
        return {after[GIVEN]: float(f"{point:.6g}")}
    moved = any(before[each] != after[each] for each in (TYPED_AS, GIVEN, HEAT_FLUX, SUPERHEAT))
    if not moved or after[TYPED_AS] == "local":
        return {}
    if after[GIVEN] == "q":
        return {POWER.name: float(f"{after[HEAT_FLUX] * area(after):.4g}")}
    return {WALL.name: round(float(after.sat.T + after[SUPERHEAT]), 2)}


def vapour(case: Case) -> dict[str, float] | None:
    """None until all four are given."""
    given = {key: value for key, each in VAPOUR.items() if (value := case[each]) is not None}
    return given if len(given) == len(VAPOUR) else None


def missing_vapour(case: Case) -> list[str]:
    """Empty unless only some are given."""
    missing = [each.noun for each in VAPOUR.values() if case[each] is None]
    return missing if len(missing) < len(VAPOUR) else []
