"""Which fluids could take this one's place, and what each would give."""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from boiling.core import Amount, BoilingError, Message, Notice, units
from boiling.core.messages import joined
from boiling.dashboard.case.link import to_text
from boiling.dashboard.case.model import Case, once_a_case
from boiling.dashboard.charts import Axis, Chart
from boiling.dashboard.charts.style import GREY, VIOLET, faded, method_colour
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.fluid_facts import GWP_BY, UNKNOWN, facts_of, figure
from boiling.dashboard.results.method_call import Call, Hardware, low_margin
from boiling.dashboard.results.sweeps import RESULTS
from boiling.dashboard.results.table import H_COLUMN, Heading, Table
from boiling.dashboard.results.verdict import Verdict, measured_range, verdict_on, verdict_on_all
from boiling.dashboard.studies.sweep import filters
from boiling.dashboard.studies.sweep.inputs import ALL_FLUIDS, RESULT, SAME, SORT
from boiling.fluids import COMMON_FLUIDS, AnyFluid, fluid_names, saturation
from boiling.fluids.facts import SOURCES, FluidFacts, fluids_with_facts

_LEAST_GWP = 0.1  # on the chart's logarithmic axis
_UNKNOWN_GWP = (3e4, 1e6)  # the part of that axis that holds the unknown ones


class Candidate(NamedTuple):
    """`h_range` is the measurements', or else the authors' claim, if there is either."""

    call: Call
    facts: FluidFacts
    verdict: Verdict
    h_range: tuple[float, float] | None


class Removed(NamedTuple):
    fluid: AnyFluid
    by: str
    because: str


def _h_range(call: Call) -> tuple[float, float] | None:
    if span := measured_range(call):
        return span.low, span.high
    if (band := call.method.band) and not call.calibration and not call.method.band_is_mean:
        return (1 - band) * call.result.h, (1 + band) * call.result.h
    return None


@lru_cache(maxsize=1024)  # so that a change of filter works nothing out again
def _candidate(
    hardware: Hardware, point: tuple[Any, ...], fluid: AnyFluid, p: float | None, T: float | None
) -> Candidate | Message:
    """Or why there is none. `point` is only for the cache's key."""
    try:
        call = hardware.call.but(fluid=fluid, p=p or float(saturation(fluid, T=T).p))
        call.result  # noqa: B018 - raises if this fluid has no answer
        return Candidate(call, facts_of(fluid), verdict_on(call), _h_range(call))
    except BoilingError as error:
        return error.message


def _tried(case: Case, fluid: AnyFluid) -> Candidate | Removed:
    for by, because in filters.failed_facts(case, facts_of(fluid)):
        return Removed(fluid, f"{by} unknown" if because == UNKNOWN else by, because)
    state = (None, case.sat.T) if case[SAME] == "T" and fluid != case.fluid else (case.p, None)
    found = _candidate(Hardware.of(case.calls[0]), (*case.point.items(),), fluid, *state)
    if isinstance(found, Message):
        return Removed(fluid, "No answer", found)
    for by, because in filters.failed_window(case, found.call.sat, case[SAME]):
        return Removed(fluid, by, because)
    if found.verdict.level == "invalid":
        return Removed(fluid, "Not valid", found.verdict.raised[0])
    return found


_ORDERS: Mapping[str, Callable[[Candidate], Any]] = {
    "fluid": lambda each: str(each.call.fluid).casefold(),
    "odp": lambda each: each.facts.odp,
    "class": lambda each: each.facts.safety_class and each.facts.safety_class.replace("2L", "1L"),
    "p": lambda each: each.call.p,
    "T": lambda each: each.call.sat.T,
    "h": lambda each: -each.call.result.h,
    "wall": lambda each: each.call.sat.T + each.call.result.superheat,
    "margin": lambda each: -low_margin(each.call.result),
    "verdict": lambda each: (each.verdict.level != "note", each.verdict.status),
}


def _gwp(case: Case, each: Candidate) -> float | None:
    value: float | None = getattr(each.facts, case[filters.WHICH_GWP])
    return value


@once_a_case
def shortlist(case: Case) -> tuple[list[Candidate], list[Removed]]:
    """A fluid is removed by the first filter that it fails. Unknown values are sorted last."""
    others = fluid_names() if case[ALL_FLUIDS] else (*COMMON_FLUIDS, *fluids_with_facts())
    tried = [_tried(case, fluid) for fluid in dict.fromkeys((case.fluid, *others))]

    def order(each: Candidate) -> tuple[bool, Any]:
        value = _gwp(case, each) if case[SORT] == "gwp" else _ORDERS[case[SORT]](each)
        is_unknown = value is None or (isinstance(value, float) and math.isnan(value))
        return is_unknown, 0 if is_unknown else value

    kept = sorted((each for each in tried if isinstance(each, Candidate)), key=order)
    return kept, [each for each in tried if isinstance(each, Removed)]


