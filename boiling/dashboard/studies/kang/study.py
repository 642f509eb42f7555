"""Kang: an inclined tube."""

from dataclasses import replace

from boiling.core import Message, units
from boiling.core.messages import flux
from boiling.correlations.kang import C_TB, COVERAGE, INCLINATION, REVERSAL_HEAT_FLUX
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, LENGTH, RA
from boiling.correlations.rohsenow import C_SF, PRANDTL_EXPONENT
from boiling.dashboard.case.method_inputs import inputs_for
from boiling.dashboard.case.model import WATER, Case, Group, Lesson, Study, common_groups
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Table

_TUBE = (INCLINATION, DIAMETER, LENGTH, replace(RA, default=0.15e-6))


def _groups(case: Case) -> list[Group]:
    return [
        *common_groups(case),
        Group("Tube", _TUBE),
        Group("Table 3's constants", (*inputs_for(case, ["rohsenow"]), C_TB), folded=True),
    ]


def _calls(case: Case) -> list[Call]:
    calls = [case.call(key) for key in ("kang", "kang_2016", "cornwell", "rohsenow")]
    return [*calls, case.call("cooper", rp=case[RA])]


def coverage_table() -> Table:
    return Table(
        "The data behind Eq. 1 (Table 2)",
        ["Liquid", ("L/D", units.NUMBER), ("Ra", units.ROUGHNESS), "Angles (°)", "Points"],
        [[liquid, ratio, nm * 1e-9, angles, n] for liquid, ratio, nm, angles, n in COVERAGE],
    )


def _upright(case: Case) -> Message:
    return Message(
        "It depends on the heat flux. At {low_q} h changes by {low}, and at {high_q} by {high}. "
        "In Eq. 1 the effect changes sign at {reversal}.",
        low_q=flux(case[HEAT_FLUX]),
        low=case.change_in_h(INCLINATION, 90.0),
        high_q=flux(150e3),
        high=case.but(HEAT_FLUX, 150e3).change_in_h(INCLINATION, 90.0),
        reversal=flux(REVERSAL_HEAT_FLUX),
    )


def _rough_or_short(case: Case) -> Message:
    return Message(
        "Four times the roughness raises h by {rough}; half the length raises it by {short}.",
        rough=case.change_in_h(RA, 4 * case[RA]),
        short=case.change_in_h(LENGTH, case[LENGTH] / 2),
    )


STUDY = Study(
    key="kang",
    name="Kang",
    title="Kang: inclined tubes",
    start=WATER | {"q": 30e3},
    fields=(*_TUBE, C_SF, PRANDTL_EXPONENT, C_TB),
    groups=_groups,
    calls=_calls,
    main_inputs=("inclination_deg",),
    examples={
        "Level tube in water": {},
        "Upright, high flux": {"inclination_deg": 90.0, "q": 120e3},
        "Rough tube in ethanol": {
            "fluid": "Ethanol",
            "diameter": 0.021,
            "length": 0.172,
            "inclination_deg": 30.0,
            "ra": 0.67e-6,
        },
    },
    lessons=(
        Lesson("upright", "Stand the tube upright. Does it boil better?", {"q": 10e3}, _upright),
        Lesson(
            "rough-or-short",
            "Which helps more: four times the roughness, or half the length?",
            {},
            _rough_or_short,
        ),
    ),
)
