"""Colours of middle lightness, which read on a light and a dark page alike.

Most are from the colour-blind-safe schemes of Okabe and Ito and of Paul Tol. Methods that a page
opens with differ most.
"""

import zlib
from collections.abc import Mapping

BLUE = "#0f7fc0"
GREEN = "#009E73"
PINK = "#CC79A7"
SKY = "#56B4E9"
GREY = "#87909a"
OLIVE = "#999933"
VIOLET = "#7a68d6"
# These two are kept for danger.
AMBER = "#E69F00"
RED = "#DC3F1E"

OWN_POINTS = "#c93ce6"  # no method has it
SERIES = (BLUE, OLIVE, GREEN, PINK, SKY, VIOLET)

_METHOD_COLOURS: Mapping[str, str] = {
    "cooper": BLUE,
    "rohsenow": GREEN,
    "gorenflo": PINK,
    "stephan_abdelsalam": SKY,
    "mostinski": "#7b8f3a",
    "forster_zuber": "#8f7ee0",
    "mcnelly": "#94795d",
    "ribatski_jabardo": "#d15fc4",
    "jung": "#44AA99",
    "kang": "#a24fb8",
    "kang_2016": "#33BBEE",
    "cornwell": "#8a8270",
    "pastuszko_smooth": "#6699CC",
    "huang_group_one": OLIVE,
    "huang_group_two": "#b5468c",
    "tube": "#a855b5",
    "shah": VIOLET,
    "shah_2017": "#2a9d9f",
    "krasowski": "#b0609a",
    "palen": "#86a04a",
}
SHAH_REGIME_COLOURS = (SKY, GREEN, VIOLET)


def method_colour(key: str) -> str:
    return _METHOD_COLOURS.get(key) or SERIES[zlib.crc32(key.encode()) % len(SERIES)]


def faded(colour: str, opacity: float) -> str:
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"