def _highest_h(kept: list[Candidate]) -> Card:
    best = max(kept, key=lambda each: each.call.result.h)
    if len(kept) == 1:
        wall = Amount(best.call.sat.T + best.call.result.superheat, units.TEMPERATURE)
        note = Message("Wall at {wall}; {regime}", wall=wall, regime=best.verdict.regime.lower())
        return Card("The one left", str(best.call.fluid), note, level=best.verdict.level)
    if best.h_range is None:
        return Card("Highest h", "Cannot be told", "This method's error is not known")
    rivals = [each for each in kept if not each.h_range or each.h_range[1] >= best.h_range[0]]
    if len(rivals) == 1:
        return Card("Highest h", str(best.call.fluid), "Its range is clear of the others'")
    return Card("Highest h", "No clear winner", f"The ranges of {len(rivals)} fluids overlap")


def cards(case: Case) -> list[Card]:
    kept, removed = shortlist(case)
    counts = Counter(each.by for each in removed)
    why = joined((f"{by} {count}" for by, count in counts.items()), ", ")
    note = Message("Removed: {why}", why=why) if removed else "None removed"
    left = Card("Fluids left", Amount(len(kept), units.NUMBER, 9), note)
    return [left, _highest_h(kept)] if kept else [left]


def verdict(case: Case) -> Verdict:
    """The present fluid's, which must not be taken for the shortlist's."""
    found = verdict_on_all(case.calls)
    fluid = str(case.fluid)
    found = replace(found, share=Message("In {fluid}: {share}", fluid=fluid, share=found.share))
    kept, _ = shortlist(case)
    if not kept or any(each.call.fluid == case.fluid for each in kept):
        return found
    text = "{fluid} is not on the shortlist. Click a point for that fluid's verdict."
    return found.plus([Notice(text, fluid=fluid)])


def chart(case: Case) -> Chart:
    kept, _ = shortlist(case)
    result = RESULTS[case[RESULT]]
    whose = GWP_BY[case[filters.WHICH_GWP]]
    label = f"GWP ({whose}), drawn from {_LEAST_GWP} up"
    x = Axis(label, log=True, span=(_LEAST_GWP / 2, _UNKNOWN_GWP[1]), last_tick=1e4)
    drawn = Chart(case.units, "The trade-off", x, Axis(result.label, result.quantity, log=True))
    drawn.stripe("x", *_UNKNOWN_GWP, GREY, "GWP unknown", 0.1)
    unknown = [each for each in kept if _gwp(case, each) is None]
    held = {"T": to_text(float(case.sat.T))} if case[SAME] == "T" else {"p": to_text(case.p)}
    for each in kept:
        if (gwp := _gwp(case, each)) is None:  # side by side
            low, high = _UNKNOWN_GWP
            gwp = low * (high / low) ** ((unknown.index(each) + 1) / (len(unknown) + 1))
        place = max(gwp, _LEAST_GWP)
        is_the_case = each.call.fluid == case.fluid
        colour = VIOLET if is_the_case else method_colour(each.call.colour_key)
        if each.h_range and case[RESULT] == "h":
            pale = faded(colour, 0.35)  # and too thin to leave a ghost when an input changes
            drawn.line([place] * 2, each.h_range, "Range of h", pale, width=1.8, label="")
        symbol = "circle" if each.verdict.level == "note" else "diamond"
        name = str(each.call.fluid)
        size = 14 if is_the_case else 9
        drawn.points(
            place, result.of(each.call.result), name, colour, symbol=symbol, size=size, label=None
        )
        drawn.name_if_room()
        if isinstance(each.call.fluid, str):
            drawn.pick({"fluid": name, **held})
    drawn.remark("◆ Untested or near a limit" if kept else "No fluid passes the filters")
    return drawn


def table(case: Case) -> Table:
    rows = [
        [
            call.fluid,
            figure(getattr(facts, case[filters.WHICH_GWP])),
            figure(facts.odp),
            facts.safety_class or UNKNOWN,
            call.p,
            call.sat.T,
            call.result.h,
            *(h_range or (None, None)),
            call.sat.T + call.result.superheat,
            low_margin(call.result),
            verdict.status,
        ]
        for call, facts, verdict, h_range in shortlist(case)[0]
    ]
    headings: list[Heading] = [
        "Fluid",
        f"GWP ({GWP_BY[case[filters.WHICH_GWP]]})",
        "ODP",
        "Class",
        ("Pressure", units.PRESSURE),
        ("Boils at", units.TEMPERATURE),
        H_COLUMN,
        ("h from", units.COEFFICIENT),
        ("h to", units.COEFFICIENT),
        ("Wall", units.TEMPERATURE),
        ("Margin to CHF, low edge", units.NUMBER),
        "Verdict",
    ]
    note = (
        "Every fluid has the same surface and constants. Where ranges of h overlap, the order "
        "means little. A range holds 80 % of measurements, or else is the authors' claim. "
    )
    return Table("The shortlist", headings, rows, note + SOURCES, apart_from=("fluid", "p", "T"))


def removed_table(case: Case) -> Table:
    rows = sorted(shortlist(case)[1], key=lambda each: each.by)
    note = "Each is under the first filter that it fails. An unknown value never passes."
    headings = ["Fluid", "Removed by", "Its value, or why"]
    return Table("Fluids removed", headings, rows, note, apart_from=("fluid", "p", "T"))
