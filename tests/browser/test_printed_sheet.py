import json
import re
import zlib
from urllib.parse import urlencode

PINS = {
    "Today at the plant, with the old tubes": {"fluid": "Water", "p": "101325", "q": "5e4"},
    "Propane_with_finer_fins_as_quoted": {"fluid": "n-Propane", "p": "5e5", "fin_gap": "5e-5"},
}
A4_BETWEEN_MARGINS = 688  # pixels; Letter is wider
_CUT_OFF = """() => [...document.querySelectorAll("table, math, .annotation, .main-svg")]
    .filter((each) => each.getBoundingClientRect().right > innerWidth)
    .map((each) => each.textContent.slice(0, 40))"""


def texts_on_last_page(pdf):
    number = re.findall(rb"/Contents (\d+) 0 R", pdf)[-1]
    stream = re.search(rb"\n%s 0 obj.*?stream\n(.*?)endstream" % number, pdf, re.DOTALL)[1]
    return zlib.decompress(stream).count(b"BT\n")


def test_the_sheet_fits_the_paper(at, tmp_path):
    pins = [("pin", json.dumps({"name": name, "case": case})) for name, case in PINS.items()]
    visitor = at(f"compare?{urlencode(pins)}")
    visitor.click("Share")
    sheet = tmp_path / "sheet.html"
    sheet.write_bytes(visitor.download("Calculation sheet").read_bytes())
    page = visitor.page
    page.set_viewport_size({"width": A4_BETWEEN_MARGINS, "height": 1000})
    page.emulate_media(media="print")
    page.goto(sheet.as_uri())
    page.locator(".annotation").first.wait_for()

    assert all(name in page.inner_text("body") for name in PINS)
    assert page.evaluate(_CUT_OFF) == []
    assert "Cooper" in page.locator(".infolayer").first.text_content()
    assert page.locator(".legend").count() == 0
    # Wherever the text before it ends, the last page is worth its paper.
    for size, push in [(size, push) for size in ("A4", "Letter") for push in (0, 300, 600)]:
        page.get_by_role("heading", name="Sources", exact=True).evaluate(
            "(each, push) => each.style.cssText = `break-before: page; padding-top: ${push}px`",
            push,
        )
        assert texts_on_last_page(page.pdf(format=size)) > 40
