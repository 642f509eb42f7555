"""Kang: an inclined tube."""

from dataclasses import replace

from boiling.core import Amount, Message, Note, units
from boiling.core.messages import flux
from boiling.correlations.papers.kang import C_TB, COVERAGE, INCLINATION, REVERSAL_HEAT_FLUX
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, LENGTH, RA
from boiling.correlations.plain.rohsenow import C_SF, PRANDTL_EXPONENT
from boiling.dashboard.case.method_inputs import inputs_for
from boiling.dashboard.case.model import WATER, Case, Group, Lesson, Study, common_groups
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import Table

_TUBE = (INCLINATION, DIAMETER, LENGTH, replace(RA, default=0.15e-6))
SCATTER = Note(
    "The ±22 % is one standard deviation of all the points about Kang's equation. Within the "
    "tested range, tilt changes h by less than that."
)


def _groups(case: Case) -> list[Group]:
    return [
        *common_groups(case),
        Group("Tube", _TUBE),
        Group("Other methods", (*inputs_for(case, ["rohsenow"]), C_TB), folded=True),
    ]


def _calls(case: Case) -> list[Call]:
    calls = [case.call(key) for key in ("kang", "kang_2016", "cornwell", "rohsenow")]
    return [*calls, case.call("cooper", rp=case[RA])]


def coverage_table() -> Table:
    return Table(
        "The data behind Kang's equation",
        ["Liquid", ("L/D", units.NUMBER), ("Ra", units.ROUGHNESS), "Angles (°)", "Points"],
        [[liquid, ratio, nm * 1e-9, angles, n] for liquid, ratio, nm, angles, n in COVERAGE],
    )


def _triple_the_heat(case: Case) -> Message:
    def cost(q: float) -> Amount:
        level = case.updated({HEAT_FLUX.name: q, INCLINATION.name: 0.0})
        return level.change_in_h(INCLINATION, case[INCLINATION])

    return Message(
        "Less. Inclination changes h by {low} at {start}, and by {high} at {q}. Above {reversal} "
        "it even helps.",
        sheet_title="Inclined tube",
        start=flux(case[HEAT_FLUX]),
        low=cost(case[HEAT_FLUX]),
        high=cost(3 * case[HEAT_FLUX]),
        q=flux(3 * case[HEAT_FLUX]),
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
    title="Does tilting a tube change how it boils?",
    subtitle="M.-G. Kang, “… Effects of tube inclination on pool boiling …”",
    sheet_title="Inclined tube",
    start=WATER | {"q": 10e3, "inclination_deg": 60.0},
    fields=(*_TUBE, C_SF, PRANDTL_EXPONENT, C_TB),
    groups=_groups,
    calls=_calls,
    main_inputs=("inclination_deg",),
    examples={
        "Tilted tube in water": {},
        "Level tube in water": {"q": 30e3, "inclination_deg": 0.0},
        "Upright, high flux": {"inclination_deg": 90.0, "q": 120e3},
        "Rough tube in ethanol": {
            "fluid": "Ethanol",
            "q": 30e3,
            "diameter": 0.021,
            "length": 0.172,
            "inclination_deg": 30.0,
            "ra": 0.67e-6,
        },
    },
    lessons=(
        Lesson(
            "more-heat",
            "Triple the heat flux. Does tilt matter more, or less?",
            {},
            _triple_the_heat,
            inputs=[HEAT_FLUX, INCLINATION],
            chart=2,
        ),
        Lesson(
            "rough-or-short",
            "Which helps more: four times the roughness, or half the length?",
            {},
            _rough_or_short,
            inputs=[RA, LENGTH],
        ),
    ),
)
