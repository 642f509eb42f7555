"""The readings of “Has it fouled?”. The clean point's others are the rating's own inputs."""

from dataclasses import replace

from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.model import SATURATION_TEMPERATURE
from boiling.equipment.evaporator.inputs import COOLANT_FLOW, INLET_TEMPERATURE, SUCTION_SUPERHEAT

_SUPERHEAT = (
    "The suction line's temperature less the saturation temperature. Each kelvin of it raises the "
    "approach about as much as light fouling does. Type 0 only if the vapour leaves saturated."
)


def _box(like: Parameter, name: str, label: str, help: str) -> Parameter[float | None]:
    return like.optional(name=name, label=label, help=help, typed_only=True)


CLEAN_LEAVING = _box(
    INLET_TEMPERATURE,
    "clean_leaving",
    "Leaving temperature",
    "Of the water, measured while the tubes were clean, and near full load if you can.",
)
CLEAN_SUPERHEAT = _box(SUCTION_SUPERHEAT, "clean_superheat", "Suction superheat", _SUPERHEAT)
LATER_BOILING = _box(
    replace(SATURATION_TEMPERATURE, slider=INLET_TEMPERATURE.slider),
    "later_T",
    "Later saturation",
    "The saturation temperature at the evaporator's pressure.",
)
LATER_ENTERING = _box(
    INLET_TEMPERATURE, "later_entering", "Later entering", "Of the water, at the later point."
)
LATER_LEAVING = _box(
    INLET_TEMPERATURE, "later_leaving", "Later leaving", "Of the water, at the later point."
)
LATER_SUPERHEAT = _box(SUCTION_SUPERHEAT, "later_superheat", "Later superheat", _SUPERHEAT)
LATER_FLOW = _box(
    COOLANT_FLOW, "later_flow", "Later flow, if changed", "Left empty, it is the clean point's."
)
OF_CLEAN = (CLEAN_LEAVING, CLEAN_SUPERHEAT)
OF_LATER = (LATER_BOILING, LATER_ENTERING, LATER_LEAVING, LATER_SUPERHEAT)
FIELDS = (*OF_CLEAN, *OF_LATER, LATER_FLOW)
EXAMPLE = {
    "view": "fouled",
    "clean_leaving": 280.35,
    "clean_superheat": 1.0,
    "later_T": 276.65,
    "later_entering": 285.25,
    "later_leaving": 280.35,
    "later_superheat": 1.0,
}
