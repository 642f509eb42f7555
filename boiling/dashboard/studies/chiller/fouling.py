"""Has it fouled: a clean point, then a later one."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache

import numpy as np

from boiling.core import Amount, BoilingError, Message, Note, Notice, Span, units
from boiling.core.messages import joined, kelvins
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.model import Case, once_a_case, pressure_at
from boiling.dashboard.case.tube_bundle import Design
from boiling.dashboard.charts import Axis, Chart
from boiling.dashboard.charts.style import BLUE, GREEN, VIOLET
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import Verdict
from boiling.dashboard.studies.chiller import answer, readings
from boiling.dashboard.studies.chiller.inputs import design_of
from boiling.equipment.bundle.inputs import FOULING_RESISTANCE
from boiling.equipment.evaporator import fouling
from boiling.equipment.evaporator.fouling import Baseline, Finding, Reading
from boiling.equipment.evaporator.inputs import COOLANT_FLOW, INSIDE_FACTOR, VAPOUR_FACTOR
from boiling.equipment.evaporator.rating import parts_of

FOUND = "Fouling found"
NOT_FOUND = "No fouling found"
_HARD_TO_SEE_FROM = 1e-4  # m²K/W
_BASIS = Note(
    "Fouling is claimed only from an approach (leaving less saturation temperature) that is "
    "further from the clean machine's than the model's own error. That error comes from one "
    "measured chiller. Oil, a low charge or a drifting sensor raises the approach too."
)


@contextmanager
def _about(point: str) -> Iterator[None]:
    try:
        yield
    except BoilingError as error:
        if type(error) is not BoilingError:  # a missing property has its own way out
            raise
        raise BoilingError("The {point} point: {why}", point=point, why=error.message) from None


def _empty(case: Case, boxes: Sequence[Parameter]) -> Message:
    return joined((each.noun for each in boxes if case[each] is None), ", ")


def first_step(case: Case) -> Message | None:
    """What to do while the clean point is not whole."""
    if not _empty(case, readings.OF_CLEAN):
        return None
    return Message(
        "First, in the sidebar, describe the bundle and type one point that was measured while "
        "the tubes were clean. Still empty: {empty}.",
        empty=_empty(case, readings.OF_CLEAN),
    )


def _unfouled(case: Case, superheat: float | None) -> Case:
    """The rating's fouling and vapour factor have no part in this question."""
    values = {FOULING_RESISTANCE.name: 0.0, VAPOUR_FACTOR.name: 1.0}
    return case.updated(values | {"suction_superheat": superheat})


def _at_later_point(case: Case) -> Case:
    T = case[readings.LATER_BOILING]
    state = {own_fluid.VALUES["T"].name: T}
    if not case.own_fluid:
        state = {"T": T, "p": pressure_at(case.fluid_name, T)}
    water = {
        "inlet_temperature": case[readings.LATER_ENTERING],
        "coolant_flow": case[readings.LATER_FLOW] or case[COOLANT_FLOW],
    }
    return _unfouled(case, case[readings.LATER_SUPERHEAT]).updated(state | water)


def _reading(design: Design, leaving: float) -> Reading:
    return Reading(parts_of(answer.rated(design))[0], leaving)


@lru_cache(maxsize=32)
def _baseline(design: Design, leaving: float) -> Baseline:
    return fouling.baseline(_reading(design, leaving))


@once_a_case
def baseline_of(case: Case) -> Baseline:
    if step := first_step(case):
        raise BoilingError("{step}", step=step)
    with _about("clean"):
        clean = _unfouled(case, case[readings.CLEAN_SUPERHEAT])
        return _baseline(design_of(clean), case[readings.CLEAN_LEAVING])


def _has_later(case: Case) -> bool:
    return not _empty(case, readings.OF_LATER)


@once_a_case
def _later(case: Case) -> Reading:
    """Until the later point is whole, the clean one stands in, for what could be detected."""
    base = baseline_of(case)
    if not _has_later(case):
        return base.clean
    with _about("later"):
        return _reading(design_of(_at_later_point(case)), case.values[readings.LATER_LEAVING.name])


@once_a_case
def finding_of(case: Case) -> Finding:
    base = baseline_of(case)
    later = _later(case)
    with _about("later"):
        return fouling.finding(base, later)


def as_found(case: Case) -> Case:
    """The case whose rating is the answer: the last point, with what was matched and found."""
    base = baseline_of(case)
    found = {
        base.parameter.name: base.value,
        FOULING_RESISTANCE.name: finding_of(case).resistance or 0.0,
    }
    point = _unfouled(case, case[readings.CLEAN_SUPERHEAT])
    if _has_later(case):
        point = _at_later_point(case)
    return point.updated({name: float(f"{value:.4g}") for name, value in found.items()})


def _resistance(value: float) -> Amount:
    return Amount(value, units.RESISTANCE, 2)


