"""A bundle drawn in section, its results row by row, and its resistances."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from boiling.core import Array, Floats, units
from boiling.correlations.parameters import DIAMETER, PITCH
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.tube_bundle import COLOUR
from boiling.dashboard.charts.axes import Axis
from boiling.dashboard.charts.canvas import Chart
from boiling.dashboard.charts.style import GREY
from boiling.equipment.bundle.inputs import LAYOUT, ROWS, TUBES_PER_ROW
from boiling.equipment.bundle.tube_bank import LAYOUTS

_MOST_ACROSS = 30
_MOST_DRAWN = 900
PROFILES = {
    "h": Axis("Boiling h", units.COEFFICIENT),
    "quality": Axis("Quality"),
    "q": Axis("Heat flux", units.HEAT_FLUX),
    "superheat": Axis("Superheat", units.TEMPERATURE_DIFFERENCE),
    "boiling_point": Axis("Boiling point", units.TEMPERATURE),
}


def _row_axis(case: Case) -> Axis:
    return Axis("Row", span=(0.3, case[ROWS] + 0.7), whole=True)


class Section(Chart):
    """Stretched to fill the chart, so not to scale. `row` and `column` place each drawn tube."""

    def __init__(self, case: Case, left_margin: float = 0.0) -> None:
        self.across = min(case[TUBES_PER_ROW], _MOST_ACROSS, _MOST_DRAWN // case[ROWS])
        span = (-0.5 - left_margin * self.across, 1.07 * self.across)
        title = "The bundle in section"
        if self.across < case[TUBES_PER_ROW]:
            title += f" ({self.across} of {case[TUBES_PER_ROW]} tubes in each row)"
        super().__init__(case.units, title, Axis("", span=span, hidden=True), _row_axis(case))
        self.row, self.column = np.divmod(np.arange(case[ROWS] * self.across), self.across)
        shift = 0.5 * (self.row % 2) if LAYOUTS[case[LAYOUT]].staggered else 0.25
        self._x = self.column + shift
        self._filled = case[DIAMETER] / case[PITCH]
        self._shows = case[COLOUR]

    def tubes(self, which: Floats, name: str, colour: str) -> None:
        if which.any():
            self.discs(self._x[which], self.row[which] + 1, self._filled, name, colour)

    def tubes_by_value(self, which: Floats, values: Floats) -> None:
        if which.any():
            colours = (values, PROFILES[self._shows])
            self.discs(self._x[which], self.row[which] + 1, self._filled, "", colours)

    def mark_untested(self, in_range: Floats) -> None:
        if (outside := np.flatnonzero(~in_range)).size:
            for run in np.split(outside, np.flatnonzero(np.diff(outside) > 1) + 1):
                self.stripe("y", run[0] + 0.5, run[-1] + 1.5, GREY, opacity=0.22)
                words = "Untested" if len(run) > 2 else "?"
                middle = (run[0] + run[-1]) / 2 + 1
                self.note(1.035 * self.across, middle, words, textangle=-90)


def profile(case: Case, name: str, values: Array, in_range: Floats) -> Chart:
    """The line through the rows, on which a page marks them."""
    axis = PROFILES[name]
    numbers = np.arange(1, len(values) + 1)
    if axis.quantity is not units.TEMPERATURE:
        axis = replace(axis, span=(0, 1.15 * values.max() or 1))
    chart = Chart(case.units, f"{axis.label} row by row", axis, _row_axis(case), 320)
    chart.curve(values, numbers, in_range, axis.label, GREY, width=1.2, label="")
    return chart


def resistance_bars(system: units.System, shares: Mapping[str, float], colours: list[str]) -> Chart:
    x = Axis("Share of the resistance", units.PERCENT, span=(0, 1))
    chart = Chart(system, "What holds the heat back", x, Axis("", names=list(shares)))
    chart.bars(list(shares.values()), "", colours)
    for place, each in enumerate(shares.values()):
        chart.note(min(each, 0.86), place, f" {100 * each:.0f} %", xanchor="left")
    return chart
