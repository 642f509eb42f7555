"""Measured points against the methods."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from boiling.core import BoilingError, Floats, units
from boiling.dashboard.charts import (
    COEFFICIENT_AXIS,
    HEAT_FLUX_AXIS,
    SUPERHEAT_AXIS,
    Axis,
    Chart,
    Moves,
)
from boiling.dashboard.charts.curves import CHF_RANGE, HOLDS_80_PERCENT
from boiling.dashboard.charts.style import GREY, OWN_POINTS, RED, VIOLET, faded, method_colour
from boiling.dashboard.charts.whole_curve import draw_regimes, superheats
from boiling.dashboard.results.method_call import title_of
from boiling.dashboard.studies.data.analysis import BELOW_CUT, BY_USER, Analysis
from boiling.dashboard.studies.data.answer import measured_chf
from boiling.dashboard.studies.data.dataset import CurvePoints
from boiling.dashboard.studies.data.inputs import (
    BRANCH_END,
    DRAWN_AS,
    FITTED,
    NUCLEATE_ONLY,
    is_built_in,
    is_own_source,
)
from boiling.equipment.heater.inputs import NUCLEATE_METHODS, checked_branches
from boiling.equipment.heater.whole_curve import Curve
from boiling.evidence.calibration import Calibration, observed_by, pool_boiling_h
from boiling.evidence.ranking import Score
from boiling.evidence.regimes import DRIFT, FAR_OFF, FREE_CONVECTION, PAST_PEAK

MOST_POINTS = 1500
_LEFT_OUT = {
    BELOW_CUT: (GREY, "x"),
    FREE_CONVECTION: (GREY, "triangle-down"),
    PAST_PEAK: (RED, "x"),
    FAR_OFF: (GREY, "diamond"),
    DRIFT: (GREY, "triangle-right"),
    BY_USER: (GREY, "square"),
}


def thinned(count: int) -> slice:
    """A browser slows down on many more points; all of them are still scored."""
    return slice(None, None, -(-count // MOST_POINTS) or 1)


def _scatter(chart: Chart, x: Floats, y: Floats, name: str, colour: str, **style: Floats) -> None:
    if len(x):
        shown = thinned(len(x))
        name += f" (1 in {shown.step} drawn)" if shown.step > 1 else ""
        chart.points(np.asarray(x)[shown], np.asarray(y)[shown], name, colour, label=None, **style)


def _draw_points(chart: Chart, analysis: Analysis, x: str, y: str) -> None:
    def scatter(points: CurvePoints, name: str, colour: str, **style: Floats) -> None:
        _scatter(chart, getattr(points, x), getattr(points, y), name, colour, **style)

    for status, (colour, symbol) in _LEFT_OUT.items():
        scatter(analysis.with_status(status), status.capitalize(), colour, symbol=symbol, size=8)
    kept = analysis.curve
    fitted = analysis.calibration
    scatter(kept, "Measured", OWN_POINTS, size=9 if len(kept) < 100 else 5)
    if isinstance(fitted, Calibration) and fitted.points == 1:
        scatter(analysis.fitted_points, "Fitted point", VIOLET, symbol="star", size=17)


def _cut(analysis: Analysis) -> float | None:
    """Where the nucleate branch ends. The user's own superheat may lie beyond every point."""
    if is_built_in(analysis.case) or not analysis.case[NUCLEATE_ONLY]:
        return None
    return analysis.case[BRANCH_END] or analysis.sorting.branch_end


def _cut_name(analysis: Analysis, end: float) -> str:
    return f"Cut at {units.TEMPERATURE_DIFFERENCE.text(end, analysis.case.units)}"


def coefficient_chart(analysis: Analysis) -> Chart:
    case = analysis.case
    curve = analysis.whole_curve
    kept = analysis.curve
    chart = Chart(case.units, "One curve, and the fit to it", HEAT_FLUX_AXIS, COEFFICIENT_AXIS)
    chart.dashes_mean = ""  # most of a fitted line is dashed, and its note says why
    q = np.geomspace(curve.q.min() / 1.1, curve.q.max() * 1.1, 80)
    for call in analysis.best_calls[:1]:
        along = call.over(q=q)
        colour = method_colour(call.key)
        chart.curve(q, along.h, along.in_range, call.title, colour, regime=along.regime, width=1.3)
    fitted = analysis.calibration
    if isinstance(fitted, Calibration):
        call = analysis.call(fitted.method)
        covered = (q >= fitted.q_range[0] / 1.1) & (q <= fitted.q_range[1] * 1.1)
        h = pool_boiling_h(fitted, call.sat, q)
        name = title_of(fitted)
        colour = method_colour(call.colour_key)
        if spread := analysis.spread_at(q):
            tested = (q >= kept.q.min() / 1.1) & (q <= kept.q.max() * 1.1)
            low, high = (np.where(tested, h * factor, np.nan) for factor in spread)
            chart.band(q, low, high, colour, "80 % range", 0.2)
            chart.shading_means.append(HOLDS_80_PERCENT)
        chart.curve(q, h, covered, name, colour, width=3)
    _draw_points(chart, analysis, "q", "h")
    if end := _cut(analysis):
        ends = np.array([max(curve.q.min(), curve.h.min() * end), curve.q.max()])
        chart.line(ends, ends / end, _cut_name(analysis, end), GREY, dash="dot", width=1.5)
    if chf := measured_chf(analysis):
        chart.rule("x", chf, "CHF", RED)
    return chart


