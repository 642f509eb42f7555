"""The whole boiling curve, heat flux against superheat, with its regimes."""

from functools import lru_cache

import numpy as np

from boiling.core import Array
from boiling.dashboard.charts.canvas import Chart
from boiling.dashboard.charts.style import AMBER, GREEN, GREY, RED, SKY, method_colour
from boiling.equipment.heater.whole_curve import (
    CONVECTION,
    FILM,
    NUCLEATE,
    TRANSITION,
    UNKNOWN,
    Curve,
)
from boiling.evidence.calibration import NamedTube

DRAWN_TO = 2000.0  # K of superheat
REGIME_COLOURS = {CONVECTION: SKY, NUCLEATE: GREEN, TRANSITION: AMBER, FILM: RED, UNKNOWN: GREY}
REGIME_NAMES = {name: name.capitalize() for name in REGIME_COLOURS} | {
    NUCLEATE: "Nucleate boiling",
    TRANSITION: "Transition (interpolated)",
    FILM: "Film boiling",
}


def superheats(curve: Curve, points: int) -> Array:
    """Superheats over the whole known curve, with the landmarks among them."""
    first = min(1.0, (curve.onset or curve.peak).superheat / 4)
    last = min(curve.last_superheat, max(DRAWN_TO, (curve.burnout or curve.peak).superheat * 1.2))
    marks = [mark.superheat for mark in (curve.onset, curve.peak) if mark]
    if start := curve.film_start.point:
        # Without a minimum, the film's first superheat itself belongs to the band before it.
        marks.append(start.superheat * (1 if curve.minimum else 1 + 1e-9))
    return np.unique([*np.geomspace(first, max(last, *marks), points), *marks])


@lru_cache(maxsize=128)
def sampled(curve: Curve, points: int) -> tuple[Array, Array]:
    """Those superheats and their heat fluxes, which stay while the operating point moves."""
    superheat = superheats(curve, points)
    return superheat, curve.flux(superheat)


def nucleate_title(curve: Curve) -> str:
    branches = curve.branches
    if isinstance(branches.surface, NamedTube):
        return branches.surface.name
    if branches.surface:
        return branches.surface.name or "Your calibration"
    factor = f" × {branches.h_factor:g}" if branches.h_factor != 1 else ""
    return branches.method.title + factor


def draw_regimes(chart: Chart, curve: Curve, superheat: Array, q: Array, doubtful: bool) -> None:
    """Over the span of the chart's own axis. A `doubtful` film is dashed."""
    left, right = chart.axes["x"].span or superheat[[0, -1]]
    regimes, ends = zip(*curve.bands, strict=True)
    edges = np.clip([left, *ends], left, right)
    for regime, start, end in zip(regimes, edges[:-1], edges[1:], strict=True):
        if end < start * 1.001:
            continue
        chart.stripe(
            "x", start, end, REGIME_COLOURS[regime], REGIME_NAMES[regime].replace(" ", "\n")
        )
        here = (superheat >= start) & (superheat <= end)
        if regime == FILM and not curve.minimum:
            here &= superheat > start  # the curve breaks at the peak
        if regime == NUCLEATE:
            tested = curve.branches.nucleate(q=q[here]).in_range
            method = curve.branches.method
            colour = method_colour(method.key)
            title = nucleate_title(curve)
            name = f"Nucleate: {title}"
            chart.curve(superheat[here], q[here], tested, name, colour, width=3, label=title)
        elif regime != UNKNOWN:
            dash = {TRANSITION: "dot", FILM: "dash" if doubtful else "solid"}.get(regime, "solid")
            name = REGIME_NAMES[regime]
            colour = REGIME_COLOURS[regime]
            chart.line(superheat[here], q[here], name, colour, dash=dash, width=3, label="")
