"""The first screen as a class uses it: by mouse, keyboard and touch, on screens large and small."""

import re

import pandas as pd
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.conftest import CLASHES
from tests.pages import STUDIES

SLIDERS = {"chiller": "coolant_flow", "data": "cut_other", "pastuszko": "pore_diameter"}
SLIDERS |= {"reboiler": "heating_temperature"}
_PLOT = "document.querySelector('.live .plot')"
_GHOSTS = f"{_PLOT}.data.filter((trace) => trace.meta === 'before' && trace.mode === 'lines')"
# Found and read in one step, as each repaint replaces the ticks.
_TICK_SIZE = "parseFloat(getComputedStyle(document.querySelector('.live .xtick text')).fontSize)"
_CHART_TEXT = ".annotation-text, .xtick text, .ytick text, .xtitle, .ytitle"


def y_range(visitor):
    return visitor.page.evaluate(f"{_PLOT}.layout.yaxis.range")


def test_every_page_follows_a_held_slider_and_its_link_waits_for_the_release(at):
    visitor = at("kang")
    for key in visitor.tour():
        expect(visitor.page.locator(".live .plot").first).to_be_in_viewport(ratio=0.99)
        slider, url = visitor.slider(SLIDERS.get(key, "q")), visitor.page.url
        start = slider.evaluate("slider => slider.value / slider.max")
        seen = [(visitor.answer.text_content(), visitor.chart_data())]
        with visitor.holding(slider) as move:
            for step in (0.08, 0.16):
                move(start + (step if start < 0.45 else -step))
                cards, charts = visitor.answer.text_content(), visitor.chart_data()
                assert cards != seen[-1][0] and charts != seen[-1][1], key
                seen.append((cards, charts))
            assert visitor.page.url == url
        assert visitor.page.url != url
        assert (visitor.answer.text_content(), visitor.chart_data()) == seen[-1]


def test_axes_hold_until_the_curve_would_leave_them_and_the_old_curve_stays_faint(at):
    visitor = at("?fluid=Water&p=101325")
    first, curves = y_range(visitor), visitor.page.evaluate(f"{_PLOT}.data.map((t) => t.y.bdata)")
    slider = visitor.slider("p")
    start = slider.evaluate("slider => slider.value / slider.max")
    with visitor.holding(slider) as move:
        move(start + 0.01)
        assert y_range(visitor) == first
        move(0.85)
        wide = y_range(visitor)
        assert wide[0] <= first[0] and wide[1] > first[1]
        move(start + 0.1)
        assert y_range(visitor) == wide
    assert y_range(visitor) == wide
    ghosts = visitor.page.evaluate(f"{_GHOSTS}.map((t) => [t.mode, t.opacity, t.y.bdata])")
    assert "lines" in [mode for mode, _, _ in ghosts]
    assert all(opacity < 0.5 and y in curves for _, opacity, y in ghosts)
    with visitor.rerun():
        visitor.page.get_by_role("radio", name="US customary").click()
    assert not visitor.page.evaluate(f"{_GHOSTS}.length")


def test_a_drag_past_the_peak_and_back_stays_in_film(at):
    visitor = at("curve?given=q&q=300000")
    slider, regime = visitor.slider("q"), visitor.page.locator(".verdict")
    start = slider.evaluate("slider => slider.value / slider.max")
    expect(regime).to_contain_text("Nucleate")
    with visitor.holding(slider) as move:
        move(1)
        move(start)
        expect(regime).to_contain_text("film boiling")
    expect(regime).to_contain_text("film boiling")
    assert (visitor.link["q"], visitor.link["history"]) == ("300000", "falling")


