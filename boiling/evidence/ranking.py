"""Score methods against measured points."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import resources
from typing import Any

import numpy as np
import pandas as pd

from boiling.core import MICROMETRE, Array, BoilingError, Floats, Message
from boiling.correlations import METHODS
from boiling.correlations.method_record import Method
from boiling.correlations.parameters import RA
from boiling.correlations.plain.cooper import rp_from_ra
from boiling.correlations.plain.walls import EFFUSIVITY
from boiling.correlations.prediction import evaluate
from boiling.fluids import saturation_with_gaps

# Plain-surface methods that need no dimensions and are not tied to a few fluids' own fits.
GENERAL_METHODS = tuple(
    key
    for key, method in METHODS.items()
    if method.family == "plain" and method.needs and not any(p.example for p in method.parameters)
)
# W/m²; below these the built-in points include free convection.
WATER_CUT = 30e3
OTHER_CUT = 10e3
ROUGHEST_ORDINARY = 3.55e-6  # m; on rougher tubes h falls again, and no one buys them
TABLE = "Gorenflo's table"
OWN_SOURCE = {"gorenflo": TABLE, "ribatski_jabardo": "Jabardo 2009"}

_DATA = resources.files("boiling.evidence") / "data"


def built_in_credit() -> str:
    return (_DATA / "CREDIT.md").read_text(encoding="utf-8")


@cache
def built_in_points() -> pd.DataFrame:
    """Shared by every session, so it must not be changed."""
    with (_DATA / "plain_surfaces.csv").open(encoding="utf-8") as file:
        table = pd.read_csv(file)
    names = {
        "curve": "series",
        "pressure_pa": "p",
        "heat_flux_w_m2": "q",
        "superheat_k": "superheat",
    }
    points = table.rename(columns=names)
    return points.assign(h=points.q / points.superheat, ra=points.ra_um * MICROMETRE)[
        ["source", "series", "fluid", "material", "ra", "p", "q", "superheat", "h"]
    ]


def above_cut(
    q: Floats, is_water: Floats, water: float = WATER_CUT, other: float = OTHER_CUT
) -> Floats:
    """Which points are clear of free convection."""
    return q >= np.where(is_water, water, other)


@dataclass(frozen=True)
class Score:
    """`h` and `error` (predicted over measured, less 1) are NaN at points with no prediction."""

    method: Method
    h: Array
    error: Array
    in_range: Floats
    reasons: tuple[Message, ...]

    def among(self, kept: Floats) -> "Score":
        return Score(self.method, self.h[kept], self.error[kept], self.in_range[kept], self.reasons)

    @property
    def _scored(self) -> Array:
        return self.error[np.isfinite(self.error)]

    @property
    def points(self) -> int:
        return len(self._scored)

    def _mean(self, values: Floats) -> float:
        return float(np.mean(values)) if self.points else np.nan

    @property
    def bias(self) -> float:
        return self._mean(self._scored)

    @property
    def mean_absolute_error(self) -> float:
        return self._mean(np.abs(self._scored))

    @property
    def within_30(self) -> float:
        return self._mean(np.abs(self._scored) <= 0.3)


def parameters_for(
    method: Method, points: pd.DataFrame, settings: Mapping[str, Any]
) -> dict[str, Any]:
    """A method's parameters for points of one material: from their columns, else the settings."""
    values = dict(settings)
    values["ra"] = settings.get("ra", RA.default)
    if "ra" in points:
        values["ra"] = points.ra.fillna(values["ra"]).to_numpy(float)
    if "rp" not in settings:
        values["rp"] = rp_from_ra(values["ra"], settings.get("roughness", "1um"))
    if "material" in points and points.material.iloc[0] in EFFUSIVITY:
        values["material"] = points.material.iloc[0]
    return {name: value for name, value in values.items() if method.takes(name)}


def _groups(points: pd.DataFrame) -> Iterator[tuple[Floats, pd.DataFrame]]:
    keys = points.fluid.astype(str)
    if "material" in points:
        keys = keys + "|" + points.material.where(points.material.isin(EFFUSIVITY), "")
    for positions in points.groupby(keys).indices.values():
        yield positions, points.iloc[positions]


def rank(points: pd.DataFrame, keys: Iterable[str], settings: Mapping[str, Any]) -> list[Score]:
    """Each method's h at the measured heat fluxes, least mean absolute error first."""
    groups = [
        (positions, group, saturation_with_gaps(group.fluid.iloc[0], group.p.to_numpy(float)))
        for positions, group in _groups(points)
    ]
    scores = []
    for method in (METHODS[key] for key in keys):
        h = np.full(len(points), np.nan)
        in_range = np.zeros(len(points), bool)
        reasons = []
        for positions, group, sat in groups:
            inputs = {"q": group.q.to_numpy(float), **parameters_for(method, group, settings)}
            try:
                result = evaluate(method, sat, inputs, allow_gaps=True)
                in_range[positions] = result.in_range
            except BoilingError as error:
                reasons.append(error.message)
                continue
            h[positions] = result.h
            if np.isnan(result.h).any():
                reasons.append(Message("It has no answer at some of the points."))
        relative = h / points.h.to_numpy(float) - 1
        scores.append(Score(method, h, relative, in_range, tuple(dict.fromkeys(reasons))))
    return best_first(scores)


def best_first(scores: Iterable[Score]) -> list[Score]:
    return sorted(scores, key=lambda score: np.nan_to_num(score.mean_absolute_error, nan=np.inf))


def middle_point(q: Array) -> int:
    """Position of the point with the middle heat flux (the upper one, if there are two)."""
    return int(np.argsort(q, kind="stable")[len(q) // 2])
