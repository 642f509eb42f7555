"""Which measured points of one surface are nucleate boiling. The rows' order plays no part.

A run is first cut at its crisis, if it has one. A robust line of log superheat against log heat
flux then finds the nucleate branch, and each point is judged against it and the data's own scatter.
The limits below are our own.
"""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from boiling.core import Array, Floats, MissingPropertyError
from boiling.correlations.limits.chf_range import ChfInputs
from boiling.correlations.limits.free_convection import churchill_chu, plate_facing_up
from boiling.correlations.parameters import DIAMETER
from boiling.evidence.branch_end import STALL, find_crisis, peak_flux
from boiling.fluids import Saturation, with_gaps

NUCLEATE = "nucleate"
FREE_CONVECTION = "free convection"
PAST_PEAK = "past the peak"
FAR_OFF = "far off"
DRIFT = "drift"
REASONS = {
    FREE_CONVECTION: "h is under twice that of free convection, so few bubbles are at work",
    PAST_PEAK: "the wall is hotter than where the nucleate branch ends, as after a boiling crisis",
    FAR_OFF: "the other points do not bear it out, so check its cells and their units",
    DRIFT: "the wall grew hotter at a heat flux at which it had been on the nucleate branch",
}
_BOILING_GAIN = 2  # over a tube's free convection; plates do better than it
_IMPOSSIBLE_GAIN = 0.25  # a wetted wall passes more
# Differences in the natural logarithm of the heat flux.
_BIN = 0.15
_HOLD = 0.03
# Differences in that of the superheat.
_LEAST_MARGIN = 0.15
_FAR = 0.4
_DRY = np.log(4)

_MOLTEN = 3500  # K of superheat, which no heater survives

_USUAL_SLOPE = 1 / 3
_SLOPES = (0.0, 2.0)


class Pool(NamedTuple):
    """How a run was made: on a "cylinder" or a "plate" facing up. In m and K."""

    heater: str = "cylinder"
    diameter: float = DIAMETER.default
    subcooling: float = 0.0


class Sorting(NamedTuple):
    """Each point's regime. If the run has a crisis, also its cut, K, and measured CHF, W/m²."""

    regimes: Floats
    branch_end: float | None
    critical_heat_flux: float | None


class Branch(NamedTuple):
    """Of log superheat against log heat flux. Scatter alone stays within `margin`."""

    slope: float
    intercept: float
    margin: float

    def at(self, log_q: Floats) -> Floats:
        return self.intercept + self.slope * log_q


