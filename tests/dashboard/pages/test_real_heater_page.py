"""Curve on a real heater, and a run's own CHF on its way there."""

import base64
import re

import ht
import pytest
from pytest import approx

from boiling import saturation
from boiling.dashboard.studies.curve.equations import equations
from boiling.dashboard.studies.curve.exports import curve_snippet
from boiling.dashboard.studies.curve.heater import curve_of, wall_state
from boiling.dashboard.studies.curve.study import STUDY
from tests.dashboard.pages.conftest import App
from tests.dashboard.results.latex import check
from tests.dashboard.snippets import run
from tests.dashboard.worked import kinds
from tests.dashboard.worked.comparing import assert_reads

CHIP = {"fluid": "FC-72", "p": 101325, "heater": "plate", "outline": "square", "diameter": 0.03}
REAL = {"power": 100, "tilt_deg": 90, "subcooling": 15, "material": "silicon"}
RUN = "q (kW/m2),superheat (K),fluid,p (kPa)\n" + "".join(
    f"{q},{superheat},Water,101.325\n"
    for q, superheat in [
        (100, 5.8),
        (200, 7.3),
        (400, 9.2),
        (600, 10.5),
        (700, 11.1),
        (650, 40),
        (500, 70),
        (400, 110),
    ]
)


@pytest.fixture(params=["SI", "US"])
def u(request):
    return kinds.Writer(request.param)


def test_a_vertical_chip_gets_its_wall_its_range_and_its_margin(app, u, every_tab, every_export):
    """Saturated and facing up, the range is 101.3, 153.8 and 276.8 kW/m²."""
    opened = app("curve", **CHIP, **REAL, units=u.system)
    sat, q = saturation("FC-72", 101325), 100 / 0.03**2
    tilt, cold = 0.85941, 1 + 1.5 * 0.14017
    low, estimate, high = 101.3e3 * tilt, 153.8e3 * tilt * cold, 276.8e3 * cold
    wall = sat.T + q / ht.Cooper(sat.p, sat.p_c, sat.molar_mass * 1e3, q=q)
    assert_reads(opened.cards["Wall superheat"][1], f"Wall at {u(kinds.T, wall)}")
    value, note = opened.cards["Critical heat flux (CHF)"]
    assert_reads(value, u(kinds.Q, estimate))
    assert_reads(note, f"Large plate, adjusted; range {u(kinds.Q, low, high)}")
    assert opened.part("verdict").startswith(
        "Burnout possible 128 % of CHF's low edge, 69 % of its estimate"
    )
    assert "never been tested for" in opened.part("notes")
    picture = base64.b64decode(re.search("base64,(.*?)'", opened.screen["drawing"])[1]).decode()
    assert "rotate(90.0" in picture and "Tilted 90°" in picture


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("subcooling", "200", "would freeze"),
        ("tilt_deg", "200", "at most 180°"),
        ("wall_thickness", "-1", "must be above 0"),
    ],
)
def test_impossible_input_is_named_and_the_others_are_kept(app, name, typed, cause):
    opened = app("curve", **CHIP, **REAL)
    before = opened.link
    opened.send("inputs", "set", {name: typed})
    assert cause in opened.text
    assert opened.link | {name: before[name]} == before


def test_the_liquid_keeps_its_temperature_when_its_terms_change():
    case = STUDY.case(subcooling=20.0).settled()
    by_temperature, _ = case.after(liquid_as="temperature")
    assert by_temperature.values["liquid_temperature"] == approx(353.12, abs=0.01)
    at_two_bar, _ = by_temperature.after(p=2e5)
    assert at_two_bar.after(liquid_as="subcooling")[0].values["subcooling"] == approx(
        40.24, abs=0.02
    )


def test_a_wall_below_the_boiling_point_has_an_answer(app, every_tab, every_export):
    opened = app("curve", **CHIP, power=2, subcooling=30)
    superheat, wall = opened.cards["Wall superheat"]
    assert superheat.startswith("−") and 27.2 < float(wall.split()[2]) < 57
    again = app("curve", **CHIP, wall_temperature=273.15 + float(wall.split()[2]), subcooling=30)
    assert float(again.cards["Power"][0].split()[0]) == approx(2, rel=0.02)


def test_the_order_of_typing_does_not_matter(app):
    def typed(*steps):
        opened = app("curve", fluid="HFE-7000", p=101325, heater="plate", area=0.01, power=785)
        for name, text in steps:
            opened.type(name, text)
        return opened.cards, opened.link

    first, second = ("area", "4"), ("power", "80")
    assert typed(first, second) == typed(second, first)
    assert typed(first, second)[0]["Wall superheat"][1] == "Wall at 59.6 °C"


def test_a_typed_measurement_stays_with_the_state_it_was_typed_at(app):
    opened = app("curve").send("inputs", "set", {"measured": "700"})
    assert opened.cards["Critical heat flux (CHF)"] == (
        "700 kW/m²",
        "Measured; range 455 to 1,080 kW/m²",
    )
    opened.type("p", "300")
    assert "is for Water at 101 kPa, so the equations stand in" in opened.part("notices")
    opened.send("inputs", "set", {"measured": ""}).send("inputs", "set", {"measured": "900"})
    assert opened.cards["Critical heat flux (CHF)"][0] == "900 kW/m²" and not opened.part("notices")


