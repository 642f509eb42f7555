"""Predict with any method of the catalogue, and say how far the result can be trusted."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from boiling.core import Amount, BoilingError, Floats, MissingPropertyError, Notice
from boiling.core.numerics import common_shape, first_where, plain, solve_rising
from boiling.core.units import COEFFICIENT, TEMPERATURE_DIFFERENCE
from boiling.correlations import method_named, mixtures
from boiling.correlations.free_convection import churchill_chu
from boiling.correlations.method_record import Inverted, Method
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, SUPERHEAT
from boiling.correlations.peak import peak_where_defined
from boiling.correlations.ranges import Caution, Point, Range, limit, remark
from boiling.fluids import Saturation, require_saturation

_MIXTURE_RANGE = Range(
    "boiling range of Thome-Shakir",
    0,
    mixtures.THOME_SHAKIR_LIMIT,
    lambda at: at[mixtures.BOILING_RANGE],
    TEMPERATURE_DIFFERENCE,
)


class FreeConvection(Notice):
    """Says that free convection carries more heat than the method does."""

    @property
    def h(self) -> object:
        return self._values["h"]


@dataclass(frozen=True)
class Prediction:
    """Floats for a scalar case, else arrays of the broadcast shape.

    `critical_heat_flux` is Zuber's, or None if the fluid lacks a property for it. `regime` is
    None for methods that have only one. `parameters` holds every value used, defaults too.
    """

    h: Floats
    q: Floats
    superheat: Floats
    in_range: Floats
    notices: tuple[Notice, ...]
    regime: Floats
    critical_heat_flux: Floats
    parameters: Mapping[str, Any] = field(repr=False)


def resolve_parameters(
    method: Method, sat: Saturation, given: Mapping[str, Any]
) -> tuple[dict[str, Any], list[Notice]]:
    """Every parameter's checked value, and a notice of the example values that stood in."""
    if unknown := [name for name in given if not method.takes(name)]:
        raise BoilingError(
            "{method} has no parameter “{name}”. It takes {known}.",
            method=method.title,
            name=unknown[0][:60],
            known=", ".join(parameter.name for parameter in method.parameters) or "none",
        )
    values, notices = {}, []
    for parameter in method.parameters:
        value = given.get(parameter.name)
        if value is None:
            value = parameter.automatic(sat) if parameter.automatic else parameter.default
            if parameter.example:
                text = f"No {parameter.noun} was given, so the example value {{value}} is used."
                notices.append(Notice(text, value=Amount(value, parameter.quantity, 4)))
        values[parameter.name] = None if value is None else parameter.checked(value)
    return values, notices


@dataclass(frozen=True)
class _Law:
    """h against q for one method with its parameters, a calibration factor and a mixture."""

    method: Method
    sat: Saturation
    parameters: Mapping[str, Any]
    factor: float
    mixture: str | None
    boiling_range: Floats

    def _pure_h(self, q: Floats) -> Floats:
        h = self.method.equation(self.sat, q, **self.parameters)
        return h if self.factor == 1 else self.factor * h

    def _mixed(self, q: Floats, pure_h: Floats) -> Floats:
        if self.mixture is None:
            return pure_h
        return pure_h * mixtures.mixture_factor(
            self.mixture, self.sat, q, pure_h, self.boiling_range
        )

    def h(self, q: Floats) -> Floats:
        return self._mixed(q, self._pure_h(q))

    def _pure_flux(self, superheat: Floats) -> Inverted:
        if self.method.inverse is not None:
            return self.method.inverse(self.sat, superheat * self.factor, **self.parameters)
        return Inverted(solve_rising(lambda q: q / self._pure_h(q), superheat, 1e-30, 1e30))

    def flux(self, superheat: Floats) -> Inverted:
        if self.mixture is None:
            return self._pure_flux(superheat)

        def mixture_superheat(pure_superheat: Floats) -> Floats:
            q = self._pure_flux(pure_superheat).q
            return q / self._mixed(q, q / pure_superheat)

        pure = solve_rising(mixture_superheat, superheat, superheat * 1e-3, superheat * (1 + 1e-9))
        return self._pure_flux(pure)


