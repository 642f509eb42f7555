import json

import pytest

from boiling.dashboard.case import scenarios
from boiling.dashboard.studies.compare.study import STUDY as COMPARE
from tests.dashboard.pages.conftest import plain

POINTS = "q [kW/m2],h [kW/m2K]\n15,17\n30,20\n50,22"
NAME = "<b>{x}</b> *Acme*"
STATE = {"fluid": "R134a", "p": 350e3}
LAW = STATE | {"data": "law", "law_c": 2153, "law_n": 0.215, "q_low": 15e3, "q_high": 50e3}
# 2153 × √(15,000 × 50,000)^0.215 = 19,370 W/m²K, and one Btu/h·ft²·°F is 5.678 W/m²K.
MIDDLE_H = {"SI": "19.4 kW/m²K", "US": "3,410 Btu/h·ft²·°F"}


def button(page, label):
    return next((each for each in page.test.button if each.label == label), None)


def press(page, label):
    button(page, label).click()
    return page.run()


def markup(page):
    """All that a browser reads as HTML."""
    return page.text + json.dumps([chart["data"] for chart in page.charts])


def pasted(app, points, **link):
    page = app("data", data="paste", cut=False, fit_to="all", **STATE, **link)
    page.test.text_area(key="pasted").set_value(points)
    return page.run()


@pytest.mark.parametrize("system", ["SI", "US"])
def test_a_catalogue_becomes_a_named_surface(app, every_export, system):
    page = pasted(app, POINTS, units=system)
    assert "No method fits" in page.part("answer")
    press(page, "Fit a power law").test.text_input(key="surface_name").set_value(NAME)
    value, note = page.run().cards[f"{NAME}, power law: C"]
    assert value == "2,153" and "n = 0.215" in note and "3 points" in note
    assert not button(page, "Fit a power law") and "CHF" not in page.part("answer")
    press(page, "Use on Compare")
    fitted = {"SI": "19.4 kW/m²K", "US": "3,420 Btu/h·ft²·°F"}  # with polyfit's n = 0.2153
    assert fitted[system] in page.cards[f"Enhanced: {NAME}, power law"][0]
    assert "<b>{x}" not in markup(page)


@pytest.mark.parametrize("target", ["Curve", "Shah's page", "Bundle", "Chiller", "Reboiler"])
def test_typed_constants_work_on_every_page(app, every_export, every_tab, target):
    page = press(app("data", **LAW, surface_name=NAME), f"Use on {target}")
    assert json.loads(page.link["calibration"])["name"] == NAME
    assert page.cards and "Not valid" not in page.part("verdict")
    assert "<b>{x}" not in markup(page)
    if target == "Reboiler":  # it keeps its own fluid
        assert "nothing scales it" in page.part("notices")


@pytest.mark.parametrize(
    ("system", "law_units", "c"),
    [("SI", "kW", 2.153 * 1e3**0.215), ("US", "Btu", 2153 * 3.15459**0.215 / 5.67826)],
)
def test_c_in_other_units(app, system, law_units, c):
    page = app("data", **LAW | {"law_c": c}, law_units=law_units, units=system)
    assert page.cards["C"][0] == "2,153" and MIDDLE_H[system] in page.cards["Power law"][0]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"law_n": 1}, "below 1"),
        ({"law_c": 2.153}, "Check the units of C"),
        ({"q_low": 60e3}, "below the highest"),
        ({"surface_name": "x" * 41}, "at most 40"),
        ({"law_c": "auto"}, "give C and n"),
    ],
)
def test_constants_that_cannot_be_used(app, change, words):
    page = app("data", **LAW | change)
    assert words in plain(page.text) and not button(page, "Use on Compare")


def test_a_falling_h_can_be_typed_and_used(app):
    page = app("data", **LAW | {"law_c": 2e5}).type("law_n", -0.2)
    assert "25.9 kW/m²K" in page.cards["Power law"][0]  # 2e5 × 27,386^-0.2
    assert press(page, "Use on Chiller").cards


def test_the_offer_follows_the_left_out_error(app):
    def offered(n, scatter):
        rows = zip((15, 22, 30, 40, 50), scatter, strict=True)
        points = "".join(f"\n{q},{4 * (q / 30) ** n * off:.4f}" for q, off in rows)
        return bool(button(pasted(app, "q [kW/m2],h [kW/m2K]" + points), "Fit a power law"))

    assert offered(0.4, (1, 1.01, 1, 0.99, 1))
    assert not offered(0.67, (1.02, 0.98, 1, 0.98, 1.02))  # Cooper's own slope


@pytest.mark.parametrize("drawn_as", ["h", "curve"])
def test_two_points_are_enough(app, every_export, every_tab, drawn_as):
    page = press(pasted(app, POINTS.replace("30,20\n", ""), drawn_as=drawn_as), "Fit a power law")
    assert "n = 0.214" in page.cards["Power law: C"][1]  # ln(22/17) / ln(50/15)
    assert page.cards["Calibrated error"][0] == "Not known"


def test_it_travels_in_links_and_scenario_files(app, every_export, every_tab):
    text = press(app("data", **LAW, surface_name=NAME), "Use on Compare").link["calibration"]
    for key in ("sweep", "huang"):
        page = app(key, **STATE, calibration=text, tube="curve")
        assert page.cards and "In the link" not in page.text
    pin = scenarios.pinned(COMPARE.case(**STATE, calibration=text).settled(), [])
    (again,), _ = scenarios.from_file(COMPARE, scenarios.to_file(COMPARE, [pin]).encode())
    assert (again.case.calibration.name, again.case.calibration.power_law.c) == (NAME, 2153)


def test_a_built_in_curve_takes_a_power_law(app, every_export, every_tab):
    assert "11 points" in app("data", method="power_law").cards["Power law: C"][1]
