"""Lessons in links, the menus and the common tabs."""

import json

import pytest

from boiling.dashboard.case.descriptions import physical_inputs
from tests.pages import STUDIES


@pytest.mark.parametrize("page", STUDIES)
def test_no_two_lessons_of_a_page_share_a_key(page):
    keys = [lesson.key for lesson in STUDIES[page].lessons]
    assert len(set(keys)) == len(keys)


def test_a_lesson_stays_through_changes_but_is_in_no_pin_and_no_example(app):
    study = STUDIES["huang"]
    opened = app("huang").choose("Lessons", study.lessons[0].question).type("q", 33.0)
    opened.test.button("pin").click()
    link = opened.run().link
    assert (link["lesson"], link["q"]) == (study.lessons[0].key, "33000")
    assert "lesson" not in json.loads(link["pin"])["case"]
    reopened = app("huang", **link)
    assert reopened.link == link and "Show the answer" in reopened.text
    assert "In the link" not in reopened.text
    assert "lesson" not in reopened.choose("Examples", next(iter(study.examples))).link


def test_a_link_with_only_a_lesson_opens_the_lessons_case(app):
    lesson = STUDIES["chiller"].lessons[0]
    chosen = app("chiller", units="US").choose("Lessons", lesson.question)
    assert app("chiller", lesson=lesson.key, units="US").link == chosen.link


@pytest.mark.parametrize("page", ["huang", "home"])
def test_an_unknown_lesson_gets_a_notice_and_the_rest_is_used(app, page):
    opened = app(page, lesson="<b>x", q=5000)
    assert "In the link: this page has no lesson “&lt;b&gt;x”" in opened.text
    assert opened.link["q"] == "5000" and "lesson" not in opened.link


def test_a_named_tube_and_a_pin_add_no_tab(app):
    plain, named = app("shah"), app("shah", f_pb_from="Turbo-B5")
    named.test.button("pin").click()
    (tabs,) = named.run().test.radio
    assert tabs.options == plain.test.radio[0].options
    assert tabs.options[:2] == ["What the paper found", "Table"]
    assert tabs.options[-2:] == ["Equations", "Properties"]
    charts = len(named.charts)
    tabs.set_value("Properties")
    assert len(named.run().charts) == charts + 1  # of the tube's fit


@pytest.mark.parametrize("page", [key for key in STUDIES if key not in ("home", "data")])
def test_a_refusal_keeps_the_menus_and_tabs_but_offers_no_files(app, page):
    answered, refused = app(page), app(page, fluid="own")
    assert "Enter your fluid" in refused.part("answer")
    (tabs,) = refused.test.radio
    assert {"Table", "Equations", "Properties"} <= set(tabs.options)
    assert len(refused.test.menu_button) == len(answered.test.menu_button)
    for title in tabs.options:
        refused.test.radio[0].set_value(title)
        assert "<table" not in refused.run().text or title == "Properties"
    assert "Copy link" in refused.open_menu("export").text
    assert "Excel workbook" not in [each.label for each in refused.test.get("download_button")]


@pytest.mark.parametrize("link", [{"fluid": "own"}, {"inlet_temperature": 275}])
def test_a_refused_chiller_keeps_its_tabs_while_it_is_sized(app, link):
    refused = app("chiller", **link).open_menu("menu")
    assert "class=cards" not in refused.text and refused.test.radio


@pytest.mark.parametrize(("page", "name"), [("compare", "view"), ("bundle", "colour")])
def test_a_choice_of_view_is_in_the_link_but_sets_no_pin_apart(app, page, name):
    assert name in app(page).link
    assert name not in physical_inputs(STUDIES[page].case())