def cards(case: Case) -> list[Card]:
    base = baseline_of(case)
    found = finding_of(case)
    later = _later(case)
    error = Message("That is {error} more approach", error=kelvins(found.error)._replace(figures=2))
    smallest = Card("Smallest detectable", _resistance(found.detectable), error)
    clean = Card(
        "Clean approach",
        kelvins(base.clean.approach),
        Message("At {duty}", duty=Amount(base.clean.duty, units.COOLING)),
    )
    if not _has_later(case):
        return [Card("Fouling", "Needs the later point"), smallest, clean]
    result = Card("Fouling", "None found")
    if found.resistance and found.span:
        span = Message("Range {span}", span=Span(*found.span, units.RESISTANCE, 2))
        result = Card("Fouling", _resistance(found.resistance), span, level="caution")
    if_clean = Message(
        "{approach} if clean, at {duty}",
        approach=kelvins(later.approach - found.excess),
        duty=Amount(later.duty, units.COOLING),
    )
    return [result, smallest, clean, Card("Later approach", kelvins(later.approach), if_clean)]


def _cautions(case: Case) -> Iterator[Notice]:
    found = finding_of(case)
    clean = baseline_of(case).clean
    if found.resistance is None and found.detectable > _HARD_TO_SEE_FROM:
        yield Notice(
            "These readings would miss fouling of up to {most}. Compare two points near full "
            "load, with the same leaving temperature, flow and superheat.",
            most=_resistance(found.detectable),
        )
    if not fouling.has_the_same_flow(clean, _later(case)):
        yield Notice(
            "The two flows differ, and the model's error was measured at one flow only. Confirm "
            "this at the clean point's flow."
        )


def verdict(case: Case) -> Verdict:
    """The machine has run at these points, so the rating's cautions are only notes."""
    base = baseline_of(case)
    found = finding_of(case)
    matched = Note(
        "The clean point is matched, with no fouling, by a {noun} of {value}.",
        noun=base.parameter.noun,
        value=Amount(base.value, base.parameter.quantity),
    )
    of_rating = answer.verdict(as_found(case)).notices
    notes = [Note("{said}", said=each) for each in of_rating if each is not answer.ALL_WET]
    notices = (*_cautions(case), _BASIS, matched, *notes)
    if not _has_later(case):
        next_step = Message("Still empty: {empty}", empty=_empty(case, readings.OF_LATER))
        return Verdict("Clean point matched", share=next_step, notices=notices)
    change = Message(
        "The approach is {change} {side} the clean machine's",
        change=Amount(abs(found.excess), units.TEMPERATURE_DIFFERENCE, 2),
        side="above" if found.excess > 0 else "below",
    )
    if found.resistance:
        return Verdict(FOUND, "caution", change, "Rule out oil and a low charge", notices)
    tested = "Better than its clean point" if found.is_better else "Within the model's error"
    return Verdict(NOT_FOUND, "note", change, tested, notices)


def chart(case: Case) -> Chart:
    found = finding_of(case)
    later = baseline_of(case).as_clean(_later(case))
    if_clean = later.approach - found.excess
    values = np.linspace(0, found.span[1] if found.span else 2 * found.detectable, 5)
    drawn = Chart(
        case.units,
        "What fouling does to the approach",
        Axis(FOULING_RESISTANCE.label, units.RESISTANCE),
        Axis("Approach at this duty", units.TEMPERATURE_DIFFERENCE),
    )
    band = (if_clean - found.error, if_clean + found.error)
    drawn.band(values, *band, GREEN, "Cannot be told from clean", 0.2, minor=False)
    drawn.line(values, [fouling.approach_at(later, each) for each in values], "Model", VIOLET)
    name = "Later point" if _has_later(case) else "Clean point"
    drawn.line(values[[0, -1]], [later.approach] * 2, name, BLUE, width=3)
    if found.resistance:
        drawn.points(found.resistance, later.approach, "Found", VIOLET, symbol="star", size=16)
    return drawn


def table(case: Case) -> Table:
    found = finding_of(case)
    later = _later(case)
    low, high = found.span or (None, None)
    return Table(
        "Has it fouled?",
        [
            "Result",
            *((name, units.RESISTANCE) for name in ("Fouling", "From", "To", "Detectable")),
            *((name, units.TEMPERATURE_DIFFERENCE) for name in ("Approach", "If clean", "Error")),
        ],
        [
            [
                *(verdict(case).regime, found.resistance, low, high, found.detectable),
                *(later.approach, later.approach - found.excess, found.error),
            ]
        ],
        "Resistances are on the inside area. The range is for the model's error in the approach.",
    )


def for_the_rating(case: Case) -> dict[str, object]:
    """The clean point with what was matched, and with the fouling if some was found."""
    found = as_found(case)
    kept = {each.name: found[each] for each in (INSIDE_FACTOR, VAPOUR_FACTOR, FOULING_RESISTANCE)}
    return {**kept, "suction_superheat": case[readings.CLEAN_SUPERHEAT], "view": "rating"}