def test_a_drag_goes_into_a_refusal_and_out_of_it(at):
    visitor = at("huang?fin_pitch=0.00025")
    refusal, plot = visitor.page.locator(".refusal"), visitor.page.locator(".live .plot").first
    slider, tabs = visitor.slider("fin_gap"), visitor.page.locator("[class*=st-key-tabs-]")
    below = tabs.bounding_box()["y"]
    with visitor.holding(slider) as move:
        move(1)
        expect(refusal).to_contain_text("gap")
        expect(plot).to_be_hidden()
        assert tabs.bounding_box()["y"] >= below - 1  # the page does not jump under the hand
        move(0.4)
        expect(refusal).to_be_hidden()
        assert visitor.page.evaluate(f"{_GHOSTS}.length")
        move(1)
    expect(refusal).to_be_visible()
    with visitor.holding(slider) as move:
        move(0.5)
        expect(plot).to_be_visible()
    expect(tabs).to_be_visible()


def test_quick_keys_lose_nothing_and_keep_the_focus(at):
    visitor = at("huang")
    visitor.slider("q").focus()
    for _ in range(9):
        visitor.page.keyboard.press("ArrowRight")
    expect(visitor.page).to_have_url(re.compile(r"\bq=38000\b"))  # nine stops above 20
    visitor.settle()
    expect(visitor.slider("q")).to_be_focused()
    expect(visitor.box("q")).to_have_value("38")


def test_pin_takes_its_turn_between_two_typed_values_that_have_not_been_sent(at):
    visitor = at("huang")
    page, queue = visitor.page, "document.querySelector('.inputs').queue"
    page.evaluate(f"{queue}.asked = 2 * Date.now()")  # as if an answer were slow to come
    visitor.box("q").fill("45")
    page.get_by_role("button", name="Pin").first.click()
    visitor.box("q").fill("60")  # this one comes after the press
    visitor.box("q").press("Enter")
    page.evaluate(f"{queue}.answer(Infinity)")
    expect(page).to_have_url(re.compile(r"\bq=60000.*pin=.*45000"))


def test_a_table_downloaded_straight_after_typing_is_for_the_typed_value(at):
    visitor = at("compare")
    visitor.box("q").fill("45")
    table = pd.read_csv(visitor.download("Download this table as CSV"))
    assert set(table["Input: Heat flux (kW/m²)"]) == {45}


def test_a_match_kept_straight_after_typing_is_for_the_typed_value(at):
    visitor = at("chiller?view=match&measured_leaving=280.25")
    visitor.box("measured_leaving").fill("7.5")
    visitor.page.get_by_role("button", name="Keep this value").click()
    expect(visitor.answer).to_contain_text("Leaving temperature7.5")


def test_typed_values_are_put_back_if_refused_and_otherwise_never_lost(at):
    visitor = at("huang")
    page, box = visitor.page, visitor.box("q")
    for text in ("-5", "-5", ""):
        with visitor.rerun():
            box.fill(text)
            box.press("Enter")
        visitor.sees("The earlier value is kept.")
        expect(box).to_have_value("20")

    # Each is sent before the one before it has been answered.
    page.evaluate("""async () => {
        for (const [name, value] of [["q", 30], ["fin_gap", 0.2], ["fin_pitch", 0.7]]) {
            const box = Object.assign(document.getElementById(`box-${name}`), { value });
            box.dispatchEvent(new Event("change"));
            await new Promise((done) => setTimeout(done));
        }
    }""")
    box.fill("4")
    expect(page).to_have_url(re.compile(r"(?=.*q=30000)(?=.*gap=0.0002)(?=.*pitch=0.0007)"))
    visitor.settle()
    box.press_sequentially("5")
    page.get_by_role("button", name="Pin").first.click()  # leaving the box sends its value
    expect(page).to_have_url(re.compile(r"\bq=45000.*pin=.*45000"))

    # A box that was typed in and left as it was still follows the case.
    box.press_sequentially("1")
    box.press("Backspace")
    page.get_by_role("radio", name="US customary").click()
    expect(box).to_have_value(re.compile("^14"))
    box.fill("10000")
    page.get_by_role("radio", name="SI", exact=True).click()
    expect(box).to_have_value(re.compile(r"^31\.5"))


