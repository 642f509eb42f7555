import numpy as np
from pytest import approx

from boiling.correlations import METHODS
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.style import method_colour
from boiling.dashboard.studies.shah.charts import shah_chart
from tests.pages import STUDIES


def lines(chart, name):
    traces = (t for t in chart.traces if t["name"] == name and t["mode"] == "lines")
    return {t["line"]["dash"]: t["x"][np.isfinite(t["y"])] for t in traces}


def test_solid_in_the_tested_range_dashed_outside_and_ending_at_the_peak():
    drawn = lines(curves_chart("SI", STUDIES["kang"].case().calls), "Kang")
    assert drawn["solid"][[0, -1]] == approx([7, 160])
    assert drawn["dash"][[0, -1]] == approx([1, 1107.6], rel=1e-3)


def test_beyond_the_peak_a_curve_is_dashed():
    drawn = lines(curves_chart("US", STUDIES["kang"].case(q=2e6).calls), "Cooper")
    assert drawn["solid"][-1] == approx(1107.6e3 / 3.154591, rel=1e-3)
    assert drawn["dash"][-1] == approx(2e6 / 3.154591)


def test_shahs_jumps_are_vertical_steps():
    jumps = [t for t in shah_chart(STUDIES["shah"].case(), ()).traces if t["name"] == "Jump"]
    assert [t["x"][1] / t["x"][0] for t in jumps] == approx([1, 1])
    assert jumps[1]["x"][0] / jumps[0]["x"][0] == approx(0.0008 / 0.00021)


def test_a_scenarios_name_stays_text():
    case = STUDIES["huang"].case()
    chart = curves_chart("SI", case.updated({"q": 1e4}).calls, [Scenario("<b>x</b>", case)])
    names = " ".join(trace["name"] for trace in chart.traces)
    assert "&lt;b&gt;x" in names and "<b>" not in names


def test_no_two_methods_share_a_colour():
    assert len({method_colour(key) for key in METHODS}) == len(METHODS)
