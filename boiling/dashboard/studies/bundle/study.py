"""A whole bundle: a chiller's evaporator, or one heated in a simpler way."""

from collections.abc import Callable, Mapping
from typing import Any

from boiling.core import ATMOSPHERE, Amount, Message, units
from boiling.core.messages import coefficient, kelvins, percent
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import FLUID, R134A, Case, Lesson, Study
from boiling.dashboard.studies.bundle import chiller, inputs, rows
from boiling.equipment.evaporator import EvaporatorRating
from boiling.equipment.evaporator_inputs import INLET_TEMPERATURE

_FREEZING = 273.15
_PLAIN_TUBES = {"f_pb_from": "typed"}
_CHILLER = {
    "f_pb_from": "Turbo-BII HP",
    "method": "shah_2017",
    "quality": 0.15,
    "colour": "q",
    "diameter": 0.0187,
    "pitch": 0.0223,
    "length": 3.6,
    "rows": 14,
    "tubes_per_row": 18,
    "coolant_flow": 45.0,
    "inside_factor": 2.0,
    "fouling_resistance": 1.8e-5,
}
# Links made before there was a chiller rely on these.
_PLAIN = {each.name: each.default for each in inputs.FIELDS if each.name in _CHILLER}
_PLAIN |= {"heating": "flux", "quality": 0.02, "colour": "h"}


def kind(case: Case) -> Any:
    """The module that answers for this way of heating. The two have the same functions."""
    return chiller if inputs.is_chiller(case) else rows


def _link_defaults(given: Mapping[str, Any]) -> Mapping[str, Any]:
    is_bare = given.keys() <= {"units"}
    is_implied = is_bare or any(each.name in given for each in inputs.CHILLER_ONLY)
    return {} if given.get("heating", is_implied and inputs.CHILLER) == inputs.CHILLER else _PLAIN


def _on_arrival(case: Case) -> Mapping[str, Any]:
    """Water at 100 °C, or liquid nitrogen, is no chiller's refrigerant."""
    T = case.value("T")
    return {} if T is None or _FREEZING < T < case[INLET_TEMPERATURE] - case.sat.glide else _PLAIN


def _of_a_chiller(result: Callable[[EvaporatorRating], Amount]) -> Callable[[Case], Any]:
    return lambda case: result(chiller.rating_of(case)) if inputs.is_chiller(case) else None


def _which_refrigerant(case: Case) -> Message:
    before, after = (chiller.rating_of(each) for each in (case, case.but(FLUID, "R513A")))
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
    enhanced = case.but(surface_factor.SOURCE, _CHILLER["f_pb_from"])
    return Message(
        "With the same ribs inside, a plain outside gives {plain} and the enhanced one {enhanced}. "
        "The water side then governs, so even a perfect surface would add only {gain}.",
        plain=chiller.duty_of(case),
        enhanced=chiller.duty_of(enhanced),
        gain=chiller.gain_from_a_perfect_surface(chiller.rating_of(enhanced)),
    )


STUDY = Study(
    key="bundle",
    name="Bundle",
    title="What does my evaporator deliver?",
    start=R134A | {"q": 8e3} | _CHILLER,
    fields=inputs.FIELDS,
    groups=inputs.groups,
    follow=inputs.flow_as_shown,
    on_arrival=_on_arrival,
    link_defaults=_link_defaults,
    first_taken_from=surface_factor.FIRST_TAKEN_FROM,
    implied={
        "wall_temperature": ("heating", "wall"),
        "heating_temperature": ("heating", "fluid"),
        **surface_factor.IMPLIED,
    },
    own_results={
        "Duty": lambda case: kind(case).duty_of(case),
        "Leaving": _of_a_chiller(lambda r: Amount(r.outlet_temperature, units.TEMPERATURE)),
        "Approach": _of_a_chiller(lambda r: kelvins(r.approach)),
        "U": _of_a_chiller(lambda r: coefficient(r.u)),
        "Pressure drop": _of_a_chiller(lambda r: Amount(r.pressure_drop, units.PRESSURE_DROP)),
        "Range": lambda case: kind(case).verdict(case).status,
    },
    needs=lambda case: (
        [*surface_factor.needs(case), "rho_v", "sigma"]
        if inputs.is_chiller(case)
        else surface_factor.needs(case)
    ),
    main_inputs=(
        *("inlet_temperature", "coolant_flow"),
        *("wall_temperature", "heating_temperature", "mass_flow"),
    ),
    examples={
        "Chiller": {},
        "Uniform heat flux": _PLAIN,
        "Heating fluid": _PLAIN
        | {"quality": 0.15, "heating": "fluid", "heating_temperature": 283.15, "rows": 20},
        "Pentane reboiler": _PLAIN
        | {"fluid": "n-Pentane", "p": ATMOSPHERE, "mass_flow": 15.0}
        | {"heating": "wall", "wall_temperature": 321.15},
        "Starved of liquid": _PLAIN | {"q": 30e3, "mass_flow": 2.0},
    },
    lessons=(
        Lesson(
            "which-refrigerant",
            "Change the fluid to R513A. Does the duty fall?",
            {},
            _which_refrigerant,
            {},
        ),
        Lesson(
            "which-tube",
            "How much would enhanced tubes add here?",
            _PLAIN_TUBES,
            _which_tube,
            _PLAIN_TUBES,
        ),
    ),
)
