"""The chiller and the kettle of the worked cases."""

from math import log

import ht
from scipy.optimize import brentq

import boiling
from tests.dashboard.by_hand import cooper, state, zuber


def bundles_peak(s, across, tubes, diameter):
    """Mostinski's, times Palen and Small's factor, and no more than Zuber's."""
    one_tube = 367 * s.p_c / 1e3 * s.p_r**0.35 * (1 - s.p_r) ** 0.9
    return min(one_tube * min(1, 2.2 * across / (tubes * diameter)), zuber(s))


def palens_factor(across, diameter, pitch, row_spacing):
    return (
        1 + 0.1 * (0.785 * across / (row_spacing * (pitch / diameter) ** 2 * diameter) - 1) ** 0.75
    )


CHILLER = {
    "diameter": 0.0187,
    "inside_diameter": 0.016,
    "length": 3.6,
    "pitch": 0.0223,
    "rows": 6,
    "tubes_per_row": 12,
    "coolant_flow": 14,
    "inlet_temperature": 285.35,
    "inside_factor": 2,
    "fouling_resistance": 1.8e-5,
    "suction_superheat": 1,
    "coolant": "MPG-10%",
}


def rated(**changes):
    sat, tube = boiling.saturation("R134a", p=350e3), boiling.tube("Turbo-BII HP", "R134a")
    return boiling.rate_evaporator(sat, surface=tube, **CHILLER | changes)


BUTANE = state("n-Butane", 584e3)
PARTS = {
    "Heating side": 1.2 / 8000,
    "Fouling inside": 1.2 * 2e-4,
    "Wall": 0.03 * log(1.2) / (2 * 55),
    "Fouling outside": 1e-4,
}
FOULED, CLEAN = sum(PARTS.values()), PARTS["Heating side"] + PARTS["Wall"]


def kettle(u_tubes=40, heating=380, resistance=FOULED, at_its_best=False):
    """By Palen's method: the heat flux, the boiling h, the bundle's diameter and its peak."""
    s, across = BUTANE, 0.045 * (2 * u_tubes / 0.785) ** 0.5

    def h(q):
        one_tube = 0.00417 * (s.p_c / 1e3) ** 0.69 * q**0.7 * 1.8 * s.p_r**0.17
        if at_its_best:
            one_tube = max(ht.Montinsky(s.p, s.p_c, q=q), cooper(s, q=q))
        return one_tube * palens_factor(across, 0.03, 0.045, 1) + 250

    q = brentq(lambda q: q * (1 / h(q) + resistance) - (heating - s.T), 1e-9, 1e7)
    return q, h(q), across, bundles_peak(s, across, 2 * u_tubes, 0.03)
