"""The Data page on readings that are typed, uploaded and corrected."""

import io

import numpy as np
import openpyxl
import pytest
import streamlit as st
from pytest import approx

from boiling.dashboard.exports.captions import caption
from tests.dashboard import by_hand
from tests.dashboard.pages.conftest import plain
from tests.dashboard.worked.comparing import (
    Plot,
    assert_plot,
    assert_reads,
    labelled,
    names,
    tables_in,
    titled,
    values_of,
    view_of,
)
from tests.dashboard.worked.kinds import DT, SIZE, H, P, Q
from tests.dashboard.worked.methods import FLUX_AXIS, H_AXIS
from tests.dashboard.worked.readings import COLUMNS, FLUX, SUPERHEAT, WATER, pasted


def assert_has_the_points(opened, system, q=FLUX, superheat=SUPERHEAT):
    plot = Plot(FLUX_AXIS, H_AXIS, points=[("Measured", q, q / superheat)])
    assert_plot(titled(opened, "the fit to it"), plot, system)


@pytest.mark.parametrize("second", ["Wall superheat", "h"])
def test_typed_points_are_in_the_units_of_their_headings(app, u, second, monkeypatch):
    kind, values = {"Wall superheat": (DT, SUPERHEAT), "h": (H, FLUX / SUPERHEAT)}[second]
    typed = {
        Q[u.system].heading("Heat flux"): Q[u.system].of(FLUX[:3]),
        kind[u.system].heading(second): kind[u.system].of(values[:3]),
    }
    monkeypatch.setattr(st, "data_editor", lambda frame, **_: frame.assign(**typed))
    opened = app("data", data="type", **WATER, units=u.system)
    assert_has_the_points(opened, u.system, FLUX[:3], SUPERHEAT[:3])
    monkeypatch.setattr(st, "data_editor", lambda frame, **_: frame)
    other = {"SI": "US", "US": "SI"}[u.system]
    assert_has_the_points(opened.choose("Units", other), other, FLUX[:3], SUPERHEAT[:3])


def test_an_uploaded_workbook_gives_the_chosen_sheets_points(app):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for sheet, factor in ((book.active, 1), (book.create_sheet("Fouled"), 1.2)):
        for row in (list(COLUMNS), *zip(FLUX, factor * SUPERHEAT, strict=True)):
            sheet.append(row)
    book.save(file)
    opened = app("data", data="upload", **WATER)
    assert "one file of 20 MB" in opened.text
    opened.test.file_uploader("upload").set_value(("rig.xlsx", file.getvalue(), "text/plain"))
    assert_has_the_points(opened.run(), "SI")
    assert_has_the_points(opened.choose("Sheet", "Fouled"), "SI", superheat=1.2 * SUPERHEAT)


def test_a_column_far_to_the_right_can_be_given_its_meaning(app, every_tab):
    spare = {f"spare{letter}": FLUX * 0 for letter in "abcdefghijk"}
    columns = COLUMNS | spare | {"second": 1.2 * SUPERHEAT}
    opened = pasted(app("data", data="paste", **WATER), columns)
    assert "Meaning of column 14" not in [box.label for box in opened.test.selectbox]
    (others,) = (box for box in opened.test.multiselect if box.label == "Show other columns")
    assert others.options[-1] == "14: second"
    others.set_value([13])
    opened.run().choose("Meaning of column 2", "").choose("Meaning of column 14", "superheat")
    meanings = {box.label: box.value for box in opened.test.selectbox}
    assert (meanings["Meaning of column 1"], meanings["Meaning of column 14"]) == ("q", "superheat")
    opened.choose("Unit of column 14", "K")
    assert_has_the_points(opened, "SI", superheat=1.2 * SUPERHEAT)


@pytest.mark.parametrize(("mark", "q"), [(".", 150250), (",", 150.25e3)])
def test_the_chosen_decimal_mark_is_used(app, every_tab, mark, q):
    unit = "W/m2" if mark == "." else "kW/m2"
    opened = app("data", data="paste", **WATER)
    opened.test.text_area("pasted").set_value(f"q ({unit});superheat (K)\n150,250;10")
    next(each for each in opened.run().test.radio if each.label == "Decimal mark").set_value(mark)
    assert_has_the_points(opened.run(), "SI", q, 10)


