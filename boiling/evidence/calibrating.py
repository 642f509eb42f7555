"""Fit a method to measured points."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from boiling.core import BoilingError, Floats, Note, Notice
from boiling.core.numerics import common_shape, positive, require_scalars
from boiling.correlations import method_named
from boiling.correlations.limits.chf_range import ChfInputs
from boiling.correlations.limits.nucleate import chf_if_known
from boiling.correlations.limits.subcooling import checked_subcooling
from boiling.correlations.method_record import Method
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, SUPERHEAT
from boiling.correlations.power_law import POWER_LAW
from boiling.correlations.prediction import evaluate, resolve_parameters
from boiling.evidence import fit_notices, power_laws
from boiling.evidence.calibration import Calibration, Interval, is_one_pressure, log_interval
from boiling.evidence.calibration_text import checked_name
from boiling.evidence.log_fit import fit_logs
from boiling.evidence.regimes import NUCLEATE, REASONS, Pool, sort_points
from boiling.fluids import Saturation, require_saturation, with_gaps


def _measured(q: Floats, h: Floats, superheat: Floats) -> tuple[Floats, Floats]:
    if sum(given is not None for given in (q, h, superheat)) != 2:
        raise BoilingError("Give two of q (W/m²), h (W/m²K) and superheat (K).")
    q = None if q is None else HEAT_FLUX.checked(q)
    h = None if h is None else positive("measured h", h)
    superheat = None if superheat is None else SUPERHEAT.checked(superheat)
    if len({np.shape(given) for given in (q, h, superheat) if given is not None}) > 1:
        raise BoilingError("The two measured quantities must have the same number of points.")
    with np.errstate(all="ignore"):
        if q is None:
            q = h * superheat
        elif h is None:
            h = q / superheat
    return HEAT_FLUX.checked(q), positive("measured h", h)


def _own_terms_notices(method: Method, name: str, value: float) -> Iterator[Notice]:
    assert method.scaling is not None
    if method.scaling.pool_equation:
        yield Note(f"The points are taken as pool boiling, which defines {method.scaling.title}.")
    low, high = method.scaling.parameter.slider or (value, value)
    if name != "factor" and not low <= value <= high:
        yield Notice(
            f"{method.scaling.title} lies outside its usual span: it is only a fit. Check the "
            "fluid and the pressure, or calibrate another method."
        )


def _pressures(sat: Saturation) -> Interval | None:
    return (float(np.min(sat.p)), float(np.max(sat.p))) if sat.source("p") else None


def fit_method(
    record: Method,
    sat: Saturation,
    q: Floats,
    h: Floats,
    regimes: Floats,
    nucleate_only: bool,
    parameters: Mapping[str, Any],
) -> Calibration:
    """To points that are already checked and sorted."""
    if record is POWER_LAW:
        if any(value is not None for value in parameters.values()):
            raise BoilingError("A power law takes no parameters: C and n are both fitted.")
        return power_laws.fit_power_law(sat, q, h, regimes, nucleate_only)
    shape = common_shape(sat=np.empty(sat.shape), q=q)
    start, example_notices = resolve_parameters(record, sat, parameters)
    scaling = record.scaling
    if scaling:  # an automatic value can vary with the pressure, and the fitted one does not
        start[scaling.parameter.name] = np.ravel(start[scaling.parameter.name])[0]
    if scaling and scaling.pool_equation:
        predicted = scaling.pool_equation(sat, q, **start)
        notices = []
    else:
        predicted = evaluate(record, sat, {"q": q, **start}).h
        notices = example_notices
    boils = bool(np.any(regimes == NUCLEATE))
    kept = (regimes == NUCLEATE) | (not (nucleate_only and boils))

    def fitted(values: Floats) -> Floats:
        return np.broadcast_to(values, shape).ravel()[kept].astype(float)

    log_ratio = fitted(np.log(h / predicted))

    def fit_with(exponent: Floats, first_value: float) -> tuple[Any, float]:
        fit = fit_logs(fitted(exponent)[:, None], log_ratio)
        return fit, float(np.log(first_value) + fit.coefficients[0])

    name = "factor"
    fit, log_value = fit_with(1.0, 1.0)
    if scaling:
        own_name = scaling.parameter.name
        own_fit, own_log = fit_with(scaling.exponent(sat), start[own_name])
        if abs(own_log) < 100 and not any(
            rule.broken(start | {own_name: np.exp(own_log)}) for rule in record.rules
        ):
            name = own_name
            fit = own_fit
            log_value = own_log
            if notices:  # a value that is fitted is no longer an example
                _, notices = resolve_parameters(record, sat, {**parameters, name: start[name]})
        else:
            notices.append(
                Note(f"No possible {scaling.parameter.noun} fits, so a factor on h is given.")
            )
        notices += _own_terms_notices(record, name, float(np.exp(log_value)))

    q = fitted(q)
    h = fitted(h)
    peak = (chf := chf_if_known(with_gaps(sat))) and chf.estimate
    p_range = (float(fitted(sat.p).min()), float(fitted(sat.p).max())) if sat.source("p") else None
    places = {name: tuple(np.flatnonzero((regimes == name) & ~kept).tolist()) for name in REASONS}
    left_out = {name: positions for name, positions in places.items() if positions}
    factor = float(np.exp(np.median(log_ratio)))
    over_peak = 0.0 if peak is None else float(np.median(q / fitted(peak)))
    failure = fit_notices.failure(
        record.family, factor, fit.fitted_error, boils or not nucleate_only, over_peak
    )
    if name != "factor" and scaling:
        failure = failure or fit_notices.impossible_value(scaling, float(np.exp(log_value)))
    notices = [*filter(None, [failure]), *fit_notices.left_out_notices(left_out), *notices]
    has_law = is_one_pressure(p_range) and power_laws.has_slope(q, points=3)
    return Calibration(
        method=record.key,
        parameter=name,
        value=float(np.exp(log_value)),
        parameters={
            key: np.asarray(value).item()
            for key, value in parameters.items()
            if key != name and value is not None
        },
        fluid=sat.fluid,
        q_range=(float(q.min()), float(q.max())),
        p_range=p_range,
        points=len(q),
        held_out_error=fit.held_out_error,
        interval=None if fit.half_widths is None else log_interval(log_value, fit.half_widths[0]),
        fitted_error=fit.fitted_error,
        power_law=power_laws.law_through(q, h) if has_law else None,
        notices=tuple(notices),
        left_out=left_out,
        failure=failure,
    )


def with_chf(
    fit: Calibration,
    sat: Saturation,
    crisis: float | None,
    highest: float,
    pool: Pool,
    is_stated: bool,
) -> Calibration:
    """What the whole run shows of CHF. `is_stated` is false if its subcooling was not given."""
    if fit.failure or not is_one_pressure(_pressures(sat)):
        return fit
    equation = ChfInputs(
        "large_plate" if pool.heater == "plate" else "zuber", subcooling=pool.subcooling
    )
    chf = chf_if_known(with_gaps(sat), equation)
    notices = fit_notices.beyond_the_equations(crisis or highest, chf, is_stated) if chf else ()
    return replace(
        fit,
        critical_heat_flux=crisis,
        highest_flux=highest,
        subcooling=pool.subcooling,
        notices=(*fit.notices, *notices),
    )


def calibrate(
    method: str,
    sat: Saturation,
    q: Floats = None,
    h: Floats = None,
    *,
    superheat: Floats = None,
    nucleate_only: bool = True,
    heater: str = "cylinder",
    heater_diameter: float = DIAMETER.default,
    subcooling: float | None = None,
    branch_end: float | None = None,
    name: str = "",
    **parameters: Any,
) -> Calibration:
    """Fit a method to measured points of one surface, by least squares on log h.

    Give any two of q, h and superheat. `sat` may hold one pressure for each point. Points off the
    nucleate branch are left out, unless `nucleate_only` is false. Free convection is told by that
    of a `heater` ("cylinder" or "plate") of `heater_diameter`, in a liquid with this `subcooling`
    (K). A run through its crisis gives its critical heat flux; `branch_end` is the superheat at
    which its nucleate branch ends, in place of the one that is found. `name` is for the surface.

    The method "power_law" fits h = C q^n to two or more points at one pressure. A catalogue's
    points (up to eight, or any number that lie on one law) are all kept, and give no CHF.
    """
    record = method_named(method)
    require_saturation(sat)
    name = checked_name(name)
    of_the_rig = {"heater_diameter": heater_diameter, "subcooling": subcooling}
    require_scalars(parameters | of_the_rig | {"branch_end": branch_end})
    if heater not in ("cylinder", "plate"):
        raise BoilingError("The heater is a cylinder or a plate, not “{x}”.", x=str(heater)[:60])
    checked_subcooling(sat, subcooling or 0.0)
    pool = Pool(heater, positive("heater diameter", heater_diameter), float(subcooling or 0))
    if branch_end is not None:
        branch_end = float(positive("superheat at the branch's end", branch_end))
    q, h = _measured(q, h, superheat)
    shape = common_shape(sat=np.empty(sat.shape), q=q)
    superheat = q / h if superheat is None else np.asarray(superheat, float)
    sorting = sort_points(sat, q, superheat, pool, branch_end)
    fluxes, superheats = (np.broadcast_to(each, shape).ravel() for each in (q, superheat))
    is_catalogue = record is POWER_LAW and power_laws.is_catalogue(fluxes, fluxes / superheats)
    if is_catalogue:
        sorting = power_laws.unsorted(sorting, superheats, branch_end)
    fit = fit_method(record, sat, q, h, sorting.regimes, nucleate_only, parameters)
    fit = replace(fit, name=name)
    boiling = fluxes[sorting.regimes == NUCLEATE]
    if is_catalogue or not boiling.size:
        return fit
    crisis = sorting.critical_heat_flux
    return with_chf(fit, sat, crisis, float(boiling.max()), pool, subcooling is not None)
