"""The same evaporator in other refrigerants."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from boiling.core import ATMOSPHERE, Amount, BoilingError, Message, Note, Notice, units
from boiling.core.messages import joined, kelvins
from boiling.dashboard.case.model import Case, once_a_case, pressure_at
from boiling.dashboard.case.tube_bundle import Design
from boiling.dashboard.charts import Axis, Chart
from boiling.dashboard.charts.style import BLUE, GREY
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.fluid_facts import UNKNOWN, facts_of, figure
from boiling.dashboard.results.table import Heading, Table
from boiling.dashboard.results.verdict import Verdict
from boiling.dashboard.studies.chiller import answer
from boiling.dashboard.studies.chiller.inputs import HOLD, OTHERS, design_of
from boiling.equipment.evaporator.rating import parts_of
from boiling.equipment.evaporator.sizing import temperature_for
from boiling.evidence.calibration import is_power_law
from boiling.fluids import AnyFluid

LIMITS = Note(
    "The compressor is not modelled: the suction volume flow, of saturated vapour, only shows "
    "whether it might do. A named tube from the list is carried to another fluid by Huang's "
    "equation. A catalogue's power law is not scaled."
)
_UNSCALED = Notice(
    "The power law is used unscaled in the other fluids, so only their pressures and flows can be "
    "compared. For their boiling, choose a tube from the list, or fit each fluid's own points."
)
_MOST_CARDS = 4


class Rated(NamedTuple):
    """`case` is None if there is no valid answer, and `why` then has the reason."""

    fluid: AnyFluid
    case: Case | None
    why: str = ""


@lru_cache(maxsize=64)
def _boiling_point_for(design: Design, duty: float) -> float:
    unit, _ = parts_of(answer.rated(design))
    return float(temperature_for(unit, duty).sat.T)


def _in(case: Case, fluid: str) -> Case:
    T = float(case.sat.T)
    other = case.updated({"fluid": fluid, "T": T, "p": pressure_at(fluid, T)})
    if case[HOLD] == "duty":
        duty = answer.rating_of(case).duty
        other = other.updated({"T": _boiling_point_for(design_of(other), duty)})
    if failure := answer.rating_of(other).failure:
        raise BoilingError("{why}", why=failure)
    return other


@once_a_case
def compared(case: Case) -> list[Rated]:
    """The present fluid is first."""
    if failure := answer.rating_of(case).failure:
        raise BoilingError("The present fluid's rating is not valid. {why}", why=failure)
    found = [Rated(case.fluid, case)]
    for fluid in (each for each in case[OTHERS] if each != case.fluid):
        try:
            found.append(Rated(fluid, _in(case, fluid)))
        except BoilingError as error:
            found.append(Rated(fluid, None, error.message))
    return found


def _volume_flow(case: Case) -> float:
    return float(answer.rating_of(case).refrigerant_flow / case.sat.rho_v)


def _volume_share(other: Case, case: Case) -> float:
    return _volume_flow(other) / _volume_flow(case)


def _result(other: Case, case: Case) -> Amount:
    """What is not held."""
    if case[HOLD] == "duty":
        return kelvins(answer.rating_of(other).approach)
    return answer.duty_of(other)


def _result_name(case: Case) -> str:
    return "Approach" if case[HOLD] == "duty" else "Duty"


def _card(each: Rated, case: Case) -> Card:
    label = f"{_result_name(case)}, {each.fluid}"
    if each.case is None:
        return Card(label, "No answer", "The table says why", level="caution")
    share = Amount(_volume_share(each.case, case), units.PERCENT)
    found = answer.verdict(each.case)
    remarks: list[str] = [Message("Suction volume {share}", share=share)]
    if each.case.p < ATMOSPHERE:
        remarks.append("under vacuum")
    if found.level != "note":
        remarks.append("untested" if found.danger == "note" else found.regime.lower())
    return Card(label, _result(each.case, case), joined(remarks, "; "), level=found.level)


def cards(case: Case) -> list[Card]:
    return [_card(each, case) for each in compared(case)[:_MOST_CARDS]]


def verdict(case: Case) -> Verdict:
    """The present fluid's, with any other's risk of burnout. The rest is in the table."""
    found = answer.verdict(case)
    share = Message("In {fluid}: {share}", fluid=str(case.fluid), share=found.share)
    notices: list[Notice] = [LIMITS]
    others = [each.case for each in compared(case)[1:] if each.case]
    for other in others:
        if (its := answer.verdict(other)).danger != "note":
            notices += [each.led_by(other.fluid) for each in its.raised[:1]]
    surface = design_of(case).fitted_surface
    if others and surface and is_power_law(surface):
        notices.append(_UNSCALED)
    return replace(found, share=share).plus(notices)


def charts(case: Case) -> list[Chart]:
    rated = compared(case)
    names = Axis("", names=[str(each.fluid) for each in rated])
    colours = [GREY, *[BLUE] * (len(rated) - 1)]
    name = _result_name(case)
    left = Chart(case.units, name, Axis(name, _result(case, case).quantity), names)
    results = [_result(each.case, case).value if each.case else np.nan for each in rated]
    left.bars(results, "", colours)
    share = Axis("Of the present fluid's", units.PERCENT)
    right = Chart(case.units, "Suction volume flow; the compressor is not modelled", share, names)
    shares = [_volume_share(each.case, case) if each.case else np.nan for each in rated]
    right.bars(shares, "", colours)
    right.rule("x", 1.0)
    return [left, right]


def _row(each: Rated, case: Case) -> list[object]:
    facts = facts_of(each.fluid)
    stated = [figure(facts.gwp), facts.safety_class or UNKNOWN]
    if (other := each.case) is None:
        return [each.fluid, *[None] * 7, *stated, each.why]
    rating = answer.rating_of(other)
    found = answer.verdict(other)
    said = Message("{regime}. {why}", regime=found.regime, why=joined(found.raised, " "))
    state = [other.p, "Yes" if other.p < ATMOSPHERE else "No"]
    flows = [rating.refrigerant_flow, _volume_flow(other), _volume_share(other, case)]
    return [each.fluid, rating.duty, rating.approach, *state, *flows, *stated, said]


def table(case: Case) -> Table:
    headings: list[Heading] = [
        "Fluid",
        ("Duty", units.COOLING),
        ("Approach", units.TEMPERATURE_DIFFERENCE),
        ("Pressure", units.PRESSURE),
        "Vacuum",
        ("Mass flow", units.MASS_FLOW),
        ("Suction volume", units.VOLUME_FLOW),
        ("Of the present", units.PERCENT),
        "GWP (IPCC)",
        "Class",
        "Verdict",
    ]
    rows = [_row(each, case) for each in compared(case)]
    title = "The same chiller in other refrigerants"
    return Table(title, headings, rows, LIMITS, apart_from=("fluid", "p", "T"))
