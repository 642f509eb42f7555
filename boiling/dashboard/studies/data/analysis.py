"""A dataset ranked and calibrated under a case's settings."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from boiling.core import BoilingError, Floats
from boiling.correlations import method_named
from boiling.correlations.limits.subcooling import checked_subcooling
from boiling.correlations.power_law import POWER_LAW
from boiling.dashboard.case.method_inputs import METHOD_FIELDS
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.studies.data import dataset, inputs
from boiling.dashboard.studies.data.dataset import CurvePoints
from boiling.evidence import fit_notices, power_laws
from boiling.evidence.calibrating import fit_method, with_chf
from boiling.evidence.calibration import Calibration, pool_boiling_h, spread_by_flux
from boiling.evidence.calibration_text import checked_name
from boiling.evidence.log_fit import fit_logs
from boiling.evidence.ranking import Score, above_cut, best_first, middle_point
from boiling.evidence.regimes import NUCLEATE, PAST_PEAK, Pool, Sorting
from boiling.fluids import saturation

USED = "used"
BELOW_CUT = "below the cut-off"
BY_USER = "left out by hand"
Lines = tuple[tuple[int, int], ...]  # the first and the last of each run


class Overruled(NamedTuple):
    """The lines of one curve that the user has put in, and left out."""

    curve_name: str
    put_in: Lines
    left_out: Lines


@dataclass(frozen=True)
class Analysis:
    """A dataset under a case's settings, with one of its curves picked out."""

    case: Case
    dataset: dataset.Dataset
    curve_name: str
    overruled: tuple[Overruled, ...] = ()

    @cached_property
    def settings(self) -> dict[str, Any]:
        return {name: self.case.values[name] for name in self.case.in_use if name in METHOD_FIELDS}

    @property
    def _stated_subcooling(self) -> float | None:
        if inputs.is_built_in(self.case):
            return 0.0
        given = self.case[inputs.RUN_SUBCOOLING]
        return self.dataset.subcooling(self.whole_curve.rows) if given is None else given

    @cached_property
    def pool(self) -> Pool:
        """The curve's."""
        subcooling = self._stated_subcooling or 0.0
        checked_subcooling(saturation(self.whole_curve.fluid, self.whole_curve.p.max()), subcooling)
        return Pool(inputs.heater(self.case), inputs.heater_diameter(self.case), subcooling)

    @property
    def _sortings(self) -> dict[str, Sorting]:
        return self.dataset.sortings(*self.pool[:2], self.case[inputs.RUN_SUBCOOLING])

    @property
    def found_end(self) -> float | None:
        """Of the curve's nucleate branch, whatever cut the user has made."""
        return self._sortings[self.curve_name].branch_end

    def _overrule(self, status: Floats) -> None:
        for name, put_in, left_out in self.overruled:
            rows = self.dataset.curves[name]
            lines = self.dataset.points.line.to_numpy()[rows]
            for runs, verdict in ((put_in, USED), (left_out, BY_USER)):
                for first, last in runs:
                    status[rows[(lines >= first) & (lines <= last)]] = verdict

    @cached_property
    def is_catalogue(self) -> bool:
        """Whether a power law is fitted to points that are all to be kept."""
        curve = self.whole_curve
        return inputs.fits_a_law(self.case) and power_laws.is_catalogue(curve.q, curve.h)

    @cached_property
    def sorting(self) -> Sorting:
        """The curve's, with the user's own cut. The built-in curves are all nucleate."""
        curve = self.whole_curve
        if inputs.is_built_in(self.case):
            return Sorting(np.full(len(curve), NUCLEATE), None, None)
        if (branch_end := self.case[inputs.BRANCH_END]) is None:
            found = self._sortings[self.curve_name]
        else:
            found = curve.sorted_in(self.pool, branch_end)
        if self.is_catalogue:
            return power_laws.unsorted(found, curve.superheat, branch_end)
        return found

    @cached_property
    def crisis(self) -> float | None:
        """The curve's CHF. Lines that the user has put in or left out can undo or lower it."""
        found = self.sorting.critical_heat_flux
        status = self.status[self.whole_curve.rows]
        past = self.sorting.regimes == PAST_PEAK
        if found is None or not self.case[inputs.NUCLEATE_ONLY]:
            return found
        if not self.curve or (status[past] == USED).all():
            return None
        is_struck_out = (status[self.whole_curve.q == found] == BY_USER).any()
        return min(found, float(self.curve.q.max())) if is_struck_out else found

    @cached_property
    def status(self) -> Floats:
        """Of each point: used, or why not."""
        case = self.case
        points = self.dataset.points
        status = np.array([USED], object).repeat(len(points))
        if case[inputs.CUT]:
            cuts = case[inputs.CUT_WATER], case[inputs.CUT_OTHER]
            status[~above_cut(points.q.to_numpy(), self.dataset.is_water, *cuts)] = BELOW_CUT
        if case[inputs.NUCLEATE_ONLY] and not inputs.is_built_in(case):
            for name, sorting in (self._sortings | {self.curve_name: self.sorting}).items():
                off = sorting.regimes != NUCLEATE
                status[self.dataset.curves[name][off]] = sorting.regimes[off]
        self._overrule(status)
        return status

    @cached_property
    def kept(self) -> Floats:
        return self.status == USED

    @property
    def count(self) -> int:
        """Of the points that are kept."""
        return int(self.kept.sum())

    @cached_property
    def points(self) -> pd.DataFrame:
        return self.dataset.points[self.kept]

    @cached_property
    def scores(self) -> list[Score]:
        scores = self.dataset.scores(self.case[inputs.RANKED], tuple(self.settings.items()))
        ranked = best_first(score.among(self.kept) for score in scores)
        return sorted(ranked, key=lambda score: inputs.is_own_source(self.case, score.method.key))

    @property
    def whole_curve(self) -> CurvePoints:
        return self.dataset.curve(self.curve_name)

    def with_status(self, status: str) -> CurvePoints:
        """Of the curve's points."""
        return self.whole_curve[self.status[self.whole_curve.rows] == status]

    @cached_property
    def curve(self) -> CurvePoints:
        """Its points that are used."""
        return self.with_status(USED)

    def call(self, key: str) -> Call:
        return self.dataset.call(key, self.curve_name, tuple(self.settings.items()))

    @cached_property
    def best_calls(self) -> list[Call]:
        calls = (self.call(score.method.key) for score in self.scores)
        return [call for call in calls if call.works][:3]

    @cached_property
    def fitted_points(self) -> CurvePoints:
        curve = self.curve
        if not curve or self.case[inputs.FIT_TO] == "all" or inputs.fits_a_law(self.case):
            return curve
        return curve[[middle_point(curve.q)]]

    @cached_property
    def unfitted_points(self) -> CurvePoints:
        curve = self.curve
        return curve[~np.isin(curve.rows, self.fitted_points.rows)]

    @cached_property
    def fit_parameters(self) -> dict[str, Any]:
        call = self.call(self.case[inputs.FITTED])
        flow = ("mass_flux", "quality", "diameter", "pitch") if call.method.takes("f_pb") else ()
        return {k: v for k, v in call.inputs.items() if k not in ("q", *flow)}

    def _fit(self, points: CurvePoints, regimes: Floats) -> Calibration:
        sat = saturation(points.fluid, points.p)
        method = method_named(self.case[inputs.FITTED])
        found = fit_method(method, sat, points.q, points.h, regimes, True, self.fit_parameters)
        if found.failure:
            raise BoilingError("{why}", why=found.failure)
        return found

    def _with_chf(self, fit: Calibration) -> Calibration:
        boiling = self.curve
        if not self.case[inputs.NUCLEATE_ONLY]:
            boiling = boiling[
                (self.sorting.regimes == NUCLEATE)[np.isin(self.whole_curve.rows, boiling.rows)]
            ]
        if self.is_catalogue or not boiling:
            return fit
        sat = saturation(boiling.fluid, np.array([boiling.p.min(), boiling.p.max()]))
        is_stated = self._stated_subcooling is not None
        return with_chf(fit, sat, self.crisis, float(boiling.q.max()), self.pool, is_stated)

    def _tested_fit(self) -> Calibration:
        """With the error on the curve's other points, if only one was fitted."""
        if not self.fitted_points:
            if self.with_status(BY_USER):
                raise BoilingError("No point of this curve is left to fit. Put some lines back in.")
            if not self.with_status(BELOW_CUT):  # nothing boils, and the library names the cause
                self._fit(self.whole_curve, self.sorting.regimes)
            raise BoilingError(
                "No boiling point of this curve lies above the cut-off. Lower it in the sidebar, "
                "and check the unit of the heat flux column."
            )
        found = self._with_chf(
            self._fit(self.fitted_points, np.full(len(self.fitted_points), NUCLEATE))
        )
        others = self.unfitted_points
        if not others:
            return found
        sat = saturation(others.fluid, others.p)
        h = pool_boiling_h(found, sat, others.q)
        error = float(np.mean(np.abs(h / others.h - 1)))
        # One point is always met exactly, so only the others can show a failure.
        family = self.call(found.method).method.family
        if failure := fit_notices.failure(family, 1.0, error, boils=True, over_peak=0.0):
            raise BoilingError("{why}", why=failure)
        return replace(found, held_out_error=error if np.isfinite(error) else None)

    @cached_property
    def calibration(self) -> Calibration | BoilingError:
        """A failed fit is only its cause, so that its numbers cannot be shown or carried."""
        try:
            name = self.case[inputs.NAME] if inputs.NAME.name in self.case.in_use else ""
            return replace(self._tested_fit(), name=checked_name(name))
        except BoilingError as error:
            return error.with_traceback(None)

    @cached_property
    def error_before(self) -> float:
        """The fitted method's with no calibration, on the points that test the calibration."""
        if inputs.fits_a_law(self.case):  # it has no h until it is fitted
            return np.nan
        tested = self.unfitted_points or self.curve
        (score,) = self.dataset.scores((self.case[inputs.FITTED],), tuple(self.settings.items()))
        return float(np.mean(np.abs(score.error[tested.rows])))

    @cached_property
    def least_held_out_error(self) -> float:
        """Of the ranked methods on the curve's points, as they are or with a fitted factor."""
        errors = [np.inf]
        for score in self.dataset.scores(self.case[inputs.RANKED], tuple(self.settings.items())):
            error = score.error[self.curve.rows]
            if len(error) and np.isfinite(error).all():
                fit = fit_logs(np.ones((len(error), 1)), -np.log1p(error))
                errors.append(float(np.mean(np.abs(error))))
                errors.append(np.inf if fit.held_out_error is None else fit.held_out_error)
        return min(errors)

    @cached_property
    def with_power_law(self) -> "Analysis":
        return replace(self, case=self.case.but(inputs.FITTED, POWER_LAW.key))

    def spread_at(self, q: Floats) -> tuple[Floats, Floats] | None:
        """The factors on the calibrated h that hold 80 % of measurements."""
        if isinstance(self.calibration, BoilingError):
            return None
        factors = spread_by_flux(self.calibration, self.call(self.calibration.method).sat)
        return factors(q) if factors else None

    @cached_property
    def spread(self) -> tuple[float, float] | None:
        """At the heat fluxes that were fitted. It widens beyond them."""
        if not self.fitted_points:
            return None
        ends = self.spread_at(np.median(self.fitted_points.q))
        return None if ends is None else (float(ends[0]), float(ends[1]))
