"""The page's questions, each with its first screen and its tables."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.chiller import (
    answer,
    charts,
    details,
    fouling,
    matching,
    part_load,
    sweep,
)
from boiling.dashboard.studies.chiller.inputs import VIEW
from boiling.dashboard.ui.live import Draw, Screen


class View(NamedTuple):
    """`answered` gives the case whose rating is the answer."""

    screen: Draw
    tables: Sequence[Callable[[Case], Table]] = ()
    answered: Callable[[Case], Case] = lambda case: case
    results: Callable[[Case], Table] | None = None  # in place of that rating's


def _rating(case: Case, pins: Sequence[Scenario]) -> Screen:
    drawn = [charts.section_chart(case), charts.resistances_chart(case, pins)]
    return Screen(answer.cards(case), answer.verdict(case), drawn)


def _part_load(case: Case, pins: Sequence[Scenario]) -> Screen:
    verdict = answer.verdict(part_load.at_its_load(case))
    return Screen(part_load.cards(case), verdict, part_load.charts(case, pins))


def _fouled(case: Case, pins: Sequence[Scenario]) -> Screen:
    drawn = [fouling.chart(case), charts.resistances_chart(fouling.as_found(case), pins)]
    return Screen(fouling.cards(case), fouling.verdict(case), drawn)


def _match(case: Case, pins: Sequence[Scenario]) -> Screen:
    matched = matching.matched(case)
    drawn = [matching.chart(case), charts.resistances_chart(matched, pins)]
    return Screen(matching.cards(case), matching.verdict(case), drawn)


def _sweep(case: Case, pins: Sequence[Scenario]) -> Screen:
    return Screen(sweep.cards(case), answer.verdict(case), sweep.charts(case))


_VIEWS: Mapping[str, View] = {
    "rating": View(_rating, (details.assumed_table, details.resistances_table, details.rows_table)),
    "load": View(_part_load, (part_load.table,), part_load.at_its_load),
    "fouled": View(_fouled, (), fouling.as_found, fouling.table),
    "match": View(_match, (matching.table,), matching.matched),
    "sweep": View(_sweep, (sweep.sensitivity_table, sweep.table)),
}


def view_of(case: Case) -> View:
    return _VIEWS[case[VIEW]]


def answered(case: Case) -> Case:
    return view_of(case).answered(case)


def results(case: Case) -> Table:
    own = view_of(case).results
    return own(case) if own else details.whole_table(answered(case))


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    return view_of(case).screen(case, pins)
