"""Sessions take turns, pages before the frames of a drag.

Python's threads share one processor, so two runs side by side both end late.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

_LONGEST_TURN = 0.3  # seconds; a longer run, such as the reading of a large file, is not waited for
_SENDING = 0.03  # seconds that frames leave to the server after a page, to send it


class Turns:
    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._queue: list[tuple[bool, float, int]] = []
        self._holder = 0
        self._free_at = 0.0
        self._frames_from = 0.0

    @contextmanager
    def taken(self, *, is_frame: bool) -> Iterator[None]:
        thread = threading.get_ident()
        with self._changed:
            self._queue.append(place := (is_frame, time.monotonic(), thread))
            while True:
                earliest = max(self._free_at, self._frames_from) if is_frame else self._free_at
                wait = earliest - time.monotonic()
                if wait <= 0 and place == min(self._queue):
                    break
                self._changed.wait(wait if wait > 0 else None)
            self._queue.remove(place)
            self._holder = thread
            self._free_at = time.monotonic() + _LONGEST_TURN
            self._changed.notify_all()
        try:
            yield
        finally:
            with self._changed:
                if self._holder == thread:
                    self._free_at = 0.0
                if not is_frame:
                    self._frames_from = time.monotonic() + _SENDING
                self._changed.notify_all()


TURNS = Turns()
