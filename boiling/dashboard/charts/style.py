"""Colours of middle lightness, which read on a light and a dark page alike.

They are from the colour-blind-safe schemes of Okabe and Ito and of Paul Tol. Methods that a page
opens with take the Okabe-Ito colours, which differ most.
"""

import zlib
from collections.abc import Mapping

BLUE, GREEN, ORANGE, VERMILION = "#0f7fc0", "#009E73", "#E69F00", "#D55E00"
PINK, SKY, GREY = "#CC79A7", "#56B4E9", "#87909a"
OWN_POINTS = "#c93ce6"  # no method has it
SERIES = (BLUE, ORANGE, GREEN, PINK, SKY, VERMILION)

_METHOD_COLOURS: Mapping[str, str] = {
    "cooper": BLUE,
    "rohsenow": GREEN,
    "gorenflo": PINK,
    "stephan_abdelsalam": SKY,
    "mostinski": "#999933",
    "forster_zuber": "#8f7ee0",
    "mcnelly": "#a6761d",
    "ribatski_jabardo": "#EE3377",
    "jung": "#44AA99",
    "kang": "#dd4422",
    "kang_2016": "#33BBEE",
    "cornwell": "#b557a5",
    "pastuszko_smooth": "#6699CC",
    "huang_group_one": ORANGE,
    "huang_group_two": VERMILION,
    "tube": "#c2407a",
    "shah": "#7a68d6",
    "shah_2017": "#2a9d9f",
    "krasowski": "#CC6677",
    "palen": "#DDAA33",
}
FAMILY_SYMBOLS = {"plain": "circle", "enhanced": "diamond", "bundle": "square"}
SHAH_REGIME_COLOURS = (SKY, GREEN, VERMILION)


def method_colour(key: str) -> str:
    return _METHOD_COLOURS.get(key) or SERIES[zlib.crc32(key.encode()) % len(SERIES)]


def faded(colour: str, opacity: float) -> str:
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"
