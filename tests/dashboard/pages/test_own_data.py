import io

import pandas as pd
import pytest

from boiling.dashboard.charts.style import OWN_POINTS
from boiling.dashboard.exports.captions import caption
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.exports.spreadsheets import csv_file, results_frame
from boiling.dashboard.ui import downloads
from boiling.dashboard.ui.sharing import link_html

POINTS = "10.5,4.2\n20,5.1\n35.5,6.3\n50,7\n72.5,7.9\n95,8.6\n"
HEADER = "q (kW/m2),superheat (K)\n"
# Rohsenow's water at 1 atm, with C_sf = 0.013.
BOILING = "100,8.95\n200,11.27\n400,14.20\n600,16.25\n800,17.89\n1000,19.27\n"
PAST_PEAK = "700,60\n500,95\n420,120\n350,110\n300,100\n"
WATER = {"fluid": "Water", "p": 101325}


def with_column(header, value, rows=BOILING):
    return f"{header},{HEADER}" + "".join(f"{value},{row}\n" for row in rows.split())


def traces(opened):
    return [trace for chart in opened.charts[:2] for trace in chart["data"]]


def press(opened, label):
    next(button for button in opened.test.button if button.label == label).click()
    return opened.run()


@pytest.fixture
def pasted(app, every_tab):
    def paste(text, state=WATER, **link):
        opened = app("data", data="paste", cut="false", **state, **link)
        opened.test.text_area("pasted").set_value(text)
        return opened.run()

    return paste


def test_units_are_asked_for_and_never_guessed(pasted):
    opened = pasted("q,dT\n" + POINTS)
    assert not opened.charts and "class=refusal" in opened.text
    opened.choose("Unit of column 1", "kW/m²").choose("Unit of column 2", "K")
    assert opened.charts and "<td class=number>10.5</td><td class=number>4.20</td>" in opened.text
    assert (
        "Taken from the sidebar, as the data do not say: fluid Water, pressure 101.325 kPa"
        in opened.text
    )


def test_rows_left_out_are_listed_and_users_text_stays_text(pasted):
    opened = pasted("q (kW/m2),dT (K)\n" + POINTS + "<b>x</b>,1\n")
    assert "<td class=number>8</td>" in opened.text
    assert "&lt;b&gt;x" in opened.text and "<b>x</b>" not in opened.text


def test_one_point_is_enough_to_calibrate(pasted):
    opened = pasted("q (kW/m2),h (kW/m2K)\n100,6.2094\n")
    assert "0.400 <small>µm" in opened.text  # the roughness at which Cooper gives this h
    assert "No point is left to test it on" in opened.text


def test_the_data_outlive_a_visit_to_another_page_and_stay_in_their_session(app, pasted):
    opened = pasted("q (kW/m2),dT (K)\n" + POINTS)
    assert not app("data", data="paste").charts
    assert opened.open("compare").open("data").charts


@pytest.mark.parametrize("fit_to", ["middle", "all"])
def test_only_nucleate_boiling_is_scored_and_fitted_unless_overruled(pasted, fit_to):
    opened = pasted(HEADER + "1,2\n" + BOILING + PAST_PEAK, method="rohsenow", fit_to=fit_to)
    assert "0.0130 <small>" in opened.text and "6 points scored" in opened.text
    assert opened.cards["Best with no calibration"][0] == "Rohsenow"
    assert "Line 2 is left out of the fit as free convection" in opened.text
    assert "Lines 9 to 13 are left out of the fit as past the peak" in opened.text
    names = [trace["name"] for trace in traces(opened)]
    assert {"Past the peak", "Free convection", "80 % range"} <= set(names)
    assert "Rohsenow" in names and "Gorenflo" not in names and "80 % of its points" in opened.text
    opened.test.toggle("switch-nucleate_only").set_value(False)
    assert "None left out" in opened.run().text and "The fit has failed" in opened.text
    assert "No method fits" in opened.text and "Best with" not in opened.text


def test_each_series_is_judged_by_itself(pasted):
    rough = "".join(f"rough,{q},{dt}\n" for q, dt in ((900, 4), (1000, 4.2)))
    assert "None left out" in pasted(with_column("series", "smooth", "100,9\n200,11") + rough).text


