"""The server's resident memory while one visitor after another uploads a large file and leaves."""

import asyncio
import time
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import psutil

from benchmarks.apps import dashboard
from benchmarks.client import session
from benchmarks.figures import Figure, mebibytes
from benchmarks.memory import level, under_limit
from benchmarks.reader import measurements_file

ROWS = 199_000
LEFT_OVER = 1.75  # times the memory before the first upload
_BETWEEN_VISITS = 3  # seconds
_IDLE = 150  # seconds; a browser has two minutes to reconnect


async def _visit(url: str, file: bytes | None) -> None:
    async with session(url, "data") as user:
        reply = await user.run()
        if file:
            await user.upload("points.csv", file)
            reply = await user.run()
    if not reply.is_answer or (file and "data=upload" not in reply.link):
        raise RuntimeError("The Data page gave no answer.")


def _peak(server: psutil.Process, done: Event) -> int:
    peak = 0
    while not done.wait(0.02):
        peak = max(peak, server.memory_info().rss)
    return peak


def measure(uploads: int) -> list[Figure]:
    file, sizes, done = measurements_file("csv", ROWS), [], Event()
    with dashboard() as (url, process), ThreadPoolExecutor() as pool:
        server = psutil.Process(process.pid)
        asyncio.run(_visit(url, None))
        before = server.memory_info().rss
        peak = pool.submit(_peak, server, done)
        try:
            for _ in range(uploads):
                asyncio.run(_visit(url, file))
                time.sleep(_BETWEEN_VISITS)
                sizes.append(server.memory_info().rss)
        finally:
            done.set()
        time.sleep(_IDLE)
        after = server.memory_info().rss
    what = f"{uploads} uploads of {ROWS:,} rows"
    return [
        under_limit(f"{what}, highest memory", peak.result()),
        *level(what, sizes),
        Figure(
            f"{what}, memory {_IDLE} s after the last, against before the first",
            mebibytes(after),
            mebibytes(before),
            f"{after / before:.2f}×",
            f"at most {LEFT_OVER:g}×",
            after / before <= LEFT_OVER,
        ),
    ]
