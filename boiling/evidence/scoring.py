"""The figures of `measured_errors.json`, worked out from the built-in data."""

from typing import Any

import numpy as np
import pandas as pd

from boiling.core import Array
from boiling.correlations.plain.gorenflo import REFERENCE_FLUX, tabulated_h0
from boiling.correlations.plain.measured_errors import COVERAGE
from boiling.evidence.calibrating import calibrate
from boiling.evidence.ranking import (
    GENERAL_METHODS,
    OWN_SOURCE,
    ROUGHEST_ORDINARY,
    TABLE,
    above_cut,
    built_in_points,
    middle_point,
    rank,
)
from boiling.fluids import fluid_named, fluid_names, saturation

_REFRIGERANTS_ONLY = ("ribatski_jabardo", "jung")
_TAILS = ((1 - COVERAGE) / 2, (1 + COVERAGE) / 2)


def boiling_points(key: str = "") -> pd.DataFrame:
    """Those clear of free convection, in the fluids that this method is made for."""
    points = built_in_points()
    points = points[above_cut(points.q, points.fluid == "Water")]
    return points[points.fluid != "Water"] if key in _REFRIGERANTS_ONLY else points


def ratios(points: pd.DataFrame, key: str) -> Array:
    """Measured over predicted h."""
    return 1 / (1 + rank(points, [key], {})[0].error)


def one_point_ratios(points: pd.DataFrame, key: str) -> Array:
    """The same at the other points of each series, after calibrating on its middle one."""
    found = []
    for _, curve in points.groupby("series"):
        middle = middle_point(curve.q.to_numpy())
        sat = saturation(curve.fluid.iloc[0], curve.p.iloc[0])
        q = curve.q.to_numpy()
        h = curve.h.to_numpy()
        fitted = calibrate(key, sat, q[middle], h[middle])
        found.append(np.delete(h / fitted.predict(sat, q).h, middle))
    return np.concatenate(found)


def factors(values: Array) -> list[float]:
    return [round(end, 3) for end in np.quantile(values, _TAILS).tolist()]


def _table_points() -> pd.DataFrame:
    """One point a fluid. Helium's entry is left out, being for another heat flux."""
    rows = [
        (TABLE, fluid.name, fluid.name, 0.1 * fluid.p_c, REFERENCE_FLUX, h0)
        for fluid in map(fluid_named, fluid_names())
        if (h0 := tabulated_h0(fluid)) and fluid.name != "Helium"
    ]
    return pd.DataFrame(rows, columns=["source", "series", "fluid", "p", "q", "h"])


def _absolute_errors() -> pd.DataFrame:
    """A column for each method and a row for each point; NaN where it is no fair test."""
    points = boiling_points()
    frames = []
    for each in (points[points.ra < ROUGHEST_ORDINARY], _table_points()):
        errors = {s.method.key: np.abs(s.error) for s in rank(each, GENERAL_METHODS, {})}
        frames.append(each[["source", "series"]].assign(**errors))
    errors_frame = pd.concat(frames, ignore_index=True)
    for key, source in OWN_SOURCE.items():
        errors_frame.loc[errors_frame.source == source, key] = np.nan
    return errors_frame.set_index(["source", "series"])


def _among_best(errors: pd.DataFrame) -> pd.Series:
    """Within 1.5 standard errors of the best. Sources weigh alike; a curve or fluid is a trial."""
    best = errors.groupby("source").mean().mean(skipna=False).idxmin()
    behind = errors.sub(errors[best], axis=0).groupby(["source", "series"]).mean().groupby("source")
    uncertainty = np.sqrt((behind.sem() ** 2).sum()) / behind.mean().count()
    return behind.mean().mean() <= 1.5 * uncertainty


def measured_figures() -> dict[str, Any]:
    errors = _absolute_errors()
    methods = {}
    among_best = _among_best(errors)
    for key in GENERAL_METHODS:
        points = boiling_points(key)
        methods[key] = {
            "factors": factors(ratios(points, key)),
            "one_point": factors(one_point_ratios(points, key)),
            "points": len(points),
            "laboratories": points.source.nunique(),
            "by_source": errors[key].groupby("source").mean().dropna().round(3).to_dict(),
            "among_best": bool(among_best[key]),
        }
    pressures = boiling_points().groupby("fluid").p.unique()
    return {"methods": methods, "pressures": {f: sorted(p.tolist()) for f, p in pressures.items()}}
