"""A surface as h = C q^n: from a catalogue's points, or from its constants."""

from collections.abc import Iterator

import numpy as np

from boiling.core import Array, BoilingError, Floats, MissingPropertyError, Note, Notice
from boiling.core.messages import number
from boiling.correlations.limits.nucleate import chf_if_known
from boiling.correlations.parameters import HEAT_FLUX
from boiling.correlations.power_law import POWER_LAW, C, N
from boiling.evidence import fit_notices
from boiling.evidence.calibration import (
    Calibration,
    Interval,
    PowerLaw,
    is_one_pressure,
    log_interval,
    plain_tube_h,
)
from boiling.evidence.log_fit import LogFit, fit_logs
from boiling.evidence.regimes import FREE_CONVECTION, NUCLEATE, REASONS, Sorting
from boiling.fluids import Saturation, with_gaps

_LEAST_SPAN = 1.2  # highest heat flux over lowest
_MOST_LISTED = 8  # points; a rig's run has more
_ON_ONE_LAW = 1.25  # the furthest point, as a factor on h
_ROUND_OFF = 1e-9


def has_slope(q: Array, points: int = 2) -> bool:
    return len(np.unique(q)) >= points and bool(q.max() >= _LEAST_SPAN * q.min())


def _fit(q: Array, h: Array) -> LogFit:
    return fit_logs(np.column_stack([np.ones(len(q)), np.log(q)]), np.log(h))


def law_through(q: Array, h: Array) -> PowerLaw:
    fit = _fit(q, h)
    log_c, n = fit.coefficients.tolist()
    with np.errstate(over="ignore"):
        c = float(np.exp(log_c))
    if fit.half_widths is None:
        return PowerLaw(c, n)
    log_c_width, n_width = fit.half_widths.tolist()
    n_interval = (n - n_width, n + n_width)
    return PowerLaw(c, n, log_interval(log_c, log_c_width), n_interval, fit.held_out_error)


def is_catalogue(q: Array, h: Array) -> bool:
    """Whether these are a few points, or lie on one law. Neither can show a change of regime."""
    if len(q) <= _MOST_LISTED or not has_slope(q):
        return True
    log_c, n = _fit(q, h).coefficients
    return bool(np.abs(np.log(h) - log_c - n * np.log(q)).max() < np.log(_ON_ONE_LAW))


def unsorted(sorting: Sorting, superheat: Array, branch_end: float | None) -> Sorting:
    """An enhanced tube's flat h looks like free convection or a crisis, so all its points boil.

    Only the user's own cut stands, and the finding that nothing boils at all.
    """
    regimes = sorting.regimes
    if not np.all(regimes == FREE_CONVECTION):
        regimes = np.where(superheat > (branch_end or np.inf), regimes, NUCLEATE)
    return sorting._replace(regimes=regimes, critical_heat_flux=None, branch_end=branch_end)


def _failure(sat: Saturation, q: Floats, h: Floats, error: float, boils: bool) -> Notice | None:
    """Any points fit a power law, so a wrong unit shows only against a plain tube."""
    try:
        gain = float(np.median(h / plain_tube_h(sat, q)))
    except MissingPropertyError:
        gain = 1.0
    chf = chf_if_known(with_gaps(sat))
    over_peak = float(np.median(q / chf.estimate)) if chf else 0.0
    return fit_notices.failure(POWER_LAW.key, gain, error, boils, over_peak)


def _notices(failure: Notice | None) -> Iterator[Notice]:
    if failure:
        yield failure
    yield Note(
        "A power law holds for its own fluid, pressure and heat fluxes alone. Any range is the "
        "points' scatter about it, without the error of their source."
    )


def _checked_exponent(n: float) -> float:
    if n >= 1 - _ROUND_OFF:
        raise BoilingError(
            "The points give n = {n}, and n must be below 1: the wall would get no hotter as the "
            "heat flux rises. Check the columns and their units.",
            n=number(n),
        )
    if n <= N.bounds.low:
        raise BoilingError(
            "The points give n = {n}: h falls too fast for nucleate boiling. Leave out any points "
            "past the critical heat flux.",
            n=number(n),
        )
    return n


def fit_power_law(
    sat: Saturation, q: Floats, h: Floats, regimes: Floats, nucleate_only: bool
) -> Calibration:
    """To points that are already checked and sorted."""
    shape = np.broadcast_shapes(sat.shape, np.shape(q))
    boils = bool(np.any(regimes == NUCLEATE))
    kept = (regimes == NUCLEATE) | (not (nucleate_only and boils))

    def fitted(values: Floats) -> Array:
        return np.asarray(np.broadcast_to(values, shape).ravel()[kept], float)

    p_range = (float(fitted(sat.p).min()), float(fitted(sat.p).max())) if sat.source("p") else None
    if not is_one_pressure(p_range):
        raise BoilingError("A power law is for one pressure. Fit each pressure on its own.")
    fluxes = fitted(q)
    if not has_slope(fluxes):
        raise BoilingError("A power law needs two or more heat fluxes, at least 20 % apart.")
    law = law_through(fluxes, fitted(h))
    error = _fit(fluxes, fitted(h)).fitted_error
    n = _checked_exponent(law.n)
    middle = (float(np.median(fluxes)), float(np.median(fitted(h))))
    failure = _failure(sat, *middle, error, boils or not nucleate_only)
    places = {name: tuple(np.flatnonzero((regimes == name) & ~kept).tolist()) for name in REASONS}
    left_out = {name: positions for name, positions in places.items() if positions}
    return Calibration(
        method=POWER_LAW.key,
        parameter=C.name,
        value=law.c,
        parameters={N.name: n},
        fluid=sat.fluid,
        q_range=(float(fluxes.min()), float(fluxes.max())),
        p_range=p_range,
        points=len(fluxes),
        held_out_error=law.held_out_error,
        interval=law.c_interval,
        fitted_error=error,
        power_law=law,
        notices=(*_notices(failure), *fit_notices.left_out_notices(left_out)),
        left_out=left_out,
        failure=failure,
    )


def stated_power_law(sat: Saturation, c: float, n: float, q_range: Interval) -> Calibration:
    """From constants for W/m² and W/m²K. It has no points."""
    c = float(C.checked(c))
    n = float(N.checked(n))
    low, high = HEAT_FLUX.checked(q_range).tolist()
    if low >= high:
        raise BoilingError("The lowest heat flux must be below the highest.")
    q = np.array([low, high])
    failure = _failure(sat, q, c * q**n, error=0.0, boils=True)
    return Calibration(
        method=POWER_LAW.key,
        parameter=C.name,
        value=c,
        parameters={N.name: n},
        fluid=sat.fluid,
        q_range=(low, high),
        p_range=(float(sat.p), float(sat.p)) if sat.source("p") else None,
        points=0,
        power_law=PowerLaw(c, n),
        notices=tuple(_notices(failure)),
        failure=failure,
    )
