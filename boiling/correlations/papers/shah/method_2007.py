"""Shah's correlation for one tube in upward cross flow, alone or in a bundle."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np

from boiling.core import GRAVITY, Amount, Array, Floats, Notice, units
from boiling.core.messages import joined
from boiling.core.numerics import first_where, solve_rising
from boiling.correlations.method_record import Inverted, Method, Reading, Scaling, Term
from boiling.correlations.papers.krasowski import NO_OVERLAP
from boiling.correlations.parameters import DIAMETER, PITCH, Bounds, Parameter
from boiling.correlations.ranges import (
    Caution,
    Point,
    Range,
    heat_flux_range,
    note,
    parameter_range,
    reduced_pressure_range,
    remark,
)
from boiling.fluids import Saturation

# In order of rising heat flux, with the boiling intensities that part them (Eqs. 1 to 3).
NUMERALS = ("III", "II", "I")
REGIMES = ("III, convection", "II, convective boiling", "I, intense boiling")
INTENSITY_LIMITS = (0.00021, 0.0008)

MASS_FLUX = Parameter(
    "mass_flux",
    "Mass flux",
    100.0,
    "Flow of liquid and vapour together through each unit of area, in the narrowest gap between "
    "the tubes.",
    units.MASS_FLUX,
    (1, 1500),
    symbol="G",
    example=True,
)
QUALITY = Parameter(
    "quality",
    "Vapour quality",
    0.2,
    "The share of the flow, by mass, that is already vapour.",
    slider=(0, 0.95),
    bounds=Bounds(0, 1, low_included=True, high_included=False),
    symbol="x",
    example=True,
)


@dataclass(frozen=True, eq=False)
class PoolCurve:
    """A tube's own pool boiling h, straight in log-log between points. It can stand for F_pb."""

    log_q: Array
    log_h: Array

    def h(self, q: Floats) -> Floats:
        return np.exp(np.interp(np.log(q), self.log_q, self.log_h))


class _NumberOrCurve(Parameter[float]):
    def checked(self, value: Any) -> Any:
        return value if isinstance(value, PoolCurve) else super().checked(value)


F_PB = _NumberOrCurve(
    "f_pb",
    "Surface factor F_pb",
    1.0,
    "Your tube's measured pool boiling coefficient over Cooper's. Use 1 without measurements.",
    slider=(0.3, 5),
    symbol="F_{pb}",
)
PRINTED_COOPER = Parameter(
    "printed_cooper",
    "Cooper's exponent as Shah prints it",
    False,
    "The paper prints Cooper's molar mass exponent as −0.55 where others have −0.5. "
    "The printed form is 13 to 22 % lower for the tested fluids.",
)
OPTIONAL_PITCH = PITCH.optional(example=False)


def simplified_cooper(sat: Saturation, q: Floats, printed_cooper: bool) -> Floats:
    """Pool boiling coefficient, W/m²K (Eq. 6)."""
    molar_factor = (sat.molar_mass * 1e3) ** (-0.55 if printed_cooper else -0.5)
    return 55.1 * sat.p_r**0.12 * (-np.log10(sat.p_r)) ** -0.55 * molar_factor * q**0.67


class HeatedTube(NamedTuple):
    """The heat flux that a temperature difference drives, and how sure that answer is."""

    q: Floats
    regime: Floats  # index into REGIMES
    in_jump: Floats
    solutions: Floats  # one for each regime along the first axis, NaN where it has none

    @property
    def highest(self) -> Floats:
        return np.fmax(self.q, np.fmax.reduce(self.solutions, axis=0))


