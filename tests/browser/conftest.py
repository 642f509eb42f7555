import re
from contextlib import contextmanager
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from benchmarks.client import ends_a_run
from tests.pages import STUDIES
from tests.servers import chromium_profile, running

expect.set_options(timeout=20_000)
# What is drawn, without the faint curves from before a drag.
CHARTS = """[...document.querySelectorAll(".live .plot")].filter((plot) => plot.checkVisibility())
    .map((plot) => plot.data.filter((trace) => trace.meta !== "before")
        .map(({ name, text, x, y, z }) => [name, text, x?.bdata, y?.bdata, z?.bdata].join(" ")))"""
_FRAME_DRAWN = """() => {
    const root = document.querySelector(".live"), queue = document.querySelector(".inputs")?.queue;
    if (!queue || queue.asked || queue.frame || queue.unsent.length) return false;
    return !root || root.data && root.shown === root.data
        // A plot that had no width yet is painted a frame later.
        && [...root.querySelectorAll(".plot")].every((one) => one.data || !one.checkVisibility());
}"""
_AT_REST = f"""() => document.querySelector("[data-test-script-state=notRunning]")
    && !document.querySelector("[data-stale=true], [data-testid=stSkeleton], .controls:empty")
    && ({_FRAME_DRAWN})()"""
_JUMP = """(link) => {
    History.prototype.pushState.call(history, {}, "", `/${link}`);
    dispatchEvent(new PopStateEvent("popstate"));
}"""
# Those of `selector` that leave the frame's sides, or cover one another.
CLASHES = """([selector, frame]) => {
    const edge = document.querySelector(frame).getBoundingClientRect();
    const boxes = [...document.querySelectorAll(selector)]
        .map((each) => [each.textContent, each.getBoundingClientRect()])
        .filter(([, box]) => box.width);
    const cover = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
        && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
    return boxes.flatMap(([text, box], i) => [
        ...box.left < edge.left - 1 || box.right > edge.right + 1
            || box.top < edge.top - 1 || box.bottom > edge.bottom + 1 ? [`${text} is cut off`] : [],
        ...boxes.slice(0, i).filter(([, other]) => cover(box, other))
            .map(([other]) => `${text} covers ${other}`),
    ]);
}"""


def _ends_a_run(frame):
    return ends_a_run(ForwardMsg.FromString(frame))


