"""From a table and the meaning of its columns to points in SI."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from numbers import Real

import numpy as np
import pandas as pd

from boiling.core import ATMOSPHERE, Array, BoilingError
from boiling.evidence.reader.blocks import Block, find_blocks
from boiling.evidence.reader.columns import Column, filled
from boiling.evidence.reader.conditions import Faults, materials, saturation_state
from boiling.evidence.reader.doubts import other_meaning
from boiling.evidence.reader.formulas import Place, blaming, unsaved_words
from boiling.evidence.reader.headers import is_plain_temperature, recognise
from boiling.evidence.reader.numbers import DecimalMark
from boiling.evidence.reader.quantities import complete
from boiling.evidence.reader.questions import Caution, InputNeeded, quoted
from boiling.evidence.reader.readings import Rig, quantities_from, reduced
from boiling.evidence.reader.roles import LIQUID, MEASURED, ROLES
from boiling.evidence.reader.table import RawTable
from boiling.evidence.reader.units import GAUGE
from boiling.evidence.reader.values import Values, read_values
from boiling.fluids import AnyFluid

DEFAULT_SERIES = "Measured"
# What differs between rows that are left out for the same reason.
_PARTICULARS = re.compile(r"“[^”]*”(?= is not)|(?<![\w“])-?\d[\d.,e+-]*")


@dataclass(frozen=True)
class Measurements:
    """`notes` has all there is to say; `cautions` repeats the notes that put numbers in doubt."""

    points: pd.DataFrame
    left_out: pd.DataFrame
    notes: tuple[str, ...]
    cautions: tuple[str, ...]
    working: str = ""  # How a rig's readings were reduced. It is among the notes too.


def extract(
    table: RawTable,
    columns: Sequence[Column],
    *,
    fluid: AnyFluid | None = None,
    p: float | None = None,
    T: float | None = None,
    ra: float | None = None,
    series: str | None = None,
    decimal: DecimalMark | None = None,
    rig: Rig | None = None,
) -> Measurements:
    """The points in SI. `p` (Pa), `T` (K) and `ra` (m) hold where the table has no such column."""
    _check_settings(decimal, p=p, T=T, ra=ra)
    unsaved = _unsaved(table, columns)
    with blaming(unsaved):
        found = _points(table, columns, fluid, p, T, ra, series, decimal, rig or Rig())
    if not unsaved:
        return found
    caution = unsaved_words(unsaved)
    return replace(found, notes=(caution, *found.notes), cautions=(caution, *found.cautions))


def _unsaved(table: RawTable, columns: Sequence[Column]) -> list[Place]:
    """The formulas without values, in the columns that are or could have been of use."""
    if not table.unsaved:
        return []
    # Such a column looks empty and loses its role, and its header can be a formula too.
    wanted = {
        c.index
        for c in columns
        if c.role or recognise(c.header, c.units_cell).role or c.header == f"Column {c.index + 1}"
    }
    return [(line, n) for line, n in table.unsaved if n in wanted or n >= len(table.headers)]


def _points(
    table: RawTable,
    columns: Sequence[Column],
    fluid: AnyFluid | None,
    p: float | None,
    T: float | None,
    ra: float | None,
    series: str | None,
    decimal: DecimalMark | None,
    rig: Rig,
) -> Measurements:
    used, cautions = _columns_in_use(table, columns)
    quantity_notes = []
    frames = []
    left_out = list(table.set_aside)
    # Overflow and division by zero end as rows left out.
    with np.errstate(all="ignore"):
        values, number_notes = read_values(table, used, decimal)
        if not table.rows:
            raise _nothing_usable(left_out)
        values, working, bent = reduced(values, rig)
        blocks, block_notes = find_blocks(values)
        cautions += [*bent, *_gauge_cautions(values)]
        for block in blocks:
            faults = Faults()
            state, state_cautions = saturation_state(
                block.values, len(table.rows), faults, fluid=fluid, p=p, T=T
            )
            quantities, found = complete(block.values, state.T, faults)
            quantity_notes += found
            roughness, roughness_cautions = _roughness(block.values.get("ra"), ra, faults)
            material = block.values.get("material")
            content = {
                **quantities,
                "series": _series_names(block, series or DEFAULT_SERIES),
                "line": [row.line for row in table.rows],
                "fluid": state.fluid,
                "p": state.p,
                "ra": roughness,
                "material": materials(material.texts()) if material else None,
            }
            frame = pd.DataFrame({key: item for key, item in content.items() if item is not None})
            frames.append(frame.drop(index=list(faults)))
            left_out += _left_out(table, block, faults)
            cautions += state_cautions + roughness_cautions
    points = pd.concat(frames, ignore_index=True)
    left_out.sort()
    if points.empty:
        raise _nothing_usable(left_out)
    notes = dict.fromkeys(
        (
            *map(Caution, cautions),
            *filter(None, [working]),
            *quantity_notes,
            *table.notes,
            *number_notes,
            *block_notes,
            *_wall_notes(used),
        )
    )
    return Measurements(
        points,
        pd.DataFrame(left_out, columns=["line", "reason"]).astype({"line": int, "reason": str}),
        tuple(map(str, notes)),
        tuple(str(note) for note in notes if isinstance(note, Caution)),
        working,
    )


def _check_settings(decimal: str | None, **settings: object) -> None:
    if decimal not in (None, ".", ","):
        raise BoilingError(f"The decimal mark must be a point or a comma, not {decimal!r}.")
    for role, value in settings.items():
        if value is not None and not (isinstance(value, Real) and 0 < float(value) < math.inf):
            raise BoilingError(
                f"{ROLES[role].label} must be one number above zero, in SI units, not {value!r}."
            )
    if settings["p"] is not None and settings["T"] is not None:
        raise BoilingError("Give the pressure or the saturation temperature, not both.")


def check_role(role: str | None) -> None:
    if role not in (None, *ROLES):
        raise BoilingError(f"{role!r} is not a role of a column. Choose from {', '.join(ROLES)}.")


def _columns_in_use(table: RawTable, columns: Sequence[Column]) -> tuple[list[Column], list[str]]:
    for column in columns:
        check_role(column.role)
    quantities = {MEASURED[column.role] for column in columns if column.role in MEASURED}
    if len(quantities | quantities_from(columns)) < 2:
        raise _too_few(columns, has_flux="q" in quantities)
    used = [column for column in filled(table, columns) if column.role]
    if any(column.role in ("difference", "over_liquid") for column in used):
        return used, []
    # No number rests on these columns, so a missing unit need not stop the reading.
    unchecked = [column for column in used if column.role in LIQUID and not column.unit]
    return [column for column in used if column not in unchecked], [
        f"{quoted(column.header)} has no unit, so the liquid was not checked for subcooling, "
        "which no method here covers."
        for column in unchecked
    ]


def _too_few(columns: Sequence[Column], *, has_flux: bool) -> InputNeeded:
    role = "superheat" if has_flux else "q"
    lacking = "superheat, wall temperature or h" if has_flux else "heat flux"
    doubts = [
        f"{quoted(column.header)} could be the wall's temperature or {other}. "
        for column in columns
        if has_flux
        and column.role not in MEASURED
        and (other := other_meaning(column.header, column.units_cell))
    ]
    if not has_flux and quantities_from(columns):
        doubts = ["The heater's power can give it, but the wall's temperature is needed too. "]
    return InputNeeded(
        f"No {lacking} column was found. {''.join(doubts[:3])}The columns seen are "
        f"{quoted(*(column.header for column in columns))}. Say which ones hold two of "
        "heat flux (or power, or volts and amps), superheat (or wall temperature) and h.",
        f"columns={{<header>: {'wall_temperature' if doubts else role!r}, ...}}",
    )


def _roughness(
    values: Values | None, once: float | None, faults: Faults
) -> tuple[Array | float | None, list[str]]:
    if values is None:
        return once, []
    # Many methods need no roughness, so an empty cell does not cost the point.
    is_empty = np.array([not text for text in values.texts()])
    faults.add(~is_empty & ~(values.si > 0), values.fault)
    if not is_empty.any():
        return values.si, []
    outcome = "it stays unknown" if once is None else f"they take {once * 1e6:.3g} µm"
    caution = f"Roughness is empty in {is_empty.sum()} of the rows; {outcome}."
    return np.where(is_empty, once or np.nan, values.si), [caution]


def _series_names(block: Block, default: str) -> list[str] | str:
    if not block.series:
        return block.name or default
    parts = zip(*(_filled_down(values.texts()) for values in block.series), strict=True)
    return [", ".join(filter(None, (*names, block.name))) or default for names in parts]


def _filled_down(names: list[str]) -> list[str]:
    """Names that are written only once, as in merged cells, hold for the rows below."""
    written = list(filter(None, names))
    if names[0] and len(set(written)) == len(written):
        above = ""
        return [above := name or above for name in names]
    return names


def _left_out(table: RawTable, block: Block, faults: Faults) -> list[tuple[int, str]]:
    if not block.name:
        return [(table.rows[position].line, reason) for position, reason in faults.items()]
    # Blocks differ in length, and the empty cells below a short one are no fault.
    own = [values.column.index for role, values in block.values.items() if role in MEASURED]
    return [
        (table.rows[position].line, f"{block.name}: {reason}")
        for position, reason in faults.items()
        if any(map(table.rows[position].text, own))
    ]


def _gauge_cautions(columns: Sequence[Values]) -> list[str]:
    return [
        f"{quoted(values.column.header)} is a gauge pressure; a standard atmosphere, "
        f"{ATMOSPHERE:,.0f} Pa, was added."
        for values in columns
        if values.unit and values.unit.name.endswith(GAUGE)
    ]


def _wall_notes(columns: Sequence[Column]) -> list[str]:
    return [
        f"{quoted(column.header)} was read as the wall temperature."
        for column in columns
        if column.role == "wall_temperature"
        and is_plain_temperature(column.header, column.units_cell)
    ]


def _nothing_usable(left_out: Sequence[tuple[int, str]]) -> BoilingError:
    return BoilingError(f"No row gives a point. {distinct_reasons(left_out)}".strip())


def distinct_reasons(left_out: Sequence[tuple[int, str]]) -> str:
    """Each kind of reason once, with the first line that has it."""
    kinds: dict[str, list[tuple[int, str]]] = {}
    for line, reason in left_out:
        kinds.setdefault(_PARTICULARS.sub("", reason), []).append((line, reason))
    return " ".join(
        f"Line {line}{f' and {len(more):,} more' if more else ''}: {reason}"
        for (line, reason), *more in kinds.values()
    )
