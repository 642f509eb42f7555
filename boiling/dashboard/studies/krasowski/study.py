"""Krasowski and Cieśliński: a small smooth bundle."""

from boiling.core import Message
from boiling.core.messages import coefficient, kelvins, percent
from boiling.correlations.papers.krasowski import BUNDLE_FACTOR, H_NC, RIG_DIAMETER, RIG_PITCH
from boiling.correlations.parameters import HEAT_FLUX, RA, RP
from boiling.correlations.plain.cooper import ROUGHNESS
from boiling.dashboard.case.method_inputs import IMPLIED_BY_RP, inputs_for
from boiling.dashboard.case.model import WATER, Case, Group, Lesson, Study, common_groups
from boiling.dashboard.studies.krasowski import rig
from boiling.dashboard.studies.krasowski.inputs import MEASURED


def _groups(case: Case) -> list[Group]:
    return [
        *common_groups(case),
        Group("Bundle", (RIG_DIAMETER, RIG_PITCH)),
        Group("Other methods", (BUNDLE_FACTOR, H_NC, *inputs_for(case, ["cooper"])), True),
        Group("", (*MEASURED, *rig.INPUTS), on_page=True),
    ]


def _double_the_heat(case: Case) -> Message:
    before = case.calls[0].result
    after = case.but(HEAT_FLUX, 2 * case[HEAT_FLUX]).calls[0].result
    return Message(
        "No. It goes from {before} to {after}, as more bubbles raise h by {gain}.",
        before=kelvins(before.superheat),
        after=kelvins(after.superheat),
        gain=percent(after.h / before.h - 1),
    )


def _rule_of_thumb(case: Case) -> Message:
    bundle, palen, _ = case.calls
    return Message(
        "No. Palen's rule gives {palen}, and the paper's equation {bundle}. The authors found that "
        "a fixed factor is too high at high heat flux, as a bundle's gain fades there.",
        palen=coefficient(palen.result.h),
        bundle=coefficient(bundle.result.h),
    )


STUDY = Study(
    key="krasowski",
    title="What makes a small tube bundle boil better?",
    subtitle="Krasowski and Cieśliński (2011), “… Horizontal smooth tube bundles”",
    sheet_title="Small tube bundle",
    start=WATER | {"q": 35e3},
    fields=(
        RIG_DIAMETER,
        RIG_PITCH,
        BUNDLE_FACTOR,
        H_NC,
        RA,
        RP,
        ROUGHNESS,
        *MEASURED,
        *rig.INPUTS,
    ),
    groups=_groups,
    calls=lambda case: [case.call(key) for key in ("krasowski", "palen", "cooper")],
    implied=IMPLIED_BY_RP,
    main_inputs=("pitch",),
    examples={
        "The paper's water bundle": {},
        "Methanol under vacuum": {"fluid": "Methanol", "p": 14e3, "pitch": 0.02},
        "R141b": {"fluid": "R141b"},
    },
    lessons=(
        Lesson(
            "more-heat",
            "Double the heat flux. Does the superheat double?",
            {},
            _double_the_heat,
            inputs=[HEAT_FLUX],
        ),
        Lesson(
            "rule-of-thumb",
            "Is a bundle always 1.5 times a single tube, as Palen has it?",
            {"q": 70e3},
            _rule_of_thumb,
            inputs=[HEAT_FLUX],
        ),
    ),
)
