import io
import json
import random
import re

import pandas as pd
import pytest
from pytest import approx

from boiling.dashboard.case import scenarios
from boiling.dashboard.case.link import from_link
from boiling.dashboard.case.own_fluid import VALUES
from boiling.dashboard.exports.report import Report
from boiling.dashboard.exports.spreadsheets import csv_file, results_frame
from tests.pages import STUDIES

PAGES = [key for key in STUDIES if key != "data"]
# Çengel and Ghajar's water, with their Pr of 1.75.
TEXTBOOK = {"fluid": "own", "fluid_name": "Water", "p_sat": 101325, "T_sat": 373.15}
TEXTBOOK |= {"rho_l": 957.9, "rho_v": 0.6, "mu_l": 0.282e-3, "cp_l": 4217, "k_l": 0.6795}
TEXTBOOK |= {"h_fg": 2257e3, "sigma": 0.0589}
CONSTANTS = {"p_c": 22.06e6, "T_c": 647.1, "molar_mass": 0.018, "beta_l": 0.75e-3}
ODD_NAME = "=<b>{x}</b> *a* 'b' \"c\" $d$"


def boxes(opened):
    return {data["name"] for data in opened.controls} & {p.name for p in VALUES.values()}


def test_a_textbook_problem_is_worked_with_only_its_own_properties(app):
    opened = app("compare", **TEXTBOOK, methods="rohsenow", superheat=8)
    assert "Heat flux 72.1 kW/m²" in opened.text  # Example 10-1
    assert boxes(opened) == TEXTBOOK.keys() - {"fluid", "fluid_name"}
    assert len(opened.charts) == 1 and "nothing that needs another pressure" in opened.text
    assert "Check your fluid" not in opened.text
    opened = app("compare", fluid="own", methods="cooper")
    assert boxes(opened) == {"p_sat", "T_sat", "p_c", "molar_mass"}
    assert not opened.charts and "critical pressure, molar mass in the sidebar" in opened.text


def test_it_starts_from_the_fluid_on_screen_or_another_or_none(app):
    opened = app("kang", fluid="Ethanol", p=101325)
    listed = opened.screen["answer"]
    opened.choose("Fluid", "Your own fluid")
    assert opened.screen["answer"] == listed and opened.link["fluid_name"] == "Ethanol"
    assert opened.link["treat_as"] == "Ethanol"
    opened.choose("Start from", "CarbonDioxide")
    assert opened.link["treat_as"] == "CarbonDioxide"
    assert float(opened.link["p_sat"]) > 5.2e5 and opened.link["molar_mass"] == "0.04401"
    opened.choose("Start from", "Empty boxes")
    assert opened.link["treat_as"] == "none"
    assert "Enter your fluid&#x27;s saturation temperature, liquid density" in opened.text


def test_its_values_outlast_another_fluid_and_an_example(app):
    opened = app("huang", **TEXTBOOK).choose("Fluid", "R134a").type("p", 500.0)
    opened.choose("Examples", "Propane").choose("Fluid", "Your own fluid")
    assert (opened.link["p_sat"], opened.link["rho_l"]) == ("101325", "957.9")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"mu_l": 0.282}, "Check the liquid viscosity"),
        ({"p_sat": 1e6}, "Clapeyron"),
        ({"sigma": 0.0136}, "take your fluid for Water, but its surface tension, 13.6 mN/m"),
        ({"fluid_name": "Problem 10-1"}, "If it is water, set “Treat as” to Water"),
    ],
)
def test_doubtful_values_do_not_get_a_normal_card(app, change, words):
    text = app("compare", **TEXTBOOK | change, methods="rohsenow", q=1e5).text
    assert words in text and "Outside the tested range" in text and "<b class=clear>" not in text


def test_impossible_values_are_refused_and_kept(app):
    opened = app("home", **TEXTBOOK | {"rho_v": 1000})
    assert "vapour density must be below the liquid density" in opened.text
    assert opened.link["rho_v"] == "1000" and "rho_v" in boxes(opened)


@pytest.mark.parametrize("page", PAGES)
def test_every_page_answers_and_its_name_stays_text(app, every_tab, every_export, page):
    warm = {"inlet_temperature": 385} if page == "chiller" else {}
    opened = app(page, **TEXTBOOK | CONSTANTS | warm | {"fluid_name": ODD_NAME})
    assert opened.charts and opened.link["fluid_name"] == ODD_NAME
    assert "nothing that needs another pressure is drawn" in opened.text
    sheets = " ".join(sheet for sheet, _ in every_export)
    assert "<b>{x}" not in opened.text + sheets + json.dumps([c["data"] for c in opened.charts])


