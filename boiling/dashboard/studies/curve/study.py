"""The whole boiling curve."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from boiling.core import Amount, BoilingError, Message, MissingPropertyError, Notice, units
from boiling.core.messages import flux, kelvins, number
from boiling.correlations import METHODS
from boiling.correlations.limits.peak import PEAK_METHODS, critical_heat_flux, peak_where_defined
from boiling.correlations.parameters import SUPERHEAT, Parameter
from boiling.dashboard.case.method_inputs import (
    IMPLIED_BY_RP,
    METHOD_FIELDS,
    inputs_for,
    method_choices,
)
from boiling.dashboard.case.model import (
    GIVEN,
    R134A,
    UNITS,
    WATER,
    Case,
    Group,
    Lesson,
    Study,
    fluid_group,
    point_group,
)
from boiling.dashboard.studies.curve import problem
from boiling.equipment.heater.shapes import HEATER, HEATERS, Cylinder
from boiling.equipment.heater.whole_curve import (
    EMISSIVITY,
    FILM,
    NUCLEATE_METHODS,
    UNKNOWN,
    Curve,
    checked_branches,
)
from boiling.fluids import AnyFluid, saturation, unnamed

CONTROL = replace(
    GIVEN,
    label="What is controlled",
    help="With the wall temperature controlled, every point of the curve can be reached. With "
    "the heat flux controlled, as in an electric heater, the wall jumps between branches.",
    choices={"superheat": "Temperature", "q": "Heat flux"},
)
WIDE_SUPERHEAT = replace(SUPERHEAT, slider=(0.2, 2000.0))
HISTORY = Parameter(
    "history",
    "The wall was",
    "rising",
    "Between the minimum and the peak there are two stable states. Which one the wall is in "
    "depends on what it was before the last change. It follows your changes, or you can set it.",
    choices={"rising": "Wet", "falling": "Burnt out"},
)
METHOD = Parameter(
    "method",
    "Nucleate boiling by",
    "cooper",
    "The correlation for the bubbling part of the curve.",
    choices=method_choices(NUCLEATE_METHODS),
)
_OWN_CONSTANT = {"constant": "Your constant"}
PEAK = Parameter(
    "peak",
    "Peak heat flux by",
    "zuber",
    "The equation for the most heat that nucleate boiling can carry. Only Cylinder allows for "
    "the diameter.",
    choices={**PEAK_METHODS, **_OWN_CONSTANT},
)
_NEEDS = ("rho_l", "rho_v", "sigma", "h_fg")  # for the peak
Pairs = tuple[tuple[str, Any], ...]


def _groups(case: Case) -> list[Group]:
    _, local = point_group(case, WIDE_SUPERHEAT, CONTROL).items
    assert isinstance(local, Parameter)
    point = (CONTROL, problem.typed_as(case), problem.point_input(case, local))
    shape = HEATERS[case[HEATER]]
    peak = replace(PEAK, choices={**shape.peaks, **_OWN_CONSTANT})
    constant = [problem.PEAK_CONSTANT] if case[PEAK] == "constant" else []
    methods = (k for k in NUCLEATE_METHODS if shape is Cylinder or not METHODS[k].takes("diameter"))
    own = [
        item
        for item in inputs_for(case, [case[METHOD]])
        if not (isinstance(item, Parameter) and item.name == "diameter")
    ]
    return [
        fluid_group(case),
        Group("", (*point, *([HISTORY] if case[GIVEN] == "q" else []))),
        Group(HEATER.label, (HEATER, *problem.size_inputs(case))),
        Group("Methods", (peak, *constant, replace(METHOD, choices=method_choices(methods)), *own)),
        Group("Film boiling", (EMISSIVITY, *problem.VAPOUR.values()), folded=True),
    ]


def zuber_stands_in(case: Case) -> bool:
    """On a wire that is too thin for the cylinder's equation."""
    if case[PEAK] != "cylinder":
        return False
    return bool(np.isnan(peak_where_defined(case.sat, "cylinder", problem.diameter(case))))


