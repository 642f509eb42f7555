"""Heat flux and wall temperature from a rig's own readings: power, or a block's thermocouples."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from boiling.core import Array, BoilingError, units
from boiling.core.numerics import finite, positive, require_scalars
from boiling.evidence.reader.columns import Column
from boiling.evidence.reader.depths import has_length, stated_depth
from boiling.evidence.reader.questions import Caution, InputNeeded, quoted
from boiling.evidence.reader.roles import ELECTRIC, MEASURED, READINGS, ROLES
from boiling.evidence.reader.values import Values

# Our own limit: a row is bent if a thermocouple is off its line by more than both of these.
_BENT_KELVINS = 0.2
_BENT_SHARE = 0.02
_SAME_DEPTH = 1e-9  # m; one depth in two units can differ by round-off.


@dataclass(frozen=True)
class Rig:
    """In SI. `depths` are below the boiling surface, by header."""

    area: float | None = None
    conductivity: float | None = None
    depths: Mapping[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        require_scalars({"area": self.area, "conductivity": self.conductivity, **self.depths})
        for name, value in (("area", self.area), ("conductivity", self.conductivity)):
            if value is not None:
                positive(name, value)
        if any(finite("depth", depth) < 0 for depth in self.depths.values()):
            raise BoilingError("A depth is measured down from the surface, and cannot be negative.")

    def depth_of(self, column: Column) -> float | None:
        """As given, or else as in a header such as "T at 4 mm"."""
        if column.header in self.depths:
            return float(self.depths[column.header])
        return stated_depth(column.header)


class Reduced(NamedTuple):
    """`working` shows the first row's arithmetic, and says what is left out of it."""

    values: list[Values]
    working: str = ""
    cautions: Sequence[Caution] = ()


def quantities_from(columns: Sequence[Column]) -> set[str]:
    """Of those in MEASURED, the ones that these readings give."""
    roles = {column.role for column in columns}
    if "thermocouple" in roles:
        return {"q", "superheat"}
    return {"q"} if "power" in roles or {"voltage", "current"} <= roles else set()


def _first_known(numbers: Array) -> int:
    return int(np.argmax(numbers > 0))


def _electric(columns: Sequence[Values], rig: Rig) -> Reduced:
    roles = ["power"] if any(each.role == "power" for each in columns) else ELECTRIC[1:]
    used = [each for role in roles for each in columns if each.role == role]
    if len(used) > len(roles):
        raise InputNeeded(
            f"{quoted(*(each.column.header for each in used))} could all be the heater's. Keep one "
            f"of each kind, and ignore the rest.",
            "columns={<header>: None}",
        )
    if rig.area is None:
        raise InputNeeded(
            "A power gives a heat flux only with the heater's size. Give its area, or a wire's "
            "diameter and length.",
            "area= (m²), which for a wire is π × diameter × length",
        )
    power = np.prod([each.si for each in used], axis=0)
    q = power / rig.area
    row = _first_known(power)
    read = " × ".join(f"{each.si[row]:.4g} {ROLES[each.role].units[0]}" for each in used)
    working = (
        f"Line {used[0].rows[row].line}: {read} over {rig.area * 1e4:.4g} cm² is "
        f"{units.HEAT_FLUX.text(q[row])}. Losses are not taken off, so the heat flux and h are "
        "upper limits."
    )
    return Reduced([replace(used[0], role="q", si=q, sources=tuple(used))], working)


def _depths(columns: Sequence[Values], rig: Rig) -> Array:
    depths = [rig.depth_of(each.column) for each in columns]
    unknown = [each.column.header for each, d in zip(columns, depths, strict=True) if d is None]
    lacking = []
    arguments = []
    if unknown:
        lacking.append(f"the depth of {quoted(*unknown)} below the boiling surface")
        arguments.append("depths={<header>: <m>}")
    if rig.conductivity is None:
        lacking.append("the block's conductivity")
        arguments.append("conductivity= (W/m·K)")
    if lacking:
        unclear = [header for header in unknown if has_length(header)]
        doubt = f"The length in {quoted(*unclear)} can be read in more than one way. "
        raise InputNeeded(
            "Thermocouples in a block give the heat flux and the wall's temperature. "
            f"{doubt if unclear else ''}"
            f"Give {' and '.join(lacking)}.",
            " and ".join(arguments),
        )
    known = np.array(depths, float)
    if np.ptp(known) < _SAME_DEPTH:
        raise InputNeeded(
            f"A straight line needs thermocouples at two depths or more. {_taken(columns, known)}"
        )
    return known


def _taken(columns: Sequence[Values], depths: Array) -> str:
    pairs = zip(columns, depths, strict=True)
    each = (f"{depth * 1e3:.4g} mm for {quoted(values.column.header)}" for values, depth in pairs)
    return f"Depths taken: {', '.join(each)}."


def _bent_rows(columns: Sequence[Values], off: Array, span: Array) -> list[Caution]:
    bent = np.flatnonzero(off > np.maximum(_BENT_KELVINS, _BENT_SHARE * span))
    if not bent.size:
        return []
    lines = ", ".join(str(columns[0].rows[row].line) for row in bent[:5])
    more = f" and {bent.size - 5:,} more" if bent.size > 5 else ""
    words = (
        f"The thermocouples are not on a straight line in line {lines}{more}: one is up to "
        f"{off[bent].max():.2g} K off. Check the depths, the insulation, and that it was steady."
    )
    return [Caution(words)]


def _block(columns: Sequence[Values], rig: Rig) -> Reduced:
    """A least-squares line through each row's temperatures, carried to the surface."""
    depths = _depths(columns, rig)
    readings = np.array([each.si for each in columns])
    centred = depths - depths.mean()
    gradient = centred @ readings / (centred @ centred)
    wall = readings.mean(axis=0) - gradient * depths.mean()
    off = np.abs(readings - wall - np.outer(depths, gradient)).max(axis=0)
    q = rig.conductivity * gradient
    row = _first_known(gradient)
    places = ", ".join(f"{depth * 1e3:.4g}" for depth in depths)
    working = (
        f"Line {columns[0].rows[row].line}: a straight line through the temperatures at {places} "
        f"mm below the surface rises by {gradient[row]:.4g} K/m. Times {rig.conductivity:.4g} "
        f"W/m·K that is {units.HEAT_FLUX.text(q[row])}, and it meets the surface at "
        f"{units.TEMPERATURE.text(wall[row])}. Losses through the sides are not taken off. "
        f"{_taken(columns, depths)}"
    )
    values = [
        replace(columns[0], role=role, si=numbers, sources=tuple(columns))
        for role, numbers in (("q", q), ("wall_temperature", wall))
    ]
    return Reduced(values, working, _bent_rows(columns, off, np.ptp(readings, axis=0)))


def reduced(columns: Sequence[Values], rig: Rig) -> Reduced:
    """The columns, with the readings turned into the quantities that no other column gives."""
    others = [each for each in columns if each.role not in READINGS]
    stated = {MEASURED[each.role] for each in others if each.role in MEASURED}
    if len(stated) > 1 or not quantities_from([each.column for each in columns]) - stated:
        return Reduced(others)
    if thermocouples := [each for each in columns if each.role == "thermocouple"]:
        found = _block(thermocouples, rig)
    else:
        found = _electric(columns, rig)
    added = [each for each in found.values if MEASURED[each.role] not in stated]
    if "q" in stated:
        found = found._replace(working=f"{found.working} The file's own heat flux is used.")
    return found._replace(values=[*others, *added])
