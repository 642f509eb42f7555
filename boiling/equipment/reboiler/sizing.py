"""The length, the tubes or the heating that gives a reboiler a duty, clear of its peak.

The heating sets the heat flux, so where either end of that is too high, it is lowered as well.
"""

from bisect import bisect_left
from dataclasses import replace

from boiling.core import Amount, Span, units
from boiling.core.messages import flux
from boiling.equipment.evaporator.sizing import LENGTHS, none_found
from boiling.equipment.reboiler.inputs import TUBES, Reboiler
from boiling.equipment.reboiler.kettle import Kettle

_CLEAR = 0.999  # of each limit, so that a rounded answer stays within it
_SHORT_BY = 1e-3  # of the duty, so that a rounded answer needs no further tube


def _within_advised(unit: Reboiler) -> tuple[Reboiler, float]:
    """With its heat flux."""
    kettle = Kettle(unit)
    # An earlier answer lies at _CLEAR, give or take its rounding, and is left as it is.
    if unit.heating_temperature > kettle.hottest_heating((1 + _CLEAR) / 2):
        unit = replace(unit, heating_temperature=kettle.hottest_heating(_CLEAR))
    return unit, Kettle(unit).flux()


def length_for(unit: Reboiler, duty: float) -> Reboiler:
    found = unit
    for _ in range(8):  # Kang's h depends a little on the length
        found, q = _within_advised(replace(found, heating_temperature=unit.heating_temperature))
        found = replace(found, length=found.length * duty / (q * found.area))
    if not LENGTHS[0] <= found.length <= LENGTHS[1]:
        raise none_found(
            "It would take {length}, outside {usual}. Change the number of tubes.",
            length=Amount(found.length, units.LENGTH),
            usual=Span(*LENGTHS, units.LENGTH),
        )
    return found


def tubes_for(unit: Reboiler, duty: float) -> Reboiler:
    """The fewest. They are packed as now, unless the bundle is wider than they need."""
    if unit.is_too_wide:
        unit = replace(unit, bundle_diameter=None)

    def with_tubes(count: int) -> tuple[Reboiler, float]:
        found, q = _within_advised(unit.with_tubes(count))
        return found, q * found.area

    counts = range(1, int(TUBES.bounds.high) + 1)
    place = bisect_left(counts, duty * (1 - _SHORT_BY), key=lambda count: with_tubes(count)[1])
    if place == len(counts):
        most = Amount(with_tubes(counts[-1])[1], units.DUTY)
        raise none_found(f"Even {counts[-1]:,} tubes give only {{most}}.", most=most)
    return with_tubes(counts[place])[0]


def heating_for(unit: Reboiler, duty: float) -> Reboiler:
    kettle = Kettle(unit)
    q = duty / unit.area
    if kettle.heating_for(q) > (hottest := kettle.hottest_heating()):
        raise none_found(
            "It would take {q}, and at most {most} keeps this bundle clear of its peak.",
            q=flux(q),
            most=flux(Kettle(replace(unit, heating_temperature=hottest)).flux()),
        )
    return replace(unit, heating_temperature=float(kettle.heating_for(q)))
