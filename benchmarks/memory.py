"""The server's resident memory while visitors come, try new cases, and go."""

import asyncio
import random
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import cycle
from urllib.parse import urlencode

import numpy as np
import psutil

from benchmarks.apps import PAGES, Page, dashboard
from benchmarks.client import Reply, session
from benchmarks.figures import Figure, mebibytes
from boiling.fluids import COMMON_FLUIDS, fluid_named

SESSIONS = 40
LIMIT = 2**30
# Level: a line fitted to the second half of the run rises by less than this share of the memory.
LEVEL = 0.02
_CASES_PER_VISIT = 25
_RUNS_AT_ONCE = 4
_LONGEST = 1800  # seconds


@dataclass
class Record:
    """`sizes` has the server's memory after each case that was new and got an answer."""

    server: psutil.Process
    wanted: int
    cases: set[tuple[str, str]] = field(default_factory=set)
    sizes: list[int] = field(default_factory=list)
    crashes: int = 0

    @property
    def is_full(self) -> bool:
        return len(self.sizes) >= self.wanted

    def note(self, page: Page, reply: Reply) -> None:
        self.crashes += reply.crashed
        if reply.is_answer and (page.path, reply.link) not in self.cases:
            self.cases.add((page.path, reply.link))
            self.sizes.append(self.server.memory_info().rss)


def _pressure(fluid: str, draw: random.Random) -> int:
    model = fluid_named(fluid)
    return round(draw.uniform(max(0.01 * model.p_c, 1.1 * model.p_triple), 0.6 * model.p_c))


async def _visit(url: str, page: Page, seed: int, record: Record, gate: asyncio.Semaphore) -> None:
    draw = random.Random(seed)
    fluid = draw.choice(COMMON_FLUIDS)
    link = urlencode({"fluid": fluid, "p": _pressure(fluid, draw)}) if page.has_pressure else ""
    async with session(url, page.path, link) as user:
        for turn in range(_CASES_PER_VISIT):
            async with gate:
                reply = await user.run()
            record.note(page, reply)
            if reply.crashed or record.is_full:
                return
            if turn == 0:
                usual = user.number(page.slider)
            if page.has_pressure and turn % 3:
                user.type_number("p", _pressure(fluid, draw) / 1e3)
            else:
                user.type_number(page.slider, round(usual * draw.uniform(0.5, 1.5), 5))


async def _crowd(url: str, pages: Sequence[Page], record: Record) -> None:
    # Twice the visits that should be needed: refused and repeated cases do not count.
    visits = zip(cycle(pages), range(2 * record.wanted // _CASES_PER_VISIT))
    gate = asyncio.Semaphore(_RUNS_AT_ONCE)

    async def seat() -> None:
        for page, seed in visits:
            if not record.is_full:
                await _visit(url, page, seed, record, gate)

    async with asyncio.timeout(_LONGEST):
        await asyncio.gather(*(seat() for _ in range(SESSIONS)))


def under_limit(what: str, size: int) -> Figure:
    return Figure(what, mebibytes(size), target="under 1 GiB", holds=size < LIMIT)


def level(what: str, sizes: Sequence[int]) -> list[Figure]:
    late = np.array(sizes[len(sizes) // 2 :], float)
    rise = float(np.polyfit(np.linspace(0, 1, late.size), late, 1)[0])
    share = rise / float(late.mean())
    fifths = ", ".join(f"{part[-1] / 2**20:.0f}" for part in np.array_split(sizes, 5))
    return [
        Figure(f"{what}, memory after each fifth", f"{fifths} MiB"),
        Figure(
            f"{what}, rise over the second half",
            mebibytes(rise),
            mebibytes(late.mean()),
            f"{share:.1%}",
            f"level: under {LEVEL:.0%}",
            share < LEVEL,
        ),
    ]


def measure(pages: Sequence[str], cases: int) -> list[Figure]:
    with dashboard() as (url, process):
        record = Record(psutil.Process(process.pid), cases)
        asyncio.run(_crowd(url, [PAGES[name] for name in pages], record))
    if not record.is_full:
        raise RuntimeError(f"Only {len(record.sizes)} different cases got an answer.")
    what = f"{cases:,} different cases"
    return [
        under_limit(f"{what}, highest memory", max(record.sizes)),
        *level(what, record.sizes[:cases]),
        Figure(f"{what}, crashes", str(record.crashes), target="none", holds=record.crashes == 0),
    ]
