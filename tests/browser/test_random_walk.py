"""Wherever a user wanders, the screen is what its link shows to someone else.

The walk finds its controls on the page, so it takes in new pages and inputs by itself.
"""

import os
import random
import time
from difflib import unified_diff

import pytest

from tests.depth import EVERY_CASE

SEEDS = os.environ.get("WALK_SEEDS", "1 2" if EVERY_CASE else "1").split()
STEPS = 100 if EVERY_CASE else 30
LONGEST_UNCHECKED = 8
FLUIDS = (
    "Water",
    "R134a",
    "R1234ze(E)",
    "Ammonia",
    "Ethanol",
    "Nitrogen",
    "R513A",
    "Your own fluid",
)
TABS = "[class*=st-key-tabs-] [data-testid=stRadioOption]"
FOLDS = "[class*=st-key-fold-] summary"

_SCREEN = """() => {
    const all = (selector, root = document) => [...root.querySelectorAll(selector)];
    const value = (each) => each.type === "checkbox" ? each.checked
        : each.getAttribute("aria-valuetext") ?? each.value ?? "";
    const inputs = all(".control, .stElementContainer:is([class*=st-key-choice-], "
        + "[class*=st-key-switch-], [class*=st-key-presets-], [class*=st-key-name-], "
        + ".st-key-fluid, .st-key-fluid_name)");
    return [
        ...inputs.map((input) => input.querySelector("label").textContent + ": " + [
            ...all("input", input).map(value),
            ...all("[aria-checked=true], [data-tag], .held:not([hidden])", input)
                .map((each) => each.textContent),
            ...all("[id^=box-]:placeholder-shown", input).map((each) => each.placeholder),
        ].join(" | ")),
        ...all("h1, p.state, .lesson, .st-key-pins p, .cards, .refusal, .table")
            .map((each) => each.textContent),
    ];
}"""


def first_screen(visitor):
    return visitor.page.locator(".live > :first-child").all_text_contents(), visitor.chart_data()


