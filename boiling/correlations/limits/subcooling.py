"""A liquid that is cooler than its boiling point."""

import numpy as np

from boiling.core import Amount, BoilingError, Floats, units
from boiling.core.numerics import anywhere, first_where
from boiling.correlations.parameters import NOT_NEGATIVE, Parameter
from boiling.fluids import Saturation, identity

SUBCOOLING = Parameter(
    "subcooling",
    "Subcooling",
    0.0,
    "How much cooler the liquid is than its boiling point.",
    units.TEMPERATURE_DIFFERENCE,
    (0, 60),
    NOT_NEGATIVE,
    symbol=r"\Delta T_{sub}",
)
LIQUID_TEMPERATURE = Parameter[float | None](
    "liquid_temperature",
    "Liquid temperature",
    None,
    "Of the pool, away from the heater. Leave it empty for a liquid at its boiling point.",
    units.TEMPERATURE,
    (1.0, 1000.0),
    typed_only=True,
)
_ROUNDING = 0.05  # K; a boiling point is shown to a tenth, and may be typed back as the liquid's


def _coldest(sat: Saturation) -> float:
    fluid = identity(sat)
    return fluid.T_triple if fluid else 0.0


def subcooling_at(sat: Saturation, subcooling: Floats, liquid_temperature: float | None) -> Floats:
    """From whichever is given. NaN where the liquid would freeze, or be above its boiling point."""
    if liquid_temperature is not None:
        below = sat.T - liquid_temperature
        subcooling = np.where(below < -_ROUNDING, np.nan, np.maximum(below, 0))[()]
    if not (anywhere(subcooling) and sat.source("T")):
        return subcooling
    is_frozen = (subcooling > 0) & (sat.T - subcooling < _coldest(sat))
    return np.where(is_frozen, np.nan, subcooling)[()]


def checked_subcooling(
    sat: Saturation, subcooling: Floats, liquid_temperature: float | None = None
) -> Floats:
    subcooling = SUBCOOLING.checked(subcooling)
    if liquid_temperature is not None:
        LIQUID_TEMPERATURE.checked(liquid_temperature)
        if anywhere(subcooling):
            raise BoilingError("Give the subcooling or the liquid's temperature, not both.")
    found = subcooling_at(sat, subcooling, liquid_temperature)
    if not anywhere(impossible := np.isnan(found)):
        return found
    boils = first_where(impossible, sat.T)
    liquid = liquid_temperature or boils - first_where(impossible, subcooling)
    values = {
        "liquid": Amount(liquid, units.TEMPERATURE),
        "boils": Amount(boils, units.TEMPERATURE),
        "coldest": Amount(_coldest(sat), units.TEMPERATURE),
        "most": Amount(boils - _coldest(sat), units.TEMPERATURE_DIFFERENCE),
    }
    if liquid > boils:
        raise BoilingError(
            "A liquid at {liquid} is above its boiling point, {boils}. Lower its temperature, or "
            "raise the pressure.",
            **values,
        )
    raise BoilingError(
        "A liquid at {liquid} would freeze: {fluid} is known as a liquid only above {coldest}. "
        "Here that is a subcooling of {most} at most.",
        fluid=sat.fluid,
        **values,
    )
