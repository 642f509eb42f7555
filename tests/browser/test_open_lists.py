"""An open list is closed by the user, and not by the page moving under it."""

import pytest
from playwright.sync_api import expect

_HOLD_MESSAGES = """() => {
    const send = WebSocket.prototype.send, held = [];
    WebSocket.prototype.send = function (message) { held.push([this, message]); };
    window.releaseMessages = () => {
        WebSocket.prototype.send = send;
        for (const [socket, message] of held) socket.send(message);
    };
}"""
_TWO_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
_TOUCHES_ITS_BOX = """() => {
    const [box, list] = ["[role=combobox][aria-expanded=true]", "[role=listbox]"]
        .map((each) => document.querySelector(each)?.getBoundingClientRect());
    return box && list
        && Math.min(Math.abs(list.top - box.bottom), Math.abs(box.top - list.bottom)) < 12;
}"""


def open_list(visitor, label):
    box = visitor.page.get_by_role("combobox", name=label).first
    box.hover()
    visitor.page.evaluate(_TWO_FRAMES)
    box.click()
    expect(visitor.page.get_by_role("listbox")).to_be_visible()


def pick(visitor, option):
    visitor.page.evaluate(_TWO_FRAMES)
    expect(visitor.page.get_by_role("listbox")).to_be_visible()
    visitor.page.wait_for_function(_TOUCHES_ITS_BOX)
    expect(visitor.page.get_by_role("option", name=option, exact=True)).to_be_in_viewport()
    with visitor.rerun():
        visitor.page.get_by_role("option", name=option, exact=True).click()


def test_a_list_stays_open_while_its_fold_slides_open(visit):
    visitor = visit("kang?fluid=Water&p=101325")  # a tab of its own, as its clock is stopped
    page, fold = visitor.page, visitor.page.locator("details", has_text="Other methods")
    clock = visitor.context.new_cdp_session(page)
    clock.send("Animation.setPlaybackRate", {"playbackRate": 0})
    page.evaluate("() => { Animation.prototype.finish = () => {}; }")  # Streamlit would, in time
    with visitor.rerun():
        fold.locator("summary").click()
    slide = "document.querySelector('[class*=st-key-fold-] details[open]').getAnimations()[0]"
    page.wait_for_function(f"parseFloat({slide}?.effect.getKeyframes()[1].height) > 200")
    page.evaluate(f"{slide}.currentTime = 8")
    open_list(visitor, "C_sf from the table")
    assert fold.evaluate("fold => fold.scrollTop") > 0  # to show the box, until there is room
    page.evaluate(f"{slide}.currentTime = 490")
    pick(visitor, "Lapped copper")
    assert visitor.link["c_sf"] == "0.0147"


def test_a_list_stays_open_when_a_late_redraw_adds_inputs_above_it(visit):
    visitor = visit("chiller", height=480)  # so that the sidebar scrolls
    page, sidebar = visitor.page, visitor.page.get_by_test_id("stSidebarContent")
    page.evaluate(_HOLD_MESSAGES)
    open_list(visitor, "Fluid")
    page.keyboard.type("Your own fluid")
    page.get_by_role("option", name="Your own fluid", exact=True).click()
    visitor.box("coolant_flow").evaluate("box => box.scrollIntoView()")
    open_list(visitor, "Coolant")
    before = sidebar.evaluate("sidebar => sidebar.scrollTop")
    with visitor.rerun():
        page.evaluate("releaseMessages()")
    assert sidebar.evaluate("sidebar => sidebar.scrollTop") != pytest.approx(before, abs=20)
    pick(visitor, "Ethylene glycol, 10 %")
    assert (visitor.link["fluid"], visitor.link["coolant"]) == ("own", "MEG-10%")


def test_a_list_closes_when_the_user_scrolls_its_box_away(at):
    visitor = at("chiller")
    open_list(visitor, "Fluid")
    visitor.page.mouse.wheel(0, 400)
    expect(visitor.page.get_by_role("listbox")).to_be_hidden()
