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
from boiling.correlations.ranges import Caution, Point

REFERENCE = METHODS["cooper"]
FACTORS = MEASURED[REFERENCE.key].factors
_FAR = 2.0  # times Cooper's h, either way; beyond both ends of the range


class UntestedRange(Notice):
    """Says of another method's range what Cooper's own limits say of him."""


def limit_cautions(at: Point) -> Iterator[Caution]:
    for tested in REFERENCE.ranges:
        for caution in tested.cautions(at):
            notice = UntestedRange(
                "The range of measurements is drawn around Cooper, and may not hold here. For "
                "him, {why}",
                why=caution.notice,
            )
            yield Caution(notice)


def stray_cautions(h: Floats, coopers_h: Floats) -> Iterator[Caution]:
    """Both are at the same heat flux."""
    ratios = np.divide(h, coopers_h)
    least = np.fmin.reduce(ratios, axis=None)
    greatest = np.fmax.reduce(ratios, axis=None)
    furthest = least if least * greatest < 1 else greatest
    if furthest < 1 / _FAR or furthest > _FAR:
        notice = Notice(
            "This h is {ratio} times Cooper's, outside 80 % of measurements. Go by their range, or "
            "calibrate on a point of your own surface.",
            ratio=number(furthest),
        )
        yield Caution(notice)
