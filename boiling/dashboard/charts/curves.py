"""Methods as curves over heat flux: the main chart of most pages."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from boiling.core import Array, BoilingError, Floats, units
from boiling.correlations.peak import LOWEST_MEASURED, USUAL_MEASURED
from boiling.correlations.prediction import Prediction
from boiling.correlations.shah import REGIMES, Tube
from boiling.dashboard.case.built_in_points import SHOW_POINTS, nearest_pressure
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.charts import style
from boiling.dashboard.charts.axes import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, SUPERHEAT_AXIS, Axis
from boiling.dashboard.charts.canvas import Chart
from boiling.dashboard.charts.tubes import draw_published
from boiling.dashboard.results.cards import peak_name
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.verdict import general_calls
from boiling.evidence.named_tubes import NamedTube
from boiling.fluids import LEAST_GLIDE

_EITHER_SIDE = np.array([1 - 1e-9, 1 + 1e-9])


class Points(NamedTuple):
    q: Array
    superheat: Array
    name: str
    colour: str = style.OWN_POINTS
    size: int = 8


def built_in(case: Case) -> list[Points]:
    """The measurements near this case, if they are asked for."""
    if not (case[SHOW_POINTS] and (p := nearest_pressure(case))):
        return []
    from boiling.evidence.scoring import boiling_points  # pandas is slow to import

    points = boiling_points()
    points = points[(points.fluid == case.fluid_name) & (points.p == p)]
    name = f"Measured at {units.PRESSURE.text(p, case.units)}"
    return [
        Points(
            points.q.to_numpy(), points.superheat.to_numpy(), name, style.faded(style.GREY, 0.55), 5
        )
    ]


def heat_fluxes(call: Call, lowest: float) -> Array:
    """Up to the peak, or to the operating point beyond it, with points at each limit."""
    result = call.result
    peak = result.critical_heat_flux or 3e5
    highest = max(peak * (1 - 1e-9), result.q)
    lowest = min(lowest, highest / 30)
    edges = [
        e for r in call.method.ranges if r.quantity is units.HEAT_FLUX for e in (r.low, r.high)
    ]
    edges += [peak, *(call.calibration.q_range if call.calibration else ())]
    if call.method.regime:
        edges += Tube(call.sat, **result.parameters).limits()
    q = np.concatenate([np.geomspace(lowest, highest, 40), np.outer(edges, _EITHER_SIDE).ravel()])
    return np.unique(q[(q >= lowest) & (q <= highest)])


class CurvesChart(Chart):
    """`view` is "h", "boiling_curve" (q against superheat) or "ratio" (h over the baseline's)."""

    def __init__(
        self,
        system: units.System,
        calls: Sequence[Call],
        view: str = "h",
        baseline: Call | None = None,
    ) -> None:
        self.calls = [call for call in calls if call.works]
        self.view, self.baseline = view, baseline
        if view == "ratio":
            if baseline is None or not baseline.works:
                raise BoilingError("The baseline has no answer here. Choose another baseline.")
            ratio = Axis(f"h over {baseline.title}'s", log=True)
            super().__init__(system, "Ratio to the baseline", HEAT_FLUX_AXIS, ratio)
        elif view == "boiling_curve":
            super().__init__(system, "Heat flux against superheat", SUPERHEAT_AXIS, HEAT_FLUX_AXIS)
        else:
            super().__init__(system, "h against heat flux", HEAT_FLUX_AXIS, COEFFICIENT_AXIS)
        self.peak = (self.calls and self.calls[0].result.critical_heat_flux) or np.inf
        self.lowest = min([1e3, *(call.result.q / 2 for call in self.calls)])

    def _xy(self, result: Prediction, scale: float = 1.0) -> tuple[Floats, Floats]:
        if self.view == "boiling_curve":
            return result.superheat / scale, result.q
        if self.view == "ratio" and self.baseline:
            return result.q, scale * result.h / self.baseline.over(q=result.q).h
        return result.q, scale * result.h

    def _along(self, call: Call) -> Prediction:
        return call.over(q=heat_fluxes(call, min(self.lowest, call.result.q / 2)))

    def _band(self, call: Call, along: Prediction) -> None:
        """A range of measurements is shaded, the case's own only once. A claim is dotted."""
        if self.view != "h":
            return
        colour = style.method_colour(call.colour_key)
        if along.h_range:
            if call.calibration or call is general_calls(self.calls)[0]:
                low, high = (np.where(along.q <= self.peak, end, np.nan) for end in along.h_range)
                self.area(along.q, low, high, colour if call.calibration else style.BLUE)
        elif call.method.band and not call.calibration:
            ends = [[*(along.h * (1 + sign * call.method.band)), np.nan] for sign in (-1, 1)]
            q, name = [*along.q, np.nan] * 2, f"{call.title}, as claimed"
            self.line(q, np.ravel(ends), name, colour, dash="dot", width=1, legend=False)

    def draw_points(self, q: Array, superheat: Array, name: str, colour: str, size: int) -> None:
        """Call it first, so that the points lie behind the curves."""
        points = Prediction(q / superheat, q, superheat, True, (), None, None, {})
        self.points(*self._xy(points), name, colour, size=size, legend=True)

    def _mark(self, calls: Sequence[Call], scenario: str = "") -> None:
        """The operating points, in one trace, as each trace adds to the time of a redraw."""
        if calls:
            x, y = np.transpose([self._xy(call.result) for call in calls])
            colours = [style.method_colour(call.colour_key) for call in calls]
            symbols = [style.FAMILY_SYMBOLS[call.method.family] for call in calls]
            size, name = (9, scenario) if scenario else (11, "Operating point")
            self.points(
                x,
                y,
                name,
                colours,
                symbol=symbols,
                size=size,
                label=[scenario[:1]] if scenario else "",
            )

    def draw_methods(self, first_stands_out: bool = False) -> None:
        unseen = [c.key for c in self.calls if c.inputs.get("boiling_range", np.inf) < LEAST_GLIDE]
        self.calls = [
            call for call in self.calls if call.remark != "pure" or call.key not in unseen
        ]
        if (tube := next((c.tube for c in self.calls if c.tube), None)) and self.view != "ratio":
            draw_published(self, tube, along_superheat=self.view == "boiling_curve")
        for call in self.calls:
            along, colour = self._along(call), style.method_colour(call.colour_key)
            reference = call.remark == "pure" or (first_stands_out and call is not self.calls[0])
            if not reference:
                self._band(call, along)
            self.curve(
                *self._xy(along),
                along.in_range,
                call.title,
                style.faded(colour, 0.6) if reference else colour,
                regime=along.regime,
                width=1.4 if reference else 3 if call.calibration or call.method.band else 2,
            )
        self._mark(self.calls[:1] if first_stands_out else self.calls)

    def draw_regimes(self) -> None:
        """Shah's 2007 curve by regime, with its jumps as dotted steps, over that of 2017."""
        call, newer = sorted(self.calls, key=lambda each: each.key)
        if isinstance(call.surface, NamedTube):
            draw_published(self, call.surface)
        along, colour = self._along(newer), style.faded(style.method_colour(newer.key), 0.45)
        self.curve(along.q, along.h, along.in_range, newer.title, colour, width=7)
        along = self._along(call)
        self._band(call, along)
        for name, colour in zip(REGIMES, style.SHAH_REGIME_COLOURS, strict=True):
            if (here := along.regime == name).any():
                self.curve(
                    along.q[here], along.h[here], along.in_range[here], name, colour, width=3
                )
        for count, index in enumerate(np.flatnonzero(along.regime[1:] != along.regime[:-1])):
            step = slice(index, index + 2)
            self.line(
                along.q[step], along.h[step], "Jump", style.GREY, dash="dot", legend=count == 0
            )
        self._mark([newer, call])

    def draw_scenarios(self, scenarios: Sequence[Scenario]) -> None:
        """Thin, lettered curves. One that a drawn curve already covers is not repeated."""
        drawn = list(self.calls)
        for label, case in lettered(scenarios):
            try:
                calls = [call for call in case.calls if call.works and call not in drawn]
            except BoilingError:
                continue  # the scenarios' table gives the reason
            drawn += calls
            for call in calls:
                along, colour = (
                    self._along(call),
                    style.faded(style.method_colour(call.colour_key), 0.65),
                )
                name = f"{label} ({call.title})"
                self.curve(
                    *self._xy(along),
                    along.in_range,
                    name,
                    colour,
                    regime=along.regime,
                    width=1.2,
                    legend=False,
                )
            self._mark(calls, label)
            if calls:
                self.key(label, style.GREY, "solid")

    def draw_peak(self) -> None:
        peak = self.calls[0].result.critical_heat_flux if self.calls else None
        if peak:
            axis = "y" if self.view == "boiling_curve" else "x"
            name = peak_name(self.calls).capitalize()
            self.stripe(
                axis, LOWEST_MEASURED * peak, USUAL_MEASURED[1] * peak, style.GREY, fit=True
            )
            self.rule(axis, peak)
            self.key(f"{name} (Zuber) {units.HEAT_FLUX.text(peak, self.system)}", style.GREY)
            self.area([np.nan], np.nan, np.nan, style.GREY, "Spread of measured peaks", 0.2)


def curves_chart(
    system: units.System,
    calls: Sequence[Call],
    scenarios: Sequence[Scenario] = (),
    *,
    view: str = "h",
    baseline: Call | None = None,
    height: int = 380,
    points: Sequence[Points] = (),
    first_stands_out: bool = False,
) -> CurvesChart:
    chart = CurvesChart(system, calls, view, baseline)
    chart.height = height
    for each in points:
        chart.draw_points(*each)
    chart.draw_methods(first_stands_out)
    chart.draw_scenarios(scenarios)
    chart.draw_peak()
    return chart
