"""Methods as curves over heat flux: the main chart of most pages."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from boiling.core import Array, BoilingError, Floats, units
from boiling.correlations.limits.chf_range import ChfRange, origin_of
from boiling.correlations.papers.shah.method_2007 import Tube
from boiling.correlations.parameters import HEAT_FLUX
from boiling.correlations.prediction import Prediction
from boiling.dashboard.case.built_in_points import SHOW_POINTS, nearest_pressure
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.charts import style
from boiling.dashboard.charts.axes import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, SUPERHEAT_AXIS, Axis
from boiling.dashboard.charts.canvas import Chart, Moves
from boiling.dashboard.charts.tubes import draw_published
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.verdict import BURNOUT_POSSIBLE, general_calls
from boiling.fluids import LEAST_GLIDE

HOLDS_80_PERCENT = "A band marked 80 % holds that share of measurements."
CHF_RANGE = "CHF range"
CHF_SHADING = "The range of critical heat flux (CHF) is amber up to its estimate, and red beyond."
_CLAIMED = "A band marked ± is the error that the method's authors report."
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


@lru_cache(maxsize=256)
def _spaced(lowest: float, highest: float, edges: tuple[float, ...]) -> Array:
    q = np.concatenate([np.geomspace(lowest, highest, 40), np.outer(edges, _EITHER_SIDE).ravel()])
    return np.unique(q[(q >= lowest) & (q <= highest)])


def heat_fluxes(call: Call, lowest: float) -> Array:
    """Up to the peak, or to the operating point beyond it, with points at each limit."""
    result = call.result
    peak = result.critical_heat_flux or 3e5
    highest = max(peak * (1 - 1e-9), result.q)
    lowest = min(lowest, highest / 30)
    edges = [
        e for r in call.method.ranges if r.quantity is units.HEAT_FLUX for e in (r.low, r.high)
    ]
    edges.append(peak)
    if call.calibration:
        edges += call.calibration.q_range
    if call.method.regime:
        edges += Tube(call.sat, **result.parameters).limits()
    return _spaced(lowest, highest, tuple(map(float, edges)))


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
        self.view = view
        self.baseline = baseline
        if view == "ratio":
            if baseline is None or not baseline.works:
                raise BoilingError("The baseline has no answer here. Choose another baseline.")
            ratio = Axis(f"h over {baseline.title}'s", log=True)
            super().__init__(system, "Ratio to the baseline", HEAT_FLUX_AXIS, ratio)
        elif view == "boiling_curve":
            super().__init__(system, "Heat flux against superheat", SUPERHEAT_AXIS, HEAT_FLUX_AXIS)
        else:
            super().__init__(system, "Heat transfer coefficient", HEAT_FLUX_AXIS, COEFFICIENT_AXIS)
        self.chf = self.calls[0].result.chf_range if self.calls else None
        self.peak = self.chf.estimate if self.chf else np.inf
        self.lowest = min([1e3, *(call.result.q / 2 for call in self.calls)])

    def _xy(self, result: Prediction, scale: float = 1.0) -> tuple[Floats, Floats]:
        if self.view == "boiling_curve":
            return result.superheat / scale, result.q
        if self.view == "ratio" and self.baseline:
            return result.q, scale * result.h / self.baseline.over(q=result.q).h
        return result.q, scale * result.h

    def along(self, call: Call) -> Prediction:
        return call.along(heat_fluxes(call, min(self.lowest, call.result.q / 1.2)))

    def draw_measured_range(self, call: Call) -> None:
        """The case's own, or a calibration's."""
        along = self.along(call)
        if self.view != "h" or not along.h_range:
            return
        low, high = (np.where(along.q <= self.peak, end, np.nan) for end in along.h_range)
        self.shading_means.append(HOLDS_80_PERCENT)
        if call.calibration:
            self.band(along.q, low, high, style.method_colour(call.colour_key), "80 % as fitted")
        else:
            self.band(along.q, low, high, style.BLUE, "80 % of\nmeasurements")

    def draw_claim(self, call: Call, is_named: bool = True) -> None:
        """The authors' own uncertainty."""
        if (share := call.method.band) and not call.calibration:
            along = self.along(call)
            colour = style.method_colour(call.colour_key)
            low = along.h * (1 - share)
            high = along.h * (1 + share)
            self.band(along.q, low, high, colour, f"±{share * 100:.0f} %" if is_named else "")
            if is_named:
                self.shading_means.append(_CLAIMED)

    def draw_points(self, q: Array, superheat: Array, name: str, colour: str, size: int) -> None:
        """Call it first, so that the points lie behind the curves."""
        points = Prediction(q / superheat, q, superheat, True, (), None, None, {})
        self.points(*self._xy(points), name, colour, size=size, label=None)

    def draw_curve(self, call: Call, label: str, colour: str = "", width: float = 2.6) -> None:
        along = self.along(call)
        colour = colour or style.method_colour(call.colour_key)
        x, y = self._xy(along)
        self.curve(
            x, y, along.in_range, call.title, colour, regime=along.regime, label=label, width=width
        )

    def draw_methods(self) -> None:
        unseen = [c.key for c in self.calls if c.inputs.get("boiling_range", np.inf) < LEAST_GLIDE]
        self.calls = [
            call for call in self.calls if call.remark != "pure" or call.key not in unseen
        ]
        if (tube := next((c.tube for c in self.calls if c.tube), None)) and self.view != "ratio":
            draw_published(self, tube, along_superheat=self.view == "boiling_curve")
        for call in self.calls:
            self.draw_curve(call, call.label, width=1.3 if call.remark == "pure" else 2.6)

    def draw_scenarios(self, scenarios: Sequence[Scenario], most: int | None = None) -> None:
        """Each pin's first `most` methods, as thin lines with its letter.

        One whose line is already drawn, at another operating point, gets a lettered dot.
        """
        drawn = [call.but(q=0) for call in self.calls]
        dots = {}
        for letter, _, case in lettered(scenarios):
            try:
                calls = [call for call in case.calls[:most] if call.works]
            except BoilingError:
                continue  # the scenarios' table gives the reason
            new = [call for call in calls if call.but(q=0) not in drawn]
            drawn += [call.but(q=0) for call in new]
            for call in new:
                self.draw_curve(call, letter, width=1)
            if calls and not new:
                dots[letter] = self._xy(calls[0].result)
        self.pins(dots)

    def finish(self, marked: Sequence[Call]) -> None:
        """The ends of nucleate boiling, and the operating points, which a drag moves."""
        axis = "y" if self.view == "boiling_curve" else "x"
        if self.chf:
            draw_burnout(self, axis, self.chf, burnout_name(self.calls))
        if marked:  # in one trace, as each trace adds to the time of a redraw
            x, y = np.transpose([self._xy(call.result) for call in marked])
            colours = [style.method_colour(call.colour_key) for call in marked]
            moves = Moves(x=HEAT_FLUX) if axis == "x" else Moves(y=HEAT_FLUX)
            self.operating_point(x, y, colours, moves)


