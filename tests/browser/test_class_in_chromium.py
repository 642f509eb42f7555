"""Lessons on a phone, the strip of pages, and a page inside another site's."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(
    ("link", "chart", "name"),
    [("huang?lesson=halved-gap", 0, "fin_gap"), ("reboiler?lesson=bigger", 1, "tubes")],
)
def test_a_phone_shows_a_lessons_chart_its_input_and_its_pages_link(visit, link, chart, name):
    page = visit(link, width=390, height=800).page
    plot = page.locator(".live .plot").nth(chart)
    slider = page.locator(f".dock [data-name={name}]")
    own_link = page.locator(".st-key-navigation a", has_text=link.split("?")[0])
    for each in (plot, slider, own_link):
        expect(each).to_be_in_viewport(ratio=0.98)
    box = plot.bounding_box()
    assert box["y"] + box["height"] <= slider.bounding_box()["y"]


def test_every_page_is_in_the_strip_at_1280_pixels(visit):
    strip = visit("huang", width=1280).page.locator(".st-key-navigation")
    assert strip.evaluate("(strip) => strip.scrollWidth <= strip.clientWidth")


@pytest.fixture
def course_site(tmp_path):
    """Under another host name than the app's."""
    site = ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)
    )
    Thread(target=site.serve_forever, daemon=True).start()
    yield f"http://localhost:{site.server_port}/"
    site.shutdown()
    site.server_close()


def test_a_teachers_snippet_works_in_another_site(visit, course_site, tmp_path):
    visitor = visit("kang")
    page = visitor.page
    visitor.click("Share")
    page.get_by_text("For a class").click()
    visitor.enter(page.get_by_label("Your question"), "Why <b>?")
    page.get_by_label("Inputs for the students").first.click()
    page.keyboard.type("Inclination")
    page.get_by_role("option", name="Inclination").click()
    code = page.locator(".stCode code")
    expect(code).to_contain_text("inputs=inclination_deg")
    (tmp_path / "index.html").write_text(code.text_content())
    page.goto(course_site)
    frame = page.frame_locator("iframe")
    expect(frame.locator(".lesson")).to_have_text("Why <b>?")
    frame.locator("#box-inclination_deg").fill("90")
    page.keyboard.press("Enter")
    expect(frame.locator(".cards")).to_contain_text("−15")
    expect(frame.locator(".stSidebar, .st-key-navigation, .st-key-toolbar")).to_have_count(0)
