"""Pastuszko's windows, and a sketch of his surfaces."""

from collections.abc import Sequence

import numpy as np

from boiling.core import ATMOSPHERE, Array, units
from boiling.correlations.pastuszko import SMOOTH_FITS
from boiling.correlations.tunnel_windows import SURFACES, geometry_parameter
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import LETTERS, Scenario
from boiling.dashboard.charts import Axis, Chart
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
    sizes = np.array([min(0.1e-3, *openings) / 1.1, max(1.5e-3, *openings) * 1.1])
    y = Axis(f"{tunnel.label} over {height.noun}", log=True)
    chart = Chart(case.units, "The best window and your design", Axis.of(opening, sizes), y)
    windows = [(surface.overall, GREY, "All fluids")]
    if case.fluid in surface.windows:
        windows.append((window_of(case), GREEN, f"Best for {case.fluid}"))
    for window, colour, name in windows:
        low, high = (end * case.sat.capillary_length / sizes for end in window)
        chart.area(sizes, low, high, colour, name, opacity=0.35 if colour == GREEN else 0.15)
    chart.points(tested[0], tested[1] / tested[2], "Paper's sizes", GREY, size=6, legend=True)
    for letter, each in pinned.items():
        chart.points(
            each.opening, each.tunnel / each.fin_height, letter, ORANGE, size=9, label=letter
        )
    ratio = design.tunnel / design.fin_height
    chart.points(design.opening, ratio, "Yours", VERMILION, size=13, legend=True)
    return chart


def smooth_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    """This fluid's smooth-surface fit, with the other fluids' for reference."""
    chart = curves_chart(case.units, case.calls, scenarios)
    chart.title = "Smooth-surface h against heat flux"
    for trace in chart.traces:
        if trace["name"] == case.calls[0].title:
            trace["name"] = case.fluid
    for fluid, colour in zip(SMOOTH_FITS, (GREY, GREEN, PINK, ORANGE), strict=True):
        if fluid != case.fluid:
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


def sketch(case: Case) -> Chart:
    """A section across the tunnels, beside one across the main fins. Not to scale."""
    opening, tunnel, height = DIMENSIONS[case[SURFACE]]
    x, y = Axis("", span=(-1.5, 24), hidden=True), Axis("", span=(-3.2, 8.2), hidden=True)
    chart = Chart(case.units, "The dimensions (a schematic, not to scale)", x, y, 320)

    def block(left: float, right: float, bottom: float, top: float, colour: str = ORANGE) -> None:
        chart.area([left, right], bottom, top, colour, opacity=0.75)

    def dimension(
        xs: list[float], ys: list[float], name: str, text_at: tuple[float, float]
    ) -> None:
        chart.line(xs, ys, name, VERMILION, width=2, legend=False)
        chart.points(xs, ys, name, VERMILION, size=6)
        value = units.SIZE.text(case.values[name], case.units, 4)
        chart.note(*text_at, f"{case.in_use[name].label}\n{value}")

    left: float
    block(0, 11, 0, 1)
    for left in (0, 3, 6, 9):
        block(left, left + 2, 1, 4)
    for left, right in ((0, 2.2), (2.8, 5.2), (5.8, 8.2), (8.8, 11)):
        block(left, right, 4, 4.4, GREY)
    chart.note(1.2, 5, "Wire mesh" if case[SURFACE] == "NTS-L" else "Perforated foil")
    dimension([5.2, 5.8], [4.9, 4.9], opening.name, (5.5, 6.2))
    across = [2.5, 5.5] if case[SURFACE] == "TS" else [5.0, 6.0]
    dimension(across, [-0.5, -0.5], tunnel.name, (float(np.mean(across)), -1.8))
    if case[SURFACE] == "NTS-L":
        dimension([11.6, 11.6], [1, 4], height.name, (13.6, 2.5))
        return chart
    block(14, 23, 0, 1)
    for left in (14, 17.6, 21.2):
        block(left, left + 1.8, 1, 5)
    dimension([16.7, 16.7], [1, 5], height.name, (16.7, 6.2))
    chart.note(18.5, -1.3, "Main fins, whose sides and floor carry the tunnels")
    return chart
