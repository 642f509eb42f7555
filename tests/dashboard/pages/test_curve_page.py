import numpy as np
import pytest
from pytest import approx

from boiling import critical_heat_flux
from boiling.dashboard.studies.curve.answer import cards, verdict
from boiling.dashboard.studies.curve.charts import boiling_curve_chart, peak_chart, regime_map
from boiling.dashboard.studies.curve.equations import equations
from boiling.dashboard.studies.curve.exports import curve_snippet
from boiling.dashboard.studies.curve.heater import wall_state
from boiling.dashboard.studies.curve.study import STUDY
from boiling.fluids import saturation
from tests.dashboard.results.latex import check
from tests.dashboard.snippets import run

FILM, BUBBLES = "A blanket of vapour", "Bubbles grow"
BEYOND_THE_LIMIT = {"fluid": "Nitrogen", "method": "rohsenow", "c_sf": 0.06}


def example(app, title):
    return app("curve", q=1e5, history="falling").choose("Examples", title)


def traces(chart, name):
    return [trace for trace in chart.traces if trace["name"].split(": ")[0] == name]


def test_a_burnt_out_wire_stays_dry_down_to_its_own_minimum(app):
    opened = example(app, "Burnout of a wire")
    assert opened.link["history"] == "rising" and "only below 44.3 kW/m²" in opened.text
    path = [(500, FILM), (45, FILM), (43, BUBBLES), (500, BUBBLES), (1700, FILM), (900, FILM)]
    for gesture, (q, seen) in enumerate(path, start=1):
        opened.send("live", "drag", {"q": q}, gesture)
        assert seen in opened.send("inputs", "set", {"q": q}, gesture).text, q
        assert seen in app("curve", **opened.link).text, q
    assert BUBBLES in opened.type("q", "800").text
    assert FILM in opened.choose("The wall was", "falling").type("q", "700").text


@pytest.mark.parametrize("change", [{"fluid": "Ethanol"}, {"heater": "plate"}])
def test_another_fluid_or_heater_starts_wet(change):
    burnt = STUDY.case(given="q", q=1e5, history="falling")
    assert wall_state(burnt.after(emissivity=0.5)[0]).regime == "film"
    assert wall_state(burnt.after(**change)[0]).regime == "nucleate"


def test_a_capped_film_lasts_down_to_the_capped_minimum():
    # Uncapped, nitrogen's minimum is 8.4 kW/m².
    burnt = STUDY.case(fluid="Nitrogen", given="q", history="falling")
    assert wall_state(burnt.updated({"q": 6e3})).regime == "film"
    assert wall_state(burnt.updated({"q": 4e3})).regime == "nucleate"


def test_each_heater_brings_its_own_size_and_peak(app):
    plate = {"heater": "plate", "diameter": "0.1", "peak": "large_plate"}
    assert plate.items() <= app("curve", heater="plate").link.items()
    opened = app("curve", peak="cylinder", diameter=0.0005, method="cornwell")
    assert (plate | {"method": "cooper"}).items() <= opened.choose("Heater", "plate").link.items()
    tube = {"diameter": "0.019", "peak": "zuber"}
    assert tube.items() <= app("curve", heater="plate").choose("Heater", "cylinder").link.items()
    assert "peak does not apply" in app("curve", heater="plate", peak="cylinder").text
    assert not traces(peak_chart(STUDY.case(heater="plate")), "Cylinder")


@pytest.mark.parametrize("point", [{"superheat": 35.5}, {"given": "q", "q": 1357e3}])
def test_nukiyamas_wire_gets_no_confident_answer(point):
    case = STUDY.case(diameter=0.575e-3, **point)
    assert verdict(case).regime.startswith("Uncertain")
    given = {"Wall superheat"} if "superheat" in point else {"Heat flux", "Power"}
    assert {card.label for card in cards(case) if card.level != "caution"} == given
    assert "fails on a wire thinner than" in verdict(case).raised[0]


def test_each_heater_remembers_its_size_and_peak(app):
    opened = app("curve", heater="plate", diameter=0.3, peak="mostinski")
    plate = opened.link
    wire = opened.choose("Heater", "cylinder").type("diameter", 2.0).link
    assert opened.choose("Heater", "plate").link == plate
    assert opened.choose("Heater", "cylinder").link == wire
    opened.open("curve", diameter=0.004)
    assert opened.choose("Heater", "plate").link == plate


