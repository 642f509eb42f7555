"""How near a kettle is to burnout: over its heating, and over its size."""

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from boiling.core import BoilingError, units
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.charts import Axis, Chart, Moves, drawing
from boiling.dashboard.charts.bundles import resistance_bars
from boiling.dashboard.charts.drawing import Drawing
from boiling.dashboard.charts.style import AMBER, BLUE, GREEN, GREY, OLIVE, RED, SKY, VIOLET
from boiling.dashboard.studies.reboiler.answer import rating_of, shares
from boiling.dashboard.studies.reboiler.inputs import reboiler_of
from boiling.equipment.reboiler.inputs import HEATING_TEMPERATURE, TUBES
from boiling.equipment.reboiler.kettle import Kettle

_RISKY = "Above the advised"
_BURNOUT = "Burnout"


def heating_chart(case: Case, pins: Sequence[Scenario]) -> Chart:
    unit = reboiler_of(case)
    kettle = Kettle(unit)
    q = np.linspace(1e-6, 1, 50) * kettle.peak
    hottest = max(float(kettle.heating_for(kettle.peak)), unit.heating_temperature + 5)
    x = Axis(HEATING_TEMPERATURE.label, units.TEMPERATURE, span=(unit.boils_at, hottest))
    y = Axis("Heat flux", units.HEAT_FLUX, span=(0, 1.2 * kettle.peak))
    chart = Chart(case.units, "A clean kettle burns out sooner", x, y)
    chart.stripe("y", kettle.advised, kettle.peak, AMBER, _RISKY)
    chart.stripe("y", kettle.peak, 1e3 * kettle.peak, RED, _BURNOUT)
    chart.line(kettle.at_its_best.heating_for(q, clean=True), q, "Clean, boiling well", OLIVE)
    if unit.fouling_resistance:
        chart.line(kettle.heating_for(q, clean=True), q, "Clean", SKY)
    name = "Fouled" if unit.fouling_resistance else "Clean"
    chart.line(kettle.heating_for(q), q, name, VIOLET, width=3)
    for letter, label, pinned in lettered(pins):
        with suppress(BoilingError):  # the scenarios' table gives the reason
            other = Kettle(reboiler_of(pinned))
            theirs = q * other.peak / kettle.peak
            chart.line(other.heating_for(theirs), theirs, label, GREY, width=1, label=letter)
    # Past the peak there is no heat flux to show, so the point waits there to be dragged back.
    now = min(kettle.flux(), kettle.peak)
    chart.operating_point(unit.heating_temperature, now, VIOLET, Moves(x=HEATING_TEMPERATURE))
    return chart


def size_chart(case: Case) -> Chart:
    unit = reboiler_of(case)
    rating = rating_of(case)
    ends = min(unit.tubes, 5), max(unit.tubes, 3000)
    counts = np.union1d(np.geomspace(*ends, 16).round(), [unit.tubes])
    kettles = [Kettle(unit.with_tubes(int(count))) for count in counts]
    peak, advised = np.transpose([(each.peak, each.advised) for each in kettles])
    top = 1.25 * peak.max()
    x = Axis("U-tubes" if unit.u_tubes else "Tubes", log=True, span=ends)
    y = Axis("Heat flux", units.HEAT_FLUX, span=(0, top))
    chart = Chart(case.units, "A bigger bundle burns out sooner", x, y)
    chart.area(counts, 0, advised, GREEN, "Advised")
    chart.area(counts, advised, peak, AMBER, _RISKY, 0.2)
    chart.area(counts, peak, 10 * top, RED, _BURNOUT)
    fluxes = Kettle(unit, np.array([each.bundle_factor for each in kettles])).fluxes()
    chart.line(counts, np.where(fluxes <= peak, fluxes, np.nan), "At this heating", VIOLET, width=3)
    moves = None if unit.bundle_diameter else Moves(x=TUBES)
    chart.operating_point(unit.tubes, min(rating.q, rating.peak_heat_flux), VIOLET, moves)
    return chart


def resistances_chart(case: Case) -> Chart:
    return resistance_bars(case.units, shares(case), [BLUE, OLIVE, GREY, OLIVE, VIOLET])


def kettle_drawing(case: Case) -> Drawing:
    unit = reboiler_of(case)
    rating = rating_of(case)
    caption = "A kettle from its end, not to scale. More bubbles mean a heat flux nearer the peak."
    picture = Drawing(case.units, "A round bundle in a kettle", caption)
    picture.ellipse(70, 60, 54, 54, drawing.VAPOUR)
    picture.path("M18.1 45A54 54 0 1 0 121.9 45z", "#b9dcf4", drawing.FLOW)
    rings = min(max(round(math.sqrt(unit.holes / math.pi)), 1), 5)
    step = 31 / (rings + 0.5)
    for across in range(-rings, rings + 1):
        for down in range(-rings, rings + 1):
            if math.hypot(across, down) <= rings + 0.3:
                radius = step * unit.diameter / unit.pitch / 2
                x = 70 + across * step
                y = 80 + down * step
                picture.ellipse(x, y, radius, radius, drawing.METAL)
    for x, y in drawing.scattered(round(4 + 26 * min(rating.q / rating.peak_heat_flux, 1))):
        picture.bubble(40 + 60 * x, 22 + 26 * y, 2.2)
    kind = "U-tubes" if unit.u_tubes else "tubes"
    picture.label(134, 42, f"{unit.tubes:,} {kind}")
    picture.label(134, 62, f"{units.SIZE.text(unit.across, case.units)} across")
    heating = units.TEMPERATURE.text(unit.heating_temperature, case.units)
    picture.label(134, 82, f"Heated at {heating}")
    return picture
