import io
import re
from contextlib import redirect_stdout
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from boiling.dashboard.exports.captions import caption
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.exports.spreadsheets import csv_file, excel_file, results_frame
from boiling.dashboard.ui import downloads
from tests.dashboard.pages.conftest import App, app, cards_in, every_tab, plain  # noqa: F401
from tests.dashboard.results.latex import check as check_equations
from tests.dashboard.worked import kinds
from tests.dashboard.worked.comparing import (
    CLOSE,
    WORDS,
    assert_plot,
    assert_reads,
    assert_table,
    in_units,
    tables_in,
)

_WITHOUT_RESULTS = (
    "Symbols",
    "Limits and sources",
    "How the sources are read",
    "Tubes in the paper's data",
)


@pytest.fixture(params=["SI", "US"])
def u(request):
    return kinds.Writer(request.param)


def _properties(s, u):
    rows = (
        (kinds.P, s.p),
        (kinds.T, s.T),
        (kinds.DENSITY, s.rho_l),
        (kinds.DENSITY, s.rho_v),
        (kinds.VISCOSITY, s.mu),
        (kinds.CONDUCTIVITY, s.k),
        (kinds.HEAT_CAPACITY, s.cp),
        (kinds.TENSION, s.sigma),
        (kinds.LATENT_HEAT, s.h_fg),
        (kinds.EXPANSIVITY, s.beta),
        (kinds.P, s.p_c),
        (kinds.T, s.T_c),
        (kinds.MOLAR_MASS, s.M / 1e3),
        (kinds.NUMBER, s.p_r),
    )
    names = (
        "Pressure, Saturation temperature, Liquid density, Vapour density, Liquid viscosity, "
        "Liquid conductivity, Liquid heat capacity, Surface tension, Latent heat, Liquid expansion "
        "coefficient, Critical pressure, Critical temperature, Molar mass, Reduced pressure"
    )
    return {"Property": names.split(", "), "Value": [u(*row) for row in rows], "Source": WORDS}


def _assert_cards(shown, cards):
    assert len(shown) == len(cards)
    for (label, texts), expected in zip(shown.items(), cards, strict=True):
        for text, worked_out in zip((label, *texts), expected, strict=True):
            assert_reads(text, worked_out)


