"""A fitted method, and predictions with it."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Self

import numpy as np

from boiling.core import Amount, BoilingError, Floats, Message, Notice, units
from boiling.core.messages import flux, number
from boiling.core.numerics import plain
from boiling.correlations import method_named
from boiling.correlations.limits.chf_range import ONE_PRESSURE, PLAIN_TUBE, ChfInputs, Observed
from boiling.correlations.method_record import Method
from boiling.correlations.papers.shah.method_2007 import simplified_cooper
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.correlations.power_law import POWER_LAW
from boiling.correlations.prediction import Prediction, evaluate
from boiling.correlations.ranges import Caution, Point, Range, remark
from boiling.evidence import calibration_text
from boiling.evidence.fit_spread import FitSpread, own_half_width
from boiling.evidence.published_curves import Published, curves_to_fit
from boiling.fluids import Saturation, require_saturation, saturation

Interval = tuple[float, float]
_NEAR = 5.0  # K from a curve's own temperature; Turbo-B5's fit spans as much to either side
_ENHANCED_FROM = 2.0  # times a plain tube's h
_PLAIN_LAW = replace(POWER_LAW, family="plain")


@dataclass(frozen=True)
class PowerLaw:
    """h = C q^n in SI, with 95 % intervals if there are three points or more."""

    c: float
    n: float
    c_interval: Interval | None = None
    n_interval: Interval | None = None
    held_out_error: float | None = None


@dataclass(frozen=True)
class Calibration:
    """A method fitted to one surface.

    `parameter` names what was fitted, a parameter of the method or "factor", and `value` is its
    value in SI. `interval` (95 %) and `held_out_error` (mean absolute, leaving out each point in
    turn) need two points, and `power_law` three at one pressure; otherwise they are None.
    `left_out` gives the positions of the points in each other regime. `failure` says why the fit is
    absurd, if it is. `critical_heat_flux` is the run's own, if it went through its crisis, and
    `highest_flux` the highest at which it still boiled; both are as measured, at its `subcooling`.
    `name` is the user's own for the surface.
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
    left_out: Mapping[str, tuple[int, ...]] = field(default_factory=dict, repr=False)
    failure: Notice | None = None
    critical_heat_flux: float | None = None
    highest_flux: float | None = None
    subcooling: float = 0.0
    name: str = field(default="", kw_only=True)

    def predict(
        self, sat: Saturation, q: Floats = None, *, superheat: Floats = None, **parameters: Any
    ) -> Prediction:
        """As `boiling.predict`. Outside the fitted data, `in_range` is false."""
        return evaluate_calibrated(self, sat, {"q": q, "superheat": superheat} | parameters)

    def to_text(self) -> str:
        """What a link carries: enough to predict, without the fit's statistics."""
        stored = {name: getattr(self, name) for name in calibration_text.STORED}
        if isinstance(self, NamedTube):  # its name is not a user's
            stored["name"] = ""
        return calibration_text.written(stored)

    @classmethod
    def from_text(cls, text: str) -> Self:
        found = cls(**calibration_text.read(text))
        if not is_power_law(found):
            return found
        law = PowerLaw(found.value, found.parameters["n"], held_out_error=found.held_out_error)
        return replace(found, power_law=law)


@dataclass(frozen=True)
class NamedTube(Calibration):
    """Fitted to a commercial tube's published curve."""

    name: str = field(kw_only=True, repr=False)


def fitted_curve(tube: NamedTube) -> Published:
    return curves_to_fit(tube.name)[tube.fluid]


@lru_cache(maxsize=64)
def _plain_h_in(fluid: str, p: float, q: float) -> float | None:
    try:
        return float(plain_tube_h(saturation(fluid, p), q))
    except BoilingError:  # the user's own fluid cannot be found again
        return None


def _is_of_a_plain_surface(law: Calibration) -> bool:
    """A power law may be of any surface, so its gain where it was fitted decides."""
    q = middle_flux(law)
    plain_h = _plain_h_in(law.fluid, law.p_range[0], q) if law.p_range else None
    return plain_h is not None and law.value * q ** law.parameters["n"] < _ENHANCED_FROM * plain_h


