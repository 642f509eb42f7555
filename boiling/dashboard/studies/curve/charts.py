"""The boiling curve, its regimes over pressure, and the peak heat flux over pressure."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from boiling.core import Array, BoilingError, units
from boiling.correlations.limits.film import limit_of_superheat
from boiling.correlations.limits.peak import PEAK_METHODS, peak_where_defined
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE, SUPERHEAT
from boiling.dashboard.case.model import GIVEN, Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.charts import HEAT_FLUX_AXIS, SUPERHEAT_AXIS, Axis, Chart, Moves
from boiling.dashboard.charts.boundaries import PressureMap
from boiling.dashboard.charts.curves import CHF_RANGE, Points
from boiling.dashboard.charts.style import GREEN, GREY, OWN_POINTS, PINK, SERIES, VIOLET
from boiling.dashboard.charts.whole_curve import REGIME_COLOURS, REGIME_NAMES, draw_regimes, sampled
from boiling.dashboard.studies.curve import problem
from boiling.dashboard.studies.curve.heater import (
    curve_of,
    minimum_name,
    peak_in_doubt,
    peak_in_use,
    too_small,
    wall_state,
)
from boiling.equipment.heater.whole_curve import Curve
from boiling.evidence.measured_peaks import measured_peaks
from boiling.fluids import AnyFluid, fluid_named, saturation_with_gaps


def _draw_jumps(chart: Chart, curve: Curve, left_edge: float, right_edge: float) -> None:
    burnout = curve.burnout.superheat if curve.burnout else right_edge
    jumps = [("Burnout", curve.peak, burnout, "right", "solid")]
    if curve.minimum and curve.rewetting:
        wet = max(curve.rewetting.superheat, left_edge)  # in a cold liquid it is below zero
        jumps.append(("The way back", curve.minimum, wet, "left", "dash"))
    for name, start, end, arrow, dash in jumps:
        chart.line([start.superheat, end], [start.q] * 2, name, PINK, dash=dash, width=1.8)
        chart.points(end, start.q, name, PINK, symbol=f"triangle-{arrow}", size=12)


def _draw_pins(chart: Chart, pins: Sequence[Scenario]) -> None:
    for letter, label, pinned in lettered(pins):
        with suppress(BoilingError):  # the scenarios' table gives the reason
            curve = curve_of(pinned)
            state = wall_state(pinned)
            chart.line(*sampled(curve, 60), label, GREY, width=1, label=letter)
            chart.points(state.superheat, state.q, label, GREY, size=7)


def boiling_curve_chart(
    case: Case, pins: Sequence[Scenario] = (), points: Points | None = None
) -> Chart:
    curve = curve_of(case)
    state = wall_state(case)
    superheat, q = sampled(curve, 110)
    left = min(superheat[0], state.superheat) if state.superheat > 0 else superheat[0]
    reached = [superheat[-1], state.superheat, (curve.burnout or curve.peak).superheat]
    right = np.nanmax(reached) * (1.15 if curve.film_start.point else 4)
    x = replace(SUPERHEAT_AXIS, span=(left, right))
    top = max(np.nanmax([*q, state.q]) * 6, 2 * curve.chf.high)
    y = replace(HEAT_FLUX_AXIS, span=(np.nanmin([*q, state.q]) / 1.3, top))
    chart = Chart(case.units, "The boiling curve", x, y)
    chart.refits = True  # a drag can span decades

    doubtful = bool(too_small(curve))
    draw_regimes(chart, curve, superheat, q, doubtful)
    chart.stripe("y", curve.chf.low, curve.chf.high, GREY, CHF_RANGE, 0.2)
    chart.shading_means.append("The grey band is the range of critical heat flux (CHF).")
    if points:
        chart.points(points.superheat, points.q, points.name, points.colour, size=5, label=None)
    _draw_pins(chart, pins)
    if case[GIVEN] == "q":
        _draw_jumps(chart, curve, left, right)
    for name, mark, is_doubtful in (
        ("Onset (ONB)", curve.onset if curve.onset != curve.peak else None, False),
        ("CHF", curve.peak, peak_in_doubt(curve)),
        (minimum_name(curve), curve.minimum, doubtful),
    ):
        if mark:
            chart.points(*mark, name, GREY, size=9, label=f"{name}?" if is_doubtful else name)
    if state.superheat <= 0:
        chart.remark("The wall is below\nthe boiling point")
    moves = Moves(y=HEAT_FLUX) if case[GIVEN] == "q" else Moves(x=SUPERHEAT)
    # Off the chart, the point waits at its edge to be dragged back.
    at = right if np.isnan(state.superheat) else max(state.superheat, left)
    chart.operating_point(at, state.q, VIOLET, moves)
    return chart


def peak_maps(case: Case) -> list[Chart]:
    """The user's own fluid has no other pressures, and so no map."""
    if not isinstance(case.fluid, str):
        return []
    curve = curve_of(case)
    state = wall_state(case)
    point = (case.p, curve.peak.q if np.isnan(state.q) else state.q)
    inputs = curve.branches.chf_inputs
    chart = PressureMap(case.units, "CHF against pressure", case.fluid, inputs, [point])
    chart.area(chart.p, chart.flux_span[0] / 1e3, chart.chf.low, GREEN, "Below burnout")
    chart.draw_burnout("Burnout")
    moves = Moves(PRESSURE, HEAT_FLUX if case[GIVEN] == "q" else None)
    chart.operating_point(case.p, state.q, VIOLET, moves)
    return [chart]


