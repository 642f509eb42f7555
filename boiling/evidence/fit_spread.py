"""The factors on a calibrated h that hold 80 % of measured points, at any heat flux."""

from dataclasses import dataclass

import numpy as np

from boiling.core import Floats
from boiling.correlations.plain.measured_errors import COVERAGE

# As ratios of heat flux, from the nearest end of the fitted ones.
_AWAY = 1.1  # from here on, the range is at least one point's
_REACH = 2.0  # one point's holds this far; then the error in the slope widens it in proportion


def own_half_width(held_out_error: float, points: int) -> float:
    """In log h. For normal errors the mean absolute one is 0.8 σ; Student's t allows for few."""
    from scipy.special import stdtrit  # slow to import, and only a fit needs it

    deviation = np.log1p(held_out_error) / np.sqrt(2 / np.pi)
    return float(deviation * stdtrit(points - 1 or np.inf, (1 + COVERAGE) / 2))


@dataclass(frozen=True)
class FitSpread:
    """A fit's own scatter says nothing of the method's slope beyond the heat fluxes fitted."""

    half_width: float
    one_point: tuple[float, float]
    q_range: tuple[float, float]
    points: int

    @np.errstate(over="ignore")
    def __call__(self, q: Floats) -> tuple[Floats, Floats]:
        lowest, highest = np.log(self.q_range)
        log_q = np.log(q)
        distance = np.maximum(np.maximum(lowest - log_q, log_q - highest), 0)
        widening = np.maximum(distance / np.log(_REACH), 1)
        if self.points > 1:
            widening = widening * np.minimum(distance / np.log(_AWAY), 1)
        low, high = np.log(self.one_point)
        return (
            np.exp(np.minimum(widening * low, -self.half_width)),
            np.exp(np.maximum(widening * high, self.half_width)),
        )
