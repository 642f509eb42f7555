"""The time between frames of a drag, and from its release to the final first screen."""

import random
from collections.abc import Sequence
from statistics import median

from benchmarks.apps import BARE, PAGES, Page, bare_page, dashboard
from benchmarks.browser import Tab
from benchmarks.figures import Figure, at_most
from tests.servers import chromium

RELEASE_TARGET, FRAME_TARGET = 1.25, 0.75
_NOT_TIMED_IN_A_DRAG = ("bundle", "chiller", "data", "sweep")
PART_LOAD_TARGET = 3
_PART_LOAD = PAGES["chiller"]._replace(link="suction_superheat=2&view=load")
_PAGES_PER_BARE_MOVE = 4
_PLACES = 80


class Mover:
    """Drags one page's slider, and times only moves to new values that change the chart."""

    def __init__(self, browser, url: str, page: Page) -> None:
        self.tab, self.slider, self.reach = Tab(browser), page.slider, page.reach
        self.tab.open(f"{url}/{page.path}?{page.link}")
        self.tab.wait_until_idle()
        self.seen = {self.tab.position(self.slider)}
        self.places = random.Random(0).sample(range(_PLACES), _PLACES)
        self.move()  # the first one also compiles the page's JavaScript

    def move(self) -> float:
        while self.places:
            share = 0.05 + 0.9 * self.places.pop() / _PLACES
            seconds = self.tab.drag(self.slider, share * self.reach)
            position = self.tab.position(self.slider)
            is_new = position not in self.seen
            self.seen.add(position)
            if is_new and seconds is not None:
                return seconds
        raise RuntimeError(f"Too few values of {self.slider} change {self.tab.page.url}.")


def measure(pages: Sequence[str], moves: int) -> list[Figure]:
    """The pages take turns, with the bare one among them, so that all meet the same machine."""
    times: dict[str, list[float]] = {name: [] for name in pages}
    bare_times, part_load = [], []
    with dashboard() as (url, _), bare_page() as (bare_url, _), chromium() as browser:
        movers = {name: Mover(browser, url, PAGES[name]) for name in pages}
        bare = Mover(browser, bare_url, BARE)
        for _ in range(moves):
            for turn, (name, mover) in enumerate(movers.items()):
                if turn % _PAGES_PER_BARE_MOVE == 0:
                    bare_times.append(bare.move())
                times[name].append(mover.move())
        if "chiller" in pages:
            mover = Mover(browser, url, _PART_LOAD)
            pairs = [(mover.move(), movers["chiller"].move()) for _ in range(moves)]
            ours, rating = map(median, zip(*pairs, strict=True))
            what = f"Part load against the rating, after release, median of {moves}"
            part_load = [at_most(PART_LOAD_TARGET, what, ours, rating)]
        if "compare" in pages:
            movers["compare with R513A"] = Mover(browser, url, Page("compare", link="fluid=R513A"))
        bare, gaps, bare_among_drags = Mover(browser, bare_url, BARE), {}, []
        for name, mover in movers.items():
            # The pressure moves whole curves.
            for slider in () if name in _NOT_TIMED_IN_A_DRAG else (mover.slider, "p"):
                gaps[f"{name}, {slider}"] = mover.tab.frame_gaps(slider, mover.reach, moves / 4 + 1)
                bare_among_drags += [bare.move(), bare.move()]
    kinds = (
        ("Between frames", FRAME_TARGET, gaps, bare_among_drags),
        ("After release", RELEASE_TARGET, times, bare_times),
    )
    return part_load + [
        at_most(target, f"{kind}, {name}, median of {len(each)}", median(each), median(baseline))
        for kind, target, measured, baseline in kinds
        for name, each in measured.items()
    ]
