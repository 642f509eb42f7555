"""The HTML of answer cards and notices, the same on a page and in a calculation sheet."""

from collections.abc import Iterable, Sequence
from html import escape
from importlib import resources

from boiling.core import Amount, BoilingError, Message, Span, units
from boiling.core.messages import in_words
from boiling.core.units import System
from boiling.dashboard.charts.style import method_colour
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.verdict import Verdict

STYLE = (resources.files("boiling.dashboard.exports") / "fragments.css").read_text(encoding="utf-8")


def _text(words: object, system: System) -> str:
    return escape(in_words(words, system))


def _card(card: Card, system: System) -> str:
    value = _text(card.value, system)
    kind = "value words"
    if isinstance(card.value, Amount | Span):
        unit = card.value.quantity.label(system)
        value = f"{card.value.digits(system)} <small>{unit}</small>"
        kind = "value"
        if card.value.quantity is units.COEFFICIENT and card.method:
            value = f"<i>h</i> {value}"
    if card.spread:
        value += f" <small class=spread>{_text(card.spread, system)}</small>"
    colour = method_colour(card.method) if card.method else "currentColor"
    return (
        f"<div class='card {card.level}-level' style='--colour:{colour}'>"
        f"<div class=label>{escape(card.label)}</div><div class='{kind}'>{value}</div>"
        f"<div class=note>{_text(card.note, system)}</div></div>"
    )


def cards_html(cards: Iterable[Card], system: System) -> str:
    return f"<div class=cards role=status>{''.join(_card(card, system) for card in cards)}</div>"


def notices_html(notices: Sequence[Message], system: System, unfolded: int = 100) -> str:
    """A message with no level of its own is a caution."""
    items = [
        f"<li class={getattr(notice, 'level', 'caution')}-level>{_text(notice, system)}</li>"
        for notice in dict.fromkeys(notices)
    ]
    if not items:
        return ""
    if len(items) <= unfolded + 1:
        return f"<div class=notices><ul>{''.join(items)}</ul></div>"
    first = "".join(items[:unfolded])
    rest = items[unfolded:]
    more = f"<details><summary>{len(rest)} more notices</summary><ul>{''.join(rest)}</ul></details>"
    return f"<div class=notices><ul>{first}</ul>{more}</div>"


def verdict_html(verdict: Verdict, system: System) -> str:
    """One line. It is ticked only if nothing is raised."""
    kind = "clear" if verdict.level == "note" else f"{verdict.danger}-level"
    parts = {"share": verdict.share, "tested": verdict.tested, "measured": verdict.measured}
    spans = (f"<span class={name}>{_text(w, system)}</span>" for name, w in parts.items() if w)
    return f"<p class=verdict><b class={kind}>{escape(verdict.regime)}</b> {' '.join(spans)}</p>"


def refusal_html(error: BoilingError, system: System) -> str:
    return f"<p class=refusal role=alert>{escape(error.message.render(system))}</p>"
