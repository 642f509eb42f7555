"""What a page exports."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from boiling.core import BoilingError, Notice
from boiling.correlations.method_record import Method
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, differences, lettered, what_changed
from boiling.dashboard.case.tubes import named_tube
from boiling.dashboard.charts import Chart
from boiling.dashboard.exports.answer import (
    Answer,
    Answering,
    Tables,
    answer_of_calls,
    answer_or_refusal,
)
from boiling.dashboard.exports.at_a_glance import what_it_did
from boiling.dashboard.exports.snippets import calls_snippet, headline_code, program
from boiling.dashboard.results.method_tables import (
    curve_table,
    limits_table,
    operating_table,
    readings_table,
    tube_table,
)
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import Verdict
from boiling.dashboard.results.worked_equations import Equation


class Caption(NamedTuple):
    """The words around an exported chart, as lines of plain text."""

    title: str
    subtitle: list[str]
    foot: list[str]


def results_of_calls(case: Case) -> Table:
    return operating_table(case.calls)


def curves_of_calls(case: Case) -> list[Table]:
    return [curve_table(case.calls)]


def equations_of_calls(case: Case) -> dict[str, list[Equation]]:
    return {call.title: call.equations() for call in case.calls if call.works}


def methods_of_calls(case: Case) -> list[Method]:
    return [call.method for call in case.calls]


@dataclass(frozen=True)
class Exports:
    """What a page has for its files, and its Table and Equations tabs. By default, its calls'.

    `results` has the answer, and is made for each pin too; `details` are the further tables.
    `heading` is for charts that the case does not describe, and
    `not_in_link` is a sentence on what the link cannot carry.
    """

    results: Callable[[Case], Table] = results_of_calls
    details: Callable[[Case], Sequence[Table]] = curves_of_calls
    equations: Callable[[Case], Mapping[str, Sequence[Equation]]] = equations_of_calls
    methods: Callable[[Case], Sequence[Method]] = methods_of_calls
    snippet: Callable[[Case], str] = calls_snippet
    heading: Callable[[Chart], Caption] | None = None
    not_in_link: str = ""

    def complete(self, answer: Answer, case: Case) -> Answer:
        """The first screen's answer, with its tables."""
        tables = Tables(partial(self.results, case), partial(self.details, case))
        return answer._replace(tables=tables)


OF_CALLS = Exports()


@dataclass(frozen=True)
class Report:
    """A case and its pins, for the files. `shown` is the answer on screen, if there is one."""

    case: Case
    scenarios: Sequence[Scenario]
    exports: Exports = OF_CALLS
    answering: Answering = answer_of_calls
    shown: Answer | None = None
    further_charts: Sequence[Chart] = ()  # those in the open tab
    link: str = ""

    def _answered(self, case: Case, shown: Answer | None = None) -> Answer:
        return self.exports.complete(shown or answer_or_refusal(self.answering, case), case)

    @cached_property
    def answer(self) -> Answer:
        return self._answered(self.case, self.shown)

    @cached_property
    def _pinned_answers(self) -> dict[Case, Answer]:
        return {pin.case: self._answered(pin.case) for pin in self.scenarios}

    def answer_to(self, case: Case) -> Answer:
        """The case on screen, or a pinned one."""
        return self.answer if case is self.case else self._pinned_answers[case]

    def verdict(self, case: Case) -> Verdict:
        return self.answer_to(case).verdict

    @property
    def charts(self) -> list[Chart]:
        return [*self.answer.charts, *self.further_charts]

    def tables(self) -> list[Table]:
        return [self.answer.tables.results, *self.answer.tables.details]

    def at_a_glance(self) -> list[Table]:
        cases = {pin.letter: pin.case for pin in lettered(self.scenarios)} | {"Now": self.case}
        answers = {heading: self.answer_to(case) for heading, case in cases.items()}
        return [what_changed(cases), what_it_did(answers)]

    def by_method(self) -> list[Table]:
        """The pins' results by each method, on a page that has methods."""
        return [differences(self.case, self.scenarios)] if self.case.study.calls else []

    def sources(self) -> list[Table]:
        """The readings, if there are any, and the limits of each method and tube in use."""
        methods = list(dict.fromkeys(self.exports.methods(self.case)))
        tables = [table for table in (readings_table(methods), limits_table(methods)) if table.rows]
        return [*tables, tube_table(tube)] if (tube := named_tube(self.case)) else tables

    def named_cases(self) -> dict[str, Case]:
        """The case on screen, then each pinned one that has results."""
        named = {"Now": self.case}
        for _, name, case in lettered(self.scenarios):
            with suppress(BoilingError):  # the scenarios' table gives the reason
                self.answer_to(case).tables.results  # noqa: B018 - raises if it has none
                named[name] = case
        return named

    def notices(self, case: Case) -> list[Notice]:
        """All of them, gravest first."""
        verdict = self.verdict(case)
        return [*verdict.raised, *verdict.notes]

    def code(self) -> str:
        snippets = {}
        for name, case in self.named_cases().items():
            verdict = self.verdict(case).in_words
            headline = headline_code(self.answer_to(case), self.case.units)
            code = self.exports.snippet(case) + headline
            snippets[name] = f"{code}# The page's verdict: {verdict}\n"
        return program(snippets)