@pytest.mark.slow
@pytest.mark.parametrize("page", PAGES)
def test_any_few_properties_give_an_answer_or_ask_for_more(app, every_tab, every_export, page):
    draw, opened, values = random.Random(page), app(page), TEXTBOOK | CONSTANTS
    for dropped in (*([name] for name in list(values)[3:]), draw.sample(list(values)[3:], 6)):
        opened.open(page, **values | dict.fromkeys(dropped, "auto"))
        assert opened.charts or "Enter your fluid" in opened.text, dropped
    opened.open(page, **values)
    needed = boxes(opened) | {"fluid", "fluid_name"}
    opened.open(page, **{name: values[name] if name in needed else "auto" for name in values})
    assert opened.charts


@pytest.mark.parametrize("view", ["lines", "map", "tornado", "fluids", "solve"])
def test_sweep_says_why_it_cannot_vary_the_pressure(app, every_tab, every_export, view):
    inputs = {"lines": {"x": "p"}, "map": {"x": "q", "y": "p"}, "solve": {"x": "p"}}.get(view, {})
    opened = app("sweep", **TEXTBOOK, method="rohsenow", view=view, **inputs)
    assert "hold at 101.3 kPa only" in opened.text and bool(opened.charts) == (not inputs)
    assert view != "fluids" or "Water (own values)" in opened.text


def test_it_travels_in_pins_files_and_exports():
    study = STUDIES["compare"]
    link = TEXTBOOK | {"fluid_name": ODD_NAME + "\nraise", "methods": "rohsenow", "n": 1}
    own, faults = from_link(study, {k: str(v) for k, v in link.items()} | {"superheat": "8"})
    pins = [scenarios.pinned(own, [])]
    assert (
        not faults
        and scenarios.from_file(study, scenarios.to_file(study, pins).encode())[0][0].case.fluid
        == own.fluid
    )
    table = scenarios.differences(own.updated({"sigma": 0.05}), pins)
    assert table.headings[1:5] == ["Fluid", "Pressure", "Saturation temperature", "Surface tension"]
    assert "Surface tension" not in scenarios.differences(study.case(), pins).headings
    scope = {}
    exec(Report(own, []).code(), scope)
    assert scope["results"]["Rohsenow"].q == approx(72.1e3, rel=0.005)
    row = pd.read_csv(io.BytesIO(csv_file(results_frame(Report(own, []))))).iloc[0]
    assert row["Input: Name"] == f"'{ODD_NAME} raise"
    assert row["Input: Surface tension (mN/m)"] == 58.9


def test_shahs_measured_point_can_be_in_it(app):
    opened = app("shah", **TEXTBOOK | CONSTANTS, pool_q=1e5, pool_superheat=10.5)
    # Cooper's 9.53 kW/m²K for water at 100 kW/m²
    assert opened.link["pool_fluid"] == "own"
    assert float(re.search(r"F_pb is ([\d.]+),", opened.text)[1]) == approx(1, abs=0.005)
    assert "measured in Water (own values)" in opened.choose("Fluid", "Ethanol").text


@pytest.mark.parametrize("column", ["", "Fluid,Pressure (kPa),"])
def test_measurements_are_fitted_in_it(app, every_tab, every_export, column):
    rows = ["100,8.95", "200,11.27", "400,14.20", "600,16.25"]  # Rohsenow's, with 0.013
    text = f"{column}q (kW/m2),superheat (K)\n"
    text += "".join(f"{'HFE-7300,101,' * bool(column)}{row}\n" for row in rows)
    text += "HFE-7300,300,500,12\n" * bool(column)
    link = {"data": "paste", "cut": "false", "method": "rohsenow", "fit_to": "all"}
    opened = app("data", **link, **TEXTBOOK)
    opened.test.text_area("pasted").set_value(text)
    assert "0.0130" in opened.run().text and "Water (own values)" in opened.text
    assert ("for another pressure" in opened.text) == bool(column)
    next(button for button in opened.test.button if button.label == "Use on Compare").click()
    assert opened.run().link["fluid"] == "own" and "Within the fitted data" in opened.text


def test_data_in_an_unlisted_fluid_lead_to_its_properties(app):
    opened = app("data", data="paste")
    text = "Fluid,Pressure (kPa),q (kW/m2),superheat (K)\nHFE-7300,101,50,12\n"
    opened.test.text_area("pasted").set_value(text)
    assert "known electronics coolant" in opened.run().text
    next(button for button in opened.test.button if button.label == "Give its properties").click()
    assert "rho_l" in boxes(opened.run()) and "saturation temperature" in opened.text