@dataclass(frozen=True)
class Tube:
    """One tube in its local flow. `pitch` enters the range checks only."""

    sat: Saturation
    mass_flux: Floats
    quality: Floats
    diameter: Floats
    f_pb: Floats
    printed_cooper: bool
    pitch: Floats = None

    regimes: ClassVar[tuple[str, ...]] = REGIMES

    def surface_factor(self, q: Floats) -> Floats:
        """F_pb (Eq. 5) at this heat flux."""
        if isinstance(self.f_pb, PoolCurve):
            return self.f_pb.h(q) / simplified_cooper(self.sat, q, self.printed_cooper)
        return self.f_pb

    def h_pool(self, q: Floats) -> Floats:
        return self.surface_factor(q) * simplified_cooper(self.sat, q, self.printed_cooper)

    @property
    def froude(self) -> Floats:
        return self.mass_flux**2 / (self.sat.rho_l**2 * GRAVITY * self.diameter)

    @property
    def h_liquid(self) -> Floats:
        """h_LT: all of the flow taken as liquid (ASHRAE Fundamentals 2021, ch. 5, Table 2)."""
        reynolds = self.mass_flux * self.diameter / self.sat.mu_l
        return 0.21 * self.sat.k_l / self.diameter * reynolds**0.62 * self.sat.prandtl**0.4

    @property
    def z(self) -> Floats:
        """Eq. 10; infinite at zero quality."""
        with np.errstate(divide="ignore"):
            return np.divide(1 - self.quality, self.quality) ** 0.8 * self.sat.p_r**0.4

    @property
    def phi_convective(self) -> Floats:
        """Eq. 9."""
        return 2.3 / (self.z**0.08 * self.froude**0.22)

    def boiling_number(self, q: Floats) -> Floats:
        return q / (self.mass_flux * self.sat.h_fg)

    def intensity(self, q: Floats) -> Floats:
        """Y_IB (Eq. 4)."""
        return self.surface_factor(q) * self.boiling_number(q) * self.froude**0.3

    def limits(self) -> tuple[Floats, Floats]:
        """The highest heat fluxes of regimes III and II."""
        lower, upper = (limit / self.intensity(1.0) for limit in INTENSITY_LIMITS)
        if not isinstance(curve := self.f_pb, PoolCurve):
            return lower, upper
        q = np.exp(curve.log_q)
        rising = np.log(q * self.surface_factor(q) / self.surface_factor(1.0))
        lower, upper = (
            np.exp(np.interp(np.log(each), rising, curve.log_q)) for each in (lower, upper)
        )
        return lower, upper

    def regime(self, q: Floats) -> Floats:
        lower, upper = self.limits()
        return np.add(q > lower, q > upper, dtype=int)

    def phi_0(self, q: Floats) -> Floats:
        """Eqs. 12 to 14."""
        bo = self.boiling_number(q)
        return np.maximum(self.surface_factor(q) * np.maximum(443 * bo**0.65, 31 * bo**0.33), 1)

    def h_in(self, regime: Floats, q: Floats) -> Floats:
        """Eqs. 7 to 9, W/m²K, for a given regime whether or not q lies in it."""
        phi = np.where((regime == 0) & (self.quality > 0), self.phi_convective, self.phi_0(q))
        return np.where(regime == 2, self.h_pool(q), phi * self.h_liquid)

    def heated_by(self, difference: Floats, resistance: float = 0.0) -> HeatedTube:
        """Solve difference = q (1/h + resistance).

        Each regime is solved on its own, so no iteration can swing across a jump.
        """
        lower, upper = self.limits()
        dimensions = np.ndim(self.h_in(0, lower) * difference)
        regimes = np.arange(3).reshape(3, *[1] * dimensions)

        def needed(regime: Floats, q: Floats) -> Floats:
            return q * (1 / self.h_in(regime, q) + resistance)

        q = solve_rising(lambda q: needed(regimes, q), difference, 1e-20, 1e20)
        # A solution on a limit itself may land a rounding error beyond it.
        for regime, limit in enumerate((lower, upper)):
            q[regime] = np.where(np.abs(q[regime] / limit - 1) < 1e-11, limit, q[regime])
        solutions = np.where(self.regime(q) == regimes, q, np.nan)
        lowest = np.fmin.reduce(solutions, axis=0)
        in_jump = np.isnan(lowest) & ~np.isnan(q).any(axis=0)
        limit = np.where(difference <= needed(1, lower), lower, upper)
        answer = np.where(in_jump, limit, lowest)[()]
        return HeatedTube(answer, self.regime(answer), in_jump, solutions)