class Visitor:
    """One person's tab. It has a session of its own on the server, and nothing stored."""

    def __init__(self, profile, url, width=1366, height=768, theme="light", touch=False):
        self.context = profile
        self.page = profile.new_page()
        self.page.set_viewport_size({"width": width, "height": height})
        self.page.emulate_media(color_scheme=theme)
        self.page.add_init_script("localStorage.clear()")
        if touch:
            screen = profile.new_cdp_session(self.page)
            screen.send("Emulation.setTouchEmulationEnabled", {"enabled": True})
        self.open(url)

    def open(self, url):
        with self.page.expect_websocket() as opened:
            self.page.goto(url)
        self.socket = opened.value
        self.page.locator("[data-testid=stSidebar] input").first.wait_for(state="attached")
        self.page.wait_for_function(_AT_REST)
        expect(self.page.get_by_test_id("stException")).to_have_count(0)

    def jump(self, link):
        """Opens a link in the same session, as Back would, which is much quicker than anew."""
        with self.rerun():
            self.page.evaluate(_JUMP, link)

    def settle(self):
        self.page.wait_for_timeout(300)
        self.page.wait_for_function(_AT_REST)
        expect(self.page.get_by_test_id("stException")).to_have_count(0)

    @contextmanager
    def rerun(self):
        """For an action that runs the script: waits until that run is on the screen."""
        with self.socket.expect_event("framereceived", _ends_a_run):
            yield
        self.page.evaluate("new Promise(requestAnimationFrame)")
        self.page.wait_for_function(_AT_REST)
        assert not self.page.get_by_test_id("stException").count()

    def follow(self, name):
        with self.rerun():
            self.page.locator(".st-key-navigation").get_by_role("link", name=name).click()

    def tour(self):
        """Opens each page in turn, and gives its key."""
        for key in STUDIES:
            self.follow(re.compile(f"^{key.capitalize()}"))
            yield key

    def click(self, name, role="button"):
        self.page.get_by_role(role, name=name).first.click()
        self.settle()

    def open_tab(self, name):
        tabs = self.page.get_by_role("radiogroup", name="Further results")
        tabs.get_by_text(name, exact=True).click()
        self.settle()

    def open_fold(self, title):
        """Waits for it to slide open. Until then, its inputs move from under a pointer."""
        fold = self.page.locator(".stSidebar details", has_text=title)
        with self.rerun():
            fold.locator("summary").click()
        is_at_rest = "fold => fold.open && !fold.getAnimations().length && !fold.style.height"
        self.page.wait_for_function(is_at_rest, arg=fold.element_handle())

    def pick(self, menu, item):
        self.page.get_by_role("button", name=menu).click()
        with self.rerun():
            self.page.get_by_role("menuitem", name=item).click()

    @contextmanager
    def in_pins_menu(self):
        """Gives the table of differences."""
        with self.rerun():
            self.page.locator(".st-key-pins").get_by_role("button").click()
        yield self.page.locator(".st-key-scenarios .glance")
        with self.rerun():
            self.page.keyboard.press("Escape")

    def choose(self, label, option):
        box = self.page.get_by_role("combobox", name=label).first
        box.click()
        box.fill(option)
        self.page.get_by_role("option", name=option, exact=True).first.click()
        self.settle()

    def enter(self, field, text):
        field.fill(text)
        field.press("Enter")
        self.settle()

    def box(self, name):
        return self.page.locator(f"#box-{name}")

    def slider(self, name):
        return self.page.locator(f".stSidebar .control[data-name={name}] [type=range]")

    @contextmanager
    def holding(self, slider):
        """Gives a function that drags to a share of the track, and waits for that frame."""
        slider.scroll_into_view_if_needed()
        mouse, track = self.page.mouse, slider.bounding_box()

        def move(share, steps=2):
            x = track["x"] + 8 + share * (track["width"] - 16)  # the thumb stays inside the track
            mouse.move(x, track["y"] + track["height"] / 2, steps=steps)
            self.wait_for_frame()

        move(slider.evaluate("slider => slider.value / slider.max"), steps=1)
        mouse.down()
        yield move
        with self.rerun():
            mouse.up()

    def resize(self, width, height=768):
        """Waits until the charts are drawn at their new size."""
        self.page.set_viewport_size({"width": width, "height": height})
        self.page.evaluate("new Promise(requestAnimationFrame)")
        self.page.wait_for_function(
            """!document.getAnimations().length && [...document.querySelectorAll(".live .plot")]
                .every((plot) => plot.layout.width === plot.clientWidth)"""
        )

    def wait_for_frame(self):
        self.page.wait_for_function(_FRAME_DRAWN)

    def download(self, name):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).first.click()
        return download.value.path()

    def chart_data(self):
        return self.page.evaluate(CHARTS)

    def sees(self, text):
        expect(self.page.get_by_test_id("stMain")).to_contain_text(text)

    @property
    def answer(self):
        return self.page.locator(".cards").first

    @property
    def link(self):
        return {name: values[0] for name, values in parse_qs(urlsplit(self.page.url).query).items()}


@pytest.fixture(scope="package")
def profile():
    with chromium_profile() as opened:
        yield opened


@pytest.fixture(scope="package")
def server(profile):
    with running() as (url, _):
        yield url


@pytest.fixture(scope="package")
def laptop(profile, server):
    return Visitor(profile, server)


@pytest.fixture
def at(laptop, server):
    """Opens a link in a new session, in a tab that already has the scripts."""

    def open_link(link):
        laptop.page.set_viewport_size({"width": 1366, "height": 768})
        laptop.page.emulate_media(media="screen", color_scheme="light")
        laptop.page.mouse.move(0, 0)  # so that nothing is under the pointer from the last test
        laptop.open(link if "://" in link else f"{server}/{link}")
        return laptop

    return open_link


@pytest.fixture
def visit(profile, server, laptop):
    """Opens a link in a new tab. The laptop's keeps Chromium's process for the site warm."""
    visitors = []

    def open_link(link, **window):
        visitors.append(Visitor(profile, link if "://" in link else f"{server}/{link}", **window))
        return visitors[-1]

    yield open_link
    for visitor in visitors:
        visitor.page.close()
