"""The tables that the pages share."""

from collections.abc import Iterable, Sequence

import numpy as np

from boiling.core import Amount, BoilingError, Floats, Message, units
from boiling.core.messages import joined, number
from boiling.correlations.method_record import FAMILY_TITLES, Method, Reading
from boiling.correlations.prediction import Prediction
from boiling.dashboard.results.cards import margin_columns
from boiling.dashboard.results.method_call import Call, low_margin, margin
from boiling.dashboard.results.table import FLUX_COLUMN, POINT_COLUMNS, Heading, Table
from boiling.dashboard.results.verdict import measured_range, verdict_on
from boiling.evidence.calibration import NamedTube
from boiling.fluids import PROPERTIES, Saturation


def range_words(call: Call, along: Prediction) -> Floats:
    inside = "in" if call.method.has_tested_range or call.calibration else "not stated"
    return np.where(along.in_range, inside, "outside")


def _operating_row(call: Call, baseline: Call | None) -> list[object]:
    numbers: list[float | None] = [None] * 5
    ends: tuple[float | None, ...] = (None, None)
    if call.works:
        result = call.result
        numbers = [result.h, result.q, result.superheat, low_margin(result), margin(result)]
        if span := measured_range(call):
            ends = span.numbers
    if baseline:
        numbers.append(call.ratio_to(baseline) if call.works and baseline.works else None)
    kind = FAMILY_TITLES[call.method.family]
    return [call.title, kind, *numbers, *ends, verdict_on(call).status]


def operating_table(calls: Sequence[Call], baseline: Call | None = None) -> Table:
    rows = [_operating_row(call, baseline) for call in calls]
    headings: list[Heading] = ["Method", "Kind", *POINT_COLUMNS, *margin_columns(calls)]
    if baseline:
        headings.append(("Ratio to baseline", units.NUMBER))
    headings += [(f"80 % of measured h, {end}", units.COEFFICIENT) for end in ("from", "to")]
    headings.append("Range")
    note = "A margin is one surface's critical heat flux (CHF) over the heat flux."
    note += (
        " The measured range is the case's, and rests on two laboratories. A calibration has its "
        "own."
    )
    note += " Ratios are of h at the same heat flux." if baseline else ""
    return Table("At the operating point", headings, rows, note)


def curve_table(calls: Sequence[Call]) -> Table:
    calls = [call for call in calls if call.works]
    peak = calls[0].result.critical_heat_flux if calls else None
    highest = peak or 1e5
    q = np.outer([1e3, 1e4, 1e5, 1e6], [1, 2, 3, 5, 7]).ravel()
    q = q[q <= highest] if highest > q[0] else np.array([highest])
    headings: list[Heading] = [FLUX_COLUMN]
    columns = [q]
    for call in calls:
        result = call.along(q)
        headings += [(f"h, {call.title}", units.COEFFICIENT), f"Range, {call.title}"]
        columns += [result.h, range_words(call, result)]
    return Table("Along the curves", headings, list(zip(*columns, strict=True)))


def properties_table(sat: Saturation) -> Table:
    rows: list[list[object]] = []
    for name, (label, quantity) in PROPERTIES.items():
        try:
            rows.append(
                [label.capitalize(), Amount(getattr(sat, name), quantity), sat.source(name)]
            )
        except BoilingError as error:
            rows.append([label.capitalize(), None, error.message])
    if sat.source("p_c"):
        rows.append(["Reduced pressure", number(sat.p_r), "pressure over critical pressure"])
    return Table(f"Saturated {sat.fluid}", ["Property", "Value", "Source"], rows)


def limits_table(methods: Iterable[Method]) -> Table:
    rows = []
    for method in methods:
        spans = [
            Message("{what} {span}", what=each.label, span=each.span) for each in method.ranges
        ]
        ranges = joined(spans, "; ") or "Not stated"
        covers = method.scope + (f" Fluids: {', '.join(method.fluids)}." if method.fluids else "")
        rows.append([method.title, covers, ranges, method.accuracy, method.citation])
    return Table(
        "Limits and sources",
        ["Method", "Covers", "Tested range", "Stated accuracy", "Source"],
        rows,
    )


def tube_table(tube: NamedTube) -> Table:
    rows = [[each] for each in tube.notices]
    return Table(f"{tube.name}: its source and cautions", ["Note"], rows)


def readings_table(methods: Iterable[Method]) -> Table:
    readings: dict[Reading, str] = {}
    for method in methods:
        for reading in method.readings:
            readings.setdefault(reading, method.title)
    return Table(
        "How the sources are read",
        ["Method", "The source has", "This app uses", "Why"],
        [[title, *reading] for reading, title in readings.items()],
    )
