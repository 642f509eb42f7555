"""Commercial tubes: Huang's Group Two, fitted to each one's published pool boiling curve."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from importlib import resources
from typing import NamedTuple

import numpy as np

from boiling.core import Amount, BoilingError, Floats, Note, Notice, Span, units
from boiling.correlations.method_record import Method
from boiling.correlations.papers.huang import FIN_GAP, FIN_PITCH, group_two
from boiling.correlations.ranges import Caution, remark
from boiling.evidence.calibration import Calibration, plain_tube_h
from boiling.fluids import AnyFluid, Saturation, fluid_name, name_of, saturation
from boiling.fluids.names import name_key

_CARRIED_FROM = "R134a"
_NEAR = 5.0  # K from a curve's own temperature; Turbo-B5's fit spans as much to either side


class Published(NamedTuple):
    """h = c q^n, in SI. A `second_opinion` is drawn, and not fitted."""

    tube: str
    fluid: str
    T: float
    c: float
    n: float
    q_range: tuple[float, float]
    authors: str
    second_opinion: bool

    def h(self, q: Floats) -> Floats:
        return self.c * q**self.n


class About(NamedTuple):
    """`uncertainty` is relative, in h, and is a claim: `claimed_by` says whose."""

    source: str
    caution: str
    uncertainty: float
    claimed_by: str


TUBES = {
    "Turbo-BII HP": About(
        "Robinson and Thome's fits, in Thome's Wolverine Engineering Data Book III, Eqs. 9.6.15 "
        "to 9.6.17; read from a copy.",
        "Roques and Thome (Heat Transfer Eng. 28 (2007); second-hand), of the same laboratory, "
        "found 35 % more on this tube in R134a at low heat flux, and 7 % less at high.",
        0.25,
        "Huang's claim",
    ),
    "Turbo-B5": About(
        "Christians and Thome's fit, Int. J. Refrig. 35 (2012), Table 3; read from a copy.",
        "The sign of the published exponent was lost in the copy, and is inferred. The authors' "
        "uncertainty in h is 41 % in R134a (Table 4).",
        0.41,
        "the measurers' uncertainty",
    ),
}


@cache
def published_curves() -> tuple[Published, ...]:
    file = resources.files("boiling.evidence") / "data" / "enhanced_tubes.csv"
    return tuple(
        Published(
            tube, fluid, float(T), float(c), float(n), (float(low), float(high)), who, use != "yes"
        )
        for tube, fluid, T, c, n, low, high, who, use in csv.reader(
            file.read_text(encoding="utf-8").splitlines()[1:]
        )
    )


@dataclass(frozen=True)
class NamedTube(Calibration):
    _ADJECTIVE = "published"

    _curve: Published = field(kw_only=True, repr=False)

    @property
    def name(self) -> str:
        return self._curve.tube

    @property
    def _record(self) -> Method:
        """A fluid with a curve of its own is as good as one that Huang tested."""
        method = super()._record
        return replace(method, fluids=tuple(dict.fromkeys((*method.fluids, self.fluid))))

    @cached_property
    def _own_gain(self) -> float:
        sat, q = saturation(self.fluid, T=self._curve.T), self._middle_flux
        return float(self._curve.h(q) / plain_tube_h(sat, q))

    def _other_state(self, sat: Saturation) -> Iterator[Caution]:
        if sat.fluid != self.fluid:
            notice = Notice(
                "{tube}'s curve for {fitted} is carried to {fluid}. {how_far}",
                tube=self.name,
                fitted=self.fluid,
                fluid=sat.fluid,
                how_far=self._how_far_carried(sat),
            )
            yield Caution(notice, outside=True)
        elif np.any(np.abs(sat.T - self._curve.T) > _NEAR * 1.01):
            yield remark(
                "{tube}'s curve was published for {T}, and only Huang's equation carries it "
                "further. Stay within {near} of that, or calibrate to your own points.",
                near=Amount(_NEAR, units.TEMPERATURE_DIFFERENCE, 1),
                tube=self.name,
                T=Amount(self._curve.T, units.TEMPERATURE),
            )


def _carried(name: str, fitted: str, fluid: str) -> Note:
    return Note(
        "{tube}'s curve for {fitted} is carried to {fluid} by Huang's equation. Where that can be "
        "checked, it is right for R507A and 25 % high for R410A.",
        tube=name,
        fitted=fitted,
        fluid=fluid,
    )


@cache
def _fitted(curve: Published) -> NamedTube:
    """By least squares on log h. The paper gives no pitch, so the gap is an effective one."""
    q, sat = np.geomspace(*curve.q_range, 25), saturation(curve.fluid, T=curve.T)
    ratios = curve.h(q) / group_two(sat, q, FIN_PITCH.default, FIN_GAP.default)
    factor, about = float(np.exp(np.mean(np.log(ratios)))), TUBES[curve.tube]
    gap = FIN_GAP.default / factor**2
    fit = Note(
        "Huang's equation for newer tubes (Group Two) is fitted to a published curve for {fluid} "
        "at {T} and {q}. The gap, {gap}, is an effective one for a pitch of {pitch}: neither is a "
        "dimension of the tube.",
        fluid=curve.fluid,
        T=Amount(curve.T, units.TEMPERATURE),
        q=Span(*curve.q_range, units.HEAT_FLUX),
        gap=Amount(gap, units.SIZE, 2),
        pitch=Amount(FIN_PITCH.default, units.SIZE, 2),
    )
    return NamedTube(
        method="huang_group_two",
        parameter=FIN_GAP.name,
        value=gap,
        parameters={FIN_PITCH.name: FIN_PITCH.default},
        fluid=curve.fluid,
        q_range=curve.q_range,
        p_range=None,
        points=len(q),
        fitted_error=float(np.mean(np.abs(factor / ratios - 1))),
        notices=(fit, Note(f"Source: {about.source}"), Note(about.caution)),
        _curve=curve,
    )


def tube_in(name: str, fluid: AnyFluid) -> NamedTube:
    """For one of TUBES. The fluid may be the user's own."""
    curves = {c.fluid: c for c in published_curves() if c.tube == name and not c.second_opinion}
    fitted = _fitted(curves.get(name_of(fluid)) or curves[_CARRIED_FROM])
    if name_of(fluid) in curves:
        return fitted
    return replace(fitted, notices=(_carried(name, fitted.fluid, name_of(fluid)), *fitted.notices))


def tube(name: str, fluid: str) -> Calibration:
    """A commercial tube, "Turbo-BII HP" or "Turbo-B5", as a calibration of Huang's Group Two.

    In a fluid with no published curve it is R134a's, carried over by his equation with a notice.
    """
    known = {name_key(each): each for each in TUBES}
    if not isinstance(name, str) or name_key(name) not in known:
        raise BoilingError(
            "Unknown tube “{name}”. Choose from {known}, or calibrate to your own measurements.",
            name=str(name)[:60],
            known=", ".join(TUBES),
        )
    return tube_in(known[name_key(name)], fluid_name(fluid))
