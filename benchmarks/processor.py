"""The server's processor time for a page's run."""

import asyncio
import random
from collections.abc import Sequence
from contextlib import AsyncExitStack
from statistics import median

import psutil

from benchmarks.apps import BARE, PAGES, Page, bare_page, dashboard
from benchmarks.client import Session, session
from benchmarks.figures import Figure, at_most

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
    visits: dict[str, tuple[Page, str, int]], rounds: int, whole: bool
) -> dict[str, float]:
    """The pages take turns. The first round, which loads what a page needs, does not count."""
    draw = random.Random(0)
    users, times = {}, {name: [] for name in visits}
    async with AsyncExitStack() as room:
        for name, (page, url, _) in visits.items():
            users[name] = await room.enter_async_context(session(url, page.path, page.link))
            await users[name].run()
        for _ in range(rounds + 1):
            for name, (page, _, pid) in visits.items():
                server = psutil.Process(pid)
                times[name].append(await _one_round(users[name], page, server, draw, whole))
    return {name: median(each[1:]) for name, each in times.items()}


def _figures(pages: Sequence[str], rounds: int, what: str, whole: bool) -> list[Figure]:
    with dashboard() as (url, ours), bare_page("--runner.postScriptGC=false") as (bare_url, bare):
        visits = {name: (PAGES[name], url, ours.pid) for name in pages}
        visits["bare"] = (BARE, bare_url, bare.pid)
        seconds = asyncio.run(_seconds(visits, rounds, whole))
    return [at_most(TARGET, f"{what}, {name}", seconds[name], seconds["bare"]) for name in pages]


def measure(pages: Sequence[str], rounds: int) -> list[Figure]:
    """After a change of a number, as in the load tests."""
    return _figures(pages, rounds, "Processor time of a run", whole=False)


def with_sidebar(pages: Sequence[str], rounds: int) -> list[Figure]:
    """The same, if the links and the sidebar are drawn too, as after a choice from a list."""
    figures = _figures(pages, rounds, "Processor time with the sidebar", whole=True)
    return [each._replace(target="", holds=None) for each in figures]
