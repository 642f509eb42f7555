"""What Kang found, and the tilted tube."""

import math

from boiling.core import Message, Span, units
from boiling.correlations.papers.kang import INCLINATION
from boiling.correlations.parameters import DIAMETER, LENGTH, RA
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import INK, LIT_METAL, METAL, Drawing, along_slider, scattered
from boiling.dashboard.results.paper_key import PaperKey

KEY = PaperKey(
    {"Eq. 1": [r"h_b = C_\phi\,C_\varepsilon\,Re^{0.01} Pr^{-0.41} L_r^{-0.21}"]},
    (
        ("h", "h_b", "Heat transfer coefficient; the equation gives kW/m²K, hence our 1000"),
        ("q″, q", "q″", "Heat flux: in kW/m² in C_φ, and in W/m² in Re"),
        ("φ, C_φ", "The same", "Inclination angle from the horizontal, and its factor"),
        ("ε, C_ε", "The same", "Roughness Ra in nm, and the factor for it and the liquid"),
        ("L/D", "L_r", "The tube's length over its diameter"),
        ("p_r, μ_l", "p_R, μ_f", "Reduced pressure, and the liquid's viscosity"),
    ),
    "For his equation of 2016, Table 3 prints 0.01φ. We use 0.01φ², as in Eq. 1.",
)
FINDINGS = (
    "2,105 measurements on tubes in water, ethanol and acetone at atmospheric pressure differ "
    "widely at one heat flux. Kang puts that down to the liquid, the roughness and the tilt.",
    "Two older equations, Cornwell's and Cooper's, gave far too low a heat transfer coefficient h "
    "for these tubes.",
    "Rohsenow's came out too high. So did Kang's own of 2016, which was acceptable but is for "
    "water only and leaves out roughness.",
    "His new equation (Eq. 1) takes in roughness, the liquid, the inclination angle (tilt from the "
    "horizontal) and slenderness (length "
    "over diameter, L/D). It follows from it that a more slender tube has a lower h, and that "
    "tilt lowers h at low heat flux but raises it at high, by less than the scatter.",
    Message(
        "The new equation is right on average, with a standard deviation of 22 %. It holds from "
        "level to upright, for {q} and tubes 5.25 to 42.52 diameters long.",
        q=Span(7e3, 160e3, units.HEAT_FLUX),
    ),
)
# The end about which the tube turns.
_X = 36
_Y = 98


def _outline(length: float, half: float) -> str:
    end = f"a{half / 2:.1f} {half:.1f} 0 0 0 0"
    return f"M0 {-half:.1f}{end} {2 * half:.1f}h{length:.1f}{end} {-2 * half:.1f}z"


def drawing(case: Case) -> Drawing:
    picture = Drawing(
        case.units,
        "A heated tube tilted in a pool, against a level one",
        "In the drawing, the tilt is true. The tube's sizes and roughness only grow with your "
        "inputs, and the bubbles are schematic. The paper gives L/D, but no length or diameter.",
    )
    tilt = case[INCLINATION]
    cos = math.cos(math.radians(tilt))
    sin = math.sin(math.radians(tilt))
    # The view draws back as the tube rises, so that the longest still fits.
    zoom = 1 / math.hypot(cos, 1.75 * sin)
    length = zoom * (90 + 70 * math.sqrt(along_slider(LENGTH, case[LENGTH])))
    half = 3 + 8 * along_slider(DIAMETER, case[DIAMETER])
    level = f"transform='translate({_X} {_Y})'"
    picture.path(_outline(length, half), "#d0dfeb", "#7d8f9f", 1, f"{level} stroke-dasharray='3 3'")
    for along, up in scattered(12):
        reach = length * (0.1 + 0.85 * along)
        off = half + 4 + 12 * up
        y = _Y - reach * sin - off * cos
        picture.bubble(_X + reach * cos - off * sin, y, 2 + 2.5 * up)
    arc = 0.62 * length
    sweep = f"A{arc:.1f} {arc:.1f} 0 0 0 {_X + arc * cos:.1f} {_Y - arc * sin:.1f}"
    picture.path(f"M{_X} {_Y}h{arc:.1f}{sweep}", stroke=INK)
    turned = f"transform='translate({_X} {_Y}) rotate({-tilt:.1f})'"
    picture.path(_outline(length, half), METAL, style=turned)
    mouth = f"a{half / 2:.1f} {half:.1f} 0 0 0 0"
    end = f"M{length:.1f} {-half:.1f}{mouth} {2 * half:.1f}{mouth} {-2 * half:.1f}"
    picture.path(end, LIT_METAL, style=turned)
    grain = "".join(
        f"M{x * (length - 10):.1f} {(y - 0.5) * 1.5 * half:.1f}h.1" for x, y in scattered(36)
    )
    picture.path(grain, width=0.4 + 2.2 * along_slider(RA, case[RA]), style=turned)
    picture.label(254, 20, "Inclination", "end")
    picture.label(254, 37, picture.amount(INCLINATION, tilt), "end")
    picture.label(min(_X + length + 10, 188), _Y + 14, "Horizontal")
    return picture
