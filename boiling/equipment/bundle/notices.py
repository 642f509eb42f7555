"""What to know about a bundle's rows."""

from collections.abc import Iterable, Iterator

import numpy as np

from boiling.core import Amount, Floats, Invalid, Message, Note, Notice, Span, units
from boiling.core.messages import flux, joined
from boiling.correlations.papers.shah.method_2007 import NUMERALS
from boiling.correlations.ranges import OutOfRange
from boiling.equipment.bundle.rows import Row


def numbered(mask: Floats) -> str:
    rows = np.flatnonzero(mask) + 1
    if len(rows) == 1:
        return f"row {rows[0]}"
    runs = np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1)
    names = (f"{run[0]}" if len(run) == 1 else f"{run[0]} to {run[-1]}" for run in runs)
    return "rows " + " and ".join(names)


def with_rows_named(notices: Iterable[Notice], checked: Floats) -> Iterator[Notice]:
    """For the notices of a prediction whose points are the rows where `checked` holds."""
    for notice in notices:
        if isinstance(notice, OutOfRange) and np.ndim(notice.where):
            outside = np.zeros(len(checked), bool)
            outside[checked] = notice.where
            at_worst = ", at worst" if np.count_nonzero(outside) > 1 else ""
            yield notice.led_by(f"In {numbered(outside)}{at_worst}")
        else:
            yield notice


def row_notices(rows: Row, planned: int, peak: float) -> Iterator[Notice]:
    peak_flux = Amount(peak, units.HEAT_FLUX)
    reached = np.size(rows.q)
    if np.max(rows.q) > peak:
        yield Invalid(
            "In {rows} the heat flux, up to {q}, exceeds the bundle's peak, {peak}, so this rating "
            "is not valid. Lower the heating.",
            rows=numbered(rows.q > peak),
            q=flux(np.max(rows.q)),
            peak=peak_flux,
        )
    if np.max(rows.quality_out) >= 1:
        yield Invalid(
            f"The liquid runs out in row {reached} of {planned}, and the rating stops "
            "there. Real tubes dry out sooner. Raise the flow or lower the heating."
        )
    elif reached < planned or rows.wetted[-1] < 1:
        yield Notice(
            f"In row {reached} of {planned} the blend's boiling point reaches the heating "
            "temperature, and boiling stops. Raise the flow or that temperature."
        )
    if np.any(rows.in_jump):
        yield Note(
            f"In {numbered(rows.in_jump)} the heating falls inside a jump between regimes, "
            "so the heat flux of the regime limit is used."
        )
    if np.any(several := np.isfinite(rows.solutions).sum(axis=1) > 1):
        spans = (
            Message(
                "{span} (regime {regime})",
                span=Span(np.nanmin(q), np.nanmax(q), units.HEAT_FLUX),
                regime=regime,
            )
            for regime, q in zip(NUMERALS, rows.solutions[several].T, strict=True)
            if np.isfinite(q).any()
        )
        text = (
            "In {rows} several heat fluxes fit: {spans}. The duty takes the lowest and the margin "
            "the highest"
        )
        values = {"rows": numbered(several), "spans": joined(spans, " and "), "peak": peak_flux}
        if np.nanmax(rows.solutions) > peak:
            yield Invalid(text + ", which is past the peak, {peak}. Lower the heating.", **values)
        else:
            yield Note(text + ".", **values)
