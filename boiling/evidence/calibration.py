"""Fit a method to measured points, and predict with the result."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from boiling.core import Array, BoilingError, Floats, Notice, units
from boiling.core.numerics import common_shape, finite, plain, positive, require_scalars
from boiling.correlations import method_named
from boiling.correlations.method_record import Method
from boiling.correlations.parameters import HEAT_FLUX, SUPERHEAT
from boiling.correlations.prediction import Prediction, evaluate, resolve_parameters
from boiling.correlations.ranges import Caution, Point, Range
from boiling.correlations.shah import simplified_cooper
from boiling.evidence.log_fit import fit_logs
from boiling.fluids import Saturation, require_saturation

Interval = tuple[float, float]
ONE_PRESSURE = 1.05  # a logged pressure wanders; up to this ratio it counts as one
_TEXT_VERSION = 1
_LONGEST_TEXT = 1000


@dataclass(frozen=True)
class PowerLaw:
    """h = C q^n in SI, with 95 % intervals."""

    c: float
    n: float
    c_interval: Interval
    n_interval: Interval
    held_out_error: float | None


@dataclass(frozen=True)
class Calibration:
    """A method fitted to one surface.

    `parameter` names what was fitted, a parameter of the method or "factor", and `value` is its
    value in SI. `interval` (95 %) and `held_out_error` (mean absolute, leaving out each point in
    turn) need two points, and `power_law` three at one pressure; otherwise they are None.
    """

    method: str
    parameter: str
    value: float
    parameters: Mapping[str, Any]
    fluid: str
    q_range: Interval
    p_range: Interval | None
    points: int
    held_out_error: float | None = None
    interval: Interval | None = None
    fitted_error: float | None = None
    power_law: PowerLaw | None = None
    notices: tuple[Notice, ...] = ()

    def predict(
        self, sat: Saturation, q: Floats = None, *, superheat: Floats = None, **parameters: Any
    ) -> Prediction:
        """As `boiling.predict`. Outside the fitted data, `in_range` is false."""
        return evaluate_calibrated(self, sat, {"q": q, "superheat": superheat} | parameters)

    def to_text(self) -> str:
        """What a link carries: enough to predict, without the fit's statistics."""
        stored = {name: getattr(self, name) for name in _STORED}
        return json.dumps({"version": _TEXT_VERSION, **stored}, separators=(",", ":"))

    @classmethod
    def from_text(cls, text: str) -> Self:
        try:
            stored = json.loads(text) if len(text) <= _LONGEST_TEXT else {}
            if stored["version"] != _TEXT_VERSION:
                raise BoilingError("It comes from another version of this program.")
            return cls(**_checked_fields(stored))
        except BoilingError as error:
            raise BoilingError("The calibration cannot be used. {why}", why=error.message) from None
        except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
            raise BoilingError("The calibration is damaged. Make it again from its data.") from None


_STORED = (
    *("method", "parameter", "value", "parameters"),
    *("fluid", "q_range", "p_range", "points", "held_out_error"),
)


def _checked_fields(stored: Mapping[str, Any]) -> dict[str, Any]:
    def interval(name: str) -> Interval:
        low, high = sorted(map(float, positive(name, stored[name])))
        return low, high

    method = method_named(stored["method"])
    known = {parameter.name: parameter for parameter in method.parameters}
    require_scalars(stored["parameters"])
    for name, value in stored["parameters"].items():
        known[name].checked(value)
    fitted = stored["parameter"]
    if fitted != "factor" and (method.scaling is None or fitted != method.scaling.parameter.name):
        raise KeyError(fitted)
    error = stored["held_out_error"]
    return {
        "method": method.key,
        "parameter": fitted,
        "value": float(positive("fitted value", stored["value"])),
        "parameters": stored["parameters"],
        "fluid": str(stored["fluid"])[:60],
        "q_range": interval("q_range"),
        "p_range": None if stored["p_range"] is None else interval("p_range"),
        "points": int(stored["points"]),
        "held_out_error": None if error is None else abs(float(finite("error", error))),
    }


