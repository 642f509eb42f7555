"""The three branches of a boiling curve, and the points at which they begin and end."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from boiling.core import (
    Amount,
    BoilingError,
    Floats,
    Message,
    MissingPropertyError,
    Note,
    Notice,
    units,
)
from boiling.core.numerics import solve_rising
from boiling.correlations.limits.chf_range import ChfInputs, ChfRange
from boiling.correlations.limits.film import VapourTable, film_heat_flux, limit_of_superheat
from boiling.correlations.method_record import Method
from boiling.correlations.prediction import Prediction, evaluate
from boiling.equipment.heater.shapes import Heater
from boiling.evidence.calibration import Calibration, evaluate_calibrated


class Landmark(NamedTuple):
    superheat: float
    q: float


@dataclass(frozen=True)
class Branches:
    """Free convection, nucleate boiling and the film, each without regard to the others."""

    heater: Heater
    method: Method
    parameters: Mapping[str, Any]
    chf_inputs: ChfInputs
    emissivity: float
    vapour: VapourTable | None
    surface: Calibration | None = None
    h_factor: float = 1.0

    @cached_property
    def chf(self) -> ChfRange:
        return self.chf_inputs.at(self.heater.sat)

    @property
    def peak_flux(self) -> float:
        return float(self.chf.estimate)

    def convective_at(self, q: float) -> Landmark:
        return Landmark(self.heater.convective_superheat(q), q)

    def nucleate(self, **point: Floats) -> Prediction:
        inputs = {**self.parameters, **point}
        sat = self.heater.sat
        options: dict[str, Any] = {"allow_gaps": True, "chf": self.chf_inputs, "check_onset": False}
        if self.surface:
            return evaluate_calibrated(self.surface, sat, inputs, **options)
        return evaluate(self.method, sat, inputs, factor=self.h_factor, **options)

    def conduction(self, superheat: Floats) -> Floats:
        assert self.vapour is not None
        return self.heater.conduction(self.vapour.at(superheat), superheat)

    def film(self, superheat: Floats) -> Floats:
        conduction = self.conduction(superheat)
        return film_heat_flux(self.heater.sat, conduction, superheat, self.emissivity)

    def film_at(self, q: float, beyond: float) -> Landmark | None:
        """The film that carries this heat flux, if it is known and hotter than `beyond`."""
        if self.vapour is None:
            return None
        coolest = max(self.vapour.superheat[0], beyond)
        hottest = self.vapour.superheat[-1]
        if coolest >= hottest:
            return None
        superheat = float(solve_rising(self.film, q, coolest, hottest))
        return None if np.isnan(superheat) else Landmark(superheat, q)


def peak_and_onset(branches: Branches) -> tuple[Landmark, Landmark | None, Notice | None]:
    """The onset is the last crossing of free convection and nucleate boiling."""
    method = branches.method
    convection = branches.heater.convection
    q = np.geomspace(branches.peak_flux * 1e-7, branches.peak_flux, 57)
    superheat = branches.nucleate(q=q).superheat
    if np.isnan(superheat[-1]) or np.any(np.diff(superheat) <= 0):
        raise BoilingError(
            f"{method.title} gives no curve up to the peak heat flux here: "
            f"{method.undefined}. Choose another method."
        )
    peak = Landmark(float(superheat[-1]), branches.peak_flux)
    try:
        convective = np.flatnonzero(convection(superheat) > q)
    except MissingPropertyError as error:
        return peak, None, Note("Free convection is left out. {why}", why=error.message)
    if convective.size == 0:
        return peak, None, Note(f"{method.title} lies above free convection at every superheat.")
    last = convective[-1]
    if last == len(q) - 1:
        peak = branches.convective_at(peak.q)
        notice = Notice(
            f"Free convection lies above {method.title} all the way to the peak, "
            "so this curve has no nucleate part. Choose another method."
        )
        return peak, peak, notice
    onset_flux = solve_rising(
        lambda q: q / convection(branches.nucleate(q=q).superheat), 1.0, q[last], q[last + 1]
    )
    return peak, branches.convective_at(float(onset_flux)), None


class FilmStart(NamedTuple):
    """The coolest film of the curve. `limited` is true if the limit of superheat decides it."""

    point: Landmark | None
    is_minimum: bool = False
    limited: bool = False
    notice: Notice | None = None


def _no_film(reason: str, **values: object) -> FilmStart:
    why = Message(reason, **values)
    return FilmStart(None, notice=Note("The curve stops at the peak: {why}.", why=why))


def _limited_start(branches: Branches, peak: Landmark, limit: float, coolest: float) -> FilmStart:
    point = Landmark(coolest, float(branches.film(coolest)))
    is_minimum = coolest == limit and point.q < peak.q
    if is_minimum:
        words = (
            "The minimum is capped at {limit}. Its own equation gives {flux}, which needs a hotter "
            "wall. The cap bounds the liquid: a real wall can rewet above it."
        )
    elif peak.superheat >= limit:
        words = (
            "The peak lies beyond {limit}, so do not rely on its superheat. No minimum is "
            "given, and no transition: the film is given from a superheat of {start}."
        )
    else:
        words = (
            "No minimum is given: it would be capped at {limit}, where the film is not known or "
            "carries more than the peak. The film is given from a superheat of {start}."
        )
    heater = branches.heater
    notice = Note(
        words,
        limit=Message(
            "the limit of superheat, the hottest wall that the liquid can wet ({wall}, a superheat "
            "of {superheat})",
            wall=Amount(heater.sat.T + limit, units.TEMPERATURE),
            superheat=Amount(limit, units.TEMPERATURE_DIFFERENCE),
        ),
        flux=Amount(heater.minimum_flux(), units.HEAT_FLUX),
        start=Amount(coolest, units.TEMPERATURE_DIFFERENCE),
    )
    return FilmStart(point, is_minimum, True, notice)


def film_start(branches: Branches, peak: Landmark) -> FilmStart:
    """The film at the minimum heat flux, or at the limit of superheat if that is cooler."""
    if branches.vapour is None:
        if branches.heater.sat.model is None:
            return _no_film("the properties of the hot vapour were not given")
        return _no_film("the vapour's viscosity or conductivity is not known at this pressure")
    sat = branches.heater.sat
    known = branches.vapour.superheat
    q = branches.heater.minimum_flux()
    limit = float(limit_of_superheat(sat) - sat.T) if sat.source("T_c") else np.inf
    coolest = float(max(limit, peak.superheat, known[0]))
    if coolest < known[-1] and (peak.superheat >= limit or branches.film(coolest) < q):
        return _limited_start(branches, peak, limit, coolest)
    flux = Amount(q, units.HEAT_FLUX)
    if branches.film(known[-1]) < q:
        return _no_film(
            "to carry the minimum heat flux, {flux}, the film would be hotter than the "
            "property model allows, {hottest}",
            flux=flux,
            hottest=Amount(sat.T + known[-1] / 2, units.TEMPERATURE),
        )
    minimum = branches.film_at(q, peak.superheat)
    if minimum is None or q >= peak.q:
        return _no_film("the equations give no minimum below and beyond it ({flux})", flux=flux)
    return FilmStart(minimum, is_minimum=True)
