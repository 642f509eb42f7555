import numpy as np
import pytest

import boiling
from boiling.core import units
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, Axis, Chart
from boiling.dashboard.exports.captions import caption, line_key
from boiling.dashboard.exports.report import Report
from tests.pages import STUDIES

WATER = {"fluid": "Water", "p": 101325}
CASE = STUDIES["huang"].case()


def chart(title="h against heat flux", x=HEAT_FLUX_AXIS, y=COEFFICIENT_AXIS):
    return Chart("SI", title, x, y)


@pytest.mark.parametrize(
    ("drawn", "title"),
    [
        (chart(), "Water at 101 kPa: h against heat flux"),
        (chart("The boiling curve"), "Water at 101 kPa: the boiling curve"),
        (chart("Cooper and others"), "Water at 101 kPa: Cooper and others"),
        (chart("Regimes", x=Axis("Pressure", units.PRESSURE)), "Water: regimes"),
        (chart("Fluids ranked", y=Axis("", names=["R22", "Water"])), "Fluids ranked"),
    ],
)
def test_a_title_claims_only_the_state_that_the_chart_holds(drawn, title):
    words = caption(Report(STUDIES["kang"].case(**WATER), []), drawn)
    assert words.title == title
    assert "Water at 101 kPa" in words.title + words.subtitle[0]


def test_a_chart_in_a_tab_keeps_its_own_title():
    drawn = chart("Three fluids")
    assert caption(Report(CASE, [], further_charts=[drawn]), drawn).title == "Three fluids"


def test_a_chart_of_several_liquids_is_not_titled_after_one():
    drawn = chart("The liquid matters")
    for fluid in ("R134a", "Methanol"):
        drawn.line([1, 2], [1, 2], fluid, "#000000")
    assert caption(Report(CASE, []), drawn).title == "The liquid matters"


def test_the_subtitle_has_the_inputs_and_what_sets_a_pin_apart():
    report = Report(CASE.updated({"fin_gap": 0.15e-3}), [Scenario("Before", CASE)])
    _, (inputs, pin), foot = caption(report, chart())
    assert "fin tip gap 0.15 mm" in inputs and "None" not in inputs
    assert pin == "A: Before (fin tip gap 0.1 mm)"
    assert foot[0].startswith("Nucleate boiling · 10 % of CHF's low edge, 5.6 % of")


def test_of_many_inputs_a_changed_one_is_under_the_title_and_the_rest_at_the_foot():
    case = STUDIES["chiller"].case(wall_conductivity=50).settled()
    _, (inputs,), foot = caption(Report(case, [], shown=Report(CASE, []).answer), chart())
    assert "wall conductivity 50 W/m·K" in inputs and "fouling" not in inputs
    assert "fouling" in foot[-2]


def test_the_title_has_a_fitted_constant_only_while_it_is_in_use():
    sat, q = boiling.saturation("Water", 101325), np.array([1e5, 2e5, 3e5])
    h = boiling.predict("rohsenow", sat, q, c_sf=0.0085).h
    fit = boiling.calibrate("rohsenow", sat, q, h).to_text()
    used = STUDIES["compare"].case(**WATER, calibration=fit).settled()
    words = caption(Report(used, []), chart())
    assert words.title.endswith("heat flux, and Rohsenow fitted with C_sf = 0.00850")
    assert "Fitted to 3 points of Water" in words.subtitle
    idle = STUDIES["kang"].case(**WATER, calibration=fit)
    assert "fitted" not in caption(Report(idle, []), chart()).title


def test_the_foot_warns_of_burnout():
    foot = caption(Report(CASE.updated({"q": 5e5}), []), chart()).foot
    assert foot[0].startswith("Past the peak") and foot[1].startswith("Not valid: ")


def test_the_key_explains_only_what_is_drawn():
    drawn = chart()
    drawn.line([1, 2], [5, 5], "A level jump", "#000000", dash="dash")
    assert line_key(drawn) == ""
    drawn.curve([1, 2, 3], [1, 2, 3], False, "Untested", "#000000")
    assert line_key(drawn) == "A curve is dashed outside its tested range."
