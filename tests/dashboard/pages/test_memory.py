"""A user's data are freed when they are replaced, and when the user has gone."""

import gc
import weakref

import pytest
import streamlit as st

from boiling import BoilingError
from boiling.dashboard.studies.data import analysis, intake, own_data
from boiling.dashboard.studies.data.dataset import Dataset, built_in
from boiling.dashboard.ui import memory
from boiling.evidence.reader import InputNeeded, load_table

TABLE = "q (kW/m2),superheat (K)\n100,8.95\n200,11.27\n400,14.20\n"
MIB = 2**20


class Server:
    def __init__(self, *connected):
        self.connected, self.closed = set(connected), []

    def is_active_session(self, session):
        return session in self.connected

    def close_session(self, session):
        self.closed.append(session)


@pytest.fixture(autouse=True)
def holders(monkeypatch):
    monkeypatch.setattr(memory, "_HOLDERS", found := {})
    return found


@pytest.fixture(autouse=True)
def only_deliberate_collections():
    gc.disable()
    yield
    gc.enable()


@pytest.fixture
def made(monkeypatch):
    """Gives weak references to what `module.name` makes from now on."""

    def watch(module, name):
        references, make = [], getattr(module, name)

        def noted(*arguments, **options):
            references.append(weakref.ref(result := make(*arguments, **options)))
            return result

        monkeypatch.setattr(module, name, noted)
        return references

    return watch


def paste(app, text=TABLE):
    opened = app("data", data="paste", cut="false", fluid="Water", p=101325)
    opened.test.text_area("pasted").set_value(text)
    return opened.run()


def holding(mebibytes):
    return memory.Holder(mebibytes * MIB, lambda: None)


def test_a_session_is_closed_after_two_minutes_though_nobody_else_comes(holders):
    holders |= {"gone": holding(1), "here": holding(1)}
    server = Server("here")
    for now in (1000, 1110):
        memory.sweep(server, now)
    assert server.closed == []
    memory.sweep(server, 1118)
    assert server.closed == ["gone"] and list(holders) == ["here"]


def test_a_browser_that_reconnects_has_its_two_minutes_again(holders):
    holders["back"] = holding(1)
    memory.sweep(Server(), 0)
    memory.sweep(Server("back"), 100)
    for now in (110, 220):
        memory.sweep(Server(), now)
    assert "back" in holders


@pytest.mark.parametrize(
    ("sizes", "closed"),
    [
        ({"first": 200, "small": 1, "second": 200}, ["first"]),
        ({"a": 100, "b": 150, "c": 100}, ["b"]),
        ({"alone": 600}, []),
        (dict.fromkeys(range(40), 5), []),
    ],
)
def test_disconnected_sessions_share_an_allowance(holders, sizes, closed):
    holders |= {name: holding(size) for name, size in sizes.items()} | {"here": holding(900)}
    memory.sweep(server := Server("here"), 0)
    assert server.closed == closed


def test_closing_frees_the_table_and_points_of_a_session_still_referred_to(app, made):
    tables, datasets = made(intake, "load_table"), made(own_data, "Dataset")
    opened = paste(app)
    assert opened.charts and tables[0]() and datasets[0]()
    for now in (0, 120):
        memory.sweep(Server(), now)
    assert tables[0]() is None and datasets[0]() is None


def test_a_tables_size_is_declared(app, holders):
    paste(app, TABLE + "300,12.9\n" * 997)
    (holder,) = holders.values()
    assert 0.5 * MIB < holder.size < 2 * MIB  # about 1 kB a row on a real server


def test_a_run_leaves_no_analysis_for_the_collector(app, made):
    opened = paste(app)
    analyses = made(analysis, "Analysis")
    for _ in range(3):
        opened.run()
    assert [each() is None for each in analyses[:2]] == [True, True]


def test_a_dataset_is_in_no_cycle():
    dataset = Dataset(built_in("plates").points, "Mine")
    assert dataset.scores(("cooper",), ())
    assert dataset.call("cooper", next(iter(dataset.curves)), ()).works
    reference = weakref.ref(dataset)
    del dataset
    assert reference() is None


def test_repeated_cells_and_regimes_are_held_once():
    rows = load_table((TABLE + "300,12.9\n" * 50).encode()).rows
    assert len({id(cell) for row in rows for cell in row.cells}) == 8
    dataset = Dataset(built_in("plates").points, "Mine")
    regimes = next(iter(dataset.sortings("plate", 0.019, None).values())).regimes
    assert len(set(map(id, regimes))) == len(set(regimes))


def test_a_remembered_refusal_holds_nothing_of_the_calls_that_met_it(monkeypatch):
    monkeypatch.setattr(st, "session_state", {})
    references = []

    def read():
        references.append(weakref.ref(rows := {"a row"}))
        try:
            raise ValueError(len(rows))
        except ValueError:
            raise InputNeeded("Which {unit}?", "units=...") from None

    def run():
        references.append(weakref.ref(_page := {"a chart"}))
        try:
            intake.remembered("table", 1, read)
        except BoilingError as error:
            return type(error), str(error.question)

    assert run() == run() == (InputNeeded, "Which {unit}?")
    assert [each() for each in references] == [None] * 3


def test_nothing_is_frozen_while_a_user_has_data(monkeypatch, holders):
    frozen = []
    monkeypatch.setattr(memory, "_freeze", frozen.append)
    holders["here"] = holding(1)
    memory.spare_the_libraries()
    assert not frozen
    holders.clear()
    memory.spare_the_libraries()
    assert frozen
