"""How far the built-in measurements reach: all that vouches for a method with no stated range."""

from collections.abc import Iterator
from dataclasses import replace

from boiling.core import MissingPropertyError
from boiling.core.units import MOLAR_MASS
from boiling.correlations.ranges import (
    REDUCED_PRESSURE,
    Caution,
    Point,
    Range,
    heat_flux_range,
    remark,
)

# Of the points that are clear of free convection. A test keeps them current.
PRESSURE = Range(REDUCED_PRESSURE, 0.011, 0.26, lambda at: at.sat.p_r, tolerance=0.01)
WATER_PRESSURE = replace(PRESSURE, low=0.0046)
HEAT_FLUX = heat_flux_range(10e3, 385e3)
MOLECULES = Range("molar mass", 0.018, 0.153, lambda at: at.sat.molar_mass, MOLAR_MASS)


def unchecked(at: Point, below: tuple[Range, ...], above: tuple[Range, ...]) -> Iterator[Caution]:
    """Notices for the sides on which this equation is known to part from the others."""
    for side, spans in (("below", below), ("above", above)):
        for span in spans:
            span = WATER_PRESSURE if span is PRESSURE and at.sat.fluid == "Water" else span
            try:
                found = span.beyond(at, side)
            except MissingPropertyError:
                continue  # the user's own values need not include what the equation does not use
            if found:
                yield remark(
                    "No confirmed range covers this {label}, and {value} is {side} that of "
                    "the built-in measurements, {span}. Correlations differ widely here: "
                    "compare several.",
                    label=span.label,
                    value=found[1],
                    side=side,
                    span=span.span,
                )
