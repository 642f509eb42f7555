"""The top tubes of an evaporator that holds a suction superheat: they warm the vapour."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from boiling.core import Array
from boiling.equipment.bundle.tube_bank import LAYOUTS
from boiling.equipment.evaporator.inputs import Evaporator

TESTED_REYNOLDS = (1e3, 2e5)
_LEAST_WET = 1e-9  # of the tubes


class DryPass(NamedTuple):
    """One pass's dry tubes. `water` is their coolant's mean temperature."""

    tubes: float
    heat: float
    water: float


class DryZone(NamedTuple):
    """`h` is the vapour's, and `superheat` what it leaves with."""

    passes: Sequence[DryPass] = ()
    h: float = math.nan
    reynolds: float = math.nan
    superheat: float = 0.0

    @property
    def tubes(self) -> float:
        return sum(each.tubes for each in self.passes)

    @property
    def duty(self) -> float:
        return sum(each.heat for each in self.passes)


class WetBundle(NamedTuple):
    """The bundle with every tube wet: its lowest `tubes` tubes pass `duty`.

    No wet tube lies downstream of a dry one, so this holds at any level of the liquid.
    `resistances` are each pass's, of all but the outside, and `capacity` is the coolant's, W/K.
    """

    tubes: Array
    duty: Array
    resistances: Sequence[float]
    capacity: float

    def duty_of(self, tubes: float) -> float:
        return float(np.interp(tubes, self.tubes, self.duty))


def vapour_side(unit: Evaporator, flow: float) -> tuple[float, float]:
    """h and the Reynolds number in the gap, by Zukauskas's equation for the rows deep in a bank.

    `ht` has it too, but with steps at the ends of TESTED_REYNOLDS, which would show in the duty.
    """
    vapour = unit.vapour
    layout = LAYOUTS[unit.layout]
    reynolds = flow / unit.gap_area * unit.diameter / vapour.mu
    if layout.staggered:
        nusselt = 0.35 * layout.row_spacing**-0.2 * reynolds**0.6
    else:
        nusselt = 0.27 * reynolds**0.63
    nusselt *= (vapour.cp * vapour.mu / vapour.k) ** 0.36
    return unit.vapour_factor * nusselt * vapour.k / unit.diameter, reynolds


def zone_above(unit: Evaporator, wet: WetBundle, wet_tubes: float) -> DryZone:
    """Each pass's dry tubes are in cross flow, with the coolant mixed and the vapour not."""
    flow = max(wet.duty_of(wet_tubes), 1e-9) / unit.latent_heat
    h, reynolds = vapour_side(unit, flow)
    vapour_capacity = flow * unit.vapour.cp
    superheat = 0.0
    given_up = 0.0
    passes = []
    for (first, last), resistance in zip(pairwise(unit.pass_ends), wet.resistances, strict=True):
        tubes = last - max(first, wet_tubes)
        if tubes <= 0:
            passes.append(DryPass(0.0, 0.0, 0.0))
            continue
        upstream = wet.duty_of(min(first, wet_tubes)) + given_up
        entering = unit.inlet_temperature - upstream / wet.capacity
        capacity = wet.capacity * tubes / (last - first)
        conductance = tubes * unit.tube_area / (1 / h + resistance)
        taken_up = -vapour_capacity * math.expm1(-conductance / vapour_capacity)
        cooled = -math.expm1(-taken_up / capacity) * (entering - unit.dew_point - superheat)
        passes.append(DryPass(tubes, capacity * cooled, entering - cooled / 2))
        given_up += capacity * cooled
        superheat = given_up / vapour_capacity
    return DryZone(passes, h, reynolds, superheat)


def dry_zone(unit: Evaporator, wet: WetBundle) -> DryZone:
    """The one that gives the suction superheat. It need not be a whole number of tubes."""
    from scipy.optimize import brentq  # slow to import

    def miss(wet_tubes: float) -> float:
        return zone_above(unit, wet, wet_tubes).superheat - unit.suction_superheat

    level = brentq(miss, _LEAST_WET * unit.tubes, unit.tubes, rtol=1e-9)
    return zone_above(unit, wet, level)
