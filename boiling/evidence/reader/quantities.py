"""Heat flux, superheat and h from any two of them."""

from collections.abc import Mapping

import numpy as np

from boiling.core import Array
from boiling.evidence.reader.conditions import Faults
from boiling.evidence.reader.questions import InputNeeded
from boiling.evidence.reader.roles import MEASURED
from boiling.evidence.reader.values import Values

_TOLERANCE = 0.03  # Three columns rounded to two or three figures can differ by this much.
_WALL_TOLERANCE = 0.3  # K


def complete(
    values: Mapping[str, Values], saturation_temperature: Array | None, faults: Faults
) -> tuple[dict[str, Array], list[str]]:
    """All three quantities and any cautions. Rows that give no point go into `faults`."""
    sources = {role: values[role] for role in ("q", "superheat", "h") if role in values}
    given = {role: source.si for role, source in sources.items()}
    for source in sources.values():
        faults.add(source.si <= 0, source.fault)

    cautions = []
    wall = values.get("wall_temperature")
    if wall and saturation_temperature is not None:
        excess = wall.si - saturation_temperature
        if "superheat" not in given:
            sources["superheat"], given["superheat"] = wall, excess
            faults.add(excess <= 0, lambda row: _not_superheated(excess[row]))
        elif (gap := np.nanmax(abs(excess - given["superheat"]), initial=0)) > _WALL_TOLERANCE:
            cautions.append(
                f"The superheat column, which is used, is up to {gap:.3g} K from the wall "
                "temperature less the saturation temperature. Check the fluid and the pressure."
            )
    if len(given) < 2:
        raise InputNeeded(
            "A wall temperature gives a superheat only with the saturation temperature. "
            "Give the fluid and its pressure, or the saturation temperature.",
            "fluid= and p= (Pa), or T= (K)",
        )

    is_short = np.sum([np.isfinite(numbers) for numbers in given.values()], axis=0) < 2
    for role, numbers in given.items():
        faults.add(is_short & np.isnan(numbers), sources[role].fault)
    absent = np.full(len(is_short), np.nan)
    q, superheat, h = (given.get(role, absent) for role in dict.fromkeys(MEASURED.values()))
    mismatch = abs(h * superheat / q - 1)
    mismatch[list(faults)] = np.nan
    if count := np.count_nonzero(mismatch > _TOLERANCE):
        cautions.append(
            f"In {count} of the rows, h is not heat flux over superheat (off by up to "
            f"{100 * np.nanmax(mismatch):,.0f} %). Heat flux and superheat are used; "
            "check the units."
        )
    q = np.where(np.isnan(q), h * superheat, q)
    superheat = np.where(np.isnan(superheat), q / h, superheat)
    result = {"q": q, "superheat": superheat, "h": q / superheat}
    for numbers in result.values():
        is_usable = np.isfinite(numbers) & (numbers > 0)
        faults.add(~is_usable, lambda _: "The numbers are too large or too small to work with.")
    return result, cautions


def _not_superheated(excess: float) -> str:
    return f"The wall is {abs(excess):.3g} K below the saturation temperature, not above it."
