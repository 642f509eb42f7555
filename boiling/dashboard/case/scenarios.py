"""Pinned cases: in a link, in a file, and compared with one another."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from boiling.core import BoilingError, Notice, units
from boiling.dashboard.case.descriptions import described, physical_inputs, state_in_words
from boiling.dashboard.case.earlier_links import placed
from boiling.dashboard.case.link import read_values, to_link
from boiling.dashboard.case.model import Case, Study
from boiling.dashboard.case.own_fluid import PRANDTL, TREAT_AS, VALUES, clean_name
from boiling.dashboard.case.tubes import named_tube
from boiling.dashboard.results.cards import margin_columns
from boiling.dashboard.results.method_call import Call, low_margin, margin
from boiling.dashboard.results.table import FLUX_COLUMN, H_COLUMN, SUPERHEAT_COLUMN, Table
from boiling.dashboard.results.verdict import verdict_on

LETTERS = "ABCDEF"
FILE_FORMAT = "boiling-scenarios"
FILE_VERSION = 2  # in 1, a case always has p; in 2 it has p or T
LARGEST_FILE = 100_000  # bytes
_STATE = ("fluid", "p", "T")
_OF_OWN_FLUID = (TREAT_AS.name, PRANDTL.name, *VALUES)
_IN_RESULTS = ("q", "superheat")


class Scenario(NamedTuple):
    name: str
    case: Case


class Pin(NamedTuple):
    """A scenario in its place among the others. Its `title` is its letter and its name."""

    letter: str
    title: str
    case: Case


def lettered(scenarios: Sequence[Scenario]) -> list[Pin]:
    pairs = zip(LETTERS, scenarios, strict=False)
    return [Pin(letter, f"{letter}: {each.name}", each.case) for letter, each in pairs]


def _first_difference(case: Case, first: Case, said: Sequence[str]) -> str:
    """In words. Empty if no input reads otherwise than in `first`."""
    for name in _differing([first, case]):
        if name not in case.in_use:
            continue
        words = described(case, name).render(case.units)
        reads_alike = name in first.in_use and words == described(first, name).render(case.units)
        if words in said or reads_alike:
            continue
        return words if name == "q" else f"{case.in_use[name].noun} {words}"
    return ""


def pinned(case: Case, earlier: Sequence[Scenario]) -> Scenario:
    """A new scenario, named after its state and what else sets it apart from the first."""
    parts = [state_in_words(case).render(case.units)]
    if tube := named_tube(case):
        parts.append(tube.name)
    if earlier and (difference := _first_difference(case, earlier[0].case, said=parts)):
        parts.append(difference)
    return Scenario(clean_name(", ".join(parts)), case)


def _stored(scenario: Scenario) -> dict[str, Any]:
    return {"name": scenario.name, "case": to_link(scenario.case)}


def _restored(study: Study, stored: Any) -> Scenario:
    if not (
        isinstance(stored, dict)
        and isinstance(stored.get("name"), str)
        and isinstance(stored.get("case"), dict)
        and all(isinstance(text, str) for text in stored["case"].values())
        and "fluid" in stored["case"]
        and stored["case"].keys() & {"p", "T", "p_sat"}
    ):
        raise BoilingError("A scenario lacks its name or its inputs.")
    name = clean_name(stored["name"]) or "Unnamed"
    case, faults = read_values(study, stored["case"])
    if faults:
        raise BoilingError("In “{name}”: {why}", name=name, why=faults[0])
    return Scenario(name, case)


def _parsed(text: str | bytes) -> Any:
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        raise BoilingError("It is damaged, or is not JSON.") from None


def _placed(page: str, stored: Any) -> tuple[str, Any]:
    """A scenario that is not well formed stays, to be refused where it was stored."""
    if isinstance(stored, dict) and isinstance(stored.get("case"), dict):
        page, texts = placed(page, stored["case"])
        return page, stored | {"case": texts}
    return page, stored


def by_page(page: str, texts: Sequence[str]) -> dict[str, list[str]]:
    """The pins of a link to `page`, under the pages that now hold them."""
    found: dict[str, list[str]] = {}
    for text in texts:
        now_on = page
        rewritten = text
        with suppress(BoilingError):  # `from_link_values` reports it
            now_on, stored = _placed(page, _parsed(text))
            rewritten = json.dumps(stored)
        found.setdefault(now_on, []).append(rewritten)
    return found


def to_link_values(scenarios: Sequence[Scenario]) -> list[str]:
    return [json.dumps(_stored(scenario), separators=(",", ":")) for scenario in scenarios]


def from_link_values(study: Study, texts: Sequence[str]) -> tuple[list[Scenario], list[Notice]]:
    scenarios = []
    notices = []
    if len(texts) > len(LETTERS):
        notices.append(Notice("The link has more than six scenarios; the first six are used."))
    for text in texts[: len(LETTERS)]:
        try:
            scenarios.append(_restored(study, _parsed(text)))
        except BoilingError as error:
            notices.append(Notice("A scenario in the link was left out. {why}", why=error.message))
    return scenarios, notices


def to_file(study: Study, scenarios: Sequence[Scenario]) -> str:
    header = {"format": FILE_FORMAT, "version": FILE_VERSION, "page": study.key}
    return json.dumps(header | {"scenarios": [_stored(each) for each in scenarios]}, indent=2)


def _in_file(data: bytes) -> tuple[str, list[Any]]:
    """The page on which it was saved, and its scenarios as they are stored."""
    if len(data) > LARGEST_FILE:
        raise BoilingError("It is larger than 100 kB, so it is not a scenario file.")
    stored = _parsed(data)
    if not isinstance(stored, dict) or stored.get("format") != FILE_FORMAT:
        raise BoilingError("It is not a scenario file of this app.")
    version = stored.get("version")
    if type(version) is not int or version < 1:
        raise BoilingError("It has no valid format version.")
    if version > FILE_VERSION:
        raise BoilingError(
            f"It has format version {version}, and this app reads up to {FILE_VERSION}. "
            "Update the app."
        )
    scenarios = stored.get("scenarios")
    if not isinstance(scenarios, list) or not 1 <= len(scenarios) <= len(LETTERS):
        raise BoilingError("It must hold one to six scenarios.")
    return str(stored.get("page")), scenarios


def from_file(study: Study, data: bytes) -> tuple[list[Scenario], dict[str, list[str]]]:
    """This page's scenarios, and other pages' as link values; or a BoilingError with the cause."""
    saved_on, stored = _in_file(data)
    elsewhere = by_page(saved_on, [json.dumps(each) for each in stored])
    if study.key not in (saved_on, *elsewhere):
        raise BoilingError("It was saved on the page “{page}”. Open it there.", page=saved_on[:30])
    here = [_restored(study, _parsed(text)) for text in elsewhere.pop(study.key, [])]
    return here, elsewhere


def _differing(cases: Sequence[Case]) -> list[str]:
    inputs = [physical_inputs(case) for case in cases]
    shown_already = (*_STATE, "given", "fluid_name", "p_sat", "T_sat")

    def differs(name: str) -> bool:
        among = [case for case in cases if case.own_fluid or name not in _OF_OWN_FLUID]
        return len({case.values[name] if name in case.in_use else () for case in among}) > 1

    names = dict.fromkeys(name for each in inputs for name in each if name not in shown_already)
    return list(filter(differs, names))


def what_changed(cases: Mapping[str, Case]) -> Table:
    """Only the inputs that differ. `cases` are by their headings."""
    study = next(iter(cases.values())).study
    labels = {name: study.parameters[name].label for name in _STATE}
    labels |= {name: each.label for case in cases.values() for name, each in case.in_use.items()}
    rows = []
    for name in (*_STATE, *_differing([*cases.values()])):
        cells = [
            described(case, name) if name in (*case.in_use, *_STATE) else None
            for case in cases.values()
        ]
        if len(set(cells)) > 1:
            rows.append([labels[name], *cells])
    note = "" if rows else "Nothing yet: change an input."
    return Table("What changed", ["Input", *cases], rows, note)


def _outcomes(case: Case, first_h: dict[tuple[str, bool], float]) -> Iterator[list[Any]]:
    """A row for each method. `first_h` gathers the h from which later changes are measured."""
    try:
        calls = [call for call in case.calls if call.remark != "pure"]
    except BoilingError as error:
        yield [*[None] * 7, error.message]
        return
    for call in calls:
        if isinstance(result := call.outcome, BoilingError):
            yield [call.title, *[None] * 6, result.message]
            continue
        method = (call.key, call.calibration is not None)
        change = result.h / first_h[method] - 1 if method in first_h else None
        first_h.setdefault(method, result.h)
        numbers = (result.h, change, result.q, result.superheat, low_margin(result), margin(result))
        yield [call.title, *numbers, verdict_on(call).status]


def differences(case: Case, scenarios: Sequence[Scenario]) -> Table:
    """The inputs that differ, and what they do to each method's results."""
    named = [(pin.title, pin.case) for pin in lettered(scenarios)]
    named.append(("Now", case))
    names = [*_STATE, *(n for n in _differing([c for _, c in named]) if n not in _IN_RESULTS)]
    labels = {name: case.study.parameters[name].label for name in _STATE}
    labels |= {name: p.label for _, each in named for name, p in each.in_use.items()}
    first_h: dict[tuple[str, bool], float] = {}
    rows = []
    calls: list[Call] = []
    for label, each in named:
        with suppress(BoilingError):  # its row gives the reason
            calls += each.calls
        lead: list[Any] = [
            label,
            *(described(each, n) if n in (*each.in_use, *_STATE) else None for n in names),
        ]
        for outcome in _outcomes(each, first_h):
            rows.append([*lead, *outcome])
            lead = [""] * len(lead)
    headings = ["Scenario", *(labels[name] for name in names)]
    return Table(
        "Pinned scenarios",
        [
            *headings,
            "Method",
            H_COLUMN,
            ("Change in h", units.PERCENT),
            FLUX_COLUMN,
            SUPERHEAT_COLUMN,
            *margin_columns(calls),
            "Range",
        ],
        rows,
        "Of the other inputs, only those that differ are listed. The change is from the first "
        "scenario with that method; a margin is the critical heat flux (CHF) over the heat flux.",
    )
