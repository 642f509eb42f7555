"""A kettle reboiler by Palen's method (Wolverine Engineering Data Book II, ch. 5)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from boiling.core import Amount, Array, BoilingError, Floats, Invalid, Note, Notice, units
from boiling.core.messages import flux, percent
from boiling.core.numerics import solve_rising
from boiling.correlations import METHODS
from boiling.correlations.limits.nucleate import NearPeak
from boiling.correlations.mixtures import mixture_factor
from boiling.correlations.plain.process import mostinski_for_design
from boiling.correlations.prediction import evaluate, resolve_parameters
from boiling.equipment.bundle.inputs import LAYOUT, PEAK_CONSTANT
from boiling.equipment.bundle.rating import round_bundle_peak
from boiling.equipment.bundle.tube_bank import ADVISED_SHARE
from boiling.equipment.reboiler.inputs import PALEN, Reboiler
from boiling.evidence.calibration import Calibration, cautions_of, evaluate_calibrated
from boiling.evidence.surfaces import is_enhanced, pool_curve
from boiling.fluids import Saturation
from boiling.fluids.state import Glide

_TRIALS = np.geomspace(1e-9, 1e11, 61)  # W/m²


def _method_inputs(unit: Reboiler) -> dict[str, Any]:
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
    inputs, _ = resolve_parameters(method, unit.sat, _method_inputs(unit))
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


@dataclass(frozen=True)
class ReboilerRating:
    """`h` is the whole bundle's on the boiling side, and `u` is on the outside area.

    `clean_q` is the heat flux with no fouling. `failure` is None, or says why the rating is not
    valid.
    """

    duty: float
    vapour_flow: float
    area: float
    u: float
    q: float
    h: float
    clean_q: float
    peak_heat_flux: float
    bundle_diameter: float
    failure: Notice | None
    notices: tuple[Notice, ...]


def _peak_notices(kettle: Kettle, q: float, clean_q: float) -> Iterator[Notice]:
    def heating(clean: bool) -> Amount:
        return Amount(float(kettle.heating_for(kettle.advised, clean)), units.TEMPERATURE)

    if q > kettle.peak:
        yield Invalid(
            "The heating asks for more than the bundle's peak, {peak}, so vapour would blanket the "
            "tubes. Lower it to {advised}, or widen the pitch.",
            peak=flux(kettle.peak),
            advised=heating(clean=False),
        )
    elif q > kettle.advised:
        yield NearPeak(
            "The heat flux is {share} of the bundle's peak, and Palen advises {most} at most. "
            "Lower the heating to {advised}, or widen the pitch.",
            share=percent(q / kettle.peak),
            most=Amount(ADVISED_SHARE, units.PERCENT, 2),
            advised=heating(clean=False),
        )
    if clean_q > max(q, kettle.advised) and q <= kettle.peak:
        yield Notice(
            "While the tubes are clean, the heat flux is {share} of the peak. Start up with the "
            "heating at {advised} at most.",
            share=percent(clean_q / kettle.peak),
            advised=heating(clean=True),
        )


def _wall_notices(kettle: Kettle, q: float) -> Iterator[Notice]:
    unit = kettle.unit
    if unit.sat.model is not None and unit.boils_at + q / kettle.h(q) >= unit.sat.T_c:
        yield Invalid(
            "The wall is above the critical temperature, {T}, where liquid cannot wet it. Lower "
            "the heating or the pressure.",
            T=Amount(unit.sat.T_c, units.TEMPERATURE),
        )


def _boiling_notices(unit: Reboiler, q: float) -> Iterator[Notice]:
    """One tube's peak and wall, and a blend's glide, are left out: the kettle has its own."""
    notices = unit.sat.notices
    if unit.surface is not None and unit.surface.parameter == "f_pb":
        notices += tuple(each.notice for each in cautions_of(unit.surface, unit.sat, q))
    elif unit.surface is not None:
        notices = evaluate_calibrated(unit.surface, unit.sat, {"q": q}).notices
    elif unit.method != PALEN:
        inputs = {"q": q, **_method_inputs(unit)}
        notices = evaluate(METHODS[unit.method], unit.sat, inputs, check_onset=False).notices
    for notice in notices:
        if not isinstance(notice, Glide | NearPeak | Invalid):
            yield notice
    if is_enhanced(unit.surface) and unit.bundle_factor is None:
        yield Note("Palen's bundle factor and peak are for plain tubes. The factor is taken as 1.")
    if unit.boiling_range:
        yield Note("The saturation temperature is taken as that of the vapour which leaves.")
    if unit.feed_temperature is not None:
        yield Note("The feed is warmed in the pool, at the same U and difference as it boils.")


def rated(unit: Reboiler) -> ReboilerRating:
    kettle = Kettle(unit)
    q = kettle.flux()
    clean_q = kettle.flux(clean=True)
    notices = (
        *_peak_notices(kettle, q, clean_q),
        *_wall_notices(kettle, q),
        *_boiling_notices(unit, q),
    )
    failed_fit = unit.surface.failure if unit.surface else None
    failure = next((each for each in notices if isinstance(each, Invalid)), failed_fit)
    return ReboilerRating(
        duty=q * unit.area,
        vapour_flow=q * unit.area / unit.heat_per_kilogram,
        area=unit.area,
        u=float(q / kettle.difference(q)),
        q=q,
        h=float(kettle.h(q)),
        clean_q=clean_q,
        peak_heat_flux=kettle.peak,
        bundle_diameter=unit.across,
        failure=failure,
        notices=tuple(dict.fromkeys(filter(None, (failure, *notices)))),
    )


def rate_reboiler(
    sat: Saturation,
    *,
    diameter: float,
    pitch: float,
    tubes: int,
    length: float,
    heating_temperature: float,
    resistance: float,
    layout: str = LAYOUT.default,
    u_tubes: bool = False,
    bundle_diameter: float | None = None,
    fouling_resistance: float = 0.0,
    boiling_range: float | None = None,
    feed_temperature: float | None = None,
    method: str = PALEN,
    surface: Calibration | None = None,
    bundle_factor: float | None = None,
    free_convection: float | None = None,
    peak_constant: float = PEAK_CONSTANT.default,
    **parameters: Any,
) -> ReboilerRating:
    """Rate a round bundle in a kettle, heated by a medium at one temperature.

    `resistance` is that of all but the boiling, on the outside area. A `fouling_resistance` is
    added to it, and is left out of `clean_q`. A plain-surface `method`, with its `parameters`, or a
    `surface` can stand in for Palen's single tube. The shell's size and entrainment are left out.
    """
    unit = Reboiler(
        sat=sat,
        diameter=diameter,
        pitch=pitch,
        layout=layout,
        tubes=tubes,
        u_tubes=u_tubes,
        length=length,
        bundle_diameter=bundle_diameter,
        heating_temperature=heating_temperature,
        resistance=resistance,
        fouling_resistance=fouling_resistance,
        boiling_range=boiling_range,
        feed_temperature=feed_temperature,
        method=method,
        surface=surface,
        bundle_factor=bundle_factor,
        free_convection=free_convection,
        peak_constant=peak_constant,
        parameters=parameters,
    )
    return rated(unit)