def _mixture_inputs(
    method: Method, sat: Saturation, mixture: str | None, boiling_range: Floats
) -> tuple[str | None, Floats]:
    if mixture is None and boiling_range is None:
        return None, None
    mixture = mixtures.MIXTURE.checked(mixtures.MIXTURE.default if mixture is None else mixture)
    if reason := mixtures.why_not_corrected(method, mixture):
        raise BoilingError(f"{method.title} cannot be corrected: {reason}.")
    return mixture, sat.glide if boiling_range is None else mixtures.BOILING_RANGE.checked(
        boiling_range
    )


def _physical_cautions(at: Point, peak: Floats, highest: Floats) -> Iterator[Caution]:
    if peak is None:
        yield remark("The peak heat flux is not checked: a property for it is missing.")
    elif np.any(beyond := at.q > peak):
        notice = Notice(
            "{q} is above the peak heat flux, {peak} (Zuber). Nucleate boiling ends there, so "
            "this h is not valid.",
            q=Amount(first_where(beyond, at.q), HEAT_FLUX.quantity),
            peak=Amount(first_where(beyond, peak), HEAT_FLUX.quantity),
        )
        yield Caution(notice, beyond)
    if peak is not None and highest is not None:
        yield from limit(
            (highest > peak) & (at.q <= peak),
            "Another heat flux that gives this superheat is past the peak, so the wall may be dry.",
        )
    if at.sat.model is not None and np.any(hot := at.superheat >= at.sat.T_c - at.sat.T):
        notice = Notice("The wall is above the critical temperature, where liquid cannot wet it.")
        yield Caution(notice, hot)


def _free_convection(at: Point, flux_is_given: bool) -> Iterator[Caution]:
    sat, diameter = at.sat._with_gaps(), at.parameters.get("diameter", DIAMETER.default)
    try:
        free = churchill_chu(sat, at.superheat, diameter)
    except MissingPropertyError:
        free = np.nan
    if np.any(np.isnan(free) & ~np.isnan(at.h)):
        yield remark("Free convection is not checked: a property for it is missing.")
    if not np.any(wins := free > at.h * (1 + 1e-9)):
        return
    if flux_is_given:
        free = at.q / solve_rising(
            lambda dT: dT * churchill_chu(sat, dT, diameter), at.q, at.q / free, at.superheat
        )
    notice = FreeConvection(
        "Free convection alone gives {h} at {point} (Churchill and Chu, on a {diameter} tube). "
        "That is more than the boiling equation, which is not valid here.",
        h=Amount(first_where(wins, free), COEFFICIENT),
        point=Amount(first_where(wins, at.q), HEAT_FLUX.quantity)
        if flux_is_given
        else Amount(first_where(wins, at.superheat), SUPERHEAT.quantity),
        diameter=Amount(first_where(wins, diameter), DIAMETER.quantity, 4),
    )
    yield Caution(notice, wins)


def _cautions(law: _Law, at: Point) -> Iterator[Caution]:
    method = law.method
    if method.fluids and at.sat.fluid not in method.fluids:
        text = "{fluid} is not among the tested fluids: {tested}."
        yield from limit(True, text, fluid=at.sat.fluid, tested=", ".join(method.fluids))
    for tested in method.ranges:
        try:
            yield from tested.cautions(at)
        except MissingPropertyError:
            notice = Notice(f"The tested {tested.label} is not checked: a property is missing.")
            yield Caution(notice, outside=True)
    yield from method.cautions(at)
    if law.mixture == "thome_shakir":
        mixed = Point(at.sat, at.q, at.h, at.superheat, {"boiling_range": law.boiling_range})
        yield from _MIXTURE_RANGE.cautions(mixed)