def shah(sat: Saturation, q: Floats, tube: type[Tube] = Tube, **flow: Any) -> Floats:
    """Heat transfer coefficient of one tube, W/m²K."""
    one = tube(sat, **flow)
    return one.h_in(one.regime(q), q)


def inverse(sat: Saturation, superheat: Floats, tube: type[Tube] = Tube, **flow: Any) -> Inverted:
    heated = tube(sat, **flow).heated_by(superheat)
    notices = []
    if np.any(heated.in_jump):
        notices.append(
            Notice(
                "No heat flux gives a superheat of {superheat}: it lies inside the jump at a "
                "regime limit. The limit's heat flux, {q}, is used, with h = q/ΔT.",
                superheat=Amount(
                    first_where(heated.in_jump, superheat), units.TEMPERATURE_DIFFERENCE
                ),
                q=Amount(first_where(heated.in_jump, heated.q), units.HEAT_FLUX),
            )
        )
    if np.any(several := np.isfinite(heated.solutions).sum(axis=0) > 1):
        found = [first_where(several, each) for each in heated.solutions]
        lowest, *others = (Amount(q, units.HEAT_FLUX) for q in found if np.isfinite(q))
        notices.append(
            Notice(
                "Several heat fluxes give this superheat, as h jumps between regimes. "
                "The lowest, {lowest}, is used; it is also reached at {others}.",
                lowest=lowest,
                others=joined(others, " and "),
            )
        )
    return Inverted(heated.q, tuple(notices), heated.highest)


def constant_factor(at: Point) -> Iterator[Caution]:
    if not isinstance(at[F_PB], PoolCurve) and np.any(at[F_PB] > 2.5):
        yield remark(
            "So high a surface factor suggests an enhanced tube, whose factor falls steeply with "
            "heat flux. One constant can be 60 % low or 75 % high: use a named tube or a "
            "calibration.",
            about=F_PB.name,
        )


def _cautions(at: Point) -> Iterator[Caution]:
    yield from constant_factor(at)
    tube = Tube(at.sat, **at.parameters)
    convective = tube.regime(at.q) == 0
    if np.any(convective & (tube.quality == 0)):
        yield note(
            "At zero quality the convective equation (Eq. 9) would give h = 0, so the paper's "
            "factor for a flow with no vapour (φ0) is used."
        )
    if np.any(convective & (tube.quality > 0) & (tube.phi_convective < tube.phi_0(at.q))):
        yield note(
            "Here the convective equation (Eq. 9) gives a lower h than the same tube has at zero "
            "quality."
        )


def intensity_terms(tube: Tube, q: Floats) -> Iterator[Term]:
    if isinstance(tube.f_pb, PoolCurve):
        yield Term("f_pb", F_PB.symbol, "", tube.surface_factor(q))
    yield Term("Bo", "Bo", r"\frac{<q>}{<mass_flux>\,<h_fg>}", tube.boiling_number(q))
    yield Term("Fr", "Fr", r"\frac{<mass_flux>^{2}}{<rho_l>^{2}\,<g>\,<diameter>}", tube.froude)
    yield Term("Y", "Y_{IB}", r"<f_pb>\,<Bo>\,<Fr>^{0.3}", tube.intensity(q))


def pool_term(tube: Tube, q: Floats) -> Term:
    exponent = -0.55 if tube.printed_cooper else -0.5
    latex = r"<f_pb> \cdot 55.1\,<q>^{0.67}\,<p_r>^{0.12}\,(-\log_{10}(<p_r>))^{-0.55}\,<M>"
    return Term("h", "h", f"{latex}^{{{exponent}}}", tube.h_pool(q), "W/m²K")


def liquid_term(tube: Tube) -> Term:
    latex = (
        r"0.21\,\frac{<k_l>}{<diameter>}\left(\frac{<mass_flux>\,<diameter>}{<mu_l>}\right)^{0.62}"
        r"<Pr>^{0.4}"
    )
    return Term("h_LT", "h_{LT}", latex, tube.h_liquid, "W/m²K")


