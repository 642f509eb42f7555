"""A calibration, carried to another page."""

from typing import Any

import numpy as np

from boiling.core import BoilingError
from boiling.correlations.limits.chf_range import ONE_PRESSURE
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.own_fluid import OWN
from boiling.dashboard.case.tubes import OWN_CURVE, TUBE
from boiling.dashboard.charts.curves import Points
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.charts import thinned
from boiling.dashboard.studies.data.inputs import SHAPE
from boiling.dashboard.ui import state
from boiling.equipment.heater.shapes import HEATERS
from boiling.evidence.calibration import Calibration, middle_flux
from boiling.evidence.regimes import Pool
from boiling.evidence.surfaces import is_enhanced, require_single_tube
from boiling.fluids import AnyFluid


def input_for(fluid: AnyFluid) -> str:
    return fluid if isinstance(fluid, str) else OWN


def _on_curve(pool: Pool, calibration: Calibration) -> dict[str, Any]:
    """The run's own heater and liquid."""
    try:
        require_single_tube(calibration)
    except BoilingError:
        return {}
    heater, diameter, subcooling = pool
    surface = {"tube": OWN_CURVE, "measured": None, "chf_factor": 1.0}
    shape = {"heater": heater, "diameter": diameter, "peak": next(iter(HEATERS[heater].peaks))}
    liquid = {"liquid_as": "subcooling", "subcooling": subcooling}
    return surface | shape | liquid | {"tilt_deg": 0.0, "typed_as": "local", "history": "rising"}


def carry(analysis: Analysis, calibration: Calibration, page: str) -> None:
    """Opens another page in the middle of the fitted data, with the points at that pressure."""
    text = calibration.to_text()
    curve = analysis.curve
    fitted = analysis.fitted_points
    q, p = (float(f"{np.sqrt(each.min() * each.max()):.6g}") for each in (fitted.q, fitted.p))
    near = curve[(curve.p >= p / ONE_PRESSURE) & (curve.p <= p * ONE_PRESSURE)]
    near = near[thinned(len(near))]
    points = Points(near.q.copy(), near.superheat.copy(), "Calibration data")  # not views of all
    state.session().measured = (text, points)
    _open(page, calibration, analysis.pool, fitted.fluid, p, q)


def carry_stated(case: Case, law: Calibration, page: str) -> None:
    """As `carry`, for a tube's law that has no points."""
    tube = Pool(SHAPE.default, float(HEATERS[SHAPE.default].size.default), 0.0)
    _open(page, law, tube, case.fluid, case.p, float(f"{middle_flux(law):.6g}"))


def _open(
    page: str, calibration: Calibration, pool: Pool, fluid: AnyFluid, p: float, q: float
) -> None:
    point = {"fluid": input_for(fluid), "p": p, "T": None, "given": "q", "q": q}
    own = {"curve": _on_curve(pool, calibration)}
    if page == "reboiler":
        own[page] = {TUBE.name: OWN_CURVE}
    elif page != "curve":  # Compare's is for Shah's page
        own["shah" if page == "compare" else page] = {"f_pb_from": OWN_CURVE}
    if page == "bundle" and is_enhanced(calibration):
        own[page]["method"] = "shah_2017"
    # A bundle's state must suit its heating, so there only the calibration goes along.
    is_bundle = page in ("bundle", "chiller", "reboiler")
    shared = {"calibration": calibration.to_text(), **({} if is_bundle else point)}
    state.carry(page, shared, own)
