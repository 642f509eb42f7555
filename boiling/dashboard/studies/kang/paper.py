"""What Kang found, and the tilted tube."""

import math

from boiling.core import Message, Span, units
from boiling.correlations.kang import INCLINATION
from boiling.correlations.parameters import DIAMETER, LENGTH
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import HEATED, Drawing

FINDINGS = (
    "2,105 points for tubes in water, ethanol and acetone at atmospheric pressure differ widely at "
    "one heat flux. Kang puts that down to the liquid, the roughness and the tilt.",
    "Cornwell's and Cooper's equations came out far too low for these data.",
    "Rohsenow's came out too high. So did Kang's own of 2016, which was acceptable but is for "
    "water only and leaves out roughness.",
    "The new Eq. 1 takes in roughness and the liquid as well as tilt and L/D. In it, a more "
    "slender tube has a lower h, and tilt lowers h at low heat flux but raises it at high.",
    Message(
        "Eq. 1 is right on average, with a standard deviation of 22 %. It holds from level to "
        "upright, for {q} and L/D of 5.25 to 42.52.",
        q=Span(7e3, 160e3, units.HEAT_FLUX),
    ),
)


def drawing(case: Case) -> Drawing:
    picture = Drawing(
        case.units,
        "A heated tube, tilted in a pool",
        "The tilt and L/D are to scale; the bubbles are schematic. The paper gives L/D, but no "
        "length or diameter.",
    )
    tilt, slenderness = case[INCLINATION], case[LENGTH] / case[DIAMETER]
    cos, sin = math.cos(math.radians(tilt)), math.sin(math.radians(tilt))
    width = min(190 / slenderness, 48)
    length = width * slenderness
    x, y = 180 - 95 * cos, 150 + 88 * sin
    picture.path(f"M{x} {y}H330", style="stroke-dasharray='4 3'")
    picture.path(f"M{x + 60} {y}A60 60 0 0 0 {x + 60 * cos} {y - 60 * sin}")
    for step in range(1, 7):
        along, off = length * step / 6.5, width / 2 + 7 + step % 2 * 9
        picture.circle(x + along * cos - off * sin, y - along * sin - off * cos, 3 + step % 2 * 1.5)
    turn = f"transform='translate({x} {y}) rotate({-tilt})'"
    picture.path(f"M0 {-width / 2}h{length}v{width}H0z", HEATED, style=turn)
    picture.value(x + 50, y + 20 + width / 2 * cos, INCLINATION, tilt)
    picture.value(10, 20, LENGTH, case[LENGTH], "start")
    picture.value(10, 38, DIAMETER, case[DIAMETER], "start")
    picture.label(350, 20, f"L/D {units.rounded(slenderness)}", "end")
    return picture
