"""A curve is kept for all users, so no change to a call may find another call's curve."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import boiling
from boiling.dashboard.results.method_call import Call
from tests.dashboard.by_hand import cooper, state

Q = np.array([3e4, 6e4])
COOPER = Call("cooper", "R134a", 350e3, {"q": 2e4, "rp": 1e-6})
FLOW = {"q": 2e4, "mass_flux": 10, "quality": 0.2, "diameter": 0.019}


@pytest.mark.parametrize(
    ("change", "factor"),
    [
        ({"q": 5e4}, 1),
        ({"superheat": 3.0}, 1),
        ({"p": 500e3}, 1),
        ({"fluid": "Ammonia"}, 1),
        ({"rp": 10e-6}, (350 / 4059.3) ** -0.2),  # Cooper's roughness term
    ],
)
def test_a_changed_call_has_its_own_curve(change, factor):
    COOPER.along(Q)
    call = COOPER.but(**change)
    expected = [factor * cooper(state(call.fluid, call.p), q=q) for q in Q]
    assert call.along(Q).h == approx(expected, rel=1e-3)


def test_other_heat_fluxes_have_their_own_curve():
    assert COOPER.along(2 * Q).h / COOPER.along(Q).h == approx(2**0.67)


@pytest.mark.parametrize(
    ("call", "part"),
    [
        (Call("cooper", "R134a", 350e3, {"q": 2e4}), "calibration"),
        (Call("shah_2017", "R134a", 350e3, FLOW), "surface"),
    ],
)
def test_each_calibration_has_its_own_curve(r134a, call, part):
    for h in (5e3, 7e3):  # each passes through its measured point
        fitted = boiling.calibrate("cooper", r134a, q=Q[1], h=h)
        assert replace(call, **{part: fitted}).along(Q).h[1] == approx(h, rel=1e-3)
