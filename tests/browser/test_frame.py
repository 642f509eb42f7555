"""The heading, its menus and the sidebar, which every page has."""

from playwright.sync_api import expect

from tests.pages import STUDIES

PHONE = {"width": 390, "height": 844, "touch": True}


def test_a_lesson_outlasts_a_change_a_reload_and_back_until_it_is_dismissed(visit):
    visitor, lesson = visit("huang"), STUDIES["huang"].lessons[1]
    page, line = visitor.page, visitor.page.locator(".lesson")
    visitor.pick("Lessons", lesson.question)
    expect(page.get_by_role("menu")).to_be_hidden()
    visitor.enter(visitor.box("q"), "33")
    visitor.open(page.url)
    expect(line).to_contain_text(lesson.question)
    expect(visitor.box("q")).to_have_value("33")
    visitor.follow("Kang")
    expect(line).to_have_count(0)
    with visitor.rerun():
        page.go_back()
    expect(line).to_contain_text(lesson.question)
    visitor.click("Dismiss")
    assert "lesson" not in visitor.link
    for move, count in ((page.go_back, 1), (page.go_forward, 0)):
        with visitor.rerun():
            move()
        expect(line).to_have_count(count)


def test_a_phones_first_screen_names_the_fluid(visit):
    for link, words in (
        ("kang?fluid=Water&p=101325", "Water at 101.3 kPa, 100"),
        ("data", "R134a at 25"),
    ):
        line = visit(link, **PHONE).page.locator("p.state")
        expect(line).to_contain_text(words)
        expect(line).to_be_in_viewport(ratio=1)


def test_an_inputs_help_is_reached_from_the_input_in_a_fold_too(at):
    visitor = at("compare")
    visitor.open_fold("Plain surface")
    control = visitor.page.locator(".control[data-name=c_sf]")
    control.hover()
    expect(control.locator(".help")).to_have_css("opacity", "0.55")
    control.locator(".help").hover()
    expect(control.get_by_role("tooltip")).to_be_visible()