def _pressures(fluid: AnyFluid, points: int, spaced_by_ratio: bool) -> tuple[Array, Array]:
    model = fluid_named(fluid)
    lowest = max(1.02 * model.p_triple / model.p_c, 1e-3)
    reduced = (np.geomspace if spaced_by_ratio else np.linspace)(
        lowest, 0.9 if spaced_by_ratio else 0.99, points
    )
    return reduced, reduced * model.p_c


def regime_map(case: Case) -> Chart:
    reduced, pressures = _pressures(case.fluid, 22, spaced_by_ratio=True)
    regimes = [regime for regime, _ in curve_of(case).bands]
    ends = np.full((len(pressures), len(regimes)), np.nan)
    for row, p in enumerate(pressures.tolist()):
        try:
            ends[row] = [end for _, end in curve_of(case, p).bands]
        except BoilingError:
            continue  # no curve at this pressure, so the map leaves it blank
    bottom = 0.05
    top = 2000.0
    x = Axis("Reduced pressure", log=True, span=(min(reduced[0], case.sat.p_r), 1.0))
    chart = Chart(
        case.units, "Regimes over pressure", x, replace(SUPERHEAT_AXIS, span=(bottom, top))
    )
    edges = [bottom, *np.clip(ends, bottom, top).T]
    named = set()
    for regime, low, high in zip(regimes, edges[:-1], edges[1:], strict=True):
        if np.any(high > low):
            name = "" if regime in named else REGIME_NAMES[regime]
            chart.area(reduced, low, high, REGIME_COLOURS[regime], name, opacity=0.35)
            named.add(regime)
    sat = saturation_with_gaps(case.fluid, pressures)
    chart.line(reduced, limit_of_superheat(sat) - sat.T, "Limit of superheat", GREY, dash="dot")
    chart.operating_point(case.sat.p_r, wall_state(case).superheat, VIOLET)
    return chart


def peak_chart(case: Case) -> Chart:
    _, pressures = _pressures(case.fluid, 100, spaced_by_ratio=False)
    x = Axis("Pressure", units.PRESSURE)
    y = Axis("Critical heat flux", units.HEAT_FLUX)
    chart = Chart(case.units, "The equations of CHF against pressure", x, y)
    sat = saturation_with_gaps(case.fluid, pressures)
    for (key, title), colour in zip(PEAK_METHODS.items(), SERIES, strict=False):
        if key not in curve_of(case).heater.peaks:
            continue
        try:
            peak = peak_where_defined(sat, key, problem.diameter(case))
        except BoilingError:
            continue  # only Mostinski's needs no surface tension
        chart.line(pressures, peak, title, colour, width=3 if key == peak_in_use(case) else 1.5)
    like = [
        each
        for each in measured_peaks()
        if each.fluid == case.fluid and not (each.subcooling or each.tilt_deg)
    ]
    if like:
        p, q = np.transpose([(each.p, each.q) for each in like])
        chart.points(p, q, "Measured on small plates", OWN_POINTS, size=5, label=None)
    chart.points(case.p, curve_of(case).peak.q, "This case", GREY, label=None)
    return chart
