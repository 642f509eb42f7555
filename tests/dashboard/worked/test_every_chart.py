"""What holds on every chart, whatever its page."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from boiling.dashboard.case.link import to_link
from tests.dashboard.worked.comparing import values_of, view_of
from tests.pages import STUDIES

WITH_PINS = [
    key for key, study in STUDIES.items() if study.pins and key not in ("bundle", "chiller")
]


def point_of(chart):
    marks = [each for each in chart["data"] if each.get("name") == "Operating point"]
    return [values_of(marks[0][side]) for side in "xy"] if marks else None


def passes_through(trace, x, y):
    xs, ys = (values_of(trace[side]) for side in "xy")
    known = np.isfinite(xs) & np.isfinite(ys)
    if known.sum() == 1:
        return (xs[known][0], ys[known][0]) == approx((x, y), rel=1e-3)
    logs = np.log(xs[known] + 1e-9), np.log(ys[known])
    return np.exp(np.interp(np.log(x + 1e-9), *logs)) == approx(y, rel=0.01)


@pytest.mark.parametrize("key", STUDIES)
def test_the_axes_hold_the_point_and_the_marked_limits(app, every_tab, key):
    for chart in app(key).charts:
        for side, values in zip("xy", point_of(chart) or (), strict=False):
            low, high = view_of(chart, side)
            assert low <= values.min() and values.max() <= high, chart["layout"]["meta"]["title"]
        for shape in chart["layout"]["shapes"]:
            if shape["name"].lower().endswith("burnout"):
                side = "x" if "yref" in shape else "y"
                assert shape[f"{side}1"] >= view_of(chart, side)[1]
                assert view_of(chart, side)[0] < shape[f"{side}0"]


@pytest.mark.parametrize("key", WITH_PINS)
@pytest.mark.parametrize("what", ["point", "pressure"])
def test_a_pin_stays_where_the_point_was(app, key, what):
    case = STUDIES[key].case().settled()
    opened = app(key, **to_link(case))
    before = [point_of(chart) for chart in opened.charts]
    opened.test.button("pin").click()
    point = next(n for n in (*case.study.main_inputs, "superheat", "q") if n in case.in_use)
    name = point if what == "point" else "p"
    opened.run().send("inputs", "set", {name: 1.1 * opened.control(name)["value"]})
    seen = 0
    for chart, (x, y) in zip(opened.charts, before, strict=True):
        if pinned := [each for each in chart["data"] if each["meta"]["label"] == "A"]:
            seen += 1
            assert any(passes_through(each, x[0], y[0]) for each in pinned), chart["layout"]["meta"]
    assert seen


@pytest.mark.parametrize("key", STUDIES)
def test_every_page_has_a_worked_case(key):
    modules = Path(__file__).parent.glob("test_*.py")
    assert any(f"def test_{key}(page, u)" in each.read_text(encoding="utf-8") for each in modules)


def assert_drag_sets_what_the_axes_show(opened):
    """Gives how many inputs a drag can set."""
    controls = {each["name"]: each["value"] for each in opened.controls}
    count = 0
    for chart in opened.charts:
        moves = chart["layout"]["meta"].get("moves", {})
        for side, values in zip("xy", point_of(chart) or (), strict=False):
            if moves.get(side) in controls:
                count += 1
                assert values[0] == approx(controls[moves[side]], rel=5e-3), moves
    return count


@pytest.mark.parametrize("key", WITH_PINS)
def test_a_drag_of_the_point_sets_the_input_that_its_axis_shows(app, key):
    assert assert_drag_sets_what_the_axes_show(app(key, units="US"))


@pytest.mark.parametrize(("name", "value"), [("q", 2e5), ("superheat", 12)])
def test_a_drag_on_the_boiling_curve_sets_whichever_is_given(app, name, value):
    moves = app("curve", **{name: value}).charts[0]["layout"]["meta"]["moves"]
    assert moves == ({"x": None, "y": "q"} if name == "q" else {"x": "superheat", "y": None})
