"""A small labelled drawing in plain SVG, cheap enough to make on every frame of a drag."""

import base64
import math
from collections.abc import Iterator
from html import escape

from boiling.core.units import System
from boiling.correlations.parameters import Parameter

WIDTH = 264
HEIGHT = 116
LIQUID = "#e1effa"
VAPOUR = "#ffffff"
FLOW = "#0f7fc0"
INK = "#1b2733"
METAL = "#e8bf94"
LIT_METAL = "#f6dfc6"
EDGE = "#86602f"


def along_slider(of: Parameter, value: float) -> float:
    """From 0 to 1 on a logarithmic scale. A value typed beyond an end is drawn as that end."""
    assert of.slider is not None
    low, high = of.slider
    return math.log(min(max(value, low), high) / low) / math.log(high / low)


def scattered(count: int) -> Iterator[tuple[float, float]]:
    """Points spread evenly over a unit square. Each keeps its place as more are added."""
    for index in range(count):
        yield (0.5 + index * 0.618) % 1, (0.1 + index * 0.4142) % 1


class Drawing:
    """y runs downwards. The liquid is its own pale panel, so it reads in either theme.

    `title` is for those who cannot see it, and `caption` says what is schematic.
    """

    def __init__(self, system: System, title: str, caption: str) -> None:
        self.system = system
        self.title = title
        self.caption = caption
        self.labels: list[str] = []
        self._parts: list[str] = []

    def path(
        self, steps: str, fill: str = "none", stroke: str = EDGE, width: float = 1, style: str = ""
    ) -> None:
        self._parts.append(
            f"<path d='{steps}' fill='{fill}' stroke='{stroke}' stroke-width='{width:g}' {style}/>"
        )

    def ellipse(
        self, x: float, y: float, across: float, down: float, fill: str, stroke: str = EDGE
    ) -> None:
        self._parts.append(
            f"<ellipse cx='{x:.1f}' cy='{y:.1f}' rx='{across:.1f}' ry='{down:.1f}' "
            f"fill='{fill}' stroke='{stroke}'/>"
        )

    def bubble(self, x: float, y: float, radius: float) -> None:
        self.ellipse(x, y, radius, radius, VAPOUR, FLOW)

    def tube_end(self, x: float, y: float, radius: float) -> None:
        self.ellipse(x, y, radius, radius, METAL)
        self.ellipse(x, y, 0.62 * radius, 0.62 * radius, LIT_METAL)

    def arrow_up(self, x: float, y: float, length: float, width: float = 2) -> None:
        self.path(f"M{x:.1f} {y:.1f}v{-length:.1f}m-4 5l4 -5l4 5", stroke=FLOW, width=width)

    def dimension(self, x: float, y: float, across: float) -> None:
        """A level line with a tick at each end."""
        self.path(f"M{x:.1f} {y:.1f}m0 -3v6m0 -3h{across:.1f}m0 -3v6", stroke=INK)

    def label(self, x: float, y: float, words: str, anchor: str = "start") -> None:
        self.labels.append(words)
        self._parts.append(
            f"<text x='{x:.1f}' y='{y:.1f}' text-anchor='{anchor}'>{escape(words)}</text>"
        )

    def amount(self, of: Parameter, value: float) -> str:
        return of.quantity.text(value, self.system, 4)

    def html(self) -> str:
        """An image, since `st.html` strips inline SVG."""
        svg = (
            f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {WIDTH} {HEIGHT}' "
            f"font-size='13' font-family='system-ui,sans-serif' fill='{INK}' "
            "stroke-linejoin='round' stroke-linecap='round'>"
            f"<clipPath id='panel'><rect width='{WIDTH}' height='{HEIGHT}' rx='8'/></clipPath>"
            f"<g clip-path='url(#panel)'><rect width='{WIDTH}' height='{HEIGHT}' fill='{LIQUID}'/>"
            f"{''.join(self._parts)}</g></svg>"
        )
        alt = escape(f"{self.title}. {', '.join(self.labels)}")
        return (
            f"<img class=drawing width={WIDTH} height={HEIGHT} alt='{alt}' "
            f"src='data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}'>"
        )
