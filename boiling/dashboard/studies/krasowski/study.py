"""Krasowski and Cieśliński: a small smooth bundle."""

from collections.abc import Iterator

import numpy as np

from boiling.core import ATMOSPHERE, Amount, Message, Note, Notice, units
from boiling.core.messages import coefficient, flux, kelvins, number, percent
from boiling.correlations.papers.krasowski import BUNDLE_FACTOR, H_NC, RIG_DIAMETER, RIG_PITCH
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, RA, RP, Parameter
from boiling.correlations.plain.cooper import ROUGHNESS
from boiling.dashboard.case.method_inputs import IMPLIED_BY_RP, inputs_for
from boiling.dashboard.case.model import WATER, Case, Group, Lesson, Study, common_groups
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.studies.krasowski import rig

TESTED_PITCHES = (1.7, 2.0)  # diameters
_VACUUM = 14e3  # Pa, the lowest tested


def _measured(name: str, label: str, help_text: str) -> Parameter:
    return Parameter(name, label, None, help_text, units.COEFFICIENT, (200, 50e3))


WHOLE = _measured("h_bundle", "Whole bundle", "Your measured mean h with all the tubes heated.")
SINGLE = _measured("h_single", "Single tube", "Your measured h of one such tube alone in the pool.")
UPPER = _measured(
    "h_upper", "Upper tube, all heated", "Your h of an upper tube with those below on."
)
UPPER_ALONE = _measured(
    "h_upper_alone", "Upper tube, alone", "Your h of that tube with the others off."
)
MEASURED = (WHOLE, SINGLE, UPPER, UPPER_ALONE)


def _groups(case: Case) -> list[Group]:
    return [
        *common_groups(case),
        Group("Bundle", (RIG_DIAMETER, RIG_PITCH)),
        Group("Other methods", (BUNDLE_FACTOR, H_NC, *inputs_for(case, ["cooper"])), True),
        Group("", (*MEASURED, *rig.INPUTS), on_page=True),
    ]


def cards(case: Case) -> list[Card]:
    """The paper's two effects by its own equation, at the same heat flux, and the bundle's h."""
    bundle = case.calls[0]
    card = method_card(bundle)._replace(label="The bundle's mean")
    q = bundle.result.q
    narrow, wide = bundle.over(q=q, pitch=np.array(TESTED_PITCHES) * case[DIAMETER]).h
    gain = Amount(wide / narrow - 1, units.PERCENT, 2)
    cards = [Card("Wider pitch raises h by", gain, "From 1.7 to 2 diameters", level=card.level)]
    vacuum, open_air = (bundle.but(q=q, p=p) for p in (_VACUUM, ATMOSPHERE))
    if vacuum.works and open_air.works:
        gain = Amount(open_air.result.h / vacuum.result.h - 1, units.PERCENT, 2)
        note = Message("From {p} to atmospheric", p=Amount(_VACUUM, units.PRESSURE, 2))
        cards.append(Card("Higher pressure raises h by", gain, note, level=card.level))
    return [*cards, card]


def implied_factor(case: Case) -> float:
    return case.calls[0].ratio_to(case.calls[2])


def notices(case: Case) -> Iterator[Notice]:
    if implied_factor(case) < 1:
        yield Note(
            "The paper's equation lies below Cooper's single tube here. That is two correlations "
            "disagreeing: the paper says that a bundle usually beats a single tube."
        )
    if case.fluid_name == "R141b":
        yield Note(
            "The paper says that its R141b data cross Palen's line near {q}, but its equation as "
            "printed lies well below Palen there.",
            q=flux(35e3),
        )


def factor_cards(case: Case) -> list[Card]:
    def ratio(top: Parameter, bottom: Parameter) -> Amount | str:
        return number(case[top] / case[bottom]) if case[top] and case[bottom] else "Enter both h"

    return [
        Card(
            "Implied bundle factor",
            number(implied_factor(case)),
            "The paper's bundle over Cooper's single tube",
        ),
        Card("Your bundle factor", ratio(WHOLE, SINGLE), "Whole bundle over single tube"),
        Card("Your bundle effect", ratio(UPPER, UPPER_ALONE), "Upper tube, all heated over alone"),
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
    name="Krasowski",
    title="What makes a small tube bundle boil better?",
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
            "more-heat", "Double the heat flux. Does the superheat double?", {}, _double_the_heat
        ),
        Lesson(
            "rule-of-thumb",
            "Is a bundle always 1.5 times a single tube, as Palen has it?",
            {"q": 70e3},
            _rule_of_thumb,
        ),
    ),
)
