import re

import pandas as pd
import pytest
from playwright.sync_api import expect

from tests.servers import ROOT


def test_pin_change_fluid_and_send_the_link(at, visit):
    visitor = at("compare")
    visitor.click("Pin")
    visitor.choose("Fluid", "R1234ze(E)")
    expect(visitor.page.get_by_role("button", name="Differences (1)")).to_be_in_viewport()
    with visitor.in_pins_menu() as table:
        visitor.enter(visitor.page.get_by_label("Name of A"), "<b>x</b> & =1+1")
        expect(visitor.page.locator(".st-key-scenarios")).to_contain_text("A: <b>x</b> & =1+1")
        expect(table).to_contain_text("R1234ze(E)")
        expect(table).to_be_in_viewport()
        differences = table.inner_text()

    colleague = visit(visitor.page.url)
    with colleague.in_pins_menu() as table:
        assert table.inner_text() == differences
    assert colleague.answer.inner_text() == visitor.answer.inner_text()


def test_a_typed_temperature_is_held_when_the_fluid_changes(at):
    visitor = at("")
    visitor.follow("Compare")
    visitor.enter(visitor.box("p"), "400")
    held = visitor.page.locator(".stSidebar .control:has(.held:visible)")
    expect(held).to_contain_text("Pressure")
    visitor.click("US customary", "radio")
    visitor.enter(visitor.box("T"), "42")
    visitor.click("Pin")
    visitor.choose("Fluid", "R1234ze(E)")
    with visitor.in_pins_menu() as table:
        for row in (r"Fluid R134a R1234ze\(E\)", r"Pressure 51\.\d psia 38\.\d psia"):
            expect(table.get_by_role("row", name=re.compile(row))).to_have_count(1)
        expect(table).not_to_contain_text("Saturation temperature")
    expect(visitor.box("T")).to_have_value("42")
    expect(held).to_contain_text("Boils at")
    assert float(visitor.link["T"]) == pytest.approx(278.7056)
    assert "p" not in visitor.link


def test_a_scenarios_name_and_pasted_points_outlast_another_page(at):
    visitor, points = at("data?data=paste"), "q (kW/m2),superheat (K)\n20,5\n40,6"
    with visitor.rerun():
        visitor.page.locator("textarea").fill(points)
        visitor.page.locator("textarea").blur()
    for name in ("Huang", "Kang"):
        visitor.follow(name)
        visitor.click("Pin")
        with visitor.in_pins_menu():
            visitor.enter(visitor.page.get_by_label("Name of A"), "Mine")
    visitor.follow("Huang")
    with visitor.in_pins_menu():
        expect(visitor.page.get_by_label("Name of A")).to_have_value("Mine")
    visitor.follow("Data")
    expect(visitor.page.locator("textarea")).to_have_value(points)


def test_a_saved_file_opens_and_a_newer_one_leaves_the_scenarios_alone(at):
    visitor = at("huang")
    visitor.click("Saved")
    table = visitor.page.locator(".st-key-scenarios")
    upload = visitor.page.locator("input[type=file]")
    upload.set_input_files(ROOT / "tests/data/scenarios_version_1.json")
    expect(table).to_contain_text("B: <b>R123</b>")
    saved = visitor.download("Save the scenarios").read_bytes()
    newer = saved.replace(b'"version": 2', b'"version": 3')
    upload.set_input_files({"name": "new.json", "mimeType": "application/json", "buffer": newer})
    visitor.sees("The file was not opened. It has format version 3")
    expect(table).to_be_hidden()
    visitor.click("Differences (2)")
    expect(table).to_contain_text("A: =1+1")
    visitor.click("Remove A")
    expect(table).to_contain_text("A: <b>R123</b>")


