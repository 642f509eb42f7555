"""On a large grid the checks wait until they are read, and must come out the same."""

import copy
import pickle
from dataclasses import replace

import numpy as np
import pytest

import boiling

FLUXES = np.geomspace(100, 6e5, 50)


@pytest.mark.parametrize("method", ["rohsenow", "cooper", "gorenflo"])
@pytest.mark.parametrize("passed", [lambda r: r, copy.copy, replace, pickle.dumps])
def test_a_large_grid_is_checked_as_a_small_one(r134a, method, passed):
    small = boiling.predict(method, r134a, q=FLUXES)
    large = boiling.predict(method, r134a, q=np.tile(FLUXES, (400, 1)))
    large.h[:] /= 1000  # as a user who wants kW might
    large.q[:] /= 1000
    large = passed(large)
    if isinstance(large, bytes):
        large = pickle.loads(large)
    assert small.in_range.any() and not small.in_range.all()
    assert (large.in_range == small.in_range).all() and large.notices == small.notices
    assert (large.critical_heat_flux == small.critical_heat_flux).all()
    assert (large.h_range[0] == small.h_range[0]).all() and large.regime is None
    assert not hasattr(large, "hh")
