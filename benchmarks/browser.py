"""A page in Chromium, with a watch on its first screen."""

import time
from itertools import pairwise
from pathlib import Path

_WATCH = Path(__file__).with_name("chart_watch.js")


class Tab:
    """Each has a browser context of its own, and so starts with an empty cache."""

    def __init__(self, browser) -> None:
        self.page = browser.new_page(viewport={"width": 1366, "height": 768})
        self.page.add_init_script(path=_WATCH)

    def _wait_for(self, condition: str, every_ms: int = 50) -> None:
        self.page.wait_for_function(f"() => {condition}", polling=every_ms, timeout=60_000)

    def open(self, url: str) -> None:
        """Returns when the first chart has been painted."""
        self.page.goto(url, wait_until="commit")
        self._wait_for("watch.times.painted > 0", every_ms=20)

    def wait_until_idle(self) -> None:
        self._wait_for("watch.isIdle()")

    def _slider(self, name: str):
        ours = f"[data-testid=stSidebar] [data-name={name}]"
        return self.page.locator(f":is({ours}, .st-key-slide-{name}) input[type=range]")

    def position(self, slider: str) -> str:
        return self._slider(slider).get_attribute("aria-valuetext")

    def _grip(self, slider: str):
        """Takes hold of the slider, and gives a function that moves it to a share of its track."""
        control = self._slider(slider)
        is_ours = control.evaluate("input => !!input.closest('.control')")
        thumb = control if is_ours else control.locator("../..")
        thumb.scroll_into_view_if_needed()
        grip = thumb.bounding_box()
        track = grip if is_ours else thumb.locator("..").bounding_box()
        at = control.evaluate("input => input.value / input.max") if is_ours else 0.5
        mouse, y = self.page.mouse, grip["y"] + grip["height"] / 2
        mouse.move(grip["x"] + 8 + at * (grip["width"] - 16), y)
        mouse.down()
        return lambda share: mouse.move(track["x"] + share * track["width"], y)

    def drag(self, slider: str, share: float) -> float | None:
        """Seconds from the release to the first screen's last repaint; None if it is as it was."""
        before = self.page.evaluate("watch.picture()")
        self._grip(slider)(share)
        self.page.mouse.up()
        self._wait_for("watch.times.asked >= watch.times.released && watch.isIdle()")
        times, after = self.page.evaluate("[watch.times, watch.picture()]")
        if not after:
            raise RuntimeError(f"{self.page.url} shows no chart.")
        return None if after == before else max(times["painted"] - times["released"], 0) / 1e3

    def frame_gaps(self, slider: str, reach: float, seconds: float) -> list[float]:
        """Seconds between repaints of the charts, while the slider goes to and fro."""
        move, began = self._grip(slider), time.monotonic()
        self.page.evaluate("watch.frames.length = 0")
        while (elapsed := time.monotonic() - began) < seconds:
            move(reach * (0.2 + 0.5 * abs(elapsed * 0.7 % 2 - 1)))
        frames = self.page.evaluate("watch.frames")
        self.page.mouse.up()
        self._wait_for("watch.times.asked >= watch.times.released && watch.isIdle()")
        return [(later - earlier) / 1e3 for earlier, later in pairwise(frames)]

    def close(self) -> None:
        self.page.close()
