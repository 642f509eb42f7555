import ht
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

import boiling
from boiling.correlations.limits.nucleate import FreeConvection
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import Axis, Chart
from boiling.dashboard.charts.boundaries import boundary_maps
from boiling.dashboard.charts.style import AMBER, GREEN, RED, SKY, faded
from boiling.dashboard.studies.curve.answer import verdict
from boiling.dashboard.studies.curve.charts import peak_maps
from boiling.dashboard.studies.huang.charts import crossing_map
from boiling.dashboard.studies.kang.answer import cards
from boiling.dashboard.studies.kang.charts import inclination_map
from boiling.dashboard.studies.pastuszko.charts import window_map
from boiling.dashboard.studies.shah.charts import regime_map
from tests.dashboard import by_hand
from tests.dashboard.charts.reading import (
    areas_at,
    covers,
    height,
    labelled,
    random_points,
    stripes,
    trace,
)
from tests.pages import STUDIES

WATER = {"fluid": "Water", "p": 101325.0}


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
    fills = {faded(SKY, 0.15): "free", faded(GREEN, 0.15): "nucleate"}
    fills |= {faded(AMBER, 0.2): "burnout possible", faded(RED, 0.1): "burnout"}
    areas = [each for each in chart.traces if each.get("fillcolor") in fills]

    def predicted(p, q):
        result = boiling.predict(method, boiling.saturation(call.fluid, p), q, **inputs)
        if q > result.critical_heat_flux:
            return ("burnout",)
        if q > result.chf_range.low:
            return ("burnout possible",)
        return ("free" if FreeConvection in map(type, result.notices) else "nucleate",)

    seen = set()
    for p, q in random_points(chart, 80):
        drawn = tuple(fills[a["fillcolor"]] for a in areas if covers(a, p / 1e3, q / 1e3))
        near = [(p, q), (p, q * 0.98), (p, q * 1.02)]
        if method == "krasowski":  # an edge so steep that it meets the peak between two pressures
            near.append((p * 1.1, q))
        assert drawn in (predicted(*each) for each in near), (p, q)
        seen |= set(drawn)
    assert seen == set(fills.values())
    assert labelled(chart, "One tube's burnout" if method in ("krasowski", "shah") else "Burnout")


def test_the_peak_is_zubers():
    sigma, liquid, h_l = (PropsSI(name, "P", 101325, "Q", 0, "Water") for name in "IDH")
    vapour, h_v = (PropsSI(name, "P", 101325, "Q", 1, "Water") for name in "DH")
    zuber = ht.Zuber(sigma, h_v - h_l, liquid, vapour, K=np.pi / 24)
    peak = trace(compared("cooper", **WATER)[1], "CHF")
    assert height(peak, 101.325) == approx(zuber / 1e3, rel=2e-3)


def test_huangs_crossing_and_tested_range():
    (chart,) = crossing_map(STUDIES["huang"].case(), ())
    assert height(trace(chart, "The two equations cross"), 350) == approx(34.9, abs=0.05)
    for q in (30, 40):
        earlier, recent = by_hand.huang(by_hand.R134A, q * 1e3)
        higher = "Two" if recent > earlier else "One"
        assert areas_at(chart, 350, q) == [f"Group {higher} is higher"]
    tested = trace(chart, "Tested pressure and heat flux")
    assert np.unique(tested["x"]) / 4059.3 == approx([0.011, 0.222], rel=1e-3)
    assert np.unique(tested["y"]) == approx([0.13, 446.5], rel=1e-3)


@pytest.mark.parametrize(
    "values",
    [
        {},
        {"heater": "plate"},
        {"diameter": 0.004, "peak": "cylinder"},
        {"peak": "mostinski"},
        {"heater": "plate", "tilt_deg": 80.0, "subcooling": 3.0, "chf_factor": 1.3},
        {"measured": 6e5, "measured_p": 101325.0},
    ],
)
def test_the_area_of_the_peak_map_at_a_random_point_agrees_with_the_verdict(values):
    case = STUDIES["curve"].case(given="q", **values)
    (chart,) = peak_maps(case)
    names = {"Nucleate boiling": "Below burnout", "Free convection": "Below burnout"}
    names |= {"Burnout possible": "Burnout possible", "Past the peak": "Burnout"}

    def judged(p, q):
        regime = verdict(case.updated({"p": p, "q": q})).regime
        return [name for words, name in names.items() if words.lower() in regime.lower()]

    seen, rng = set(), np.random.default_rng(2)
    for p, anywhere in [*random_points(chart, 12), (101325, 7e5)]:
        for q in (anywhere, by_hand.zuber(by_hand.state("Water", p)) * rng.uniform(0.4, 1.5)):
            drawn = list(filter(None, areas_at(chart, p / 1e3, q / 1e3)))
            assert drawn in (judged(p, q * near) for near in (1, 0.98, 1.02)), (p, q)
            seen |= set(drawn)
    assert seen == set(names.values())