def test_what_is_being_typed_stays_in_its_box_when_one_above_it_goes(at):
    visitor = at("compare?fluid=own&methods=rohsenow")
    with visitor.rerun():  # a Prandtl number takes the conductivity's place
        visitor.page.evaluate("""() => {
            const box = (name, value) => Object.assign(document.getElementById(name), { value });
            box("box-prandtl", 1.75).dispatchEvent(new Event("change"));
            box("box-sigma", 58).dispatchEvent(new Event("input"));
        }""")
    expect(visitor.box("k_l")).to_have_count(0)
    expect(visitor.box("sigma")).to_have_value("58")


def test_a_box_takes_a_unit_and_the_arrow_keys(at):
    visitor = at("huang?fluid=R134a&p=350000&units=US")
    box = visitor.box("p")
    for text, shown in (("36 psig", "50.7"), ("36 kg/h", "50.7"), ("40,5", "40.5")):
        with visitor.rerun():
            box.clear()
            box.press_sequentially(text)
            box.press("Enter")
        expect(box).to_have_value(shown)
    for key, shown in (("ArrowUp", "45"), ("ArrowDown", "40")):
        with visitor.rerun():
            box.press(key)
        expect(box).to_have_value(shown)
    assert float(visitor.link["p"]) == pytest.approx(40 * 6894.757)


def test_a_lesson_is_seen_with_the_cards_and_charts(at):
    visitor = at("pastuszko")
    visitor.pick("Lessons", STUDIES["pastuszko"].lessons[-1].question)
    for part in visitor.page.locator(".lesson, .cards, .live .plot").all():
        expect(part).to_be_in_viewport(ratio=0.99)


def test_charts_follow_the_theme_and_grow_on_a_projector(at):
    visitor = at("data")
    page, size = visitor.page, visitor.page.evaluate(_TICK_SIZE)
    page.get_by_test_id("stMainMenu").get_by_role("button").click()
    for theme, colour in (("Dark", "rgb(228, 234, 240)"), ("System", "rgb(27, 39, 51)")):
        page.get_by_role("menuitemradio", name=theme).click()
        expect(page.locator(".live .xtick text").first).to_have_css("fill", colour)
    page.keyboard.press("Escape")
    page.set_viewport_size({"width": 1920, "height": 1080})
    page.wait_for_function(f"{_TICK_SIZE} > 1.3 * {size}")
    expect(page.locator(".live .plot").first).to_be_in_viewport(ratio=0.99)
    edge = "document.querySelector('{}').getBoundingClientRect().{}".format
    beside = f"{edge('#box-cut_other', 'left')} > {edge('[for=box-cut_other]', 'right')}"
    page.wait_for_function(beside, timeout=5000)  # the sidebar takes a moment to widen


def test_a_picture_names_the_case_and_every_pin(at):
    visitor = at("kang?fluid=Ethanol&p=101325")
    page, names = visitor.page, ["<b>Mine</b> & yours", "W" * 60]
    for q in ("2", "5", "12", "70", "150", "333"):
        with visitor.rerun():
            page.get_by_role("button", name="Pin").first.click()
        with visitor.rerun():
            visitor.box("q").fill(q)
            visitor.box("q").press("Enter")
    with visitor.in_pins_menu():
        for letter, name in zip("AB", names, strict=True):
            visitor.enter(page.get_by_label(f"Name of {letter}"), name)
    visitor.click("Share")
    picture = visitor.context.new_page()
    picture.set_content(visitor.download("as SVG").read_text(encoding="utf-8"))
    text = picture.locator("svg").first.text_content()
    for words in (
        "Ethanol at 101 kPa",
        "333 kW/m²",
        f"A: {names[0]}",
        f"B: {names[1]}",
        "F: Ethanol",
    ):
        assert words in text
    assert picture.evaluate(CLASHES, [_CHART_TEXT, "svg"]) == []
    picture.close()


