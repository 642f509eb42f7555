"""What a user does in Chromium, as far as the hosting tests need it."""

import tomllib

from playwright.sync_api import expect

from tests.servers import ROOT

PAGES = ["", *sorted(script.stem for script in (ROOT / "pages").glob("*.py"))]
PATIENCE = 90_000  # ms; a new server's first page imports CoolProp


def new_page(profile):
    page = profile.new_page()
    page.set_default_timeout(PATIENCE)
    return page


def wait_for_results(page):
    """A chart is drawn, and the script has run to its end without an exception."""
    failure = page.get_by_test_id("stException")
    page.locator(".js-plotly-plot .main-svg").or_(failure).first.wait_for()
    wait_for_script(page)
    expect(failure).to_have_count(0)


def wait_for_script(page):
    page.locator("[data-test-script-state=notRunning]").wait_for()


def visit(page, url):
    page.goto(url)
    wait_for_results(page)


def assert_own_theme(page):
    settings = tomllib.loads((ROOT / ".streamlit/config.toml").read_text(encoding="utf-8"))
    red, green, blue = bytes.fromhex(settings["theme"]["light"]["textColor"][1:])
    expect(page.get_by_test_id("stApp")).to_have_css("color", f"rgb({red}, {green}, {blue})")
