"""A class on one server: some drag without pause, and the rest move a slider every 5 s."""

import asyncio
import math
import random
import time
from collections.abc import Sequence
from contextlib import AsyncExitStack
from itertools import cycle, islice
from typing import NamedTuple

import numpy as np
import psutil

from benchmarks.apps import BARE, PAGES, Page, bare_page, dashboard
from benchmarks.client import Reply, Session, session
from benchmarks.figures import Figure, at_most
from benchmarks.memory import SESSIONS, under_limit

TARGET = 3
PERIOD = 5
DRAGGERS = 5
CROWDS = (60, 100, 200)


class Change(NamedTuple):
    page: Page
    reply: Reply
    shows_own_input: bool
    server_memory: int


async def _student(
    user: Session, page: Page, seat: int, start: float, seconds: int, server: psutil.Process
) -> list[Change]:
    """Every other change is to the pressure, after which the properties are worked out anew."""
    first = start + random.Random(f"start {seat}").uniform(0, PERIOD)
    draw, changes = random.Random(seat), []
    for turn in range(seconds // PERIOD):
        await asyncio.sleep(first + turn * PERIOD - time.monotonic())
        name = "p" if page.has_pressure and (turn + seat) % 2 else page.slider
        value = user.slide(name, draw.uniform(0.1, 0.9) * page.reach)
        reply = await user.run()
        is_own = page is BARE or math.isclose(user.number(name), value, rel_tol=1e-5)
        changes.append(Change(page, reply, is_own, server.memory_info().rss))
    return changes


async def _dragger(user: Session, page: Page, seat: int, until: float) -> list[Reply]:
    draw, frames = random.Random(seat), []
    while time.monotonic() < until:
        user.slide(page.slider, draw.uniform(0.1, 0.9) * page.reach, held=True)
        frames.append(await user.run())
    return frames


class Lesson(NamedTuple):
    changes: list[Change]
    drags: list[list[Reply]]


async def _lesson(
    url: str, pid: int, pages: Sequence[Page], seconds: int, sessions: int, draggers: int
) -> Lesson:
    async with AsyncExitStack() as room:
        users = []
        for seat, page in enumerate(islice(cycle(pages), sessions)):
            link = f"p={150_000 + 5_000 * (seat % SESSIONS) + seat}" if page.has_pressure else ""
            user = await room.enter_async_context(session(url, page.path, link))
            if not (await user.run()).is_answer:
                raise RuntimeError(f"/{page.path}?{link} did not open.")
            users.append((user, page, seat))
        start, server = time.monotonic(), psutil.Process(pid)
        students, drags = await asyncio.gather(
            asyncio.gather(*(_student(*u, start, seconds, server) for u in users[draggers:])),
            asyncio.gather(*(_dragger(*u, start + seconds) for u in users[:draggers])),
        )
    return Lesson([change for changes in students for change in changes], drags)


def _under_load(
    server, pages: Sequence[Page], seconds: int, sessions: int = SESSIONS, draggers: int = DRAGGERS
) -> Lesson:
    with server as (url, process):
        return asyncio.run(_lesson(url, process.pid, pages, seconds, sessions, draggers))


async def _count_own(url: str, changes: Sequence[Change]) -> int:
    """Opens each reply's link alone, on a server that never held two sessions at once."""
    count = 0
    for change in changes:
        async with session(url, change.page.path, change.reply.link) as user:
            alone = await user.run()
        count += change.shows_own_input and alone.numbers == change.reply.numbers
    return count


def _slow_end(changes: Sequence[Change]) -> float:
    return float(np.percentile([change.reply.seconds for change in changes], 95))


def _queue_growth(drags: Sequence[Sequence[Reply]]) -> tuple[float, float]:
    """A frame's median time in the last third of the drags, and in the first."""
    thirds = [np.array_split([frame.seconds for frame in drag], 3) for drag in drags]
    last, first = (np.median(np.concatenate([each[i] for each in thirds])) for i in (2, 0))
    return float(last), float(first)


def measure(pages: Sequence[str], seconds: int) -> list[Figure]:
    bare = _under_load(bare_page("--runner.postScriptGC=false"), [BARE], seconds).changes
    ours, drags = _under_load(dashboard(), [PAGES[name] for name in pages], seconds)
    if not all(change.reply.is_answer for change in bare):
        raise RuntimeError("The bare page failed under load.")
    with dashboard() as (url, _):
        own = asyncio.run(_count_own(url, ours))
    replies = [*(change.reply for change in ours), *(frame for drag in drags for frame in drag)]
    # A random move can be impossible, such as a heating below the boiling point.
    errors = sum(reply.crashed or not (reply.charts or reply.refused) for reply in replies)
    total = len(ours)
    what = f"{SESSIONS} sessions for {seconds} s, {DRAGGERS} dragging"
    return [
        at_most(TARGET, f"{what}, 95th percentile of the others", _slow_end(ours), _slow_end(bare)),
        at_most(1.5, f"{what}, a frame in the last third against the first", *_queue_growth(drags)),
        Figure(f"{what}, errors", f"{errors} of {len(replies)}", target="none", holds=errors == 0),
        Figure(f"{what}, own numbers", f"{own} of {total}", target="all", holds=own == total),
        under_limit(f"{what}, highest memory", max(change.server_memory for change in ours)),
    ]


def crowds(pages: Sequence[str], seconds: int) -> list[Figure]:
    """How many sessions one server holds when none of them drags."""
    figures = []
    for count in CROWDS:
        bare = _under_load(bare_page("--runner.postScriptGC=false"), [BARE], seconds, count, 0)
        ours = _under_load(dashboard(), [PAGES[name] for name in pages], seconds, count, 0)
        slow_ends = _slow_end(ours.changes), _slow_end(bare.changes)
        what = f"{count} sessions for {seconds} s, 95th percentile"
        figures.append(at_most(TARGET, what, *slow_ends)._replace(target="", holds=None))
    return figures
