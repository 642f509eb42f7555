"""What to know about a bundle's rows."""

from collections.abc import Iterator

import numpy as np

from boiling.core import Amount, Floats, Message, Notice, Span, units
from boiling.core.messages import joined
from boiling.correlations.shah import REGIMES
from boiling.equipment.bundle_rows import Row


def numbered(mask: Floats) -> str:
    first, last = np.flatnonzero(mask)[[0, -1]] + 1
    return f"row {first}" if first == last else f"rows {first} to {last}"


def row_notices(rows: Row, planned: int, peak: float) -> Iterator[Notice]:
    peak_flux = Amount(peak, units.HEAT_FLUX)
    if np.max(rows.q) > peak:
        text = "The heat flux exceeds the bundle's peak, {peak}, so this rating is not valid."
        yield Notice(text, peak=peak_flux)
    if np.max(rows.quality_out) >= 1:
        yield Notice(
            f"The liquid runs out in row {np.size(rows.q)} of {planned}, and the rating stops "
            "there. Real tubes dry out sooner. Raise the flow or lower the heating."
        )
    if np.any(rows.in_jump):
        yield Notice(
            f"In {numbered(rows.in_jump)} the heating falls inside a jump between regimes, "
            "so the heat flux of the regime limit is used."
        )
    if np.any(several := np.isfinite(rows.solutions).sum(axis=1) > 1):
        spans = (
            Message(
                "{span} (regime {regime})",
                span=Span(np.nanmin(q), np.nanmax(q), units.HEAT_FLUX),
                regime=regime.partition(",")[0],
            )
            for regime, q in zip(REGIMES, rows.solutions[several].T, strict=True)
            if np.isfinite(q).any()
        )
        text = (
            "In {rows} several heat fluxes fit: {spans}. The duty takes the lowest and the margin "
            "the highest"
        )
        text += ", which is past the peak, {peak}." if np.nanmax(rows.solutions) > peak else "."
        yield Notice(text, rows=numbered(several), spans=joined(spans, " and "), peak=peak_flux)
