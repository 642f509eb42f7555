"""A dataset ranked and calibrated under a case's settings."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from boiling.core import BoilingError, Floats
from boiling.dashboard.case.method_inputs import METHOD_FIELDS
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.studies.data import study
from boiling.evidence.calibrating import calibrate
from boiling.evidence.calibration import Calibration, pool_boiling_h
from boiling.evidence.ranking import Score, above_cut, best_first, middle_point
from boiling.fluids import saturation


@dataclass(frozen=True)
class Analysis:
    """A dataset under a case's settings, with one of its curves picked out."""

    case: Case
    dataset: study.Dataset
    curve_name: str

    @cached_property
    def settings(self) -> dict[str, Any]:
        return {name: self.case.values[name] for name in self.case.in_use if name in METHOD_FIELDS}

    @cached_property
    def kept(self) -> Floats:
        limits = (
            (self.case[study.CUT_WATER], self.case[study.CUT_OTHER])
            if self.case[study.CUT]
            else (0, 0)
        )
        kept = above_cut(self.dataset.points, *limits)
        if not kept.any():
            raise BoilingError(
                "Every point lies below the free-convection cut-off. Lower it in the sidebar, and "
                "check the unit of the heat flux column."
            )
        return kept

    @cached_property
    def points(self) -> pd.DataFrame:
        return self.dataset.points[self.kept]

    @cached_property
    def scores(self) -> list[Score]:
        scores = self.dataset.scores(self.case[study.RANKED], tuple(self.settings.items()))
        return best_first(score.among(self.kept) for score in scores)

    def curve(self, kept: bool) -> pd.DataFrame:
        """The picked curve's points that are above the cut, or those that are not."""
        rows = self.dataset.curves[self.curve_name]
        return self.dataset.points.iloc[rows[self.kept[rows] == kept]]

    @cached_property
    def whole_curve(self) -> pd.DataFrame:
        return self.dataset.points.iloc[self.dataset.curves[self.curve_name]]

    def call(self, key: str) -> Call:
        return self.dataset.call(key, self.curve_name, tuple(self.settings.items()))

    @cached_property
    def fitted_points(self) -> pd.DataFrame:
        curve = self.curve(kept=True)
        return (
            curve
            if curve.empty or self.case[study.FIT_TO] == "all"
            else curve.iloc[[middle_point(curve)]]
        )

    @cached_property
    def calibration(self) -> Calibration | BoilingError:
        """With the error on the curve's other points, if only one was fitted."""
        fitted, call = self.fitted_points, self.call(self.case[study.FITTED])
        if fitted.empty:
            return BoilingError("No point of this curve lies above the cut-off.")
        flow = ("mass_flux", "quality", "diameter", "pitch") if call.key == "shah" else ()
        parameters = {k: v for k, v in call.inputs.items() if k not in ("q", *flow)}
        others = self.curve(kept=True).drop(fitted.index)
        try:
            sat = saturation(call.fluid, fitted.p.to_numpy(float))
            found = calibrate(call.key, sat, fitted.q.to_numpy(), fitted.h.to_numpy(), **parameters)
            if others.empty:
                return found
            sat = saturation(call.fluid, others.p.to_numpy(float))
            errors = np.abs(
                pool_boiling_h(found, sat, others.q.to_numpy()) / others.h.to_numpy() - 1
            )
        except BoilingError as error:
            return error
        return replace(
            found, held_out_error=float(errors.mean()) if np.isfinite(errors).all() else None
        )
