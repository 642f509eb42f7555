"""Where the nucleate branch of a measured run ends, and the critical heat flux (CHF) there.

Points are taken in order of superheat, since the heat flux can go on rising after a crisis.
Throughout, x is the logarithm of the heat flux and y that of the superheat. The limits are our own.
"""

import numpy as np

from boiling.core import Array, Floats

# A crisis: the wall gets this much hotter, and the heat flux gains less than that to a power.
# Drift at a hold stays short of the first, and an enhanced tube stays above the second.
STALL = np.log(1.8)
_STALL_POWER = 1 / 3
# Nor may scatter explain it, on top of a drift or on a tube whose h falls as 1/q.
_DRIFT = np.log(1.35)
_STEEPEST_TUBE_POWER = 1 / 2
# The end of the branch: h is down to this share of its best, on a curve flatter than this power.
_FALLEN = np.log(0.72)
_CLIMBING_POWER = 0.6

_BIN = np.log(1.1)
_UPPER_PART = np.log(4)  # below the top heat flux
_DIP = 0.4
_STEP = np.log(1.25)  # a longer step in heat flux may have jumped over the CHF
_GAP = np.log(1.15)
_SAME_FLUX = np.log(1.05)


def _detached(x: Array, y: Array) -> Floats:
    """The few highest points, if a long step leads to them and the wall is hardly hotter there."""
    order = np.argsort(x)
    steps = np.diff(x[order])
    for below in np.flatnonzero(steps > _STEP):
        above = order[below + 1 :]
        foot = x[order[below]]
        warming = y[above].min() - y[(x <= foot) & (x > foot - _STEP)].max()
        if len(above) <= max(1, len(x) / 5) and warming < 0.15 * steps[below]:
            return x > foot
    return np.zeros(len(x), bool)


def _upper_part(x: Array, y: Array) -> tuple[Array, Array]:
    """Without the start of the run, where the wall overshoots and h is erratic."""
    top = np.lexsort((y, x))[-1]
    rising = (x > x[top] - _UPPER_PART) & (y <= y[top])
    first = y[rising & (x < x[rising].min() + _BIN)]
    # Below the middle of these lie only points that are cool by chance, and their h is too good.
    start = np.median(first) if len(first) > 4 else -np.inf
    upper = (rising | (y > y[top])) & (y >= start)
    return x[upper], y[upper]


def _curve(x: Array, y: Array) -> tuple[Array, Array, Array]:
    """By narrow bins of superheat: the x and y of the point of median h, and the coolest y."""
    _, bins, counts = np.unique(np.floor(y / _BIN), return_inverse=True, return_counts=True)
    starts = np.cumsum(counts) - counts
    middle = np.lexsort((y, x - y, bins))[starts + counts // 2]
    flux = np.pad(x[middle], 1, mode="edge")
    sound = x[middle] > np.minimum(flux[:-2], flux[2:]) - _DIP  # a stray may have a bin to itself
    return x[middle][sound], y[middle][sound], np.sort(y)[starts][sound]


def _reach_of_scatter(x: Array, y: Array) -> float:
    """How far in y chance takes the furthest point, judged by neighbours in the cooler half."""
    cool = y <= np.median(y)
    if cool.sum() < 20:  # the steps between so few would pass for scatter
        return 0.0
    scrambled = np.sin(1e6 * y[cool])  # orders the points of one heat flux, as their rows must not
    jumps = np.abs(np.diff(y[cool][np.lexsort((scrambled, x[cool]))]))
    deviation = np.quantile(jumps, 0.25) / 0.45  # as for differences of normal draws
    return float(deviation * np.sqrt(2 * np.log(len(x))))


def _fall(score: Array) -> Array:
    return score - np.maximum.accumulate(score)


def _cool_edge_of_cluster(x: Array, y: Array, past: Floats) -> float:
    """The least y of points that only seem to carry the branch on, or infinity.

    After a crisis in subcooled liquid the wall swings, and its coolest moments have the highest
    heat flux. They lie across a gap from the branch, over the other hot points, with no better h.
    """
    middle = np.median(x[past])
    below, above = ~past & (x < middle), ~past & (x >= middle)
    if not (below.any() and np.any(x[above] > middle + _SAME_FLUX)):
        return np.inf
    is_apart = x[above].min() - x[below].max() > _GAP and np.ptp(x[above]) < _STEP
    is_no_better = (x - y)[above].min() < (x - y)[below].max() + _BIN
    is_hotter = y[above].min() > np.median(y[below])
    return float(y[above].min()) if is_apart and is_no_better and is_hotter else np.inf


def find_crisis(x: Array, y: Array, stall: float = STALL) -> Floats:
    """Which points follow a crisis. If the run has none, no point does."""
    none = np.zeros(len(x), bool)
    sound = ~_detached(x, y)
    x_upper, y_upper = _upper_part(x[sound], y[sound])
    flux, heat, coolest = _curve(x_upper, y_upper)
    has_ended = (_fall(flux - heat) < _FALLEN) & (_fall(flux - _CLIMBING_POWER * heat) < -0.02)
    if not has_ended.any():
        return none
    past = y >= coolest[has_ended.argmax()]

    # That much also happens in drift and scatter, so a far hotter wall must bear it out.
    reach = _reach_of_scatter(x, y)
    far_cooler = np.searchsorted(heat, y - max(stall, _DRIFT + reach))

    def lags(power: float, allowance: float) -> Floats:
        best = np.append(-np.inf, np.maximum.accumulate(flux - power * heat))
        return x - power * (y - allowance) < best[far_cooler]

    stalled = past & lags(_STALL_POWER, 0) & lags(_STEEPEST_TUBE_POWER, 1.2 * reach)
    is_burnout = np.any(x[stalled] > x[sound & ~stalled].max() - _SAME_FLUX)
    if stalled.sum() < 2 and not is_burnout:
        return none
    return past | (y >= _cool_edge_of_cluster(x[sound], y[sound], past[sound]))


def peak_flux(q: Array, superheat: Array, nucleate: Floats, past: Floats) -> float | None:
    """The highest heat flux on the branch, or that of one last point at burnout just above it."""
    if not (nucleate.any() and past.any()):
        return None
    branch = q[nucleate]
    peak = branch[~_detached(np.log(branch), np.log(superheat[nucleate]))].max()
    if past.sum() == 1 and 0 < np.log(q[past][0] / peak) <= _STEP + 1e-9:
        return float(q[past][0])
    return float(peak)
