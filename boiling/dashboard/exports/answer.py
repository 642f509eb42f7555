"""A page's one answer to a case. The screen, the pins and every file read it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from boiling.core import Amount, BoilingError, Invalid, MissingPropertyError, Span
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts import Chart
from boiling.dashboard.charts.drawing import Drawing
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.table import Heading, Table
from boiling.dashboard.results.verdict import NO_ANSWER, Verdict, verdict_on_all
from boiling.fluids import OwnFluid
from boiling.fluids.state import not_given


@dataclass(frozen=True)
class Tables:
    """Each is worked out once, when it is first read, since a drag needs none of them."""

    make_results: Callable[[], Table]
    make_details: Callable[[], Sequence[Table]]

    @cached_property
    def results(self) -> Table:
        return self.make_results()

    @cached_property
    def details(self) -> Sequence[Table]:
        return self.make_details()


class Answer(NamedTuple):
    cards: Sequence[Card]
    verdict: Verdict
    charts: Sequence[Chart]
    drawing: Drawing | None = None
    sentence: str = ""
    tables: Tables = Tables(lambda: Table("Results", [], []), tuple)

    def headline(self) -> Table:
        """One row, with each card's figure as a number where it is one."""
        columns: dict[Heading, object] = {}
        for card in self.cards:
            name = f"Answer: {card.name or card.label}"
            value = card.value
            if isinstance(value, Amount):
                columns[name, value.quantity] = value.value
            elif isinstance(value, Span):
                columns[f"{name}, from", value.quantity] = value.low
                columns[f"{name}, to", value.quantity] = value.high
            else:
                columns[name] = value
            if remarks := card.remarks:
                columns[f"{name}, remarks"] = remarks
        if self.sentence:
            columns["Answer in words"] = self.sentence
        return Table("Answer", list(columns), [list(columns.values())])


# A study's way to its answer. The pins are only drawn on its charts.
Answering = Callable[[Case, Sequence[Scenario]], Answer]


def answer_of_calls(case: Case, pins: Sequence[Scenario]) -> Answer:
    return Answer([method_card(call) for call in case.calls], verdict_on_all(case.calls), [])


def _with_own_fluid(answer: Answer, fluid: OwnFluid) -> Answer:
    verdict = answer.verdict.untested_if([*own_fluid.doubts(fluid)])
    return answer._replace(verdict=verdict.plus([fluid.at_one_pressure]))


def _missing(case: Case) -> list[str]:
    given = dict(own_fluid.from_values(case.values).values)
    return [name for name in case.needs if name not in given]


def attempt(answering: Answering, case: Case, pins: Sequence[Scenario]) -> Answer | BoilingError:
    own = case.own_fluid
    try:
        if own and case.calls and not any(call.works for call in case.calls) and _missing(case):
            return not_given(*_missing(case))
        answer = answering(case, pins)
        return _with_own_fluid(answer, own) if own else answer
    except MissingPropertyError as error:
        return not_given(*_missing(case)) if own and _missing(case) else error
    except BoilingError as error:
        return error


def answer_or_refusal(answering: Answering, case: Case) -> Answer:
    """For a case beside others, such as a pinned one: a refusal has no cards."""
    found = attempt(answering, case, pins=())
    if isinstance(found, BoilingError):
        why = Invalid("{why}", why=found.message)
        return Answer((), Verdict(NO_ANSWER, "invalid", notices=(why,)), ())
    return found