def peak_in_use(case: Case) -> str | float:
    """A method, or the user's constant."""
    if case[PEAK] == "constant":
        return float(case[problem.PEAK_CONSTANT])
    return "zuber" if zuber_stands_in(case) else case[PEAK]


def peak_title(case: Case) -> str:
    return (PEAK.choices or {})["zuber" if zuber_stands_in(case) else case[PEAK]]


def _inputs(case: Case, method: str) -> dict[str, Any]:
    return case.parameters_for(method) | {
        "heater": case[HEATER],
        "diameter": problem.diameter(case),
        "method": method,
        "peak": peak_in_use(case),
        "emissivity": case[EMISSIVITY],
    }


def why_cooper_stands_in(case: Case) -> Message | None:
    """Why the chosen method has no nucleate branch here, if it has none."""
    try:
        _curve_with(case, case.p, _inputs(case, case[METHOD]))
    except MissingPropertyError:
        raise  # it names the property to give
    except BoilingError as error:
        return error.message
    return None


def heater_inputs(case: Case) -> dict[str, Any]:
    """The keyword arguments of `boiling_curve` but for the vapour, for the curve that is drawn."""
    return _inputs(case, "cooper" if why_cooper_stands_in(case) else case[METHOD])


@lru_cache(maxsize=128)
def _curve(fluid: AnyFluid, p: float, inputs: Pairs, vapour: Pairs) -> Curve:
    sat = saturation(fluid, p)
    return Curve(checked_branches(sat, **dict(inputs), vapour=dict(vapour) or None))


def _curve_with(case: Case, p: float, inputs: dict[str, Any]) -> Curve:
    vapour = problem.vapour(case) if p == case.p else None  # the user's is for one pressure
    return _curve(case.fluid, p, tuple(inputs.items()), tuple((vapour or {}).items()))


def curve_of(case: Case, p: float | None = None) -> Curve:
    return _curve_with(case, p or case.p, heater_inputs(case))


class WallState(NamedTuple):
    """Whichever of superheat and q was not given is NaN if the regime is not known."""

    superheat: float
    q: float
    regime: str


def wall_state(case: Case) -> WallState:
    curve = curve_of(case)
    if case[GIVEN] == "superheat":
        superheat = problem.given_superheat(case)
        q = float(curve.flux(np.array([superheat]))[0])
        return WallState(superheat, q, str(curve.regime(superheat)))
    q = problem.given_flux(case)
    still_dry = case[HISTORY] == "falling" and q >= curve.least_film_flux
    if q <= curve.peak.q and not still_dry:
        superheat = min(curve.wetted_at(q).superheat, curve.peak.superheat)
        return WallState(superheat, q, str(curve.regime(superheat)))
    film = curve.film_at(q)
    return WallState(film.superheat, q, FILM) if film else WallState(np.nan, q, UNKNOWN)


class Totals(NamedTuple):
    """Of the whole heater. A plate has no power per length."""

    power: float
    per_length: float | None
    evaporation: float


def totals(case: Case) -> Totals:
    power = wall_state(case).q * problem.area(case)
    per_length = None if problem.is_plate(case) else power / case[problem.HEATED_LENGTH]
    return Totals(power, per_length, float(power / case.sat.h_fg))


def _history(state: WallState) -> str:
    return "falling" if state.regime in (FILM, UNKNOWN) else "rising"


def _same_point(case: Case) -> dict[str, Any]:
    state = wall_state(case)
    return {"superheat": state.superheat, "q": state.q, "history": _history(state)}


def _defaults_of(heater: str) -> dict[str, Any]:
    shape = HEATERS[heater]
    return {"diameter": shape.size.default, "peak": next(iter(shape.peaks))}


def _with_other_heater(before: Case, heater: str) -> dict[str, Any]:
    """Its last size and peak. Those of the heater that is left are put by, outside the link."""
    last = before.values.get(f"last_{heater}") or _defaults_of(heater).items()
    left = tuple((name, before.values[name]) for name in _defaults_of(heater))
    return dict(last) | {f"last_{before[HEATER]}": left}


def _follow(before: Case, after: Case) -> dict[str, Any]:
    found = problem.in_other_terms(before, after)
    with suppress(BoilingError):  # a case with no answer has no state to remember
        found |= _remembered(before, after)
    return found


