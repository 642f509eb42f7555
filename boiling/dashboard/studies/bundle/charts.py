"""A bundle drawn in section, its results row by row, and the temperatures along a chiller."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

import numpy as np

from boiling.core import Array, BoilingError, Floats, units
from boiling.correlations.parameters import DIAMETER, PITCH
from boiling.correlations.shah import REGIMES
from boiling.correlations.shah_2017 import REGIMES as NEWER_REGIMES
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.charts import Axis, Chart, style
from boiling.dashboard.charts.style import GREY, SHAH_REGIME_COLOURS, faded
from boiling.dashboard.studies.bundle import chiller, rows
from boiling.dashboard.studies.bundle.inputs import COLOUR, is_chiller
from boiling.dashboard.studies.bundle.study import kind
from boiling.equipment.bundle_inputs import LAYOUT, ROWS, TUBES_PER_ROW
from boiling.equipment.evaporator import EvaporatorRating, temperature_drops
from boiling.equipment.tube_bank import LAYOUTS

_MOST_ACROSS, _MOST_DRAWN = 30, 900
PROFILES = {
    "h": Axis("Boiling h", units.COEFFICIENT),
    "quality": Axis("Quality"),
    "q": Axis("Heat flux", units.HEAT_FLUX),
    "superheat": Axis("Superheat", units.TEMPERATURE_DIFFERENCE),
    "boiling_point": Axis("Boiling point", units.TEMPERATURE),
}
_REGIME_COLOURS = dict(zip((*REGIMES, *NEWER_REGIMES), 2 * SHAH_REGIME_COLOURS, strict=True))
_PIN_COLOURS = (style.OWN_POINTS, "#999933", style.PINK, "#8f7ee0", "#a6761d", "#44AA99")
_LAYERS = {
    "head": style.SKY,
    "boiling": style.VIOLET,
    "wall": GREY,
    "fouling": style.OLIVE,
    "coolant": style.BLUE,
}


def _row_axis(case: Case) -> Axis:
    return Axis("Row", span=(0.3, case[ROWS] + 0.7), whole=True)


def _draw_passes(chart: Chart, rating: EvaporatorRating, across: int) -> None:
    """A pass can end part of the way along a row."""
    unit = rating._unit
    ends = np.arange(unit.passes + 1) * unit.tubes // unit.passes / unit.tubes_per_row
    for number, (start, end) in enumerate(pairwise(ends), start=1):
        chart.note(-0.5 - 0.045 * across, (start + end + 1) / 2, f"Pass {number}", textangle=-90)
        if number < unit.passes:
            row, part = divmod(end, 1)
            x = np.array([-0.09, part, part, 1]) * across + [-0.5, -0.25, -0.25, 0]
            y = row + 0.5 + np.array([1, 1, 0, 0]) * (part > 0)
            chart.line(x, y, "Pass partition", GREY, width=1.9, label="")


def _in_each_tube(case: Case, row: Floats, along_row: Floats) -> Floats:
    if not is_chiller(case):
        return getattr(rows.rating_of(case), case[COLOUR])[row]
    cells = chiller.rating_of(case)._cells
    band = np.searchsorted(np.cumsum(cells.bands.tubes), (row + along_row) * case[TUBES_PER_ROW])
    weights = np.maximum(cells.q, 1e-9)
    h = weights.sum(axis=1) / (weights / cells.h).sum(axis=1)
    return (h if case[COLOUR] == "h" else cells.q.mean(axis=1))[band]


def section_chart(case: Case) -> Chart:
    """Stretched to fill the chart, so not to scale."""
    rating = kind(case).rating_of(case)
    across = min(case[TUBES_PER_ROW], _MOST_ACROSS, _MOST_DRAWN // case[ROWS])
    column, row = (each.ravel() for each in np.meshgrid(np.arange(across), np.arange(case[ROWS])))
    x = column + (0.5 * (row % 2) if LAYOUTS[case[LAYOUT]].staggered else 0.25)
    x_axis = Axis("", span=(-0.5 - 0.09 * across * is_chiller(case), 1.07 * across), hidden=True)
    chart = Chart(case.units, "The bundle in section", x_axis, _row_axis(case))
    filled, rated = case[DIAMETER] / case[PITCH], row < len(rating.h)
    if case[COLOUR] == "regime":
        for name in dict.fromkeys(rating.regime):
            here = np.isin(row, np.flatnonzero(rating.regime == name))
            chart.discs(x[here], row[here] + 1, filled, name, _REGIME_COLOURS[name])
    else:
        values = _in_each_tube(case, row[rated], (column[rated] + 0.5) / across)
        chart.discs(x[rated], row[rated] + 1, filled, "", (values, PROFILES[case[COLOUR]]))
    if not rated.all():
        why = "No liquid left" if rating.quality_out[-1] >= 1 else "Too cool to boil"
        chart.discs(x[~rated], row[~rated] + 1, filled, why, faded(GREY, 0.35))
    if (outside := np.flatnonzero(~rating.in_range)).size:
        for run in np.split(outside, np.flatnonzero(np.diff(outside) > 1) + 1):
            chart.stripe("y", run[0] + 0.5, run[-1] + 1.5, GREY, opacity=0.22)
            middle = (run[0] + run[-1]) / 2 + 1
            chart.note(1.035 * across, middle, "Untested" if len(run) > 2 else "?", textangle=-90)
    if is_chiller(case):
        _draw_passes(chart, rating, across)
    if across < case[TUBES_PER_ROW]:
        chart.title += f" ({across} of {case[TUBES_PER_ROW]} tubes in each row)"
    return chart


def profile_chart(case: Case, name: str) -> Chart:
    rating, axis = kind(case).rating_of(case), PROFILES[name]
    values, numbers = getattr(rating, name), np.arange(1, len(rating.h) + 1)
    if axis.quantity is not units.TEMPERATURE:
        axis = replace(axis, span=(0, 1.15 * values.max() or 1))
    chart = Chart(case.units, f"{axis.label} row by row", axis, _row_axis(case), 320)
    chart.curve(values, numbers, rating.in_range, axis.label, GREY, width=1.2, label="")
    if is_chiller(case):
        chart.points(values, numbers, axis.label, style.BLUE, size=8)
        return chart
    for regime in dict.fromkeys(rating.regime):
        here, colour = rating.regime == regime, _REGIME_COLOURS[regime]
        chart.points(
            values[here], numbers[here], regime, colour, size=8, label=None if name == "h" else ""
        )
    return chart


def _along_the_path(rating: EvaporatorRating, values: Array) -> Array:
    """Each pass's mean over its tubes, one pass after another."""
    bands = rating._cells.bands
    passes = (bands.in_pass == number for number in range(rating._unit.passes))
    return np.concatenate([np.average(values[here], 0, bands.tubes[here]) for here in passes])


