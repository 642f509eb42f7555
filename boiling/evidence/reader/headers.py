"""The role and the unit that a header states."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from boiling.evidence.reader.depths import with_plain_length
from boiling.evidence.reader.roles import ELECTRIC, ROLES, VAGUE_DIFFERENCE
from boiling.evidence.reader.units import GAUGE, POWER, TEMPERATURE, find_unit

_LONGEST_HEADER = 120
_NAMES = re.compile(
    "|".join(f"(?P<{key}>({r.words})({r.symbols})?|{r.symbols})" for key, r in ROLES.items())
)
_BOUNDARY = re.compile(r"[\s_,(\[{/°]")
_PUNCTUATION = re.compile(r"""[\s_.,:#*()\[\]{}$\\'"\u2032\u2019\u201d\u0307\u2212\u2013-]""")
_DELTAS = str.maketrans("∆△", "ΔΔ")
_UNIT_OPENING = re.compile(r"\s*[(\[{,/]")
_ONE_LETTER_UNIT = re.compile(r"[(\[]\w[)\]]")
_GAUGE_WORD = re.compile(r"\(?(?<![a-z])gau?ge(?![a-z])\)?", re.IGNORECASE)
_SCALED = re.compile(r"10|\de[+-]?\d|\u00d7|(?<![a-z])(log|ln)(?![a-z])", re.IGNORECASE)
_UNCERTAINTY = re.compile(r"err|unc|std|dev|sigma|\bsd\b|[±%]|\+/?-", re.IGNORECASE)
# Words that say how a value was taken, and not what it is.
_QUALIFIER = "(mean|average|averaged|avg|ave|measured|meas|readings?)"
_QUALIFIERS = re.compile(f"^{_QUALIFIER}+|{_QUALIFIER}+$")
_UNIT_AS_NAME = re.compile(r"(kilo|milli)?(volt|amp(ere)?|watt)s?(?=(dc|ac|rms)?$)")
_PLAIN_TEMPERATURE = re.compile(
    r"(?:temp(?:erature)?(?![a-z])|t(?=\s*[(\[/,°]))(.*)", re.IGNORECASE
)


class Meaning(NamedTuple):
    role: str | None = None
    unit: str | None = None


def recognise(header: str, units_cell: str = "") -> Meaning:
    """Only a name known in full counts, so that "ΔT_err" is not taken for "ΔT"."""
    for name, rest in _splits(_GAUGE_WORD.sub("", header)):
        match = _match(name)
        if not match or _ONE_LETTER_UNIT.search(name):  # Q (W) is not q_w.
            continue
        role = str(match.lastgroup)
        scales = ROLES[role].scales
        stated = rest or (units_cell.strip("-") if scales else "")
        if not stated or find_unit(stated, scales):
            return Meaning(role, stated_unit(header, units_cell, role))
        if match[0] in ("p", "q") and find_unit(stated, POWER):
            return Meaning("power", stated_unit(header, units_cell, "power"))
        # A symbol with a strange unit is something else: h (mm) is a height.
        is_symbol = re.fullmatch(ROLES[role].symbols, match[0])
        is_strange_unit = scales and (not rest or _UNIT_OPENING.match(rest))
        if is_strange_unit and not is_symbol and not _UNCERTAINTY.search(stated):
            return Meaning(role)
    return Meaning()


def _match(name: str) -> re.Match[str] | None:
    key = _key(with_plain_length(name))
    if match := _NAMES.fullmatch(key):
        return match
    bare = _QUALIFIERS.sub("", key)
    match = _NAMES.fullmatch(bare)
    # A "mean temperature difference" is a heat exchanger's.
    if match and ROLES[str(match.lastgroup)].scales and not VAGUE_DIFFERENCE.fullmatch(bare):
        return match
    return None


def is_qualified(header: str) -> bool:
    """Whether the name is known only without a word such as "mean"."""
    names = (name for name, _ in _splits(_GAUGE_WORD.sub("", header)) if _match(name))
    return not _NAMES.fullmatch(_key(with_plain_length(next(names, ""))))


def stated_unit(header: str, units_cell: str, role: str) -> str | None:
    """The unit of this role that the header or the units row gives, if they give just one."""
    whole = f"{header} {units_cell}"
    if role != "thermocouple" and _SCALED.search(whole):  # its number is its name or its depth
        return None
    scales = ROLES[role].scales
    endings = [rest for _, rest in _splits(_GAUGE_WORD.sub("", header))]
    # The longest ending wins, so that "bar (g)" is read whole.
    in_header = next(filter(None, (find_unit(rest, scales) for rest in reversed(endings))), None)
    found = {unit for unit in (in_header, find_unit(units_cell, scales)) if unit}
    if not found and not units_cell and role in ELECTRIC:
        as_name = _UNIT_AS_NAME.search(_QUALIFIERS.sub("", _key(header)))
        unit = find_unit(as_name[0], scales) if as_name else None
        return unit.name if unit else None
    if len(found) != 1:
        return None
    name = found.pop().name
    if _GAUGE_WORD.search(whole) and role == "p" and not name.endswith(GAUGE):
        gauge = find_unit(name + GAUGE, scales) or find_unit(name.removesuffix("a") + GAUGE, scales)
        return gauge.name if gauge else None
    return name


def is_plain_temperature(header: str, units_cell: str) -> bool:
    """Whether the header names a temperature without saying of what."""
    match = _PLAIN_TEMPERATURE.fullmatch(_normal(f"{header} ({units_cell})"))
    return bool(match and (not match[1].strip(" ()") or find_unit(match[1], TEMPERATURE)))


def is_named(header: str, names: re.Pattern[str]) -> bool:
    """Whether the header is one of these names, alone or with a unit."""
    return any(
        names.fullmatch(key) and (not rest or is_unit(rest) or rest.lstrip()[0] in "([")
        for name, rest in _splits(header)
        if (key := _QUALIFIERS.sub("", _key(name))) and not _ONE_LETTER_UNIT.search(name)
    )


def is_unit(text: str) -> bool:
    return any(find_unit(text, role.scales) for role in ROLES.values())


def _key(name: str) -> str:
    letters = (c for c in unicodedata.normalize("NFD", name) if not unicodedata.combining(c))
    return _PUNCTUATION.sub("", "".join(letters)).translate(_DELTAS).casefold()


def _normal(header: str) -> str:
    return unicodedata.normalize("NFKC", header.replace("º", "°")).strip()


def _splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to part a header into a name and the rest, longest name first."""
    if len(header) > _LONGEST_HEADER:
        return
    header = _normal(header)
    yield header, ""
    for boundary in reversed(list(_BOUNDARY.finditer(header))):
        name = header[: boundary.start()]
        if name.count("(") + name.count("[") == name.count(")") + name.count("]"):
            yield name, header[boundary.start() :]
