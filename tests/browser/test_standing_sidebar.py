"""A number runs only the page's body. The sidebar, left standing, must never be out of date."""

import asyncio
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from playwright.sync_api import expect

from benchmarks.apps import PAGES
from benchmarks.client import session


def type_in(visitor, name, text):
    with visitor.rerun():
        visitor.box(name).fill(text)
        visitor.box(name).press("Enter")


def test_on_every_page_a_number_runs_the_body_alone_and_gives_what_a_whole_run_gives(server):
    async def check(page):
        async with session(server, page.path, page.link) as user:
            before = await user.run()
            user.type_number(page.slider, 1.1 * user.number(page.slider))
            body = await user.run()
            whole = await user.run()
        assert (body.is_whole, whole.is_whole) == (False, True), page
        assert body.numbers == whole.numbers != before.numbers, page
        assert body.link == whole.link != before.link, page

    with ThreadPoolExecutor() as other:  # Playwright's loop is running in this thread
        for page in PAGES.values():
            other.submit(asyncio.run, check(page)).result()


def test_a_list_and_a_switch_go_by_the_numbers_typed_since_they_were_drawn(at):
    visitor = at("compare?fluid=Water&p=101325&methods=rohsenow")
    page = visitor.page
    visitor.open_fold("Plain surface")
    table = page.get_by_role("combobox", name="C_sf from the table")
    visitor.choose("C_sf from the table", "Lapped copper")
    expect(table).to_have_value("Lapped copper")
    type_in(visitor, "c_sf", "0.02")
    expect(table).to_have_value("")

    type_in(visitor, "q", "100")
    superheat = float(re.search(r"([\d.]+) K", visitor.answer.inner_text())[1])
    with visitor.rerun():
        page.get_by_role("radio", name="Superheat").click()
    assert float(visitor.link["superheat"]) == pytest.approx(superheat, rel=0.005)

    type_in(visitor, "p", "200")
    visitor.choose("Fluid", "Your own fluid")
    expect(visitor.box("T_sat")).to_have_value(re.compile(r"^120\.2"))  # steam tables, at 200 kPa


def test_a_box_has_the_latest_value_after_its_fold_or_the_sidebar_was_closed(at):
    visitor = at("kang?fluid=Water&p=101325")
    page = visitor.page
    visitor.open_fold("Other methods")
    type_in(visitor, "c_sf", "0.02")
    type_in(visitor, "p", "200")
    page.get_by_test_id("stSidebarCollapseButton").get_by_role("button").click()
    page.get_by_test_id("stExpandSidebarButton").click()
    with visitor.rerun():
        page.locator(".stSidebar .stExpander summary").click()
    expect(visitor.box("c_sf")).to_have_count(0)
    with visitor.rerun():
        page.locator(".stSidebar .stExpander summary").click()
    for name, value in (("c_sf", "0.02"), ("p", "200"), ("T", "120.21")):
        expect(visitor.box(name)).to_have_value(value)


def test_quick_values_are_all_kept_where_there_is_no_first_screen_yet(at):
    visitor = at("data?data=paste")
    visitor.page.evaluate("""() => {
        for (const [name, value] of [["cut_water", 31], ["cut_other", 7], ["cut_water", 32]]) {
            const box = Object.assign(document.getElementById(`box-${name}`), { value });
            box.dispatchEvent(new Event("change"));
        }
    }""")
    expect(visitor.page).to_have_url(re.compile(r"(?=.*cut_water=32000)(?=.*cut_other=7000)"))


@pytest.mark.parametrize(
    ("link", "label", "text", "kept"),
    [
        ("compare", "Heat flux (kW/m²)", "33", "q=33000"),
        ("compare?fluid=own", "Name", "Mine", "fluid_name=Mine"),
    ],
)
def test_a_page_link_tapped_straight_after_typing_takes_the_value_along(
    at, link, label, text, kept
):
    visitor = at(link)
    visitor.page.get_by_role("textbox", name=label, exact=True).fill(text)
    visitor.page.locator(".st-key-navigation").get_by_role("link", name="Kang").click()
    expect(visitor.page).to_have_url(re.compile(f"/kang.*{kept}"))
    visitor.settle()
    expect(visitor.page.get_by_role("textbox", name=label, exact=True)).to_have_value(text)
