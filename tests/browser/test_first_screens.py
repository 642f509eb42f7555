"""What a newcomer meets: few words, large plots, names on the curves, and a point to drag."""

import re
from itertools import pairwise
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from boiling.dashboard.case.link import to_link
from boiling.dashboard.ui.navigation import PAPERS
from tests.browser.conftest import CLASHES
from tests.depth import EVERY_CASE
from tests.pages import STUDIES

# All the text in view outside the sidebar and the navigation, that of the drawing included.
_TEXT = """() => {
    const main = document.querySelector(".stMain"), found = [];
    const inView = (box) => box.width > 1 && box.top < innerHeight;
    const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT), range = new Range();
    while (walker.nextNode()) {
        const node = walker.currentNode, parent = node.parentElement;
        range.selectNode(node);
        if (parent.closest(".st-key-navigation, .unseen, [data-testid=stIconMaterial]")) continue;
        const isSeen = parent.checkVisibility({ visibilityProperty: true });
        if (isSeen && inView(range.getBoundingClientRect())) found.push(node.data);
    }
    for (const box of main.querySelectorAll("input[type=text], input[role=combobox]")) {
        if (inView(box.getBoundingClientRect())) found.push(box.value);
    }
    for (const image of main.querySelectorAll("img.drawing")) {
        const svg = new DOMParser().parseFromString(atob(image.src.split(",")[1]), "text/html");
        found.push(...[...svg.querySelectorAll("text")].map((text) => text.textContent));
    }
    return found.join(" ");
}"""
_PLOTS = """[...document.querySelectorAll(".live .nsewdrag")].map((area) => {
    const { width, top, bottom } = area.getBoundingClientRect();
    return width * (Math.min(bottom, innerHeight) - top) / (innerWidth * innerHeight);
})"""
_NAMES = """[...document.querySelectorAll(".live .plot")].flatMap((plot, index) =>
    [...plot.querySelectorAll(".annotation-text")].map((name) => {
        const { x, y } = name.getBoundingClientRect();
        return [`${index} ${name.textContent}`, x, y];
    }))"""
# Curves that ask for a name, are in view, and did not get one.
_UNNAMED = """[...document.querySelectorAll(".live .plot")].flatMap((plot) => {
    const named = plot.layout.annotations?.map((each) => each.text) ?? [];
    return plot.spec.data.filter(({ meta, fill }) => meta?.label && !meta.minor && !fill)
        .map(({ meta }) => meta.label).filter((label) => !named.includes(label));
})"""
_SLIDERS_IN_VIEW = """() => {
    const boxes = [...document.querySelectorAll(".stSidebar [type=range]")]
        .filter((each) => each.checkVisibility()).map((each) => each.getBoundingClientRect());
    return boxes.length > 0 && boxes.every((box) => box.top >= 0 && box.bottom <= innerHeight);
}"""
_JARGON = r"second-hand|at hand|\bht\b"
DRAGGED = {
    "huang": ({"q"}, {"p", "q"}),
    "shah": ({"q"}, {"mass_flux", "q"}),
    "pastuszko": ({"q"}, {"pore_diameter", "tunnel_pitch"}),
    "kang": ({"q"}, {"q", "inclination_deg"}),
    "krasowski": ({"q"}, {"p", "q"}),
    "compare": ({"q"}, {"p", "q"}),
    "curve": ({"superheat"}, {"p"}),
}


def path(key):
    return "" if key == "home" else key


def names(visitor):
    return {name: (x, y) for name, x, y in visitor.page.evaluate(_NAMES)}


def point_of(plot):
    box = plot.locator(".scatterlayer .trace").last.locator(".point").last.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def check_first_screen(page, key):
    text = page.evaluate(_TEXT)
    words, share = re.findall(r"[^\W\d_²³]{2,}", text), sum(page.evaluate(_PLOTS))
    print(f"{key}: {len(words)} words, {share:.1%}")
    assert len(words) <= 150, words
    assert share >= (0.22 if key in ("home", "data") else 0.26)
    assert not re.search(_JARGON, text)
    for plot in page.locator(".live .plot").all():
        expect(plot).to_be_in_viewport(ratio=0.99)
    assert page.locator(".card").count() <= 4
    if key in PAPERS:
        assert page.locator("[class*=st-key-tabs-] [data-testid=stRadioOption]").count() <= 5
        expect(page.locator(".drawing")).to_be_in_viewport(ratio=0.99)


def check_heading_and_sliders(page):
    assert page.locator(".st-key-heading").bounding_box()["height"] <= 52
    expect(page.locator("p.state")).to_be_hidden()
    assert page.evaluate(_SLIDERS_IN_VIEW)


def test_every_first_screen_has_few_words_large_plots_and_its_sliders_in_view(at):
    visitor = at("kang")
    for key in visitor.tour():
        check_first_screen(visitor.page, key)
        check_heading_and_sliders(visitor.page)


def faults_in_names(visitor):
    main = visitor.page.get_by_test_id("stMain")
    assert main.evaluate("main => main.scrollWidth <= main.clientWidth")
    assert main.locator(".js-plotly-plot").first.bounding_box()["width"] >= 300
    found = visitor.page.evaluate(CLASHES, [".live .annotation-text", ".live"])
    return found + visitor.page.evaluate(_UNNAMED)


