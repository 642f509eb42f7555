"""What a page exports, and what it has shown."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from boiling.core import BoilingError, Notice
from boiling.correlations.method_record import Method
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import OwnResults, Scenario, differences, lettered
from boiling.dashboard.case.tubes import named_tube
from boiling.dashboard.charts import Chart
from boiling.dashboard.exports.snippets import calls_snippet, program
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.method_tables import (
    curve_table,
    limits_table,
    operating_table,
    readings_table,
    tube_table,
)
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import Verdict, verdict_on_all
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
    `pin_results` adds columns to the pins' differences. `heading` is for charts that the case does
    not describe, and `not_in_link` is a sentence on what the link cannot carry.
    """

    results: Callable[[Case], Table] = results_of_calls
    details: Callable[[Case], Sequence[Table]] = curves_of_calls
    equations: Callable[[Case], Mapping[str, Sequence[Equation]]] = equations_of_calls
    methods: Callable[[Case], Sequence[Method]] = methods_of_calls
    snippet: Callable[[Case], str] = calls_snippet
    pin_results: OwnResults = field(default_factory=dict)
    heading: Callable[[Chart], Caption] | None = None
    not_in_link: str = ""


OF_CALLS = Exports()


@dataclass
class Report:
    """The shell fills in what the page shows, as it is drawn."""

    case: Case
    scenarios: Sequence[Scenario]
    exports: Exports = OF_CALLS
    verdict: Callable[[Case], Verdict] = lambda case: verdict_on_all(case.calls)
    cards: Sequence[Card] = ()
    sentence: str = ""
    charts: list[Chart] = field(default_factory=list)
    further_charts: list[Chart] = field(default_factory=list)  # those of them in a tab
    link: str = ""

    def tables(self) -> list[Table]:
        return [self.exports.results(self.case), *self.exports.details(self.case)]

    def differences(self) -> Table:
        return differences(self.case, self.scenarios, self.exports.pin_results)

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
                self.exports.results(case)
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
            snippets[name] = f"{self.exports.snippet(case)}# The page's verdict: {verdict}\n"
        return program(snippets)
