"""A chiller's tubes in section, its resistances, and the temperatures along it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

import numpy as np

from boiling.core import BoilingError, units
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.case.tube_bundle import COLOUR
from boiling.dashboard.charts import Axis, Chart, style
from boiling.dashboard.charts.bundles import PROFILES, Section, profile, resistance_bars
from boiling.dashboard.charts.style import GREY
from boiling.dashboard.studies.chiller.answer import rating_of, resistance_names
from boiling.equipment.evaporator.inputs import Evaporator
from boiling.equipment.evaporator.rating import coolant_path, parts_of

_DRY = "#c9b79c"
_BAR_COLOURS = {
    "coolant": style.BLUE,
    "fouling": style.OLIVE,
    "wall": GREY,
    "boiling": style.VIOLET,
    "head": style.SKY,
    "dry": _DRY,
}


def valid_pins(pins: Sequence[Scenario]) -> Iterator[tuple[str, Case]]:
    """Each with its letter."""
    for letter, _, pinned in lettered(pins):
        with suppress(BoilingError):  # the scenarios' table gives the reason
            if not rating_of(pinned).failure:
                yield letter, pinned


def _draw_passes(chart: Section, unit: Evaporator) -> None:
    """A pass can end part of the way along a row."""
    ends = np.array(unit.pass_ends) / unit.tubes_per_row
    across = chart.across
    for number, (start, end) in enumerate(pairwise(ends), start=1):
        chart.note(-0.5 - 0.045 * across, (start + end + 1) / 2, f"Pass {number}", textangle=-90)
        if number < unit.passes:
            row, part = divmod(end, 1)
            x = np.array([-0.09, part, part, 1]) * across + [-0.5, -0.25, -0.25, 0]
            step = 1 if part else 0
            y = row + 0.5 + np.array([step, step, 0, 0])
            chart.line(x, y, "Pass partition", GREY, width=1.9, label="")


def section_chart(case: Case) -> Chart:
    rating = rating_of(case)
    chart = Section(case, left_margin=0.09)
    unit, cells = parts_of(rating)
    place = (chart.row + (chart.column + 0.5) / chart.across) * unit.tubes_per_row
    is_wet = place <= unit.tubes - cells.dry.tubes
    values = cells.q.mean(axis=1)
    if case[COLOUR] == "h":
        weights = np.maximum(cells.q, 1e-9)
        values = weights.sum(axis=1) / (weights / cells.h).sum(axis=1)
    band = np.searchsorted(np.cumsum(cells.bands.tubes), place[is_wet])
    chart.tubes_by_value(is_wet, values[band])
    chart.tubes(~is_wet, "Dry: they superheat the vapour", _DRY)
    chart.mark_untested(rating.in_range)
    _draw_passes(chart, unit)
    return chart


def resistances_chart(case: Case, pins: Sequence[Scenario] = ()) -> Chart:
    rating = rating_of(case)
    names = resistance_names(case)
    shares = {names[name]: each * rating.u for name, each in rating.resistances.items()}
    chart = resistance_bars(case.units, shares, [_BAR_COLOURS[name] for name in rating.resistances])
    for letter, pinned in valid_pins(pins):
        other = rating_of(pinned)
        theirs = [other.resistances.get(name, 0.0) * other.u for name in rating.resistances]
        places = np.arange(len(theirs)) + 0.3
        chart.points(theirs, places, f"Pin {letter}", GREY, symbol="diamond", size=9, label=letter)
    return chart


def temperature_chart(case: Case, pins: Sequence[Scenario]) -> Chart:
    unit, cells = parts_of(rating_of(case))
    axes = Axis("Distance along the tubes", units.LENGTH), Axis("Temperature", units.TEMPERATURE)
    chart = Chart(case.units, "Temperatures along the passes", *axes, 320)
    distance, coolant = coolant_path(unit, cells)
    chart.line(distance, coolant, "Coolant", style.BLUE, width=3)
    chart.line(distance[[0, -1]], [unit.sat.T] * 2, "Refrigerant", style.GREEN, width=2)
    for number in range(1, unit.passes):
        chart.rule("x", number * unit.length)
    for letter, pinned in valid_pins(pins):
        path = coolant_path(*parts_of(rating_of(pinned)))
        chart.line(*path, f"Pin {letter}", GREY, width=1, label=letter)
    return chart


def profile_chart(case: Case, name: str) -> Chart:
    """Of the rows that boil."""
    rating = rating_of(case)
    _, cells = parts_of(rating)
    count = cells.bands.row[cells.wet > 0].max() + 1
    values = getattr(rating, name)[:count]
    chart = profile(case, name, values, rating.in_range[:count])
    chart.points(values, np.arange(count) + 1, PROFILES[name].label, style.BLUE, size=8)
    return chart
