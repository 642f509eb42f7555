import re

from playwright.sync_api import expect


def test_a_click_on_a_fluid_makes_it_the_case(at):
    visitor = at("")
    visitor.follow(re.compile("^Sweep"))
    visitor.pick("Examples", "A coolant for a chip")
    expect(visitor.answer).to_contain_text("The one left")
    point = visitor.page.locator(".live .scatterlayer .point").last.bounding_box()
    visitor.page.mouse.click(point["x"] + point["width"] / 2, point["y"] + point["height"] / 2)
    expect(visitor.page.get_by_test_id("stSidebar")).to_contain_text("GWP 2.08")
    assert (visitor.link["fluid"], visitor.link["p"]) == ("R1336mzz(Z)", "101325")