@pytest.mark.parametrize(("heater", "constant"), [("cylinder", np.pi / 24), ("plate", 0.149)])
def test_the_peak_map_has_the_heaters_own_peak(heater, constant):
    (chart,) = peak_maps(STUDIES["curve"].case(heater=heater))
    for p in (101325, 7e6):
        peak = by_hand.zuber(by_hand.state("Water", p), constant)
        assert height(trace(chart, "CHF"), p / 1e3) == approx(peak / 1e3, rel=5e-3)


def test_shahs_map_is_parted_at_his_two_intensities_and_at_the_peak():
    chart = regime_map(STUDIES["shah"].case(), ())
    for mass_flux in (10, 100):
        lower, upper = np.divide(by_hand.shah_limits(by_hand.R134A, mass_flux), 1e3)
        fluxes = (0.99 * lower, 1.01 * lower, 0.99 * upper, 1.01 * upper)
        drawn = [areas_at(chart, mass_flux, q) for q in fluxes]
        assert drawn == [
            ["Regime III, convection"],
            ["Regime II, convective boiling"],
            ["Regime II, convective boiling"],
            ["Regime I, intense boiling"],
        ]
    peak = by_hand.zuber(by_hand.R134A) / 1e3
    assert stripes(chart, "y")["Burnout possible"] == approx((0.55 * peak, peak), rel=1e-3)
    assert not areas_at(chart, 100, 0.57 * peak)


def test_kangs_steps_are_equal_and_reverse_where_he_says():
    case = STUDIES["kang"].case(q=10e3, inclination_deg=90.0)
    chart = inclination_map(case, ())
    assert trace(chart, "The sign changes")["x"] == approx(78.2, abs=0.05)
    bands = [each for each in chart.traces if "fill" in each and not each["name"]]
    assert len(bands) == 10
    for step, band in enumerate(bands, 1):
        q, angle = band["x"][:30], band["y"][:30]
        tilted, flat = (3.3 * q + (333.3 - 4.26 * q) / (32.1 + 0.01 * a**2) for a in (angle, 0))
        assert tilted / flat == approx(1 - 0.05 * step)
        if step <= 4:
            (line,) = labelled(chart, f"−{5 * step} %")
            assert line["x"] == approx(q) and line["y"] == approx(angle)
    assert by_hand.kang(by_hand.WATER, 1e9, 90) / by_hand.kang(by_hand.WATER, 1e9, 0) == approx(
        1.03, abs=1e-3
    )
    assert trace(chart, "Raises h")["name"].endswith("up to 3 %")
    assert cards(case)[2].value.value == approx((33 + 290.7 / 113.1) / (33 + 290.7 / 32.1) - 1)


@pytest.mark.parametrize(
    ("page", "draw"),
    [
        ("huang", lambda c, pins: crossing_map(c, pins)[0]),
        ("kang", inclination_map),
        ("shah", regime_map),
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
    assert trace(chart, "Pinned")["meta"]["label"] == "B, C"
    assert chart.axes["x"].span[0] == approx(500)


def test_an_area_does_not_bridge_a_gap():
    chart = Chart("SI", "", Axis("x"), Axis("y"))
    chart.area([1, 2, 3, 4, 5], 1, [2, 2, np.nan, 2, 2], GREEN)
    np.testing.assert_equal(chart.traces[0]["x"], [1, 2, 2, 1, np.nan, 4, 5, 5, 4])


def test_a_click_on_pastuszkos_own_point_keeps_his_tunnel():
    chart = window_map(STUDIES["pastuszko"].case(units="US"), ())
    assert chart.moves.y.name == "tunnel_pitch"
    assert trace(chart, "Operating point")["y"] == approx(2.25 / 25.4)
