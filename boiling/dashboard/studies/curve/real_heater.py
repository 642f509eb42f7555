"""What sets a real heater apart from a textbook's: its liquid, its tilt and wall, its surface."""

from dataclasses import replace
from typing import Any

from boiling.correlations.limits.chf_range import (
    CHF_FACTOR,
    MEASURED_CHF,
    TILT,
    WALL_THICKNESS,
    Observed,
)
from boiling.correlations.limits.subcooling import (
    LIQUID_TEMPERATURE,
    SUBCOOLING,
    checked_subcooling,
)
from boiling.correlations.parameters import PRESSURE, Parameter
from boiling.correlations.plain.walls import MATERIAL
from boiling.dashboard.case import tubes
from boiling.dashboard.case.model import CALIBRATION, FLUID, Case, Group
from boiling.dashboard.case.own_fluid import OWN, OWN_TITLE
from boiling.dashboard.studies.curve.problem import is_plate
from boiling.equipment.heater.inputs import H_FACTOR
from boiling.evidence.published_curves import TUBES
from boiling.fluids import fluid_names

LIQUID_AS = Parameter(
    "liquid_as",
    "Liquid given by",
    "subcooling",
    "How far it is below its boiling point, or its own temperature.",
    choices={"subcooling": "Subcooling", "temperature": "Temperature"},
)
SURFACE = replace(tubes.TUBE, label="Surface", choices={"none": "Plain", **tubes.CHOICES})
MEASURED_IN = Parameter[str | None](
    "measured_fluid",
    "Measured in",
    None,
    "The fluid of that test. In another, the equations stand in.",
    starts_as=FLUID.name,
)
MEASURED_AT = PRESSURE.optional(
    name="measured_p",
    label="Measured at",
    help="The pressure of that test. More than 5 % from it, the equations stand in.",
    starts_as=PRESSURE.name,
    typed_only=True,
)
_MEASURED = (MEASURED_CHF, MEASURED_IN, MEASURED_AT)
_OF_THE_LIQUID = (LIQUID_AS, SUBCOOLING, LIQUID_TEMPERATURE)
FIELDS = (*_OF_THE_LIQUID, TILT, WALL_THICKNESS, SURFACE, H_FACTOR, *_MEASURED, CHF_FACTOR)
IMPLIED = {
    LIQUID_TEMPERATURE.name: (LIQUID_AS.name, "temperature"),
    CALIBRATION.name: (SURFACE.name, tubes.OWN_CURVE),
}


def _liquid(case: Case) -> Parameter:
    return SUBCOOLING if case[LIQUID_AS] == "subcooling" else LIQUID_TEMPERATURE


def _surface_inputs(case: Case) -> list[Parameter]:
    offered = {
        key: title
        for key, title in (SURFACE.choices or {}).items()
        if not (key in TUBES and is_plate(case)) and (key != tubes.OWN_CURVE or case[CALIBRATION])
    }
    own: dict[str, list[Parameter]] = {"none": [H_FACTOR], tubes.OWN_CURVE: [CALIBRATION]}
    return [replace(SURFACE, choices=offered), *own.get(case[SURFACE], [])]


def _measured_inputs(case: Case) -> list[Parameter]:
    if case[MEASURED_CHF] is None:
        return [MEASURED_CHF]
    fluids = {OWN: OWN_TITLE} | {name: name for name in fluid_names()}
    return [MEASURED_CHF, replace(MEASURED_IN, choices=fluids), MEASURED_AT]


def groups(case: Case) -> list[Group]:
    tilt = [TILT] if is_plate(case) else []
    heater = (LIQUID_AS, _liquid(case), *tilt, MATERIAL, WALL_THICKNESS)
    surface = (*_surface_inputs(case), *_measured_inputs(case), CHF_FACTOR)
    return [
        Group("Subcooling, tilt and wall", heater, folded=True),
        Group("Your surface and its CHF", surface, folded=True),
    ]


def _measured(case: Case) -> Observed | None:
    if (q := case[MEASURED_CHF]) is None:
        return None
    fluid = case.but(FLUID, case[MEASURED_IN] or case[FLUID]).fluid_name
    p = case[MEASURED_AT] or case.p
    return Observed(q, fluid=fluid, p_range=(p, p))


def arguments(case: Case) -> dict[str, Any]:
    """Those of `boiling_curve` that are not as for a textbook's heater, but for the surface."""
    inputs = (_liquid(case), TILT, WALL_THICKNESS, H_FACTOR, CHF_FACTOR)
    found = {
        each.name: case[each]
        for each in inputs
        if each.name in case.in_use and case[each] != each.default
    }
    if case[WALL_THICKNESS] is not None or case[MATERIAL] != MATERIAL.default:
        found[MATERIAL.name] = case[MATERIAL]
    if measured := _measured(case):
        found[MEASURED_CHF.name] = measured
    return found


def subcooling(case: Case) -> float:
    if case[LIQUID_AS] == "subcooling":
        return float(checked_subcooling(case.sat, case[SUBCOOLING]))
    return float(checked_subcooling(case.sat, 0.0, case[LIQUID_TEMPERATURE]))


def same_liquid(before: Case, after: Case) -> dict[str, Any]:
    """Keeps the liquid when its terms change."""
    if before[LIQUID_AS] == after[LIQUID_AS]:
        return {}
    below = subcooling(before)
    if after[LIQUID_AS] == "subcooling":
        return {SUBCOOLING.name: round(below, 2)}
    return {LIQUID_TEMPERATURE.name: round(float(after.sat.T - below), 2) if below else None}


def state_of_a_new_measurement(before: Case, after: Case) -> dict[str, Any]:
    """It is the present one, and not that of a measurement that was cleared."""
    if before[MEASURED_CHF] is None and after[MEASURED_CHF] is not None:
        return {MEASURED_IN.name: None, MEASURED_AT.name: None}
    return {}
