"""Critical heat flux (CHF) as an estimate and a range. Every single heater's verdict rests on it.

The factors for the wall, the tilt and the subcooling are second-hand, from notes on Liang and
Mudawar, Int. J. Heat Mass Transfer 117 (2018). The edges are our own: see docs/validation.md.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from boiling.core import Amount, BoilingError, Floats, Message, Note, Notice, Span, units
from boiling.core.messages import flux, kelvins
from boiling.core.numerics import anywhere, common_shape, first_where, plain
from boiling.correlations.limits.peak import critical_heat_flux, peak_where_defined
from boiling.correlations.limits.subcooling import SUBCOOLING, checked_subcooling, subcooling_at
from boiling.correlations.parameters import Bounds, Parameter
from boiling.correlations.plain.walls import EFFUSIVITY, MATERIAL
from boiling.fluids import Saturation, family_of, is_heavy

TILT = Parameter(
    "tilt_deg",
    "Tilt",
    0.0,
    "Of a plate: 0° faces up, 90° is vertical and 180° faces down.",
    units.ANGLE,
    (0, 180),
    Bounds(0, 180, low_included=True),
    symbol=r"\theta",
)
WALL_THICKNESS = Parameter[float | None](
    "wall_thickness",
    "Wall thickness",
    None,
    "A thin wall cannot spread the heat from a dry spot, and burns out sooner. The material "
    "counts for the critical heat flux only once this is given.",
    units.SIZE,
    (1e-5, 0.02),
    typed_only=True,
)
MEASURED_CHF = Parameter[float | None](
    "measured",
    "Measured CHF",
    None,
    "The critical heat flux of your own surface, facing up in saturated liquid.",
    units.HEAT_FLUX,
    (1e4, 5e6),
    typed_only=True,
)
CHF_FACTOR = Parameter(
    "chf_factor",
    "Factor on CHF",
    1.0,
    "What your surface does to a plain one's critical heat flux. It moves the whole range.",
    slider=(0.2, 5),
)

HIGH_EDGE = 1.8  # times the larger of the heater's equation and Zuber's
AROUND_MEASURED = (0.65, 1.54)
ONE_PRESSURE = 1.05  # a logged pressure wanders; up to this ratio it counts as one
_THIN_WALL_IN_WATER = 0.37
_THICK_FROM = 10  # of the wall's thermal activity, W·s^0.5/m·K

BASIS = Note(
    "The range of critical heat flux (CHF) holds all 140 measured peaks that we found, but its "
    "edges were drawn after seeing them. They are of water and fluorocarbons, at up to 3 bar. It "
    "has never been tested for a refrigerant, a cryogen, a wire or a plate facing down. The "
    "estimate misses the 38 built-in peaks by 33 % on average, and is nearly twice the CHF of thin "
    "steel tubes in water: design to the low edge."
)
Origin = Literal["equation", "measured", "raised"]


@dataclass(frozen=True)
class ChfRange:
    """In W/m². Burnout is possible from `low` on. No measured CHF lay above `high`."""

    low: Floats
    estimate: Floats
    high: Floats
    notices: tuple[Notice, ...] = field(default=(), repr=False)
    _origin: Origin = field(default="equation", repr=False)


def origin_of(chf: ChfRange) -> Origin:
    """Of the estimate: the equations, a measured crisis, or nucleate points above the equations."""
    return chf._origin


class Observed(NamedTuple):
    """A heat flux at which a surface had its crisis, or else the highest at which it still boiled.

    With no `fluid` or `p_range`, it is taken to be for whichever is asked about.
    """

    q: Floats
    is_crisis: bool = True
    fluid: str | None = None
    p_range: tuple[float, float] | None = None
    subcooling: float = 0.0

    @property
    def pressures(self) -> tuple[float, ...]:
        """The least and the greatest at which it holds."""
        if self.p_range is None:
            return ()
        return self.p_range[0] / ONE_PRESSURE, self.p_range[1] * ONE_PRESSURE

    def holds(self, sat: Saturation) -> Floats:
        if self.fluid not in (None, sat.fluid):
            return np.False_
        if not (self.pressures and sat.source("p")):
            return np.True_
        low, high = self.pressures
        return (sat.p >= low) & (sat.p <= high)


def tilt_factor(tilt_deg: Floats) -> Floats:
    """Chang and You's, for a plate."""
    angle = np.radians(tilt_deg)
    return 1 - 0.0012 * tilt_deg * np.tan(0.414 * angle) - 0.122 * np.sin(0.318 * angle)