def factor_of(calibration: Calibration) -> float:
    return calibration.value if calibration.parameter == "factor" else 1.0


def _outside_fit(calibration: Calibration, sat: Saturation, q: Floats) -> Iterator[Caution]:
    if sat.fluid != calibration.fluid:
        text = "The calibration was fitted to {fitted}, not {fluid}."
        yield Caution(Notice(text, fitted=calibration.fluid, fluid=sat.fluid), outside=True)
    ranges = [Range("heat flux", *calibration.q_range, lambda at: at.q, units.HEAT_FLUX)]
    if calibration.p_range:
        ranges.append(
            Range("pressure", *calibration.p_range, lambda at: at.sat.p, units.PRESSURE, 0.01)
        )
    for fitted in ranges:
        yield from fitted.cautions(Point(sat, q, None, None, {}), adjective="calibrated")


def evaluate_calibrated(
    calibration: Calibration, sat: Saturation, inputs: Mapping[str, Any], allow_gaps: bool = False
) -> Prediction:
    if calibration.parameter in inputs:
        raise BoilingError(f"{calibration.parameter} is set by the calibration. Leave it out.")
    fitted = {} if calibration.parameter == "factor" else {calibration.parameter: calibration.value}
    result = evaluate(
        method_named(calibration.method),
        sat,
        {**calibration.parameters, **fitted, **inputs},
        factor=factor_of(calibration),
        fitted=calibration.parameter,
        allow_gaps=allow_gaps,
    )
    in_range, notices = result.in_range, []
    for caution in _outside_fit(calibration, sat, result.q):
        notices.append(caution.notice)
        in_range = in_range & np.logical_not(caution.outside)
    return replace(
        result, in_range=plain(in_range, np.shape(result.h)), notices=(*notices, *result.notices)
    )


def pool_boiling_h(calibration: Calibration, sat: Saturation, q: Floats) -> Floats:
    """The fitted curve itself. For Shah that is F_pb times his pool equation, with no flow."""
    if calibration.parameter != "f_pb":
        return evaluate_calibrated(calibration, sat, {"q": q}, allow_gaps=True).h
    printed_cooper = calibration.parameters.get("printed_cooper", False)
    return calibration.value * simplified_cooper(sat, q, printed_cooper)


def surface_factor(calibration: Calibration, sat: Saturation, printed_cooper: bool) -> float:
    """Shah's F_pb (his Eq. 5) from a single tube's calibration, in the middle of its data."""
    if calibration.parameter != "f_pb" and method_named(calibration.method).family == "bundle":
        raise BoilingError("F_pb needs a single tube's calibration, not a bundle's.")
    q = float(np.sqrt(np.prod(calibration.q_range)))
    return float(pool_boiling_h(calibration, sat, q) / simplified_cooper(sat, q, printed_cooper))


def surface_factor_notices(calibration: Calibration, sat: Saturation, q: Floats) -> list[Notice]:
    notices = [caution.notice for caution in _outside_fit(calibration, sat, q)]
    if method_named(calibration.method).family == "enhanced":
        notices.append(Notice("The calibration is of an enhanced tube; Shah's is for plain ones."))
    return notices


def _interval(log_value: float, half_width: float) -> Interval:
    with np.errstate(over="ignore"):
        return float(np.exp(log_value - half_width)), float(np.exp(log_value + half_width))


def _power_law(q: Array, h: Array) -> PowerLaw | None:
    if len(np.unique(q)) < 3 or q.max() < 1.2 * q.min():
        return None
    fit = fit_logs(np.column_stack([np.ones(len(q)), np.log(q)]), np.log(h))
    assert fit.half_widths is not None
    (log_c, n), (log_c_width, n_width) = fit.coefficients.tolist(), fit.half_widths.tolist()
    n_interval = (n - n_width, n + n_width)
    c = float(np.exp(log_c))
    return PowerLaw(c, n, _interval(log_c, log_c_width), n_interval, fit.held_out_error)


