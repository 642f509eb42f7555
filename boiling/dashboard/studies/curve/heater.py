"""A case's whole curve, and the state of its wall."""

from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from boiling.core import BoilingError, Message, MissingPropertyError, Notice
from boiling.correlations.limits.chf_range import origin_of
from boiling.correlations.limits.peak import peak_where_defined
from boiling.dashboard.case import tubes
from boiling.dashboard.case.model import CALIBRATION, GIVEN, Case, once_a_case
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.studies.curve import problem, real_heater
from boiling.dashboard.studies.curve.inputs import HISTORY, METHOD, PEAK
from boiling.equipment.heater.inputs import EMISSIVITY, checked_branches
from boiling.equipment.heater.shapes import HEATER
from boiling.equipment.heater.whole_curve import FILM, UNKNOWN, Curve
from boiling.fluids import AnyFluid, saturation

Pairs = tuple[tuple[str, Any], ...]


@once_a_case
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
    nucleate = {} if tubes.chosen(case) else {"method": method, **case.parameters_for(method)}
    heater = {
        "heater": case[HEATER],
        "diameter": problem.diameter(case),
        "peak": peak_in_use(case),
        "emissivity": case[EMISSIVITY],
    }
    return nucleate | heater | real_heater.arguments(case)


@once_a_case
def why_cooper_stands_in(case: Case) -> Message | None:
    """Why the chosen method has no nucleate branch here, if it has none."""
    if tubes.chosen(case):
        return None
    try:
        _curve_with(case, case.p, _inputs(case, case[METHOD]))
    except MissingPropertyError:
        raise  # it names the property to give
    except BoilingError as error:
        return error.message
    return None


@once_a_case
def heater_inputs(case: Case) -> dict[str, Any]:
    """The keyword arguments of `boiling_curve` but for the vapour and the surface."""
    return _inputs(case, "cooper" if why_cooper_stands_in(case) else case[METHOD])


@lru_cache(maxsize=128)
def _curve(
    fluid: AnyFluid, p: float, inputs: Pairs, vapour: Pairs, surface: tuple[str, str | None]
) -> Curve:
    given = {"vapour": dict(vapour) or None, "surface": tubes.surface_of(fluid, *surface)}
    return Curve(checked_branches(saturation(fluid, p), **dict(inputs) | given))


def _curve_with(case: Case, p: float, inputs: dict[str, Any]) -> Curve:
    vapour = problem.vapour(case) if p == case.p else None  # the user's is for one pressure
    surface = (case[tubes.TUBE], case[CALIBRATION])
    return _curve(case.fluid, p, tuple(inputs.items()), tuple((vapour or {}).items()), surface)


def curve_of(case: Case, p: float | None = None) -> Curve:
    return _curve_with(case, p or case.p, heater_inputs(case))


class WallState(NamedTuple):
    """Whichever of superheat and q was not given is NaN if the regime is not known."""

    superheat: float
    q: float
    regime: str


@once_a_case
def wall_state(case: Case) -> WallState:
    curve = curve_of(case)
    if case[GIVEN] == "superheat":
        superheat = problem.given_superheat(case, curve.heater.subcooling)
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
    """Of the whole heater. A plate has no power per length, and a cold pool no evaporation."""

    power: float
    per_length: float | None
    evaporation: float | None


def totals(case: Case) -> Totals:
    power = wall_state(case).q * problem.area(case)
    per_length = None if problem.is_plate(case) else power / case[problem.HEATED_LENGTH]
    is_saturated = not curve_of(case).heater.subcooling
    return Totals(power, per_length, float(power / case.sat.h_fg) if is_saturated else None)


def too_small(curve: Curve) -> Notice | None:
    with suppress(MissingPropertyError):  # a notice says that the size is not checked
        return curve.heater.too_small()
    return None


def peak_in_doubt(curve: Curve) -> bool:
    return bool(too_small(curve)) and curve.heater.peak_in_doubt


def chf_title(case: Case) -> str:
    """Whose the estimate is. An equation's own value is the textbook's."""
    curve = curve_of(case)
    origin = origin_of(curve.chf)
    title = {"measured": "Measured", "raised": "Your highest point"}.get(origin, peak_title(case))
    inputs = curve.branches.chf_inputs
    has_wall = inputs.wall_thickness is not None and origin == "equation"
    seen_at = inputs.observed.subcooling if inputs.observed and origin != "equation" else 0.0
    is_moved = inputs.tilt_deg or inputs.factor != 1 or curve.heater.subcooling != seen_at
    return f"{title}, adjusted" if has_wall or is_moved else title


def nucleate_call(case: Case, q: float) -> Call:
    """The nucleate part as a prediction, without any factor on h."""
    branches = curve_of(case).branches
    inputs = {"q": q, **branches.parameters}
    return Call(
        branches.method.key,
        case.fluid,
        case.p,
        inputs,
        branches.surface,
        observed=branches.chf_inputs.observed,
    )


def minimum_name(curve: Curve) -> str:
    return "Leidenfrost point (capped)" if curve.film_start.limited else "Leidenfrost point"