def subcooling_factor(sat: Saturation, subcooling: Floats) -> Floats:
    """Watwe and Bar-Cohen's. A saturated liquid needs none of its properties."""
    if not anywhere(subcooling):
        return 1.0
    return 1 + 0.03 * (sat.rho_l / sat.rho_v) ** 0.75 * sat.cp_l * subcooling / sat.h_fg


@dataclass(frozen=True)
class ChfInputs:
    """All that a heater's CHF depends on but the fluid's state. `method` may be a constant."""

    method: str | Floats = "zuber"
    diameter: Floats = None
    subcooling: Floats = 0.0
    liquid_temperature: float | None = None
    tilt_deg: Floats = 0.0
    material: str | None = None
    wall_thickness: Floats = None
    factor: float = 1.0
    observed: Observed | None = None

    @property
    def activity(self) -> Floats:
        """The wall's thickness times its effusivity, S. Infinite if no wall is given."""
        if self.wall_thickness is None or self.material is None:
            return np.inf
        return self.wall_thickness * EFFUSIVITY[self.material]

    @property
    def wall_factor(self) -> Floats:
        return 1 / (1 + 0.1 / self.activity)

    def low_share(self, sat: Saturation) -> Floats:
        """The low edge over the lower equation, for a heater that faces up."""
        share = (0.75 if is_heavy(sat) else 0.55) / (1 + 0.8 / self.activity)
        if sat.fluid != "Water":
            return share
        is_thick = np.isfinite(self.activity) & (self.activity >= _THICK_FROM)
        return np.where(is_thick, share, np.minimum(share, _THIN_WALL_IN_WATER))[()]

    def equations(self, sat: Saturation) -> tuple[Floats, Floats]:
        """The heater's own, and Zuber's. Mostinski's needs less, and then stands for both."""
        own = peak_where_defined(sat, self.method, self.diameter)
        if all(map(sat.source, ("rho_l", "rho_v", "sigma", "h_fg"))):
            return own, peak_where_defined(sat, "zuber", None)
        return own, own

    def at(self, sat: Saturation) -> ChfRange:
        """NaN where there is none. `check` gives the reason."""
        own, zuber = self.equations(sat)
        cold = subcooling_factor(sat, subcooling_at(sat, self.subcooling, self.liquid_temperature))
        low = self.low_share(sat) * np.minimum(own, zuber)
        estimate = own * self.wall_factor
        high = HIGH_EDGE * np.maximum(own, zuber)
        origin: Origin = "equation"
        if (seen := self.observed) and anywhere(here := seen.holds(sat)):
            saturated = seen.q / subcooling_factor(sat, seen.subcooling)
            if seen.is_crisis:
                origin = "measured"
                low = np.where(here, AROUND_MEASURED[0] * saturated, low)
                estimate = np.where(here, saturated, estimate)
                high = np.where(here, AROUND_MEASURED[1] * saturated, high)
            elif anywhere(above := here & (saturated > estimate)):
                origin = "raised"
                estimate = np.where(above, saturated, estimate)
                high = np.maximum(high, estimate)
        tilted = self.factor * tilt_factor(self.tilt_deg)
        estimate = estimate * tilted * cold
        low = np.where(np.isnan(estimate), np.nan, low * tilted)
        high = high * self.factor * cold
        shape = np.broadcast_shapes(sat.shape, np.shape(low), np.shape(high))
        low, estimate, high = (plain(each, shape) for each in (low, estimate, high))
        return ChfRange(low, estimate, high, tuple(self._notices(sat, origin)), origin)

    def _notices(self, sat: Saturation, origin: Origin) -> Iterator[Notice]:
        yield BASIS
        if self.observed:
            yield from _observed_notices(self.observed, sat, origin)
        if anywhere(facing_down := self.tilt_deg > 90):
            yield Notice(
                "At a tilt of {tilt} the plate faces down, where no measurement has tested the "
                "range of CHF. Measure it, or keep the tilt to 90°.",
                tilt=Amount(first_where(facing_down, self.tilt_deg), units.ANGLE, 4),
            )
        if anywhere(self.subcooling) or self.liquid_temperature is not None:
            yield Note(
                "Subcooling raises the estimate of CHF. The low edge takes no credit for it."
            )
        if self.material is not None and self.wall_thickness is None:
            yield Note("The wall's material counts for CHF only with its thickness.")
        if self.factor != 1:
            yield Note("Your factor moves the whole range of CHF. Nothing here has checked it.")
        is_mostinski = isinstance(self.method, str) and self.method == "mostinski"
        if is_mostinski and origin != "measured" and family_of(sat) == "cryogenic":
            yield Notice(
                "Mostinski's CHF is about three times that measured in nitrogen. Use Zuber's."
            )

    def check(self, sat: Saturation) -> None:
        """Refuses what is impossible, but for the equation's own inputs."""
        checked_subcooling(sat, self.subcooling, self.liquid_temperature)
        TILT.checked(self.tilt_deg)
        CHF_FACTOR.checked(self.factor)
        if self.material is not None:
            MATERIAL.checked(self.material)
        if self.wall_thickness is not None:
            WALL_THICKNESS.checked(self.wall_thickness)
            if self.material is None:
                raise BoilingError(
                    "A wall's thickness needs its material. Choose from {known}.",
                    known=", ".join(EFFUSIVITY),
                )


