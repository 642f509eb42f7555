"""The charts that show what Kang, Krasowski and Pastuszko found."""

import numpy as np
import pytest
from pytest import approx

from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.studies.kang.charts import tilt_chart
from boiling.dashboard.studies.krasowski.charts import liquids_chart, pressure_charts
from boiling.dashboard.studies.pastuszko import charts as pastuszko
from tests.dashboard.by_hand import WATER, best_pores, kang, krasowski, state
from tests.dashboard.charts.reading import areas_at, height, labelled, point, trace
from tests.pages import STUDIES


def pinned(case, *changes):
    return [Scenario("pin", case.updated(each)) for each in changes]


@pytest.mark.parametrize(
    "given", [{}, {"given": "superheat", "superheat": 1e4 / kang(WATER, 1e4, 60)}]
)
def test_kangs_tilted_tube_is_drawn_against_the_level_one_at_one_heat_flux(given):
    chart = tilt_chart(STUDIES["kang"].case(**given), ())
    (tilted,), (level,) = labelled(chart, "Inclined tube"), labelled(chart, "Horizontal tube")
    assert tilted["x"][[0, 15, -1]] == approx([0, 45, 90])
    assert tilted["y"][[0, 15, -1]] == approx([2.6277, 2.4088, 2.2225], rel=1e-3)
    assert level["y"] == approx([2.6277] * 2, rel=1e-3)
    assert point(chart) == approx((60, kang(WATER, 1e4, 60) / 1e3), rel=1e-3)


def test_on_kangs_chart_another_angle_is_a_dot_and_another_tube_a_thin_line():
    case = STUDIES["kang"].case()
    chart = tilt_chart(case, pinned(case, {"inclination_deg": 45.0}, {"length": 0.2}))
    (dot,), (line,) = labelled(chart, "A"), labelled(chart, "B")
    assert dot["mode"] == "markers" and [*dot["x"], *dot["y"]] == approx([45, 2.4088], rel=1e-3)
    assert line["line"]["width"] == 1
    assert line["y"] == approx(kang(WATER, 1e4, line["x"], length=0.2) / 1e3, rel=1e-3)


def test_krasowskis_three_liquids():
    chart = liquids_chart(STUDIES["krasowski"].case(), ())
    expected = {
        "Water ±40 %": 2712,
        "Methanol": krasowski(state("Methanol"), 35e3),
        "R141b": 1780.9,
    }
    drawn = {name: 1e3 * height(labelled(chart, name)[0], 35) for name in expected}
    assert drawn == approx(expected, rel=2e-3)
    assert point(chart) == approx((35, 2.712), rel=1e-3)


@pytest.mark.parametrize(("pitch", "ratios"), [(0.017, [2, 1.7]), (0.018, [1.7, 2, 1.8])])
def test_krasowskis_pressure_chart_has_both_tested_pitches_and_the_cases(pitch, ratios):
    case = STUDIES["krasowski"].case(pitch=pitch)
    (chart,) = pressure_charts(case, pinned(case, {"p": 5e4}))
    for ratio in ratios:
        (line,) = labelled(chart, f"s/D {ratio}")
        for p in (20e3, 90e3):
            expected = krasowski(state("Water", p), 35e3, ratio)
            assert height(line, p / 1e3) == approx(expected / 1e3, rel=2e-3)
    assert line["line"]["width"] == 3
    assert point(chart) == approx((101.325, krasowski(WATER, 35e3, ratio) / 1e3), rel=1e-3)
    (dot,) = labelled(chart, "A")
    expected = krasowski(state("Water", 5e4), 35e3, ratio)
    assert [*dot["x"], *dot["y"]] == approx([50, expected / 1e3], rel=1e-3)


@pytest.mark.parametrize("fluid", ["Water", "Methanol", "R141b"])
def test_higher_pressure_helps_in_each_tested_liquid_as_the_title_says(fluid):
    (chart,) = pressure_charts(STUDIES["krasowski"].case(fluid=fluid), ())
    h = trace(chart, "s/D 1.7")["y"]
    assert "higher pressure help" in chart.title and (np.diff(h[np.isfinite(h)]) > 0).all()


@pytest.mark.parametrize(("units", "unit"), [("SI", 1e-3), ("US", 0.0254)])
def test_pastuszkos_bars_are_his_windows_as_pore_sizes(units, unit):
    chart = pastuszko.liquids_chart(STUDIES["pastuszko"].case(fluid="Ethanol", units=units))
    windows = {"Water": (0.04, 0.05), "Ethanol": (0.05, 0.08), "R123": (0.07, 0.08)}
    names, bars = chart.axes["y"].names, [each for each in chart.traces if "fill" in each]
    assert names == list(windows)
    for bar in bars:
        fluid = names[round(bar["y"].mean())]
        expected = best_pores(state(fluid), windows.pop(fluid))
        assert np.unique(bar["x"]) * unit == approx(expected, rel=1e-3)
    assert not windows and point(chart) == approx((0.5e-3 / unit, names.index("Ethanol")))


def test_pastuszkos_map_is_parted_at_the_ends_of_his_window():
    case = STUDIES["pastuszko"].case()
    chart = pastuszko.window_map(case, pinned(case, {"pore_diameter": 3e-4}, {"fin_height": 5e-3}))
    low, high = np.multiply(best_pores(WATER, (0.04, 0.05)), 1e3)
    drawn = [areas_at(chart, d, 2.25) for d in (0.99 * low, 1.01 * low, 0.99 * high, 1.01 * high)]
    assert drawn == [
        ["Pores too small"],
        ["Best for Water"],
        ["Best for Water"],
        ["Pores too large"],
    ]
    assert not labelled(chart, "B")  # these areas do not hold for its fins
    (dot,) = labelled(chart, "A")
    assert [*dot["x"], *dot["y"]] == approx([0.3, 2.25]) and point(chart) == approx((0.5, 2.25))
