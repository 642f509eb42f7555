"""The library call: a file in, a DataFrame out."""

import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import IO

import pandas as pd

from boiling.core import BoilingError
from boiling.evidence.reader.columns import Column, understand, with_role
from boiling.evidence.reader.depths import has_length
from boiling.evidence.reader.numbers import DecimalMark
from boiling.evidence.reader.points import check_role, distinct_reasons, extract
from boiling.evidence.reader.questions import quoted
from boiling.evidence.reader.readings import Rig
from boiling.evidence.reader.rows import MAX_BYTES
from boiling.evidence.reader.table import load_table

Source = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]

TEMPLATE = """\
# The numbers below are made up. Replace them with your own.
Series,Fluid,Pressure (kPa),Roughness Ra (um),Material,Heat flux (kW/m2),Wall superheat (K)
Made-up example,Water,101.325,0.4,copper,50,7.5
Made-up example,Water,101.325,0.4,copper,100,9.5
Made-up example,Water,101.325,0.4,copper,200,12.0
Made-up example,Water,101.325,0.4,copper,400,15.0
"""


def read_measurements(
    source: Source,
    *,
    fluid: str | None = None,
    p: float | None = None,
    T: float | None = None,
    ra: float | None = None,
    series: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str | None] | None = None,
    units: Mapping[str, str] | None = None,
    decimal: DecimalMark | None = None,
    area: float | None = None,
    depths: Mapping[str, float] | None = None,
    conductivity: float | None = None,
) -> pd.DataFrame:
    """Measured points from a path, bytes or an open file: q, superheat and h in SI.

    `fluid`, `p` (Pa) or `T` (K), `ra` (m) and `series` hold where the file has no such column.
    `columns` maps a header to its role, or to None to ignore it. `units` maps a header or a role
    to its unit. Rows left out raise one warning and are in `.attrs["left_out"]` as
    (line, reason); `.attrs["notes"]` says what else was noticed.

    Watts, or volts and amps, need the heater's `area` (m²). Thermocouples in a block need its
    `conductivity` (W/m·K), and `depths`, which maps a header to its depth below the surface (m).
    """
    table = load_table(_read_bytes(source), sheet=sheet)
    depths = dict(depths or {})
    found = understand(table)
    # Giving the one depth that was asked for must not drop the columns that state their own.
    placed = [c.header for c in found if c.role == "thermocouple" and has_length(c.header)]
    in_block = [*placed, *depths] if depths else []
    roles = {**dict.fromkeys(in_block, "thermocouple"), **(columns or {})}
    understood = _with_units(_with_roles(found, roles), units or {})
    by_header = {c.header: depths[name] for name in depths for c in _headed(understood, name)}
    rig = Rig(area, conductivity, by_header)
    result = extract(
        table, understood, fluid=fluid, p=p, T=T, ra=ra, series=series, decimal=decimal, rig=rig
    )
    left_out = list(zip(*(result.left_out[key].tolist() for key in result.left_out), strict=True))
    doubts = list(result.cautions)
    if left_out:
        doubts.append(
            f'Rows left out: {len(left_out)}, listed in .attrs["left_out"]. '
            + distinct_reasons(left_out)
        )
    if doubts:
        warnings.warn(" ".join(doubts), stacklevel=2)
    result.points.attrs.update(left_out=left_out, notes=list(result.notes))
    return result.points


def _read_bytes(source: Source) -> bytes:
    """At most one byte past the limit, which is enough to refuse the file."""
    if isinstance(source, bytes | bytearray):
        return bytes(source)
    try:
        if isinstance(source, str | os.PathLike):
            with open(source, "rb") as file:
                return file.read(MAX_BYTES + 1)
        content = source.read(MAX_BYTES + 1)
        return content.encode() if isinstance(content, str) else content
    except (OSError, ValueError, AttributeError) as error:
        raise BoilingError(
            f"The file cannot be read ({error}). Give a path, bytes or a file open in binary mode."
        ) from error


def _with_roles(columns: Sequence[Column], roles: Mapping[str, str | None]) -> list[Column]:
    # A role given by name is taken away from any column that only looked the part.
    result = [with_role(c, None) if _answers_to(c) & set(roles.values()) else c for c in columns]
    for header, role in roles.items():
        check_role(role)
        for column in _headed(columns, header) or _no_such_column(columns, header):
            result[column.index] = with_role(column, role)
    return result


def _with_units(columns: Sequence[Column], units: Mapping[str, str]) -> list[Column]:
    result = list(columns)
    for key, unit in units.items():
        in_use = [column for column in _headed(columns, key) if column.role]
        matches = in_use or [c for c in columns if key in _answers_to(c)] or _headed(columns, key)
        for column in matches or _no_such_column(columns, key):
            result[column.index] = replace(column, unit=str(unit))
    return result


def _answers_to(column: Column) -> set[str | None]:
    """A bare ΔT is the superheat to a caller, until the file says otherwise."""
    return {column.role, "superheat"} if column.role == "difference" else {column.role}


def _headed(columns: Sequence[Column], header: str) -> list[Column]:
    wanted = " ".join(str(header).split())
    exact = [column for column in columns if column.header == wanted]
    return exact or [column for column in columns if column.header.casefold() == wanted.casefold()]


def _no_such_column(columns: Sequence[Column], name: str) -> list[Column]:
    seen = quoted(*(column.header for column in columns))
    raise BoilingError(f"There is no column {quoted(str(name))}. The columns seen are {seen}.")
