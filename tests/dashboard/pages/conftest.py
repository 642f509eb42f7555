import plotly.graph_objects as go
import pytest
from streamlit.testing.v1 import AppTest

from boiling import BoilingError
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.exports.spreadsheets import excel_file
from boiling.dashboard.ui import downloads, elements
from tests.servers import ROOT


class App:
    """The app without a browser, opened by a link."""

    def __init__(self, page, **link):
        self.test = AppTest.from_file(str(ROOT / "streamlit_app.py"), default_timeout=60)
        self.open(page, **link)

    def open(self, page, **link):
        self.test.switch_page("streamlit_app.py" if page == "home" else f"pages/{page}.py")
        self.test.query_params = {name: str(value) for name, value in link.items()}
        return self.run()

    def run(self):
        self.test.run()
        assert not self.test.exception, (self.link, self.test.exception[0].stack_trace)
        return self

    def type(self, name, value):
        self.test.number_input(f"box-{name}").set_value(value)
        return self.run()

    def choose(self, label, value):
        widgets = [*self.test.selectbox, *self.test.get("button_group")]
        next(widget for widget in widgets if widget.label == label).set_value(value)
        return self.run()

    @property
    def link(self):
        found = self.test.query_params
        return {
            name: value[0] if isinstance(value, list) else value for name, value in found.items()
        }

    @property
    def text(self):
        return " ".join(element.proto.body for element in self.test.get("html"))

    @property
    def charts(self):
        return len(self.test.get("plotly_chart"))


@pytest.fixture
def app():
    return App


@pytest.fixture
def every_tab(monkeypatch):
    """Draws all of a page's tabs in one run. A tab's refusal is drawn too, as on the page."""

    def open_all(panels, key, system):
        for panel in panels.values():
            try:
                panel()
            except BoilingError as error:
                elements.refusal(error, system)

    monkeypatch.setattr(elements, "lazy_tabs", open_all)


@pytest.fixture
def every_export(monkeypatch):
    """Makes each file on every run, and has Plotly check each chart. Yields what was made."""
    made = []

    def export(report):
        for chart in report.charts:
            go.Figure(chart.spec())
        exec(report.code(), {})
        made.append((calculation_sheet(report), excel_file(report)))

    monkeypatch.setattr(downloads, "export_menu", export)
    return made
