"""The depth of a thermocouple, where its header states one beyond doubt."""

import re

from boiling.evidence.reader.units import TEMPERATURE, find_unit

_LONGEST_HEADER = 120
_METRES = {"mm": 1e-3, "cm": 1e-2, "um": 1e-6, "μm": 1e-6, "m": 1.0}
_METRES |= dict.fromkeys(("in", "inch", "inches", '"'), 0.0254)
_LENGTH = re.compile(
    r"""
    (?P<number> \d+/\d+ | \d+(?:[.,p]\d+)? | [.,]\d+ )
    [\s_]* (?P<unit> (?: [cmuμ]?m | in(?:ch(?:es)?)? ) (?![a-z]) | " )
    """,
    re.VERBOSE | re.IGNORECASE,
)
_AT = re.compile(r"((?<![a-z])at|depth|[@=])[\s_]*$", re.IGNORECASE)
# What stands before a number and may be part of it: 2_5, 2 5, 2-5, 1e-1, or a sign.
_RUNS_ON = re.compile(
    r"""
    (?: \d [_.,/'·\u2013\u2212-]*
      | (?<![a-z\d]) \d+ [\s_.,/\u2013\u2212-]+
      | \d e [+-]?
      | [\s_=(\[@] - | [+±<>\u2212]
    ) $
    """,
    re.VERBOSE,
)
# Any other word may say that the length is a diameter, or is measured from the heater.
_HARMLESS = re.compile(
    "t|tc|temp(eratur[ea]?)?|thermocouple|thermoelement|termopar|probe|sensor|block|copper|cu"
    "|at|bei|in|[a-cxyz]|depth|deep|tiefe|below|under|from|the|boiling|surface|wall"
    "|mean|average|avg|measured|reading|deg(rees?)?"
)


def _lengths(header: str) -> list[re.Match[str]]:
    """T1_in is an inlet, T1_m a mean and "T1 in °C" has no length at all."""
    return [
        found
        for found in _LENGTH.finditer(header[:_LONGEST_HEADER])
        if found["unit"].lower() not in ("in", "m")
        or not found["number"].isdecimal()
        or _AT.search(header[: found.start()])
    ]


def has_length(header: str) -> bool:
    return bool(_lengths(header))


def with_plain_length(name: str) -> str:
    """With one spelling for any length, so that a pattern for names need not know them all."""
    for found in reversed(_lengths(name)):
        name = f"{name[: found.start()]}0mm{name[found.end() :]}"
    return name


def stated_depth(header: str) -> float | None:
    """In metres. None if the header has no depth, or can be read in two ways."""
    text = header.casefold()
    lengths = _lengths(text)
    if len(lengths) != 1 or len(text) > _LONGEST_HEADER:
        return None
    (found,) = lengths
    before = text[: found.start()]
    words = re.findall(r"[^\W\d_]+", f"{before} {text[found.end() :]}")
    if not all(_HARMLESS.fullmatch(word) or find_unit(word, TEMPERATURE) for word in words):
        return None
    if _is_doubtful(before, found["number"], found["unit"]):
        return None
    top, _, bottom = re.sub("[,p]", ".", found["number"]).partition("/")
    return float(top) / float(bottom or 1) * _METRES[found["unit"]]


def _is_doubtful(before: str, number: str, unit: str) -> bool:
    if _RUNS_ON.search(before) or number.startswith(",") or re.match(r"0\d", number):
        return True
    # In "T.5mm" and "T1,5mm" the mark may only end the name.
    if before[-1:].isalpha() and re.match(r"\.|\d+[,/]", number):
        return True
    if "/" in number:  # Only inches come in fractions; "T 1/5 mm" may be probe 1 at 5 mm.
        return _METRES[unit] != _METRES["in"] or not re.fullmatch(r"\d+/(2|4|8|16|32|64)", number)
    return _METRES[unit] == _METRES["um"] and bool(re.fullmatch(r"[1-9]\d*[.,]\d{3}", number))
