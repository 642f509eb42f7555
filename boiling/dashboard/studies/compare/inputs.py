"""The Compare page's inputs, and the predictions that they ask for."""

from dataclasses import replace

from boiling.correlations import METHODS
from boiling.correlations.mixtures import BOILING_RANGE, MIXTURE, why_not_corrected
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import built_in_points, tubes
from boiling.dashboard.case.method_inputs import CHOSEN, inputs_for
from boiling.dashboard.case.model import CALIBRATION, Case, Group, Presets, common_groups
from boiling.dashboard.results.method_call import Call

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


def _inputs_of(case: Case, family: str) -> list[Parameter | Presets]:
    return inputs_for(case, (key for key in case[CHOSEN] if METHODS[key].family == family))


def groups(case: Case) -> list[Group]:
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


def boiling_range_of(case: Case) -> float:
    return float(case.sat.glide if (given := case[BOILING_RANGE]) is None else given)


def pure_calls(case: Case) -> list[Call]:
    surfaces = filter(None, (case.calibration, tubes.chosen(case)))
    return [
        *(tubes.calibrated_call(case, each) for each in surfaces),
        *map(case.call, case[CHOSEN]),
    ]


def _why_not_corrected(case: Case, call: Call) -> str:
    if call.calibration and call.calibration.fluid == call.fluid and case.sat.glide:
        return "its calibration on this fluid already includes the loss"
    return why_not_corrected(call.method, case[MIXTURE])


def calls_of(case: Case) -> list[Call]:
    calls = []
    boiling_range = boiling_range_of(case)
    for call in pure_calls(case):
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
