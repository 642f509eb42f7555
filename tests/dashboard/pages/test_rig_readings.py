"""A rig's readings, pasted into Data."""

import pytest
from pytest import approx

import boiling
from boiling.dashboard.exports.captions import caption
from boiling.dashboard.ui import downloads

# 100, 200, 400 and 800 kW/m² on a wire of 1 by 50 mm, at Rohsenow's superheats for C_sf = 0.013.
WIRE = "Voltage (V),Current (A),Wall superheat (K)\n"
WIRE += "1,15.71,8.945\n1.5,20.94,11.27\n2,31.42,14.2\n3,41.89,17.89\n"
SIZE = {"heater_diameter": 0.001, "heater_length": 0.05}
LINK = {"data": "paste", "fluid": "Water", "p": 101325, "cut": "false"}
LINK |= {"method": "rohsenow", "fit_to": "all"}


def pasted(app, text, **link):
    opened = app("data", **LINK | link)
    opened.test.text_area[0].set_value(text)
    return opened.run()


def enter(opened, label, text):
    next(box for box in opened.test.text_input if box.label == label).set_value(text)
    return opened.run()


@pytest.mark.parametrize(("units", "size"), [("SI", (1, 50)), ("US", (0.03937, 1.9685))])
def test_the_wires_size_is_asked_for_and_the_working_shown(app, units, size):
    opened = pasted(app, WIRE, units=units)
    assert "Give its area, or a wire" in opened.text and not opened.charts
    opened.type("heater_diameter", size[0]).type("heater_length", size[1])
    assert opened.cards["C_sf"][0] == "0.0130" and "Losses are not taken off" in opened.text
    assert "15.71" not in str(opened.link)
    assert "both an area and a length" in opened.type("area", 2).text


def test_a_blocks_depths_and_conductivity_are_asked_for(app):
    opened = pasted(app, "T1 (C),T2 (C)\n109.92,111.42\n118.17,124.17\n")
    assert "depth of “T1 (C)”, “T2 (C)” below the boiling surface and the block" in opened.text
    enter(enter(opened, "Depth of column 1 (mm)", "4"), "Depth of column 2 (mm)", "1 cm")
    assert opened.type("conductivity", 400).cards["C_sf"][0] == "0.0130"
    assert "not a number" in enter(opened, "Depth of column 1 (mm)", "deep").text


def test_any_line_can_be_put_in_or_left_out(app):
    opened = pasted(app, WIRE + "2.5,37.7,0.016\n", **SIZE)
    assert "Line 6 is left out of the fit as far off" in opened.part("notices")
    assert opened.cards["Points scored"][0] == "4"
    assert enter(opened, "Leave out lines", "2-3").cards["Points scored"][0] == "2"
    assert enter(opened, "Put in lines", "6").cards["Points scored"][0] == "3"
    assert "“two” is not a line number" in enter(opened, "Put in lines", "two").text
    assert "Put some lines back in" in enter(opened, "Leave out lines", "1 to 99").text


def test_a_thin_wires_diameter_sorts_its_points(app):
    text = "q (kW/m2),Superheat (K)\n3.067,1\n10.62,3\n19.02,5\n100,8.95\n200,11.27\n400,14.2\n"
    opened = pasted(app, text).type("heater_diameter", 0.2)
    assert "Lines 2 to 4 are left out of the fit as free convection" in opened.part("notices")
    assert opened.cards["C_sf"][0] == "0.0130"


def test_the_error_before_is_on_the_points_of_the_error_after(app, water):
    rows = [("A", 100, 6), ("A", 200, 7.5), ("A", 400, 9.5), ("B", 100, 20), ("B", 200, 25)]
    text = "Series,q (kW/m2),Superheat (K)\n" + "".join(f"{s},{q},{dT}\n" for s, q, dT in rows)
    ends = [boiling.predict("rohsenow", water, q=q).superheat for q in (1e5, 4e5)]
    before = 100 * (2 - 6 / ends[0] - 9.5 / ends[1]) / 2
    _, note = pasted(app, text, fit_to="middle").cards["Calibrated error"]
    assert float(note.split()[1]) == approx(before, abs=0.06) and "2 other points" in note


@pytest.mark.parametrize(("units", "kelvin", "flux"), [("SI", 1, 1e3), ("US", 1.8, 3.154591)])
def test_the_points_as_a_boiling_curve_and_its_export(app, monkeypatch, units, kelvin, flux):
    reports = []
    monkeypatch.setattr(downloads, "export_menu", lambda report, **_: reports.append(report))
    pasted(app, WIRE, **SIZE, drawn_as="curve", units=units)
    chart = reports[-1].charts[1]
    traces = {trace["name"]: trace for trace in chart.traces}
    assert traces["Measured"]["x"] / kelvin == approx([8.945, 11.27, 14.2, 17.89])
    assert traces["Measured"]["y"] * flux == approx([1e5, 2e5, 4e5, 8e5], rel=1e-3)
    assert {"Free convection", "Nucleate: Rohsenow", "Rohsenow, calibrated"} <= traces.keys()
    words = caption(reports[-1], chart)
    assert "measured boiling curve, and Rohsenow fitted with C_sf = 0.0130" in words.title
    assert "Losses are not taken off" in " ".join(words.foot)


def test_a_reload_says_that_the_readings_are_gone(app):
    opened = pasted(app, WIRE, **SIZE)
    assert "give them again" not in opened.text
    assert "give them again" in app("data", **opened.link).text
    assert "give them again" not in app("data").choose("Measurements", "paste").text