@pytest.mark.parametrize("unit", ["W/m2", "MW/m2"])
def test_a_wrong_unit_is_a_failure_that_cannot_be_carried(pasted, every_export, unit):
    opened = pasted(HEADER.replace("kW/m2", unit) + BOILING)
    assert "The likely cause is a wrong unit" in opened.text and "Best with" not in opened.text
    assert "Calibration on this curve" not in opened.text and not opened.test.button
    assert "The fit has failed" in every_export[-1][0]


def test_the_last_pages_state_is_neither_assumed_nor_changed(app):
    opened = app("kang", fluid="Ethanol", p=2e5).open("data").choose("Measurements", "paste")
    opened.test.text_area("pasted").set_value(HEADER + BOILING)
    assert not opened.run().charts and not {"fluid", "p"} & opened.link.keys()
    assert opened.link["cut"] == "false"
    assert "Fill in each box" in press(opened, "Continue").text
    opened.test.selectbox("ask-fluid").set_value("Water")
    opened.test.text_input("ask-p").set_value("1e5")
    assert "critical" in press(opened, "Continue").text and not opened.charts
    opened.test.text_input("ask-p").set_value("1 kg/s")
    assert "mass flow" in press(opened, "Continue").text and not opened.charts
    opened.test.text_input("ask-p").set_value("0 psig")
    assert "Water at 101.3 kPa" in press(opened, "Continue").text
    assert app("data", **opened.link).link == opened.link
    assert opened.open("kang").link["fluid"] == "Ethanol"


@pytest.mark.parametrize(
    ("text", "state", "asked"),
    [
        (HEADER + BOILING, {"fluid": "Water"}, "pressure"),
        (with_column("fluid", "Water"), {}, "pressure"),
        (with_column("p (kPa)", 101), {}, "fluid"),
    ],
)
def test_only_what_is_lacking_is_asked_for(pasted, text, state, asked):
    opened = pasted(text, state)
    assert f"give the {asked}, which" in opened.text and not opened.charts


def test_the_points_and_their_state_go_to_compare(pasted):
    opened = press(pasted(HEADER + BOILING + PAST_PEAK), "Use on Compare")
    assert (opened.link["fluid"], opened.link["p"]) == ("Water", "101325")
    assert any(trace.get("marker", {}).get("color") == OWN_POINTS for trace in traces(opened))
    assert len(opened.test.session_state["session"].measured[1].q) == 6


def test_the_exports_hold_the_datas_own_state_and_repeat_the_fit(pasted, monkeypatch):
    reports, names = [], {}
    monkeypatch.setattr(downloads, "export_menu", lambda report, **_: reports.append(report))
    text = with_column("series,fluid,p (kPa)", "<b>x</b>,Water,101.325", BOILING + PAST_PEAK)
    pasted(text, {"fluid": "R134a", "p": 350e3}, method="rohsenow", fit_to="all")
    exec(reports[-1].code(), names)
    assert (names["fit"].value, names["fit"].points) == (pytest.approx(0.013, rel=1e-3), 6)
    row = pd.read_csv(io.BytesIO(csv_file(results_frame(reports[-1])))).iloc[0]
    assert row["Input: Fluid of this series"] == "Water"
    assert row["Input: Median pressure of this series (kPa)"] == 101.325
    sheet = calculation_sheet(reports[-1])
    assert "Saturated Water" in sheet and "&lt;b&gt;x" in sheet and "<b>x</b>" not in sheet
    assert "Your own points are not in the link" in link_html(reports[-1])
    title, subtitle, _ = caption(reports[-1], reports[-1].charts[1])
    assert title == "Water at 101 kPa: measured h, and Rohsenow fitted with C_sf = 0.0130"
    assert subtitle[0] == "Data: Pasted table" and subtitle[1].startswith("Fitted to 6 points; 95")


def test_a_picture_of_the_built_in_points_credits_them(app, monkeypatch):
    reports = []
    monkeypatch.setattr(downloads, "export_menu", lambda report, **_: reports.append(report))
    app("data")
    assert "CC BY 4.0" in " ".join(caption(reports[-1], reports[-1].charts[0]).foot)
    assert "Your own points" not in link_html(reports[-1])


def test_moving_to_ones_own_data_fits_all_of_it(app):
    opened = app("data")
    assert "given the roughness" in opened.text
    assert opened.choose("Measurements", "paste").link["fit_to"] == "all"
