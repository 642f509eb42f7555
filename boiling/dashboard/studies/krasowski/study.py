"""Krasowski and Cieśliński: a small smooth bundle."""

from collections.abc import Iterator

from boiling.core import Amount, Message, Note, Notice, units
from boiling.core.messages import coefficient, flux, kelvins, number, percent
from boiling.correlations.cooper import ROUGHNESS
from boiling.correlations.krasowski import BUNDLE_FACTOR, H_NC, RIG_DIAMETER, RIG_PITCH
from boiling.correlations.parameters import PITCH, PRESSURE, RA, RP, Parameter
from boiling.dashboard.case.method_inputs import IMPLIED_BY_RP, inputs_for
from boiling.dashboard.case.model import WATER, Case, Group, Lesson, Study, common_groups
from boiling.dashboard.results.cards import Card
from boiling.dashboard.studies.krasowski import rig


def _measured(name: str, label: str, help_text: str) -> Parameter:
    return Parameter(name, label, None, help_text, units.COEFFICIENT, (200, 50e3))


MEASURED = WHOLE, SINGLE, UPPER, UPPER_ALONE = (
    _measured("h_bundle", "Whole bundle", "Your measured mean h with all the tubes heated."),
    _measured("h_single", "Single tube", "Your measured h of one such tube alone in the pool."),
    _measured("h_upper", "Upper tube, all heated", "Your h of an upper tube with those below on."),
    _measured("h_upper_alone", "Upper tube, alone", "Your h of that tube with the others off."),
)


def _groups(case: Case) -> list[Group]:
    return [
        *common_groups(case),
        Group("Bundle", (RIG_DIAMETER, RIG_PITCH)),
        Group("Palen and single tube", (BUNDLE_FACTOR, H_NC, *inputs_for(case, ["cooper"])), True),
        Group("", (*MEASURED, *rig.INPUTS), on_page=True),
    ]


def implied_factor(case: Case) -> float:
    return case.calls[0].ratio_to(case.calls[2])


def notices(case: Case) -> Iterator[Notice]:
    if implied_factor(case) < 1:
        yield Note(
            "Eq. 6 lies below Cooper's single tube here. That is two correlations "
            "disagreeing: the paper says that a bundle usually beats a single tube."
        )
    if case.fluid_name == "R141b":
        yield Note(
            "The paper says that its R141b data cross Palen's line near {q}, but Eq. 6 as "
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
            "Eq. 6 over Cooper, same heat flux",
        ),
        Card("Your bundle factor", ratio(WHOLE, SINGLE), "Whole bundle over single tube"),
        Card("Your bundle effect", ratio(UPPER, UPPER_ALONE), "Upper tube, all heated over alone"),
    ]


def _h(case: Case) -> float:
    return float(case.calls[0].result.h)


def _wider(case: Case) -> Message:
    return Message(
        "By {gain}, from {before} to {after}. Only these two pitches were tested, so the trend "
        "cannot be carried further.",
        gain=case.change_in_h(PITCH, 0.02),
        before=coefficient(_h(case)),
        after=coefficient(_h(case.but(PITCH, 0.02))),
    )


def _vacuum(case: Case) -> Message:
    low = case.but(PRESSURE, 14e3)
    return Message(
        "It rises from {before} to {after}: at low pressure h falls by {loss}.",
        before=kelvins(case.calls[0].result.superheat),
        after=kelvins(low.calls[0].result.superheat),
        loss=percent(1 - _h(low) / _h(case)),
    )


STUDY = Study(
    key="krasowski",
    name="Krasowski",
    title="Krasowski and Cieśliński: small smooth bundles",
    start=WATER | {"q": 35e3},
    fields=(
        *(RIG_DIAMETER, RIG_PITCH, BUNDLE_FACTOR, H_NC),
        *(RA, RP, ROUGHNESS, *MEASURED, *rig.INPUTS),
    ),
    groups=_groups,
    calls=lambda case: [case.call(key) for key in ("krasowski", "palen", "cooper")],
    implied=IMPLIED_BY_RP,
    main_inputs=("pitch",),
    examples={
        "The paper's water bundle": {},
        "Methanol under vacuum": {"fluid": "Methanol", "p": 14e3, "pitch": 0.02},
        "R141b against Palen": {"fluid": "R141b"},
    },
    lessons=(
        Lesson(
            "wider", "Widen the pitch from 1.7 to 2 diameters. How much does h rise?", {}, _wider
        ),
        Lesson(
            "vacuum",
            "Lower methanol's pressure to the paper's vacuum. What does the superheat do?",
            {"fluid": "Methanol"},
            _vacuum,
        ),
    ),
)
