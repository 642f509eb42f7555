"""Pinned cases side by side: what changed, and what that did to each answer."""

from collections.abc import Mapping, Sequence

from boiling.core import Amount, Message, units
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.table import Table

_NO_RATIO = (units.TEMPERATURE, units.PERCENT)


def _with_change(card: Card | None, first: Card | None) -> object:
    if card is None:
        return None
    if card.level == "invalid":
        return Message("{value}, not valid", value=card.value)
    now, was = card.value, first.value if first and first.level != "invalid" else None
    if not (isinstance(now, Amount) and isinstance(was, Amount) and was.value):
        return now
    change = now.value / was.value - 1
    if now.quantity in _NO_RATIO or abs(change) < 5e-4:
        return now
    sign = "+" if change > 0 else ""
    by = Amount(change, units.PERCENT, 2)
    return Message("{now} ({sign}{by})", now=now, sign=sign, by=by)


def what_it_did(cards: Mapping[str, Sequence[Card]], verdicts: Sequence[object]) -> Table:
    """`cards` are by each case's heading. Changes are from the first."""
    by_name = [{card.name or card.label: card for card in each} for each in cards.values()]
    rows = [
        [name, *(_with_change(each.get(name), by_name[0].get(name)) for each in by_name)]
        for name in dict.fromkeys(name for each in by_name for name in each)
    ]
    return Table("What that did", ["Result", *cards], [*rows, ["Verdict", *verdicts]])
