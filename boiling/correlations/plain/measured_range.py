"""The range that holds 80 % of plain-surface measurements. It belongs to the case.

It is drawn around Cooper, which gave the narrowest range and held the most points from other
laboratories. So every general method has the same one.
"""

from collections.abc import Iterator

import numpy as np

from boiling.core import Floats, Notice
from boiling.core.messages import number
from boiling.correlations import METHODS
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.correlations.ranges import Caution, Point, note
from boiling.fluids import Saturation, is_heavy

REFERENCE = METHODS["cooper"]
_HEAVY_HIGH = 2.5
_FAR = 2.0  # times Cooper's h, either way


class UntestedRange(Notice):
    """Says of another method's range what Cooper's own limits say of him."""


def factors(sat: Saturation) -> tuple[float, float]:
    """On Cooper's h."""
    low, high = MEASURED[REFERENCE.key].factors
    return low, _HEAVY_HIGH if is_heavy(sat) else high


def widening(sat: Saturation) -> Iterator[Caution]:
    if is_heavy(sat):
        yield note(
            f"Above 200 kg/kmol the range of h is widened to {_HEAVY_HIGH} times Cooper's. It then "
            "holds 91 % of 91 points measured in FC-72, on which it was set."
        )


def limit_cautions(at: Point) -> Iterator[Caution]:
    for tested in REFERENCE.ranges:
        for caution in tested.cautions(at):
            notice = UntestedRange(
                "The range of measurements is drawn around Cooper, and may not hold here. For "
                "him, {why}",
                why=caution.notice,
            )
            yield Caution(notice)


def stray_cautions(sat: Saturation, h: Floats, coopers_h: Floats) -> Iterator[Caution]:
    """Both are at the same heat flux."""
    ratios = np.divide(h, coopers_h)
    least = np.fmin.reduce(ratios, axis=None)
    greatest = np.fmax.reduce(ratios, axis=None)
    furthest = least if least * greatest < 1 else greatest
    if least < 1 / _FAR or greatest > max(_FAR, factors(sat)[1]):
        notice = Notice(
            "This h is {ratio} times Cooper's, outside 80 % of measurements. Go by their range, or "
            "calibrate on a point of your own surface.",
            ratio=number(furthest),
        )
        yield Caution(notice)
