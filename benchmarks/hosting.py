"""What a first visit fetches and how long it takes on a slow line, and leaving a hung replica."""

import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.apps import PAGES
from benchmarks.figures import Figure, duration
from tests.hosting.command import command_line
from tests.hosting.proxy import LOGIN, Replica, hosted
from tests.hosting.visits import PATIENCE, visit, wait_for_results
from tests.servers import chromium, running

MOST_BYTES = 2.5e6
MOST_SECONDS_HUNG = 20
_SLOW_LINE = {"downloadThroughput": 2e6 / 8, "uploadThroughput": 1e6 / 8, "latency": 50}
_COUNT_SOCKETS = """window.opened = 0;
window.WebSocket = class extends WebSocket {
    constructor(...given) { super(...given); this.addEventListener("open", () => opened++); }
};"""


class Visit(NamedTuple):
    size: float  # bytes
    cards: float  # s
    charts: float  # s


@contextmanager
def _proxy() -> Iterator[tuple[str, dict[str, Replica]]]:
    with TemporaryDirectory() as folder, hosted(Path(folder)) as site:
        yield site


def _new_visitor(browser):
    page = browser.new_page(viewport={"width": 1366, "height": 768}, http_credentials=LOGIN)
    page.set_default_timeout(PATIENCE)
    return closing(page)


def _visit(browser, url: str, is_slow: bool = False) -> Visit:
    """The size is of the responses as sent, with their headers, and the websocket's messages."""
    sizes = []
    with _new_visitor(browser) as page:
        network = page.context.new_cdp_session(page)
        network.send("Network.enable")
        network.on("Network.loadingFinished", lambda end: sizes.append(end["encodedDataLength"]))
        page.on(
            "websocket", lambda ws: ws.on("framereceived", lambda sent: sizes.append(len(sent)))
        )
        if is_slow:
            network.send("Network.emulateNetworkConditions", {"offline": False, **_SLOW_LINE})
        began = time.perf_counter()
        page.goto(url, wait_until="commit")
        page.locator(".cards").first.wait_for()
        page.locator(".control input").first.wait_for(state="attached")
        cards = time.perf_counter() - began
        wait_for_results(page)
        charts = time.perf_counter() - began
        page.wait_for_load_state("networkidle")
        page.wait_for_timeout(1000)  # fonts are asked for last
    return Visit(sum(sizes), cards, charts)


def _size(what: str, size: float) -> Figure:
    target = f"at most {MOST_BYTES / 1e6:g} MB"
    return Figure(what, f"{size / 1e6:.2f} MB", target=target, holds=size <= MOST_BYTES)


def first_visit(pages: list[str]) -> list[Figure]:
    with chromium() as browser:
        with _proxy() as (url, _):
            sizes = {name: _visit(browser, f"{url}/{PAGES[name].path}").size for name in pages}
            slow = _visit(browser, f"{url}/", is_slow=True)
        with running(command_line()) as (url, _):
            direct = _visit(browser, url)
    largest = max(sizes, key=sizes.get)
    return [
        _size("First visit through nginx, Home", slow.size),
        _size(f"First visit through nginx, the largest page ({largest.title()})", sizes[largest]),
        _size("First visit with no proxy, Home", direct.size),
        Figure("First visit at 2 Mbit/s, until the cards and their inputs", duration(slow.cards)),
        Figure("First visit at 2 Mbit/s, until the charts", duration(slow.charts)),
    ]


def hang() -> list[Figure]:
    with chromium() as browser, _proxy() as (url, replicas), _new_visitor(browser) as page:
        for replica in replicas.values():  # a replica's first page imports the libraries
            visit(page, f"http://127.0.0.1:{replica.port}/boiling/")
        page.add_init_script(_COUNT_SOCKETS)
        visit(page, f"{url}/")
        (own,) = (c["value"] for c in page.context.cookies() if c["name"] == "boiling_replica")
        with replicas[own].hung():
            began = time.perf_counter()
            page.wait_for_function("opened > 1", polling=100)
            open_tab = time.perf_counter() - began
        with replicas["b" if own == "a" else "a"].hung():
            began = time.perf_counter()
            page.reload()
            wait_for_results(page)
            reloaded = time.perf_counter() - began
    limit, target = MOST_SECONDS_HUNG, f"at most {MOST_SECONDS_HUNG} s"
    times = {"an open tab is connected to the other": open_tab, "a reload is drawn": reloaded}
    return [
        Figure(f"A replica hangs, until {what}", duration(took), "", "", target, took <= limit)
        for what, took in times.items()
    ]
