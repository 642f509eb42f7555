"""Which measured points of one surface are nucleate boiling. The rows' order plays no part.

A robust line of log superheat against log heat flux finds the nucleate branch, and each point is
judged against it and the data's own scatter. The limits below are our own.
"""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from boiling.core import Array, Floats, MissingPropertyError
from boiling.correlations.limits.free_convection import churchill_chu
from boiling.correlations.parameters import DIAMETER
from boiling.fluids import Saturation, with_gaps

NUCLEATE = "nucleate"
FREE_CONVECTION = "free convection"
PAST_PEAK = "past the peak"
FAR_OFF = "far off"
DRIFT = "drift"
REASONS = {
    FREE_CONVECTION: "h is under twice that of free convection, so few bubbles are at work",
    PAST_PEAK: "the wall is far hotter than on the nucleate branch, as after a boiling crisis",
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

_USUAL_SLOPE = 1 / 3
_SLOPES = (0.0, 1.2)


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


def _off_branch(x: Array, y: Array, gain: Array) -> dict[str, Floats]:
    """For points at one pressure, of which some boil. A later regime overrules an earlier."""
    boils = ~(gain < _BOILING_GAIN)
    branch = nucleate_branch(x[boils], y[boils])
    above = y - branch.at(x)
    far = max(_FAR, branch.margin)
    on_branch = np.sort(x[boils & (np.abs(above) <= branch.margin)])
    hot = above > branch.margin
    lone = np.zeros(len(x), bool)
    if not on_branch.size or _is_second_surface(*(each[hot & boils] for each in (x, y, above))):
        return {}
    if boils.sum() > 3:
        lone[boils] = _stands_alone(x[boils], above[boils], far)
    is_held = np.searchsorted(on_branch, x + _HOLD) > np.searchsorted(on_branch, x - _HOLD)
    drift = hot & boils & is_held
    # Before its first bubble, a wall can overshoot the superheat of the peak.
    overshoot = ~boils & (gain > 0.5) & (x < on_branch[-1] - np.log(10))
    beyond = hot & ~overshoot & (y > branch.at(on_branch[-1]))
    dry = beyond & (above > far + _LEAST_MARGIN)
    has_crisis = dry.sum() > 1
    return {
        FAR_OFF: lone | (dry & ~boils) | (gain < _IMPOSSIBLE_GAIN),
        DRIFT: drift & ~dry & (drift.sum() > 2),
        PAST_PEAK: beyond & has_crisis,
    }


def _at_one_pressure(sat: Saturation, shape: tuple[int, ...]) -> list[Floats]:
    """Positions of each group of points; a logged pressure wanders, so only a gap parts them."""
    p = np.broadcast_to(sat.p if sat.source("p") else 1.0, shape).ravel()
    order = np.argsort(p)
    return np.split(order, np.flatnonzero(p[order][1:] > 1.15 * p[order][:-1]) + 1)


@np.errstate(all="ignore")
def classify(
    sat: Saturation, q: Floats, superheat: Floats, heater_diameter: float = DIAMETER.default
) -> Floats:
    """The regime of each point, as a flat array of names."""
    shape = np.broadcast_shapes(sat.shape, np.shape(q), np.shape(superheat))
    gain: Floats = np.nan
    sat = with_gaps(sat)
    with suppress(MissingPropertyError):  # a prediction says that it cannot then be checked
        gain = q / superheat / churchill_chu(sat, superheat, heater_diameter)
    x, y, gain = (
        np.broadcast_to(each, shape).ravel() for each in (np.log(q), np.log(superheat), gain)
    )
    regimes = np.where(gain < _BOILING_GAIN, FREE_CONVECTION, NUCLEATE)
    for rows in _at_one_pressure(sat, shape):
        if len(rows) > 1 and np.any(regimes[rows] == NUCLEATE) and np.isfinite(y[rows]).all():
            for regime, which in _off_branch(x[rows], y[rows], gain[rows]).items():
                regimes[rows[which]] = regime
    return regimes