def convective_terms(tube: Tube) -> Iterator[Term]:
    latex = r"\left(\frac{1 - <quality>}{<quality>}\right)^{0.8}<p_r>^{0.4}"
    yield Term("Z", "Z", latex, tube.z)
    yield Term("phi", r"\phi", r"\frac{2.3}{<Z>^{0.08}\,<Fr>^{0.22}}", tube.phi_convective)


def phi_0_term(tube: Tube, q: Floats) -> Term:
    latex = r"\max\left(443\,<Bo>^{0.65}\,<f_pb>,\;31\,<Bo>^{0.33}\,<f_pb>,\;1\right)"
    return Term("phi", r"\phi_0", latex, tube.phi_0(q))


def _terms(at: Point) -> Iterator[Term]:
    tube = Tube(at.sat, **at.parameters)
    regime = tube.regime(at.q)
    yield from intensity_terms(tube, at.q)
    if regime == 2:
        yield pool_term(tube, at.q)
        return
    yield liquid_term(tube)
    is_convective = regime == 0 and tube.quality > 0
    yield from convective_terms(tube) if is_convective else [phi_0_term(tube, at.q)]
    yield Term("h", "h", r"<phi>\,<h_LT>", at.h, "W/m²K")


def _pool_equation(
    sat: Saturation, q: Floats, f_pb: Floats, printed_cooper: bool, **_flow: Any
) -> Floats:
    return f_pb * simplified_cooper(sat, q, printed_cooper)


METHODS = (
    Method(
        key="shah",
        title="Shah",
        family="bundle",
        citation="M. M. Shah, HVAC&R Research (2007), Eqs. 1 to 14; h_LT, Fr and Bo from ASHRAE "
        "Handbook Fundamentals (2021), ch. 5, Table 2.",
        equation=shah,
        needs=("p", "p_c", "molar_mass", "rho_l", "mu_l", "k_l", "cp_l", "h_fg"),
        terms=_terms,
        parameters=(MASS_FLUX, QUALITY, DIAMETER, F_PB, PRINTED_COOPER, OPTIONAL_PITCH),
        rules=(NO_OVERLAP,),
        ranges=(
            reduced_pressure_range(0.005, 0.189),
            heat_flux_range(1e3, 1000e3),
            parameter_range(MASS_FLUX, 1.3, 1391),
            parameter_range(DIAMETER, 3e-3, 25.4e-3),
            Range(
                "pitch-to-diameter ratio",
                1.17,
                1.5,
                lambda at: None if at[PITCH] is None else at[PITCH] / at[DIAMETER],
            ),
        ),
        fluids=("Water", "n-Pentane", "R11", "R12", "R113", "R123", "R134a"),
        scope="690 points on plain tubes in upward flow, before dryout, which is not predicted.",
        accuracy="Mean deviation 15.2 %",
        band=0.152,
        band_is_mean=True,
        readings=(
            Reading(
                "M to the power −0.55 in Cooper's pool boiling equation (Eq. 6).",
                "−0.5, with the printed form as a switch.",
                "Cooper's correlation has −0.5, in ASHRAE and in Kang's Table 3. Which one the "
                "author computed with is not known.",
            ),
            Reading(
                "The convective equation (Eq. 9) for all of regime III.",
                "At zero quality, the factor for a flow with no vapour (φ0).",
                "Eq. 9 gives h = 0 there, and the paper defines φ0 as φ at zero quality.",
            ),
            Reading(
                "A separate equation for each regime.",
                "The jumps between them, unsmoothed.",
                "They are part of the published method. A superheat can therefore have several "
                "heat fluxes, of which the lowest is given, or none.",
            ),
        ),
        cautions=_cautions,
        regime=lambda at: np.take(REGIMES, Tube(at.sat, **at.parameters).regime(at.q)),
        inverse=inverse,
        scaling=Scaling(F_PB, "Surface factor F_pb", lambda sat: 1.0, _pool_equation),
    ),
)
