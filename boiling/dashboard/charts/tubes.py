"""A named tube's published curves."""

import numpy as np

from boiling.core import Array, units
from boiling.dashboard.charts.axes import COEFFICIENT_AXIS, HEAT_FLUX_AXIS
from boiling.dashboard.charts.canvas import Chart
from boiling.dashboard.charts.style import GREY, faded, method_colour
from boiling.evidence.calibration import NamedTube, fitted_curve
from boiling.evidence.published_curves import Published, published_curves
from boiling.fluids import saturation


def _heat_fluxes(curve: Published) -> Array:
    return np.geomspace(*curve.q_range, 12)


def draw_published(chart: Chart, tube: NamedTube, along_superheat: bool = False) -> None:
    """For the fluid of the fit, which may not be the case's."""
    for curve in published_curves():
        if (curve.tube, curve.fluid) == (tube.name, tube.fluid):
            q = _heat_fluxes(curve)
            x, y = (q / curve.h(q), q) if along_superheat else (q, curve.h(q))
            if curve.second_opinion:
                chart.line(x, y, curve.authors, GREY, dash="dot", label="A second test", minor=True)
            else:
                at = f"{curve.fluid}, {units.TEMPERATURE.text(curve.T, chart.system)}"
                chart.line(x, y, f"Published ({at})", faded(GREY, 0.5), width=8, label="Published")


def fit_chart(system: units.System, tube: NamedTube) -> Chart:
    title = f"{tube.name} in pool boiling, as published and as fitted"
    chart = Chart(system, title, HEAT_FLUX_AXIS, COEFFICIENT_AXIS, 300)
    draw_published(chart, tube)
    curve = fitted_curve(tube)
    q = _heat_fluxes(curve)
    fitted = tube.predict(saturation(tube.fluid, T=curve.T), q=q)
    chart.line(q, fitted.h, "Huang's equation, fitted", method_colour("tube"))
    return chart
