import json
import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from boiling.dashboard.exports.qr_code import qr_picture
from tests.servers import running

PIN = json.dumps({"name": '<b>Mine</b> & "yours" ~*\'é', "case": {"fluid": "Water", "p": "1e5"}})


def pasted(page):
    page.evaluate("document.body.appendChild(document.createElement('textarea')).focus()")
    page.keyboard.press("Control+V")
    return page.locator("body > textarea").input_value()


@pytest.mark.parametrize("has_clipboard", [True, False], ids=["https", "plain http"])
def test_copy_link_copies_the_address_bar(visit, has_clipboard):
    visitor = visit(f"kang?{urlencode({'inclination_deg': 30 + has_clipboard, 'pin': PIN})}")
    page = visitor.page
    if not has_clipboard:
        page.evaluate("delete Navigator.prototype.clipboard")
    visitor.click("Share")
    visitor.click("Copy link")
    expect(page.locator("#sharing [role=status]")).to_have_text("Link copied.")
    page.keyboard.press("Escape")
    visitor.settle()
    assert pasted(page) == page.url


def test_the_code_and_the_sheet_hold_the_address_bar_under_a_base_path(at):
    with running(base_path="boiling-curve") as (url, _):
        for link in ("", "huang?lesson=halved-gap", f"kang?{urlencode({'pin': PIN})}"):
            visitor = at(f"{url}/{link}")
            visitor.page.emulate_media(color_scheme="dark")
            page, address = visitor.page, visitor.page.url
            visitor.click("Share")
            visitor.click("Show QR code")
            code = page.get_by_role("img", name="QR code")
            assert code.get_attribute("src") == qr_picture(address)
            assert code.bounding_box()["height"] == 768
            page.get_by_role("dialog", name="QR code").get_by_text("Close").click()
            sheet = visitor.download("Calculation sheet").read_text(encoding="utf-8")
            page.set_content(re.sub("(?s)<script.*?</script>", "", sheet))
            anchor = page.locator(".link a")
            assert anchor.get_attribute("href") == anchor.inner_text() == address
