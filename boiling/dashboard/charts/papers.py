"""The charts that belong to one paper each."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from boiling.core import units
from boiling.correlations.huang import crossing_heat_flux
from boiling.correlations.kang import INCLINATION, REVERSAL_HEAT_FLUX
from boiling.correlations.krasowski import RIG_PITCH
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE
from boiling.correlations.shah import MASS_FLUX, REGIMES, Tube
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.axes import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, Axis
from boiling.dashboard.charts.canvas import Chart
from boiling.dashboard.charts.curves import CurvesChart, curves_chart, heat_fluxes
from boiling.dashboard.charts.style import (
    GREY,
    SERIES,
    SHAH_REGIME_COLOURS,
    VERMILION,
    method_colour,
)
from boiling.dashboard.charts.sweeps import lines_chart
from boiling.dashboard.results.sweeps import pressure_of, spread


def huang_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    chart = curves_chart(case.units, case.calls, scenarios)
    crossing = crossing_heat_flux(case.sat)
    if chart.lowest < crossing < case.calls[0].result.critical_heat_flux:
        label = f"Groups cross at {units.HEAT_FLUX.text(crossing, case.units)}"
        chart.rule("x", crossing, label, at=1)
    return chart


def enhancement_chart(case: Case) -> Chart:
    chart = curves_chart(case.units, case.calls[:2], view="ratio", baseline=case.calls[2])
    chart.title = "Enhancement ratio: h over a plain tube's"
    return chart


def shah_chart(case: Case, scenarios: Sequence[Scenario]) -> Chart:
    chart = CurvesChart(case.units, case.calls)
    chart.draw_regimes()
    chart.draw_scenarios(scenarios)
    chart.draw_peak()
    return chart


def regime_map(case: Case) -> Chart:
    call = case.calls[0]
    parameters, q = call.result.parameters, call.result.q
    mass_flux = spread(MASS_FLUX, 2, parameters["mass_flux"])
    lower, upper = Tube(case.sat, **(dict(parameters) | {"mass_flux": mass_flux})).limits()
    bottom, top = min(lower[0], q) / 2, max(upper[1], q) * 2
    y = replace(HEAT_FLUX_AXIS, span=(bottom, top))
    chart = Chart(case.units, "Regime map", Axis.of(MASS_FLUX, mass_flux), y)
    edges = (bottom, lower, upper, top)
    for index, (name, colour) in enumerate(zip(REGIMES, SHAH_REGIME_COLOURS, strict=True)):
        chart.area(mass_flux, edges[index], edges[index + 1], colour, name, opacity=0.25)
    for limit in (lower, upper):
        chart.line(mass_flux, limit, "Regime limit", GREY, width=1.5, legend=False)
    if (peak := call.result.critical_heat_flux) and peak < top:
        chart.rule("y", peak, "Single-tube peak (Zuber)")
    chart.points(parameters["mass_flux"], q, "Operating point", method_colour("shah"), legend=True)
    return chart


def slenderness_chart(case: Case) -> Chart:
    call, diameter = case.calls[0], case["diameter"]
    now = case["length"] / diameter
    ratio = np.geomspace(min(3, now), max(100, now), 80)
    x, y = Axis("L/D", log=True), replace(COEFFICIENT_AXIS, log=False)
    chart = Chart(case.units, "h against L/D", x, y, 320)
    along = call.over(length=ratio * diameter)
    chart.curve(
        ratio, along.h, along.in_range, "Kang", method_colour("kang"), width=3, legend=False
    )
    chart.points(now, call.result.h, "Operating point", method_colour("kang"))
    return chart


def inclination_map(case: Case) -> Chart:
    """The change from the horizontal tube, in which the reversal shows; h itself would hide it."""
    call = case.calls[0].but(q=case.calls[0].result.q)
    flux = replace(HEAT_FLUX, slider=(7e3, 160e3))
    angle, q = spread(INCLINATION, 31), spread(flux, 40, call.result.q)
    h = call.over(inclination_deg=angle[None, :], q=q[:, None]).h
    title = "Effect of the angle on h"
    chart = Chart(case.units, title, Axis.of(INCLINATION, angle), Axis.of(flux, q))
    chart.contours(angle, q, h / h[:, :1] - 1, Axis("Change from horizontal", units.PERCENT))
    reversal = f"The effect reverses at {units.HEAT_FLUX.text(REVERSAL_HEAT_FLUX, case.units)}"
    chart.line([0, 90], [REVERSAL_HEAT_FLUX] * 2, reversal, VERMILION)
    chart.points(case["inclination_deg"], call.result.q, "This case", VERMILION, legend=True)
    return chart


def pitch_chart(case: Case) -> Chart:
    diameter = case["diameter"]
    pitch = replace(RIG_PITCH, slider=(1.1 * diameter, 3 * diameter))
    return lines_chart(case.units, case.calls[0], pitch)


def pressure_chart(case: Case) -> Chart:
    lowest, _ = pressure_of(case["fluid"]).slider or (0, 0)
    near = replace(PRESSURE, slider=(max(lowest, 5e3), max(3e5, case["p"])))
    return lines_chart(
        case.units, case.calls[0], near if lowest < 3e4 else pressure_of(case["fluid"])
    )


def tested_fluids_chart(case: Case) -> Chart:
    title = "The three tested fluids at atmospheric pressure"
    chart = Chart(case.units, title, HEAT_FLUX_AXIS, COEFFICIENT_AXIS, 320)
    for fluid, colour in zip(case.calls[0].method.fluids, SERIES, strict=False):
        call = case.calls[0].but(fluid=fluid, p=101325.0, q=10e3)
        along = call.over(q=heat_fluxes(call, 1e3))
        chart.curve(along.q, along.h, along.in_range, fluid, colour)
    return chart
