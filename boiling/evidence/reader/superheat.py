"""The wall's superheat, from whichever temperatures and differences a file has."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from boiling.core import Array
from boiling.evidence.reader.conditions import Faults
from boiling.evidence.reader.questions import Caution, InputNeeded, quoted
from boiling.evidence.reader.roles import ROLES
from boiling.evidence.reader.subcooling import NEGLIGIBLE
from boiling.evidence.reader.values import Values, first_known

_TOLERANCE = 0.3  # K


def settle_difference(
    values: Mapping[str, Values], saturation_temperature: Array, subcooling: Array
) -> tuple[dict[str, Values], list[str]]:
    """The columns, with a bare ΔT as either the superheat or the wall less the liquid."""
    settled = dict(values)
    difference = settled.pop("difference", None)
    if difference is None or {"superheat", "over_liquid"} & set(settled):
        return settled, []
    header = difference.column.header
    wall = values.get("wall_temperature")
    surplus = difference.si - ((wall.si if wall else np.nan) - saturation_temperature)
    checked = np.isfinite(surplus)
    doubt = ""
    if checked.any():
        # A stray row is left to the comparison with the wall temperature, which cautions.
        if np.mean(surplus[checked] > NEGLIGIBLE) > 0.1:
            misses = abs(surplus - subcooling)[checked]
            if np.mean(misses <= _TOLERANCE) > 0.9:
                note = (
                    f"{quoted(header)} is the wall less the liquid's temperature, so the "
                    "subcooling was taken off it to give the superheat."
                )
                return {**settled, "over_liquid": replace(difference, role="over_liquid")}, [note]
            doubt = (
                f"it is up to {np.nanmax(surplus):.3g} K more than the wall temperature less the "
                "saturation temperature at this pressure"
            )
    elif (is_subcooled := (subcooling > NEGLIGIBLE) & (difference.si > 0)).any():
        doubt = f"the liquid is up to {subcooling[is_subcooled].max():.0f} K subcooled"
    elif "liquid_temperature" in values and np.isnan(saturation_temperature).all():
        doubt = "without the fluid and its pressure, the liquid could be subcooled"
    if doubt:
        raise InputNeeded(
            f"{quoted(header)} may not be the wall superheat: {doubt}. Set its meaning to "
            f"{quoted(ROLES['superheat'].label)} or {quoted(ROLES['over_liquid'].label)}, "
            "or ignore it.",
            f"columns={{{header!r}: 'superheat'}}, or 'over_liquid' or None",
        )
    return {**settled, "superheat": replace(difference, role="superheat")}, []


def superheat(
    values: Mapping[str, Values], saturation_temperature: Array, subcooling: Array, faults: Faults
) -> tuple[Array, list[str]]:
    """The superheat of each row, NaN where no column gives it, and any cautions."""
    absent = np.full(len(subcooling), np.nan)
    stated, wall, over_liquid = (
        values[role].si if role in values else absent
        for role in ("superheat", "wall_temperature", "over_liquid")
    )
    excess = wall - saturation_temperature
    result = first_known(stated, over_liquid - subcooling, excess)
    lacks_liquid = np.isnan(result) & np.isfinite(over_liquid)
    if lacks_liquid.any() and np.isnan(result).all() and not faults:
        header = values["over_liquid"].column.header
        raise InputNeeded(
            f"{quoted(header)} gives a superheat only with the subcooling, or with the liquid's "
            "temperature, the fluid and its pressure. Say which column holds it or, if the pool "
            f"is saturated, set the meaning to {quoted(ROLES['superheat'].label)}.",
            f"columns={{<header>: 'liquid_temperature'}} with fluid= and p= (Pa), "
            f"or columns={{{header!r}: 'superheat'}}",
        )
    faults.add(lacks_liquid, lambda _: "The subcooling is not known.")
    # With the heater off, a cool wall is no second fault.
    is_off = values["q"].si <= 0 if "q" in values else np.zeros(len(result), dtype=bool)
    faults.add(np.isnan(stated) & (result <= 0) & ~is_off, lambda row: _too_cool(result[row]))
    if (gap := np.nanmax(abs(excess - result), initial=0)) <= _TOLERANCE:
        return result, []
    caution = Caution(
        f"The superheat column, which is used, is up to {gap:.3g} K from the wall "
        "temperature less the saturation temperature. Check the fluid and the pressure."
    )
    return result, [caution]


def _too_cool(excess: float) -> str:
    return f"The wall is {abs(excess):.3g} K below the saturation temperature, not above it."
