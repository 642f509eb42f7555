"""How a kettle can fail although Palen's method gives it a duty, and what to do about each."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from boiling.core import GRAVITY, Amount, BoilingError, Invalid, Message, Note, Notice, units
from boiling.core.messages import flux, joined, kelvins, percent
from boiling.core.numerics import solve_rising
from boiling.correlations import METHODS
from boiling.correlations.limits.film import limit_of_superheat
from boiling.correlations.limits.nucleate import NearPeak, chf_if_known
from boiling.correlations.prediction import evaluate
from boiling.equipment.bundle.tube_bank import ADVISED_SHARE
from boiling.equipment.heater.inputs import checked_branches
from boiling.equipment.heater.whole_curve import Curve
from boiling.equipment.reboiler.inputs import PALEN, Reboiler
from boiling.equipment.reboiler.kettle import Kettle, method_inputs
from boiling.evidence.calibration import cautions_of, evaluate_calibrated
from boiling.evidence.surfaces import is_enhanced
from boiling.fluids import PROPERTIES, Glide, Saturation, saturation

_HEAD_MATTERS_FROM = 0.1  # of the difference in temperature
_STEAM_AT_ONE_ATMOSPHERE = 373.12  # K


class Fluxes(NamedTuple):
    design: float
    clean: float
    upper: float


class Unchecked(Notice):
    """Names a check that was not made. They are told together."""


class FilmPossible(Notice):
    """Says that the tubes, once dry, would stay so."""


class SteamUnderVacuum(Note):
    """A page that knows the heating to be steam makes this a caution."""


def _temperature(value: float) -> Amount:
    return Amount(float(value), units.TEMPERATURE)


def _lacking(sat: Saturation, *names: str) -> str:
    return ", ".join(PROPERTIES[name][0] for name in names if not sat.source(name))


def _peak_notices(kettle: Kettle, q: Fluxes) -> Iterator[Notice]:
    hottest = _temperature(kettle.hottest_heating())
    if q.design > kettle.peak:
        yield Invalid(
            "The heating asks for more than the bundle's peak, {peak}, so vapour would blanket the "
            "tubes. Lower it to {hottest}, or widen the pitch.",
            peak=flux(kettle.peak),
            hottest=hottest,
        )
        return
    if q.design > kettle.advised:
        yield NearPeak(
            "The heat flux is {share} of the bundle's peak, and Palen advises {most} at most. "
            "Lower the heating to {hottest}, or widen the pitch.",
            share=percent(q.design / kettle.peak),
            most=Amount(ADVISED_SHARE, units.PERCENT, 2),
            hottest=hottest,
        )
    elif q.upper > kettle.peak:
        yield NearPeak(
            "Palen's h is low on purpose. Clean tubes that boil better would reach {share} of the "
            "bundle's peak. Lower the heating to {hottest}, or widen the pitch.",
            share=percent(q.upper / kettle.peak),
            limit=percent(1),
            hottest=hottest,
        )
    if q.clean > max(q.design, kettle.advised):
        start_up = min(kettle.heating_for(kettle.advised, clean=True), hottest.value)
        yield Notice(
            "While the tubes are clean, the heat flux is {share} of the peak. Start up with the "
            "heating at {start_up} at most.",
            share=percent(q.clean / kettle.peak),
            start_up=_temperature(start_up),
        )
    if lacking := _lacking(kettle.unit.sat, "rho_l", "rho_v", "sigma"):
        yield Unchecked(f"one tube's own CHF (no {lacking})")


def _wall_notices(kettle: Kettle, q: float) -> Iterator[Notice]:
    unit = kettle.unit
    if lacking := _lacking(unit.sat, "T_c"):
        yield Unchecked(f"the wall's temperature (no {lacking})")
    elif unit.boils_at + q / kettle.h(q) >= unit.sat.T_c:
        yield Invalid(
            "The wall is above the critical temperature, {T}, where liquid cannot wet it. Lower "
            "the heating or the pressure.",
            T=_temperature(unit.sat.T_c),
        )


@lru_cache(maxsize=64)
def _one_tube(sat: Saturation, diameter: float) -> Curve | None:
    try:
        return Curve(checked_branches(sat, heater="cylinder", diameter=diameter))
    except BoilingError:
        return None


def _film_flux(unit: Reboiler, curve: Curve | None) -> float | None:
    """With every tube under a film, if the vapour's properties reach that far."""
    if curve is None or curve.branches.vapour is None:
        return None
    film = curve.branches.film
    given = unit.heating_temperature - unit.sat.T
    resistance = unit.resistance + unit.fouling_resistance
    known = curve.branches.vapour.superheat
    superheat = solve_rising(lambda dT: dT + resistance * film(dT), given, known[0], known[-1])
    return None if np.isnan(superheat) else float(film(superheat))


def _coolest_film(unit: Reboiler, curve: Curve | None) -> float | None:
    """Its superheat. Without the vapour, it is known only to lie below the limit of superheat."""
    if curve and curve.film_start.point:
        return curve.film_start.point.superheat
    has_vapour = curve and curve.branches.vapour
    if curve and has_vapour and curve.branches.film(curve.peak.superheat) > curve.least_film_flux:
        return curve.peak.superheat  # under vacuum, a film can stand from the peak on
    sat = unit.sat
    if sat.source("T_c") and unit.heating_temperature > limit_of_superheat(sat):
        return float(limit_of_superheat(sat) - sat.T)
    return None


