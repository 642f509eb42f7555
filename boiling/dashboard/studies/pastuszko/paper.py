"""What Pastuszko found, and his surfaces cut open."""

from boiling.core import Amount, Message, units
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import (
    EDGE,
    INK,
    LIT_METAL,
    METAL,
    VAPOUR,
    Drawing,
    along_slider,
)
from boiling.dashboard.results.paper_key import PaperKey
from boiling.dashboard.studies.pastuszko.inputs import DIMENSIONS, SURFACE

KEY = PaperKey(
    {
        "TS, Eqs. 4 and 7": [
            r"\alpha/\alpha_s = f(X), \quad X = Bo_d^{0.5}\,p_{tun}/h_f, \quad 0.04 < X < 0.08"
        ],
        "NTS, Eqs. 5 and 8": [r"X = Bo_d^{0.5}\,w_{tun}/h_f, \quad 0.01 < X < 0.035"],
        "NTS-L, Eqs. 6 and 9": [r"X = Bo_a^{0.5}\,w_{tun}/h_f, \quad 0.1 < X < 2.1"],
    },
    (
        ("h", "α, α_s", "Heat transfer coefficient of the structure, and of a smooth surface"),
        ("X", "Written out", "The geometric parameter. Its window is the range that did best."),
        ("Bo", "Bo_d, Bo_a", "Bond number of the opening (Eqs. 1 and 2)"),
        ("Opening", "d_p, a", "Pore diameter, or the mesh's aperture"),
        ("L_c", "L", "Capillary length (Eq. 3)"),
        ("p_tun, w_tun, h_f", "The same", "Tunnel pitch, tunnel width and fin height"),
    ),
    "The paper gives no formula for f. Each liquid's window is narrower than these overall ones.",
)
FINDINGS = (
    "A surface works best when its pores and tunnels suit the liquid's capillary length, which "
    "scales with the size of the departing bubbles. One number measures the match: pore size over "
    "capillary length, times tunnel pitch or width over fin height (the geometric parameter).",
    "At best, tunnels under perforated foil (TS) gave 8 times a smooth surface's heat transfer "
    "coefficient, with that number at 0.06 ± 0.02. Narrow tunnels (NTS) gave 10 times, at "
    "0.02 ± 0.01.",
    Message(
        "The tunnels line tall fins, and taller is better: {tall} beat {short} in every fluid. "
        "With narrow tunnels the fins' height hardly mattered.",
        tall=Amount(10e-3, units.SIZE, 2),
        short=Amount(5e-3, units.SIZE, 2),
    ),
    Message(
        "On low fins under wire mesh (NTS-L), water gains from {tall} fins. Ethanol wants that "
        "number low with those, and higher with {short} fins. In FC-72 the height barely counts.",
        tall=Amount(1e-3, units.SIZE, 2),
        short=Amount(0.5e-3, units.SIZE, 2),
    ),
    "No one mesh surface suits every fluid. FC-72's capillary length is 3.5 times shorter than "
    "water's, and its best number is about 10 times larger.",
)
# The cut face is below _TOP; the cover recedes from there, up and to the right.
_LEFT = 8
_TOP = 62
_BOTTOM = 112
_BACK = 24
_RISE = 24


def _block(picture: Drawing, length: int) -> None:
    right = _LEFT + length
    picture.path(f"M{_LEFT} {_TOP}H{right}V{_BOTTOM}H{_LEFT}z", METAL)
    picture.path(
        f"M{right} {_TOP}l{_BACK} {-_RISE}V{_BOTTOM - _RISE}L{right} {_BOTTOM}z", "#d3a574"
    )
    picture.path(f"M{_LEFT} {_TOP}l{_BACK} {-_RISE}h{length}L{right} {_TOP}z", LIT_METAL)


def _mesh(picture: Drawing, length: int, pore: float) -> None:
    columns = round(length / (pore + 2))
    rows = round(1.5 * _RISE / (pore + 2))
    for column in range(columns + 1):
        picture.path(f"M{_LEFT + length * column / columns:.1f} {_TOP}l{_BACK} {-_RISE}")
    for row in range(rows + 1):
        back = row / rows
        picture.path(f"M{_LEFT + _BACK * back:.1f} {_TOP - _RISE * back:.1f}h{length}")


def _tall_fins(picture: Drawing, height: float) -> None:
    """The whole specimen, with a ring on the part that is enlarged."""
    outline = "M204 92" + f"h4v{-height:.1f}h9v{height:.1f}h4" * 3
    picture.path(f"{outline}v5H204z", METAL)
    picture.path(outline, width=2, style="stroke-dasharray='0.1 3.5'")
    picture.ellipse(208, 92 - height / 2, 5, 5, "none", INK)
    picture.path(f"M203 {92 - height / 2:.1f}L184 64", stroke=INK)
    picture.label(230, 111, "Fins", "middle")


def drawing(case: Case) -> Drawing:
    surface = case[SURFACE]
    opening, tunnel, height = DIMENSIONS[surface]
    meshed = surface == "NTS-L"
    cover = "wire mesh" if meshed else "perforated foil"
    picture = Drawing(
        case.units,
        f"The surface cut open: bubbles leave its tunnels through the pores of a {cover}",
        "The drawing is schematic: its pores, tunnels and fins only grow with your inputs. On the "
        "surfaces with foil, the tunnels line the sides of tall fins and the floor between them.",
    )
    pore = 3 + 9 * along_slider(opening, case[opening])
    wide = along_slider(tunnel, case[tunnel])
    tall = along_slider(height, case[height])
    length, depth = (224, 8 + 20 * tall) if meshed else (160, 22)
    width, pitch = (18, 26 + 24 * wide) if surface == "TS" else (5 + 20 * wide, 32)
    _block(picture, length)
    middle = _LEFT + length / 2
    each_side = int((length - width - 6) / 2 / pitch)
    places = [middle + place * pitch for place in range(-each_side, each_side + 1)]
    for x in places:
        picture.path(f"M{x - width / 2:.1f} {_TOP}v{depth:.1f}h{width:.1f}V{_TOP}z", VAPOUR)
    if meshed:
        _mesh(picture, length, pore)
    else:
        _tall_fins(picture, 14 + 56 * tall)
        for x in places:
            for back in (0.22, 0.5, 0.78):
                picture.ellipse(x + _BACK * back, _TOP - _RISE * back, pore / 2, pore / 4, EDGE)
    picture.path(f"M{_LEFT} {_TOP}h{length}", width=2.5)
    for x in places:
        picture.path(f"M{x:.1f} {_TOP - 2}v4", "none", VAPOUR, pore, "stroke-linecap='butt'")
    for x in (places[0], places[-1]):
        picture.bubble(x + 12, _TOP - 18, 5)
        picture.bubble(x + 14, _TOP - 31, 6)
    name = "Mesh pores" if meshed else "Pores"
    picture.label(middle + 12, 18, f"{name} {picture.amount(opening, case[opening])}", "middle")
    picture.path(f"M{middle + 12} 23V{_TOP - 12}M{middle} {_TOP + depth - 5:.1f}V95", stroke=INK)
    picture.label(middle, 107, "Tunnels", "middle")
    return picture
