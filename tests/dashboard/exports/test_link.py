from urllib.parse import unquote

import pytest

from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.qr_code import qr_picture
from boiling.dashboard.exports.report import Report
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.ui.sharing import link_html
from tests.pages import STUDIES

CASE = STUDIES["kang"].case()
LINK = "https://example.org/kang?q="


def test_a_code_is_black_on_white_and_ends_at_version_25():
    picture = unquote(qr_picture(LINK.ljust(1273, "a")))  # that version's bytes at level L
    assert "viewBox='0 0 125 125'" in picture  # 17 + 4 × 25, and a border of 4
    assert "fill='#fff'" in picture and "stroke='#000'" in picture
    assert qr_picture(LINK.ljust(1274, "a")) is None


@pytest.mark.parametrize("length", [1274, 20_000])
@pytest.mark.parametrize(
    ("pins", "way_out"), [([Scenario("A", CASE)], "Remove pins"), ([], "Copy it instead")]
)
def test_a_long_link_is_given_its_way_out(length, pins, way_out):
    menu = link_html(Report(CASE, pins, link=LINK.ljust(length, "a")))
    assert f"too long for a QR code. {way_out}" in menu
    assert "Copy link" in menu and "Show QR code" not in menu


def test_a_link_that_phones_cannot_open_says_so():
    assert "only on this computer" in link_html(Report(CASE, [], link="http://localhost:8501/"))
    assert "only on this computer" not in link_html(Report(CASE, [], link=LINK))


def test_the_sheets_link_stays_text():
    sheet = calculation_sheet(Report(CASE, [], link=f'{LINK}1&copy="<i>'))
    escaped = f"{LINK}1&amp;copy=&quot;&lt;i&gt;"
    assert f'<a href="{escaped}">{escaped}</a>' in sheet
