"""Pastuszko's windows."""

from collections.abc import Sequence

import numpy as np

from boiling.core import ATMOSPHERE, Array
from boiling.correlations.papers.pastuszko.smooth_surface import SMOOTH_FITS
from boiling.correlations.papers.pastuszko.tunnel_windows import (
    SURFACES,
    best_openings,
    geometry_parameter,
)
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.charts import Axis, Chart, Moves
from boiling.dashboard.charts.axes import taking_in
from boiling.dashboard.charts.curves import CurvesChart
from boiling.dashboard.charts.style import GREEN, GREY, OLIVE, PINK, VIOLET
from boiling.dashboard.results.sweeps import spread
from boiling.dashboard.studies.pastuszko.inputs import (
    DIMENSIONS,
    PARAMETER_IN_WORDS,
    SURFACE,
    SURFACE_TITLES,
    geometry_of,
    window_of,
)
from boiling.fluids import saturation

_OPENINGS = (0.09e-3, 1.6e-3)  # m


def window_map(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """For the case's fin height."""
    opening, tunnel, height = DIMENSIONS[case[SURFACE]]
    surface = SURFACES[case[SURFACE]]
    design = geometry_of(case)
    pinned = {
        pin.letter: geometry_of(pin.case)
        for pin in lettered(scenarios)
        if pin.case[SURFACE] == case[SURFACE] and pin.case[height] == case[height]
    }
    drawn = (design, *pinned.values())
    sizes = np.array(taking_in(_OPENINGS, [each.opening for each in drawn]))
    least, most = spread(tunnel, 2)
    tunnels = taking_in((0.9 * least, 1.1 * most), [each.tunnel for each in drawn])
    y = Axis(tunnel.label, tunnel.quantity, True, tunnels)
    chart = Chart(case.units, "Sizes that boil best", Axis.of(opening, sizes), y)
    scale = case.sat.capillary_length * design.fin_height / sizes
    low, high = (end * scale for end in window_of(case))
    name = f"Best for {case.fluid_name}" if case.fluid_name in surface.windows else "Best overall"
    chart.area(sizes, low / 1e4, low, GREY, "Pores too small", 0.06)
    chart.area(sizes, high, high * 1e4, GREY, "Pores too large", 0.06)
    chart.band(sizes, low, high, GREEN, name, opacity=0.35, minor=False)
    tested: Array = np.array(surface.tested_geometries())
    if len(same_fins := tested[np.isclose(tested[:, 2], design.fin_height)]):
        chart.points(same_fins[:, 0], same_fins[:, 1], "Tested sizes", GREY, size=6, label=None)
    chart.pins({letter: (each.opening, each.tunnel) for letter, each in pinned.items()})
    chart.operating_point(design.opening, design.tunnel, VIOLET, Moves(opening, tunnel))
    return chart


def liquids_chart(case: Case) -> Chart:
    """The best openings for this tunnel and fin, in each tested liquid at atmospheric pressure."""
    opening = DIMENSIONS[case[SURFACE]][0]
    surface = SURFACES[case[SURFACE]]
    design = geometry_of(case)
    states = {fluid: saturation(fluid, ATMOSPHERE) for fluid in surface.windows}
    states[case.fluid_name] = case.sat
    best = {
        fluid: best_openings(sat, surface.window(fluid), design) for fluid, sat in states.items()
    }
    span = taking_in(_OPENINGS, [design.opening, *np.ravel(list(best.values()))])
    x = Axis(opening.label, opening.quantity, True, span)
    y = Axis("", names=list(best))
    chart = Chart(case.units, "Each liquid has its best size", x, y)
    for row, (fluid, sizes) in enumerate(best.items()):
        colour = GREEN if fluid == case.fluid_name else GREY
        chart.area(sizes, row - 0.2, row + 0.2, colour, opacity=0.45)
    yours = (design.opening, list(best).index(case.fluid_name))
    chart.rule("x", design.opening, colour=VIOLET)
    chart.points(*yours, "Your size", VIOLET, size=13, label=None)
    chart.operating_point(*yours, VIOLET, Moves(opening))
    return chart


def smooth_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """The paper has no curve for the structures. If it has none for this fluid, its four."""
    chart = CurvesChart(case.units, case.calls)
    chart.title = "The smooth surface's h (the paper's α_s)"
    if chart.calls:
        chart.draw_curve(chart.calls[0], "Smooth surface")
    else:
        for fluid, colour in zip(SMOOTH_FITS, (GREY, GREEN, PINK, OLIVE), strict=True):
            call = case.calls[0].but(fluid=fluid, p=ATMOSPHERE, q=10e3)
            chart.draw_curve(call, fluid, colour, width=1.2)
    gain = SURFACES[case[SURFACE]].largest_gain
    reported = f"reported up to\n{gain}× the smooth surface" if gain else "no gain is stated"
    chart.remark(f"{case[SURFACE]}: {reported}", VIOLET)
    chart.draw_scenarios(scenarios)
    chart.finish(chart.calls)
    return chart


def all_windows(case: Case) -> Chart:
    rows = [
        (name, fluid, window)
        for name, surface in SURFACES.items()
        for fluid, window in {"overall": surface.overall, **surface.windows}.items()
    ]
    names = Axis("", names=[f"{SURFACE_TITLES[name]}, {fluid}" for name, fluid, _ in rows])
    chart = Chart(case.units, "The best windows", Axis(PARAMETER_IN_WORDS, log=True), names, 340)
    for index, (name, fluid, window) in enumerate(rows):
        in_force = name == case[SURFACE] and window is window_of(case)
        chart.line(window, [index] * 2, fluid, GREEN if in_force else GREY, width=12, label="")
        if in_force:
            yours = geometry_parameter(case.sat, geometry_of(case))
            chart.points(yours, index, "Your design", VIOLET, size=13, label=None)
    return chart
