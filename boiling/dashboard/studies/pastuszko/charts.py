"""Pastuszko's windows."""

from collections.abc import Sequence

import numpy as np

from boiling.core import ATMOSPHERE, Array
from boiling.correlations.pastuszko import SMOOTH_FITS
from boiling.correlations.tunnel_windows import SURFACES, geometry_parameter
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import LETTERS, Scenario
from boiling.dashboard.charts import Axis, Chart
from boiling.dashboard.charts.axes import as_text
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.style import GREEN, GREY, ORANGE, PINK, VERMILION
from boiling.dashboard.studies.pastuszko.study import DIMENSIONS, SURFACE, geometry_of, window_of


def window_map(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    opening, tunnel, height = DIMENSIONS[case[SURFACE]]
    surface, design = SURFACES[case[SURFACE]], geometry_of(case)
    pinned = {
        LETTERS[index]: geometry_of(scenario.case)
        for index, scenario in enumerate(scenarios)
        if scenario.case[SURFACE] == case[SURFACE]
    }
    tested: Array = np.array(surface.tested_geometries()).T
    openings = [each.opening for each in (design, *pinned.values())]
    sizes = np.array([min(0.09e-3, *openings), max(1.65e-3, *openings)])
    y = Axis(f"{tunnel.label} over {height.noun}", log=True)
    chart = Chart(case.units, "The best window", Axis.of(opening, sizes), y)
    chart.moves = (opening, tunnel)  # a click keeps the fin height
    chart.moves_y_by = tunnel.quantity.shown(design.fin_height, case.units)
    windows = [(surface.overall, GREY, "All fluids")]
    if case.fluid_name in surface.windows:
        windows.append((window_of(case), GREEN, f"Best for {case.fluid_name}"))
    for window, colour, name in windows:
        low, high = (end * case.sat.capillary_length / sizes for end in window)
        chart.area(sizes, low, high, colour, name, opacity=0.35 if colour == GREEN else 0.15)
    chart.points(tested[0], tested[1] / tested[2], "Listed sizes", GREY, size=6, legend=True)
    chart.pins({k: (each.opening, each.tunnel / each.fin_height) for k, each in pinned.items()})
    ratio = design.tunnel / design.fin_height
    chart.points(design.opening, ratio, "Yours", VERMILION, size=13, legend=True)
    return chart


def smooth_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """This fluid's smooth-surface fit, with the other fluids' for reference."""
    chart = curves_chart(case.units, case.calls, scenarios)
    chart.title = "Smooth-surface h against heat flux"
    for trace in chart.traces:
        if trace["name"] == case.calls[0].title:
            trace["name"] = as_text(str(case.fluid))
    for fluid, colour in zip(SMOOTH_FITS, (GREY, GREEN, PINK, ORANGE), strict=True):
        if fluid != case.fluid_name:
            call = case.calls[0].but(fluid=fluid, p=ATMOSPHERE, q=10e3)
            q = np.geomspace(chart.lowest, call.result.critical_heat_flux, 2)
            chart.line(q, call.over(q=q).h, fluid, colour, width=1.1)
    return chart


def all_windows(case: Case) -> Chart:
    rows = [
        (name, fluid, window)
        for name, surface in SURFACES.items()
        for fluid, window in {"overall": surface.overall, **surface.windows}.items()
    ]
    names = Axis("", names=[f"{name}, {fluid}" for name, fluid, _ in rows])
    chart = Chart(case.units, "The best windows", Axis("Geometry parameter", log=True), names, 340)
    for index, (name, fluid, window) in enumerate(rows):
        in_force = name == case[SURFACE] and window is window_of(case)
        chart.line(window, [index] * 2, fluid, GREEN if in_force else GREY, width=12, legend=False)
        if in_force:
            yours = geometry_parameter(case.sat, geometry_of(case))
            chart.points(yours, index, "Your design", VERMILION, size=13, legend=True)
    return chart
