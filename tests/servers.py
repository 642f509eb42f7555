"""Real servers on loopback, and the Chromium that looks at them."""

import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

ROOT = Path(__file__).parents[1]
_QUIET = (
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
    *("--disable-quic", "--no-first-run"),
)
# No page lives long enough to repay V8's best compiler, or its early collections.
_THRIFTY = (
    *("--disable-gpu", "--disable-software-rasterizer", "--process-per-site"),
    "--js-flags=--no-turbofan --no-flush-bytecode --initial-heap-size=600",
)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until_healthy(url, process, seconds=90):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline and process.poll() is None:
        try:
            with direct.open(f"{url}/_stcore/health", timeout=2):
                return
        except OSError:
            time.sleep(0.05)
    raise RuntimeError(f"The server at {url} did not start.")


@contextmanager
def running(command=None, *, base_path="", cwd=ROOT, log=subprocess.DEVNULL):
    """Yields the server's address and process. By default it is the app in this checkout."""
    port = free_port()
    command = command or [sys.executable, "-m", "streamlit", "run", "streamlit_app.py"]
    options = [f"--server.port={port}", "--server.headless=true"]
    options += [f"--server.baseUrlPath={base_path}"] if base_path else []
    process = subprocess.Popen([*command, *options], cwd=cwd, stdout=log, stderr=log)
    try:
        url = f"http://127.0.0.1:{port}/{base_path}".rstrip("/")
        wait_until_healthy(url, process)
        yield url, process
    finally:
        process.kill()
        process.wait()


def required_program(*names, how_to_get):
    """Skips the test if the program is not on PATH, except under CI, where it must run."""
    for name in names:
        if path := shutil.which(name):
            return path
    stop = pytest.fail if os.environ.get("CI") else pytest.skip
    return stop(f"No {names[0]} on PATH. {how_to_get}")


def _chromium_path(*preferred):
    names = (*preferred, "chromium", "chromium-browser", "chromium-headless-shell")
    return required_program(*names, how_to_get=f"On Debian: apt-get install {names[0]}")


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    path = _chromium_path()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_QUIET)
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def chromium_profile(**options):
    """It keeps Streamlit's scripts compiled, so a page opens in a quarter of the time."""
    from playwright.sync_api import sync_playwright

    path = _chromium_path("chromium-headless-shell")  # it has no windows of its own to draw
    with sync_playwright() as playwright, TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        profile = playwright.chromium.launch_persistent_context(
            folder, executable_path=path, args=(*_QUIET, *_THRIFTY), **options
        )
        try:
            yield profile
        finally:
            profile.close()
