"""Bytes to text."""

import codecs
import io
import re
from itertools import islice
from typing import NamedTuple

from boiling.core import BoilingError

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = {
    "UTF-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
    "UTF-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp932", "cp949", "gb18030", "cp950"]
_SAMPLE = 100_000
_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19]")
_WESTERN_SYMBOLS = re.compile("[²³°º˚µ·\u00d7±\u00a0\u2013\u2014\u2018\u2019“”€]")
_NOT_WESTERN = re.compile(r"[^\x00-\x7f]{3}|[^\x00-\x7f\w]")
_STRAY_BYTES = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)
}


class Decoded(NamedTuple):
    text: str
    encoding: str
    is_inferred: bool = False


def decode(data: bytes) -> Decoded:
    decoded = _decode_wide(data) or _decode_narrow(data.removeprefix(codecs.BOM_UTF8))
    sample = decoded.text[:_SAMPLE]
    if data.startswith(b"%PDF") or len(_CONTROL.findall(sample)) > len(sample) / 50:
        raise BoilingError(
            "The file is neither text nor an Excel workbook. Save the table as CSV or .xlsx."
        )
    return decoded._replace(text=decoded.text.replace("\0", "").replace("\ufeff", ""))


def _decode_wide(data: bytes) -> Decoded | None:
    for encoding, marks in _MARKS.items():
        if data.startswith(marks):
            return Decoded(data.decode(encoding, "replace"), encoding)
    # Without a mark, UTF-16 shows in the zero byte that goes with every digit.
    start = data[:_SAMPLE]
    for encoding, high_bytes in (("UTF-16-LE", start[1::2]), ("UTF-16-BE", start[::2])):
        if high_bytes.count(0) > 0.7 * len(high_bytes):
            return Decoded(data.decode(encoding, "replace"), encoding)
    return None


def _decode_narrow(data: bytes) -> Decoded:
    try:
        return Decoded(data.decode(), "UTF-8")
    except UnicodeDecodeError:
        valid = data.decode(errors="ignore")
    valid_letters = len(valid) - len(valid.encode("ascii", "ignore"))
    if valid_letters >= len(data) - len(valid.encode()):
        mended = data.decode(errors="surrogateescape").translate(_STRAY_BYTES)
        return Decoded(mended, "UTF-8 mixed with cp1252", is_inferred=True)
    code_page = _code_page(data)
    return Decoded(data.decode(code_page, "replace"), code_page, is_inferred=True)


def _code_page(data: bytes) -> str:
    lines = (line for line in io.BytesIO(data) if not line.isascii())
    sample = b"".join(islice(lines, 1_000))[:_SAMPLE]
    # A detector has too little to go on in a lone "²" or "°", so Western text is settled here.
    if not _NOT_WESTERN.search(_WESTERN_SYMBOLS.sub(" ", sample.decode("cp1252", "replace"))):
        return "cp1252"
    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    return match.encoding if match else "cp1252"