def _measured(q: Floats, h: Floats, superheat: Floats) -> tuple[Floats, Floats]:
    if sum(given is not None for given in (q, h, superheat)) != 2:
        raise BoilingError("Give two of q (W/m²), h (W/m²K) and superheat (K).")
    q = None if q is None else HEAT_FLUX.checked(q)
    h = None if h is None else positive("measured h", h)
    superheat = None if superheat is None else SUPERHEAT.checked(superheat)
    if len({np.shape(given) for given in (q, h, superheat) if given is not None}) > 1:
        raise BoilingError("The two measured quantities must have the same number of points.")
    with np.errstate(all="ignore"):
        q, h = (h * superheat if q is None else q), (q / superheat if h is None else h)
    return HEAT_FLUX.checked(q), positive("measured h", h)


def _pressure_range(sat: Saturation) -> Interval | None:
    return (float(np.min(sat.p)), float(np.max(sat.p))) if sat.source("p") else None


def _own_terms_notices(method: Method, name: str, value: float) -> Iterator[Notice]:
    assert method.scaling is not None
    if method.scaling.pool_equation:
        yield Notice(f"The points are taken as pool boiling, which defines {method.scaling.title}.")
    low, high = method.scaling.parameter.slider or (value, value)
    if name != "factor" and not low <= value <= high:
        yield Notice(f"{method.scaling.title} lies outside its usual span: it is only a fit.")


def calibrate(
    method: str,
    sat: Saturation,
    q: Floats = None,
    h: Floats = None,
    *,
    superheat: Floats = None,
    **parameters: Any,
) -> Calibration:
    """Fit a method to measured points of one surface, by least squares on log h.

    Give any two of q, h and superheat. `sat` may hold one pressure for each point.
    """
    record = method_named(method)
    require_saturation(sat)
    require_scalars(parameters)
    q, h = _measured(q, h, superheat)
    shape = common_shape(sat=np.empty(sat.shape), q=q)
    start, example_notices = resolve_parameters(record, sat, parameters)
    scaling = record.scaling
    if scaling:  # an automatic value can vary with the pressure, and the fitted one does not
        start[scaling.parameter.name] = np.ravel(start[scaling.parameter.name])[0]
    if scaling and scaling.pool_equation:
        predicted, notices = scaling.pool_equation(sat, q, **start), []
    else:
        predicted, notices = evaluate(record, sat, {"q": q, **start}).h, example_notices
    log_ratio = np.broadcast_to(np.log(h / predicted), shape).ravel()

    def fit_with(exponent: Floats, first_value: float) -> tuple[Any, float]:
        fit = fit_logs(np.broadcast_to(exponent, shape).reshape(-1, 1).astype(float), log_ratio)
        return fit, float(np.log(first_value) + fit.coefficients[0])

    name, (fit, log_value) = "factor", fit_with(1.0, 1.0)
    if scaling:
        own_name = scaling.parameter.name
        own_fit, own_log = fit_with(scaling.exponent(sat), start[own_name])
        if abs(own_log) < 100 and not any(
            rule.broken(start | {own_name: np.exp(own_log)}) for rule in record.rules
        ):
            name, fit, log_value = own_name, own_fit, own_log
            notices = [n for n in notices if scaling.parameter.noun not in n]
        else:
            notices.append(
                Notice(f"No possible {scaling.parameter.noun} fits, so a factor on h is given.")
            )
        notices += _own_terms_notices(record, name, float(np.exp(log_value)))

    q, h = (np.broadcast_to(each, shape).ravel() for each in (q, h))
    p_range = _pressure_range(sat)
    one_pressure = p_range is None or p_range[1] < ONE_PRESSURE * p_range[0]
    power_law = _power_law(q, h) if one_pressure else None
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
        interval=None if fit.half_widths is None else _interval(log_value, fit.half_widths[0]),
        fitted_error=fit.fitted_error,
        power_law=power_law,
        notices=tuple(notices),
    )