@pytest.mark.parametrize(
    ("width", "share"), [(1366, slice(None)), (768, slice(1)), (390, slice(1, 2))]
)
def test_every_curve_is_named_and_no_names_collide_in_any_example_or_width(at, width, share):
    """A page's first example is also seen on a tablet, and its second on a phone."""
    visitor = at("kang")
    visitor.resize(width)
    faults = {"after a resize": faults_in_names(visitor)}
    for key, study in STUDIES.items():
        examples = list(enumerate(study.examples.values() or [{}]))
        for number, values in examples if EVERY_CASE else examples[share]:
            case = study.case(**values, units=("SI", "US")[number % 2]).settled()
            visitor.jump(f"{path(key)}?{urlencode(to_link(case))}")
            faults[key, number] = faults_in_names(visitor)
    assert not {place: found for place, found in faults.items() if found}


def test_all_nineteen_methods_are_named_at_once(at):
    methods = ",".join(STUDIES["compare"].parameters["methods"].choices)
    page = at(f"compare?fluid=Water&p=101325&q=1e5&methods={methods}").page
    assert not page.evaluate(_UNNAMED)
    assert not page.evaluate(CLASHES, [".live .annotation-text", ".live"])


@pytest.mark.parametrize(("key", "name"), [("huang", "fin_gap"), ("compare", "p"), ("kang", "q")])
def test_names_neither_jump_nor_collide_in_a_drag(at, key, name):
    visitor = at(key)
    slider, seen = visitor.slider(name), [names(visitor)]
    start = slider.evaluate("slider => slider.value / slider.max")
    with visitor.holding(slider) as move:
        for step in range(1, 9):
            move(start - 0.012 * step)
            seen.append(names(visitor))
            assert not visitor.page.evaluate(CLASHES, [".live .annotation-text", ".live"])
    for before, after in pairwise([*seen, names(visitor)]):
        for label in before.keys() & after.keys():
            (x0, y0), (x1, y1) = before[label], after[label]
            assert abs(x1 - x0) < 25 and abs(y1 - y0) < 40, label


@pytest.mark.parametrize("key", DRAGGED)
def test_the_point_is_dragged_on_both_charts_and_all_in_view_follows(at, key):
    visitor = at(key)
    page, mouse = visitor.page, visitor.page.mouse
    for plot, moved in zip(page.locator(".live .plot").all(), DRAGGED[key], strict=True):
        link, answer = visitor.link, visitor.answer.text_content()
        boxes = {name: visitor.box(name).input_value() for name in moved}
        x, y = point_of(plot)
        mouse.move(x, y)
        mouse.down()
        mouse.move(x - 20, y - 12, steps=3)
        visitor.wait_for_frame()
        assert visitor.link == link and visitor.answer.text_content() != answer
        assert all(visitor.box(name).input_value() != boxes[name] for name in moved)
        with visitor.rerun():
            mouse.up()
        assert {name for name, _ in visitor.link.items() - link.items()} == moved
        if len(moved) == 2:
            area = plot.locator(".nsewdrag").bounding_box()
            assert point_of(plot)[0] == pytest.approx(x - 20, abs=3), area


def test_a_finger_drags_the_point_and_scrolls_from_elsewhere(visit):
    visitor = visit("compare", width=390, height=844, touch=True)
    page, screen = visitor.page, visitor.context.new_cdp_session(visitor.page)
    main, docked = page.get_by_test_id("stMain"), []

    def swipe(x, y, dx, dy):
        for kind, share in (("touchStart", 0), *(("touchMove", s) for s in (0.3, 0.6, 1))):
            finger = {"x": x + share * dx, "y": y + share * dy}
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
            visitor.wait_for_frame()
        docked.append(float(page.locator("#dock-q").input_value()))
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    for plot in page.locator(".live .plot").all():
        plot.evaluate("plot => plot.scrollIntoView({ block: 'center' })")
        q, scrolled = float(visitor.link["q"]), main.evaluate("main => main.scrollTop")
        with visitor.rerun():
            swipe(*point_of(plot), 25, -30)
        assert float(visitor.link["q"]) == pytest.approx(1e3 * docked[-1])
        assert float(visitor.link["q"]) > 1.3 * q
        assert main.evaluate("main => main.scrollTop") == scrolled
    link, area = visitor.link, plot.locator(".nsewdrag").bounding_box()
    swipe(area["x"] + 10, area["y"] + 10, 0, 90)
    page.wait_for_function(f"document.querySelector('.stMain').scrollTop < {scrolled}")
    assert visitor.link == link


def test_the_drawing_and_a_table_in_view_follow_a_drag(at):
    visitor = at("huang")
    page = visitor.page
    visitor.open_tab("Table")
    visitor.resize(1366, 1400)
    table, drawing = page.locator(".stMain .stHtml .table").first, page.locator(".drawing")
    before, url = (table.text_content(), drawing.get_attribute("src")), page.url
    with visitor.holding(visitor.slider("fin_gap")) as move:
        move(0.2)
        expect(table).not_to_have_text(before[0])
        assert drawing.get_attribute("src") != before[1] and page.url == url
    assert page.url != url
