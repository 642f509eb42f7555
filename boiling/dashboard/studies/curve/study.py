"""The whole boiling curve."""

from collections.abc import Collection
from typing import Any

import numpy as np

from boiling.core import Message
from boiling.core.messages import flux, kelvins, number
from boiling.correlations.limits.peak import critical_heat_flux
from boiling.correlations.parameters import HEAT_FLUX, PRESSURE, SUPERHEAT
from boiling.dashboard.case.method_inputs import IMPLIED_BY_RP, METHOD_FIELDS
from boiling.dashboard.case.model import R134A, WATER, Case, Lesson, Study
from boiling.dashboard.studies.curve import problem, real_heater
from boiling.dashboard.studies.curve.heater import curve_of, wall_state
from boiling.dashboard.studies.curve.history import after_drag, defaults_of, follow, history_of
from boiling.dashboard.studies.curve.inputs import (
    HISTORY,
    METHOD,
    PEAK,
    WIDE_SUPERHEAT,
    groups,
    needs,
)
from boiling.equipment.heater.inputs import EMISSIVITY
from boiling.equipment.heater.shapes import HEATER, Cylinder
from boiling.fluids import saturation


def _hotter_wall(case: Case) -> Message:
    before = wall_state(case)
    after = wall_state(case.but(SUPERHEAT, 3 * case[SUPERHEAT]))
    return Message(
        "Less: {after} against {before}. Past the peak, vapour covers more and more of the wall.",
        before=flux(before.q),
        after=flux(after.q),
    )


def _burnout(case: Case) -> Message:
    curve = curve_of(case)
    assert curve.burnout is not None and curve.minimum is not None
    return Message(
        "The superheat jumps from {before} to {after}. To wet the wall again the heat flux must "
        "fall to {minimum}, {times} times less than the peak.",
        before=kelvins(curve.peak.superheat),
        after=kelvins(curve.burnout.superheat),
        minimum=flux(curve.minimum.q),
        times=number(curve.peak.q / curve.minimum.q),
    )


def _best_pressure(case: Case) -> Message:
    reduced = np.linspace(0.05, 0.9, 86)
    peaks = critical_heat_flux(saturation(case.fluid, p_r=reduced))
    return Message(
        "Near a reduced pressure of {p_r}, where it is {peak}, against {now} at one atmosphere. "
        "Denser vapour carries more heat until the latent heat fades near the critical point.",
        p_r=number(reduced[np.argmax(peaks)]),
        peak=flux(peaks.max()),
        now=flux(curve_of(case).peak.q),
    )


class _CurveStudy(Study):
    def case(self, **values: Any) -> Case:
        """As in the library, the size and the peak that are not given depend on the heater."""
        return super().case(**defaults_of(values.get("heater", HEATER.default)) | values)

    def switches_for(self, given: Collection[str]) -> dict[str, str]:
        implied = {}
        if problem.POWER.name in given:
            implied = {"given": "q", "typed_as": "whole"}
        elif problem.WALL.name in given:
            implied = {"typed_as": "whole"}
        return implied | super().switches_for(given)

    def operating_point(self, case: Case) -> dict[str, Any]:
        state = wall_state(case)
        return {"superheat": state.superheat, "q": state.q, "history": history_of(state)}


_TEXTBOOK = {"method": "rohsenow", "diameter": 0.005}

STUDY = _CurveStudy(
    key="curve",
    title="What happens as the wall gets hotter?",
    sheet_title="Boiling curve and CHF",
    start=WATER | {"given": "superheat", "superheat": 10.0, "q": 100e3},
    fields=(
        *METHOD_FIELDS.values(),
        WIDE_SUPERHEAT,
        HISTORY,
        METHOD,
        PEAK,
        HEATER,
        Cylinder.size,
        EMISSIVITY,
        *problem.FIELDS,
        *real_heater.FIELDS,
    ),
    groups=groups,
    implied=IMPLIED_BY_RP
    | real_heater.IMPLIED
    | {"area": ("outline", "area"), "peak_constant": ("peak", "constant")},
    main_inputs=("wall_temperature", "power", "p"),
    follow=follow,
    after_drag=after_drag,
    needs=needs,
    examples={
        "Textbook water": _TEXTBOOK,
        "Burnout of a wire": _TEXTBOOK
        | {"given": "q", "q": 1.7e6, "diameter": 0.001, "peak": "cylinder"},
        "Flat plate": {"heater": "plate", "method": "rohsenow", "superheat": 8.0},
        "A copper pan at 118 °C": {"heater": "plate", "diameter": 0.3, "method": "rohsenow"}
        | {"c_sf": 0.0128, "typed_as": "whole", "wall_temperature": 391.15},
        "A vertical chip in FC-72": {"fluid": "FC-72", "heater": "plate", "outline": "square"}
        | {"diameter": 0.03, "given": "q", "typed_as": "whole", "power": 60.0}
        | {"tilt_deg": 90.0, "subcooling": 15.0, "material": "silicon", "wall_thickness": 7.5e-4},
        "Liquid nitrogen": {"fluid": "Nitrogen", "superheat": 215.0},
        "R134a": R134A | {"superheat": 6.0},
    },
    lessons=(
        Lesson(
            "hotter-wall",
            "Triple this superheat. Does more heat flow?",
            {"superheat": 20.0},
            _hotter_wall,
            inputs=[SUPERHEAT],
        ),
        Lesson(
            "burnout",
            "Raise the heat flux just past the peak. What follows?",
            {"given": "q", "q": 1e6},
            _burnout,
            inputs=[HEAT_FLUX],
        ),
        Lesson(
            "best-pressure",
            "At which pressure is water's critical heat flux highest?",
            {},
            _best_pressure,
            inputs=[PRESSURE],
        ),
    ),
)
