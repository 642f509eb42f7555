"""An axis: what it shows, and its ticks."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np

from boiling.core import Array, units
from boiling.correlations.parameters import Parameter
from boiling.dashboard.charts.style import GREY, faded

_NARROWEST_PLOT = 280  # px
# From so many decades on, these ticks in each.
_LOG_STEPS = ((4.0, (1,)), (2.0, (1, 3)), (1.1, (1, 2, 5)), (0, (1, 1.5, 2, 3, 4, 5, 7)))


@dataclass(frozen=True)
class Axis:
    """`span` is in SI and by default fits the data. With `names`, values index into them."""

    label: str
    quantity: units.Quantity = units.NUMBER
    log: bool = False
    span: tuple[float, float] | None = None
    names: Sequence[str] = ()
    hidden: bool = False
    whole: bool = False
    last_tick: float = np.inf  # of a logarithmic axis whose end is no scale

    @classmethod
    def of(cls, parameter: Parameter, values: Array) -> "Axis":
        span = (float(values[0]), float(values[-1]))
        log = parameter.is_logarithmic
        return cls(parameter.label, parameter.quantity, log, span)

    def _ends(self, system: units.System, drawn: Sequence[float]) -> Array:
        if self.span:
            return self.quantity.shown(np.array(self.span, float), system)
        return np.array([min(drawn, default=1.0), max(drawn, default=1.0)])

    def extent(self, system: units.System, drawn: Sequence[float]) -> list[float] | None:
        """What must be in view, in Plotly's own measure. None if the axis is not a scale."""
        if self.names or self.hidden or self.whole:
            return None
        ends = self._ends(system, drawn)
        return [float(end) for end in (np.log10(ends) if self.log else ends)]

    def spec(self, system: units.System, drawn: Sequence[float]) -> dict[str, Any]:
        """Plotly's axis. `drawn` holds the least and greatest values on it, as they are shown."""
        spec: dict[str, Any] = {"automargin": False, "zeroline": False, "showgrid": True}
        if self.names:
            count = len(self.names)
            names = [as_text(name) for name in self.names]
            ticks = {"tickvals": list(range(count)), "ticktext": names}
            return spec | ticks | {"range": [count - 0.4, -0.6], "showgrid": False}
        title = {"text": self.quantity.heading(self.label, system), "standoff": 6}
        spec |= {"title": title, "tickformat": ",~r", "gridcolor": faded(GREY, 0.14)}
        spec["visible"] = not self.hidden
        ends = self._ends(system, drawn)
        if self.whole:
            spec["tickvals"] = list(range(1, int(ends[1]) + 1, int(np.ceil(np.ptp(ends) / 14))))
        if not self.log:
            margin = 0 if self.span else 0.05 * (np.ptp(ends) or abs(ends[0]) or 1)
            return spec | {"range": [float(ends.min() - margin), float(ends.max() + margin)]}
        low, high = np.log10([ends.min(), ends.max()]).tolist()
        margin = 0 if self.span else max(0.04 * (high - low), 0.04)
        spec |= {"type": "log", "range": [low - margin, high + margin]}
        ticks_at = [each for each in log_ticks(*spec["range"]) if each <= self.last_tick]
        if len(ticks_at) >= 3:
            spec |= {"tickvals": ticks_at, "ticktext": [units.rounded(t, 4) for t in ticks_at]}
        return spec

    def width(self, spec: dict[str, Any], drawn: Sequence[float]) -> int:
        """Pixels that the ticks and title need beside the plot."""
        if self.hidden:
            return 8
        labels = spec.get("ticktext") or [units.rounded(value) for value in drawn or [0]]
        return round(6.8 * max(map(len, labels))) + (14 if self.names else 38)


HEAT_FLUX_AXIS = Axis("Heat flux", units.HEAT_FLUX, log=True)
COEFFICIENT_AXIS = Axis("h", units.COEFFICIENT, log=True)
SUPERHEAT_AXIS = Axis("Wall superheat", units.TEMPERATURE_DIFFERENCE, log=True)


def taking_in(span: tuple[float, float], values: Sequence[float]) -> tuple[float, float]:
    """A logarithmic span, widened to a whole decade where a value lies outside it."""
    low = min(values)
    high = max(values)
    return (
        span[0] if low >= span[0] else float(10 ** np.floor(np.log10(low))),
        span[1] if high <= span[1] else float(10 ** np.ceil(np.log10(high))),
    )


def thinned(spec: dict[str, Any]) -> dict[str, Any]:
    """A level logarithmic axis names only its decades if its labels would touch on a phone."""
    if spec.get("type") != "log" or "ticktext" not in spec:
        return spec
    at = np.log10(spec["tickvals"])
    texts = spec["ticktext"]
    halves = 3.6 * np.array([len(text) for text in texts])
    decades = np.isclose(at, at.round())
    room = np.diff(at) / np.ptp(spec["range"]) * _NARROWEST_PLOT
    if decades.sum() < 2 or np.all(room > halves[1:] + halves[:-1]):
        return spec
    return spec | {"ticktext": np.where(decades, texts, "").tolist()}


def as_text(words: str) -> str:
    """Plotly reads tags in its labels."""
    return escape(words, quote=False)


def log_ticks(low: float, high: float) -> list[float]:
    decades = high - low
    steps = next(steps for least, steps in _LOG_STEPS if decades >= least)
    ticks = np.outer(10.0 ** np.arange(np.floor(low), np.ceil(high) + 1), steps).ravel()
    return [tick for tick in ticks.tolist() if low - 1e-9 <= np.log10(tick) <= high + 1e-9]
