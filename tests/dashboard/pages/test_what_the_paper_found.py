import re

import pytest


@pytest.mark.parametrize("page", ["huang", "shah", "pastuszko", "kang", "krasowski"])
def test_the_first_tab_has_the_findings_in_the_readers_words_and_units(app, page):
    opened = app(page).open(page, units="US")
    findings = re.search(r"<ul class=findings>(.*?)</ul>", opened.text).group(1)
    assert 4 <= findings.count("<li>") <= 6
    assert not re.search(r" mm\b|kW|kg/", findings)
    terms = {"huang": "Group Two", "shah": "Y_IB", "pastuszko": "NTS-L", "kang": "L/D"}
    assert terms.get(page, "s/D") in findings
