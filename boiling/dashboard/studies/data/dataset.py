"""Measured points, built in or the user's own."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache, partial
from sys import intern
from typing import Any
from weakref import proxy

import numpy as np
import pandas as pd

from boiling.core import Array, Floats
from boiling.correlations import method_named
from boiling.correlations.power_law import POWER_LAW
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.studies.data.inputs import BUILT_IN
from boiling.evidence import ranking
from boiling.evidence.regimes import Pool, Sorting, sort_points
from boiling.fluids import AnyFluid, name_of, saturation, saturation_with_gaps

Settings = tuple[tuple[str, Any], ...]


@dataclass(frozen=True)
class CurvePoints:
    """Some points of one curve. `rows` are their positions in the dataset.

    Arrays, as picking rows from a data frame would take a quarter of the page's run.
    """

    fluid: AnyFluid
    rows: Floats
    p: Array
    q: Array
    h: Array
    superheat: Array

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, chosen: Floats | slice) -> "CurvePoints":
        columns = (self.rows, self.p, self.q, self.h, self.superheat)
        return CurvePoints(self.fluid, *(each[chosen] for each in columns))

    def sorted_in(self, pool: Pool, branch_end: float | None = None) -> Sorting:
        # A single state's properties are cached, and many series share one.
        one = np.ptp(self.p) == 0
        sat = saturation(self.fluid, self.p[0]) if one else saturation_with_gaps(self.fluid, self.p)
        found = sort_points(sat, self.q, self.superheat, pool, branch_end)
        # Interned, or each point would have its own copy of the regime's name.
        names = np.array([intern(str(each)) for each in found.regimes], object)
        return found._replace(regimes=names)


class Dataset:
    """Points, with their recent results. A user's own is kept in that user's session only."""

    def __init__(self, points: pd.DataFrame, name: str) -> None:
        self.points = points.reset_index(drop=True)
        self.name = name
        # Bound methods would make a cycle, and keep the points until a full garbage collection.
        self.scores = lru_cache(maxsize=4)(partial(Dataset._scores, proxy(self)))
        self.sortings = lru_cache(maxsize=1)(partial(Dataset._sortings, proxy(self)))
        self.curve = lru_cache(maxsize=8)(partial(Dataset._curve, proxy(self)))
        self.call = lru_cache(maxsize=64)(partial(Dataset._call, proxy(self)))

    def _scores(self, keys: tuple[str, ...], settings: Settings) -> list[ranking.Score]:
        return ranking.rank(self.points, keys, dict(settings))

    def _curve(self, name: str) -> CurvePoints:
        rows = self.curves[name]
        curve = self.points.iloc[rows]
        columns = (curve[each].to_numpy(float) for each in ("p", "q", "h", "superheat"))
        return CurvePoints(curve.fluid.iloc[0], rows, *columns)

    def _call(self, key: str, curve_name: str, settings: Settings) -> Call:
        """A method on one curve's surface, at its median pressure and roughness."""
        curve = self.points.iloc[self.curves[curve_name]]
        if key == POWER_LAW.key:  # the n among the settings is Rohsenow's
            settings = ()
        parameters = {
            name: float(np.median(value)) if np.ndim(value) else value
            for name, value in ranking.parameters_for(
                method_named(key), curve, dict(settings)
            ).items()
        }
        point = {"q": float(np.median(curve.q))}
        return Call(key, curve.fluid.iloc[0], float(np.median(curve.p)), point | parameters)

    @cached_property
    def curves(self) -> dict[str, Floats]:
        """Row positions of each series; one with several fluids is split."""
        groups = self.points.groupby(["series", "fluid"], sort=False).indices
        split = len({series for series, _ in groups}) < len(groups)
        return {f"{s}, {fluid}" if split else s: rows for (s, fluid), rows in groups.items()}

    @cached_property
    def is_water(self) -> Floats:
        fluids = self.points.fluid
        return fluids.isin(
            [each for each in fluids.unique() if name_of(each) == "Water"]
        ).to_numpy()

    def subcooling(self, rows: Floats) -> float | None:
        """As the file shows it. The largest errs on the safe side for a saturated pool's CHF."""
        if "subcooling" not in self.points:
            return None
        largest = np.fmax.reduce(self.points.subcooling.to_numpy(float)[rows])
        return None if np.isnan(largest) else round(max(float(largest), 0.0), 2)

    def _sortings(
        self, heater: str, diameter: float, subcooling: float | None
    ) -> dict[str, Sorting]:
        """Each series is judged on its own."""
        fluid, *columns = (
            self.points[name].to_numpy() for name in ("fluid", "p", "q", "h", "superheat")
        )
        found = {}
        for name, rows in self.curves.items():
            points = CurvePoints(fluid[rows[0]], rows, *(each[rows] for each in columns))
            below = self.subcooling(rows) if subcooling is None else subcooling
            found[name] = points.sorted_in(Pool(heater, diameter, below or 0.0))
        return found


@cache
def built_in(source: str) -> Dataset:
    points = ranking.built_in_points()
    points = points[points.source == BUILT_IN[source]]
    if source == "ordinary":
        points = points[points.ra < ranking.ROUGHEST_ORDINARY]
    return Dataset(points, "Built-in example")
