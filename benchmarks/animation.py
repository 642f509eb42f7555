"""Record the README's animation: the operating point dragged across Shah's map."""

import io

import numpy as np
from PIL import Image

from tests.browser.conftest import Visitor
from tests.servers import ROOT, chromium, running

# Shares of the map's width and height, from its top left corner.
_PATH = ((0.63, 0.55), (0.85, 0.72), (0.6, 0.55), (0.3, 0.42), (0.3, 0.2), (0.63, 0.55))
_STEPS = 6


def _frames(visitor: Visitor) -> list[Image.Image]:
    page, frames = visitor.page, []
    area = page.locator(".live .nsewdrag").last.bounding_box()
    corners = np.array(_PATH) * (area["width"], area["height"]) + (area["x"], area["y"])
    page.mouse.move(*corners[0])
    page.mouse.down()
    for leg in np.linspace(corners[:-1], corners[1:], _STEPS, endpoint=False, axis=1):
        for x, y in leg:
            page.mouse.move(x + 1, y)
            visitor.wait_for_frame()
            frames.append(Image.open(io.BytesIO(page.screenshot())).resize((1024, 576)))
    return frames


if __name__ == "__main__":
    with running() as (url, _), chromium() as browser:
        frames = _frames(Visitor(browser, f"{url}/shah"))
    sample = Image.fromarray(np.vstack([each.convert("RGB") for each in frames[::_STEPS]]))
    palette = sample.quantize(255, kmeans=1)
    first, *rest = (each.convert("RGB").quantize(palette=palette, dither=0) for each in frames)
    first.save(ROOT / "docs" / "drag.gif", save_all=True, append_images=rest, duration=220, loop=0)