def test_the_fit_is_solid_and_its_band_drawn_only_near_the_points(app):
    many = np.geomspace(1e5, 8e5, 12)
    superheat = many / by_hand.rohsenow(by_hand.WATER, many, 0.013, 1) * np.tile([0.97, 1.03], 6)
    columns = {"q (W/m2)": many, "superheat (K)": superheat}

    def solid_between(**link):
        chart = titled(pasted(app("data", data="paste", **WATER, **link), columns), "the fit to it")
        line = next(each for each in chart["data"] if each["name"] == "Rohsenow, calibrated")
        q = 1e3 * values_of(line["x"])[np.isfinite(values_of(line["y"]))]
        return chart, (q.min(), q.max())

    chart, ends = solid_between(fit_to="all")
    assert ends == approx((1e5 / 1.1, 8e5 * 1.1), rel=0.03) and "Fitted point" not in names(chart)
    band = 1e3 * values_of(labelled(chart, "80 % range")["x"])
    assert (np.nanmin(band), np.nanmax(band)) == approx(ends, rel=0.03)
    chart, ends = solid_between(fit_to="one")
    (fitted_at,) = 1e3 * values_of(chart["data"][names(chart).index("Fitted point")]["x"])
    assert ends == approx((fitted_at / 1.1, fitted_at * 1.1), rel=0.03)


def test_the_predicted_curve_is_in_view_from_before_the_onset_to_past_the_peak(app):
    for superheat in (SUPERHEAT, SUPERHEAT * [0.05, 1, 1, 9]):
        opened = app("data", data="paste", **WATER, drawn_as="curve")
        chart = titled(pasted(opened, COLUMNS | {"superheat (K)": superheat}), "predicted")
        low, high = view_of(chart, "x")
        assert 0.1 < low < min(superheat.min(), 2) and max(superheat.max(), 40) < high < 250


def test_a_series_of_several_pressures_and_roughnesses_says_so(page, u):
    link = {"data": "paste", "method": "cooper", "cut": "false", "fit_to": "all"}
    columns = COLUMNS | {"fluid": ["Water"] * 4, "series": ["A"] * 4}
    same = pasted(page("data", **link).app, columns | {"p (kPa)": [100] * 4, "Ra (um)": [1] * 4})
    assert "several" not in same.part("notes") and "One point's" not in same.part("notes")
    opened = page("data", **link, drawn_as="curve")
    pasted(opened.app, columns | {"p (kPa)": [100, 104, 108, 112], "Ra (um)": [1, 1, 2, 2]})
    for words in ("several pressures", "several roughnesses"):
        assert words in opened.app.part("notes")
    assert_reads(
        plain(opened.app.text.partition("Water at ")[2].partition("<")[0]), u(P, 1e5, 112e3)
    )
    report = opened._reports[-1]
    heading = caption(report, next(each for each in report.charts if "predicted" in each.title))
    assert_reads(heading.title.partition(":")[0], f"Water at {u(P, 1e5, 112e3)}")
    size = " ".join(heading.foot).partition("tube or wire of ")[2].partition(". ")[0].rstrip(".")
    assert_reads(size, u(SIZE, 0.019))


def test_each_of_two_series_can_be_chosen(app):
    columns = {
        "series": ["Clean"] * 4 + ["Fouled"] * 4,
        "q (W/m2)": np.tile(FLUX, 2),
        "superheat (K)": [*SUPERHEAT, *(1.2 * SUPERHEAT)],
    }
    opened = pasted(app("data", data="paste", **WATER), columns)
    (box,) = (each for each in opened.test.selectbox if "Series" in each.label)
    assert box.label == "Series to draw and calibrate on"
    assert_has_the_points(opened.choose(box.label, box.options[1]), "SI", FLUX, 1.2 * SUPERHEAT)


def test_only_the_first_200_unread_rows_are_listed(app, every_tab):
    rows = {"q (W/m2)": [*np.tile(FLUX, 60), *FLUX.repeat(51)]}
    rows["superheat (K)"] = [*np.tile(SUPERHEAT, 60), *[-1] * 204]
    opened = pasted(app("data", data="paste", **WATER), rows)
    assert "The first 200 of 204 are listed" in opened.text
    assert "Point (first 200 of 240)" in tables_in(opened.text)["The points of this curve"]
