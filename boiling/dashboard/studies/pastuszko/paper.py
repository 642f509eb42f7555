"""What Pastuszko found, and sections through his surfaces."""

from boiling.core import Amount, Message, units
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import HEATED, VAPOUR, Drawing
from boiling.dashboard.studies.pastuszko.study import DIMENSIONS, SURFACE, geometry_of

FINDINGS = (
    "A surface works best when its pores and tunnels suit the liquid's capillary length, which "
    "scales with the size of the departing bubbles.",
    "At best, h was 8 times a smooth surface's on TS, with a geometry parameter of 0.06 ± 0.02, "
    "and 10 times on NTS, with 0.02 ± 0.01.",
    Message(
        "On TS, choose the taller fins: {tall} did better than {short} in every fluid. On NTS "
        "their height hardly mattered.",
        tall=Amount(10e-3, units.SIZE, 2),
        short=Amount(5e-3, units.SIZE, 2),
    ),
    Message(
        "On NTS-L, water gains from {tall} mini-fins. Ethanol wants a low geometry parameter with "
        "those, and a higher one with {short}. In FC-72 the height barely counts.",
        tall=Amount(1e-3, units.SIZE, 2),
        short=Amount(0.5e-3, units.SIZE, 2),
    ),
    "No one NTS-L geometry suits every fluid. FC-72's capillary length is 3.5 times shorter than "
    "water's, and its best parameter is about 10 times larger.",
)


def drawing(case: Case) -> Drawing:
    surface, sizes = case[SURFACE], geometry_of(case)
    opening, tunnel, height = DIMENSIONS[surface]
    meshed = surface == "NTS-L"
    picture = Drawing(
        case.units,
        f"A section through the tunnels of {surface}",
        "The marked sizes follow your inputs; the rest is schematic."
        + ("" if meshed else " The main fins are drawn at a smaller scale than the tunnels."),
    )
    scale = min(40e3, 50 / sizes.opening, 130 / sizes.tunnel)
    scale = min(scale, 100 / sizes.fin_height) if meshed else scale
    pore, span = sizes.opening * scale, sizes.tunnel * scale
    width, pitch = (0.58 * span, span) if surface == "TS" else (span, span + 50)
    top, depth = (100, sizes.fin_height * scale) if meshed else (62, 34)
    floor = top + depth
    fin = f"h{width}v{-depth}h{pitch - width}v{depth}"
    left, right = 180 - width / 2 - 2 * pitch, 180 + width / 2 + 2 * pitch
    body = f"M{left - 20} {floor + 44}V{top}h20v{depth}{fin * 4}h{width}V{top}h20V{floor + 44}z"
    picture.path(body, HEATED)
    for end in (left - 20, right + 20):
        holes = f"stroke-width='4' stroke-dasharray='{pore}' stroke-dashoffset='{1.5 * pore}'"
        picture.path(f"M180 {top - 2}H{end}", style=holes)
    picture.circle(180, top - 14, 6, VAPOUR)
    picture.dimension(180 - pore / 2, top - 30, pore)
    picture.value(180, top - 41, opening, case[opening])
    picture.label(
        max(left - 20, 10), top - 11, "Wire mesh" if meshed else "Perforated foil", "start"
    )
    picture.dimension(180 - span / 2, floor + 11, span)
    picture.value(180, floor + 32, tunnel, case[tunnel])
    if meshed:
        picture.dimension(180 + pitch / 2, top, down=depth)
        picture.value(350, top - 11, height, case[height], "end")
        return picture
    tall = min(sizes.fin_height * 5e3, 96)
    outline = "M12 250" + f"h12v{-tall}h25v{tall}h13" * 3
    picture.path(f"{outline}v12H12z", HEATED)
    picture.path(outline, style="stroke-width='3' stroke-dasharray='3 2'")
    picture.dimension(174, 250, down=-tall)
    picture.value(186, 218, height, case[height], "start")
    picture.label(186, 238, "Tunnels line the sides", "start")
    picture.label(186, 254, "and the floor between", "start")
    return picture
