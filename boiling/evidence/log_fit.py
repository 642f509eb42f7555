"""Least squares on logarithms, with confidence intervals and a leave-one-out error."""

from typing import NamedTuple

import numpy as np

from boiling.core import Array

CONFIDENCE = 0.95


class LogFit(NamedTuple):
    """`half_widths` and `held_out_error` are None when no point is left over to give them."""

    coefficients: Array
    half_widths: Array | None
    fitted_error: float
    held_out_error: float | None


def _mean_absolute_error(log_residuals: Array) -> float:
    with np.errstate(over="ignore"):
        return float(np.mean(np.abs(np.expm1(-log_residuals))))


def fit_logs(design: Array, log_values: Array) -> LogFit:
    """Fit log_values ≈ design @ coefficients. Errors are relative to the measured values."""
    from scipy.special import stdtrit  # slow to import, and only a fit needs it

    inverse = np.linalg.inv(design.T @ design)
    coefficients = inverse @ design.T @ log_values
    residuals = log_values - design @ coefficients
    fitted_error = _mean_absolute_error(residuals)
    spare_points = len(log_values) - design.shape[1]
    if spare_points == 0:
        return LogFit(coefficients, None, fitted_error, None)
    variances = np.diag(inverse) * (residuals @ residuals) / spare_points
    half_widths = stdtrit(spare_points, (1 + CONFIDENCE) / 2) * np.sqrt(variances)
    # Dividing by 1 − leverage gives each point's residual from a fit made without it.
    leverage = np.einsum("ij,jk,ik->i", design, inverse, design)
    held_out = (
        None if leverage.max() > 1 - 1e-9 else _mean_absolute_error(residuals / (1 - leverage))
    )
    return LogFit(coefficients, half_widths, fitted_error, held_out)