def _remembered(before: Case, after: Case) -> dict[str, Any]:
    """Another heater, size or fluid starts wet; otherwise the wall remembers its last state."""
    if after[HEATER] != before[HEATER]:
        return _with_other_heater(before, after[HEATER]) | {"history": "rising"}
    if unnamed(after.fluid) != unnamed(before.fluid) or problem.area(after) != problem.area(before):
        return {"history": "rising"}
    if after[UNITS] != before[UNITS]:
        return {}
    return {"history": _history(wall_state(before))}


def too_small(curve: Curve) -> Notice | None:
    with suppress(MissingPropertyError):  # a notice says that the size is not checked
        return curve.heater.too_small()
    return None


def minimum_name(curve: Curve) -> str:
    return "Minimum (capped)" if curve.film_start.limited else "Minimum"


def _if_known(value: float, quantity: units.Quantity) -> Amount | None:
    return None if np.isnan(value) else Amount(value, quantity)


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
        "Near a reduced pressure of {p_r}, where it is {peak}, against {now} here. Denser vapour "
        "carries more heat until the latent heat fades near the critical point.",
        p_r=number(reduced[np.argmax(peaks)]),
        peak=flux(peaks.max()),
        now=flux(curve_of(case).peak.q),
    )


def _implied_point(given: Mapping[str, Any]) -> dict[str, str]:
    if problem.POWER.name in given:
        return {"given": "q", "typed_as": "whole"}
    return {"typed_as": "whole"} if problem.WALL.name in given else {}


class _CurveStudy(Study):
    def case(self, **values: Any) -> Case:
        """As in the library, the size and the peak that are not given depend on the heater."""
        return super().case(**_defaults_of(values.get("heater", HEATER.default)) | values)


_TEXTBOOK = {"method": "rohsenow", "diameter": 0.005}

STUDY = _CurveStudy(
    key="curve",
    name="Curve",
    title="What happens as the wall gets hotter?",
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
    ),
    groups=_groups,
    implied=IMPLIED_BY_RP | {"area": ("outline", "area"), "peak_constant": ("peak", "constant")},
    link_defaults=_implied_point,
    main_inputs=("wall_temperature", "power", "p"),
    own_results={
        "Regime": lambda case: wall_state(case).regime.capitalize(),
        "Heat flux": lambda case: _if_known(wall_state(case).q, units.HEAT_FLUX),
        "Superheat": lambda case: _if_known(wall_state(case).superheat, SUPERHEAT.quantity),
        "Power": lambda case: _if_known(totals(case).power, units.HEAT_RATE),
        "Peak": lambda case: flux(curve_of(case).peak.q),
    },
    same_point=_same_point,
    follow=_follow,
    needs=lambda case: (
        *METHODS[case[METHOD]].needs,
        *_NEEDS,
        *["p_c"] * (case[PEAK] == "mostinski"),
    ),
    examples={
        "Textbook water": _TEXTBOOK,
        "Burnout of a wire": _TEXTBOOK
        | {"given": "q", "q": 1.7e6, "diameter": 0.001, "peak": "cylinder"},
        "Flat plate": {"heater": "plate", "method": "rohsenow", "superheat": 8.0},
        "A copper pan at 118 °C": {"heater": "plate", "diameter": 0.3, "method": "rohsenow"}
        | {"c_sf": 0.0128, "typed_as": "whole", "wall_temperature": 391.15},
        "Liquid nitrogen": {"fluid": "Nitrogen", "superheat": 215.0},
        "R134a": R134A | {"superheat": 6.0},
    },
    lessons=(
        Lesson(
            "hotter-wall",
            "Triple this superheat. Does more heat flow?",
            {"superheat": 20.0},
            _hotter_wall,
        ),
        Lesson(
            "burnout",
            "Raise the heat flux just past the peak. What follows?",
            {"given": "q", "q": 1e6},
            _burnout,
        ),
        Lesson(
            "best-pressure",
            "At which pressure is water's peak heat flux highest?",
            {},
            _best_pressure,
        ),
    ),
)
