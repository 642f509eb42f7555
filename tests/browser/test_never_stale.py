"""A restart, a drop, late scripts, quick actions and a reload."""

import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import Visitor

SHAH = "shah?fluid=R123&p=120000&q=50000&mass_flux=77"
GREYED = "getComputedStyle(document.querySelector('.live')).opacity < 0.5"
BANNER = "getComputedStyle(document.querySelector('.stApp'), '::after').content"
# The page's own websocket, on a line that a test can cut. A server that has restarted knows no
# session, so `forgets` hides the session's name from this one.
LINE = """{
  const Real = WebSocket, line = (window.line = { isCut: false, forgets: false, sockets: [] });
  window.WebSocket = class extends Real {
    constructor(url, protocols) {
      super(line.isCut ? `${url}/cut` : url, line.forgets ? protocols.slice(0, 2) : protocols);
      line.sockets.push(this);
    }
    send(data) {
      line.held ? line.held.push(() => super.send(data)) : super.send(data);
    }
  };
  line.stall = (ms) => {
    line.held = [];
    setTimeout(() => {
      for (const send of line.held) send();
      line.held = null;
    }, ms);
  };
  line.cut = (forgets) => {
    Object.assign(line, { isCut: true, forgets });
    line.sockets.at(-1).close();
  };
}"""


@pytest.fixture
def tab(profile, server):
    """With nothing cleared between loads, and no wait for the page."""
    page = profile.new_page()
    page.set_viewport_size({"width": 1366, "height": 768})
    page.add_init_script(LINE)
    visitor = Visitor.__new__(Visitor)
    visitor.page = page
    yield visitor
    page.close()


def type_in(visitor, name, text):
    visitor.box(name).fill(text)
    visitor.box(name).press("Enter")


@pytest.mark.parametrize("forgets", [True, False], ids=["restart", "short drop"])
@pytest.mark.parametrize("is_typed_offline", [True, False])
def test_a_page_says_that_it_is_cut_off_and_then_works_again(
    tab, server, forgets, is_typed_offline
):
    tab.open(f"{server}/{SHAH}")
    expect(tab.answer).to_contain_text("3.35")
    tab.page.evaluate("forgets => line.cut(forgets)", forgets)
    tab.page.wait_for_function(GREYED)
    assert "out of date" in tab.page.evaluate(BANNER)
    if is_typed_offline:
        type_in(tab, "q", "100")
    tab.page.evaluate("line.isCut = false")
    tab.page.wait_for_function(f"!({GREYED})")
    if not is_typed_offline:
        type_in(tab, "q", "100")
    expect(tab.page).to_have_url(re.compile("fluid=R123.*q=100000.*mass_flux=77"))
    expect(tab.answer).to_contain_text("5.3")  # h goes as the heat flux to the power 0.67
    expect(tab.box("q")).to_have_value("100")


def test_a_change_before_the_widgets_scripts_have_come_keeps_the_case(tab, server):
    held = []
    late = re.compile(r"/(ButtonGroup|Selectbox|TextInput)[.-]")
    tab.page.route(late, lambda route: held.append(route))
    tab.page.goto(f"{server}/shah?fluid=R123&p=120000&superheat=9&units=US")
    expect(tab.answer).to_be_visible()
    tab.page.get_by_role("button", name="Pin").click()
    expect(tab.page).to_have_url(re.compile("pin="))
    tab.page.get_by_text("Reading of the paper").click()  # the sidebar is drawn again
    expect(tab.page.get_by_text("as Shah prints it")).to_be_visible()
    assert held
    for route in held:
        route.continue_()
    expect(tab.page.get_by_role("combobox", name="Fluid")).to_have_value("R123")
    tab.enter(tab.box("quality"), "0.3")
    kept = {name: tab.link[name] for name in ("fluid", "given", "units", "quality")}
    assert kept == {"fluid": "R123", "given": "superheat", "units": "US", "quality": "0.3"}


def test_a_value_typed_just_after_an_example_outlasts_it(tab, server):
    tab.open(f"{server}/huang")
    tab.page.get_by_role("button", name="Examples").click()
    tab.page.evaluate("line.stall(1200)")  # so that both would reach the server at once
    tab.page.get_by_role("menuitem", name="Propane").click()
    type_in(tab, "q", "33")
    expect(tab.page).to_have_url(re.compile("fluid=n-Propane.*q=33000"))


def test_a_number_typed_just_after_switching_units_is_in_the_new_ones(at):
    visitor = at("huang")
    visitor.page.evaluate(
        """async () => {
            document.querySelectorAll('[aria-label="Units"] [role=radio]')[1].click();
            await Promise.resolve();
            const box = document.querySelector("#box-fin_gap"); box.value = 0.005;
            for (const type of ["input", "change"]) box.dispatchEvent(new Event(type)); }"""
    )
    expect(visitor.page).to_have_url(re.compile("fin_gap=0.000127.*units=US"))


def test_a_reload_keeps_the_other_pages_inputs_and_pins(tab, server):
    tab.open(f"{server}/huang?fin_gap=0.00007")
    tab.click("Pin")
    tab.follow(re.compile("^Shah"))
    with tab.page.expect_websocket() as opened:
        tab.page.reload()
    tab.socket = opened.value
    expect(tab.answer).to_be_visible()
    tab.settle()
    tab.follow(re.compile("^Huang"))
    assert urlsplit(tab.page.url).path == "/huang"
    assert float(tab.link["fin_gap"]) == 7e-5 and "pin" in tab.link
