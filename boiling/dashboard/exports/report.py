"""What a page has shown, gathered for its exports."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from boiling.core import BoilingError, Notice
from boiling.correlations.method_record import Method
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario, lettered
from boiling.dashboard.case.tubes import named_tube
from boiling.dashboard.charts import Chart
from boiling.dashboard.exports.snippets import calls_snippet, program
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.method_tables import (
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


def equations_of_calls(case: Case) -> dict[str, list[Equation]]:
    return {call.title: call.equations() for call in case.calls if call.works}


@dataclass
class Report:
    """Costly parts are functions, so that nothing is made until a file is asked for."""

    case: Case
    scenarios: Sequence[Scenario]
    results: Callable[[Case], Table] = lambda case: operating_table(case.calls)
    details: Sequence[Callable[[Case], Table]] = ()
    equations: Callable[[Case], Mapping[str, Sequence[Equation]]] = equations_of_calls
    methods: Callable[[Case], Sequence[Method]] = lambda case: [c.method for c in case.calls]
    snippet: Callable[[Case], str] = calls_snippet
    verdict: Callable[[Case], Verdict] = lambda case: verdict_on_all(case.calls)
    cards: Sequence[Card] = ()
    sentence: str = ""
    charts: list[Chart] = field(default_factory=list)
    further_charts: list[Chart] = field(default_factory=list)  # those of them in a tab
    heading: Callable[[Chart], Caption] | None = None  # for charts that the case does not describe
    link: str = ""
    not_in_link: str = ""  # a sentence on what the link cannot carry

    def sources(self) -> list[Table]:
        """The readings, if there are any, and the limits of each method and tube in use."""
        methods = list(dict.fromkeys(self.methods(self.case)))
        tables = [table for table in (readings_table(methods), limits_table(methods)) if table.rows]
        return [*tables, tube_table(tube)] if (tube := named_tube(self.case)) else tables

    def named_cases(self) -> dict[str, Case]:
        """The case on screen, then each pinned one that has results."""
        named = {"Now": self.case}
        for _, name, case in lettered(self.scenarios):
            with suppress(BoilingError):  # the scenarios' table gives the reason
                self.results(case)
                named[name] = case
        return named

    def notices(self, case: Case) -> list[Notice]:
        """All of them, gravest first."""
        verdict = self.verdict(case)
        return [*verdict.raised, *verdict.notes]

    def code(self) -> str:
        snippets = {
            name: f"{self.snippet(case)}# The page's verdict: {self.verdict(case).in_words}\n"
            for name, case in self.named_cases().items()
        }
        return program(snippets)
