"""A bundle drawn in section, and its results row by row."""

import numpy as np

from boiling.core import units
from boiling.correlations.parameters import DIAMETER, PITCH
from boiling.correlations.shah import REGIMES
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts import Axis, Chart
from boiling.dashboard.charts.style import GREY, SHAH_REGIME_COLOURS, faded
from boiling.dashboard.studies.bundle.study import COLOUR, rating_of
from boiling.equipment.bundle import Rating
from boiling.equipment.bundle_inputs import LAYOUT, ROWS, TUBES_PER_ROW
from boiling.equipment.tube_bank import LAYOUTS

MOST_TUBES_DRAWN = 14  # in a row
_MOST_ROWS_LABELLED = 14
_PLOT_HEIGHT = 296  # pixels inside the margins
PROFILES = {
    "h": Axis("h", units.COEFFICIENT),
    "quality": Axis("Quality entering"),
    "q": Axis("Heat flux", units.HEAT_FLUX),
    "superheat": Axis("Superheat", units.TEMPERATURE_DIFFERENCE),
}


def _row_axis(case: Case) -> Axis:
    return Axis("Row, from the bottom", span=(0.3, case[ROWS] + 0.7), whole=True)


def _row_label(rating: Rating, index: int, system: units.System) -> str:
    return (
        f"h {units.COEFFICIENT.text(rating.h[index], system)}  ·  "
        f"ΔT {units.TEMPERATURE_DIFFERENCE.text(rating.superheat[index], system)}  ·  "
        f"quality {units.rounded(rating.quality[index])}"
    )


def section_chart(case: Case) -> Chart:
    """The tubes, with the results of their rows beside them."""
    rating, layout = rating_of(case), LAYOUTS[case[LAYOUT]]
    across = min(case[TUBES_PER_ROW], MOST_TUBES_DRAWN)
    column, row = (each.ravel() for each in np.meshgrid(np.arange(across), np.arange(case[ROWS])))
    x = column + 0.5 * layout.staggered * (row % 2)
    row_in_pixels = _PLOT_HEIGHT / (case[ROWS] + 0.4)
    pitch_in_pixels = min(row_in_pixels / layout.row_spacing, 300 / (across + 1), 60)
    x_axis = Axis("", span=(-1, across), hidden=True)
    chart = Chart(case.units, "The bundle in section", x_axis, _row_axis(case))
    chart.x_scale = pitch_in_pixels / row_in_pixels
    size = max(2.0, pitch_in_pixels * case[DIAMETER] / case[PITCH])
    rated = row < len(rating.h)
    if case[COLOUR] == "h":
        chart.shaded_points(x[rated], row[rated] + 1, rating.h[row[rated]], size)
    else:
        for name, colour in zip(REGIMES, SHAH_REGIME_COLOURS, strict=True):
            if (here := np.isin(row, np.flatnonzero(rating.regime == name))).any():
                chart.points(x[here], row[here] + 1, name, colour, size=size, legend=True)
    if not rated.all():
        dry = (x[~rated], row[~rated] + 1)
        chart.points(*dry, "No liquid left", faded(GREY, 0.35), size=size, legend=True)
    labelled = np.arange(0, len(rating.h), -(-case[ROWS] // _MOST_ROWS_LABELLED))
    texts = [_row_label(rating, index, case.units) for index in labelled.tolist()]
    chart.labels(across + 12 / pitch_in_pixels, labelled + 1, texts)
    if across < case[TUBES_PER_ROW]:
        drawn = f"{across} of {case[TUBES_PER_ROW]} tubes in each row are drawn"
        chart.line([np.nan], [np.nan], drawn, faded(GREY, 0))
    return chart


def profile_chart(case: Case, name: str) -> Chart:
    rating, axis = rating_of(case), PROFILES[name]
    values, rows = getattr(rating, name), np.arange(1, len(rating.h) + 1)
    x = Axis(axis.label, axis.quantity, span=(0, 1.15 * values.max() or 1))
    chart = Chart(case.units, f"{axis.label} row by row", x, _row_axis(case), 320)
    chart.curve(values, rows, rating.in_range, axis.label, GREY, width=1.2, legend=False)
    for regime, colour in zip(REGIMES, SHAH_REGIME_COLOURS, strict=True):
        if (here := rating.regime == regime).any():
            chart.points(values[here], rows[here], regime, colour, size=8, legend=name == "h")
    return chart