@pytest.mark.parametrize(
    "values",
    [
        CHIP
        | {"tilt_deg": 60.0, "subcooling": 10.0, "material": "silicon", "wall_thickness": 5e-4},
        {"measured": 7e5, "chf_factor": 1.2, "subcooling": 5.0},
        {"h_factor": 1.7, "method": "rohsenow"},
        {"fluid": "R134a", "p": 350e3, "tube": "Turbo-B5", "superheat": 1.0},
        {"liquid_as": "temperature", "liquid_temperature": 340.0, "superheat": 1.0},
    ],
)
def test_the_equations_and_the_snippet_give_the_pages_numbers(values):
    case = STUDY.case(**values).settled()
    for lines in equations(case).values():
        check(lines)
    ran = run(curve_snippet(case))["curve"]
    assert ran.q[0] == approx(wall_state(case).q) and ran.chf_range == curve_of(case).chf


def pasted(table=RUN, **link):
    opened = App("data", data="paste", method="rohsenow", fit_to="all", cut="false", **link)
    opened.test.text_area("pasted").set_value(table)
    return opened.run()


def used_on(opened, name):
    next(each for each in opened.test.button if each.label == f"Use on {name}").click()
    return opened.run()


def test_a_run_through_its_crisis_shows_its_chf_and_its_cut(u, every_tab, every_export):
    opened = pasted(units=u.system)
    value, note = opened.cards["Critical heat flux (CHF)"]
    assert_reads(value, u(kinds.Q, 7e5))
    assert_reads(note, f"Boils up to {u(kinds.DT, 11.1)}; 5 points scored")
    assert not opened.part("notices")
    assert any(each["name"].startswith("Cut at") for each in opened.charts[1]["data"])
    opened.choose("Draw as", "curve")
    assert opened.charts[1]["layout"]["meta"]["moves"]["x"] == "branch_end"
    opened.send("inputs", "set", {"branch_end": "10.8 K"})
    assert_reads(opened.cards["Critical heat flux (CHF)"][0], u(kinds.Q, 6e5))


def test_a_cut_does_not_outlive_its_table():
    opened = pasted().type("branch_end", "10.8")
    opened.test.text_area("pasted").set_value(RUN + "450,90,Water,101.325\n")
    assert opened.run().cards["Critical heat flux (CHF)"][0] == "700 kW/m²"


def test_the_runs_own_curve_and_chf_reach_curve_and_compare():
    opened = used_on(pasted(heater="plate", heater_diameter=0.01), "Curve")
    opened.open("curve").type("q", "400")
    assert opened.cards["Wall superheat"][0].startswith("9.2")
    assert opened.cards["Critical heat flux (CHF)"] == (
        "700 kW/m²",
        "Measured; range 455 to 1,080 kW/m²",
    )
    assert (opened.link["heater"], opened.link["diameter"]) == ("plate", "0.01")
    assert "Calibration data" in [each["name"] for each in opened.charts[0]["data"]]
    assert App("curve", **opened.link).cards == opened.cards
    assert "88 % of CHF's low edge, 57 % of its estimate (measured)" in opened.open("compare").part(
        "verdict"
    )


def test_a_files_own_subcooling_is_taken_off_its_chf():
    """The factor is 1.28405 at 20 K."""
    table = RUN.replace("p (kPa)", "p (kPa),subcooling (K)").replace("101.325", "101.325,20")
    opened = used_on(pasted(table), "Curve").open("curve")
    assert opened.cards["Critical heat flux (CHF)"][0] == "700 kW/m²"
    opened.send("inputs", "set", {"subcooling": "0"})
    assert opened.cards["Critical heat flux (CHF)"][0] == "545 kW/m²"


def test_no_method_on_compare_is_invalid_where_the_users_surface_boiled():
    rows = "".join(
        f"{q},{dT},FC-72,101.325\n" for q, dT in [(40, 12), (80, 15), (130, 18), (183, 21)]
    )
    opened = used_on(pasted(RUN.partition("\n")[0] + "\n" + rows), "Compare").open("compare")
    verdict = opened.type("q", "150").part("verdict")
    assert verdict.startswith(
        "Burnout possible 148 % of CHF's low edge, 82 % of its estimate (your"
    )
    assert "invalid-level" not in opened.screen["answer"]


def test_curve_says_when_a_calibration_is_not_in_use():
    opened = used_on(pasted(), "Compare").open("curve", tube="none")
    assert "Your calibration is not in use here" in opened.part("answer")


def test_compare_says_why_a_subcooled_runs_chf_is_lower_there():
    opened = used_on(pasted(subcooling=20), "Compare").open("compare")
    assert "(measured, less its subcooling)" in opened.part("verdict")
    assert "In a saturated pool that comes to 545 kW/m²" in opened.part("notes")
    assert "Measured CHF: 700 kW/m², 20.0 K subcooled" in opened.text


def test_a_cut_past_the_crisis_is_cautioned():
    assert "well past the crisis that was found at 11.1 K" in pasted().type("branch_end", "45").text