def _predicted_curve(analysis: Analysis) -> Curve:
    """By the calibrated method as it is published, or else by Cooper, up to the run's own CHF."""
    key = analysis.case[FITTED]
    fit = analysis.calibration
    rig: dict[str, Any] = analysis.pool._asdict()
    rig["measured"] = observed_by(fit) if isinstance(fit, Calibration) else None

    def by(key: str) -> Curve:
        call = analysis.call(key)
        own = {name: value for name, value in call.inputs.items() if name not in ("q", "diameter")}
        return Curve(checked_branches(call.sat, method=key, **rig, **own))

    if key in NUCLEATE_METHODS:
        with suppress(BoilingError):
            return by(key)
    return by("cooper")


def boiling_curve_chart(analysis: Analysis) -> Chart:
    curve = _predicted_curve(analysis)
    points = analysis.whole_curve
    left = min(points.superheat.min() / 1.3, (curve.onset or curve.peak).superheat / 1.5)
    right = max(1.3 * points.superheat.max(), 3 * curve.peak.superheat)
    superheat = np.union1d(superheats(curve, 2), np.geomspace(left, right, 80))
    superheat = superheat[(superheat >= left) & (superheat <= right)]
    q = curve.flux(superheat)
    heights = np.concatenate([q, points.q])
    x = replace(SUPERHEAT_AXIS, span=(left, right))
    y = replace(HEAT_FLUX_AXIS, span=(np.nanmin(heights) / 1.3, 5 * np.nanmax(heights)))
    chart = Chart(analysis.case.units, "Measured and predicted boiling curve", x, y)
    draw_regimes(chart, curve, superheat, q, doubtful=False)
    if isinstance(fitted := analysis.calibration, Calibration):
        kept = analysis.curve
        call = analysis.call(fitted.method)
        q = np.geomspace(kept.q.min() / 1.1, kept.q.max() * 1.1, 30)
        name = title_of(fitted)
        chart.line(q / pool_boiling_h(fitted, call.sat, q), q, name, VIOLET, width=1.5)
    chart.stripe("y", curve.chf.low, curve.chf.high, GREY, CHF_RANGE, 0.2)
    _draw_points(chart, analysis, "superheat", "q")
    if end := _cut(analysis):
        chart.rule("x", end, _cut_name(analysis, end))
        chart.operating_point(
            end, measured_chf(analysis) or points.q.max(), RED, Moves(x=BRANCH_END)
        )
    return chart


def points_chart(analysis: Analysis) -> Chart:
    if analysis.case[DRAWN_AS] == "curve":
        return boiling_curve_chart(analysis)
    return coefficient_chart(analysis)


def ranking_chart(analysis: Analysis) -> Chart:
    """Without a method whose own laboratory made these points."""
    case = analysis.case
    scores = [s for s in analysis.scores if s.points and not is_own_source(case, s.method.key)]
    errors = [score.mean_absolute_error for score in scores]
    names = Axis("", names=[score.method.title for score in scores] or ["None scored"])
    title = f"Ranking on all {analysis.count:,} points"
    chart = Chart(case.units, title, Axis("Mean error in h", units.PERCENT), names)
    chart.bars(errors, "", [method_colour(score.method.key) for score in scores])
    return chart


def _by_range(chart: Chart, score: Score, x: Floats, y: Floats) -> None:
    colour = method_colour(score.method.key)
    scored = np.isfinite(score.error)
    inside = "In tested range" if score.method.has_tested_range else "No range stated"
    for where, name, style in (
        (score.in_range, inside, {"size": 5}),
        (~score.in_range & scored, "Outside tested range", {"size": 6, "symbol": "x"}),
    ):
        _scatter(chart, np.asarray(x)[where], y[where], name, faded(colour, 0.7), **style)


def parity_chart(analysis: Analysis, score: Score) -> Chart:
    measured = analysis.points.h.to_numpy()
    both = np.concatenate([measured, score.h])
    ends = np.array([np.nanmin(both) / 1.3, np.nanmax(both) * 1.3])
    axis = replace(COEFFICIENT_AXIS, span=(ends[0], ends[1]))
    x = replace(axis, label="Measured h")
    y = replace(axis, label="Predicted h")
    chart = Chart(analysis.case.units, f"Parity plot of {score.method.title}", x, y)
    for band in (0.3, 0.1):
        chart.band(ends, ends * (1 - band), ends * (1 + band), GREY, f"±{band:.0%}", 0.45 - band)
    chart.line(ends, ends, "Equal", GREY, width=1, label="")
    _by_range(chart, score, measured, score.h)
    return chart


def residual_chart(analysis: Analysis, score: Score, against: str) -> Chart:
    x = HEAT_FLUX_AXIS if against == "q" else Axis("Pressure", units.PRESSURE, log=True)
    title = f"Error against {x.label.lower()}"
    chart = Chart(analysis.case.units, title, x, Axis("Error in h", units.PERCENT))
    chart.stripe("y", -0.3, 0.3, GREY)
    chart.rule("y", 0)
    _by_range(chart, score, analysis.points[against], score.error)
    return chart