class Page:
    """An open page and the files that it makes. Each check is made wherever its numbers appear."""

    def __init__(self, opened, reports, u):
        self.app, self._reports, self.u, self._made = opened, reports, u, None

    def _files(self):
        report = self._reports[-1]
        if self._made is None or self._made.report is not report:
            self._made = SimpleNamespace(
                report=report,
                csv=pd.read_csv(io.BytesIO(csv_file(results_frame(report)))),
                excel=pd.read_excel(io.BytesIO(excel_file(report)), sheet_name=None),
                sheet=calculation_sheet(report),
            )
        return self._made

    @property
    def _html(self):
        return " ".join(element.proto.body for element in self.app.test.get("html"))

    def has_answer(self, cards, verdict, measured="", sentence="", drawing=()):
        """A card is a label, a value and a note. `verdict` has the three parts of its line."""
        files = self._files()
        _assert_cards(self.app.cards, cards)
        _assert_cards(cards_in(files.sheet), cards)
        line = " ".join([*verdict, measured])
        assert_reads(self.app.part("verdict"), line)
        assert_reads(plain(re.search("<p class=verdict>.*?</p>", files.sheet)[0]), line)
        in_a_row = " · ".join(filter(None, verdict))
        assert_reads(files.csv["Verdict"][0], in_a_row)
        assert_reads(caption(files.report, files.report.charts[0]).foot[0], in_a_row)
        assert not self.app.part("notices")
        screen = self.app.screen
        assert_reads(plain(screen["answer"].partition("<p class=question>")[2]), sentence)
        labels = re.search(r"alt='.*?\. (.*?)' src", screen["drawing"])
        assert_reads(plain(labels[1]) if labels else "", ", ".join(drawing))

    def has_inputs(self, state, inputs):
        """`inputs` has each number beside the state, by its label, as a kind and a value."""
        files, system = self._files(), self.u.system
        inputs = {
            "Pressure": (kinds.P, state.p),
            "Saturation temperature": (kinds.T, state.T),
        } | inputs
        subject = plain(re.search("<p class=state>(.*?)</p>", self._html)[1])
        boils = f"{self.u(kinds.P, state.p)}, {self.u(kinds.T, state.T)}"
        assert_reads(subject, f"{state.fluid} at {boils}")
        self.exports_inputs(inputs)
        boxes = {box["label"]: box["value"] for box in self.app.controls}
        for label, (kind, value) in inputs.items():
            heading = kind[system].heading(
                "Boils at" if kind is kinds.T and value == state.T else label
            )
            if heading in boxes:  # the others are in closed folds
                assert boxes[heading] == approx(kind[system].of(value), rel=0.005), label
        properties = _properties(state, self.u)
        assert_table(tables_in(files.sheet)[f"Saturated {state.fluid}"], properties)
        assert_table(files.excel["Properties"], properties)
        if on_page := tables_in(self._html).get(f"Saturated {state.fluid}"):
            assert_table(on_page, properties)

    def exports_inputs(self, inputs):
        files = self._files()
        on_sheet = dict(zip(*tables_in(files.sheet)["Inputs"].values(), strict=True))
        expected = {}
        for label, (kind, value) in inputs.items():
            unit = kind[self.u.system]
            expected[f"Input: {unit.heading(label)}"] = unit.of(value)
            assert_reads(on_sheet[label], self.u(kind, value))
        for frame in (files.csv, files.excel["Results"]):
            numbers = frame.filter(like="Input: ").dropna(axis="columns").select_dtypes("number")
            assert numbers.iloc[0].to_dict() == approx(expected, rel=CLOSE)

    def has_tables(self, exported, further=None, begun=None):
        """`exported` has the results and then the details. Of `begun`, only the first rows."""
        files, system = self._files(), self.u.system
        on_page, on_sheet = tables_in(self._html), tables_in(files.sheet)
        for number, (title, table) in enumerate(exported.items()):
            frames = (
                [files.excel[f"Table {number}"]] if number else [files.csv, files.excel["Results"]]
            )
            expected = in_units(table, system, frames[0])
            assert_table(on_sheet[title], expected)
            if on_page:  # Home has no tabs
                assert_table(on_page.pop(title), expected)
            for frame in frames:
                assert_table(frame.iloc[:, : len(expected)], expected)
        for whole, tables in ((True, further), (False, begun)):
            for title, table in (tables or {}).items():
                assert_table(on_page.pop(title), in_units(table, system), whole)
        others = [each for each in on_page if not each.startswith("Saturated")]
        assert not [
            each for each in others if each not in _WITHOUT_RESULTS and "source" not in each
        ]

    def has_charts(self, first_screen, further=None):
        """By title. All that is drawn on the first screen must be accounted for, if given."""
        charts = [(each["layout"]["meta"]["title"], each) for each in self.app.charts]
        first = len(self.app.screen["charts"])
        assert len(first_screen) == first
        for (title, chart), (expected, plot) in zip(charts, first_screen.items(), strict=False):
            assert_reads(title, expected)
            assert plot is None or assert_plot(chart, plot, self.u.system) == [], title
        for title, plot in (further or {}).items():
            assert_plot(dict(charts[first:])[title], plot, self.u.system)

    def has_snippet(self, expected):
        """Each expression is worked out after the snippet has run. The equations must add up."""
        report, names = self._reports[-1], {}
        with redirect_stdout(io.StringIO()):
            exec(report.code(), names)
        for expression, value in expected.items():
            assert np.asarray(eval(expression, names)) == approx(np.asarray(value), rel=CLOSE)
        for lines in report.exports.equations(report.case).values():
            check_equations(lines)

    def _pin_and_type(self, changes):
        """The numbers are in SI's units."""
        self.app.choose("Units", "SI").test.button("pin").click()
        self.app.run()
        self.app.send("inputs", "set", changes)
        self.app.choose("Units", self.u.system).open_menu("pins")

    def has_glance(self, changes, results):
        """`results` has each card's value for the pin and for now, without the change."""
        self._pin_and_type(changes)
        for html in (self._html, self._files().sheet):
            did = tables_in(html)["What that did"]
            rows = {name: pair for name, *pair in zip(*did.values(), strict=True)}
            for name, expected in results.items():
                shown = (re.sub(r" \(.* %\)$", "", each) for each in rows[name])
                assert_reads(" | ".join(shown), " | ".join(expected))

    def has_differences(self, changes, table):
        self._pin_and_type(changes)
        expected = in_units(table, self.u.system)
        for html in (self._html, self._files().sheet):
            assert_table(tables_in(html)["Pinned scenarios"], expected)


@pytest.fixture
def page(u, every_tab, monkeypatch):  # noqa: F811
    reports = []
    monkeypatch.setattr(downloads, "export_menu", lambda report, **_: reports.append(report))
    monkeypatch.setattr("plotly.offline.get_plotlyjs", str)
    return lambda key, **link: Page(App(key, **link, units=u.system), reports, u)
