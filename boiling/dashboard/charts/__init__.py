"""From results to Plotly figures. Nothing here imports Streamlit."""

from boiling.dashboard.charts.axes import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, SUPERHEAT_AXIS, Axis
from boiling.dashboard.charts.canvas import Chart, Moves