def _film_notices(kettle: Kettle, q: float) -> Iterator[Notice]:
    unit = kettle.unit
    given = unit.heating_temperature - unit.sat.T
    curve = _one_tube(unit.sat, float(unit.diameter))
    coolest = _coolest_film(unit, curve)
    if coolest is None:
        # No film stands on a wall that is cooler than the peak's.
        one_tube = chf_if_known(unit.sat)
        peak = one_tube.estimate if one_tube else kettle.peak
        if given > peak / kettle.at_its_best.single_tube(peak):
            yield Unchecked("film boiling (no properties of the hot vapour)")
    elif given > coolest:
        duty = Message("a small part of this duty")
        if film := _film_flux(unit, curve):
            duty = Message(
                "about {duty}, {share} of this duty",
                duty=Amount(film * unit.area, units.DUTY),
                share=Amount(film / q, units.PERCENT, 2),
            )
        yield FilmPossible(
            "After a dry start or an upset, this heating can hold the tubes in film boiling, which "
            "gives {duty}. Keep it below {wall}, the coolest wall that holds a film.",
            duty=duty,
            wall=_temperature(unit.sat.T + coolest),
        )


def _rise_by_head(unit: Reboiler) -> float:
    """Of the boiling point, under clear liquid down to the middle of the bundle."""
    sat = unit.sat
    head = sat.rho_l * GRAVITY * unit.across / 2
    if sat.model and sat.p + head < 0.9 * sat.p_c:
        return float(saturation(sat.fluid, sat.p + head).T - sat.T)
    clapeyron = sat.T * (1 / sat.rho_v - 1 / sat.rho_l) / sat.h_fg
    return float(clapeyron * sat.p * np.log1p(head / sat.p))


def _head_notices(unit: Reboiler, q: float) -> Iterator[Notice]:
    if lacking := _lacking(unit.sat, "rho_l", "rho_v"):
        yield Unchecked(f"the liquid's head (no {lacking})")
        return
    rise = _rise_by_head(unit)
    given = unit.heating_temperature - unit.boils_at
    if rise <= _HEAD_MATTERS_FROM * given:
        return
    left = 0.0
    if rise < given:
        left = Kettle(replace(unit, heating_temperature=unit.heating_temperature - rise)).flux()
    yield Notice(
        "The liquid's head raises the boiling point by up to {rise} at mid-bundle, and could leave "
        "only {duty}, {share} of this duty. Take hotter heating, or fewer and longer tubes.",
        rise=kelvins(rise),
        duty=Amount(left * unit.area, units.DUTY),
        share=Amount(left / q, units.PERCENT, 2),
    )


def _width_notices(unit: Reboiler) -> Iterator[Notice]:
    if unit.is_too_wide:
        packed = Kettle(replace(unit, bundle_diameter=None))
        yield Notice(
            "At this pitch the tubes fill a bundle of only {needed}, not {given}. That one runs at "
            "{share} of its peak. Empty the bundle's diameter, or give the true pitch.",
            needed=Amount(unit.packed_diameter, units.SIZE),
            given=Amount(unit.across, units.SIZE),
            share=percent(packed.flux() / packed.peak),
        )


def _steam_notices(unit: Reboiler) -> Iterator[Notice]:
    if 273.16 < unit.heating_temperature < _STEAM_AT_ONE_ATMOSPHERE:
        yield SteamUnderVacuum(
            "Steam at {T} condenses at {p}, below one atmosphere, so air can leak in and the "
            "condensate may not drain. Provide a vent and a pump, or heat with hot water.",
            T=_temperature(unit.heating_temperature),
            p=Amount(float(saturation("Water", T=unit.heating_temperature).p), units.PRESSURE),
        )


def _boiling_notices(unit: Reboiler, q: float) -> Iterator[Notice]:
    """One tube's peak and wall, and a blend's glide, are left out: the kettle has its own."""
    notices = unit.sat.notices
    if unit.surface is not None and unit.surface.parameter == "f_pb":
        notices += tuple(each.notice for each in cautions_of(unit.surface, unit.sat, q))
    elif unit.surface is not None:
        notices = evaluate_calibrated(unit.surface, unit.sat, {"q": q}).notices
    elif unit.method != PALEN:
        inputs = {"q": q, **method_inputs(unit)}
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


def kettle_notices(kettle: Kettle, q: Fluxes) -> Iterator[Notice]:
    unit = kettle.unit
    found = [
        *_peak_notices(kettle, q),
        *_wall_notices(kettle, q.design),
        *_film_notices(kettle, q.design),
        *_head_notices(unit, q.design),
        *_width_notices(unit),
    ]
    yield from (each for each in found if not isinstance(each, Unchecked))
    if unchecked := [each for each in found if isinstance(each, Unchecked)]:
        way_out = "Give what you know of those properties, and check the rest elsewhere."
        yield Notice(
            "Not checked: {checks}. {way_out}",
            way_out="Check that elsewhere." if unit.sat.model else way_out,
            checks=joined(unchecked, "; "),
        )
    yield from _steam_notices(unit)
    yield from _boiling_notices(unit, q.design)