def test_zubers_peak_stands_in_on_a_thin_wire(app, every_tab, every_export):
    opened = example(app, "Burnout of a wire").type("diameter", 0.5)
    assert opened.link["peak"] == "cylinder" and opened.charts
    assert "Zuber's, standing in" in opened.part("answer")
    assert "Zuber's, standing in" in opened.part("verdict")
    assert "fails on a wire thinner than 0.751 mm" in opened.part("notices")


@pytest.mark.parametrize(
    ("values", "named"),
    [
        ({"diameter": 0.5e-3, "peak": "cylinder"}, "Zuber's, standing in: wire too thin"),
        ({"fluid": "R134a", "method": "pastuszko_smooth"}, "By Cooper, standing in"),
        ({"p": 1e3, "method": "jung", "given": "q", "q": 1e5}, "By Cooper, standing in"),
    ],
)
def test_a_stand_in_is_named_and_the_snippet_gives_its_numbers(values, named):
    case = STUDY.case(**values)
    assert named in [card.note for card in cards(case)]
    assert any("stands in" in notice for notice in verdict(case).notices)
    ran = run(curve_snippet(case))
    assert ran["curve"].q[0] == approx(wall_state(case).q)
    assert ran["curve"].peak.q == approx(critical_heat_flux(case.sat, "zuber"))
    for lines in equations(case).values():
        check(lines)


def test_a_narrow_plate_is_in_doubt_only_from_its_peak_on():
    narrow = STUDY.case(heater="plate", diameter=0.005)
    assert [card.level for card in cards(narrow)] == ["note", "note", "note", "caution"]
    assert verdict(narrow.updated({"superheat": 300.0})).regime.startswith("Uncertain")


def test_a_heat_flux_inside_the_plates_step_is_explained():
    case = STUDY.case(heater="plate", diameter=0.2, given="q")
    sat = case.sat
    step = 1e7 * sat.mu_l * sat.k_l / (9.80665 * sat.beta_l * 0.05**3 * sat.rho_l**2 * sat.cp_l)
    case = case.updated({"q": 1.03 * 0.54 * 1e7**0.25 * sat.k_l / 0.05 * step})
    assert wall_state(case).superheat == approx(step)
    assert "steps up by 6 %" in " ".join(verdict(case).notices)


@pytest.mark.parametrize(("fluid", "p"), [("Nitrogen", 101325), ("R134a", 350e3), ("Water", 7e6)])
def test_no_view_has_a_minimum_above_the_critical_temperature(fluid, p):
    case = STUDY.case(fluid=fluid, p=p)
    (minimum,) = traces(boiling_curve_chart(case), "Leidenfrost point (capped)")
    assert case.sat.T + minimum["x"][0] < case.sat.T_c
    (band,) = traces(regime_map(case), "Transition (interpolated)")
    (low, high), p_r = np.split(band["y"], 2), np.split(band["x"], 2)[0]
    drawn = high[::-1] > low
    assert drawn.any() and (saturation(fluid, p_r=p_r).T + high[::-1] < case.sat.T_c)[drawn].all()
    assert any("the film at the limit of superheat" in title for title in equations(case))


@pytest.mark.parametrize(
    "values",
    [
        {"heater": "plate", "superheat": 1.0},
        {"heater": "plate", "superheat": 1.0, "diameter": 0.5},
        {"heater": "plate", "superheat": 400.0},
        {"diameter": 0.001, "superheat": 400.0},
        {"fluid": "Nitrogen", "superheat": 200.0},
        BEYOND_THE_LIMIT | {"superheat": 200.0},
    ],
)
def test_the_equations_give_the_pages_numbers(values):
    for lines in equations(STUDY.case(**values)).values():
        check(lines)


def test_without_a_minimum_the_film_is_drawn_apart_from_the_peak(app, every_tab):
    chart = boiling_curve_chart(STUDY.case(**BEYOND_THE_LIMIT))
    (film,) = traces(chart, "Film boiling")
    assert (np.diff(film["y"]) > 0).all() and not traces(chart, "Transition (interpolated)")
    opened = app("curve", q=5e4, history="falling", **BEYOND_THE_LIMIT)
    assert FILM in opened.text and len(opened.charts) == 4


def test_the_refrigerant_example_is_set_by_temperature(app):
    link = example(app, "R134a").link
    assert float(link["T"]) == approx(278.18, abs=0.01) and "p" not in link
