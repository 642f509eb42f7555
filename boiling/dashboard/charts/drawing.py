"""A small labelled drawing in plain SVG, cheap enough to make on every run."""

import base64
from collections.abc import Sequence
from html import escape

from boiling.core.messages import in_words
from boiling.core.units import System
from boiling.correlations.parameters import Parameter

METAL, HEATED, VAPOUR, INK, FLOW = "#b4bec8", "#e9a662", "#ffffff", "#1b2733", "#0b6fa4"
_LIQUID = "#e3f0f9"


class Drawing:
    """360 by 270, y downwards. The liquid is its own light panel, so it reads in either theme."""

    def __init__(self, system: System, title: str, caption: str) -> None:
        self.system, self.caption = system, caption
        self._words = [title]
        self._parts: list[str] = []

    def path(self, steps: str, fill: str = "none", stroke: str = INK, style: str = "") -> None:
        self._parts.append(f"<path d='{steps}' fill='{fill}' stroke='{stroke}' {style}/>")

    def circle(self, x: float, y: float, radius: float, fill: str = VAPOUR) -> None:
        edge = FLOW if fill == VAPOUR else INK
        self._parts.append(
            f"<circle cx='{x:.1f}' cy='{y:.1f}' r='{radius:.1f}' fill='{fill}' stroke='{edge}'/>"
        )

    def arrow_up(self, x: float, y: float, length: float) -> None:
        self.path(f"M{x} {y}v{-length:.1f}m-5 7l5 -7l5 7", stroke=FLOW, style="stroke-width='2'")

    def dimension(self, x: float, y: float, across: float = 0, down: float = 0) -> None:
        """A level or an upright line with a tick at each end."""
        tick = "m-4 0h8m-4 0" if down else "m0 -4v8m0 -4"
        self.path(
            f"M{x:.1f} {y:.1f}{tick}l{across:.1f} {down:.1f}{tick}", style="stroke-width='1.4'"
        )

    def label(self, x: float, y: float, words: str, anchor: str = "middle") -> None:
        self._words.append(in_words(words, self.system))
        self._parts.append(
            f"<text x='{x:.1f}' y='{y:.1f}' text-anchor='{anchor}'>{escape(self._words[-1])}</text>"
        )

    def value(
        self, x: float, y: float, of: Parameter, value: float, anchor: str = "middle"
    ) -> None:
        self.label(x, y, f"{of.label} {of.quantity.text(value, self.system)}", anchor)

    def beside(self, findings: Sequence[str]) -> str:
        """HTML, with the drawing as an image, since `st.html` strips inline SVG."""
        items = "".join(f"<li>{escape(in_words(each, self.system))}</li>" for each in findings)
        svg = (
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 360 270' font-size='13' "
            f"font-family='system-ui,sans-serif' fill='{INK}' stroke-linejoin='round'>"
            f"<rect width='360' height='270' fill='{_LIQUID}'/>{''.join(self._parts)}</svg>"
        )
        return (
            "<div class=paper><figure>"
            f"<img width=360 height=270 alt='{escape('. '.join(self._words))}' "
            f"src='data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}'>"
            f"<figcaption>{escape(self.caption)}</figcaption></figure><ul>{items}</ul></div>"
        )
