"""Any methods side by side."""

from dataclasses import replace

from boiling.core import Message, Note, Notice, Span
from boiling.core.messages import coefficient, joined, number
from boiling.core.units import NUMBER
from boiling.correlations import METHODS
from boiling.correlations.mixtures import BOILING_RANGE, MIXTURE, why_not_corrected
from boiling.correlations.parameters import Parameter
from boiling.correlations.plain.rohsenow import C_SF, SURFACE_PAIRS, usual_exponent
from boiling.dashboard.case import built_in_points, tubes
from boiling.dashboard.case.method_inputs import CHOSEN, IMPLIED_BY_RP, METHOD_FIELDS, inputs_for
from boiling.dashboard.case.model import (
    CALIBRATION,
    R134A,
    WATER,
    Case,
    Group,
    Lesson,
    Presets,
    Study,
    common_groups,
)
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.verdict import general_calls
from boiling.fluids.state import LARGE_GLIDE

VIEW = Parameter(
    "view",
    "View",
    "h",
    "Three ways to draw the same results.",
    choices={"h": "h against q", "boiling_curve": "q against superheat", "ratio": "Ratio"},
)
BASELINE = Parameter(
    "baseline",
    "Baseline",
    "cooper",
    "The method by which the others are divided.",
    choices={key: method.title for key, method in METHODS.items()},
)
_HARDWARE = Note(
    "Plain surfaces, enhanced tubes and bundles are different hardware: the gap between them is "
    "not scatter."
)


def _inputs_of(case: Case, family: str) -> list[Parameter | Presets]:
    return inputs_for(case, (key for key in case[CHOSEN] if METHODS[key].family == family))


def _groups(case: Case) -> list[Group]:
    bundle = _inputs_of(case, "bundle")
    bundle += [each for each in tubes.flow_inputs(case.calibration) if each not in bundle]
    plain = [each for each in _inputs_of(case, "plain") if each not in bundle]
    baseline = replace(BASELINE, choices={key: METHODS[key].title for key in case[CHOSEN]})
    view = [VIEW, baseline] if case[CHOSEN] else [VIEW]
    return [
        *common_groups(case),
        Group(CHOSEN.label, [CHOSEN, CALIBRATION] if case[CALIBRATION] else [CHOSEN]),
        Group("Enhanced tube", [*tubes.inputs(case, own=False), *_inputs_of(case, "enhanced")]),
        Group("Bundle", bundle),
        Group("Plain surface", plain, folded=True),
        Group("Mixture", (BOILING_RANGE, MIXTURE), folded=True),
        Group("Chart", [*view, *built_in_points.switch(case)], of_view=True),
    ]


def _boiling_range(case: Case) -> float:
    return float(case.sat.glide if (given := case[BOILING_RANGE]) is None else given)


def _pure_calls(case: Case) -> list[Call]:
    surfaces = filter(None, (case.calibration, tubes.chosen(case)))
    return [
        *(tubes.calibrated_call(case, each) for each in surfaces),
        *map(case.call, case[CHOSEN]),
    ]


def _why_not_corrected(case: Case, call: Call) -> str:
    if call.calibration and call.calibration.fluid == call.fluid and case.sat.glide:
        return "its calibration on this fluid already includes the loss"
    return why_not_corrected(call.method, case[MIXTURE])


def _calls(case: Case) -> list[Call]:
    calls = []
    boiling_range = _boiling_range(case)
    for call in _pure_calls(case):
        if boiling_range and not _why_not_corrected(case, call):
            mixture = {"mixture": case[MIXTURE], "boiling_range": boiling_range}
            calls += [call.but(remark="mixture", **mixture), call.but(remark="pure")]
        else:
            calls.append(call)
    return calls


def baseline_of(case: Case) -> Call | None:
    """With a mixture, the baseline's pure-fluid curve."""
    same = [call for call in case.calls if call.key == case[BASELINE] and not call.calibration]
    return same[-1] if same else None


