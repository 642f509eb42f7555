"""What Shah found, and the tubes in their flow."""

import math

from boiling.correlations.parameters import DIAMETER
from boiling.correlations.shah import MASS_FLUX, QUALITY
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import HEATED, METAL, Drawing
from boiling.dashboard.studies.shah.study import (
    APPROACH,
    ARRANGEMENT,
    FLOW_FROM,
    LONGITUDINAL,
    TRANSVERSE,
)

FINDINGS = (
    "Earlier tests disagreed on whether flow and vapour quality matter. Shah sorts them into three "
    "regimes by one number, the boiling intensity.",
    "Regime I, intense boiling: the heat flux alone sets h, and the tube behaves as in a pool.",
    "Regime II, convective boiling: heat flux and mass flux both count, and quality hardly does.",
    "Regime III, convection: mass flux and quality set h. The heat flux hardly counts, which "
    "suggests that bubbles no longer form on the wall.",
    "The mean deviation is 15.2 % over 690 points in seven fluids.",
    "The method is for one plain tube in a saturated upward flow, before dryout. A bundle has to "
    "be worked through tube by tube, from the bottom up.",
)


def drawing(case: Case) -> Drawing:
    known, diameter = case[FLOW_FROM] == "layout", case[DIAMETER]
    picture = Drawing(
        case.units,
        "A tube among its neighbours, in an upward flow",
        f"The tubes' spacing is {'to scale' if known else 'schematic'}. The arrows and bubbles "
        "are schematic: they only grow with the mass flux and the quality.",
    )
    across = case[TRANSVERSE] if known else 1.5 * diameter
    along = case[LONGITUDINAL] if known else 1.3 * diameter
    shift = 0.5 * (not known or case[ARRANGEMENT] == "staggered")
    scale = min(320 / (4 * across + diameter), 150 / (2 * along + diameter))
    dx, dy, radius = across * scale, along * scale, diameter * scale / 2
    for index in range(math.ceil(160 * case[QUALITY])):
        # Irrational steps scatter the bubbles evenly, and each keeps its place.
        picture.circle(20 + index * 0.7549 % 1 * 320, 52 + index * 0.5698 % 1 * 150, 3.5)
    for row in (-1, 0, 1):
        for column in range(-2, 2 if row and shift else 3):
            x = 180 + (column + shift * abs(row)) * dx
            picture.circle(x, 126 + row * dy, radius, METAL if row or column else HEATED)
    picture.dimension(180 - radius, 126, 2 * radius)
    picture.value(10, 20, DIAMETER, diameter, "start")
    picture.value(350, 20, QUALITY, case[QUALITY], "end")
    if known:
        pitches = (
            each.quantity.text(case[each], case.units) for each in (TRANSVERSE, LONGITUDINAL)
        )
        picture.label(10, 38, "Pitch {} across, {} along".format(*pitches), "start")
    flow = APPROACH if known else MASS_FLUX
    for x in range(60, 301, 60):
        picture.arrow_up(x, 242, min(10 + 3.5 * math.log1p(case[flow]), 36))
    picture.value(180, 260, flow, case[flow])
    return picture
