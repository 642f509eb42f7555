"""What Huang found, and a section through the fins."""

from boiling.correlations.papers.huang import FIN_GAP, FIN_PITCH
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import METAL, Drawing, along_slider
from boiling.dashboard.results.paper_key import PaperKey

KEY = PaperKey(
    {
        "Group One, Eq. 1": [
            r"h_{nb1} = 180\,\frac{k_l}{D^*}\left(\frac{q D^*}{k_l T_{sa}}\right)^{0.36} S"
        ],
        "Group Two, Eq. 2": [
            r"h_{nb1} = 0.35\,\frac{k_l}{D^*}\left(\frac{q D^*}{k_l T_{sa}}\right)^{-0.05}"
            r"\left(\frac{\lambda D^{*2}}{\alpha_l^2}\right)^{0.2} S"
        ],
    },
    (
        ("h", "h_nb1", "Heat transfer coefficient of one tube"),
        ("S", "Written out", "(ρ_v/ρ_l)^0.3 (P_fin/D*)^−0.2 (δ_gap/D*)^−0.5, in both equations"),
        ("D*", "D*", "A length scale, from surface tension σ and buoyancy"),
        ("P_fin, δ_gap", "The same", "Fin pitch, and the gap between the fin tips"),
        ("h_fg", "λ", "Latent heat"),
        ("T_sat", "T_sa", "Saturation temperature, K"),
        ("k_l, α_l", "The same", "The liquid's conductivity and thermal diffusivity"),
    ),
    "D* is printed with the power −0.5, which is not a length; we use +0.5. The paper calls Group "
    "Two an upper limit for Group One, yet its two equations cross.",
)
FINDINGS = (
    "700 published measurements on commercial tubes, in refrigerants and hydrocarbons, fall into "
    "two groups: older and newer types of tube. Each gets its own equation (Eqs. 1 and 2).",
    "On Group One, the older types, such as GEWA-T and Turbo-B, the heat transfer "
    "coefficient h climbs with heat flux, as it does on a plain tube.",
    "On Group Two, the newer types, such as GEWA-B5 and Turbo-B5, h is level or sags a little. "
    "They gain most at low heat flux, and the paper treats them as a ceiling for Group One.",
    "Closer fins and a narrower gap between their tips both raise h. The gap counts for more: h "
    "goes as the gap to the power −0.5, and as the pitch to the power −0.2.",
    "Most measurements lie within ±25 % of the equations. Group One is least sure at low "
    "heat flux, where boiling has probably not fully set in.",
)
_OUTLET = 104  # the middle of the gap that is marked


def _fins(picture: Drawing, fin_pitch: float, fin_gap: float) -> tuple[float, float]:
    """Returns the pitch and the gap as drawn."""
    pitch = 42 + 62 * along_slider(FIN_PITCH, fin_pitch)
    gap = pitch * fin_gap / fin_pitch
    tip = pitch - gap
    lip = 0.3 * tip
    fin = f"h{lip:.2f}v-32h{-lip:.2f}v-10h{tip:.2f}v10h{-lip:.2f}v32h{lip + gap:.2f}"
    picture.path(f"M{_OUTLET + gap / 2 - 4 * pitch:.1f} 120V84{fin * 9}V120", METAL)
    for place in range(-2, 4):
        picture.bubble(_OUTLET + place * pitch, 69 + place % 2 * 3, 8 - place % 2 * 2)
    picture.bubble(_OUTLET - pitch, 31, 4)
    picture.bubble(_OUTLET - pitch, 16, 6)
    return pitch, gap


def drawing(case: Case) -> Drawing:
    title = "A section through the fins of a tube, with bubbles in the channels between them"
    if FIN_GAP.name not in case.in_use:
        caption = "The fins drawn are an example: the chosen tube's shape and sizes are not known."
        picture = Drawing(case.units, title, caption)
        _fins(picture, FIN_PITCH.default, FIN_GAP.default)
        picture.label(132, 105, "Example fins", "middle")
        return picture
    picture = Drawing(
        case.units,
        title,
        "In the drawing, the gap is to scale with the pitch. The fins' shape and height are "
        "schematic: the paper gives no dimensions.",
    )
    pitch, gap = _fins(picture, case[FIN_PITCH], case[FIN_GAP])
    picture.dimension(_OUTLET - gap / 2, 35, gap)
    picture.label(_OUTLET - 14, 25, f"Gap {picture.amount(FIN_GAP, case[FIN_GAP])}")
    picture.dimension(_OUTLET - pitch / 2, 91, pitch)
    picture.label(_OUTLET, 109, f"Fin pitch {picture.amount(FIN_PITCH, case[FIN_PITCH])}", "middle")
    return picture