def test_on_a_phone_a_finger_moves_the_dock_while_a_chart_is_seen(visit):
    visitor = visit("huang", width=390, height=844, touch=True)
    page, before = visitor.page, (visitor.chart_data(), visitor.page.url)
    plot, slider = page.locator(".live .plot").first, page.locator(".dock [type=range]").first
    plot.evaluate("plot => plot.scrollIntoView({ block: 'center' })")
    chart, track = plot.bounding_box(), slider.bounding_box()
    assert 0 < chart["y"] <= page.locator(".dock").bounding_box()["y"] - chart["height"]
    screen = visitor.context.new_cdp_session(page)
    for kind, share in (("touchStart", 0.4), ("touchMove", 0.5), ("touchMove", 0.6)):
        finger = {"x": track["x"] + share * track["width"], "y": track["y"] + track["height"] / 2}
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
        visitor.wait_for_frame()
    assert visitor.chart_data() != before[0] and page.url == before[1]
    with visitor.rerun():
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert float(visitor.link["q"]) == 1e3 * float(page.locator("#dock-q").input_value()) > 20e3
    with visitor.rerun():
        page.get_by_role("radio", name="Superheat", include_hidden=True).dispatch_event("click")
    expect(page.locator(".dock label").first).to_contain_text("superheat")


def test_on_a_phone_nothing_covers_anything_or_scrolls_sideways(visit):
    visitor, faults = visit("kang", width=390, height=844, touch=True), {}
    parts = (
        f".live :is({_CHART_TEXT}, .textpoint text, figcaption, .legend span), h1, "
        ".st-key-toolbar button p, p.state"
    )
    for key in visitor.tour():
        main = visitor.page.get_by_test_id("stMain")
        assert main.evaluate("main => main.scrollWidth <= main.clientWidth"), key
        faults[key] = visitor.page.evaluate(CLASHES, [parts, ".stMainBlockContainer"])
    assert not any(faults.values()), "\n".join(f"{key}: {each}" for key, each in faults.items())


def test_axe_finds_no_fault_on_any_page_light_or_dark(at):
    visitor, faults = at("kang"), []
    page = visitor.page
    page.evaluate(Axe().axe_script)
    for key in visitor.tour():
        for theme, colour in (("light", "rgb(27, 39, 51)"), ("dark", "rgb(228, 234, 240)")):
            page.emulate_media(color_scheme=theme)
            expect(page.get_by_test_id("stApp")).to_have_css("color", colour)
            page.wait_for_function("!document.getAnimations().length")
            rules = {"runOnly": ["color-contrast", "link-in-text-block"]} if theme == "dark" else {}
            found = page.evaluate(
                "(options) => axe.run({ exclude: '.plot > *' }, options)"  # a plot is one image
                ".then((results) => results.violations)",
                {"resultTypes": ["violations"], **rules},
            )
            faults += [(key, theme, each["id"], each["nodes"][0]["html"]) for each in found]
    assert faults == []


def test_an_axis_lets_go_of_an_earlier_case_and_a_picture_has_its_own(at):
    visitor = at("curve?fluid=Water&p=101325&q=100000")
    plot = visitor.page.locator(".live .plot").first
    span = "plot => plot.layout.yaxis.range[1] - plot.layout.yaxis.range[0]"
    own = plot.evaluate(span)
    visitor.enter(visitor.box("q"), "0.01")
    assert plot.evaluate(span) > 1.3 * own
    visitor.enter(visitor.box("q"), "100")
    assert plot.evaluate(span) == pytest.approx(own)
    visitor.enter(visitor.box("q"), "0.2")
    visitor.enter(visitor.box("q"), "100")
    assert plot.evaluate(span.replace(".layout", ".ownLayout")) == pytest.approx(own)
