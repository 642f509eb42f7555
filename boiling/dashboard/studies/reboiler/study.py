"""A kettle reboiler."""

from boiling.core import Amount, Message, units
from boiling.core.messages import flux
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.method_inputs import IMPLIED_BY_RP
from boiling.dashboard.case.model import Case, Lesson, Study
from boiling.dashboard.studies.reboiler import inputs
from boiling.dashboard.studies.reboiler.answer import of_peak, rating_of
from boiling.equipment.reboiler.inputs import HEATING_TEMPERATURE, TUBES
from boiling.equipment.reboiler.kettle import Kettle

_BUTANE = {
    "fluid": "n-Butane",
    "p": 584e3,
    "u_tubes": True,
    "length": 2.4,
    "diameter": 0.03,
    "inside_diameter": 0.025,
    "pitch": 0.045,
    "layout": "square",
}
_MORE_TUBES = 10


def _bigger(case: Case) -> Message:
    small = rating_of(case)
    big = rating_of(case.but(TUBES, _MORE_TUBES * case[TUBES]))
    return Message(
        "It falls from {small} to {big}, as the vapour from all those tubes keeps the liquid from "
        "the middle. The same steam then asks for {share} of it.",
        small=flux(small.peak_heat_flux),
        big=flux(big.peak_heat_flux),
        share=of_peak(big.q, big),
    )


def _start_up(case: Case) -> Message:
    kettle = Kettle(inputs.reboiler_of(case))
    clean, fouled = (float(kettle.heating_for(kettle.advised, each)) for each in (True, False))
    return Message(
        "Once it has fouled {fouled}, against {clean} at start-up. Dirt takes up part of the "
        "difference, so steam that suits a fouled kettle can burn out a clean one.",
        fouled=Amount(fouled, units.TEMPERATURE),
        clean=Amount(clean, units.TEMPERATURE),
    )


STUDY = Study(
    key="reboiler",
    title="What does my kettle boil off?",
    sheet_title="Kettle reboiler rating",
    start=_BUTANE,
    fields=inputs.FIELDS,
    groups=inputs.groups,
    follow=inputs.same_heating,
    implied=IMPLIED_BY_RP | {"steam_pressure": ("heated_by", "pressure")},
    needs=inputs.needs,
    own_fluid_starts_bare=True,
    main_inputs=("heating_temperature", "steam_pressure", "p"),
    examples={
        "Butane on steam": {},
        "The same, with a cold feed": {"feed_temperature": 273.15, "bundle_diameter": 0.42},
        "A made-up wide mixture": own_fluid.copied_from(None)
        | {"fluid": own_fluid.OWN, "fluid_name": "Made-up mixture", "boiling_range": 30.0}
        | {"p_sat": 1.2e6, "T_sat": 350.0, "p_c": 3e6, "h_fg": 2.5e5},
    },
    lessons=(
        Lesson(
            "bigger",
            "Take ten times the tubes. How far does the peak fall?",
            {},
            _bigger,
            inputs=[TUBES],
            chart=2,
        ),
        Lesson(
            "start-up",
            "How hot may the steam be at start-up, and how hot later?",
            {},
            _start_up,
            inputs=[HEATING_TEMPERATURE],
        ),
    ),
)
