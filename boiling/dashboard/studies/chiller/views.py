"""The page's questions, each with its first screen and its tables."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer, Answering
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.chiller import (
    answer,
    charts,
    details,
    fouling,
    matching,
    part_load,
    refrigerants,
    sweep,
)
from boiling.dashboard.studies.chiller.inputs import VIEW


class View(NamedTuple):
    """`answered` gives the case whose rating is the answer."""

    screen: Answering
    tables: Sequence[Callable[[Case], Table]] = ()
    answered: Callable[[Case], Case] = lambda case: case
    results: Callable[[Case], Table] | None = None  # in place of that rating's


def _rating(case: Case, pins: Sequence[Scenario]) -> Answer:
    drawn = [charts.section_chart(case), charts.resistances_chart(case, pins)]
    return Answer(answer.cards(case), answer.verdict(case), drawn)


def _part_load(case: Case, pins: Sequence[Scenario]) -> Answer:
    verdict = answer.verdict(part_load.at_its_load(case))
    return Answer(part_load.cards(case), verdict, part_load.charts(case, pins))


def _fouled(case: Case, pins: Sequence[Scenario]) -> Answer:
    drawn = [fouling.chart(case), charts.resistances_chart(fouling.as_found(case), pins)]
    return Answer(fouling.cards(case), fouling.verdict(case), drawn)


def _match(case: Case, pins: Sequence[Scenario]) -> Answer:
    matched = matching.matched(case)
    drawn = [matching.chart(case), charts.resistances_chart(matched, pins)]
    return Answer(matching.cards(case), matching.verdict(case), drawn)


def _other_fluids(case: Case, pins: Sequence[Scenario]) -> Answer:
    return Answer(refrigerants.cards(case), refrigerants.verdict(case), refrigerants.charts(case))


def _sweep(case: Case, pins: Sequence[Scenario]) -> Answer:
    return Answer(sweep.cards(case), answer.verdict(case), sweep.charts(case))


_VIEWS: Mapping[str, View] = {
    "rating": View(_rating, (details.assumed_table, details.resistances_table, details.rows_table)),
    "load": View(_part_load, (part_load.table,), part_load.at_its_load),
    "fouled": View(_fouled, (), fouling.as_found, fouling.table),
    "match": View(_match, (matching.table,), matching.matched),
    "fluids": View(_other_fluids, results=refrigerants.table),
    "sweep": View(_sweep, (sweep.sensitivity_table, sweep.table)),
}


def view_of(case: Case) -> View:
    return _VIEWS[case[VIEW]]


def answered(case: Case) -> Case:
    return view_of(case).answered(case)


def results(case: Case) -> Table:
    own = view_of(case).results
    return own(case) if own else details.whole_table(answered(case))


def screen(case: Case, pins: Sequence[Scenario]) -> Answer:
    return view_of(case).screen(case, pins)
