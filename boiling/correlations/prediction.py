"""Predict with any method of the catalogue, and say how far the result can be trusted."""

import math
from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from boiling.core import Amount, BoilingError, Floats, MissingPropertyError, Note, Notice
from boiling.core.numerics import anywhere, common_shape, plain
from boiling.core.units import TEMPERATURE_DIFFERENCE
from boiling.correlations import method_named, mixtures
from boiling.correlations.law import Law
from boiling.correlations.limits.chf_range import PLAIN_TUBE, ChfInputs, ChfRange
from boiling.correlations.limits.nucleate import chf_if_known, onset_cautions, peak_cautions
from boiling.correlations.method_record import Inverted, Method
from boiling.correlations.parameters import HEAT_FLUX, RP, SUPERHEAT
from boiling.correlations.plain import measured_range
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.correlations.ranges import Caution, Point, Range, limit
from boiling.fluids import Saturation, require_saturation

# Each end of a range, as a factor and an h, to be multiplied only if they are asked for.
SpreadByFlux = Callable[[Floats], tuple[Floats, Floats]]
Ends = tuple[tuple[Floats, Floats], ...]
_DEFERRED_FROM = 10_000  # points, from which the checks cost as much as the answer
# With its usual buffer NumPy copies a column out to a whole grid. `errstate` restores the size.
_BUFFER = 256
_MIXTURE_RANGE = Range(
    "boiling range of Thome-Shakir",
    0,
    mixtures.THOME_SHAKIR_LIMIT,
    lambda at: at[mixtures.BOILING_RANGE],
    TEMPERATURE_DIFFERENCE,
)


@dataclass(frozen=True)
class Prediction:
    """Floats for a scalar case, else arrays of the broadcast shape.

    `chf_range` is a plain surface's or a calibration's own, and `critical_heat_flux` its estimate;
    both are None if the fluid lacks a property for them. `regime` is None for methods that have
    only one. `parameters` holds every value used, defaults too.
    """

    h: Floats
    q: Floats
    superheat: Floats
    in_range: Floats
    notices: tuple[Notice, ...]
    regime: Floats
    critical_heat_flux: Floats
    parameters: Mapping[str, Any] = field(repr=False)
    _ends: Ends = field(default_factory=tuple, repr=False)
    chf_range: ChfRange | None = field(default_factory=lambda: None, repr=False)

    @classmethod
    def checked_later(
        cls, known: Mapping[str, Any], checks: Callable[[], Mapping[str, Any]]
    ) -> "Prediction":
        """`checks` gives the other fields, when the first of them is read."""
        prediction = cls.__new__(cls)
        prediction._set({**known, "_checks": checks})
        return prediction

    def _set(self, values: Mapping[str, Any]) -> None:
        for name, value in values.items():
            object.__setattr__(self, name, value)  # the class is frozen

    def __getstate__(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__dataclass_fields__}

    if not TYPE_CHECKING:  # mypy would take any misspelt attribute for a field

        def __getattr__(self, name: str) -> Any:
            if name not in self.__dataclass_fields__:
                raise AttributeError(f"A Prediction has no attribute {name!r}.")
            if checks := getattr(self, "_checks", None):
                self._set({**checks(), "_checks": None})
            return object.__getattribute__(self, name)

    @property
    def h_range(self) -> tuple[Floats, Floats] | None:
        """Holds 80 % of measured points; None if there are none to go by."""
        if not self._ends:
            return None
        ends = (np.where(np.isnan(self.h), np.nan, factor * h) for factor, h in self._ends)
        low, high = (plain(end, np.shape(self.h)) for end in ends)
        return low, high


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
    values = {}
    notices = []
    for parameter in method.parameters:
        value = given.get(parameter.name)
        if value is None:
            value = parameter.automatic(sat) if parameter.automatic else parameter.default
            if parameter.example:
                text = f"No {parameter.noun} was given, so the example value {{value}} is used."
                notices.append(Notice(text, value=Amount(value, parameter.quantity, 4)))
        values[parameter.name] = None if value is None else parameter.checked(value)
    return values, notices


def _mixture_inputs(
    method: Method, sat: Saturation, mixture: str | None, boiling_range: Floats
) -> tuple[str | None, Floats]:
    if mixture is None and boiling_range is None:
        return None, None
    mixture = mixtures.MIXTURE.checked(mixtures.MIXTURE.default if mixture is None else mixture)
    if reason := mixtures.why_not_corrected(method, mixture):
        raise BoilingError(f"{method.title} cannot be corrected: {reason}.")
    if boiling_range is None:
        return mixture, sat.glide
    return mixture, mixtures.BOILING_RANGE.checked(boiling_range)


def _cautions(law: Law, at: Point) -> Iterator[Caution]:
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
    if law.mixture:
        yield Caution(Note(mixtures.SOURCES[law.mixture]))
    if law.mixture == "thome_shakir":
        mixed = Point(at.sat, at.q, at.h, at.superheat, {"boiling_range": law.boiling_range})
        yield from _MIXTURE_RANGE.cautions(mixed)


def _is_positive(values: Floats) -> Floats:
    """One truth value, which is quicker to work with, if it holds throughout."""
    values = np.asarray(values)
    if values.min() > 0 and values.max() < np.inf:
        return np.True_
    return (values > 0) & (values < np.inf)


def _whole(mask: Floats, shape: tuple[int, ...]) -> Floats:
    return mask if np.shape(mask) == shape else np.full(shape, mask)


def _reference(law: Law) -> Law | None:
    """Cooper, for a general method's case. None if own properties lack what he needs."""
    if law.method.key not in MEASURED:
        return None
    if not all(law.sat.source(name) for name in measured_range.REFERENCE.needs):
        return None
    return replace(law, method=measured_range.REFERENCE, parameters={RP.name: RP.default})


