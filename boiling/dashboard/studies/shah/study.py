"""Shah: one tube in cross flow."""

import numpy as np

from boiling.core import ATMOSPHERE, Message
from boiling.core.messages import coefficient, flux
from boiling.correlations.papers.shah.method_2007 import MASS_FLUX, PRINTED_COOPER, QUALITY, Tube
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import R134A, Case, Lesson, Study
from boiling.dashboard.studies.shah.inputs import FLOW_FROM, LAYOUT, WITH_2017, calls, groups


def _more_flow(case: Case) -> Message:
    return Message(
        "No. At {start}, in Regime III, h changes by {low}. At {q}, in Regime I, the bubbles do "
        "all the work, and it changes by {high}.",
        sheet_title="Tube in cross flow",
        start=flux(case[HEAT_FLUX]),
        low=case.change_in_h(MASS_FLUX, 2 * case[MASS_FLUX]),
        q=flux(150e3),
        high=case.but(HEAT_FLUX, 150e3).change_in_h(MASS_FLUX, 2 * case[MASS_FLUX]),
    )


def _jump(case: Case) -> Message:
    call = case.calls[0]
    limit = Tube(case.sat, **call.result.parameters).limits()[0]
    below, above = call.over(q=limit * np.array([0.9999, 1.0001])).h
    return Message(
        "At {limit} h jumps from {below} to {above}. A real tube does not jump: the correlation "
        "changes equation there, so trust it least near that heat flux.",
        limit=flux(limit),
        below=coefficient(below),
        above=coefficient(above),
    )


STUDY = Study(
    key="shah",
    title="Does the flow across a tube matter?",
    subtitle="M. M. Shah, HVAC&R Research (2007)",
    sheet_title="Tube in cross flow",
    start=R134A | {"q": 5e3},
    fields=(
        FLOW_FROM,
        MASS_FLUX,
        *LAYOUT,
        QUALITY,
        DIAMETER,
        PRINTED_COOPER,
        WITH_2017,
        *surface_factor.FIELDS,
    ),
    groups=groups,
    calls=calls,
    needs=surface_factor.needs,
    implied={"approach_mass_flux": ("flow_from", "layout"), **surface_factor.IMPLIED},
    main_inputs=("mass_flux", "approach_mass_flux"),
    examples={
        "R134a in cross flow": {},
        "Where the two rules differ": {"q": 25e3, "with_2017": True},
        "Pentane reboiler": {
            "fluid": "n-Pentane",
            "p": ATMOSPHERE,
            "q": 50e3,
            "flow_from": "layout",
        },
        "A made-up pool test": {"f_pb_from": "point", "pool_superheat": 4.5, "q": 25e3},
    },
    lessons=(
        Lesson(
            "more-flow",
            "Double the mass flux. Does h double?",
            {"q": 5e3},
            _more_flow,
            inputs=[MASS_FLUX, HEAT_FLUX],
        ),
        Lesson(
            "jump",
            "Raise the heat flux by a fifth. Does h rise?",
            {"q": 10e3},
            _jump,
            inputs=[HEAT_FLUX],
        ),
    ),
)
