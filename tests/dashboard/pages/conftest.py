import json
import re
from functools import cache
from html import unescape
from itertools import count

import plotly.graph_objects as go
import pytest
from streamlit.components.v2 import manifest_scanner
from streamlit.components.v2.bidi_component.main import _make_trigger_id
from streamlit.testing.v1 import AppTest, local_script_runner

from boiling import BoilingError
from boiling.dashboard.charts import Chart
from boiling.dashboard.exports.captions import caption
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.exports.spreadsheets import excel_file
from boiling.dashboard.ui import downloads, elements
from tests.servers import ROOT

_CLOCK = count(1)
# Each new AppTest would search all installed packages for components, for a third of a second.
manifest_scanner.scan_component_manifests = list
# It would also compile the page for each run, and take turns with it to ask if it has ended.
local_script_runner.ScriptCache = cache(local_script_runner.ScriptCache)
_poll = local_script_runner.require_widgets_deltas


def _wait_for_run(runner, timeout):
    runner._script_thread.join(timeout)
    _poll(runner, 1)


local_script_runner.require_widgets_deltas = _wait_for_run


def plain(html):
    return " ".join(unescape(re.sub("<[^>]+>", " ", html)).split())


def cards_in(html):
    card = r"<div class=label>(.*?)</div>(.*?)<div class=note>(.*?)</div>"
    found = (map(plain, parts) for parts in re.findall(card, html))
    return {label: (value, note) for label, value, note in found}


class App:
    """The app without a browser, opened by a link."""

    def __init__(self, page, **link):
        self.test = AppTest.from_file(str(ROOT / "streamlit_app.py"), default_timeout=60)
        self.open(page, **link)

    def open(self, page, **link):
        self.test.switch_page("streamlit_app.py" if page == "home" else f"pages/{page}.py")
        self.test.query_params = {name: str(value) for name, value in link.items()}
        return self.run()

    def run(self, widget_states=None):
        self.test._run(widget_states) if widget_states else self.test.run()
        assert not self.test.exception, (self.link, self.test.exception[0].stack_trace)
        return self

    def type(self, name, value):
        assert self.control(name)
        return self.send("inputs", "set", {name: value})

    def send(self, key, event, values, gesture=None, sent=None):
        """What our scripts send from a browser. AppTest has no call for it."""
        (part,) = (each for each in self._parts() if each.id.endswith(f"-{key}"))
        sent = sent or next(_CLOCK)
        message = {"values": values, "gesture": gesture or sent, "sent": sent}
        states = self.test._tree.get_widget_states()
        trigger = json.dumps([{"event": event, "value": message}])
        states.widgets.add(id=_make_trigger_id(part.id, "events"), json_trigger_value=trigger)
        return self.run(states)

    def _parts(self):
        return [element.proto for element in self.test.get("bidi_component")]

    def _sent(self, component):
        return [
            json.loads(part.bytes) for part in self._parts() if part.component_name == component
        ]

    @property
    def controls(self):
        """Of the numbers that have a place on the page or in the sidebar, in order."""
        (served,) = self._sent("inputs")
        return [served["numbers"][name] for names in self._sent("controls") for name in names]

    @property
    def screen(self):
        (sent,) = self._sent("live")
        return sent

    def control(self, name):
        return next(data for data in self.controls if data["name"] == name)

    def choose(self, label, value):
        widgets = [*self.test.selectbox, *self.test.get("button_group"), *self.test.menu_button]
        next(widget for widget in widgets if widget.label == label).set_value(value)
        return self.run()

    def open_menu(self, key):
        self.test.session_state[key] = True
        return self.run()

    @property
    def sidebar(self):
        """What it shows, but for the numbers' values."""
        fields = ("label", "help", "options", "body", "bytes")
        shown = []
        for element in self.test.sidebar:
            is_widget = element.type in ("selectbox", "multiselect", "button_group", "toggle")
            words = [str(getattr(element.proto, name, "")) for name in fields if element.proto]
            shown.append((element.type, words, element.value if is_widget else None))
        return shown

    @property
    def outline(self):
        return self.test.session_state["session"].sidebar.outline

    @property
    def link(self):
        found = self.test.query_params
        return {
            name: value[0] if isinstance(value, list) else value for name, value in found.items()
        }

    @property
    def text(self):
        parts = ("answer", "verdict", "notices", "notes", "sources")
        (screen,) = self._sent("live") or [{}]
        shown = parts if screen.get("verdict") else parts[:-1]  # a refusal hides the sources
        answers = (screen.get(part, "") for part in shown)
        return " ".join([*answers, *(element.proto.body for element in self.test.get("html"))])

    def part(self, name):
        """Of the first screen, as plain text: answer, verdict, notices (those raised) or notes."""
        return plain(self.screen[name])

    @property
    def cards(self):
        """The first screen's cards, in order: each label's value and note, as plain text."""
        return cards_in(self.screen["answer"])

    @property
    def charts(self):
        rows = [*self._sent("live"), *self._sent("charts")]
        return [chart for row in rows for chart in row["charts"]]


@pytest.fixture
def app():
    return App


@pytest.fixture
def every_tab(monkeypatch):
    """Draws all of a page's tabs in one run. A tab's refusal is drawn too, as on the page.

    Each chart must be plain JSON, as a browser reads neither NaN nor NumPy's types.
    """
    packed = Chart.packed

    def strictly_packed(chart):
        return json.loads(json.dumps(packed(chart), allow_nan=False))

    def open_all(panels, key, system):
        for panel in panels.values():
            try:
                panel()
            except BoilingError as error:
                elements.refusal(error, system)

    monkeypatch.setattr(elements, "lazy_tabs", open_all)
    monkeypatch.setattr(Chart, "packed", strictly_packed)


@pytest.fixture
def every_export(monkeypatch):
    """Makes each file on every run, and has Plotly check each chart. Yields what was made."""
    made = []

    def export(report, can_embed):
        for chart in report.charts:
            go.Figure(chart.spec())
            assert caption(report, chart).subtitle
        exec(report.code(), {})
        made.append((calculation_sheet(report), excel_file(report)))

    monkeypatch.setattr(downloads, "export_menu", export)
    return made