class Walk:
    """Each move returns without a step if the page has nothing for it."""

    def __init__(self, visitor, seed):
        self.visitor, self.page = visitor, visitor.page
        self.random, self.steps = random.Random(seed), []
        self.start, self.last_frame = self.page.url, None

    def pick(self, selector):
        found = self.page.locator(selector).filter(visible=True)
        return found.nth(self.random.randrange(count)) if (count := found.count()) else None

    def step(self, words):
        self.steps.append(words)
        return self.visitor.rerun()

    def press(self, kind, selector):
        if control := self.pick(selector):
            with self.step(f"{kind}: {control.locator('p').first.text_content()}"):
                control.click()

    def page_link(self):
        self.press("page link", ".st-key-navigation a, .st-key-guide a")

    def back(self):
        if self.page.url != self.start:
            with self.step("Back"):
                self.page.go_back()

    def example(self):
        self.from_menu("examples")

    def lesson(self):
        self.from_menu("lessons")

    def from_menu(self, key):
        if menu := self.pick(f".st-key-{key} button"):
            menu.click()
            self.page.get_by_role("menuitem").first.wait_for()
            self.press(key, "[role=menuitem]")

    def dismiss(self):
        self.press("lesson", ".st-key-dismiss button")

    def pinned(self):
        """Recalls or removes a pin."""
        if self.pick(".st-key-pins button:has-text('Differences')"):
            with self.visitor.in_pins_menu():
                self.press("pins", ".st-key-scenarios .stButton button")

    def tab(self):
        self.press("tab", f"{TABS}:not([data-selected])")

    def fold(self):
        self.press("fold", FOLDS)

    def units(self):
        self.press("units", "[aria-label=Units] [aria-checked=false]")

    def button(self):
        self.press("choose", "[class*=st-key-choice-] [aria-checked=false]")

    def switch(self):
        self.press("switch", "[class*=st-key-switch-] label")

    def pin(self):
        self.press("press", ".st-key-pin button:enabled")

    def fluid(self):
        if box := self.pick(".st-key-fluid input"):
            name = self.random.choice([each for each in FLUIDS if each != box.input_value()])
            with self.step(f"fluid: {name}"):
                box.click()
                box.fill(name)
                self.page.get_by_role("option", name=name, exact=True).click()

    def drop_down(self):
        if box := self.pick(":is([class*=st-key-choice-], [class*=st-key-presets-]) .stSelectbox"):
            box.get_by_role("button", name="Open").click()
            self.page.get_by_role("option").first.wait_for()
            if option := self.pick("[role=option]:not([aria-selected=true])"):
                with self.step(f"{box.locator('label').text_content()}: {option.text_content()}"):
                    option.click()
            else:
                self.page.keyboard.press("Escape")

    def number(self, selector=".control [type=text]"):
        if box := self.pick(selector):
            factor = self.random.choice((0.5, 0.8, 1.25, 2, 2, -1))  # the last is mostly refused
            text = f"{(float(box.input_value() or 0) or 1) * factor:.3g}"
            if text == box.input_value():
                return
            with self.step(f"type {text} in {box.get_attribute('id')}"):
                box.fill(text)
                box.press("Enter")

    def state(self):
        self.number("#box-p, #box-T")

    def drag(self):
        if slider := self.pick(".control [type=range]"):
            # Far enough that even a slider with few stops takes a new value.
            start = slider.evaluate("slider => slider.value / slider.max")
            shares = [(start + self.random.uniform(0.3, 0.7)) % 1 for _ in range(3)]
            stops = ", ".join(f"{share:.0%}" for share in shares)
            self.steps.append(f"drag {slider.get_attribute('aria-label')} to {stops}")
            with self.visitor.holding(slider) as move:
                for share in shares:
                    move(share)
                self.last_frame = first_screen(self.visitor)

    def map(self):
        if area := self.pick(".plot.map .nsewdrag"):
            shares = {side: self.random.uniform(0.1, 0.9) for side in ("width", "height")}
            x, y = (share * area.bounding_box()[side] for side, share in shares.items())
            with self.step("click a map at {width:.0%}, {height:.0%}".format(**shares)):
                area.click(position={"x": x, "y": y}, force=True)

    def move(self):
        """Takes one step, and says whether it is one to check at once."""
        weights = {
            self.page_link: 3,
            self.back: 2,
            self.example: 2,
            self.lesson: 3,
            self.dismiss: 2,
            self.pinned: 3,
            self.tab: 3,
            self.fold: 2,
            self.units: 3,
            self.button: 4,
            self.pin: 2,
            self.fluid: 4,
            self.drop_down: 4,
            self.number: 5,
            self.state: 5,
            self.drag: 6,
            self.map: 6,
            self.switch: 2,
        }
        count, self.last_frame = len(self.steps), None
        while len(self.steps) == count:
            (move,) = self.random.choices(list(weights), list(weights.values()))
            move()
        return move in (self.page_link, self.back, self.drag)


def open_as(visitor, other):
    """A link holds neither the open tab nor the open folds."""
    for selector, is_open in ((FOLDS, "details[open] > *"), (TABS, "[data-selected]")):
        for title in visitor.page.locator(f"{selector}:is({is_open}) p").all_text_contents():
            closed = other.page.locator(f"{selector}:not({is_open})")
            for control in closed.get_by_text(title, exact=True).all():
                with other.rerun():
                    control.click()


def check(visitor, at, last_frame):
    url = visitor.page.url
    other = at(url)
    deadline = time.monotonic() + 15  # a widget may still be taking up its value
    while True:
        open_as(visitor, other)
        seen, linked = (each.page.evaluate(_SCREEN) for each in (visitor, other))
        if seen == linked or time.monotonic() > deadline:
            break
    assert seen == linked, "\n".join(unified_diff(seen, linked, "screen", "link", lineterm=""))
    assert other.page.url == url
    assert first_screen(visitor) == first_screen(other)
    if last_frame:
        assert last_frame == first_screen(other)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_screen_is_what_its_link_shows(visit, at, seed):
    walk, checked = Walk(visit(""), seed), [0]
    try:
        for count in range(1, STEPS + 1):
            if walk.move() or count in (checked[-1] + LONGEST_UNCHECKED, STEPS):
                checked.append(count)
                check(walk.visitor, at, walk.last_frame)
    finally:  # pytest shows this on failure
        for count, step in enumerate(walk.steps, 1):
            print(f"{count:3} {step}{' (checked)' * (count in checked)}")
        print(walk.page.url)
