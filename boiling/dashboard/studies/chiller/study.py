"""A chiller's flooded evaporator."""

from dataclasses import replace

from boiling.core import Amount, Message, units
from boiling.core.messages import percent
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import FLUID, R134A, Case, Lesson, Study
from boiling.dashboard.studies.chiller import answer, inputs, readings
from boiling.dashboard.studies.chiller.answer import rating_of

_PLAIN_TUBES = {"f_pb_from": "typed"}
_START = {
    "f_pb_from": "Turbo-BII HP",
    "method": "shah_2017",
    "diameter": 0.0187,
    "pitch": 0.0223,
    "length": 3.6,
    "rows": 14,
    "tubes_per_row": 18,
    "coolant_flow": 45.0,
    "inside_factor": 2.0,
    "fouling_resistance": 1.8e-5,
}


def _which_refrigerant(case: Case) -> Message:
    before = rating_of(case)
    after = rating_of(case.but(FLUID, "R513A"))
    return Message(
        "The duty hardly moves: {before} with R134a and {after} with R513A, as boiling is only "
        "{share} of the resistance. R513A needs {flow} more flow for it. The tube's curve is "
        "R134a's, carried over, so a gap this small is no ranking.",
        before=Amount(before.duty, units.COOLING),
        after=Amount(after.duty, units.COOLING),
        share=Amount(after.resistances["boiling"] * after.u, units.PERCENT, 2),
        flow=percent(after.refrigerant_flow / before.refrigerant_flow - 1),
    )


def _which_tube(case: Case) -> Message:
    enhanced = case.but(surface_factor.SOURCE, _START["f_pb_from"])
    return Message(
        "With the same ribs inside, a plain outside gives {plain} and the enhanced one {enhanced}. "
        "The water side then governs, so even a perfect surface would add only {gain}.",
        plain=answer.duty_of(case),
        enhanced=answer.duty_of(enhanced),
        gain=answer.gain_from_a_perfect_surface(rating_of(enhanced)),
    )


STUDY = Study(
    key="chiller",
    title="What does my evaporator deliver?",
    sheet_title="Flooded evaporator rating",
    start=R134A | _START,
    fields=inputs.FIELDS,
    groups=inputs.groups,
    follow=inputs.flow_as_shown,
    implied={"load": ("view", "load"), "measured_leaving": ("view", "match")}
    | {"clean_leaving": ("view", "fouled")}
    | surface_factor.IMPLIED,
    needs=lambda case: [*surface_factor.needs(case), "rho_v", "sigma"],
    main_inputs=("load", "inlet_temperature", "coolant_flow"),
    examples={
        "Every tube wet": {},
        "With a suction superheat": {"suction_superheat": 2.0},
        "Part load, with a superheat": {"suction_superheat": 2.0, "view": "load"},
        "Replacing R134a": {"view": "fluids"},
        "Has it fouled? Made-up readings": readings.EXAMPLE,
    },
    lessons=(
        Lesson(
            "which-refrigerant",
            "Change the fluid to R513A. Does the duty fall?",
            {},
            _which_refrigerant,
            {},
            [replace(FLUID, choices={name: name for name in ("R134a", "R513A")})],
        ),
        Lesson(
            "which-tube",
            "How much would enhanced tubes add here?",
            _PLAIN_TUBES,
            _which_tube,
            _PLAIN_TUBES,
            [
                replace(
                    surface_factor.SOURCE, choices={"typed": "Plain", "Turbo-BII HP": "Enhanced"}
                )
            ],
        ),
    ),
)