def _first_line(x: Array, y: Array, bins: Floats) -> Branch:
    """Through one cool point of each bin, so that a long hold or a long crisis has few votes."""
    from scipy.stats import siegelslopes  # slow to import

    counts = np.bincount(bins)
    cool = np.lexsort((y, bins))[np.cumsum(counts) - counts + counts // 5]
    slope = np.clip(siegelslopes(y[cool], x[cool])[0], *_SLOPES) if len(cool) > 3 else _USUAL_SLOPE
    return Branch(slope, float(np.quantile(y[cool] - slope * x[cool], 0.5, method="lower")), _FAR)


def nucleate_branch(x: Array, y: Array) -> Branch:
    bins = np.unique(np.floor(x / _BIN), return_inverse=True)[1]
    branch = _first_line(x, y, bins)
    weights = 1 / np.bincount(bins)[bins]
    for _ in range(3):  # the points near the line then give its middle and its scatter
        near = np.abs(y - branch.at(x)) <= max(branch.margin, _FAR * 0.75)
        line = branch[:2]
        if len(np.unique(bins[near])) > 3:
            line = tuple(np.polyfit(x[near], y[near], 1, w=np.sqrt(weights[near])))
        misses = np.abs(y[near] - np.polyval(line, x[near]))
        order = np.argsort(misses)
        votes = np.cumsum(weights[near][order])
        deviation = 1.4826 * misses[order][np.searchsorted(votes, votes[-1] / 2)]
        # Among more points, chance takes the furthest further.
        margin = max(_LEAST_MARGIN, (1 + np.sqrt(2 * np.log(len(x)))) * deviation)
        branch = Branch(line[0], line[1], margin)
    return branch


def _is_second_surface(x: Array, y: Array, above: Array) -> bool:
    """Whether hot points rise as boiling does, as those of another run in the same series do."""
    if len(x) < 3 or np.ptp(x) < 0.5 or np.ptp(y) == 0 or np.median(above) > _DRY:
        return False
    (spread, shared), (_, own) = np.cov(y, x)
    return bool(shared > 1.5 * spread and shared**2 > 0.8 * spread * own)


def _stands_alone(x: Array, above: Array, limit: float) -> Floats:
    """Off the branch, and off its neighbours too, which a bend in the curve would take along."""
    from scipy.ndimage import median_filter  # slow to import

    order = np.argsort(x)
    beside = np.empty(len(x))
    beside[order] = median_filter(above[order], size=5, mode="mirror")
    # The points at the ends have neighbours on one side only, and real curves bend most there.
    limits = np.where((x == x.min()) | (x == x.max()), 1.6 * limit, limit)
    return (np.abs(above) > limits) & (np.abs(above - beside) > limits)


def _off_branch(x: Array, y: Array, gain: Array) -> Floats:
    """The regimes of points at one pressure, with no crisis among them."""
    boils = ~(gain < _BOILING_GAIN)
    regimes = np.where(boils, NUCLEATE, FREE_CONVECTION)
    if len(x) < 2 or not boils.any():
        return regimes
    branch = nucleate_branch(x[boils], y[boils])
    above = y - branch.at(x)
    far = max(_FAR, branch.margin)
    on_branch = np.sort(x[boils & (np.abs(above) <= branch.margin)])
    hot = above > branch.margin
    if not on_branch.size or _is_second_surface(*(each[hot & boils] for each in (x, y, above))):
        return regimes
    lone = np.zeros(len(x), bool)
    if boils.sum() > 3:
        lone[boils] = _stands_alone(x[boils], above[boils], far)
    is_held = np.searchsorted(on_branch, x + _HOLD) > np.searchsorted(on_branch, x - _HOLD)
    drift = hot & boils & is_held
    dry = (above > far + _LEAST_MARGIN) & (y > branch.at(on_branch[-1]))
    regimes[lone | (dry & ~boils & ~_is_overshoot(x, gain)) | (gain < _IMPOSSIBLE_GAIN)] = FAR_OFF
    regimes[drift & ~(dry & lone) & (drift.sum() > 2)] = DRIFT
    return regimes


def _is_overshoot(x: Array, gain: Array) -> Floats:
    """Before its first bubble, a wall can overshoot the superheat of the peak."""
    return (gain < _BOILING_GAIN) & (gain > 0.5) & (x < x.max() - np.log(10))


def _past_crisis(x: Array, y: Array, gain: Array, stall: float) -> Floats:
    """Which points follow a crisis, with those set aside that would feign one."""
    past = np.zeros(len(x), bool)
    boils = ~(gain < _BOILING_GAIN)
    if not boils.any():
        return past
    branch = nucleate_branch(x[boils], y[boils])
    above = y - branch.at(x)
    if _is_second_surface(*(each[boils & (above > branch.margin)] for each in (x, y, above))):
        return past
    too_cool = (above < 0) & _stands_alone(x, above, max(_FAR, branch.margin))
    sound = ~too_cool & ~_is_overshoot(x, gain) & (y < np.log(_MOLTEN))
    if sound.sum() > 2:
        past[sound] = find_crisis(x[sound], y[sound], stall)
    return (y >= y.min(where=past, initial=np.inf)) & ~_is_overshoot(x, gain)


def _cut(q: Array, superheat: Array, gain: Array, past: Floats) -> Sorting:
    regimes = np.full(len(q), PAST_PEAK, dtype=np.array(list(REASONS)).dtype)
    regimes[~past] = _off_branch(np.log(q[~past]), np.log(superheat[~past]), gain[~past])
    peak = peak_flux(q, superheat, regimes == NUCLEATE, past)
    if peak is None:
        return Sorting(regimes, None, None)
    before = superheat < superheat[past].min()
    return Sorting(regimes, float(superheat.max(where=before, initial=0)), peak)


def _sort_run(q: Array, superheat: Array, gain: Array, least_chf: float) -> Sorting:
    """With no `least_chf` to check a crisis against, only a dry wall counts as one."""
    past = _past_crisis(np.log(q), np.log(superheat), gain, _DRY if np.isnan(least_chf) else STALL)
    found = _cut(q, superheat, gain, past)
    if (found.critical_heat_flux or 0) > np.nan_to_num(least_chf):
        return found
    # Too low for a crisis, and yet these points are not on the branch.
    return Sorting(np.where(past, FAR_OFF, found.regimes), None, None)


def _at_one_pressure(sat: Saturation, shape: tuple[int, ...]) -> list[Floats]:
    """Positions of each group of points; a logged pressure wanders, so only a gap parts them."""
    p = np.broadcast_to(sat.p if sat.source("p") else 1.0, shape).ravel()
    order = np.argsort(p)
    return np.split(order, np.flatnonzero(p[order][1:] > 1.15 * p[order][:-1]) + 1)


def _gain(sat: Saturation, q: Floats, superheat: Floats, pool: Pool) -> Floats:
    """The heat flux over that of free convection. NaN if the fluid lacks a property for it."""
    difference = superheat + pool.subcooling
    with suppress(MissingPropertyError):  # a prediction says that it cannot then be checked
        if pool.heater == "plate":
            return q / difference / plate_facing_up(sat, difference, pool.diameter / 4)
        return q / difference / churchill_chu(sat, difference, pool.diameter)
    return np.nan


def _least_chf(sat: Saturation, pool: Pool) -> Floats:
    with suppress(MissingPropertyError):
        return ChfInputs("large_plate" if pool.heater == "plate" else "zuber").at(sat).low
    return np.nan


@np.errstate(all="ignore")
def sort_points(
    sat: Saturation,
    q: Floats,
    superheat: Floats,
    pool: Pool = Pool(),  # noqa: B008 (a tuple cannot change)
    branch_end: float | None = None,
) -> Sorting:
    """The regime of each point, as a flat array of names, and the run's crisis.

    `branch_end`, K, takes the place of the cut that would be found: all hotter points are past the
    peak. Points at several pressures are sorted apart, and give no one cut or CHF.
    """
    shape = np.broadcast_shapes(sat.shape, np.shape(q), np.shape(superheat))
    sat = with_gaps(sat)
    q, superheat, gain, least_chf = (
        np.broadcast_to(each, shape).ravel()
        for each in (q, superheat, _gain(sat, q, superheat, pool), _least_chf(sat, pool))
    )
    regimes = np.where(gain < _BOILING_GAIN, FREE_CONVECTION, NUCLEATE)
    is_usable = np.isfinite(np.log(q) + np.log(superheat))
    runs = [rows[is_usable[rows]] for rows in _at_one_pressure(sat, shape)]
    found = Sorting(regimes, None, None)
    for rows in filter(len, runs):
        points = q[rows], superheat[rows], gain[rows]
        if branch_end is None:
            found = _sort_run(*points, least_chf[rows].min())
        else:  # a superheat worked back from h is off in its last digit
            found = _cut(*points, superheat[rows] > branch_end * (1 + 1e-12))
        regimes[rows] = found.regimes
    if len(runs) > 1 or found.critical_heat_flux is None:
        return Sorting(regimes, None, None)
    return Sorting(regimes, branch_end or found.branch_end, found.critical_heat_flux)
