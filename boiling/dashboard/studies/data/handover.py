"""A calibration, carried to another page."""

import numpy as np

from boiling.dashboard.case.own_fluid import OWN
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.charts import thinned
from boiling.dashboard.ui import state
from boiling.evidence.calibration import ONE_PRESSURE, Calibration
from boiling.fluids import AnyFluid


def input_for(fluid: AnyFluid) -> str:
    return fluid if isinstance(fluid, str) else OWN


def carry(analysis: Analysis, calibration: Calibration, page: str) -> None:
    """Opens another page in the middle of the fitted data, with the points at that pressure."""
    text = calibration.to_text()
    curve = analysis.curve
    fitted = analysis.fitted_points
    q, p = (float(f"{np.sqrt(each.min() * each.max()):.6g}") for each in (fitted.q, fitted.p))
    near = curve[(curve.p >= p / ONE_PRESSURE) & (curve.p <= p * ONE_PRESSURE)]
    near = near[thinned(len(near))]
    state.session().measured = (text, near.q.copy(), near.superheat.copy())  # not views of them all
    point = {"fluid": input_for(fitted.fluid), "p": p, "T": None, "given": "q", "q": q}
    # A bundle's state must suit its heating, so there only the calibration goes along.
    state.carry(page, {"calibration": text, **({} if page in ("bundle", "chiller") else point)})
