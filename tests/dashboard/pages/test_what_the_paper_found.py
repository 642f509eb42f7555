import base64
import re
from xml.etree import ElementTree

import pytest


def tab(opened):
    """The drawing's shapes, its labels and the findings, with no tab chosen."""
    alt, data, findings = re.search(
        r"class=paper.*?alt='(.*?)'.*?base64,(.*?)'.*?<ul>(.*?)</ul>", opened.text
    ).groups()
    parts = list(ElementTree.fromstring(base64.b64decode(data)))
    labels = [part.text for part in parts if part.text]
    assert all(label in alt for label in labels)
    return [part.attrib for part in parts if not part.text], labels, findings


@pytest.mark.parametrize(
    ("page", "change", "label"),
    [
        ("huang", {"fin_gap": 0.254e-3}, "Fin tip gap 0.0100 in"),
        ("shah", {"quality": 0.8}, "Vapour quality 0.800"),
        ("shah", {"flow_from": "layout", "transverse_pitch": 0.0254}, "Pitch 1.00 in across"),
        ("pastuszko", {"fin_height": 5.08e-3}, "Fin height 0.200 in"),
        ("pastuszko", {"surface": "NTS-L"}, "Mini-fin height 0.0394 in"),
        ("kang", {"inclination_deg": 45}, "Inclination 45.0°"),
        ("krasowski", {"pitch": 0.0254}, "Tube pitch 1.00 in"),
    ],
)
def test_the_first_tab_follows_the_inputs_and_the_units(app, page, change, label):
    opened = app(page)
    before, _, _ = tab(opened)
    after, labels, findings = tab(opened.open(page, units="US", **change))
    assert after != before and any(each.startswith(label) for each in labels)
    assert 4 <= findings.count("<li>") <= 6
    assert not re.search(r" mm\b|kW|kg/", " ".join([*labels, findings]))
