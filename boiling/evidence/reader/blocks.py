"""Sort out repeated roles: the same values twice, or series side by side."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from boiling.evidence.reader.questions import InputNeeded, quoted
from boiling.evidence.reader.roles import LIQUID, MEASURED, ROLES
from boiling.evidence.reader.values import Values, first_known

_RELATIVE_TOLERANCE = 0.01
_TEMPERATURE_TOLERANCE = 0.1  # K; one per cent of an absolute temperature would be 4 K.


@dataclass(frozen=True)
class Block:
    """One column for each role. Only a block that stands beside others has a name."""

    values: dict[str, Values]
    series: Sequence[Values]
    name: str = ""


def find_blocks(columns: Sequence[Values]) -> tuple[list[Block], list[str]]:
    """The blocks of a table, and notes on the columns that repeat."""
    by_role: dict[str, list[Values]] = {}
    for values in columns:
        by_role.setdefault(values.role, []).append(values)
    series = by_role.pop("series", [])
    measured = [group for role, group in by_role.items() if role in MEASURED]
    count = len(measured[0])
    if any(len(group) != count for group in measured) or all(map(_are_copies, measured)):
        count = 1
    notes = []
    for role, group in by_role.items():
        if len(group) not in (1, count):
            merged, note = _merge(role, group)
            by_role[role] = [merged]
            notes.append(note)
    blocks = []
    for number in range(count):
        own = {role: group[number if len(group) == count else 0] for role, group in by_role.items()}
        name = _block_name(own, number) if count > 1 else ""
        blocks.append(Block(own, [series[number]] if len(series) == count else series, name))
    if count > 1:
        notes.append(f"The columns were read as {count} series side by side.")
    return _named_apart(blocks), notes


def _agree(first: Values, other: Values) -> bool:
    if first.unit is None:
        pairs = zip(first.texts(), other.texts(), strict=True)
        return all(one == two for one, two in pairs if one and two)
    both = np.isfinite(first.si) & np.isfinite(other.si)
    is_temperature = first.role in ("T", "wall_temperature")
    allowed = _TEMPERATURE_TOLERANCE if is_temperature else _RELATIVE_TOLERANCE * abs(first.si)
    return bool(both.any() and (abs(first.si - other.si) <= allowed)[both].all())


def _are_copies(group: Sequence[Values]) -> bool:
    """The same points again in other units. Close values in one unit are a repeated run."""
    first, *others = group
    return all(other.unit != first.unit and _agree(first, other) for other in others)


def _take_turns(first: Values, other: Values) -> bool:
    """Filled in different rows. Measured values in one unit would then be two series."""
    if first.unit is None or (first.role in MEASURED and first.unit == other.unit):
        return False
    return not (np.isfinite(first.si) & np.isfinite(other.si)).any()


def _merge(role: str, group: Sequence[Values]) -> tuple[Values, str]:
    """One column in place of several, and a note that says how."""
    first, *others = group
    names = quoted(*(values.column.header for values in group))
    subject = f"The {ROLES[role].label.lower()} columns {names}"
    if role in LIQUID:  # Probes at several places in a pool do differ.
        numbers = np.array([values.si for values in group])
        mean = np.nansum(numbers, axis=0) / np.isfinite(numbers).sum(axis=0)
        return replace(first, si=mean), f"{subject} were averaged."
    if not all(_agree(first, other) or _take_turns(first, other) for other in others):
        raise InputNeeded(
            f"{subject} disagree. Keep one and ignore the rest.",
            f"columns={{{first.column.header!r}: {role!r}}} to keep the first",
        )
    si = first_known(*(values.si for values in group))
    merged = replace(first, si=si, spares=tuple(other.column.index for other in others))
    return merged, f"{subject} agree; the first that is filled is used."


def _block_name(own: dict[str, Values], number: int) -> str:
    columns = (values.column for role, values in own.items() if role in MEASURED)
    return next((column.group for column in columns if column.group), f"Series {number + 1}")


def _named_apart(blocks: list[Block]) -> list[Block]:
    if len({block.name for block in blocks}) == len(blocks):
        return blocks
    return [Block(b.values, b.series, f"{b.name} {n}") for n, b in enumerate(blocks, 1)]
