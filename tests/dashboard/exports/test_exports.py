import io

import openpyxl
import pandas as pd
import pytest
from pytest import approx

import boiling
from boiling.core.messages import Notice
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.exports import snippets
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.exports.report import Report
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.exports.spreadsheets import csv_file, excel_file, results_frame
from boiling.dashboard.results.verdict import Verdict
from boiling.dashboard.studies.bundle import exports as rows
from boiling.dashboard.studies.chiller import details as chiller
from boiling.dashboard.studies.curve import heater as curve_heater
from boiling.dashboard.studies.curve.exports import curve_snippet
from boiling.dashboard.studies.pastuszko import exports as pastuszko_exports
from boiling.dashboard.studies.sweep import answer as sweep_answer
from boiling.dashboard.studies.sweep import exports as sweep_exports
from tests.dashboard.snippets import run
from tests.pages import STUDIES

CASE = STUDIES["huang"].case()
NAMES = ["=1+1", "<b>x</b>", "'); raise SystemExit # \\"]


@pytest.fixture
def report():
    pins = [Scenario(name, CASE.updated({"q": 80e3})) for name in NAMES]
    charts = [curves_chart("SI", CASE.calls, pins)]
    verdict = Verdict("Nucleate boiling", notices=(Notice("{name}", name="=1+1"),))
    return Report(CASE, pins, answering=lambda case, pins: Answer([], verdict, charts))


def test_csv_and_excel_hold_results_and_inputs_with_units(report):
    csv = pd.read_csv(io.BytesIO(csv_file(results_frame(report))))
    for frame in (csv, pd.read_excel(io.BytesIO(excel_file(report)))):
        assert frame["h (kW/m²K)"][:5].tolist() == approx(
            [14.941, 18.775, 2.9858, 24.611, 17.517], rel=1e-3
        )
        assert frame["Input: Heat flux (kW/m²)"][[0, 3]].tolist() == [20, 80]
        assert set(frame["Input: Fluid"]) == {"R134a"}


def test_exports_follow_the_units_on_screen():
    frame = results_frame(Report(CASE.updated({"units": "US"}), ()))
    assert frame["h (Btu/h·ft²·°F)"][0] == approx(14941 / 5.678263, rel=1e-3)


def test_names_stay_text_in_spreadsheets(report):
    book = openpyxl.load_workbook(io.BytesIO(excel_file(report)))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {"A: =1+1", "B: <b>x</b>", "=1+1"} <= {cell.value for cell in cells}
    assert not any(cell.data_type == "f" for cell in cells)
    assert csv_file(pd.DataFrame({"a": ["=1+1"], "b": [-1.5]})).endswith(b"'=1+1,-1.5\n")


def test_the_sheet_has_every_part_and_keeps_names_as_text(report):
    sheet = calculation_sheet(report)
    for part in (
        "Fin tip gap",
        "CoolProp 8",
        "<math",
        "14.9",
        "Plotly.newPlot",
        "Versions",
        "L. Huang",
    ):
        assert part in sheet
    assert "&lt;b&gt;x&lt;/b&gt;" in sheet and "<b>x</b>" not in sheet


def test_the_snippet_prints_each_scenario(report, capsys):
    run(report.code())
    printed = capsys.readouterr().out
    assert all(name in printed for name in NAMES)
    assert "(older tubes) h 14941." in printed and "(older tubes) h 24611." in printed


@pytest.mark.parametrize(
    "case",
    [
        study.case(**values).settled()
        for study in STUDIES.values()
        for values in study.examples.values()
        if study.case().calls
    ],
)
def test_the_snippet_equals_the_page(case):
    results = run(snippets.calls_snippet(case))["results"]
    assert {name: result.h for name, result in results.items()} == {
        c.title: c.result.h for c in case.calls
    }


def test_the_snippet_carries_a_calibration(r134a):
    text = boiling.calibrate("jung", r134a, q=2e4, h=4321).to_text()
    results = run(snippets.calls_snippet(STUDIES["compare"].case(calibration=text)))["results"]
    assert results["Jung, calibrated"].h == approx(4321)


def test_the_other_pages_snippets_equal_them():
    case = STUDIES["curve"].case(given="q", q=1.5e6)
    assert run(curve_snippet(case))["curve"].q[0] == approx(curve_heater.wall_state(case).q)
    case = STUDIES["bundle"].case(heating="fluid")
    for kind, each in (
        (rows, case),
        (chiller, STUDIES["chiller"].case(suction_superheat=1.0, coolant="MEG-20%")),
    ):
        assert run(kind.snippet(each))["rating"].duty == kind.rating_of(each).duty
    names = run(pastuszko_exports.pastuszko_snippet(STUDIES["pastuszko"].case()))
    assert names["geometry_parameter"] == approx(0.045, rel=0.01)


def test_each_sweeps_snippet_gives_its_own_results():
    def results(**values):
        return run(sweep_exports.sweep_snippet(STUDIES["sweep"].case(**values).settled()))[
            "results"
        ]

    for values in ({"x": "p"}, {"x": "q"}, {"view": "map"}):
        assert results(**values)["Sweep"].h == approx(
            sweep_answer.swept(STUDIES["sweep"].case(**values))[1].h
        )
    assert results(view="tornado")["fin_gap × 1.1"].h == approx(18775 / 1.1**0.5, rel=1e-3)
    assert results(view="fluids")["R134a"].h == approx(18775, rel=1e-3)
    assert list(results(view="solve").values())[1].h == approx(25e3)
