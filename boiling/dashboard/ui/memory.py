"""Gives back the memory of users' own data once their browsers have gone.

Streamlit keeps a disconnected session in case its browser returns, whatever its size, and looks at
its age only when another one disconnects.
"""

import asyncio
import ctypes
import gc
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import cast

import streamlit as st
from streamlit.runtime import Runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

ALLOWANCE = 256 * 2**20  # bytes, for all the disconnected sessions together
_PERIOD = 1  # seconds between sweeps
_EARLY = 5  # seconds; Streamlit cannot close a session whose time is already up


@dataclass
class Holder:
    """A session with data of its own, of about `size` bytes, which `forget` lets go of."""

    size: int
    forget: Callable[[], None]
    left_at: float | None = None


_HOLDERS: dict[str, Holder] = {}


def hold(size: int, forget: Callable[[], None]) -> None:
    """Tells how many bytes this session keeps. `forget` is called when the session is closed."""
    context = get_script_run_ctx()
    if context is None:
        return
    fragments = context.fragment_storage

    def forget_all() -> None:
        # Streamlit's message loop still refers to the last session that it served.
        fragments.clear()
        forget()

    _HOLDERS[context.session_id] = Holder(size, forget_all)
    _start_sweeping()


@cache
def _start_sweeping() -> None:
    runtime = Runtime.instance()
    # Only the server's own thread may close a session.
    loop = cast(asyncio.Future[None], runtime.stopped).get_loop()

    def again() -> None:
        loop.call_later(_PERIOD, again)
        sweep(runtime, time.monotonic())

    loop.call_soon_threadsafe(again)


def sweep(runtime: Runtime, now: float) -> None:
    """Closes the sessions whose time is up, then the largest until the rest fit the allowance."""
    patience = st.get_option("server.disconnectedSessionTTL") - _EARLY
    overdue = []
    waiting = {}
    for session, holder in _HOLDERS.copy().items():
        if runtime.is_active_session(session):
            holder.left_at = None
            continue
        if holder.left_at is None:
            holder.left_at = now
        if now - holder.left_at >= patience:
            overdue.append(session)
        else:
            waiting[session] = holder.size
    while len(waiting) > 1 and sum(waiting.values()) > ALLOWANCE:
        overdue.append(largest := max(waiting, key=waiting.__getitem__))
        del waiting[largest]
    for session in overdue:
        runtime.close_session(session)
        _HOLDERS.pop(session).forget()
    if overdue:
        _give_back()


def _give_back() -> None:
    gc.collect()  # an idle server would never search for cycles
    if sys.platform == "linux" and hasattr(libc := ctypes.CDLL(None), "malloc_trim"):
        libc.malloc_trim(0)  # glibc keeps what was freed


def spare_the_libraries() -> None:
    """Searching them for garbage would stop every session for 0.2 s.

    Frozen cycles are never freed, so this waits until no user's data are in memory.
    """
    if not _HOLDERS:
        _freeze(len(sys.modules) // 100)


@cache
def _freeze(hundreds_of_modules: int) -> None:
    gc.freeze()
    # Most of a run's objects then die before a search. Full ones are as frequent as by default.
    gc.set_threshold(10_000, 2, 2)
