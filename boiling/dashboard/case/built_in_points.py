"""The switch that draws built-in measurements behind a page's curves."""

from boiling.correlations.parameters import Parameter
from boiling.correlations.plain.measured_errors import MEASURED_PRESSURES
from boiling.dashboard.case.model import Case

SHOW_POINTS = Parameter(
    "points",
    "Measured points",
    False,
    "Draw the built-in measurements of this fluid at the nearest pressure, on surfaces from "
    "polished to very rough. The Data page has their credit.",
)
_NEAR = 1.5  # as a ratio of pressures


def nearest_pressure(case: Case) -> float | None:
    ratios = {max(p / case.p, case.p / p): p for p in MEASURED_PRESSURES.get(case.fluid_name, ())}
    return ratios[min(ratios)] if ratios and min(ratios) <= _NEAR else None


def switch(case: Case) -> list[Parameter]:
    return [SHOW_POINTS] if nearest_pressure(case) else []
