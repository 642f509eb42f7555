"""A link as a QR code."""

import segno

# 117 squares across, or 1,273 characters. A full 768-pixel screen gives each square 6 pixels.
_DENSEST_VERSION = 25


def qr_picture(link: str) -> str | None:
    """An image's address, or None if the link is too long to scan from a screen."""
    try:
        code = segno.make_qr(link, error="L")
    except segno.DataOverflowError:
        return None
    if int(code.version) > _DENSEST_VERSION:
        return None
    return code.svg_data_uri(dark="black", light="white", omitsize=True)
