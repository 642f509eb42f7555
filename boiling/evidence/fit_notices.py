"""What to say of a fit: the points left out of it, and whether it has failed."""

from collections.abc import Iterator, Mapping

import numpy as np

from boiling.core import Amount, Invalid, Message, Note, Notice
from boiling.core.messages import flux, number, percent
from boiling.correlations.limits.chf_range import ChfRange
from boiling.correlations.method_record import Scaling
from boiling.correlations.power_law import POWER_LAW
from boiling.evidence.regimes import REASONS

_WORST_ERROR = 0.5
_FURTHEST_PAST_ZUBER = 15
_BEYOND_USUAL = 100  # times, for a fitted parameter
_WRONG_STATE = "the wrong fluid or pressure, or a wall temperature read as a superheat"
_FURTHEST_FACTOR = {
    "plain": (0.2, 15),
    "enhanced": (0.1, 10),
    "bundle": (0.2, 30),
    POWER_LAW.key: (0.1, 50),  # over a plain tube, as it has no uncalibrated h
}


def left_out_notices(
    left_out: Mapping[str, tuple[int, ...]], noun: str = "Point"
) -> Iterator[Note]:
    """Positions count from 0, and are named from 1."""
    for regime, positions in left_out.items():
        runs = np.split(np.add(positions, 1), np.flatnonzero(np.diff(positions) > 1) + 1)
        names = [f"{run[0]}" if len(run) == 1 else f"{run[0]} to {run[-1]}" for run in runs[:4]]
        which = ", ".join(names)
        if len(runs) > len(names):
            which += f" and others, {len(positions):,} in all"
        subject = f"{noun} {which} is" if len(positions) == 1 else f"{noun}s {which} are"
        yield Note(f"{subject} left out of the fit as {regime}: {REASONS[regime]}.")


def beyond_the_equations(q: float, chf: ChfRange, is_subcooling_stated: bool) -> Iterator[Notice]:
    """`q` is a run's CHF, or its highest nucleate heat flux."""
    if q > (high := np.fmax.reduce(chf.high, axis=None)):
        yield Notice(
            "The run reaches {q}, above the range of a plain surface's critical heat flux, which "
            "ends at {high}. Unless the surface is enhanced, check the unit of the heat flux, and "
            "give any subcooling.",
            q=flux(q),
            high=flux(high),
        )
    elif q > (estimate := np.fmax.reduce(chf.estimate, axis=None)) and not is_subcooling_stated:
        yield Notice(
            "The run reaches {q}, above the estimate of the critical heat flux, {estimate}. Give "
            "the liquid's subcooling, or 0: until then this counts as a saturated pool's.",
            q=flux(q),
            estimate=flux(estimate),
        )


def failure(
    family: str, factor: float, error: float, boils: bool, over_peak: float
) -> Notice | None:
    """`factor` is measured over uncalibrated h, and `error` what the fit leaves."""
    low, high = _FURTHEST_FACTOR[family]
    if not boils:
        what = Message("no point carries much more heat than free convection does")
    elif over_peak > _FURTHEST_PAST_ZUBER:
        what = Message("the heat flux is {n} times Zuber's peak", n=number(over_peak))
    elif not low < factor < high:
        whose = "a plain tube's" if family == POWER_LAW.key else "the method's"
        what = Message("the measured h is {n} times {whose}", n=number(factor), whose=whose)
    elif error > _WORST_ERROR:
        what = Message("it misses its own points by {error}", error=percent(error))
    else:
        return None
    cause = _WRONG_STATE
    if (
        over_peak > _FURTHEST_PAST_ZUBER
        or not 1 / 300 < factor < 300
        or (not boils and factor < 0.15)
    ):
        cause = "a wrong unit, such as W for kW, or else " + cause
    elif boils and low < factor < high:
        cause = "several surfaces, pressures or regimes in one series"
    return Invalid(
        "The fit has failed: {what}. The likely cause is {cause}.", what=what, cause=cause
    )


def impossible_value(scaling: Scaling, value: float) -> Notice | None:
    low, high = scaling.parameter.slider or (value, value)
    if low / _BEYOND_USUAL <= value <= high * _BEYOND_USUAL:
        return None
    return Invalid(
        f"The fit has failed: it needs {scaling.title} = {{value}}, which no surface has. The "
        f"likely cause is {_WRONG_STATE}. If the data are right, calibrate another method.",
        value=Amount(value, scaling.parameter.quantity),
    )
