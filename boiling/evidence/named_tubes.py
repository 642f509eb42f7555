"""Commercial tubes: Huang's Group Two, fitted to each one's published pool boiling curve."""

from dataclasses import replace
from functools import cache

import numpy as np

from boiling.core import Amount, BoilingError, Note, Span, units
from boiling.correlations.papers.huang import FIN_GAP, FIN_PITCH, group_two
from boiling.evidence.calibration import Calibration, NamedTube
from boiling.evidence.published_curves import TUBES, Published, curves_to_fit
from boiling.fluids import AnyFluid, fluid_name, name_of, saturation
from boiling.fluids.names import name_key

_CARRIED_FROM = "R134a"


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
    q = np.geomspace(*curve.q_range, 25)
    sat = saturation(curve.fluid, T=curve.T)
    ratios = curve.h(q) / group_two(sat, q, FIN_PITCH.default, FIN_GAP.default)
    factor = float(np.exp(np.mean(np.log(ratios))))
    about = TUBES[curve.tube]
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
        name=curve.tube,
    )


def tube_in(name: str, fluid: AnyFluid) -> NamedTube:
    """For one of TUBES. The fluid may be the user's own."""
    curves = curves_to_fit(name)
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