def notices(case: Case) -> list[Notice]:
    if not _boiling_range(case):
        return [_HARDWARE]
    kind = Notice if _boiling_range(case) > LARGE_GLIDE else Note
    return [_HARDWARE] + [
        kind(f"{call.title} has no mixture correction: {reason}.")
        for call in _pure_calls(case)
        if (reason := why_not_corrected(call.method, case[MIXTURE]))
    ]


def _kind_and_name(call: Call) -> str:
    """Plain and enhanced tubes are different hardware, so each card says which it is."""
    if call.method.family == "enhanced" and not call.calibration:
        return call.label
    return f"{call.method.family.capitalize()}: {call.title}"


def cards(case: Case) -> list[Card]:
    """The first four. The chart and the table have them all."""
    calls = [call for call in case.calls if call.remark != "pure"]
    return [method_card(call)._replace(label=_kind_and_name(call)) for call in calls[:4]]


def conclusion(case: Case) -> Message:
    """What the cards come to. Gains are over Cooper, and only where both are in range."""
    calls = [call for call in case.calls if call.works and call.remark != "pure"]
    general = general_calls(calls)
    cooper = next((call for call in general if call.key == "cooper"), None)
    if cooper is None or not cooper.result.in_range:
        return Message("")
    enhanced = [c for c in calls if c.method.family == "enhanced" and c.result.in_range]
    parts = []
    if gains := [call.ratio_to(cooper) for call in enhanced]:
        span = Span(min(gains), max(gains), NUMBER, 2)
        parts.append(Message("Enhanced gives {span} × plain.", span=span))
    if len(general) > 1 and not case.calibration:
        parts.append(Message("For unknown plain surfaces, use Cooper."))
    return joined(parts, " ")


def _why_they_disagree(case: Case) -> Message:
    found = [call.result.h for call in case.calls]
    scored = case.but(C_SF, 0.0068).call("rohsenow").result.h
    return Message(
        "Bubbles start in tiny cavities, which no equation knows, and each author fitted other "
        "surfaces. Here the highest is {ratio} times the lowest. The surface matters more: with "
        "the constant for scored copper, Rohsenow gives {scored}. One measured point settles it.",
        ratio=number(max(found) / min(found)),
        scored=coefficient(scored),
    )


def surface_pairs_table() -> Table:
    return Table(
        "Rohsenow's C_sf",
        ["Fluid", "Surface", ("C_sf", NUMBER), ("n", NUMBER), "Source"],
        [
            [fluid, surface, c_sf, usual_exponent(fluid), source]
            for fluid, surface, c_sf, source in SURFACE_PAIRS
        ],
        "With one of these fluids chosen, the sidebar offers its surfaces. For any other pair, "
        "0.013 is a guess. Ethanol and isopropanol start from their own entries.",
    )


_PLAIN_IN_WATER = WATER | {
    "q": 100e3,
    "methods": ("cooper", "rohsenow", "gorenflo", "stephan_abdelsalam"),
}
STUDY = Study(
    key="compare",
    name="Compare",
    title="How do surfaces and correlations compare?",
    start=R134A,
    fields=(
        CHOSEN,
        VIEW,
        BASELINE,
        BOILING_RANGE,
        MIXTURE,
        built_in_points.SHOW_POINTS,
        tubes.TUBE,
        *METHOD_FIELDS.values(),
    ),
    groups=_groups,
    calls=_calls,
    implied=IMPLIED_BY_RP,
    examples={
        "Chiller: R134a": {},
        "Water, plain surfaces": _PLAIN_IN_WATER,
        "Tube or bundle": {"methods": ("cooper", "shah", "palen")},
        "Blend: R407C": {"fluid": "R407C", "T": 281.15, "methods": ("cooper", "mostinski")},
    },
    lessons=(
        Lesson(
            "disagreement", "Why do the correlations disagree?", _PLAIN_IN_WATER, _why_they_disagree
        ),
    ),
)