def record_of(calibration: Calibration) -> Method:
    if is_power_law(calibration) and _is_of_a_plain_surface(calibration):
        return _PLAIN_LAW
    method = method_named(calibration.method)
    if not isinstance(calibration, NamedTube):
        return method
    # A fluid with a curve of its own is as good as one that Huang tested.
    return replace(method, fluids=tuple(dict.fromkeys((*method.fluids, calibration.fluid))))


def is_power_law(calibration: Calibration) -> bool:
    return calibration.method == POWER_LAW.key


def is_one_pressure(p_range: Interval | None) -> bool:
    return p_range is None or p_range[1] < ONE_PRESSURE * p_range[0]


def observed_by(calibration: Calibration | None) -> Observed | None:
    """What its run shows of the surface's CHF."""
    if calibration is None or not (q := calibration.critical_heat_flux or calibration.highest_flux):
        return None
    if not is_one_pressure(calibration.p_range):  # its highest point may be of any of them
        return None
    is_crisis = calibration.critical_heat_flux is not None
    return Observed(q, is_crisis, calibration.fluid, calibration.p_range, calibration.subcooling)


def chf_of(calibration: Calibration | None) -> ChfInputs:
    """For a saturated pool."""
    return replace(PLAIN_TUBE, observed=observed_by(calibration))


def middle_flux(calibration: Calibration) -> float:
    low, high = calibration.q_range
    return float(np.sqrt(low) * np.sqrt(high))


def _gain(calibration: Calibration, sat: Saturation) -> Floats:
    """Over a plain tube."""
    q = middle_flux(calibration)
    return pool_boiling_h(calibration, sat, q) / plain_tube_h(sat, q)


def _own_gain(calibration: Calibration) -> float | None:
    """Where it was fitted. None if that state cannot be found again."""
    if isinstance(calibration, NamedTube):
        curve = fitted_curve(calibration)
        q = middle_flux(calibration)
        return float(curve.h(q) / plain_tube_h(saturation(curve.fluid, T=curve.T), q))
    if calibration.p_range:
        with suppress(BoilingError):
            sat = saturation(calibration.fluid, float(np.mean(calibration.p_range)))
            return float(_gain(calibration, sat))
    return None


def _how_far_carried(calibration: Calibration, sat: Saturation) -> Message:
    """Two sentences that follow the names of the fluids. Of several states, the furthest."""
    advice = Message(
        "No range is known: use {fitted}, or calibrate to points measured in {fluid}.",
        fitted=calibration.fluid,
        fluid=sat.fluid,
    )
    try:
        gains = np.ravel(_gain(calibration, sat))
    except BoilingError:  # the user's own fluid may lack what Cooper needs
        return advice
    gains = gains[np.isfinite(gains)]
    if not gains.size:
        return advice
    own_gain = _own_gain(calibration)
    furthest = gains[np.argmax(np.abs(np.log(gains / (own_gain or 1))))]
    text = "At {q} it gives {here} times a plain tube's h here"
    if own_gain:
        text += ", against {own} times in {fitted}"
    return Message(
        text + ". {advice}",
        q=flux(middle_flux(calibration)),
        here=number(furthest),
        own=number(own_gain or 1),
        fitted=calibration.fluid,
        advice=advice,
    )


def _other_fluid(calibration: Calibration, sat: Saturation) -> Notice:
    values = {
        "fitted": calibration.fluid,
        "fluid": sat.fluid,
        "how_far": _how_far_carried(calibration, sat),
    }
    if isinstance(calibration, NamedTube):
        text = "{tube}'s curve for {fitted} is carried to {fluid}. {how_far}"
        return Notice(text, tube=calibration.name, **values)
    if is_power_law(calibration):
        text = "The power law is for {fitted}, and nothing scales it to {fluid}. {how_far}"
        return Notice(text, **values)
    return Notice("The calibration was fitted to {fitted}, not {fluid}. {how_far}", **values)


