"""Messages that can be shown in either system of units."""

import math
from collections.abc import Iterable, Mapping
from itertools import combinations, product
from typing import ClassVar, Literal, NamedTuple, Self

from boiling.core import units
from boiling.core.units import Quantity, System

_ROUND_OFF = 1e-8  # values this close count as equal
_MOST_EXTRA = 9  # digits
# These characters in a user's text would turn the direction of the text after it.
_NO_TURNS = dict.fromkeys([*range(0x202A, 0x202F), *range(0x2066, 0x206A)])


class Amount(NamedTuple):
    """An SI value inside a message."""

    value: float
    quantity: Quantity
    figures: int = 3

    @property
    def numbers(self) -> tuple[float, ...]:
        return (self.value,)

    def digits(self, system: System, extra: int = 0) -> str:
        return self.quantity.number(self.value, system, self.figures, extra)

    def render(self, system: System, extra: int = 0) -> str:
        return self.quantity.with_unit(self.digits(system, extra), system)


class Span(NamedTuple):
    """Two SI values inside a message, with their unit once."""

    low: float
    high: float
    quantity: Quantity
    figures: int = 3

    @property
    def numbers(self) -> tuple[float, ...]:
        return self.low, self.high

    def digits(self, system: System, extra: int = 0) -> str:
        low = self.quantity.number(self.low, system, self.figures, extra)
        high = self.quantity.number(self.high, system, self.figures, extra)
        return high if self.low == self.high else f"{low} to {high}"

    def render(self, system: System, extra: int = 0) -> str:
        return self.quantity.with_unit(self.digits(system, extra), system)


def in_words(value: object, system: System) -> str:
    if isinstance(value, Amount | Span | Message):
        return value.render(system)
    return str(value).translate(_NO_TURNS)


def _misleads(first: Amount | Span, second: Amount | Span, system: System, extra: int) -> bool:
    """Whether rounding makes two different values read as equal, or in the wrong order."""
    for a, b in product(first.numbers, second.numbers):
        if not math.isfinite(a - b) or math.isclose(a, b, rel_tol=_ROUND_OFF):
            continue
        read_a = first.quantity.as_read(a, system, first.figures, extra)
        read_b = second.quantity.as_read(b, system, second.figures, extra)
        if read_a == read_b or (read_a < read_b) != (a < b):
            return True
    return False


def _told_apart(amounts: Mapping[str, Amount | Span], system: System) -> dict[str, str]:
    """Each in words, with more digits for those that are too close to another of their kind."""
    if len(amounts) < 2:
        return {name: each.render(system) for name, each in amounts.items()}
    pairs = [(a, b) for a, b in combinations(amounts.values(), 2) if a.quantity == b.quantity]
    close = [pair for pair in pairs if _misleads(*pair, system, 0)]
    extra = 0
    while extra < _MOST_EXTRA and any(_misleads(*pair, system, extra) for pair in close):
        extra += 1
    return {
        name: each.render(system, extra if any(each in pair for pair in close) else 0)
        for name, each in amounts.items()
    }


def _fill(template: str, values: dict[str, object], system: System) -> str:
    if not values:
        return template
    amounts = {name: each for name, each in values.items() if isinstance(each, Amount | Span)}
    others = {name: in_words(each, system) for name, each in values.items() if name not in amounts}
    return template.format(**others, **_told_apart(amounts, system))


class Message(str):
    """A sentence in SI, which `render` gives again in other units.

    Text from users goes in `values`, never in the template, so that its braces stay text.
    Amounts of one quantity get enough digits to differ, so give a value together with its limit.
    """

    _template: str
    _values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> Self:
        message = super().__new__(cls, _fill(template, values, "SI"))
        message._template = template
        message._values = values
        return message

    def render(self, system: System) -> str:
        return str(self) if system == "SI" else _fill(self._template, self._values, system)

    def off_screen(self) -> "Message":
        """For an exported picture: without its value `on_screen`, which tells what to do there."""
        values = {
            name: each.off_screen() if isinstance(each, Message) else each
            for name, each in self._values.items()
        }
        return Message(self._template, **{**values, "on_screen": ""} if values else {})


def joined(parts: Iterable[object], separator: str) -> Message:
    values = {f"part{index}": part for index, part in enumerate(parts)}
    return Message(separator.join(f"{{{name}}}" for name in values), **values)


Level = Literal["invalid", "caution", "note"]


class Notice(Message):
    """A caution: this case is untested or near a limit, and the user can act on that."""

    level: ClassVar[Level] = "caution"

    def led_by(self, words: object) -> "Notice":
        """The same notice, at the same level, after some words and a colon."""
        kind = {"invalid": Invalid, "caution": Notice, "note": Note}[self.level]
        return kind("{words}: {notice}", words=words, notice=self)


class Invalid(Notice):
    """The number must not be used."""

    level = "invalid"


class Note(Notice):
    """True whatever the user does: a source, a reading, what is left out."""

    level = "note"


def coefficient(value: float) -> Amount:
    return Amount(value, units.COEFFICIENT)


def flux(value: float) -> Amount:
    return Amount(value, units.HEAT_FLUX)


def kelvins(value: float) -> Amount:
    return Amount(value, units.TEMPERATURE_DIFFERENCE)


def number(value: float) -> Amount:
    return Amount(value, units.NUMBER)


def percent(value: float) -> Amount:
    return Amount(value, units.PERCENT)
