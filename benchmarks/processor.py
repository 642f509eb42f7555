"""The server's processor time for a page's run."""

import asyncio
import random
from collections.abc import Sequence
from statistics import mean
from subprocess import Popen

import psutil

from benchmarks.apps import BARE, PAGES, Page, bare_page, dashboard
from benchmarks.client import Session, session
from benchmarks.figures import Figure, at_most

Server = tuple[str, Popen]
TARGET = 2.5
_RUNS_A_ROUND = 20  # as the system counts processor time in hundredths of a second


async def _one_round(
    user: Session, page: Page, server: psutil.Process, draw: random.Random, whole: bool = False
) -> float:
    """Every run has a value that none had before, and every other one a new pressure."""
    before = sum(server.cpu_times()[:2])
    for turn in range(_RUNS_A_ROUND):
        name = "p" if page.has_pressure and turn % 2 else page.slider
        if page is BARE:
            user.slide(name, draw.random())
        else:
            user.type_number(name, round(user.number(name) * draw.uniform(0.98, 1.02), 6))
        if not (await user.run(whole)).is_answer:
            raise RuntimeError(f"/{page.path} gave no answer.")
    return (sum(server.cpu_times()[:2]) - before) / _RUNS_A_ROUND


async def _seconds(
    page: Page, ours: Server, bare: Server, rounds: int, whole: bool
) -> tuple[float, float]:
    """The page's, and the bare one's. They take short turns, as the machine's speed drifts.

    The first round, which loads what a page needs, does not count.
    """
    draw = random.Random(page.path)  # no page finds its states left by another
    own, baseline = [], []
    async with session(ours[0], page.path, page.link) as user, session(bare[0], "") as bare_user:
        await user.run()
        await bare_user.run()
        for _ in range(rounds + 1):
            own.append(await _one_round(user, page, psutil.Process(ours[1].pid), draw, whole))
            baseline.append(await _one_round(bare_user, BARE, psutil.Process(bare[1].pid), draw))
    return mean(own[1:]), mean(baseline[1:])


def _figures(pages: Sequence[str], rounds: int, what: str, whole: bool) -> list[Figure]:
    figures = []
    with dashboard() as ours, bare_page("--runner.postScriptGC=false") as bare:
        for name in pages:
            seconds = asyncio.run(_seconds(PAGES[name], ours, bare, rounds, whole))
            figures.append(at_most(TARGET, f"{what}, {name}", *seconds))
    return figures


def measure(pages: Sequence[str], rounds: int) -> list[Figure]:
    """After a change of a number, as in the load tests."""
    return _figures(pages, rounds, "Processor time of a run", whole=False)


def with_sidebar(pages: Sequence[str], rounds: int) -> list[Figure]:
    """The same, if the links and the sidebar are drawn too, as after a choice from a list."""
    figures = _figures(pages, rounds, "Processor time with the sidebar", whole=True)
    return [each._replace(target="", holds=None) for each in figures]