def _other_temperature(tube: NamedTube, sat: Saturation) -> Iterator[Caution]:
    published_for = fitted_curve(tube).T
    if np.any(np.abs(sat.T - published_for) > _NEAR * 1.01):
        yield remark(
            "{tube}'s curve was published for {T}, and only Huang's equation carries it "
            "further. Stay within {near} of that, or calibrate to your own points.",
            near=Amount(_NEAR, units.TEMPERATURE_DIFFERENCE, 1),
            tube=tube.name,
            T=Amount(published_for, units.TEMPERATURE),
        )


def cautions_of(calibration: Calibration, sat: Saturation, q: Floats) -> Iterator[Caution]:
    """Where this case lies outside what was fitted."""
    if calibration.failure:
        yield Caution(calibration.failure, outside=True)
    if sat.fluid != calibration.fluid:
        yield Caution(_other_fluid(calibration, sat), outside=True)
    elif isinstance(calibration, NamedTube):
        yield from _other_temperature(calibration, sat)
    ranges = [Range("heat flux", *calibration.q_range, lambda at: at.q, units.HEAT_FLUX)]
    if calibration.p_range:
        pressure = Range(
            "pressure", *calibration.p_range, lambda at: at.sat.p, units.PRESSURE, 0.01
        )
        if is_power_law(calibration):
            way_out = "Nothing scales a power law with pressure: give points for this one."
            pressure = replace(pressure, way_out=way_out)
        ranges.append(pressure)
    adjective = "published" if isinstance(calibration, NamedTube) else "calibrated"
    for fitted in ranges:
        yield from fitted.cautions(Point(sat, q, None, None, {}), adjective)


def spread_by_flux(calibration: Calibration, sat: Saturation) -> FitSpread | None:
    """None away from the fitted fluid and pressures."""
    require_saturation(sat)
    if calibration.failure or sat.fluid != calibration.fluid:
        return None
    if calibration.p_range and sat.source("p"):
        low, high = calibration.p_range
        if np.any((sat.p < low / ONE_PRESSURE) | (sat.p > high * ONE_PRESSURE)):
            return None
    # A method with no built-in measurements is taken to stray no less than Cooper does.
    one_point = MEASURED.get(calibration.method, MEASURED["cooper"]).one_point
    if calibration.held_out_error is not None:
        # A power law's second constant uses up a point.
        points = calibration.points - is_power_law(calibration)
        half_width = own_half_width(calibration.held_out_error, points)
        return FitSpread(half_width, one_point, calibration.q_range, calibration.points)
    if calibration.method in MEASURED:
        return FitSpread(0.0, one_point, calibration.q_range, points=1)
    return None


def factor_of(calibration: Calibration) -> float:
    return calibration.value if calibration.parameter == "factor" else 1.0


def plain_tube_h(sat: Saturation, q: float) -> Floats:
    """Cooper's, with his usual roughness."""
    return evaluate(method_named("cooper"), sat, {"q": q}, allow_gaps=True).h


def _with_fitted_value(
    calibration: Calibration, sat: Saturation, inputs: Mapping[str, Any], **options: Any
) -> Prediction:
    if calibration.parameter in inputs:
        raise BoilingError(f"{calibration.parameter} is set by the calibration. Leave it out.")
    fitted = {} if calibration.parameter == "factor" else {calibration.parameter: calibration.value}
    return evaluate(
        record_of(calibration),
        sat,
        {**calibration.parameters, **fitted, **inputs},
        factor=factor_of(calibration),
        fitted=calibration.parameter,
        spread=spread_by_flux(calibration, sat),
        **{"chf": chf_of(calibration)} | options,
    )


def evaluate_calibrated(
    calibration: Calibration, sat: Saturation, inputs: Mapping[str, Any], **options: Any
) -> Prediction:
    """The `options` are those of `evaluate`."""
    result = _with_fitted_value(calibration, sat, inputs, **options)
    return with_cautions(result, cautions_of(calibration, sat, result.q))


def with_cautions(result: Prediction, cautions: Iterable[Caution]) -> Prediction:
    in_range = result.in_range
    notices = []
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
