"""The published pool boiling curves of commercial tubes."""

import csv
from functools import cache
from importlib import resources
from typing import NamedTuple

from boiling.core import Floats


class Published(NamedTuple):
    """h = c q^n, in SI. A `second_opinion` is drawn, and not fitted."""

    tube: str
    fluid: str
    T: float
    c: float
    n: float
    q_range: tuple[float, float]
    authors: str
    second_opinion: bool

    def h(self, q: Floats) -> Floats:
        return self.c * q**self.n


class About(NamedTuple):
    """`uncertainty` is relative, in h, and is a claim."""

    source: str
    caution: str
    uncertainty: float


TUBES = {
    "Turbo-BII HP": About(
        "Robinson and Thome's fits, in Thome's Wolverine Engineering Data Book III, Eqs. 9.6.15 "
        "to 9.6.17; read from a copy.",
        "Roques and Thome (Heat Transfer Eng. 28 (2007); second-hand), of the same laboratory, "
        "found 35 % more on this tube in R134a at low heat flux, and 7 % less at high.",
        0.25,  # Huang's claim
    ),
    "Turbo-B5": About(
        "Christians and Thome's fit, Int. J. Refrig. 35 (2012), Table 3; read from a copy.",
        "The sign of the published exponent was lost in the copy, and is inferred. The authors' "
        "uncertainty in h is 41 % in R134a (Table 4).",
        0.41,  # the measurers' own
    ),
}


@cache
def published_curves() -> tuple[Published, ...]:
    file = resources.files("boiling.evidence") / "data" / "enhanced_tubes.csv"
    return tuple(
        Published(
            tube, fluid, float(T), float(c), float(n), (float(low), float(high)), who, use != "yes"
        )
        for tube, fluid, T, c, n, low, high, who, use in csv.reader(
            file.read_text(encoding="utf-8").splitlines()[1:]
        )
    )


def curves_to_fit(tube: str) -> dict[str, Published]:
    """By fluid."""
    curves = (each for each in published_curves() if each.tube == tube)
    return {each.fluid: each for each in curves if not each.second_opinion}
