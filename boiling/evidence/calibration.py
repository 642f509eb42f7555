"""A fitted method: its stored text, and predictions with it."""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, ClassVar, Self

import numpy as np

from boiling.core import BoilingError, Floats, Message, Notice, units
from boiling.core.messages import flux, number
from boiling.core.numerics import finite, plain, positive, require_scalars
from boiling.correlations import method_named
from boiling.correlations.method_record import Method
from boiling.correlations.papers.shah.method_2007 import simplified_cooper
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.correlations.prediction import Prediction, evaluate
from boiling.correlations.ranges import Caution, Point, Range
from boiling.evidence.fit_spread import FitSpread, own_half_width
from boiling.fluids import Saturation, require_saturation, saturation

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
    `left_out` gives the positions of the points in each other regime. `failure` says why the fit is
    absurd, if it is.
    """

    _ADJECTIVE: ClassVar[str] = "calibrated"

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
    left_out: Mapping[str, tuple[int, ...]] = field(default_factory=dict, repr=False)
    failure: Notice | None = None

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

    @property
    def _record(self) -> Method:
        return method_named(self.method)

    @property
    def _middle_flux(self) -> float:
        return float(np.sqrt(self.q_range[0]) * np.sqrt(self.q_range[1]))

    @cached_property
    def _own_gain(self) -> float | None:
        """Over a plain tube, where it was fitted. None if that state cannot be found again."""
        if self.p_range:
            with suppress(BoilingError):
                sat = saturation(self.fluid, float(np.mean(self.p_range)))
                return float(self._gain(sat))
        return None

    def _gain(self, sat: Saturation) -> Floats:
        return pool_boiling_h(self, sat, self._middle_flux) / plain_tube_h(sat, self._middle_flux)

    def _how_far_carried(self, sat: Saturation) -> Message:
        """Two sentences that follow the names of the fluids. Of several states, the furthest."""
        advice = Message(
            "No range is known: use {fitted}, or calibrate to points measured in {fluid}.",
            fitted=self.fluid,
            fluid=sat.fluid,
        )
        try:
            gains = np.ravel(self._gain(sat))
        except BoilingError:  # the user's own fluid may lack what Cooper needs
            return advice
        gains = gains[np.isfinite(gains)]
        if not gains.size:
            return advice
        furthest = gains[np.argmax(np.abs(np.log(gains / (self._own_gain or 1))))]
        text = "At {q} it gives {here} times a plain tube's h here"
        if self._own_gain:
            text += ", against {own} times in {fitted}"
        return Message(
            text + ". {advice}",
            q=flux(self._middle_flux),
            here=number(furthest),
            own=number(self._own_gain or 1),
            fitted=self.fluid,
            advice=advice,
        )

    def _other_state(self, sat: Saturation) -> Iterator[Caution]:
        if sat.fluid != self.fluid:
            notice = Notice(
                "The calibration was fitted to {fitted}, not {fluid}. {how_far}",
                fitted=self.fluid,
                fluid=sat.fluid,
                how_far=self._how_far_carried(sat),
            )
            yield Caution(notice, outside=True)

    def _cautions(self, sat: Saturation, q: Floats) -> Iterator[Caution]:
        if self.failure:
            yield Caution(self.failure, outside=True)
        yield from self._other_state(sat)
        ranges = [Range("heat flux", *self.q_range, lambda at: at.q, units.HEAT_FLUX)]
        if self.p_range:
            ranges.append(
                Range("pressure", *self.p_range, lambda at: at.sat.p, units.PRESSURE, 0.01)
            )
        for fitted in ranges:
            yield from fitted.cautions(Point(sat, q, None, None, {}), adjective=self._ADJECTIVE)

    def _spread(self, sat: Saturation) -> FitSpread | None:
        """None away from the fitted fluid and pressures."""
        require_saturation(sat)
        if self.failure or sat.fluid != self.fluid:
            return None
        if self.p_range and sat.source("p"):
            low, high = self.p_range
            if np.any((sat.p < low / ONE_PRESSURE) | (sat.p > high * ONE_PRESSURE)):
                return None
        if self.held_out_error is not None:
            half_width = own_half_width(self.held_out_error, self.points)
        elif self.method in MEASURED:
            half_width = 0.0
        else:
            return None
        # A method with no built-in measurements is taken to stray no less than Cooper does.
        one_point = MEASURED.get(self.method, MEASURED["cooper"]).one_point
        tested_points = 1 if self.held_out_error is None else self.points
        return FitSpread(half_width, one_point, self.q_range, tested_points)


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


def spread_by_flux(calibration: Calibration, sat: Saturation) -> FitSpread | None:
    return calibration._spread(sat)


def plain_tube_h(sat: Saturation, q: float) -> Floats:
    """Cooper's, with his usual roughness."""
    return evaluate(method_named("cooper"), sat, {"q": q}, allow_gaps=True).h


def _with_fitted_value(
    calibration: Calibration, sat: Saturation, inputs: Mapping[str, Any], allow_gaps: bool
) -> Prediction:
    if calibration.parameter in inputs:
        raise BoilingError(f"{calibration.parameter} is set by the calibration. Leave it out.")
    fitted = {} if calibration.parameter == "factor" else {calibration.parameter: calibration.value}
    return evaluate(
        calibration._record,
        sat,
        {**calibration.parameters, **fitted, **inputs},
        factor=factor_of(calibration),
        fitted=calibration.parameter,
        spread=calibration._spread(sat),
        allow_gaps=allow_gaps,
    )


def evaluate_calibrated(
    calibration: Calibration, sat: Saturation, inputs: Mapping[str, Any], allow_gaps: bool = False
) -> Prediction:
    result = _with_fitted_value(calibration, sat, inputs, allow_gaps)
    return with_cautions(result, calibration._cautions(sat, result.q))


def with_cautions(result: Prediction, cautions: Iterable[Caution]) -> Prediction:
    in_range, notices = result.in_range, []
    for caution in cautions:
        notices.append(caution.notice)
        in_range = in_range & np.logical_not(caution.outside)
    return replace(
        result, in_range=plain(in_range, np.shape(result.h)), notices=(*notices, *result.notices)
    )


def pool_boiling_h(calibration: Calibration, sat: Saturation, q: Floats) -> Floats:
    """The fitted curve itself. For Shah that is F_pb times his pool equation, with no flow."""
    if calibration.parameter != "f_pb":
        return _with_fitted_value(calibration, sat, {"q": q}, allow_gaps=True).h
    printed_cooper = calibration.parameters.get("printed_cooper", False)
    return calibration.value * simplified_cooper(sat, q, printed_cooper)


def log_interval(log_value: float, half_width: float) -> Interval:
    with np.errstate(over="ignore"):
        return float(np.exp(log_value - half_width)), float(np.exp(log_value + half_width))
