import re
from xml.etree import ElementTree

import pytest

from boiling.dashboard.case.tubes import CHOICES
from boiling.dashboard.charts.wall_drawing import plain_surface
from tests.drawings import HARDWARE, at_every_end, drawn, ends, svg


def shapes(picture):
    return [part.attrib for part in ElementTree.fromstring(svg(picture)).iter() if not part.text]


@pytest.mark.parametrize(("page", "start", "names"), HARDWARE)
def test_each_slider_changes_the_shapes(page, start, names):
    for name in names:
        low, high = (drawn(page, **start | {name: end}) for end in ends(page, start, name))
        assert shapes(low) != shapes(high), name


@pytest.mark.parametrize(("page", "start", "names"), HARDWARE)
def test_a_drawing_has_six_words_at_most_and_its_alt_text_has_them(page, start, names):
    for picture in at_every_end(page, start, names):
        assert 1 <= len(re.findall(r"[^\W\d_]{2,}", " ".join(picture.labels))) <= 6
        assert all(label in picture.html() for label in picture.labels)
        assert not re.search(r"\bnan\b|\binf\b", svg(picture))


@pytest.mark.parametrize(
    ("page", "values", "label"),
    [
        ("huang", {"fin_gap": 0.254e-3}, "Gap 0.01 in"),
        ("shah", {"mass_flux": 100, "quality": 0.8}, "73,700 lb/h·ft², quality 0.8"),
        ("pastuszko", {"pore_diameter": 0.508e-3}, "Pores 0.02 in"),
        ("kang", {"inclination_deg": 45}, "45°"),
        ("krasowski", {"pitch": 0.0254}, "Pitch s 1 in"),
    ],
)
def test_labels_follow_the_inputs_and_the_units(page, values, label):
    assert label in drawn(page, units="US", **values).labels


def test_a_named_tube_has_no_dimensions():
    assert drawn("huang", tube=next(iter(CHOICES))).labels == ["Example fins"]


@pytest.mark.parametrize(
    ("values", "seen"),
    [
        ({"superheat": 1}, "Warm currents"),
        ({"superheat": 8}, "Bubbles"),
        ({"given": "q", "q": 1e6}, "Vapour columns"),
        ({"superheat": 50}, "Vapour patches"),
        ({"superheat": 400}, "Vapour film"),
        ({"given": "q", "q": 1e6, "history": "falling"}, "Vapour film"),
    ],
)
def test_water_passes_through_the_textbooks_regimes(values, seen):
    assert drawn("curve", **values).labels == [seen]


def test_a_plain_surface_bubbles_more_with_the_heat_flux_and_dries_past_the_peak():
    few, many = (len(shapes(plain_surface("SI", share))) for share in (0.02, 0.3))
    assert few < many
    assert "Vapour columns" in plain_surface("SI", 1.0).labels
    assert "Vapour film" in plain_surface("SI", 1.01).labels
    assert "Warm currents" in plain_surface("SI", 0.001, bubbling=False).labels


def test_the_caption_doubts_the_regimes_of_a_very_thin_wire():
    assert "this small" in drawn("curve", diameter=0.1e-3).caption
    assert "this small" not in drawn("curve", diameter=19e-3).caption
