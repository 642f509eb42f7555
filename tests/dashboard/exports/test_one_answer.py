"""Each number on a card is in each export, on every page and in every mode."""

import io
import re
from contextlib import redirect_stdout

import pandas as pd
import pytest

from boiling.core import units
from boiling.dashboard.case.link import to_link
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.exports.spreadsheets import csv_file, excel_file, results_frame
from boiling.dashboard.ui import downloads
from tests.dashboard.pages.conftest import App
from tests.dashboard.worked.comparing import tables_in
from tests.pages import STUDIES

_NUMBER = re.compile(r"[−-]?\d[\d,]*\.?\d*(?:e[−-]\d+)?")


def modes():
    for key, study in STUDIES.items():
        views = study.parameters["view"].choices if "view" in study.parameters else ()
        cases = [{}, *study.examples.values(), *({"view": view} for view in views)]
        links = (
            to_link(study.case(**each).settled()) for each in cases if each != {"view": "fouled"}
        )
        for place, link in enumerate({str(each): each for each in links}.values()):
            yield pytest.param(key, link | {"units": ("SI", "US")[place % 2]}, id=f"{key} {place}")


@pytest.fixture
def reports(monkeypatch):
    made = []
    monkeypatch.setattr(downloads, "export_menu", lambda report, **_: made.append(report))
    monkeypatch.setattr("plotly.offline.get_plotlyjs", str)
    return made


def numbers_in(text):
    found = (each.replace(",", "").replace("−", "-") for each in _NUMBER.findall(text))
    return [each.rstrip(".") for each in found]


def holds(text, shown):
    """As it is shown, or with more digits."""
    half = 0.5 * 10.0 ** -len(shown.partition(".")[2])
    close = half if "." in shown else max(half, 0.005 * abs(float(shown)))
    return any(abs(float(each) - float(shown)) <= 1.001 * close for each in numbers_in(text))


@pytest.mark.parametrize(("page", "link"), modes())
def test_each_number_on_a_card_is_in_each_export(reports, page, link):
    cards, report = App(page, **link).cards, reports[-1]
    csv = pd.read_csv(io.BytesIO(csv_file(results_frame(report))))
    excel = pd.read_excel(io.BytesIO(excel_file(report)), sheet_name="Results")
    with redirect_stdout(io.StringIO()) as printed:
        exec(report.code(), {})
    exports = {
        "CSV": " ".join(map(str, csv.filter(like="Answer").iloc[0])),
        "Excel": " ".join(map(str, excel.filter(like="Answer").iloc[0])),
        "sheet": calculation_sheet(report).partition("<h2>Answer")[2].partition("<h2>")[0],
        "snippet": printed.getvalue(),
    }
    shown = numbers_in(" ".join(part for card in cards.values() for part in card))
    assert shown
    for name, text in exports.items():
        assert [each for each in shown if not holds(text, each)] == [], name


def test_a_pin_at_part_load_shows_its_own_load(reports):
    opened = App("chiller", load=0.25)
    quarter = opened.cards["Duty"][0]
    opened.test.button("pin").click()
    opened.run().type("load", 50).open_menu("pins")
    for html in (opened.text, calculation_sheet(reports[-1])):
        did = tables_in(html)["What that did"]
        assert did["A"][0] == quarter and did["Now"][0].endswith("(+100 %)")
        assert list(tables_in(html)["What changed"]["Input"]) == ["Load"]


def test_the_sheet_has_a_title_and_boxes_to_sign(reports):
    App("reboiler")
    sheet = calculation_sheet(reports[-1])
    assert "<h1>Kettle reboiler rating: n-Butane, 584 kPa" in sheet
    assert re.findall(r"<label>(\w+)<input>", sheet) == ["Project", "Author", "Checker"]


def test_datas_workbook_has_its_constants_as_numbers_and_no_one_fluid_for_all(reports):
    opened = App("data", data="tubes")
    sheets = pd.read_excel(io.BytesIO(excel_file(reports[-1])), sheet_name=None)
    value = sheets["Table 3"]["Value"][0]
    assert isinstance(value, float) and value != float(f"{value:.6g}")
    assert units.rounded(value) in opened.text or units.rounded(value * 1e6) in opened.text
    assert not any("Fluid of this series" in each for each in sheets["Results"])
    assert set(sheets["Results"]["Fluids ranked on"][0].split(", ")) >= {"R134a", "R123"}


def test_the_ranking_of_fluids_is_in_the_csv(reports):
    App("sweep", view="fluids")
    assert {"R134a", "Water"} <= set(results_frame(reports[-1])["Fluid"])


def test_each_fluid_keeps_its_own_verdict_in_the_files(reports):
    chip = STUDIES["sweep"].examples["A coolant for a chip"]
    App("sweep", **to_link(STUDIES["sweep"].case(**chip).settled()))
    row = pd.read_excel(io.BytesIO(excel_file(reports[-1])), sheet_name="Results").iloc[0]
    assert row["Fluid"] == "R1336mzz(Z)" and row["Verdict"].startswith("Burnout possible")
    assert row["Verdict on the present fluid"].startswith("Nucleate boiling")
    App("chiller", view="fluids")
    carried = ["is carried to" in each for each in results_frame(reports[-1])["Verdict"]]
    assert carried == [False, True, True, True]
