"""How far the liquid is below its saturation temperature."""

from collections.abc import Mapping

import numpy as np

from boiling.core import Array
from boiling.evidence.reader.values import Values

NEGLIGIBLE = 2.0  # K; thermocouples in a saturated pool differ by this much.


def subcooling(values: Mapping[str, Values], saturation_temperature: Array) -> Array:
    """In K for each row; NaN where the file does not show it."""
    result = np.full(len(saturation_temperature), np.nan)
    if liquid := values.get("liquid_temperature"):
        result = saturation_temperature - liquid.si
    if stated := values.get("subcooling"):
        # Some laboratories write it as liquid minus saturation.
        is_reversed = np.sum(stated.si < -NEGLIGIBLE) > np.sum(stated.si > NEGLIGIBLE)
        result = np.where(np.isnan(stated.si), result, -stated.si if is_reversed else stated.si)
    return result


def subcooling_cautions(of_points: Array, *, rests_on_h: bool) -> list[str]:
    subcooled = of_points[of_points > NEGLIGIBLE]
    if not len(subcooled):
        return []
    amount = " to ".join(dict.fromkeys(f"{x:.0f}" for x in (subcooled.min(), subcooled.max())))
    share = f" at {len(subcooled):,} of the points" if len(subcooled) < len(of_points) else ""
    caution = (
        f"The liquid is {amount} K subcooled{share}, which no method here covers: "
        "all are for a saturated pool."
    )
    if rests_on_h:
        caution += " If h is based on the liquid's temperature, the superheat is too high as well."
    return [caution]
