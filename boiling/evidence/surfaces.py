"""A calibrated or named tube in a flow, where its pool boiling curve sets Shah's F_pb."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from boiling.core import BoilingError, Floats
from boiling.correlations.method_record import Method
from boiling.correlations.papers.shah.method_2007 import PoolCurve
from boiling.correlations.plain import measured_range
from boiling.correlations.prediction import Prediction, evaluate
from boiling.correlations.ranges import limit
from boiling.evidence.calibration import (
    Calibration,
    NamedTube,
    cautions_of,
    chf_of,
    is_power_law,
    middle_flux,
    plain_tube_h,
    pool_boiling_h,
    record_of,
    spread_by_flux,
    with_cautions,
)
from boiling.evidence.published_curves import TUBES
from boiling.fluids import Saturation

_HEAT_FLUXES = np.geomspace(1e-3, 1e8, 111)


def is_enhanced(surface: Calibration | None) -> bool:
    return surface is not None and record_of(surface).family == "enhanced"


def require_single_tube(surface: Calibration) -> None:
    if not isinstance(surface, Calibration):
        raise BoilingError(
            "The surface must be a Calibration, such as boiling.tube() gives, not {x}.",
            x=repr(surface)[:60],
        )
    if surface.parameter != "f_pb" and record_of(surface).family == "bundle":
        raise BoilingError("The surface needs a single tube's calibration, not a bundle's.")


def in_a_pool(surface: Calibration, sat: Saturation) -> Calibration:
    """Shah's F_pb needs a flow. With none it is a factor on Cooper's h, of the same slope."""
    require_single_tube(surface)
    if surface.parameter != "f_pb":
        return surface
    q = middle_flux(surface)
    factor = float(pool_boiling_h(surface, sat, q) / plain_tube_h(sat, q))
    return replace(surface, method="cooper", parameter="factor", value=factor, parameters={})


def pool_curve(surface: Calibration, sat: Saturation) -> PoolCurve:
    require_single_tube(surface)
    h = pool_boiling_h(surface, sat, _HEAT_FLUXES)
    if (known := np.isfinite(h)).sum() < 2:
        raise BoilingError("The calibration gives no pool boiling curve at this state.")
    return PoolCurve(np.log(_HEAT_FLUXES[known]), np.log(h[known]))


def evaluate_on(
    surface: Calibration | None,
    method: Method,
    sat: Saturation,
    inputs: Mapping[str, Any],
    **options: Any,
) -> Prediction:
    """`evaluate`, for one of Shah's methods if there is a surface."""
    if surface is None:
        return evaluate(method, sat, inputs, **options)
    given = inputs.get("f_pb")  # a caller that has the curve at hand may pass it
    curve = {"f_pb": given if isinstance(given, PoolCurve) else pool_curve(surface, sat)}
    result = evaluate(method, sat, {**inputs, **curve}, **{"chf": chf_of(surface)} | options)
    plain_only = limit(
        method.key == "shah" and is_enhanced(surface),
        "Shah's 2007 method is for plain tubes. For an enhanced one, take his 2017 rule.",
    )
    return with_cautions(result, [*plain_only, *cautions_of(surface, sat, result.q)])


class Spread(NamedTuple):
    """Factors on the boiling coefficient."""

    low: float
    high: float


def spread_of(surface: Calibration | None, sat: Saturation, q: Floats = None) -> Spread | None:
    """None for a failed fit, or a surface carried to another fluid: nothing measured bounds it.

    A calibration's is for the heat flux `q`, by default its own. Several weigh by their heat.
    """
    if surface and (surface.failure or surface.fluid != sat.fluid):
        return None
    if isinstance(surface, NamedTube):
        claimed = TUBES[surface.name].uncertainty
        return Spread(1 - claimed, 1 + claimed)
    if surface and (own := spread_by_flux(surface, sat)):
        q = np.atleast_1d(middle_flux(surface) if q is None else q)
        q = q[q > 0]
        low, high = np.exp(np.average(np.log(own(q)), axis=1, weights=q)).tolist()
        return Spread(low, high)
    if surface and is_power_law(surface):
        return None
    if surface and is_enhanced(surface) and (band := record_of(surface).band):
        return Spread(1 - band, 1 + band)
    return Spread(*measured_range.factors(sat))
