import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

import boiling
from boiling.correlations.regime_limits import FreeConvection
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import Axis, Chart
from boiling.dashboard.charts.boundaries import boundary_maps
from boiling.dashboard.charts.style import GREEN, SKY, faded
from boiling.dashboard.studies.huang.charts import crossing_map
from boiling.dashboard.studies.kang.charts import inclination_map, tilt_card
from boiling.dashboard.studies.krasowski.charts import single_tube_map
from boiling.dashboard.studies.pastuszko.charts import window_map
from boiling.dashboard.studies.shah.charts import regime_map
from tests.pages import STUDIES

WATER = {"fluid": "Water", "p": 101325.0}


def trace(chart, name):
    return next(each for each in chart.traces if each["name"].startswith(name))


def height(line, x):
    return np.exp(np.interp(np.log(x), np.log(line["x"]), np.log(line["y"])))


def covers(area, x, y):
    """By the crossings of a ray from the point, on logarithmic axes."""
    xs, ys = np.log(area["x"] / x), np.log(area["y"] / y)
    xs, ys = xs[np.isfinite(xs)], ys[np.isfinite(xs)]
    x0, y0 = np.roll(xs, 1), np.roll(ys, 1)
    return np.sum(((xs > 0) != (x0 > 0)) & ((y0 * xs - ys * x0) * (xs - x0) > 0)) % 2 == 1


def compared(method, **values):
    case = STUDIES["compare"].case(methods=(method,), **values).settled()
    return case.calls[0], boundary_maps(case, case.calls[0])[0]


@pytest.mark.parametrize(
    ("method", "values"),
    [
        ("cooper", WATER),
        ("cooper", WATER | {"ra": 1e-7, "rp": 1e-7, "roughness": "rp"}),
        ("rohsenow", {}),
        ("gorenflo", {}),
        ("cornwell", WATER | {"diameter": 0.002}),
        ("krasowski", WATER | {"diameter": 0.1, "pitch": 0.11}),
        ("shah", WATER | {"mass_flux": 2.0, "quality": 0.0}),
        ("mostinski", {"fluid": "R407C", "p": 6e5}),
    ],
)
def test_the_region_at_a_random_point_agrees_with_predict(method, values):
    call, chart = compared(method, **values)
    inputs = {k: v for k, v in call.inputs.items() if k not in ("q", "boiling_range")}
    fills = {faded(SKY, 0.22): "free", faded(GREEN, 0.22): "nucleate"}
    areas = [each for each in chart.traces if each.get("fillcolor") in fills]

    def predicted(p, q):
        result = boiling.predict(method, boiling.saturation(call.fluid, p), q, **inputs)
        if q > result.critical_heat_flux:
            return ()
        return ("free" if FreeConvection in map(type, result.notices) else "nucleate",)

    low, high = np.log([chart.axes["x"].span, chart.axes["y"].span]).T
    seen = set()
    for p, q in np.exp(np.random.default_rng(1).uniform(low, high, (80, 2))):
        drawn = tuple(fills[a["fillcolor"]] for a in areas if covers(a, p / 1e3, q / 1e3))
        near = [(p, q), (p, q * 0.98), (p, q * 1.02)]
        if method == "krasowski":  # an edge so steep that it meets the peak between two pressures
            near.append((p * 1.1, q))
        assert drawn in (predicted(*each) for each in near), (p, q)
        seen |= set(drawn)
    assert seen == {"free", "nucleate"}


def test_the_peak_is_zubers():
    sigma, liquid, h_l = (PropsSI(name, "P", 101325, "Q", 0, "Water") for name in "IDH")
    vapour, h_v = (PropsSI(name, "P", 101325, "Q", 1, "Water") for name in "DH")
    zuber = ht.Zuber(sigma, h_v - h_l, liquid, vapour, K=np.pi / 24)
    peak = trace(compared("cooper", **WATER)[1], "Peak")
    assert height(peak, 101.325) == approx(zuber / 1e3, rel=2e-3)


def test_huangs_crossing_and_tested_range():
    (chart,) = crossing_map(STUDIES["huang"].case(), ())
    assert height(trace(chart, "Groups cross"), 350) == approx(34.9, abs=0.05)
    tested = trace(chart, "Tested pressure and heat flux")
    assert np.unique(tested["x"]) / 4059.3 == approx([0.011, 0.222], rel=1e-3)
    assert np.unique(tested["y"]) == approx([0.13, 446.5], rel=1e-3)


def test_on_krasowskis_line_his_bundle_equals_coopers_tube():
    (chart,) = single_tube_map(STUDIES["krasowski"].case(), ())
    q = 1e3 * height(trace(chart, "Eq. 6 meets Cooper"), 101.325)
    bundle = boiling.predict("krasowski", boiling.saturation("Water", 101325), q)
    assert bundle.h == approx(ht.Cooper(101325, 22.064e6, 18.015, q=q), rel=2e-3)
    assert trace(chart, "Single-tube peak")


def test_kangs_steps_are_equal_and_reverse_where_he_says():
    case = STUDIES["kang"].case(q=10e3, inclination_deg=90.0)
    chart = inclination_map(case, ())
    assert trace(chart, "Reverses")["x"] == approx(78.2, abs=0.05)
    bands = [each for each in chart.traces if "fill" in each and not each["name"]]
    assert len(bands) == 10
    for step, band in enumerate(bands, 1):
        q, angle = band["x"][:30], band["y"][:30]
        tilted, flat = (3.3 * q + (333.3 - 4.26 * q) / (32.1 + 0.01 * a**2) for a in (angle, 0))
        assert tilted / flat == approx(1 - 0.05 * step)
    assert tilt_card(case).value.value == approx((33 + 290.7 / 113.1) / (33 + 290.7 / 32.1) - 1)


@pytest.mark.parametrize(
    ("page", "draw"),
    [
        ("huang", lambda c, pins: crossing_map(c, pins)[0]),
        ("kang", inclination_map),
        ("shah", lambda c, _: regime_map(c)),
    ],
)
def test_axes_hold_still_unless_the_point_would_leave_them(page, draw):
    def axes(q):
        return draw(STUDIES[page].case(q=q), ()).axes

    assert axes(5e3) == axes(2.5e5)
    for q in (20.0, 3e7):
        low, high = next(a.span for a in axes(q).values() if a.label == "Heat flux")
        assert low <= q <= high


def test_only_pins_of_this_fluid_are_on_the_map():
    case = STUDIES["huang"].case()
    changes = ({"fluid": "R123"}, {"p": 500.0}, {"p": 500.0, "fin_gap": 2e-4})
    (chart,) = crossing_map(case, [Scenario("pin", case.updated(each)) for each in changes])
    assert trace(chart, "Pinned")["text"] == ["B, C"]
    assert chart.axes["x"].span[0] == approx(500)


def test_an_area_does_not_bridge_a_gap():
    chart = Chart("SI", "", Axis("x"), Axis("y"))
    chart.area([1, 2, 3, 4, 5], 1, [2, 2, np.nan, 2, 2], GREEN)
    np.testing.assert_equal(chart.traces[0]["x"], [1, 2, 2, 1, np.nan, 4, 5, 5, 4])


def test_a_click_on_pastuszkos_own_point_keeps_his_tunnel():
    chart = window_map(STUDIES["pastuszko"].case(units="US"), ())
    assert chart.moves[1].name == "tunnel_pitch"
    assert trace(chart, "Yours")["y"] * chart.moves_y_by == approx(2.25 / 25.4)
