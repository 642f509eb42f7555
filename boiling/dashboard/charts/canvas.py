"""A chart that takes SI values and shows them in either system of units.

It builds Plotly's specification as plain dictionaries: Plotly's own checking classes would cost
more than the rest of a page's run. The tests check every specification with them instead.
"""

import base64
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from boiling.core import Array, Floats, units
from boiling.correlations.parameters import Parameter
from boiling.dashboard.charts.axes import Axis, as_text, log_ticks, thinned
from boiling.dashboard.charts.style import GREY, faded


class Chart:
    def __init__(self, system: units.System, title: str, x: Axis, y: Axis, height: int = 380):
        self.system, self.title, self.height = system, title, height
        self.axes = {"x": x, "y": y}
        self.traces: list[dict[str, Any]] = []
        self.shapes: list[dict[str, Any]] = []
        self.annotations: list[dict[str, Any]] = []
        self.moves: tuple[Parameter, Parameter] | None = None  # a click sets them to its x and y
        self.moves_y_by = 1.0  # for a y that is a ratio: the input, as shown, at y = 1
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

    def _scatter(self, x: Floats, y: Floats, name: str, legend: bool, **spec: Any) -> None:
        hover = f"<b>%{{fullData.name}}</b><br>{self._hover('x')}{self._hover('y')}<extra></extra>"
        self.traces.append(
            {
                "type": "scatter",
                "x": self._fitted("x", x),
                "y": self._fitted("y", y),
                "name": as_text(name),
                "showlegend": legend and bool(name),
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
        legend: bool = True,
    ) -> None:
        style = {"color": colour, "dash": dash, "width": width}
        self._scatter(x, y, name, legend, mode="lines", line=style)

    def curve(
        self,
        x: Floats,
        y: Floats,
        tested: Floats,
        name: str,
        colour: str,
        *,
        regime: Floats = None,
        legend: bool = True,
        **style: Any,
    ) -> None:
        """Solid where `tested` and dashed elsewhere, with a break at each change of regime."""
        x, y = np.array(np.broadcast_arrays(x, y), float)
        tested = np.broadcast_to(tested, x.shape)
        if regime is not None:
            breaks = np.flatnonzero(regime[1:] != regime[:-1]) + 1
            x, y = np.insert(x, breaks, np.nan), np.insert(y, breaks, np.nan)
            tested = np.insert(tested, breaks, tested[breaks])
        # The dashes take in one more point on each side, to meet the solid line.
        untested = np.convolve(~tested, [1, 1, 1])[1:-1] > 0
        for part, dash in ((tested, "solid"), (untested, "dash")):
            if np.isfinite(y[part]).any():
                self.line(
                    x, np.where(part, y, np.nan), name, colour, dash=dash, legend=legend, **style
                )
                legend = False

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
        known, gap = np.flatnonzero(np.isfinite(low) & np.isfinite(high)), [np.nan]
        runs = np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
        across, up = (
            np.concatenate([part for run in runs for part in (out[run], back[run][::-1], gap)])[:-1]
            for out, back in ((x, x), (low, high))
        )
        fill = {"fill": "toself", "fillcolor": faded(colour, opacity), "line": {"width": 0}}
        self._scatter(across, up, name, True, mode="lines", hoverinfo="skip", **fill)

    def points(
        self,
        x: Floats,
        y: Floats,
        name: str,
        colour: str | Sequence[str],
        *,
        symbol: str | Sequence[str] = "circle",
        size: float = 11,
        label: str | list[str] = "",
        label_at: str = "top center",
        legend: bool = False,
    ) -> None:
        edge = {"width": 1.2 if size > 8 else 0, "color": "rgba(255,255,255,0.9)"}
        marker = {"color": colour, "symbol": symbol, "size": size, "line": edge}
        words = _lines(label) if isinstance(label, str) else [_lines(each) for each in label]
        text = {"text": words, "textposition": label_at} if label else {}
        mode = "markers+text" if label else "markers"
        clipped = bool(size <= 8)  # a large marker on the chart's edge is drawn whole
        self._scatter(x, y, name, legend, mode=mode, marker=marker, cliponaxis=clipped, **text)

    def pins(self, places: Mapping[str, tuple[float, float]]) -> None:
        """Lettered points. Those at one place share a label."""
        if distinct := list(dict.fromkeys(places.values())):
            labels = [", ".join(k for k in places if places[k] == each) for each in distinct]
            x, y = np.transpose(distinct)
            self.points(x, y, "Pinned", GREY, size=9, label=labels)

    def key(self, name: str, colour: str, dash: str = "dot") -> None:
        """A line in the legend alone, which wraps, where a label in the plot might not fit."""
        self.line([np.nan], [np.nan], name, colour, dash=dash, width=1.3)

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
        self._scatter(x, y, name, True, mode="markers", marker=marker, meta=meta, **hover)

    def bars(self, values: Floats, name: str, colour: str | Sequence[str]) -> None:
        """One horizontal bar for each name of the y axis."""
        self._scatter(values, np.arange(len(values)), name, True, marker={"color": colour})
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
                "showlegend": True,
                "showscale": False,
                "hoverinfo": "skip",
            }
        )

    def note(self, x: float, y: float, words: str, **style: Any) -> None:
        at = {"x": self._position("x", x), "y": self._position("y", y)}
        self._annotate(words, **at, **style)

    def _annotate(self, words: str, **spec: Any) -> None:
        self.annotations.append({"text": _lines(words), "showarrow": False, **spec})

    def rule(self, axis: str, value: float, label: str = "", colour: str = GREY) -> None:
        """A line across the chart where `axis` has this value."""
        other = "y" if axis == "x" else "x"
        shown = float(self._fitted(axis, value)[0])
        ends = {f"{axis}0": shown, f"{axis}1": shown, f"{other}0": 0, f"{other}1": 1}
        line = {"color": colour, "width": 1.3, "dash": "dot"}
        self.shapes.append({"type": "line", f"{other}ref": "paper", "line": line, **ends})
        if label:
            where = {axis: self._position(axis, value), other: 0, f"{other}ref": "paper"}
            self._annotate(
                label, xanchor="right" if axis == "x" else "left", yanchor="bottom", **where
            )

    def stripe(
        self,
        axis: str,
        low: float,
        high: float,
        colour: str,
        fit: bool = False,
        opacity: float = 0.1,
    ) -> None:
        """A shaded band across the chart."""
        other = "y" if axis == "x" else "x"
        first, last = (self._fitted if fit else self._shown)(axis, [low, high]).tolist()
        ends = {f"{axis}0": first, f"{axis}1": last, f"{other}0": 0, f"{other}1": 1}
        fill = {"fillcolor": faded(colour, opacity), "line": {"width": 0}, "layer": "below"}
        self.shapes.append({"type": "rect", f"{other}ref": "paper", **ends, **fill})

    def spec(self) -> dict[str, Any]:
        x, y = (self.axes[name].spec(self.system, self._extents[name]) for name in "xy")
        x = thinned(x)
        y["showgrid"] &= not self.axes["x"].hidden
        legend = {"orientation": "h", "x": 0, "y": 1, "yref": "container", "yanchor": "top"}
        legend |= {"itemsizing": "constant"} if self.axes["x"].hidden else {}
        layout = {
            "template": {"layout": {}},
            "meta": {
                "title": self.title,
                "moves": self.moves and [each.name for each in self.moves],
                "movesYBy": self.moves_y_by,
                "hint": "Click to move the point" * bool(self.moves),
                **{
                    f"{n}axis": axis.extent(self.system, self._extents[n])
                    for n, axis in self.axes.items()
                },
            },
            "height": self.height,
            # Margins that Plotly measures itself make it lay each chart out several times.
            "margin": {
                "l": self.axes["y"].width(y, self._extents["y"]),
                "r": 90 if any("colorbar" in trace for trace in self.traces) else 16,
                "t": 32,
                "b": 8 if self.axes["x"].hidden else 46,
                "autoexpand": False,
            },
            "xaxis": x,
            "yaxis": y,
            "shapes": self.shapes,
            "annotations": self.annotations,
            "showlegend": True,
            "legend": legend,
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