def _observed_notices(seen: Observed, sat: Saturation, origin: Origin) -> Iterator[Notice]:
    if seen.subcooling and origin != "equation":
        yield Note(
            "Your run's {q} was at a subcooling of {subcooling}. In a saturated pool that comes to "
            "{saturated}.",
            q=flux(seen.q),
            subcooling=kelvins(seen.subcooling),
            saturated=flux(
                first_where(seen.holds(sat), seen.q / subcooling_factor(sat, seen.subcooling))
            ),
        )
    if origin == "measured":
        yield Note(
            "In a saturated pool the range of CHF is {low} to {high} times your measured one, "
            "taken as facing up. One measured CHF missed the others of its surface by 9 % "
            "(24 points).",
            low=AROUND_MEASURED[0],
            high=AROUND_MEASURED[1],
        )
    elif origin == "raised":
        yield Note(
            "Your surface still boiled at {q}, so the estimate of CHF is raised to match. The low "
            "edge stays: only a run through its crisis moves that.",
            q=flux(seen.q),
        )
    elif seen.is_crisis:
        where = Message("{fluid}", fluid=seen.fluid)
        if seen.p_range:
            where = Message(
                "{fluid} at {p}", fluid=seen.fluid, p=Span(*seen.p_range, units.PRESSURE)
            )
        yield Notice(
            "Your measured CHF, {q}, is for {where}, so the equations stand in here. Go back to "
            "that state, or measure this one.",
            q=flux(seen.q),
            where=where,
        )


PLAIN_TUBE = ChfInputs()


def critical_heat_flux_range(
    sat: Saturation,
    method: str = "zuber",
    diameter: Floats = None,
    constant: Floats = None,
    subcooling: Floats = 0.0,
    tilt_deg: Floats = 0.0,
    material: str | None = None,
    wall_thickness: Floats = None,
    measured: Floats = None,
) -> ChfRange:
    """Critical heat flux as `low`, `estimate` and `high`, W/m², with `notices`. Arrays broadcast.

    `method`, `diameter` (m) and `constant` are those of `critical_heat_flux`. `subcooling` is in K.
    `tilt_deg` is a plate's: 0 faces up. The wall's `material` counts with its `wall_thickness` (m).
    `measured` (W/m²) is the surface's own CHF, saturated and facing up, in this fluid at this
    pressure. It takes the place of the equation and the wall.
    """
    critical_heat_flux(sat, method, diameter=diameter, constant=constant)  # for its checks
    numbers = {
        "diameter": None if diameter is None else np.asarray(diameter, float)[()],
        "subcooling": SUBCOOLING.checked(subcooling),
        "tilt_deg": TILT.checked(tilt_deg),
        "wall_thickness": None
        if wall_thickness is None
        else WALL_THICKNESS.checked(wall_thickness),
    }
    measured = None if measured is None else MEASURED_CHF.checked(measured)
    common_shape(sat=np.empty(sat.shape), constant=constant, measured=measured, **numbers)
    if method == "cylinder" and anywhere(numbers["tilt_deg"]):
        raise BoilingError("The tilt is a plate's, and the cylinder is level. Use large_plate.")
    inputs = ChfInputs(
        method if constant is None else np.asarray(constant, float)[()],
        material=material,
        observed=None if measured is None else Observed(measured),
        **numbers,
    )
    inputs.check(sat)
    return inputs.at(sat)
