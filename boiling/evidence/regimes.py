"""Which measured points of one surface are nucleate boiling. The rows' order plays no part."""

from contextlib import suppress

import numpy as np

from boiling.core import Array, Floats, MissingPropertyError
from boiling.correlations.free_convection import churchill_chu
from boiling.correlations.parameters import DIAMETER
from boiling.correlations.peak import peak_where_defined
from boiling.fluids import Saturation

NUCLEATE, FREE_CONVECTION, PAST_PEAK = "nucleate", "free convection", "past the peak"
REASONS = {
    FREE_CONVECTION: "h is under twice that of free convection, so few bubbles are at work",
    PAST_PEAK: "the wall is hotter than at the measured peak and passes no more heat",
}
_BOILING_GAIN = 2  # over a 19 mm tube's free convection; small heaters and plates do better than it
_LEAST_PEAK = 0.25  # of Zuber's; a curve that ends lower was stopped, not burnt out
_COLLAPSE = 2.5  # h this many times below the curve's best is no longer nucleate boiling


def _highest(values: Array) -> Floats:
    """Positions of the largest values: enough of them that their median ignores a few spikes."""
    count = 1 if len(values) < 40 else max(3, len(values) // 100)
    return np.argpartition(-values, count - 1)[:count]


def _rises_as_boiling(log_q: Array, log_superheat: Array) -> bool:
    if len(log_q) < 3 or np.ptp(log_q) < 0.5 or np.ptp(log_superheat) == 0:
        return False
    (spread, shared), (_, own) = np.cov(log_superheat, log_q)
    return bool(shared > 1.5 * spread and shared**2 > 0.8 * spread * own)


def _past_peak(q: Array, superheat: Array, least_peak: float) -> tuple[Floats, float]:
    """The points beyond the measured peak, and that peak's heat flux."""
    h, log_q, log_superheat = q / superheat, np.log(q), np.log(superheat)
    # A film can carry more heat than the peak, but q × h is greatest near the peak alone.
    wetted = h > np.median(h[_highest(log_q + np.log(h))]) / _COLLAPSE
    peak = float(np.median(q[wetted][_highest(q[wetted])]))
    # Under a steady heater the wall runs away at the peak's own heat flux, so take the cool end.
    at_peak = np.quantile(superheat[wetted & (q >= 0.97 * peak)], 0.2, method="lower")
    rising = (superheat <= at_peak) & (q > peak / 5)
    margin, expected = 0.08, np.log(at_peak)
    if rising.sum() > 20 and np.ptp(log_q[rising]) > 0.3:
        lower = (superheat <= 1.5 * at_peak) & (q > peak / 5) & (q < 0.8 * peak)
        scattered = lower if lower.sum() > 10 else rising
        line = np.polyfit(log_q[scattered], log_superheat[scattered], 1)
        misses = log_superheat[scattered] - np.polyval(line, log_q[scattered])
        margin = max(margin, 5 * float(np.median(np.abs(misses - np.median(misses)))))
        expected = np.minimum(np.polyval(line, log_q), expected + margin / 2)
    past = (superheat > at_peak) & (log_superheat > expected + margin)
    if len(q) > 20:  # among many points, a few lie just outside the margin by chance
        past &= np.any(past & (log_superheat > expected + 2 * margin))
    if past.any() and np.median(superheat[past]) < 4 * at_peak:
        # A second surface or run in the same series looks like this, and has not burnt out.
        past &= peak > least_peak and not _rises_as_boiling(log_q[past], log_superheat[past])
    return past, peak


def _at_one_pressure(sat: Saturation, shape: tuple[int, ...]) -> list[Floats]:
    """Positions of each group of points; a logged pressure wanders, so only a gap parts them."""
    p = np.broadcast_to(sat.p if sat.source("p") else 1.0, shape).ravel()
    order = np.argsort(p)
    return np.split(order, np.flatnonzero(p[order][1:] > 1.15 * p[order][:-1]) + 1)


@np.errstate(all="ignore")
def classify(sat: Saturation, q: Floats, superheat: Floats) -> Floats:
    """The regime of each point, as a flat array of names."""
    shape = np.broadcast_shapes(sat.shape, np.shape(q), np.shape(superheat))
    gain: Floats = np.nan
    zuber: Floats = 0.0
    sat = sat._with_gaps()
    with suppress(MissingPropertyError):  # a prediction says that neither can then be checked
        gain = q / superheat / churchill_chu(sat, superheat, DIAMETER.default)
    with suppress(MissingPropertyError):
        zuber = np.nan_to_num(peak_where_defined(sat, "zuber", None))
    q, superheat, gain, zuber = (
        np.broadcast_to(each, shape).ravel() for each in (q, superheat, gain, zuber)
    )
    regimes = np.where(gain < _BOILING_GAIN, FREE_CONVECTION, NUCLEATE)
    for rows in _at_one_pressure(sat, shape):
        past, peak = _past_peak(q[rows], superheat[rows], _LEAST_PEAK * zuber[rows[0]])
        # Before its first bubble, a wall can overshoot the superheat of the peak.
        overshoot = (gain[rows] > 0.5) & (gain[rows] < _BOILING_GAIN) & (q[rows] < peak / 10)
        boils = np.any(regimes[rows][~past] == NUCLEATE)
        regimes[rows[past & ~overshoot & boils]] = PAST_PEAK
    return regimes
