"""The whole boiling curve of a horizontal tube, wire or plate."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from boiling.core import (
    Amount,
    Array,
    BoilingError,
    Floats,
    MissingPropertyError,
    Note,
    Notice,
    units,
)
from boiling.core.numerics import plain, require_scalars
from boiling.correlations import METHODS, method_named
from boiling.correlations.limits.film import given_vapour, radiation, vapour_table
from boiling.correlations.limits.peak import critical_heat_flux
from boiling.correlations.parameters import SUPERHEAT, Bounds, Parameter
from boiling.correlations.prediction import resolve_parameters
from boiling.equipment.heater.landmarks import Branches, Landmark, film_start, peak_and_onset
from boiling.equipment.heater.shapes import HEATER, HEATERS
from boiling.fluids import Saturation, require_saturation

REGIMES = ("free convection", "nucleate", "transition", "film", "not known")
CONVECTION, NUCLEATE, TRANSITION, FILM, UNKNOWN = REGIMES
NUCLEATE_METHODS = tuple(key for key, method in METHODS.items() if method.family == "plain")

EMISSIVITY = Parameter(
    "emissivity",
    "Wall emissivity",
    0.8,
    "How well the wall radiates: near 0 for polished metal, near 1 for a dull, oxidised one. "
    "It matters only in film boiling.",
    slider=(0, 1),
    bounds=Bounds(0, 1, low_included=True),
    symbol=r"\varepsilon",
)


def checked_branches(
    sat: Saturation,
    /,
    heater: str,
    diameter: float | None,
    method: str,
    peak: str | float | None,
    emissivity: float,
    vapour: Mapping[str, float] | None = None,
    **parameters: Any,
) -> Branches:
    """From the arguments of `boiling_curve`."""
    require_saturation(sat)
    if sat.shape:
        raise BoilingError("A boiling curve is for one pressure. Give a scalar Saturation.")
    shape = HEATERS[HEATER.checked(heater)]
    nucleate = method_named(method)
    if method not in NUCLEATE_METHODS:
        raise BoilingError(
            f"{nucleate.title} is not a plain-surface method. "
            f"Choose from {', '.join(NUCLEATE_METHODS)}."
        )
    require_scalars({"diameter": diameter, "emissivity": emissivity, **parameters})
    diameter = float(shape.size.checked(shape.size.default if diameter is None else diameter))
    emissivity = float(EMISSIVITY.checked(emissivity))
    resolve_parameters(nucleate, sat, parameters)
    if nucleate.takes("diameter"):
        if heater == "plate":
            raise BoilingError(f"{nucleate.title} is for tubes. Choose another method for a plate.")
        parameters["diameter"] = diameter
    peak = next(iter(shape.peaks)) if peak is None else peak
    if heater == "plate" and peak == "cylinder":
        raise BoilingError(f"A plate has no cylinder peak. Choose from {', '.join(shape.peaks)}.")
    if isinstance(peak, float):
        peak_flux = critical_heat_flux(sat, constant=peak)
    else:
        peak_flux = critical_heat_flux(sat, peak, diameter=diameter)
    table = vapour_table(sat) if vapour is None else given_vapour(sat, vapour)
    wall = shape(sat, diameter, as_in_books=vapour is not None)
    return Branches(wall, nucleate, parameters, peak_flux, emissivity, table)


class Curve:
    """The branches joined at their landmarks: the regime and the heat flux at any superheat.

    A landmark that the properties do not reach is None, and a notice says why. `burnout` is the
    film at the peak's heat flux; `rewetting` is the wetted wall at the minimum's.
    """

    def __init__(self, branches: Branches) -> None:
        self.branches = branches
        self.heater = branches.heater
        self.sat = branches.heater.sat
        self.peak, self.onset, self.onset_notice = peak_and_onset(branches)
        self.film_start = film_start(branches, self.peak)
        self.minimum = self.film_start.point if self.film_start.is_minimum else None
        self.burnout = self.film_at(self.peak.q)
        self.rewetting = self.wetted_at(self.minimum.q) if self.minimum else None

    def film_at(self, q: float) -> Landmark | None:
        return self.branches.film_at(q, self.peak.superheat)

    def wetted_at(self, q: float) -> Landmark:
        if self.onset and q <= self.onset.q:
            return self.branches.convective_at(q)
        return Landmark(float(self.branches.nucleate(q=q).superheat), q)

    @property
    def least_film_flux(self) -> float:
        """Below it, a burnt-out wall is wet again."""
        start = self.film_start.point
        return start.q if start else self.heater.minimum_flux()

    @property
    def last_superheat(self) -> float:
        if self.film_start.point is None or self.branches.vapour is None:
            return self.peak.superheat
        return float(self.branches.vapour.superheat[-1])

    @property
    def bands(self) -> tuple[tuple[str, float], ...]:
        """Each regime in turn, with the superheat at which it ends. A band can be empty."""
        return (
            (CONVECTION, self.onset.superheat if self.onset else 0.0),
            (NUCLEATE, self.peak.superheat),
            (TRANSITION, (self.minimum or self.peak).superheat),
            (UNKNOWN, (self.film_start.point or self.peak).superheat),
            (FILM, self.last_superheat),
            (UNKNOWN, np.inf),
        )

    def regime(self, superheat: Floats) -> Floats:
        names, ends = zip(*self.bands, strict=True)
        return np.take(names, np.searchsorted(ends, superheat))

    def _transition(self, superheat: Floats) -> Floats:
        """A straight line in log-log from the peak to the minimum."""
        assert self.minimum is not None
        ends = np.log([self.peak, self.minimum])
        return np.exp(np.interp(np.log(superheat), ends[:, 0], ends[:, 1]))

    def flux(self, superheat: Array) -> Array:
        """NaN where the regime is not known."""
        laws = {
            CONVECTION: self.heater.convection,
            NUCLEATE: lambda superheat: self.branches.nucleate(superheat=superheat).q,
            TRANSITION: self._transition,
            FILM: self.branches.film,
        }
        q = np.full(superheat.shape, np.nan)
        regime = self.regime(superheat)
        for name, law in laws.items():
            if (here := regime == name).any():
                q[here] = law(superheat[here])
        return q


def _regime_notices(curve: Curve, superheat: Array) -> Iterator[Notice]:
    branches = curve.branches
    regime = curve.regime(superheat)
    if (convective := superheat[regime == CONVECTION]).size:
        yield from curve.heater.convection_notices(convective)
    if (nucleate := superheat[regime == NUCLEATE]).size:
        yield from branches.nucleate(superheat=nucleate).notices
    if (regime == TRANSITION).any():
        yield Note(
            "Transition boiling is an interpolation from the peak to the minimum, not a "
            "correlation, and the minimum can be 50 % out."
        )
    film = superheat[regime == FILM]
    if film.size and np.any(
        radiation(curve.sat, film, branches.emissivity) > branches.conduction(film)
    ):
        yield Note("Radiation outweighs conduction in the film, so its 3/4 share is rough.")
    if film.size and curve.heater.as_in_books:
        yield Note("Your vapour's properties are used at every superheat, and for the minimum.")
    if curve.film_start.point and (superheat > curve.last_superheat).any():
        yield Note(
            "The curve stops at a superheat of {superheat}: beyond it the film is hotter "
            "than the property model allows.",
            superheat=Amount(curve.last_superheat, units.TEMPERATURE_DIFFERENCE),
        )


def notices_at(curve: Curve, superheat: Array) -> tuple[Notice, ...]:
    """What to know about the whole curve, then about the parts that these superheats lie on."""
    try:
        size = curve.heater.too_small()
    except MissingPropertyError:
        size = Notice("The heater's size is not checked: a property for it is missing.")
    whole = filter(None, (size, curve.onset_notice, curve.film_start.notice))
    return tuple(dict.fromkeys([*whole, *_regime_notices(curve, superheat), *curve.sat.notices]))


@dataclass(frozen=True)
class BoilingCurve:
    """Where `regime` is "not known", q and h are NaN and a notice says why."""

    superheat: Floats
    q: Floats
    h: Floats
    regime: Floats
    onset: Landmark | None
    peak: Landmark
    minimum: Landmark | None
    burnout: Landmark | None
    rewetting: Landmark | None
    notices: tuple[Notice, ...]


def boiling_curve(
    sat: Saturation,
    superheat: Floats,
    *,
    heater: str = HEATER.default,
    diameter: float | None = None,
    method: str = "cooper",
    peak: str | float | None = None,
    emissivity: float = EMISSIVITY.default,
    vapour: Mapping[str, float] | None = None,
    **parameters: Any,
) -> BoilingCurve:
    """Heat flux of a horizontal heater at controlled wall superheats.

    `heater` is "cylinder" (a tube or wire; by default 0.019 m, with the "zuber" peak) or "plate"
    (facing up; `diameter` is its diameter or width, by default 0.1 m, with "large_plate").
    `method` is the nucleate correlation, with its `parameters`; `peak` is a method of
    `critical_heat_flux`, or its constant. `vapour` gives the film's rho, cp, mu and k.
    """
    checked = SUPERHEAT.checked(superheat)
    curve = Curve(
        checked_branches(sat, heater, diameter, method, peak, emissivity, vapour, **parameters)
    )
    flat = np.ravel(checked)
    shape = np.shape(checked)
    q = curve.flux(flat)
    superheat, q, h, regime = (
        plain(each.reshape(shape), shape) for each in (flat, q, q / flat, curve.regime(flat))
    )
    landmarks = (curve.onset, curve.peak, curve.minimum, curve.burnout, curve.rewetting)
    return BoilingCurve(superheat, q, h, regime, *landmarks, notices_at(curve, flat))
