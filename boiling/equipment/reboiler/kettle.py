"""A kettle's laws, by Palen's method (Wolverine Engineering Data Book II, ch. 5)."""

from collections.abc import Callable
from copy import copy
from functools import cached_property, partial
from typing import Any

import numpy as np

from boiling.core import Array, BoilingError, Floats
from boiling.core.numerics import solve_rising
from boiling.correlations import METHODS
from boiling.correlations.mixtures import mixture_factor
from boiling.correlations.parameters import RP
from boiling.correlations.plain.cooper import cooper
from boiling.correlations.plain.process import mostinski_for_design
from boiling.correlations.prediction import resolve_parameters
from boiling.equipment.bundle.rating import round_bundle_peak
from boiling.equipment.bundle.tube_bank import ADVISED_SHARE
from boiling.equipment.reboiler.inputs import PALEN, Reboiler
from boiling.evidence.surfaces import pool_curve

_TRIALS = np.geomspace(1e-9, 1e11, 61)  # W/m²


def method_inputs(unit: Reboiler) -> dict[str, Any]:
    sizes = {"diameter": unit.diameter, "length": unit.length}
    taken = {name: size for name, size in sizes.items() if METHODS[unit.method].takes(name)}
    return {**unit.parameters, **taken}


def single_tube(unit: Reboiler) -> Callable[[Floats], Floats]:
    """h against the heat flux, for one tube in a pure liquid."""
    if unit.surface is not None:
        return pool_curve(unit.surface, unit.sat).h
    if unit.method == PALEN:
        return partial(mostinski_for_design, unit.sat)
    method = METHODS[unit.method]
    inputs, _ = resolve_parameters(method, unit.sat, method_inputs(unit))
    return partial(method.equation, unit.sat, **inputs)


class Kettle:
    """A reboiler's laws, which hold at any heating temperature.

    `bundle_factors` stand in for its own, so that `fluxes` solves bundles of many sizes at once.
    """

    def __init__(self, unit: Reboiler, bundle_factors: Array | None = None) -> None:
        self.unit = unit
        self.single_tube = single_tube(unit)
        self.bundle_factor = unit.factor_in_use if bundle_factors is None else bundle_factors
        self.peak = float(
            round_bundle_peak(unit.sat, unit.across, unit.holes, unit.diameter, unit.peak_constant)
        )
        self.advised = ADVISED_SHARE * self.peak

    def mixture_factor(self, q: Floats) -> Floats:
        return mixture_factor("palen", self.unit.sat, q, None, self.unit.range_in_use)

    def h(self, q: Floats) -> Floats:
        nucleate = self.single_tube(q) * self.bundle_factor * self.mixture_factor(q)
        return nucleate + self.unit.convection_in_use

    def difference(self, q: Floats, clean: bool = False) -> Floats:
        fouling = 0.0 if clean else self.unit.fouling_resistance
        return q * (1 / self.h(q) + self.unit.resistance + fouling)

    def heating_for(self, q: Floats, clean: bool = False) -> Floats:
        return self.unit.boils_at + self.difference(q, clean)

    @np.errstate(all="ignore")
    def fluxes(self, clean: bool = False) -> Array:
        """One for each bundle factor."""
        given = self.unit.heating_temperature - self.unit.boils_at
        # Some equations have no value at an extreme heat flux, so first find two that hold it.
        is_too_high = self.difference(_TRIALS[:, None], clean) > given
        above = np.maximum(np.argmax(is_too_high, axis=0), 1)
        difference = partial(self.difference, clean=clean)
        q: Array = solve_rising(difference, given, _TRIALS[above - 1], _TRIALS[above])
        if not np.isfinite(q * self.unit.area).all():
            raise BoilingError(
                "The boiling equation has no answer here. Choose another, or check the inputs."
            )
        return q

    def flux(self, clean: bool = False) -> float:
        return self.fluxes(clean).item()

    @cached_property
    def at_its_best(self) -> "Kettle":
        """With the highest of its own h, Mostinski's full one and Cooper's.

        Palen's is low on purpose. That is safe for the area, but a better h means more heat flux.
        """
        sat = self.unit.sat
        laws: list[Callable[[Floats], Floats]] = [
            self.single_tube,
            partial(METHODS["mostinski"].equation, sat),
        ]
        if sat.source("molar_mass"):
            laws.append(partial(cooper, sat, rp=RP.default))
        best = copy(self)
        best.single_tube = lambda q: np.max([law(q) for law in laws], axis=0)
        return best

    def upper_flux(self) -> float:
        return self.at_its_best.flux(clean=True)

    def hottest_heating(self, share: float = 1.0) -> float:
        """At which the heat flux reaches this share of the advised, or the upper of the peak."""
        by_design = self.heating_for(share * self.advised)
        return float(min(by_design, self.at_its_best.heating_for(share * self.peak, clean=True)))
