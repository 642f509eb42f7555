"""What Shah found, and the tubes in their flow."""

import math

from boiling.correlations.papers.shah.method_2007 import MASS_FLUX, QUALITY
from boiling.correlations.parameters import DIAMETER
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import Drawing, along_slider, scattered
from boiling.dashboard.results.paper_key import PaperKey
from boiling.dashboard.studies.shah.inputs import (
    APPROACH,
    ARRANGEMENT,
    FLOW_FROM,
    LONGITUDINAL,
    TRANSVERSE,
)

KEY = PaperKey(
    {
        "The boiling intensity parameter, Eq. 4": [r"Y_{IB} = F_{pb}\,Bo\,Fr^{0.3}"],
        "Regime I, Y_IB above 0.0008: Eqs. 1 and 7": [r"h_{TP} = F_{pb}\,h_{cooper}"],
        "Regime II, between the two: Eqs. 2, 8 and 11 to 14": [
            r"h_{TP} = \phi_0\,h_{LT}, \quad "
            r"\phi_0 = \max(443\,Bo^{0.65} F_{pb},\; 31\,Bo^{0.33} F_{pb},\; 1)"
        ],
        "Regime III, Y_IB up to 0.00021: Eqs. 3, 9 and 11": [
            r"h_{TP} = \phi\,h_{LT}, \quad \phi = \frac{2.3}{Z^{0.08} Fr^{0.22}}"
        ],
    },
    (
        ("h", "h_TP", "Two-phase heat transfer coefficient"),
        ("h_pool", "F_pb h_cooper", "The same tube's h in a still pool (Eq. 6)"),
        ("F_pb", "F_pb", "Your tube's pool boiling h over Cooper's (Eq. 5)"),
        ("h_LT", "h_LT", "h with all of the flow taken as liquid"),
        ("Bo, Fr", "The same", "Boiling number and Froude number, with the mass flux G"),
        ("Z", "Z", "A parameter of the quality x and the reduced pressure p_r (Eq. 10)"),
    ),
    "Eq. 6 prints Cooper's molar mass M to the power −0.55. We use his −0.5, unless you switch "
    "that under “Reading of the paper”. Only this case's regime is worked out below.",
)
FINDINGS = (
    "Earlier tests disagreed on whether the flow matters, and the share of it that is vapour (the "
    "quality). Shah sorts them into three regimes by one number, the boiling intensity "
    "parameter Y_IB (Eq. 4), which weighs the heat flux against the flow.",
    "In Regime I (intense boiling; Y_IB above 0.0008), the heat flux alone sets the heat transfer "
    "coefficient h, and the tube behaves as in a still pool.",
    "In Regime II (convective boiling), the heat flux and the flow per area (the mass "
    "flux) both count, and quality hardly does.",
    "In Regime III (convection; Y_IB up to 0.00021), mass flux and quality set h. The heat flux "
    "hardly counts, which suggests that bubbles no longer form on the wall.",
    "Against 690 measurements in seven fluids, its mean deviation is 15.2 %.",
    "It is for plain tubes, single or in a bundle, in a saturated upward flow before dryout. "
    "A bundle has to be worked through tube by tube, from the bottom up.",
)


def drawing(case: Case) -> Drawing:
    known = case[FLOW_FROM] == "layout"
    diameter = case[DIAMETER]
    picture = Drawing(
        case.units,
        "Tubes seen from their ends, in an upward flow of liquid and bubbles",
        f"In the drawing, the tubes' spacing is {'to scale' if known else 'schematic'}. The arrows "
        "and bubbles are schematic: they only grow with the mass flux and the quality.",
    )
    across = case[TRANSVERSE] / diameter if known else 2.0
    along = case[LONGITUDINAL] / diameter if known else 1.2
    shift = 0.0 if known and case[ARRANGEMENT] != "staggered" else 0.5
    size = min(12 + 24 * along_slider(DIAMETER, diameter), 66 / (along + 1), 120 / (across + 0.5))
    pitch = across * size
    for x, y in scattered(math.ceil(170 * case[QUALITY])):
        picture.bubble(6 + 252 * x, 68 - 62 * y, 2.5 + 1.5 * y)
    for y, offset in ((38 - along * size / 2, shift), (38 + along * size / 2, 0.0)):
        places = math.floor((128 - size / 2) / pitch + offset)
        for place in range(-places, places + 1):
            if abs(place + offset) * pitch + size / 2 <= 128:
                picture.tube_end(132 + (place + offset) * pitch, y, size / 2)
    flow = APPROACH if known else MASS_FLUX
    strength = along_slider(flow, case[flow])
    for x in range(48, 217, 56):
        picture.arrow_up(x, 94, 7 + 15 * strength, 1 + 2 * strength)
    mass_flux = picture.amount(flow, case[flow])
    quality = picture.amount(QUALITY, case[QUALITY])
    picture.label(132, 109, f"{mass_flux}, quality {quality}", "middle")
    return picture
