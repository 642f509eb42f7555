"""Make the manual's pictures by doing what it says, from Home, and the README's animation."""

import io
from collections.abc import Callable

import numpy as np
from PIL import Image

from tests.browser.conftest import Visitor
from tests.servers import ROOT, chromium_profile, running

_FOLDER = ROOT / "docs" / "pictures"
# Shares of the map's width and height, from its top left corner.
_PATH = ((0.63, 0.55), (0.85, 0.72), (0.6, 0.55), (0.3, 0.42), (0.3, 0.2), (0.63, 0.55))
_STEPS = 6


def _manuals_readings() -> str:
    manual = (ROOT / "docs" / "app.md").read_text(encoding="utf-8")
    lines = manual.partition("```csv\n")[2].partition("```")[0].splitlines()
    return "\n".join(line.strip() for line in lines)


def two_surfaces(visitor: Visitor) -> None:
    visitor.click("Do fins boil better?", "link")
    visitor.enter(visitor.box("T"), "4.4")
    visitor.enter(visitor.box("q"), "30")
    visitor.choose("Named tube", "Turbo-BII HP")


def textbook_problem(visitor: Visitor) -> None:
    visitor.click("When is burnout?", "link")
    visitor.pick("Examples", "A copper pan at 118 °C")
    visitor.enter(visitor.box("diameter"), "20 cm")
    visitor.enter(visitor.box("wall_temperature"), "108")
    visitor.enter(visitor.box("c_sf"), "0.013")


def own_readings(visitor: Visitor) -> None:
    visitor.click("What fits my data?", "link")
    visitor.choose("Measurements", "Paste a table")
    with visitor.rerun():
        visitor.page.locator("textarea").fill(_manuals_readings())
        visitor.page.locator("textarea").blur()
    visitor.choose("Fluid", "Water")
    visitor.enter(visitor.page.get_by_label("Absolute pressure"), "101.325")
    visitor.choose("Calibrate", "Rohsenow")


def exchanger(visitor: Visitor) -> None:
    visitor.click("How big a chiller?", "link")
    visitor.enter(visitor.box("suction_superheat"), "1")
    visitor.click("Size it")
    visitor.enter(visitor.box("target_duty"), "800")
    visitor.enter(visitor.box("target_leaving"), "7")


WALKS: tuple[Callable[[Visitor], None], ...] = (
    two_surfaces,
    textbook_problem,
    own_readings,
    exchanger,
)


def _screen(visitor: Visitor) -> Image.Image:
    return Image.open(io.BytesIO(visitor.page.screenshot())).convert("RGB")


def _dragged(visitor: Visitor) -> list[Image.Image]:
    page = visitor.page
    frames = []
    area = page.locator(".live .nsewdrag").last.bounding_box()
    corners = np.array(_PATH) * (area["width"], area["height"]) + (area["x"], area["y"])
    page.mouse.move(*corners[0])
    page.mouse.down()
    for leg in np.linspace(corners[:-1], corners[1:], _STEPS, endpoint=False, axis=1):
        for x, y in leg:
            page.mouse.move(x + 1, y)
            visitor.wait_for_frame()
            frames.append(_screen(visitor).resize((1024, 576)))
    return frames


def main() -> None:
    with running() as (url, _), chromium_profile() as profile:
        for walk in WALKS:
            visitor = Visitor(profile, url)
            walk(visitor)
            visitor.page.mouse.move(0, 0)
            visitor.settle()
            _screen(visitor).quantize(255, dither=0).save(_FOLDER / f"{walk.__name__}.png")
        frames = _dragged(Visitor(profile, f"{url}/shah"))
    palette = Image.fromarray(np.vstack(frames[::_STEPS])).quantize(255, kmeans=1)
    first, *rest = (each.quantize(palette=palette, dither=0) for each in frames)
    first.save(_FOLDER / "drag.gif", save_all=True, append_images=rest, duration=220, loop=0)


if __name__ == "__main__":
    main()
