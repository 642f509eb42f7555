from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.servers import chromium, running

expect.set_options(timeout=20_000)
_MAIN_CHART = "JSON.stringify(document.querySelector('.js-plotly-plot')?.data)"
_NO_CHART = {"body": "export default () => null", "content_type": "text/javascript"}
_AT_REST = """() => document.querySelector("[data-test-script-state=notRunning]")
    && !document.querySelector("[data-stale=true], [data-testid=stSkeleton]")"""


def _ends_a_run(frame):
    message = ForwardMsg.FromString(frame)
    finished = message.WhichOneof("type") == "script_finished"
    return finished and message.script_finished == ForwardMsg.FINISHED_SUCCESSFULLY


class Visitor:
    """One person's browser, which shares nothing with any other."""

    def __init__(self, browser, url, width=1366, height=768, theme="light", charts=True):
        size = {"width": width, "height": height}
        self.context = browser.new_context(viewport=size, color_scheme=theme)
        self.page = self.context.new_page()
        if not charts:  # Plotly is much of the time that a first visit takes
            self.page.route("**/PlotlyChart.*.js", lambda route: route.fulfill(**_NO_CHART))
        with self.page.expect_websocket() as opened:
            self.page.goto(url)
        self.socket = opened.value
        self.page.locator("[data-testid=stSidebar] input").first.wait_for(state="attached")
        self.settle()

    def settle(self):
        self.page.wait_for_timeout(300)
        self.page.locator("[data-test-script-state=notRunning]").wait_for()
        expect(self.page.get_by_test_id("stException")).to_have_count(0)

    @contextmanager
    def rerun(self):
        """For an action that runs the script: waits until that run is on the screen."""
        with self.socket.expect_event("framereceived", _ends_a_run):
            yield
        self.page.evaluate("new Promise(requestAnimationFrame)")
        self.page.wait_for_function(_AT_REST)
        assert not self.page.get_by_test_id("stException").count()

    def follow(self, name):
        with self.rerun():
            self.page.locator(".st-key-navigation").get_by_role("link", name=name).click()

    def click(self, name, role="button"):
        self.page.get_by_role(role, name=name).first.click()
        self.settle()

    def open_tab(self, name):
        self.page.get_by_role("radiogroup", name="Further results").get_by_text(name).click()
        self.settle()

    def choose(self, label, option):
        box = self.page.get_by_role("combobox", name=label).first
        box.click()
        box.fill(option)
        self.page.get_by_role("option", name=option, exact=True).first.click()
        self.settle()

    def enter(self, field, text):
        field.fill(text)
        field.press("Enter")
        self.settle()

    def box(self, name):
        return self.page.locator(f".st-key-box-{name} input")

    def download(self, name):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).first.click()
        return download.value.path()

    def chart_data(self):
        self.page.locator(".js-plotly-plot .main-svg").first.wait_for()
        return self.page.evaluate(_MAIN_CHART)

    def expect_new_chart(self, before):
        self.page.wait_for_function(f"old => ![old, undefined].includes({_MAIN_CHART})", arg=before)

    def sees(self, text):
        expect(self.page.get_by_test_id("stMain")).to_contain_text(text)

    @property
    def answer(self):
        return self.page.locator(".cards").first

    @property
    def link(self):
        return {name: values[0] for name, values in parse_qs(urlsplit(self.page.url).query).items()}


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def server(browser):
    with running() as (url, _):
        yield url


@pytest.fixture
def visit(browser, server):
    visitors = []

    def open_link(link, **window):
        visitors.append(Visitor(browser, link if "://" in link else f"{server}/{link}", **window))
        return visitors[-1]

    yield open_link
    for visitor in visitors:
        visitor.context.close()