def _water(rating: EvaporatorRating) -> tuple[Array, Array]:
    unit = rating._unit
    lengths = np.add.outer(np.arange(unit.passes), np.linspace(0, 1, unit.steps + 1))
    return lengths.ravel() * unit.length, _along_the_path(rating, rating._cells.water)


def temperature_chart(case: Case, pins: Sequence[Scenario]) -> Chart:
    """The gap between the water and the refrigerant, shared out among the resistances."""
    rating = chiller.rating_of(case)
    unit, (x, water) = rating._unit, _water(rating)
    axes = Axis("Distance along the tubes", units.LENGTH), Axis("Temperature", units.TEMPERATURE)
    chart = Chart(case.units, "What holds the heat back", *axes)
    chart.line(x, water, "Water", style.BLUE, width=3)
    drops = {}
    for name, in_steps in temperature_drops(unit, rating._cells).items():
        padded = np.pad(in_steps, ((0, 0), (1, 1)), "edge")
        drops[name] = _along_the_path(rating, (padded[:, 1:] + padded[:, :-1]) / 2)
    scale = (water - unit.sat.T) / np.maximum(sum(drops.values()), 1e-12)
    top = water
    for name, title in chiller.resistance_names(case).items():
        share = rating.resistances[name] * rating.u
        label = f"{title} {100 * share:.0f} %"
        if share >= 0.005:
            chart.area(x, top - scale * drops[name], top, _LAYERS[name], label, 0.3)
        top = top - scale * drops[name]
    chart.line(x[[0, -1]], [unit.sat.T] * 2, "Refrigerant", style.GREEN, width=2)
    for number in range(1, unit.passes):
        chart.rule("x", number * unit.length)
    for (label, pinned), colour in zip(lettered(pins), _PIN_COLOURS, strict=False):
        with suppress(BoilingError):  # the scenarios' table gives the reason
            if is_chiller(pinned) and not (other := chiller.rating_of(pinned)).failure:
                duty = units.COOLING.text(other.duty, case.units)
                chart.line(*_water(other), f"{label}: {duty}", colour, width=1, label=label[0])
    return chart
