"""The length, the tubes or the heating that gives a reboiler a duty, within the advised heat flux.

The heating sets the heat flux, so where that is too high, the heating is lowered as well.
"""

from bisect import bisect_left
from dataclasses import replace

from boiling.core import Amount, Span, units
from boiling.core.messages import flux
from boiling.equipment.evaporator.sizing import LENGTHS, none_found
from boiling.equipment.reboiler.inputs import TUBES, Reboiler
from boiling.equipment.reboiler.rating import Kettle

_CLEAR = 0.999  # of the advised heat flux, so that a rounded answer stays within it


def _within_advised(unit: Reboiler) -> tuple[Reboiler, float]:
    """With its heat flux."""
    kettle = Kettle(unit)
    if (q := kettle.flux()) <= _CLEAR * kettle.advised:
        return unit, q
    q = _CLEAR * kettle.advised
    return replace(unit, heating_temperature=float(kettle.heating_for(q))), q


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
    """The fewest, in a bundle whose diameter follows from them."""

    def with_tubes(count: int) -> tuple[Reboiler, float]:
        found, q = _within_advised(replace(unit, tubes=count, bundle_diameter=None))
        return found, q * found.area

    counts = range(1, int(TUBES.bounds.high) + 1)
    place = bisect_left(counts, duty * (1 - 1e-6), key=lambda count: with_tubes(count)[1])
    if place == len(counts):
        most = Amount(with_tubes(counts[-1])[1], units.DUTY)
        raise none_found(f"Even {counts[-1]:,} tubes give only {{most}}.", most=most)
    return with_tubes(counts[place])[0]


def heating_for(unit: Reboiler, duty: float) -> Reboiler:
    kettle = Kettle(unit)
    q = duty / unit.area
    if q > kettle.advised:
        raise none_found(
            "It would take {q}, and at most {advised} is advised for this bundle.",
            q=flux(q),
            advised=flux(kettle.advised),
        )
    return replace(unit, heating_temperature=float(kettle.heating_for(q)))