def _zuber_peak(sat: Saturation) -> Floats:
    try:
        return peak_where_defined(sat, "zuber", None)
    except MissingPropertyError:
        return None


def evaluate(
    method: Method,
    sat: Saturation,
    inputs: Mapping[str, Any],
    *,
    factor: float = 1.0,
    fitted: str = "",
    allow_gaps: bool = False,
    peak: float | None = None,
) -> Prediction:
    """`predict` on a record. With `allow_gaps`, for charts, impossible points are NaN.

    `fitted` names a parameter that a calibration has set. A heater, which finds both ends of
    nucleate boiling for itself, gives its `peak`.
    """
    require_saturation(sat)
    given = dict(inputs)
    q, superheat = given.pop("q", None), given.pop("superheat", None)
    if (q is None) == (superheat is None):
        raise BoilingError("Give exactly one of q (W/m²) and superheat (K).")
    q = None if q is None else HEAT_FLUX.checked(q)
    superheat = None if superheat is None else SUPERHEAT.checked(superheat)
    mixture, boiling_range = _mixture_inputs(
        method, sat, given.pop("mixture", None), given.pop("boiling_range", None)
    )
    for name in method.needs:
        getattr(sat, name)
    parameters, notices = resolve_parameters(method, sat, given)
    shape = common_shape(
        sat=np.empty(sat.shape), q=q, superheat=superheat, boiling_range=boiling_range, **parameters
    )
    law = _Law(method, sat, parameters, factor, mixture, boiling_range)

    with np.errstate(all="ignore"):
        highest = None
        if q is None:
            q, inverse_notices, highest = law.flux(superheat)
            notices += inverse_notices
            h = q / superheat
        else:
            h = law.h(q)
            superheat = q / h
        defined = (h > 0) & (h < np.inf) & (superheat > 0) & (superheat < np.inf)
        for rule in method.rules:
            if allow_gaps:
                defined = defined & np.logical_not(rule.broken(parameters))
            else:
                rule.check(parameters)
        if not np.all(defined):
            if not allow_gaps:
                raise BoilingError(f"{method.title} has no answer here: {method.undefined}.")
            h, superheat = np.where(defined, h, np.nan), np.where(defined, superheat, np.nan)

        at, in_range = Point(sat, q, h, superheat, parameters), defined
        onset = () if peak else _free_convection(at, inputs.get("q") is not None)
        peak = peak or _zuber_peak(sat)
        for caution in (*_physical_cautions(at, peak, highest), *onset, *_cautions(law, at)):
            if not (fitted and caution.about == fitted):
                notices.append(caution.notice)
                in_range = in_range & np.logical_not(caution.outside)
        regime = method.regime(at) if method.regime else None

    return Prediction(
        h=plain(h, shape),
        q=plain(q, shape),
        superheat=plain(superheat, shape),
        in_range=plain(in_range, shape),
        notices=(*notices, *sat.notices),
        regime=None if regime is None else plain(regime, shape),
        critical_heat_flux=None if peak is None else plain(peak, shape),
        parameters=parameters,
    )


def predict(
    method: str,
    sat: Saturation,
    q: Floats = None,
    *,
    superheat: Floats = None,
    mixture: str | None = None,
    boiling_range: Floats = None,
    **parameters: Any,
) -> Prediction:
    """Heat transfer at a heat flux (W/m²) or a wall superheat (K). Arrays broadcast.

    Impossible input raises BoilingError. Possible input outside the tested range is computed,
    with `in_range` false and a notice. `mixture` (thome_shakir or palen) and `boiling_range`
    (K, by default a blend's glide) apply a mixture correction.
    """
    point = {"q": q, "superheat": superheat, "mixture": mixture, "boiling_range": boiling_range}
    return evaluate(method_named(method), sat, point | parameters)