def test_the_exports_equal_the_screen(visit, profile, tmp_path):
    visitor = visit("kang")
    visitor.enter(visitor.box("inclination_deg"), "45")
    on_screen = visitor.answer.locator(".value").first.inner_text().split()[1]  # after "h"
    visitor.click("Share")
    names = {}
    exec(visitor.download("Python snippet").read_text(), names)
    exported = [
        pd.read_csv(visitor.download("Results as CSV"))["h (kW/m²K)"][0],
        pd.read_excel(visitor.download("Excel workbook"))["h (kW/m²K)"][0],
        names["results"]["Kang"].h / 1e3,
    ]
    assert [f"{h:.2f}" for h in exported] == [on_screen] * 3
    assert b"Inclined 45" in visitor.download("as SVG").read_bytes()
    visitor.settle()
    visitor.click("Share")
    assert visitor.download("as PNG").read_bytes().startswith(b"\x89PNG")

    visitor.settle()
    visitor.click("Share")
    sheet = tmp_path / "sheet.html"
    sheet.write_bytes(visitor.download("Calculation sheet").read_bytes())
    page, requests = profile.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(sheet.as_uri())
    expect(page.locator(".cards")).to_contain_text(on_screen)
    expect(page.locator(".scatterlayer .js-line").first).to_be_visible()
    page.close()
    assert requests == [sheet.as_uri()]


def test_an_upload_a_correction_and_a_calibration(at, visit):
    visitor = at("data?data=upload&fluid=Water&p=101325")
    samples = ROOT / "tests/evidence/reader/samples"
    visitor.page.locator("input[type=file]").set_input_files(samples / "no_units.csv")
    expect(visitor.page.get_by_role("alert").first).to_contain_text("unit")
    visitor.choose("Unit of column 1", "kW/m²")
    visitor.choose("Unit of column 2", "K")
    visitor.choose("Calibrate", "Rohsenow")
    visitor.click("All points", "radio")
    visitor.sees("Rohsenow, fitted to 4 points")
    visitor.click("Use on Compare")
    visitor.sees("Rohsenow, calibrated")
    colleague = visit(visitor.page.url)
    colleague.sees("Within the fitted data")
    visitor.click("Shah", "link")
    visitor.sees("follows the tube's own pool boiling")


def test_a_file_replaces_the_example_and_one_over_the_limit_shows_no_results(at, tmp_path):
    visitor = at("data")
    page, points = visitor.page, (ROOT / "tests/evidence/reader/samples/clean.csv").read_bytes()

    def upload(name, content):
        (tmp_path / name).write_bytes(content)
        page.locator("input[type=file]").set_input_files(tmp_path / name)

    refusal = page.get_by_text("the limit is one file of 20 MB")
    upload("first.csv", points)
    visitor.sees("first.csv: give the fluid and pressure")
    visitor.choose("Fluid", "Water")
    visitor.enter(page.get_by_label("Absolute pressure"), "101.325")
    visitor.sees("first.csv: Water at 101.3 kPa")
    expect(refusal).to_be_hidden()
    upload("large.csv", bytes(21 * 2**20))
    expect(refusal).to_be_visible()
    expect(visitor.answer).to_be_hidden()
    upload("second.csv", points)
    expect(page.get_by_text("second.csv: Water at 101.3 kPa")).to_be_visible()
    expect(refusal).to_be_hidden()
    visitor.click("Share")
    assert b"second.csv" in visitor.download("Results as CSV").read_bytes()
    picture = visitor.download("the fit to it as SVG").read_bytes()
    assert all(words in picture for words in (b"Water at 101 kPa: measured h", b"second.csv"))


def test_typed_points(at):
    visitor = at("data?data=type&fluid=Water&p=101325")
    grid = visitor.page.get_by_test_id("stDataFrame").bounding_box()
    for share, text in ((0.2, "100"), (0.85, "6.2094")):
        visitor.page.mouse.dblclick(grid["x"] + share * grid["width"], grid["y"] + 50)
        visitor.enter(visitor.page.locator("#portal input"), text)
    expect(visitor.answer).to_contain_text("0.400")  # µm, at which Cooper gives this h
