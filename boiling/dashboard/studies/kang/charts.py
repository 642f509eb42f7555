"""The effects of a tube's length and angle."""

from dataclasses import replace

import numpy as np

from boiling.core import units
from boiling.correlations.kang import INCLINATION, REVERSAL_HEAT_FLUX
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, LENGTH
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts import COEFFICIENT_AXIS, Axis, Chart
from boiling.dashboard.charts.style import VERMILION, method_colour
from boiling.dashboard.results.sweeps import spread


def slenderness_chart(case: Case) -> Chart:
    call, diameter = case.calls[0], case[DIAMETER]
    now = case[LENGTH] / diameter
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
    chart.points(case[INCLINATION], call.result.q, "This case", VERMILION, legend=True)
    return chart
