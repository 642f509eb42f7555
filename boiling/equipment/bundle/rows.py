"""One row of a bundle, solved with Shah's correlation."""

from typing import NamedTuple

import numpy as np

from boiling.core import BoilingError, Floats
from boiling.correlations.papers.shah.method_2007 import Tube
from boiling.equipment.bundle.inputs import Heating


class Row(NamedTuple):
    """One row, or with arrays in its fields, all of them."""

    quality: Floats
    quality_out: Floats
    regime: Floats
    q: Floats
    superheat: Floats
    wetted: Floats
    in_jump: Floats
    solutions: Floats  # every heat flux that fits, by regime; NaN where a regime has none


@np.errstate(all="ignore")
def rate_row(tube: Tube, heating: Heating, quality_per_flux: float) -> Row:
    """A row is rated at the quality that enters it, so nothing is iterated between rows."""
    if heating.q is not None:
        q = heating.q
        regime = tube.regime(heating.q)
        superheat = q / tube.h_in(regime, q)
        in_jump = False
        solutions = np.full(3, np.nan)
    else:
        # A blend boils at the row's mean quality. Its rise goes with q, as across a resistance.
        difference = heating.difference - heating.glide * tube.quality
        resistance = heating.resistance + heating.glide * quality_per_flux / 2
        q, regime, in_jump, solutions = tube.heated_by(difference, resistance)
        superheat = difference - q * resistance
    if not 0 < superheat < np.inf or np.isnan(q):
        raise BoilingError("The bundle has no answer: the inputs are too extreme.")
    rise = q * quality_per_flux
    wetted = min(1.0, (heating.highest_quality - tube.quality) / rise)
    quality_out = heating.highest_quality if wetted < 1 else tube.quality + rise
    return Row(tube.quality, quality_out, regime, q, superheat, wetted, in_jump, solutions)
