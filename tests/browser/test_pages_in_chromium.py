import json
import re
from urllib.parse import urlencode, urlsplit

import pytest
from playwright.sync_api import expect

from tests.pages import STUDIES
from tests.servers import ROOT, running


def test_a_link_works_as_a_new_servers_first_request(at):
    with running() as (url, _):
        case = "fluid=Ethanol&p=101325&q=30000&inclination_deg=30&diameter=0.021&length=0.172"
        visitor = at(f"{url}/kang?{case}&ra=6.7e-7")
        expect(visitor.answer).to_contain_text("2.76")
        assert "c_sf" in visitor.link


def test_the_case_follows_from_page_to_page_and_back(at):
    visitor = at("huang")
    visitor.enter(visitor.box("q"), "80")
    visitor.click("US customary", "radio")
    visitor.click("Shah", "link")
    expect(visitor.answer).to_contain_text("1,330")  # 7,572 W/m²K
    assert (visitor.link["q"], visitor.link["units"]) == ("80000", "US")
    visitor.click("Huang", "link")
    expect(visitor.answer).to_contain_text("4,330")  # 24,611 W/m²K


def test_a_page_link_fills_the_new_pages_inputs(at):
    visitor = at("")
    visitor.follow("Compare")
    expect(visitor.page.get_by_role("combobox", name="Fluid")).to_have_value("R134a")
    for name, text in (("p", "350"), ("T", "5.03"), ("q", "20")):
        expect(visitor.box(name)).to_have_value(text)
    expect(visitor.slider("q")).to_have_attribute("aria-valuetext", "20 kW/m²")


def test_a_run_leaves_a_slider_in_the_users_hand(at):
    visitor = at("huang")
    slider = visitor.slider("q")
    with visitor.holding(slider) as move:
        move(0.7)
        dragged = slider.get_attribute("aria-valuetext")
        with visitor.rerun():
            visitor.page.get_by_role("button", name="Pin").first.dispatch_event("click")
        assert slider.get_attribute("aria-valuetext") == dragged != "20 kW/m²"
        move(0)
    assert visitor.link["q"] == "1000"


def test_back_and_forward_take_one_press_for_each_page_link(visit):
    visitor = visit("kang?inclination_deg=45")
    page, seen = visitor.page, []
    for name in ("Home", "Compare", "Home", "Huang", None):
        seen.append((page.url, visitor.answer.text_content()))
        if name:
            visitor.follow(name)
    for move, stops in ((page.go_back, seen[-2::-1]), (page.go_forward, seen[1:])):
        for url, answer in stops:
            with visitor.rerun():
                move()
            expect(page).to_have_url(url)
            expect(visitor.answer).to_have_text(answer)


def test_a_fluid_can_be_typed_as_people_write_it(at):
    visitor = at("compare")
    visitor.enter(visitor.page.get_by_role("combobox", name="Fluid"), "R-717")
    assert visitor.link["fluid"] == "Ammonia"


def test_the_keyboard_alone_reaches_a_slider_and_a_lesson(visit):
    visitor = visit("huang")
    page, before = visitor.page, visitor.chart_data()
    for _ in range(40):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.matches('[data-name=q] [type=range]')"):
            break
    with visitor.rerun():
        page.keyboard.press("ArrowRight")
    assert visitor.chart_data() != before
    page.get_by_role("button", name="Lessons").press("Enter")
    expect(page.locator(":focus")).to_have_role("menu")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    study = STUDIES["huang"]
    lesson = study.lessons[1]
    expect(page.locator(".lesson:not([open])")).to_contain_text(lesson.question)
    page.locator("summary", has_text="Show the answer").press("Enter")
    expect(page.locator(".lesson[open]")).to_contain_text(
        lesson.answer(study.case(**lesson.values))
    )


def test_the_burnout_switch_and_a_bundle_that_runs_dry(at):
    visitor = at("curve")
    visitor.click("Heat flux", "radio")
    visitor.enter(visitor.box("q"), "1200")
    visitor.sees("A blanket of vapour")
    visitor.sees("Past the peak: film boiling")
    visitor.follow("Bundle Row by row")
    visitor.pick("Examples", "Starved of liquid")
    visitor.sees("The liquid runs out in row 11 of 12")  # 382 kW at 35.8 kW a row


def test_a_300_ton_chiller_is_sized_in_us_units_from_home(at, visit):
    visitor = at("")
    visitor.follow("Chiller Evaporator")
    visitor.click("US customary", "radio")
    visitor.enter(visitor.box("inlet_temperature"), "54")
    visitor.click("Size it")
    visitor.enter(visitor.box("target_duty"), "300")
    visitor.enter(visitor.box("target_leaving"), "44")
    visitor.click("Use this tube length")
    expect(visitor.answer).to_contain_text("300 tons")
    expect(visitor.answer).to_contain_text("44.0 °F")
    # The trade's rule is 2.4 gpm a ton for a fall of 10 °F.
    assert float(visitor.box("coolant_flow").input_value()) == pytest.approx(720, rel=0.005)
    assert visit(visitor.page.url).answer.inner_text() == visitor.answer.inner_text()


