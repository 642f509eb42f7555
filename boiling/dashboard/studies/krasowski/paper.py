"""What Krasowski and Cieśliński found, and their bundle seen from its end."""

from boiling.core import units
from boiling.correlations.parameters import DIAMETER, PITCH
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import HEATED, Drawing

FINDINGS = (
    "Water gave a higher h than methanol or R141b, at both pitches and at each pressure.",
    "For every liquid, a pitch of 2.0 diameters beat one of 1.7, and atmospheric pressure beat a "
    "vacuum.",
    "h rises from row to row, from the bottom of the bundle to the top. More heat flux lifts it "
    "in every row.",
    "The bundle factor, the whole bundle's h over a single tube's, falls as the heat flux rises. "
    "So does the slightly larger bundle effect, an upper tube's gain from the heated tubes below.",
    "Palen's formula with a fixed factor of 1.5 was too low for R141b at low heat flux and too "
    "high at high, but may do for a first design.",
    "Their Eq. 6, for the bundle's mean h, holds about 96 % of their points within ±40 %.",
)


def drawing(case: Case) -> Drawing:
    picture = Drawing(
        case.units,
        "The bundle of 19 heated tubes, seen from its end",
        "19 tubes on a triangular pitch, as tested, with the pitch to scale with the diameter. "
        "The number in each row and the bubbles are schematic.",
    )
    ratio = case[PITCH] / case[DIAMETER]
    diameter = min(24, 216 / (4 * ratio + 1))
    pitch = ratio * diameter
    for row, tubes in enumerate((3, 4, 5, 4, 3)):
        y = 128 + (2 - row) * 0.866 * pitch
        for place in range(tubes):
            x = 135 + (place - (tubes - 1) / 2) * pitch
            picture.circle(x, y - diameter / 2 - 3 - row / 2, 1.5 + row / 2)
            picture.circle(x, y, diameter / 2, HEATED)
    picture.dimension(135 - pitch, 138 + 1.732 * pitch + diameter / 2, pitch)
    picture.value(135 - pitch / 2, 158 + 1.732 * pitch + diameter / 2, PITCH, case[PITCH])
    picture.value(10, 18, DIAMETER, case[DIAMETER], "start")
    picture.label(350, 18, f"s/D {units.rounded(ratio)}", "end")
    picture.arrow_up(300, 185, 115)
    picture.label(300, 60, "Highest h")
    picture.label(300, 203, "Lowest h")
    return picture
