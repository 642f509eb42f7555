"""The whole boiling curve of a 10 mm tube in water, worked out by hand."""

from math import log

import numpy as np
from scipy.optimize import brentq

from tests.dashboard import by_hand
from tests.dashboard.by_hand import WATER, zuber

DIAMETER, HEATED, EMISSIVITY, SUPERHEAT = 0.01, 0.5, 0.5, 12
s = WATER


def convection(superheat):
    return superheat * by_hand.free_convection(s, superheat, DIAMETER)


def nucleate(superheat):
    return s.mu * s.h_fg / s.L * (s.cp * superheat / (0.012 * s.h_fg * s.Pr)) ** 3


def film(superheat):
    """Bromley's, with three quarters of the radiation."""
    rho, cp, mu, k = by_hand.vapour("Water", s.p, s.T + superheat / 2)
    carried = by_hand.G * k**3 * rho * (s.rho_l - rho) * (s.h_fg + 0.4 * cp * superheat)
    radiated = EMISSIVITY * 5.67e-8 * ((s.T + superheat) ** 4 - s.T**4)
    return 0.62 * (carried / (mu * DIAMETER * superheat)) ** 0.25 * superheat + 0.75 * radiated


def where(branch, q, ends=(0.1, 100)):
    return brentq(lambda superheat: branch(superheat) - q, *ends), q


LEAST = (
    0.09
    * s.rho_v
    * s.h_fg
    * (s.sigma * by_hand.G * (s.rho_l - s.rho_v)) ** 0.25
    / (s.rho_l + s.rho_v) ** 0.5
)
CROSSING = brentq(lambda superheat: nucleate(superheat) - convection(superheat), 0.1, 100)
ONSET, PEAK = (CROSSING, nucleate(CROSSING)), where(nucleate, zuber(s))
MINIMUM, BURNOUT = where(film, LEAST, (20, 3000)), where(film, zuber(s), (20, 3000))
REWETTING = where(nucleate, LEAST)


def transition(superheat):
    (x0, y0), (x1, y1) = np.log([PEAK, MINIMUM])
    return np.exp(y0 + (y1 - y0) * (log(superheat) - x0) / (x1 - x0))


def flux(superheat):
    branch = np.searchsorted([ONSET[0], PEAK[0], MINIMUM[0]], superheat)
    return (convection, nucleate, transition, film)[branch](superheat)
