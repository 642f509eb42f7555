import threading
import time

import pytest

from boiling.dashboard.ui import turns


def queued(line, order, name, is_frame):
    def run():
        with line.taken(is_frame=is_frame):
            order.append(name)

    thread, before = threading.Thread(target=run, daemon=True), len(line._queue)
    thread.start()
    while len(line._queue) == before and thread.is_alive():
        time.sleep(0.001)
    return thread


def test_pages_go_before_frames_and_each_kind_in_its_order(monkeypatch):
    monkeypatch.setattr(turns, "_LONGEST_TURN", 60)
    line, order = turns.Turns(), []
    with pytest.raises(ZeroDivisionError), line.taken(is_frame=True):
        names = ("frame 1", "page 1", "frame 2", "page 2")
        threads = [queued(line, order, name, "frame" in name) for name in names]
        assert order == []
        raise ZeroDivisionError  # a run that fails gives up its turn too
    for thread in threads:
        thread.join(30)
    assert order == ["page 1", "page 2", "frame 1", "frame 2"]


def test_a_long_run_does_not_hold_up_the_others():
    line, order = turns.Turns(), []
    with line.taken(is_frame=False):
        queued(line, order, "frame", True).join(30)
        assert order == ["frame"]