def test_part_load_and_fouling_are_found_in_us_units_from_home(at):
    visitor = at("")
    visitor.click("How big a chiller?", "link")
    visitor.click("US customary", "radio")
    visitor.enter(visitor.box("suction_superheat"), "3")
    visitor.click("Size it")
    visitor.enter(visitor.box("target_duty"), "300")
    visitor.enter(visitor.box("target_leaving"), "44")
    visitor.click("Use this saturation temperature")
    visitor.page.keyboard.press("Escape")
    visitor.click("Part load", "radio")
    visitor.enter(visitor.box("load"), "25")
    for words in ("75.0 tons", "46.5 °F", "Leaving held at 44.0 °F"):
        expect(visitor.answer).to_contain_text(words)
    visitor.click("Has it fouled?", "radio")
    clean = {"clean_leaving": 44, "clean_superheat": 3}
    colder = float(visitor.box("T").input_value()) - 3
    later = {"later_T": colder, "later_entering": 54, "later_leaving": 44, "later_superheat": 3}
    for name, value in (clean | later).items():
        visitor.enter(visitor.box(name), str(value))
    visitor.sees("Fouling found")
    visitor.click("Use in the rating")
    assert float(visitor.link["fouling_resistance"]) > 5e-5


def test_the_butane_kettle_is_sized_from_home(at):
    visitor = at("")
    visitor.click("How big a reboiler?", "link")
    visitor.enter(visitor.box("feed_temperature"), "0")
    visitor.click("Size it")
    visitor.enter(visitor.box("target_vapour"), "5000")
    visitor.click("Use this tube length")
    expect(visitor.answer).to_contain_text("5,000 kg/h")
    expect(visitor.answer).to_contain_text("Duty 64")  # a kilogram takes 463 kJ


def test_a_chiller_stored_on_bundle_opens_on_its_own_page(at):
    stored = json.loads((ROOT / "tests/data/scenarios_of_a_chiller_on_bundle.json").read_bytes())
    pins = [json.dumps(each) for each in stored["scenarios"]]
    query = urlencode(stored["scenarios"][0]["case"] | {"pin": pins}, doseq=True)
    visitor = at(f"bundle?{query}")
    expect(visitor.answer).to_contain_text("1,110 kW")
    visitor.sees("Differences (2)")
    visitor.sees("1 went to the Bundle page")
    assert urlsplit(visitor.page.url).path == "/chiller"
    visitor.follow("Bundle Row by row")
    visitor.click("Differences (1)")
    del stored["scenarios"][:2]
    file = {"name": "old.json", "mimeType": "application/json"}
    upload = visitor.page.locator("input[type=file]")
    upload.set_input_files(file | {"buffer": json.dumps(stored).encode()})
    visitor.sees("What does my evaporator deliver?")
    visitor.sees("Differences (1)")
    assert "MEG-20" in visitor.page.url


def test_the_back_button_brings_back_the_earlier_case(visit):
    visitor = visit("huang")
    visitor.enter(visitor.box("q"), "80")
    expect(visitor.answer).to_contain_text("24.6")
    visitor.page.go_back()
    expect(visitor.answer).to_contain_text("14.9")
    expect(visitor.box("q")).to_have_value("20")


@pytest.mark.parametrize("width", [1366, 390])
def test_homes_tiles_stand_in_two_columns_and_carry_the_case_by_keyboard(visit, width):
    visitor = visit("?q=54000", width=width)
    tiles = visitor.page.locator(".st-key-guide a")
    expect(tiles).to_have_count(len(STUDIES) - 1)
    assert len({tile.bounding_box()["x"] for tile in tiles.all()}) == 2
    pictures = tiles.evaluate_all(
        "tiles => tiles.map(tile => getComputedStyle(tile, '::before').backgroundImage)"
    )
    assert len(set(pictures)) == len(pictures)
    for tile in tiles.all():
        outer, words = tile.bounding_box(), tile.locator("p").bounding_box()
        assert words["y"] + words["height"] <= outer["y"] + outer["height"]
    tiles.first.focus()
    visitor.page.keyboard.press("Tab")
    expect(tiles.nth(1)).to_have_css("outline-style", "solid")
    with visitor.rerun():
        visitor.page.keyboard.press("Enter")
    expect(visitor.page).to_have_url(re.compile(r"/shah\?.*q=54000"))
