import colorsys

import numpy as np
import pytest
from pytest import approx

from boiling.correlations import METHODS
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.charts.style import AMBER, RED, SERIES, method_colour
from boiling.dashboard.studies.shah.charts import shah_chart
from tests.dashboard import by_hand
from tests.dashboard.charts.reading import height, labelled, point, stripes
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


def test_shahs_stripes_are_his_regimes_and_his_curve_stands_against_a_still_pool():
    chart = shah_chart(STUDIES["shah"].case(), ())
    lower, upper = np.divide(by_hand.shah_limits(by_hand.R134A), 1e3)
    risky = 0.55 * by_hand.zuber(by_hand.R134A) / 1e3
    drawn = stripes(chart)
    assert drawn["Regime III"] == approx((0, lower), rel=1e-3, abs=1e-6)
    assert drawn["Regime II"] == approx((lower, upper), rel=1e-3)
    assert drawn["Regime I"] == approx((upper, risky), rel=1e-3)
    assert drawn["One tube's burnout"][0] == approx(risky / 0.55, rel=1e-3)
    (design,), (still,) = labelled(chart, "Shah 2007"), labelled(chart, "Still pool")
    assert design["line"]["width"] > still["line"]["width"]
    for regime, (q, line) in enumerate([(5, design), (25, design), (80, design)]):
        each = np.divide(by_hand.shah(by_hand.R134A, q * 1e3), 1e3)
        assert height(line, q) == approx(each[regime], rel=1e-3)
        assert height(still, q) == approx(each[2], rel=1e-3)
    assert point(chart) == approx((5, 2.0753), rel=1e-3)


@pytest.mark.parametrize(("view", "axis"), [("h", "x"), ("boiling_curve", "y")])
@pytest.mark.parametrize(("units", "unit"), [("SI", 1e3), ("US", 3.154591)])
def test_burnout_is_possible_from_the_lowest_measured_peak_to_zubers(view, axis, units, unit):
    chart = curves_chart(units, STUDIES["compare"].case().calls, view=view)
    drawn, peak = stripes(chart, axis), by_hand.zuber(by_hand.R134A) / unit
    assert drawn["Burnout possible"] == approx((0.55 * peak, peak), rel=1e-3)
    start, end = drawn["Plain burnout"]  # enhanced tubes are drawn too
    assert start == approx(peak, rel=1e-3)
    assert peak < 10 ** chart.spec()["layout"][f"{axis}axis"]["range"][1] < end


def test_a_pin_is_a_thin_line_or_a_dot_with_its_letter_and_never_its_name():
    case = STUDIES["home"].case()
    pins = [Scenario("<b>x</b>", case.updated(each)) for each in ({"p": 7e5}, {"q": 5e4})]
    chart = curves_chart("SI", case.calls, pins)
    (line,), (dot,), (own,) = (labelled(chart, each) for each in ("A", "B", "Cooper"))
    assert line["line"]["width"] < own["line"]["width"] / 2
    pinned = by_hand.cooper(by_hand.state("R134a", 7e5), q=2e4)
    assert height(line, 20) == approx(pinned / 1e3, rel=1e-3)
    assert dot["mode"] == "markers" and dot["x"] == approx([50])
    assert dot["y"] == approx([by_hand.cooper(by_hand.R134A, q=5e4) / 1e3], rel=1e-3)
    assert "<b>x" not in str(chart.packed())


def test_a_users_words_on_a_chart_stay_text():
    chart = curves_chart("SI", STUDIES["home"].case().calls)
    chart.draw_curve(chart.calls[0], "<b>x</b>")
    chart.points(1, 1, "<b>x</b>", RED, label=None)
    assert len(labelled(chart, "&lt;b&gt;x&lt;/b&gt;")) == 2 and "<b>x" not in str(chart.packed())


def test_no_two_methods_share_a_colour():
    assert len({method_colour(key) for key in METHODS}) == len(METHODS)


def is_red_or_amber(colour):
    hue, saturation, _ = colorsys.rgb_to_hsv(*bytes.fromhex(colour[1:]))
    return saturation > 0.4 and not 50 < 360 * hue < 340


def test_red_and_amber_are_kept_for_danger():
    assert is_red_or_amber(RED) and is_red_or_amber(AMBER)
    colours = [*map(method_colour, [*METHODS, "tube"]), *SERIES]
    assert not [colour for colour in colours if is_red_or_amber(colour)]
