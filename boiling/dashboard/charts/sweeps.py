"""Charts of one method over its other inputs."""

from collections.abc import Mapping, Sequence

import numpy as np

from boiling.core import Array, units
from boiling.correlations.parameters import HEAT_FLUX, Parameter, lower_first
from boiling.dashboard.charts.axes import Axis
from boiling.dashboard.charts.canvas import Chart, Moves
from boiling.dashboard.charts.curves import burnout_name, draw_burnout
from boiling.dashboard.charts.style import AMBER, BLUE, GREY, OLIVE, SERIES, method_colour
from boiling.dashboard.charts.tubes import draw_published
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import RESULTS, Result, Sensitivity, current, spread

H = RESULTS["h"]._replace(label="h")


def _values(call: Call, parameter: Parameter, points: int) -> Array:
    return spread(parameter, points, current(call, parameter))


def lines_chart(
    system: units.System,
    call: Call,
    parameter: Parameter,
    result: Result = H,
    others: Mapping[str, Call] | None = None,
    height: int = 320,
) -> Chart:
    """A result over one input, for the case and for any named variants of it."""
    x = _values(call, parameter, 120)
    y_axis = Axis(result.label, result.quantity, log=parameter.is_logarithmic)
    chart = Chart(
        system, f"{result.label} against {parameter.noun}", Axis.of(parameter, x), y_axis, height
    )
    if call.tube and parameter.name == "q" and result.quantity is H.quantity:
        draw_published(chart, call.tube)
    colour = method_colour(call.colour_key)
    lines = [(call.title if not others else "This case", call, colour, 3.0)]
    shades = (BLUE, SERIES[1], SERIES[2], SERIES[4], GREY)
    lines += [
        (name, other, shades[i], 1.5) for i, (name, other) in enumerate((others or {}).items())
    ]
    for name, each, shade, width in lines:
        along = each.over(**{parameter.name: x})
        y = np.where(np.isnan(along.h), np.nan, result.of(along))
        label = name if others else call.label
        chart.curve(
            x, y, along.in_range, name, shade, regime=along.regime, width=width, label=label
        )
    if parameter.name == HEAT_FLUX.name and (chf := call.result.chf_range):
        draw_burnout(chart, "x", chf, burnout_name([call]))
    if (now := current(call, parameter)) is not None:
        chart.operating_point(now, result.of(call.result), colour, Moves(x=parameter))
    return chart


def map_chart(
    system: units.System, call: Call, across: Parameter, up: Parameter, result: Result = H
) -> Chart:
    """A result over two inputs, with the tested range outlined."""
    x = _values(call, across, 48)
    y = _values(call, up, 48)
    title = f"{result.label} over {across.noun} and {up.noun}"
    chart = Chart(system, title, Axis.of(across, x), Axis.of(up, y))
    grid = call.over(**{across.name: x[None, :], up.name: y[:, None]})
    z = np.where(np.isnan(grid.h), np.nan, result.of(grid))
    chart.contours(x, y, z, Axis(result.label, result.quantity))
    inside = grid.in_range[np.isfinite(grid.h)]
    if inside.any() and not inside.all():
        name = "Edge of the tested range" if call.method.has_tested_range else "Edge of validity"
        chart.outline(x, y, grid.in_range, name, AMBER)
    elif not inside.any():
        chart.remark("All of this map is outside the tested range", AMBER)
    now = current(call, across), current(call, up)
    if None not in now:
        chart.operating_point(*now, GREY, Moves(across, up))
    return chart


def tornado_chart(
    system: units.System, found: Sequence[Sensitivity], result: Result, step: float
) -> Chart:
    x = Axis(f"Change in {lower_first(result.label)}", units.PERCENT)
    chart = Chart(
        system, "Sensitivities", x, Axis("", names=[each.parameter.label for each in found])
    )
    nudge = units.PERCENT.text(step, figures=4)
    chart.bars([each.when_lower for each in found], f"Input lowered by {nudge}", BLUE)
    chart.bars([each.when_higher for each in found], f"Input raised by {nudge}", OLIVE)
    chart.traces[-1]["width"] = 0.5  # so that both show when they point the same way
    chart.rule("x", 0)
    return chart