def burnout_name(calls: Sequence[Call]) -> str:
    """Zuber's peak is that of one plain surface, which matters beside other hardware."""
    if any(
        call.works and (chf := call.result.chf_range) and origin_of(chf) != "equation"
        for call in calls
    ):
        return "Burnout"
    families = {call.method.family for call in calls}
    if "bundle" in families:
        return "One tube's burnout"
    return "Plain burnout" if "enhanced" in families else "Burnout"


def draw_burnout(chart: Chart, axis: str, chf: ChfRange, name: str) -> None:
    """Across an axis of heat flux. The red deepens where the range ends."""
    chart.stripe(axis, chf.low, chf.estimate, style.AMBER, BURNOUT_POSSIBLE, 0.16)
    chart.stripe(axis, chf.estimate, 1e4 * chf.high, style.RED, name, 0.1)
    chart.stripe(axis, chf.high, 1e4 * chf.high, style.RED, opacity=0.12)
    chart.bracket(axis, chf.low, chf.high, "Critical heat\nflux (CHF)")
    chart.take_in(axis, 1.1 * chf.high)
    chart.shading_means.append(CHF_SHADING)


def curves_chart(
    system: units.System,
    calls: Sequence[Call],
    scenarios: Sequence[Scenario] = (),
    *,
    view: str = "h",
    baseline: Call | None = None,
    points: Sequence[Points] = (),
) -> CurvesChart:
    chart = CurvesChart(system, calls, view, baseline)
    for call in (*general_calls(calls)[:1], *(c for c in chart.calls if c.calibration)):
        chart.draw_measured_range(call)
    for each in points:
        chart.draw_points(*each)
    chart.draw_methods()
    chart.draw_scenarios(scenarios)
    chart.finish(chart.calls)
    return chart
