"""The HTML of answer cards and notices, the same on a page and in a calculation sheet."""

from collections.abc import Iterable, Sequence
from html import escape
from importlib import resources

from boiling.core import Amount, BoilingError, Message
from boiling.core.messages import in_words
from boiling.core.units import System
from boiling.dashboard.charts.style import GREY, method_colour
from boiling.dashboard.results.cards import Card

STYLE = (resources.files("boiling.dashboard.exports") / "fragments.css").read_text(encoding="utf-8")


def _card(card: Card, system: System) -> str:
    value = escape(in_words(card.value, system))
    if isinstance(card.value, Amount):
        amount, quantity, figures = card.value
        value = (
            f"{quantity.number(amount, system, figures)} <small>{quantity.label(system)}</small>"
        )
    notes = (
        f"<div class=note>{escape(in_words(n, system))}</div>" for n in (card.note, card.trust)
    )
    colour = method_colour(card.method) if card.method else GREY
    return (
        f"<div class='card{' warning' * bool(card.warning)}' style='border-left-color:{colour}'>"
        f"<div class=label>{escape(card.label)}</div>"
        f"<div class='value{' words' * (not isinstance(card.value, Amount))}'>{value}</div>"
        f"{''.join(notes)}</div>"
    )


def cards_html(cards: Iterable[Card], system: System) -> str:
    return f"<div class=cards role=status>{''.join(_card(card, system) for card in cards)}</div>"


def notices_html(notices: Sequence[Message], system: System, unfolded: int = 100) -> str:
    items = [f"<li>{escape(notice.render(system))}</li>" for notice in dict.fromkeys(notices)]
    if len(items) <= unfolded + 1:
        return f"<div class=notices><ul>{''.join(items)}</ul></div>"
    first, rest = "".join(items[:unfolded]), items[unfolded:]
    more = f"<details><summary>{len(rest)} more notices</summary><ul>{''.join(rest)}</ul></details>"
    return f"<div class=notices><ul>{first}</ul>{more}</div>"


def refusal_html(error: BoilingError, system: System) -> str:
    return f"<p class=refusal role=alert>{escape(error.message.render(system))}</p>"
