"""What Krasowski and Cieśliński found, and their bundle seen from its end."""

from boiling.correlations.papers.krasowski import RIG_DIAMETER, RIG_PITCH
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.drawing import METAL, Drawing, along_slider
from boiling.dashboard.results.paper_key import PaperKey

KEY = PaperKey(
    {
        "The bundle's mean, Eq. 6": [
            r"Nu = \frac{\bar\alpha D}{\lambda_l} = 521.7\,Bo^{0.305}"
            r"\left[\left(\ln\frac{p}{p_{cr}}\right)^2\right]^{-1.48}"
            r"\left(\frac{s}{D}\right)^{0.74} Pr^{0.67}"
        ],
        "Palen's rule, Eq. 1": [r"\bar\alpha_b = \alpha_{nb} F_b + \alpha_{nc}"],
    },
    (
        ("h", "α", "Heat transfer coefficient"),
        ("s/D", "s/D", "Pitch ratio: centre to centre, over the diameter"),
        ("F_b", "F_b", "Bundle factor: the bundle's h over a single tube's"),
        ("Bo", "Bo", "This paper's boiling number"),
        ("L_c", "La", "Capillary length"),
        ("k_l, h_fg, p_r", "λ_l, r, p/p_cr", "Liquid conductivity, latent heat, reduced pressure"),
    ),
    "The implied bundle factor is Eq. 6 over Cooper's single tube, not one that the authors "
    "measured. Palen's rule takes the factor in the sidebar.",
)
FINDINGS = (
    "Water gave a higher heat transfer coefficient h than methanol or R141b, at both spacings of "
    "the tubes and at each pressure.",
    "For every liquid, tubes 2.0 diameters apart, centre to centre (pitch ratio s/D), beat 1.7 "
    "apart, and atmospheric pressure beat a vacuum.",
    "Upper rows boil better: h rises from row to row, from the bottom of the bundle to the top. "
    "More heat flux lifts it in every row.",
    "The whole bundle's h over a single tube's (bundle factor F_b) falls as the heat flux rises. "
    "So does an upper tube's gain from the heated tubes below (the bundle effect), which is "
    "slightly larger.",
    "Palen's design rule, with the bundle factor fixed at 1.5, was too low for R141b at low heat "
    "flux and too high at high, but may do for a first design.",
    "Their own equation for the bundle's mean h (Eq. 6) holds about 96 % of their measurements "
    "within ±40 %.",
)
_ROWS = (3, 4, 5, 4, 3)  # from the bottom
_X = 70
_Y = 63


def drawing(case: Case) -> Drawing:
    picture = Drawing(
        case.units,
        "A bundle of 19 heated tubes seen from its end, with more bubbles toward the top",
        "The drawing has 19 tubes on a triangular pitch, as tested, with the pitch to scale with "
        "the diameter. The number in each row and the bubbles are schematic.",
    )
    ratio = case[RIG_PITCH] / case[RIG_DIAMETER]
    widest = 9 + 13 * along_slider(RIG_DIAMETER, case[RIG_DIAMETER])
    diameter = min(widest, 96 / (3.464 * ratio + 1))
    pitch = ratio * diameter
    for row, tubes in enumerate(_ROWS):
        y = _Y + (2 - row) * 0.866 * pitch
        for place in range(tubes):
            x = _X + (place - (tubes - 1) / 2) * pitch
            for across, up in ((0, 0.5), (0.5, 0.15), (-0.35, 0.55), (0.3, 0.5))[:row]:
                picture.bubble(x + across * pitch, y - up * min(pitch, 23), 1.2 + 0.3 * row)
            picture.ellipse(x, y, diameter / 2, diameter / 2, METAL)
    picture.dimension(_X, _Y + 1.732 * pitch, pitch)
    picture.label(120, 107, f"Pitch s {picture.amount(RIG_PITCH, case[RIG_PITCH])}")
    picture.arrow_up(152, 80, 64)
    picture.label(164, 30, "Upper tubes")
    picture.label(164, 47, "boil better")
    return picture
