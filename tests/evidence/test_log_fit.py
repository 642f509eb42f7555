import numpy as np
from pytest import approx

from boiling.evidence.log_fit import fit_logs


def line_through(x, y):
    return fit_logs(np.column_stack([np.ones(len(x)), x]), np.array(y, float))


def test_the_held_out_error_is_that_of_fits_made_without_each_point():
    x, y = np.array([0, 1, 2, 4.0]), np.array([0.1, 0.6, 1.5, 2.7])
    without = [np.polyfit(np.delete(x, n), np.delete(y, n), 1) for n in range(4)]
    misses = [np.polyval(line, x[n]) - y[n] for n, line in enumerate(without)]
    assert line_through(x, y).held_out_error == approx(np.mean(np.abs(np.exp(misses) - 1)))


def test_there_is_none_if_one_point_alone_sets_the_slope():
    assert line_through([1, 1, 1, 3], [0.5, 0.6, 0.7, 2]).held_out_error is None
