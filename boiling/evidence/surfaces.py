"""A calibrated or named tube in a flow, where its pool boiling curve sets Shah's F_pb."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from boiling.core import BoilingError, Floats
from boiling.correlations.method_record import Method
from boiling.correlations.papers.shah.method_2007 import PoolCurve
from boiling.correlations.plain.measured_errors import MEASURED
from boiling.correlations.prediction import Prediction, evaluate
from boiling.correlations.ranges import limit
from boiling.evidence.calibration import Calibration, pool_boiling_h, with_cautions
from boiling.evidence.named_tubes import TUBES, NamedTube
from boiling.fluids import Saturation

_HEAT_FLUXES = np.geomspace(1e-3, 1e8, 111)


def is_enhanced(surface: Calibration | None) -> bool:
    return surface is not None and surface._record.family == "enhanced"


def pool_curve(surface: Calibration, sat: Saturation) -> PoolCurve:
    if not isinstance(surface, Calibration):
        raise BoilingError(
            "The surface must be a Calibration, such as boiling.tube() gives, not {x}.",
            x=repr(surface)[:60],
        )
    if surface.parameter != "f_pb" and surface._record.family == "bundle":
        raise BoilingError("F_pb needs a single tube's calibration, not a bundle's.")
    h = pool_boiling_h(surface, sat, _HEAT_FLUXES)
    if (known := np.isfinite(h)).sum() < 2:
        raise BoilingError("The calibration gives no pool boiling curve at this state.")
    return PoolCurve(np.log(_HEAT_FLUXES[known]), np.log(h[known]))


def evaluate_on(
    surface: Calibration | None,
    method: Method,
    sat: Saturation,
    inputs: Mapping[str, Any],
    allow_gaps: bool = False,
) -> Prediction:
    """`evaluate`, for one of Shah's methods if there is a surface."""
    if surface is None:
        return evaluate(method, sat, inputs, allow_gaps=allow_gaps)
    given = inputs.get("f_pb")  # a caller that has the curve at hand may pass it
    curve = {"f_pb": given if isinstance(given, PoolCurve) else pool_curve(surface, sat)}
    result = evaluate(method, sat, {**inputs, **curve}, allow_gaps=allow_gaps)
    plain_only = limit(
        method.key == "shah" and is_enhanced(surface),
        "Shah's 2007 method is for plain tubes. For an enhanced one, take his 2017 rule.",
    )
    return with_cautions(result, [*plain_only, *surface._cautions(sat, result.q)])


class Spread(NamedTuple):
    """Factors on the boiling coefficient. `value` gives them in words, and `whose` their source."""

    low: float
    high: float
    value: str
    whose: str

    @property
    def basis(self) -> str:
        return f"{self.value}, {self.whose}"


def _claimed(share: float, whose: str) -> Spread:
    return Spread(1 - share, 1 + share, f"±{share * 100:.0f} % in h", whose)


def _measured(low: float, high: float, whose: str) -> Spread:
    return Spread(low, high, f"{low:.2f} to {high:.2f} times h", whose)


def spread_of(surface: Calibration | None, sat: Saturation, q: Floats = None) -> Spread | None:
    """None for a failed fit, or a surface carried to another fluid: nothing measured bounds it.

    A calibration's is for the heat flux `q`, by default its own. Several weigh by their heat.
    """
    if surface and (surface.failure or surface.fluid != sat.fluid):
        return None
    if isinstance(surface, NamedTube):
        about = TUBES[surface.name]
        return _claimed(about.uncertainty, about.claimed_by)
    if surface and (own := surface._spread(sat)):
        q = np.atleast_1d(surface._middle_flux if q is None else q)
        q = q[q > 0]
        low, high = np.exp(np.average(np.log(own(q)), axis=1, weights=q)).tolist()
        return _measured(low, high, "80 % of points, by your calibration")
    if surface and is_enhanced(surface) and (band := surface._record.band):
        return _claimed(band, "Huang's claim")
    low, high = MEASURED["cooper"].factors
    return _measured(low, high, "80 % of measured plain surfaces")
