"""What Huang found, and a section through the fins."""

from boiling.correlations.huang import FIN_GAP, FIN_PITCH
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import HEATED, Drawing

FINDINGS = (
    "700 published points for commercial tubes, in refrigerants and hydrocarbons, fall into two "
    "groups. Each group gets its own equation.",
    "On the older tubes of Group One, such as GEWA-T and Turbo-B, h climbs with heat flux, as it "
    "does on a plain tube.",
    "On the newer tubes of Group Two, such as GEWA-B5 and Turbo-B5, h is level or sags a little. "
    "They gain most at low heat flux, and the paper treats them as a ceiling for Group One.",
    "Closer fins and a narrower gap between their tips both raise h. The gap counts for more: its "
    "exponent is −0.5, and the pitch's is −0.2.",
    "Most points lie within ±25 % of the equations. Group One is least sure at low heat flux, "
    "where boiling has probably not fully set in.",
)


def drawing(case: Case) -> Drawing:
    is_example = FIN_GAP.name not in case.in_use
    picture = Drawing(
        case.units,
        "A section through the fins of a tube",
        "The gap is to scale with the pitch. The fins' shape and height are schematic: the paper "
        "gives no dimensions." + " These are example fins, not the chosen tube's." * is_example,
    )
    pitch = min(max(case[FIN_PITCH] * 150e3, 40), 200)
    gap = pitch * case[FIN_GAP] / case[FIN_PITCH]
    tip = pitch - gap
    lip = 0.32 * tip
    fin = f"h{lip}v-70h{-lip}v-18h{tip}v18h{-lip}v70h{lip + gap}"
    picture.path(f"M{180 + gap / 2 - 5 * pitch} 275V200{fin * 10}V275", HEATED)
    for y, radius in ((172, min(lip, 12)), (94, 5), (74, 8)):
        picture.circle(180, y, radius)
    picture.dimension(180 - gap / 2, 52, gap)
    picture.value(180, 40, FIN_GAP, case[FIN_GAP])
    picture.label(196, 80, "Vapour", "start")
    picture.dimension(180 - pitch / 2, 212, pitch)
    picture.value(180, 232, FIN_PITCH, case[FIN_PITCH])
    picture.label(10, 260, "Heated tube wall", "start")
    return picture
