import itertools

from tests.drawings import HARDWARE, at_every_end, svg

BOXES = """() => [...document.querySelectorAll('svg')].map(svg =>
    [...svg.querySelectorAll('text')].map(text => {
        const {x, y, width, height} = text.getBBox();
        return {words: text.textContent, left: x, top: y, right: x + width, bottom: y + height};
    }))"""


def apart(a, b):
    beside = a["right"] <= b["left"] or b["right"] <= a["left"]
    return beside or a["bottom"] <= b["top"] or b["bottom"] <= a["top"]


def test_labels_stay_apart_and_inside_the_panel_at_every_sliders_end(profile):
    pictures = [svg(each) for hardware in HARDWARE for each in at_every_end(*hardware)]
    with profile.new_page() as page:
        page.set_content("".join(pictures))
        drawings = page.evaluate(BOXES)
    assert len(drawings) == len(pictures)
    for boxes in drawings:
        for box in boxes:
            assert 0 <= box["left"] < box["right"] <= 264 and 0 <= box["top"] < box["bottom"] <= 116
        assert all(apart(*pair) for pair in itertools.combinations(boxes, 2)), boxes
