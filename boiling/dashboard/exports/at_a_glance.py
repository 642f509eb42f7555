"""Pinned cases side by side: what changed, and what that did to each answer."""

from collections.abc import Mapping

from boiling.core import Amount, Message, units
from boiling.dashboard.exports.answer import Answer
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


def _verdict(answer: Answer) -> str:
    return answer.verdict.in_brief if answer.cards else answer.verdict.raised[0]


def what_it_did(answers: Mapping[str, Answer]) -> Table:
    """By each case's heading. Changes are from the first."""
    by_name = [{card.name or card.label: card for card in each.cards} for each in answers.values()]
    rows = [
        [name, *(_with_change(each.get(name), by_name[0].get(name)) for each in by_name)]
        for name in dict.fromkeys(name for each in by_name for name in each)
    ]
    verdicts = ["Verdict", *map(_verdict, answers.values())]
    return Table("What that did", ["Result", *answers], [*rows, verdicts])
