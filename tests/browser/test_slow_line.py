"""A page whose Plotly is late, or fails to load, and what that part of Plotly can draw."""

import re

import plotly.graph_objects as go
import pytest
from playwright.sync_api import expect
from plotly.offline import get_plotlyjs_version

from boiling.dashboard.ui.components import PLOTLY
from tests.servers import ROOT

DRAWN = ".js-plotly-plot .main-svg:first-child"


@pytest.fixture
def waiting(profile, server):
    """Shah's page, and its requests for Plotly, which the test has to answer."""
    page, requests, errors = profile.new_page(), [], []
    page.set_viewport_size({"width": 1366, "height": 768})
    page.set_default_timeout(90_000)
    page.add_init_script("localStorage.clear()")
    page.on("pageerror", lambda error: errors.append(error))
    page.route(f"**/{PLOTLY}", lambda route: requests.append(route))
    with page.expect_request(f"**/{PLOTLY}"):
        page.goto(f"{server}/shah?fluid=R123&p=120000&q=50000&mass_flux=77", wait_until="commit")
    page.locator("[data-test-script-state=notRunning]").wait_for()
    yield page, requests
    page.close()
    assert not errors


def test_cards_follow_a_typed_number_before_the_charts_come(waiting):
    page, requests = waiting
    cards = page.locator(".cards").first
    expect(page.get_by_text("Loading the charts")).to_be_visible()
    expect(cards).to_contain_text("3.35")
    page.locator(".live .plot").first.click()
    page.locator("#box-q").fill("100")
    page.keyboard.press("Enter")
    expect(cards).to_contain_text("5.3")

    (request,) = requests
    request.continue_()
    expect(page.locator(f".live {DRAWN}")).to_have_count(2)
    expect(page.locator(".charts .wait")).to_have_count(0)


def test_failure_to_load_the_charts_is_said_and_can_be_tried_again(waiting):
    page, requests = waiting
    again = page.locator(".live").get_by_role("button", name="Try again")
    requests.pop().abort()
    expect(page.get_by_text("The charts could not be loaded.")).to_be_visible()
    with page.expect_request(f"**/{PLOTLY}"):
        again.click()
    expect(page.get_by_text("Loading the charts")).to_be_visible()
    requests.pop().fulfill(status=502)
    expect(again).to_be_visible()

    page.get_by_role("button", name="Share").click()
    page.get_by_role("button", name=re.compile("as SVG$")).first.click()
    expect(page.locator("#pictures")).to_contain_text("the chart has not loaded")
    page.keyboard.press("Escape")

    page.unroute(f"**/{PLOTLY}")
    again.click()
    expect(page.locator(f".live {DRAWN}")).to_have_count(2)
    expect(page.locator(".charts .wait")).to_have_count(0)


def test_shipped_plotly_is_of_the_pinned_version_and_has_every_kind_of_trace(at):
    """Plotly draws a kind that it lacks as a scatter, without an error."""
    page = at("").page
    assert page.evaluate("Plotly.version") == get_plotlyjs_version()
    assert get_plotlyjs_version() in PLOTLY
    source = "".join(
        path.read_text(encoding="utf-8") for path in (ROOT / "boiling/dashboard").rglob("*.py")
    )
    named = set(re.findall(r'"type": "(\w+)"', source))
    used = named & set(go.Layout().template.data)
    assert {"scatter", "bar", "contour"} <= used
    assert used <= set(page.evaluate("Object.keys(Plotly.PlotSchema.get().traces)"))
