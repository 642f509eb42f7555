"""A chart that takes SI values and shows them in either system of units.

It builds Plotly's specification as plain dictionaries: Plotly's own checking classes would cost
more than the rest of a page's run. The tests check every specification with them instead.
"""

import base64
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from boiling.core import Array, Floats, units
from boiling.correlations.parameters import Parameter
from boiling.dashboard.charts.axes import Axis, as_text, log_ticks, thinned
from boiling.dashboard.charts.style import GREY, faded

OPERATING_POINT = "Operating point"  # the browser knows it by this name


class Moves(NamedTuple):
    """The inputs that a drag of the point sets."""

    x: Parameter | None = None
    y: Parameter | None = None


class Chart:
    """There is no legend. What has a `label`, by default its name, is named where it lies."""

    def __init__(self, system: units.System, title: str, x: Axis, y: Axis, height: int = 380):
        self.system = system
        self.title = title
        self.height = height
        self.axes = {"x": x, "y": y}
        self.traces: list[dict[str, Any]] = []
        self.shapes: list[dict[str, Any]] = []
        self.annotations: list[dict[str, Any]] = []
        self.moves: Moves | None = None
        self.refits = False  # whether the axes let go as soon as a drag ends
        self._remarks: list[dict[str, str]] = []
        self.dashes_mean = "Out of range"  # said once, at the first dashes
        self.shading_means: list[str] = []  # sentences, for the foot of an exported picture
        self._extents: dict[str, list[float]] = {"x": [], "y": []}

    def _shown(self, axis: str, values: Floats) -> Array:
        return self.axes[axis].quantity.shown(np.atleast_1d(np.asarray(values, float)), self.system)

    def _fitted(self, axis: str, values: Floats) -> Array:
        shown = self._shown(axis, values)
        if (known := shown[np.isfinite(shown)]).size:
            self._extents[axis] += [known.min(), known.max()]
        return shown

    def _position(self, axis: str, value: float) -> float:
        """Annotations, unlike traces and shapes, are placed by the logarithm."""
        shown = float(self._shown(axis, value)[0])
        return float(np.log10(shown)) if self.axes[axis].log else shown

    def _hover(self, axis: str) -> str:
        spec = self.axes[axis]
        if spec.hidden or spec.names:
            return ""
        return f"{spec.label}: %{{{axis}:,.3~r}} {spec.quantity.label(self.system)}<br>"

    def _scatter(self, x: Floats, y: Floats, name: str, label: str | None, **spec: Any) -> None:
        hover = f"<b>%{{fullData.name}}</b><br>{self._hover('x')}{self._hover('y')}<extra></extra>"
        self.traces.append(
            {
                "type": "scatter",
                "x": self._fitted("x", x),
                "y": self._fitted("y", y),
                "name": as_text(name),
                "showlegend": False,
                "meta": {"label": _lines(name if label is None else label)},
                **({} if "hoverinfo" in spec else {"hovertemplate": hover}),
                **spec,
            }
        )

    def line(
        self,
        x: Floats,
        y: Floats,
        name: str,
        colour: str,
        *,
        dash: str = "solid",
        width: float = 2.2,
        label: str | None = None,
        minor: bool = False,
    ) -> None:
        """A `minor` label is lighter, and gives way if there is no room."""
        style = {"color": colour, "dash": dash, "width": width}
        self._scatter(x, y, name, label, mode="lines", line=style)
        self.traces[-1]["meta"]["minor"] = minor

    def name_near_start(self, label: str) -> None:
        """For a line that runs into another further on."""
        for trace in self.traces:
            if trace["meta"]["label"] == label:
                trace["meta"]["at"] = 0.12

    def name_if_room(self) -> None:
        """For the last trace, which is one of many."""
        self.traces[-1]["meta"]["minor"] = True

    def pick(self, values: Mapping[str, str]) -> None:
        """A click on the last trace's point gives the case these values, written as in a link."""
        self.traces[-1]["meta"]["picks"] = dict(values)

    def contour(self, x: Floats, y: Floats, value: str, colour: str) -> None:
        """One of several close lines, whose value is written on it so as not to be mistaken."""
        self.line(x, y, value, colour, width=1, minor=True)
        self.traces[-1]["meta"]["onLine"] = True

    def curve(
        self,
        x: Floats,
        y: Floats,
        tested: Floats,
        name: str,
        colour: str,
        *,
        regime: Floats = None,
        label: str | None = None,
        width: float = 2.2,
    ) -> None:
        """Solid where `tested` and dashed elsewhere, with a break at each change of regime."""
        x, y = np.array(np.broadcast_arrays(x, y), float)
        tested = np.broadcast_to(tested, x.shape)
        if regime is not None:
            breaks = np.flatnonzero(regime[1:] != regime[:-1]) + 1
            x = np.insert(x, breaks, np.nan)
            y = np.insert(y, breaks, np.nan)
            tested = np.insert(tested, breaks, tested[breaks])
        # The dashes take in one more point on each side, to meet the solid line.
        untested = np.convolve(~tested, [1, 1, 1])[1:-1] > 0
        solid = np.where(tested, y, np.nan)
        dashed = np.where(untested, y, np.nan)
        has_solid = bool(np.isfinite(solid).sum() > 1)
        if has_solid:
            self.line(x, solid, name, colour, width=width, label=label)
        if np.isfinite(dashed).any():
            if has_solid:
                label = self.dashes_mean
            elif self.dashes_mean:
                self.remark(f"Dashed: {self.dashes_mean.lower()}")
            self.dashes_mean = ""
            self.line(
                x, dashed, name, colour, dash="dash", width=width, label=label, minor=has_solid
            )

    def area(
        self,
        x: Floats,
        low: Floats,
        high: Floats,
        colour: str,
        name: str = "",
        opacity: float = 0.13,
    ) -> None:
        """It breaks where either edge is not known."""
        x, low, high = np.broadcast_arrays(x, low, high)
        known = np.flatnonzero(np.isfinite(low) & np.isfinite(high))
        gap = [np.nan]
        runs = np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
        across, up = (
            np.concatenate([part for run in runs for part in (out[run], back[run][::-1], gap)])[:-1]
            for out, back in ((x, x), (low, high))
        )
        fill = {"fill": "toself", "fillcolor": faded(colour, opacity), "line": {"width": 0}}
        self._scatter(across, up, name, None, mode="lines", hoverinfo="skip", **fill)

    def band(
        self,
        x: Floats,
        low: Floats,
        high: Floats,
        colour: str,
        name: str,
        opacity: float = 0.13,
        minor: bool = True,
    ) -> None:
        """An area that is named at its edge, being narrow or having a curve inside it."""
        self.area(x, low, high, colour, name, opacity)
        self.traces[-1]["meta"] |= {"byEdge": True, "minor": minor}

    def points(
        self,
        x: Floats,
        y: Floats,
        name: str,
        colour: str | Sequence[str],
        *,
        symbol: str | Sequence[str] = "circle",
        size: float = 11,
        label: str | None = "",
    ) -> None:
        edge = {"width": 1.5 if size > 8 else 0, "color": "rgba(255,255,255,0.9)"}
        marker = {"color": colour, "symbol": symbol, "size": size, "line": edge}
        clipped = bool(size <= 8)  # a large marker on the chart's edge is drawn whole
        self._scatter(x, y, name, label, mode="markers", marker=marker, cliponaxis=clipped)

    def operating_point(
        self, x: Floats, y: Floats, colour: str | Sequence[str], moves: Moves | None = None
    ) -> None:
        self.points(x, y, OPERATING_POINT, colour, size=14)
        self.moves = moves

    def pins(self, places: Mapping[str, tuple[float, float]]) -> None:
        """Lettered points. Those at one place share a label."""
        for place in dict.fromkeys(places.values()):
            letters = ", ".join(letter for letter in places if places[letter] == place)
            self.points(*place, "Pinned", GREY, size=9, label=letters)

    def remark(self, words: str, colour: str = GREY) -> None:
        """Words about the whole plot, which go wherever there is room."""
        self._remarks.append({"text": _lines(words), "colour": colour})

    def discs(
        self, x: Floats, y: Floats, filled: float, name: str, colour: str | tuple[Floats, Axis]
    ) -> None:
        """A drawing's circles, `filled` of a unit across. The browser fits them to its own size."""
        units_across = [float(np.ptp(axis.span or 1)) for axis in self.axes.values()]
        size = filled * min(520 / units_across[0], (self.height - 80) / units_across[1], 60)
        marker: dict[str, Any] = {"size": size, "color": colour, "line": {"width": 0}}
        hover: dict[str, Any] = {"hoverinfo": "skip"}
        if not isinstance(colour, str):
            values, scale = colour
            shown = scale.quantity.shown(np.asarray(values, float), self.system)
            # Clear of the darkest colour, and wider than a uniform value's rounding errors.
            least = max(0.98 * shown.min() - 0.5 * np.ptp(shown), 0)
            marker |= {"cmin": float(least), "cmax": float(shown.max()) * 1.02}
            marker |= {"color": shown.tolist(), **self._colour_scale(scale)}
            unit = scale.quantity.label(self.system)
            hover = {"hovertemplate": f"Row %{{y}}: %{{marker.color:,.3~r}} {unit}<extra></extra>"}
        meta = {"filled": filled, "across": units_across}
        hover |= {"meta": meta, "showlegend": bool(name)}
        self._scatter(x, y, name, "", mode="markers", marker=marker, **hover)

    def bars(self, values: Floats, name: str, colour: str | Sequence[str]) -> None:
        """One horizontal bar for each name of the y axis."""
        self._scatter(values, np.arange(len(values)), name, None, marker={"color": colour})
        self._fitted("x", 0)
        self.traces[-1] |= {"type": "bar", "orientation": "h"}

    def _colour_scale(self, scale: Axis) -> dict[str, Any]:
        title = {"text": scale.quantity.heading(scale.label, self.system), "side": "right"}
        bar = {"title": title, "thickness": 12, "tickformat": ",.3~r", "outlinewidth": 0}
        return {"colorscale": "Viridis", "colorbar": bar}

    def contours(self, x: Floats, y: Floats, z: Floats, scale: Axis) -> None:
        """z has a row for each y; NaN is left blank. A wide range is coloured by its logarithm."""
        shown = scale.quantity.shown(np.asarray(z, float), self.system)
        known = shown[np.isfinite(shown)]
        by_ratio = bool(known.size and 0 < known.min() < known.max() / 8)
        value = f"{scale.label}: %{{customdata:,.3~r}} {scale.quantity.label(self.system)}"
        colours = self._colour_scale(scale)
        if by_ratio:
            ticks = log_ticks(*np.log10([known.min(), known.max()]))
            labels = [units.rounded(tick, 4) for tick in ticks]
            colours["colorbar"] |= {"tickvals": np.log10(ticks).tolist(), "ticktext": labels}
        labelled = {"labelformat": ",.3~r", "labelfont": {"color": "white", "size": 11}}
        self.traces.append(
            {
                "type": "contour",
                "x": self._fitted("x", x),
                "y": self._fitted("y", y),
                "z": np.log10(shown) if by_ratio else shown,
                "customdata": shown,
                "contours": {"coloring": "heatmap", "showlabels": not by_ratio, **labelled},
                "line": {"color": "rgba(255,255,255,0.45)", "width": 0.7},
                "ncontours": 12,
                "hoverongaps": False,
                "hovertemplate": f"{self._hover('x')}{self._hover('y')}{value}<extra></extra>",
                **colours,
            }
        )

    def outline(self, x: Floats, y: Floats, inside: Floats, name: str, colour: str) -> None:
        """The edge of the grid points that are `inside`."""
        self.traces.append(
            {
                "type": "contour",
                "x": self._shown("x", x),
                "y": self._shown("y", y),
                "z": np.asarray(inside, float),
                "contours": {"coloring": "none", "start": 0.5, "end": 0.5, "size": 1},
                "line": {"color": colour, "width": 2.5, "smoothing": 0},
                "name": name,
                "showscale": False,
                "hoverinfo": "skip",
            }
        )
        self.remark(f"━ {name}", colour)

    def note(self, x: float, y: float, words: str, **style: Any) -> None:
        at = {"x": self._position("x", x), "y": self._position("y", y)}
        self.annotations.append({"text": _lines(words), "showarrow": False, **at, **style})

    def rule(self, axis: str, value: float, label: str = "", colour: str = GREY) -> None:
        """A line across the chart where `axis` has this value."""
        other = "y" if axis == "x" else "x"
        shown = float(self._fitted(axis, value)[0])
        ends = {f"{axis}0": shown, f"{axis}1": shown, f"{other}0": 0, f"{other}1": 1}
        line = {"color": colour, "width": 1.3, "dash": "dot"}
        shape = {"type": "line", f"{other}ref": "paper", "line": line, "name": _lines(label)}
        self.shapes.append(shape | ends)

    def bracket(self, axis: str, low: float, high: float, label: str) -> None:
        """A bar along the edge of the chart, for a span of `axis` that has stripes of its own."""
        other = "y" if axis == "x" else "x"
        first, last = self._fitted(axis, [low, high]).tolist()
        ends = {f"{axis}0": first, f"{axis}1": last, f"{other}0": 0.012, f"{other}1": 0.012}
        line = {"color": GREY, "width": 6}
        shape = {"type": "line", f"{other}ref": "paper", "line": line, "name": _lines(label)}
        self.shapes.append(shape | ends)

    def stripe(
        self,
        axis: str,
        low: float,
        high: float,
        colour: str,
        label: str = "",
        opacity: float = 0.13,
    ) -> None:
        """A shaded band across the chart."""
        other = "y" if axis == "x" else "x"
        first, last = self._shown(axis, [low, high]).tolist()
        ends = {f"{axis}0": first, f"{axis}1": last, f"{other}0": 0, f"{other}1": 1}
        fill = {"fillcolor": faded(colour, opacity), "line": {"width": 0}, "layer": "below"}
        self.shapes.append(
            {"type": "rect", f"{other}ref": "paper", "name": _lines(label), **ends, **fill}
        )

    def take_in(self, axis: str, value: float) -> None:
        self._fitted(axis, value)

    def _meta(self) -> dict[str, Any]:
        """What our own scripts read."""
        meta: dict[str, Any] = {"title": self.title, "units": self.system, "remarks": self._remarks}
        meta["refits"] = self.refits
        meta["keyed"] = self.axes["x"].hidden
        for name, axis in self.axes.items():
            meta[f"{name}axis"] = axis.extent(self.system, self._extents[name])
        if self.moves:
            x, y = self.moves
            meta["moves"] = {"x": x and x.name, "y": y and y.name}
        return meta

    def spec(self) -> dict[str, Any]:
        x, y = (self.axes[name].spec(self.system, self._extents[name]) for name in "xy")
        x = thinned(x)
        y["showgrid"] &= not self.axes["x"].hidden
        layout = {
            "template": {"layout": {}},
            "meta": self._meta(),
            "height": self.height,
            # Margins that Plotly measures itself make it lay each chart out several times.
            "margin": {
                "l": self.axes["y"].width(y, self._extents["y"]),
                "r": 90 if any("colorbar" in trace for trace in self.traces) else 14,
                "t": 32,
                "b": 8 if self.axes["x"].hidden else 46,
                "autoexpand": False,
            },
            "xaxis": x,
            "yaxis": y,
            "shapes": self.shapes,
            "annotations": self.annotations,
            "showlegend": self.axes["x"].hidden,
            "legend": {"orientation": "h", "itemsizing": "constant"},
            "hovermode": "closest",
            "barmode": "overlay",
        }
        return {"data": self.traces, "layout": layout}

    def packed(self) -> dict[str, Any]:
        """The specification as JSON can hold it."""
        data = [{key: _packed(value) for key, value in trace.items()} for trace in self.traces]
        return self.spec() | {"data": data}


def _lines(words: str) -> str:
    return as_text(words).replace("\n", "<br>")


def _packed(value: Any) -> Any:
    if not isinstance(value, np.ndarray):
        return value
    data = base64.b64encode(value.astype("<f8").tobytes()).decode()
    return {"dtype": "f8", "bdata": data, "shape": ", ".join(map(str, value.shape))}
