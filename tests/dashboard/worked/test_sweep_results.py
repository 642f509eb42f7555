"""Each result of the Sweep page in each view, by Cooper's equation."""

import numpy as np
import pytest
from pytest import approx

from boiling.dashboard.studies.sweep import charts, exports
from tests.dashboard.by_hand import R134A, cooper, state, zuber
from tests.dashboard.worked.comparing import GRID, WORDS, Plot, assert_plot, assert_table, in_units
from tests.dashboard.worked.kinds import DT, NUMBER, PERCENT, H, Q
from tests.dashboard.worked.methods import POINT, PRESSURE_AXIS
from tests.pages import STUDIES

FLUX, SUPERHEAT = 2e4, 5.0
# Each result's heading, the input that is given, its value, and the result from a state and that.
RESULTS = {
    "h": (("Heat transfer coefficient", H), "q", FLUX, lambda s, q: cooper(s, q=q)),
    "superheat": (("Wall superheat", DT), "q", FLUX, lambda s, q: q / cooper(s, q=q)),
    "q": (("Heat flux", Q), "superheat", SUPERHEAT, lambda s, dT: dT * cooper(s, Te=dT)),
    "margin": (("Margin to CHF's estimate", NUMBER), "q", FLUX, lambda s, q: zuber(s) / q),
}
every_result = pytest.mark.parametrize("result", RESULTS)


def case_of(result, **values):
    _, given, value, _ = RESULTS[result]
    point = {"fluid": "R134a", "p": R134A.p, "given": given, given: value}
    return STUDIES["sweep"].case(method="cooper", result=result, **point, **values).settled()


@every_result
def test_a_line_and_its_table_over_pressure(u, result):
    heading, _, value, of = RESULTS[result]

    def at(p):
        return of(state("R134a", p), value)

    case = case_of(result, x="p", y="none", units=u.system)
    chart, _ = charts.study_chart(case)
    plot = Plot(PRESSURE_AXIS, heading, [("Cooper", at)], [(POINT, R134A.p, at(R134A.p))])
    assert assert_plot(chart.packed(), plot, u.system) == []
    frame = exports.sweep_table(case).frame(u.system)
    expected = {PRESSURE_AXIS: GRID, heading: at, "Range": WORDS}
    assert_table(frame, in_units(expected, u.system, frame))


@every_result
def test_a_nudge_of_the_pressure_has_its_bars_and_its_row(result):
    heading, _, value, of = RESULTS[result]

    def change(factor):
        return of(state("R134a", factor * R134A.p), value) / of(R134A, value) - 1

    case = case_of(result, view="tornado", step=0.25)
    expected = [PERCENT.si.of(change(factor)) for factor in (0.75, 1.25)]
    chart, _ = charts.study_chart(case)
    place = chart.axes["y"].names.index("Pressure")
    bars = {each["name"]: each["x"][place] for each in chart.traces}
    assert list(bars) == ["Input lowered by 25 %", "Input raised by 25 %"]
    assert list(bars.values()) == approx(expected, rel=2e-3)
    table = exports.sensitivity_table(case)
    assert table.title == f"Sensitivity of the {heading[0][0].lower()}{heading[0][1:]}"
    row = table.frame("SI").set_index("Input").loc["Pressure"]
    assert row[["Input lowered (%)", "Input raised (%)"]].tolist() == approx(expected, rel=2e-3)
    assert row["Exponent"] == approx(change(1.001) / 0.001, rel=5e-3)


@every_result
def test_solving_for_the_given_input_finds_twice_its_value(u, result):
    heading, given, value, of = RESULTS[result]
    target = of(R134A, 2 * value)
    case = case_of(result, view="solve", x=given, units=u.system, **{f"target_{result}": target})
    chart, _ = charts.study_chart(case)
    x = RESULTS[given][0]
    marks = [("Answer", 2 * value, target), (POINT, value, of(R134A, value))]
    plot = Plot(x, heading, points=marks, stripes=[("Target", "y", target, target)])
    assert_plot(chart.packed(), plot, u.system)


def test_no_margin_is_listed_for_fins_that_cannot_be_made():
    values = {"method": "huang_group_one", "result": "margin", "x": "fin_gap", "y": "none"}
    case = STUDIES["sweep"].case(**values, fin_pitch=3e-4).settled()
    gaps, margins, _ = zip(*exports.sweep_table(case).rows, strict=True)
    is_too_wide = np.array(gaps) >= 3e-4
    assert is_too_wide.any() and np.isnan(margins).tolist() == is_too_wide.tolist()
