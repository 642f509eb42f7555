"""Heat flux, superheat and h from any two of them."""

from collections.abc import Mapping

import numpy as np

from boiling.core import Array
from boiling.evidence.reader.conditions import Faults
from boiling.evidence.reader.questions import FAR_OFF, Caution, InputNeeded, UnitsNeeded, quoted
from boiling.evidence.reader.roles import MEASURED
from boiling.evidence.reader.subcooling import subcooling, subcooling_cautions
from boiling.evidence.reader.superheat import settle_difference, superheat
from boiling.evidence.reader.values import Values, first_known

_TOLERANCE = 0.03  # Three columns rounded to two or three figures can differ by this much.


def complete(
    values: Mapping[str, Values], saturation_temperature: Array | None, faults: Faults
) -> tuple[dict[str, Array], list[str]]:
    """All three, any subcooling, and notes. Rows that give no point go into `faults`."""
    absent = np.full(len(next(iter(values.values())).si), np.nan)
    saturated = absent if saturation_temperature is None else saturation_temperature
    below = subcooling(values, saturated)
    values, notes = settle_difference(values, saturated, below)
    sources = {role: values[role] for role in MEASURED if role in values}
    if saturation_temperature is None:
        sources.pop("wall_temperature", None)
    if len({MEASURED[role] for role in sources}) < 2:
        raise InputNeeded(
            "A wall temperature gives a superheat only with the saturation temperature. "
            "Give the fluid and its pressure, or the saturation temperature.",
            "fluid= and p= (Pa), or T= (K)",
        )
    excess, wall_cautions = superheat(values, saturated, below, faults)
    q, h = (values[role].si if role in values else absent for role in ("q", "h"))
    if "over_liquid" in values and "superheat" not in values:  # Then h is based on it too.
        q = first_known(q, h * values["over_liquid"].si)
        h = absent

    given = {"q": q, "superheat": excess, "h": h}
    is_short = np.sum([np.isfinite(numbers) for numbers in given.values()], axis=0) < 2
    for role, source in sources.items():
        if role in given:
            faults.add(source.si <= 0, source.fault)
        faults.add(is_short & np.isnan(given[MEASURED[role]]) & np.isnan(source.si), source.fault)
    ratio = h * excess / q
    ratio[list(faults)] = np.nan
    notes += wall_cautions + _check_h(ratio, sources)

    rests_on_h = np.isnan(excess)
    q = first_known(q, h * excess)
    excess = first_known(excess, q / h)
    result = {"q": q, "superheat": excess, "h": q / excess}
    is_usable = np.all([np.isfinite(numbers) & (numbers > 0) for numbers in result.values()], 0)
    unexplained = ~is_usable
    unexplained[list(faults)] = False
    faults.add(unexplained, lambda _: "The numbers are too large or too small to work with.")
    is_usable[list(faults)] = False
    cautions = subcooling_cautions(below[is_usable], rests_on_h=bool(rests_on_h[is_usable].any()))
    if np.isfinite(below[is_usable]).any():
        result["subcooling"] = below
    return result, [*notes, *map(Caution, cautions)]


def _check_h(ratio: Array, sources: Mapping[str, Values]) -> list[str]:
    """`ratio` is the stated h over heat flux divided by superheat."""
    factor = np.maximum(ratio, 1 / ratio)
    if (factor > FAR_OFF).any():
        row = int(np.argmax(factor > FAR_OFF))
        h = sources["h"]
        names = quoted(*(values.column.header for values in sources.values()))
        raise UnitsNeeded(
            f"On line {h.rows[row].line}, h is {factor[row]:,.0f} times off heat flux over "
            f"superheat. Correct the unit of one of {names}, or ignore the one that is wrong.",
            f"units={{<header>: <unit>}} or columns={{{h.column.header!r}: None}}",
        )
    mismatch = abs(ratio - 1)
    if not (count := np.count_nonzero(mismatch > _TOLERANCE)):
        return []
    caution = Caution(
        f"In {count} of the rows, h is not heat flux over superheat (off by up to "
        f"{100 * np.nanmax(mismatch):,.0f} %). Heat flux and superheat are used; check the units."
    )
    return [caution]