def _reference_cautions(
    method: Method, at: Point, coopers_h: Floats, given: Mapping[str, Any]
) -> Iterator[Caution]:
    yield from measured_range.widening(at.sat)
    if method is measured_range.REFERENCE:
        return
    yield from measured_range.limit_cautions(at)
    if method.scaling is None or given.get(method.scaling.parameter.name) is None:
        yield from measured_range.stray_cautions(at.sat, at.h, coopers_h)


def _ends(law: Law, h: Floats, superheat: Floats, spread: tuple[Floats, Floats]) -> Ends:
    """Around this law, whose `h` is at the heat flux. `superheat` is None unless it was given."""
    if superheat is None:
        return tuple((factor, h) for factor in spread)
    # At a given superheat a better surface also carries more heat, which widens the range.
    laws = [replace(law, factor=law.factor * factor) for factor in spread]
    return tuple((1.0, each.flux(superheat).q / superheat) for each in laws)


def _fitted_ends(law: Law, at: Point, superheat: Floats, spread: SpreadByFlux) -> Ends:
    low, high = spread(at.q)
    if superheat is not None:
        # Each end lies at a heat flux of its own, where the spread can be wider.
        (_, low_h), (_, high_h) = _ends(law, at.h, superheat, (low, high))
        low = np.fmin(low, spread(low_h * superheat)[0])
        high = np.fmax(high, spread(high_h * superheat)[1])
    return _ends(law, at.h, superheat, (low, high))


class _Solved(NamedTuple):
    """`defined` is false, and the numbers are NaN, where there is no answer."""

    at: Point
    defined: Floats
    inverted: Inverted


@np.errstate(all="ignore")
def _solved(law: Law, q: Floats, superheat: Floats, allow_gaps: bool) -> _Solved:
    """At whichever of `q` and `superheat` is not None."""
    np.setbufsize(_BUFFER)
    if q is None:
        inverted = law.flux(superheat)
        h = inverted.q / superheat
        defined = _is_positive(h)
    else:
        inverted = Inverted(q)
        h = law.h(q)
        superheat = q / h
        defined = _is_positive(superheat)
    for rule in law.method.rules:
        if allow_gaps:
            defined = defined & np.logical_not(rule.broken(law.parameters))
        else:
            rule.check(law.parameters)
    if anywhere(~defined):
        if not allow_gaps:
            raise BoilingError(f"{law.method.title} has no answer here: {law.method.undefined}.")
        h = np.where(defined, h, np.nan)
        superheat = np.where(defined, superheat, np.nan)
    return _Solved(Point(law.sat, inverted.q, h, superheat, law.parameters), defined, inverted)


def evaluate(
    method: Method,
    sat: Saturation,
    inputs: Mapping[str, Any],
    *,
    factor: float = 1.0,
    fitted: str = "",
    spread: SpreadByFlux | None = None,
    allow_gaps: bool = False,
    chf: ChfInputs = PLAIN_TUBE,
    check_onset: bool = True,
) -> Prediction:
    """`predict` on a record. With `allow_gaps`, for charts, impossible points are NaN.

    Its checks, and those of a large grid, are made only when they are read.

    `fitted` names a parameter that a calibration has set, and `spread` gives its own factors for
    `h_range` at a heat flux. A heater gives its own `chf`, and finds the onset for itself.
    """
    require_saturation(sat)
    given = dict(inputs)
    q = given.pop("q", None)
    superheat = given.pop("superheat", None)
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
    law = Law(method, sat, parameters, factor, mixture, boiling_range)
    by_flux = q is not None

    @np.errstate(all="ignore")
    def checks(solved: _Solved) -> dict[str, Any]:
        np.setbufsize(_BUFFER)
        at, in_range, inverted = solved
        limit = chf_if_known(sat, chf)
        found = [*notices, *inverted.notices]
        onset = onset_cautions(at, by_flux) if check_onset else ()
        cautions = [*peak_cautions(at, limit, inverted.highest), *onset]
        cautions += _cautions(law, at)
        h_range: Ends = ()
        given_superheat = None if by_flux else at.superheat
        if spread is not None:
            h_range = _fitted_ends(law, at, given_superheat, spread)
        elif not fitted and (reference := _reference(law)):
            coopers_h = reference.h(at.q)
            h_range = _ends(reference, coopers_h, given_superheat, measured_range.factors(sat))
            cautions += _reference_cautions(method, at, coopers_h, given)
        for caution in cautions:
            if not (fitted and caution.about == fitted):
                found.append(caution.notice)
                if caution.outside is not False:
                    inside = np.logical_not(caution.outside)
                    in_range = inside if in_range is np.True_ else in_range & inside
        return {
            "in_range": plain(_whole(in_range, shape), shape),
            "notices": (*found, *sat.notices),
            "regime": plain(method.regime(at), shape) if method.regime else None,
            "critical_heat_flux": limit and plain(limit.estimate, shape),
            "chf_range": limit,
            "_ends": h_range,
        }

    solved = _solved(law, q, superheat, allow_gaps)
    answer = {name: plain(getattr(solved.at, name), shape) for name in ("h", "q", "superheat")}
    known = answer | {"parameters": parameters}
    if allow_gaps:
        return Prediction.checked_later(known, lambda: checks(solved))
    if math.prod(shape) < _DEFERRED_FROM:
        return Prediction(**known, **checks(solved))
    # A user's program may change the answer's arrays in place, so the checks solve the case again.
    point = copy(q), copy(superheat)
    return Prediction.checked_later(known, lambda: checks(_solved(law, *point, allow_gaps)))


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
