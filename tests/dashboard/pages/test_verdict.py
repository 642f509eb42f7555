"""One verdict and one range for a case, whichever page shows it."""

import re

import ht
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import given, settings
from hypothesis import strategies as st

from boiling.dashboard.exports.spreadsheets import results_frame
from boiling.dashboard.ui import downloads
from tests.dashboard.pages.conftest import App
from tests.pages import STUDIES

WATER = {"fluid": "Water", "p": 101325}
ONE_SURFACE = ("home", "huang", "shah", "pastuszko", "kang", "krasowski", "compare", "sweep")


def zuber(fluid, p):
    def at(name, quality):
        return PropsSI(name, "P", p, "Q", quality, fluid)

    latent = at("H", 1) - at("H", 0)
    return ht.Zuber(at("I", 0), latent, at("D", 0), at("D", 1), K=3.14159265 / 24)


@pytest.mark.parametrize("page", STUDIES)
def test_no_page_opens_with_a_warning(app, page):
    opened = app(page)
    assert opened.part("notices") == "" and "<b class=clear>" in opened.text
    assert "caution-level'" not in opened.text and "invalid-level'" not in opened.text


def assert_at_one_with_itself(opened):
    screen = opened.screen
    verdict, raised = opened.part("verdict"), screen["notices"]
    is_ticked = "<b class=clear>" in screen["verdict"]
    assert not (is_ticked and raised)
    assert not (is_ticked and re.search("(invalid|caution)-level", screen["answer"]))
    if "invalid-level" in screen["answer"]:
        assert "invalid-level" in raised and "In the tested range" not in verdict
    if verdict.startswith("Past the peak"):
        assert "In the tested range" not in verdict and "measured h: " not in verdict
    if "Outside the tested range" in verdict or "Burnout possible" in verdict:
        assert raised


@settings(max_examples=20)
@given(
    st.sampled_from(["Water", "R134a", "Ethanol", "Ammonia", "Nitrogen", "n-Pentane"]),
    st.floats(0.01, 0.6),
    st.sampled_from([0.004, 0.1, 0.36, 0.38, 0.54, 0.56, 0.8, 0.985, 1.02, 1.1, 1.6]),
)
@pytest.mark.slow
def test_no_two_pages_give_opposite_verdicts(fluid, p_r, share):
    p = p_r * PropsSI("Pcrit", fluid)
    link = {"fluid": fluid, "p": p, "q": share * zuber(fluid, p)}
    opened, low = App("home"), 0.37 if fluid == "Water" else 0.55
    for page, more in [
        *((page, {}) for page in ONE_SURFACE),
        ("curve", {}),
        ("curve", {"heater": "plate"}),
        ("bundle", {"heating": "flux", "mass_flow": 100}),
    ]:
        verdict = opened.open(page, **link, **more).part("verdict")
        assert_at_one_with_itself(opened)
        is_past = verdict.startswith("Past the peak")
        is_near = verdict.startswith("Burnout possible")
        if page == "bundle":  # its own peak is lower
            assert is_past or is_near or share < low
            continue
        peak = 0.149 / (3.14159265 / 24) if more else 1
        assert (is_past, is_near) == (share > peak, low <= share <= peak), (page, verdict)


def test_a_plate_beyond_zubers_peak_is_not_called_safe(app):
    link = {"fluid": "HFE-7000", "p": 101325, "q": 2e5}
    curve = app("curve", **link, heater="plate", diameter=0.02)
    assert re.match(
        r"Burnout possible 1\d\d % of CHF's low edge, .* \(large plate\)", curve.part("verdict")
    )
    assert re.match("200 kW/m² is within .* may burn out", curve.part("notices"))
    home = app("home", **link)
    assert home.part("verdict").startswith("Past the peak") and "inside its range" not in home.text


@pytest.mark.parametrize(
    ("units", "span"), [("SI", "8.9 to 25 kW/m²K"), ("US", "1,600 to 4,400 Btu/h·ft²·°F")]
)
@pytest.mark.parametrize("methods", ["rohsenow", "cooper,rohsenow,gorenflo,mostinski"])
def test_the_range_is_coopers_and_is_shown_once(app, methods, units, span):
    """ht's Cooper gives 15.16 kW/m²K here; the factors are 0.59 and 1.66."""
    opened = app("compare", **WATER, q=2e5, methods=methods, units=units)
    assert opened.part("verdict").endswith(f"80 % of measured h: {span}")
    assert "80 %" not in opened.part("answer")
    assert [trace["name"] for trace in opened.charts[0]["data"] if "fill" in trace] == [
        "80 % of\nmeasurements"
    ]


def test_a_guessed_constant_stays_in_sight_without_a_warning(app):
    opened = app("compare")
    assert "C_sf is a guess" in opened.part("answer") and "factor of two" in opened.part("notes")


def test_a_method_past_the_peak_at_the_given_superheat_sets_the_verdict(app):
    opened = app("compare", superheat=15)
    assert re.match(r"Past the peak By Huang Group One \(older tubes\), ", opened.part("verdict"))
    assert opened.text.count("card invalid-level") == 1


def test_the_data_page_opens_on_a_ranking_that_agrees_with_the_advice(app):
    advice = app("home").part("answer")
    assert "Cooper is best" in advice and "Use Gorenflo" in advice
    assert "Gorenflo" not in app("home", fluid="FC-72").part("answer")
    ranked = re.findall(r"<tr><td class=\w+>([\w-]+)", app("data").text.split("Ranking on all")[1])
    assert ranked[:2] == ["Gorenflo", "Cooper"] and ranked[-1] == "Ribatski-Jabardo"
    assert "36.4" in app("data", data="tubes").part("answer")  # a released link


def test_every_export_has_the_verdict_of_each_case(app, monkeypatch):
    reports = []
    monkeypatch.setattr(downloads, "export_menu", lambda report, **_: reports.append(report))
    pin = '{"name":"Hot","case":{"fluid":"Water","p":"101325","q":"1200000"}}'
    app("compare", **WATER, q=7e5, methods="cooper", pin=pin)
    frame: pd.DataFrame = results_frame(reports[0]).drop_duplicates("Scenario")
    verdicts = ["Burnout possible · 171 % of", "Past the peak · 293 % of"]  # of 410 kW/m²
    assert all(map(str.startswith, frame.Verdict, verdicts))
    assert "may burn out" in frame.Notices.iloc[0]
    assert all(each in reports[0].code() for each in verdicts)
