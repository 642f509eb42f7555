"""Messages that can be shown in either system of units."""

from collections.abc import Iterable
from typing import ClassVar, Literal, NamedTuple, Self

from boiling.core import units
from boiling.core.units import Quantity, System


class Amount(NamedTuple):
    """An SI value inside a message."""

    value: float
    quantity: Quantity
    figures: int = 3

    def render(self, system: System) -> str:
        return self.quantity.text(self.value, system, self.figures)


class Span(NamedTuple):
    """Two SI values inside a message, with their unit once."""

    low: float
    high: float
    quantity: Quantity
    figures: int = 3

    def render(self, system: System) -> str:
        low = self.quantity.number(self.low, system, self.figures)
        high = self.quantity.text(self.high, system, self.figures)
        return high if self.low == self.high else f"{low} to {high}"


def in_words(value: object, system: System) -> str:
    return value.render(system) if isinstance(value, Amount | Span | Message) else str(value)


def _fill(template: str, values: dict[str, object], system: System) -> str:
    if not values:
        return template
    return template.format(**{name: in_words(value, system) for name, value in values.items()})


class Message(str):
    """A sentence in SI, which `render` gives again in other units.

    Text from users goes in `values`, never in the template, so that its braces stay text.
    """

    _template: str
    _values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> Self:
        message = super().__new__(cls, _fill(template, values, "SI"))
        message._template, message._values = template, values
        return message

    def render(self, system: System) -> str:
        return _fill(self._template, self._values, system)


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
