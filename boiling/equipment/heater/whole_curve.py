"""The whole boiling curve of a tube, wire or plate."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from boiling.core import Amount, Array, Floats, MissingPropertyError, Note, Notice, units
from boiling.core.numerics import plain
from boiling.correlations.limits.chf_range import TILT, ChfRange, origin_of
from boiling.correlations.limits.film import radiation
from boiling.correlations.limits.nucleate import chf_cautions
from boiling.correlations.parameters import SUPERHEAT
from boiling.equipment.heater.inputs import EMISSIVITY, checked_branches
from boiling.equipment.heater.landmarks import Branches, Landmark, film_start, peak_and_onset
from boiling.evidence.calibration import Calibration
from boiling.evidence.surfaces import is_enhanced
from boiling.fluids import Saturation

REGIMES = ("free convection", "nucleate", "transition", "film", "not known")
CONVECTION, NUCLEATE, TRANSITION, FILM, UNKNOWN = REGIMES


class Curve:
    """The branches joined at their landmarks: the regime and the heat flux at any superheat.

    A landmark that the properties do not reach is None, and a notice says why. `burnout` is the
    film at the peak's heat flux; `rewetting` is the wetted wall at the minimum's.
    """

    def __init__(self, branches: Branches) -> None:
        self.branches = branches
        self.heater = branches.heater
        self.sat = branches.heater.sat
        self.chf = branches.chf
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
        yield from (each.notice for each in chf_cautions(curve.flux(convective), curve.chf))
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


def _size_notice(curve: Curve, superheat: Array) -> Notice | None:
    try:
        size = curve.heater.too_small()
    except MissingPropertyError:
        return Notice("The heater's size is not checked: a property for it is missing.")
    if size is None or curve.heater.peak_in_doubt or (superheat > curve.peak.superheat).any():
        return size
    return Note("{size}", size=size)


def _left_as_they_are(curve: Curve) -> Iterator[Note]:
    if curve.heater.subcooling:
        yield Note(
            "Subcooling acts on free convection and on CHF. Nucleate boiling, the minimum and the "
            "film are those of a saturated liquid."
        )
    if curve.heater.tilt_deg:
        yield Note("The tilt acts on CHF alone. The rest of the curve is for a plate facing up.")
    if is_enhanced(curve.branches.surface) and origin_of(curve.chf) == "equation":
        yield Note("The critical heat flux is a plain surface's. This tube's own is not known.")


def notices_at(curve: Curve, superheat: Array) -> tuple[Notice, ...]:
    """What to know about the whole curve, then about the parts that these superheats lie on."""
    whole = (_size_notice(curve, superheat), curve.onset_notice, curve.film_start.notice)
    found = [
        *filter(None, whole),
        *(notice for notice in curve.chf.notices if notice.level != "note"),
        *_left_as_they_are(curve),
        *_regime_notices(curve, superheat),
        *curve.sat.notices,
    ]
    return tuple(dict.fromkeys(found))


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
    chf_range: ChfRange = field(repr=False)


def boiling_curve(
    sat: Saturation,
    superheat: Floats,
    *,
    heater: str | None = None,
    diameter: float | None = None,
    method: str = "cooper",
    peak: str | float | None = None,
    emissivity: float = EMISSIVITY.default,
    vapour: Mapping[str, float] | None = None,
    subcooling: float = 0.0,
    liquid_temperature: float | None = None,
    tilt_deg: float = 0.0,
    material: str | None = None,
    wall_thickness: float | None = None,
    surface: Calibration | None = None,
    h_factor: float = 1.0,
    measured: float | None = None,
    chf_factor: float = 1.0,
    **parameters: Any,
) -> BoilingCurve:
    """Heat flux of one heater at controlled wall superheats.

    `heater` is "cylinder" (a level tube or wire; by default 0.019 m, with the "zuber" peak) or
    "plate" (`diameter` is its diameter or width, by default 0.1 m, with "large_plate"). If it is
    not given, it is a cylinder, or with a `tilt_deg` a plate.
    The nucleate part is by `method`, with its `parameters` and `h_factor`, or by a `surface`.
    `peak` is a method of `critical_heat_flux`, or its constant. `subcooling` (or else
    `liquid_temperature`), `tilt_deg`, `material`, `wall_thickness` and `measured` are as in
    `critical_heat_flux_range`; a surface brings its own measured CHF, and `chf_factor` scales the
    range. `vapour` gives the film's rho, cp, mu and k.
    """
    checked = SUPERHEAT.checked(superheat)
    is_plate_by_tilt = heater is None and bool(np.any(TILT.checked(tilt_deg)))
    if heater is None:
        heater = "plate" if is_plate_by_tilt else "cylinder"
    branches = checked_branches(
        sat,
        heater=heater,
        diameter=diameter,
        method=method,
        peak=peak,
        emissivity=emissivity,
        vapour=vapour,
        subcooling=subcooling,
        liquid_temperature=liquid_temperature,
        tilt_deg=tilt_deg,
        material=material,
        wall_thickness=wall_thickness,
        surface=surface,
        h_factor=h_factor,
        measured=measured,
        chf_factor=chf_factor,
        **parameters,
    )
    curve = Curve(branches)
    flat = np.ravel(checked)
    shape = np.shape(checked)
    q = curve.flux(flat)
    superheat, q, h, regime = (
        plain(each.reshape(shape), shape) for each in (flat, q, q / flat, curve.regime(flat))
    )
    landmarks = (curve.onset, curve.peak, curve.minimum, curve.burnout, curve.rewetting)
    notices = notices_at(curve, flat)
    if is_plate_by_tilt:
        notices += (Note("Only a plate can be tilted, so the heater is taken as one."),)
    return BoilingCurve(superheat, q, h, regime, *landmarks, notices, curve.chf)
