"""Any methods side by side."""

from boiling.core import Message
from boiling.core.messages import coefficient, number
from boiling.correlations.mixtures import BOILING_RANGE, MIXTURE
from boiling.correlations.plain.rohsenow import C_SF
from boiling.dashboard.case import built_in_points, tubes
from boiling.dashboard.case.method_inputs import CHOSEN, IMPLIED_BY_RP, METHOD_FIELDS
from boiling.dashboard.case.model import R134A, WATER, Case, Lesson, Study
from boiling.dashboard.studies.compare.inputs import BASELINE, VIEW, calls_of, groups


def _why_they_disagree(case: Case) -> Message:
    found = [call.result.h for call in case.calls]
    scored = case.but(C_SF, 0.0068).call("rohsenow").result.h
    return Message(
        "Bubbles start in tiny cavities, which no equation knows, and each author fitted other "
        "surfaces. The highest is {ratio} times the lowest. The surface matters more: with "
        "the constant for scored copper, Rohsenow gives {scored}. One measured point settles it.",
        ratio=number(max(found) / min(found)),
        scored=coefficient(scored),
    )


_PLAIN_IN_WATER = WATER | {
    "q": 100e3,
    "methods": ("cooper", "rohsenow", "gorenflo", "stephan_abdelsalam"),
}
STUDY = Study(
    key="compare",
    title="How do surfaces and correlations compare?",
    sheet_title="Comparison of boiling correlations",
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
    groups=groups,
    calls=calls_of,
    implied=IMPLIED_BY_RP,
    examples={
        "Chiller: R134a": {},
        "Water, plain surfaces": _PLAIN_IN_WATER,
        "Tube or bundle": {"methods": ("cooper", "shah", "palen")},
        "Blend: R407C": {"fluid": "R407C", "T": 281.15, "methods": ("cooper", "mostinski")},
    },
    lessons=(
        Lesson(
            "disagreement",
            "Why do the correlations disagree?",
            _PLAIN_IN_WATER,
            _why_they_disagree,
            inputs=[C_SF],
        ),
    ),
)
