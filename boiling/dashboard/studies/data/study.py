"""The Data page's inputs and datasets."""

from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial
from sys import intern
from typing import Any
from weakref import proxy

import numpy as np
import pandas as pd

from boiling.core import Floats, units
from boiling.correlations import METHODS
from boiling.correlations.parameters import DIAMETER, HEAT_FLUX, LENGTH, Parameter
from boiling.dashboard.case.method_inputs import (
    CHOSEN,
    IMPLIED_BY_RP,
    METHOD_FIELDS,
    inputs_for,
    method_choices,
)
from boiling.dashboard.case.model import FLUID, WATER, Case, Group, Study, fluid_group
from boiling.dashboard.results.method_call import Call
from boiling.evidence import ranking, regimes
from boiling.fluids import saturation, saturation_with_gaps

Settings = tuple[tuple[str, Any], ...]
BUILT_IN = {"ordinary": "Jabardo 2009", "tubes": "Jabardo 2009", "plates": "Jones 2009"}

SOURCE = Parameter(
    "data",
    "Measurements",
    "ordinary",
    "Start with the built-in data, or bring your own. Yours stay in this browser session and "
    "are not put in the link.",
    choices={
        "ordinary": "Built in: R134a and R123 on tubes",
        "tubes": "Built in: very rough tubes too",
        "plates": "Built in: water on plates",
        "upload": "Upload a file",
        "paste": "Paste a table",
        "type": "Type points",
    },
)
CURVE = Parameter("curve", "Curve", "Fig9c_Cu_Ra0p5SP", "The surface to draw and to calibrate on.")
FLUID_FROM = Parameter(
    "fluid_from",
    "Fluid from",
    "ask",
    "The fluid is asked for until the user or a link gives it.",
    choices={"ask": "Ask", "given": "Given"},
)
PRESSURE_FROM = replace(
    FLUID_FROM,
    name="p_from",
    label="Pressure from",
    help="The pressure is asked for until the user or a link gives it.",
)
NUCLEATE_ONLY = Parameter(
    "nucleate_only",
    "Nucleate boiling only",
    True,
    "Points off the nucleate branch are neither scored nor fitted. Switch this off to use them "
    "all. Single lines can be put in or out under the results.",
)
HEATER_DIAMETER = DIAMETER.optional(
    name="heater_diameter",
    label="Wire or tube diameter",
    help="It tells free convection from boiling; if it is empty, a 19 mm tube is assumed. With the "
    "length it gives the area for a power.",
    slider=(1e-4, 0.06),
    typed_only=True,
)
HEATER_LENGTH = LENGTH.optional(
    name="heater_length", label="Heated length", quantity=units.SIZE, typed_only=True
)
HEATER_AREA = Parameter[float | None](
    "area",
    "Heater area",
    None,
    "Of the surface that boils. Leave it empty to use a wire's diameter and length.",
    units.SMALL_AREA,
    (1e-5, 1.0),
    typed_only=True,
)
BLOCK_CONDUCTIVITY = Parameter[float | None](
    "conductivity",
    "Block conductivity",
    None,
    "Of the metal in which the thermocouples lie, at their temperature.",
    units.CONDUCTIVITY,
    (1, 500),
    typed_only=True,
)
_RIG = (HEATER_DIAMETER, HEATER_LENGTH, HEATER_AREA, BLOCK_CONDUCTIVITY)
DRAWN_AS = Parameter(
    "drawn_as",
    "Draw as",
    "h",
    "h against heat flux, or heat flux against superheat over the predicted regimes.",
    choices={"h": "h", "curve": "Boiling curve"},
)
CUT = Parameter(
    "cut",
    "Cut off low heat fluxes",
    True,
    "At low heat flux few bubbles form, and boiling correlations do not apply.",
)
CUT_WATER = replace(
    HEAT_FLUX,
    name="cut_water",
    label="Cut-off for water",
    default=ranking.WATER_CUT,
    slider=(1e3, 2e5),
    help="Points below this heat flux are neither scored nor fitted.",
)
CUT_OTHER = replace(
    CUT_WATER, name="cut_other", label="Cut-off, other fluids", default=ranking.OTHER_CUT
)
RANKED = replace(CHOSEN, default=ranking.GENERAL_METHODS, help="The correlations to rank.")
FITTED = Parameter(
    "method", "Calibrate", "cooper", "The correlation to fit.", choices=method_choices(METHODS)
)
FIT_TO = Parameter(
    "fit_to",
    "Fit to",
    "middle",
    "One point shows what a single test would buy you; all points give intervals too.",
    choices={"middle": "Middle point", "all": "All points"},
)


class Dataset:
    """Points, with their recent results. A user's own is kept in that user's session only."""

    def __init__(self, points: pd.DataFrame, name: str) -> None:
        self.points = points.reset_index(drop=True)
        self.name = name
        # Bound methods would make a cycle, and keep the points until a full garbage collection.
        self.scores = lru_cache(maxsize=4)(partial(Dataset._scores, proxy(self)))
        self.regimes = lru_cache(maxsize=1)(partial(Dataset._regimes, proxy(self)))
        self.call = lru_cache(maxsize=64)(partial(Dataset._call, proxy(self)))

    def _scores(self, keys: tuple[str, ...], settings: Settings) -> list[ranking.Score]:
        return ranking.rank(self.points, keys, dict(settings))

    def _call(self, key: str, curve_name: str, settings: Settings) -> Call:
        """A method on one curve's surface, at its median pressure and roughness."""
        curve = self.points.iloc[self.curves[curve_name]]
        parameters = {
            name: float(np.median(value)) if np.ndim(value) else value
            for name, value in ranking.parameters_for(METHODS[key], curve, dict(settings)).items()
        }
        point = {"q": float(np.median(curve.q))}
        return Call(key, curve.fluid.iloc[0], float(np.median(curve.p)), point | parameters)

    @cached_property
    def curves(self) -> dict[str, Floats]:
        """Row positions of each series; one with several fluids is split."""
        groups = self.points.groupby(["series", "fluid"], sort=False).indices
        split = len({series for series, _ in groups}) < len(groups)
        return {f"{s}, {fluid}" if split else s: rows for (s, fluid), rows in groups.items()}

    def _regimes(self, heater_diameter: float) -> Floats:
        """Of each point, judged within its own series."""
        fluid, p, q, superheat = (
            self.points[name].to_numpy() for name in ("fluid", "p", "q", "superheat")
        )
        found = np.empty(len(q), object)
        for rows in self.curves.values():
            name = fluid[rows[0]]
            pressures = p[rows]
            # A single state's properties are cached, and many series share one.
            one = np.ptp(pressures) == 0
            sat = saturation(name, pressures[0]) if one else saturation_with_gaps(name, pressures)
            names = regimes.classify(sat, q[rows], superheat[rows], heater_diameter)
            # Interned, or each point would have its own copy of the regime's name.
            found[rows] = [intern(str(each)) for each in names]
        return found


@cache
def built_in(source: str) -> Dataset:
    points = ranking.built_in_points()
    points = points[points.source == BUILT_IN[source]]
    if source == "ordinary":
        points = points[points.ra < ranking.ROUGHEST_ORDINARY]
    return Dataset(points, "Built-in example")


def is_built_in(case: Case) -> bool:
    return case[SOURCE] in BUILT_IN


def heater_diameter(case: Case) -> float:
    given = None if is_built_in(case) else case[HEATER_DIAMETER]
    return given or DIAMETER.default


def is_own_source(case: Case, key: str) -> bool:
    """Whether the built-in points are from this method's own laboratory, and so no test of it."""
    return is_built_in(case) and ranking.OWN_SOURCE.get(key) == BUILT_IN[case[SOURCE]]


@cache
def _curve_titles(source: str, system: units.System) -> dict[str, str]:
    firsts = (
        built_in(source)
        .points.drop_duplicates("series")
        .sort_values(["fluid", "material", "p", "ra"])
    )
    return {
        row.series: f"{row.fluid}, {units.PRESSURE.text(row.p, system)}, {row.material}, "
        f"Ra {units.ROUGHNESS.text(row.ra, system, 2)}"
        for row in firsts.itertuples()
    }


def _conditions(case: Case) -> list[Parameter]:
    """Only what has been given: the rest is asked for on the page, if the data lack it."""
    fluid, p = (case[each] == "given" for each in (FLUID_FROM, PRESSURE_FROM))
    given = {"fluid": fluid, "p": p, "T": fluid and p}
    items = fluid_group(case).items
    return [each for each in items if isinstance(each, Parameter) and given.get(each.name, fluid)]


def _groups(case: Case) -> list[Group]:
    own = not is_built_in(case)
    curve = [] if own else [replace(CURVE, choices=_curve_titles(case[SOURCE], case.units))]
    limits = [CUT_WATER, CUT_OTHER]
    if not own:
        limits = [CUT_WATER if case[SOURCE] == "plates" else CUT_OTHER]
    items = inputs_for(case, [*case[RANKED], case[FITTED]])
    # An automatic value follows each point's own fluid, so a box cannot show it.
    parameters = [replace(each, automatic=None) for each in items if isinstance(each, Parameter)]
    surface = [each for each in parameters if each.name in ("ra", "material")]
    inputs = [each for each in parameters if each not in surface]
    chosen: list[Parameter] = [NUCLEATE_ONLY, CUT] if own else [CUT]
    if case[CUT]:
        chosen += limits
    return [
        Group(SOURCE.label, (SOURCE, *curve)),
        Group("", (DRAWN_AS,), of_view=True),
        Group("", _RIG if own else (), on_page=True),
        Group("Where your data do not say", (*_conditions(case), *surface) if own else ()),
        Group("", chosen),
        Group(FITTED.label, (FITTED, FIT_TO)),
        Group("Methods and their inputs", (RANKED, *inputs), folded=True),
    ]


def _follow(before: Case, after: Case) -> dict[str, Any]:
    """The fixed cut-offs and the one-point fit suit the built-in data, not a user's."""
    if is_built_in(before) == is_built_in(after):
        return {}
    return {CUT.name: is_built_in(after), FIT_TO.name: "middle" if is_built_in(after) else "all"}


STUDY = Study(
    key="data",
    name="Data",
    title="Which correlation fits the measurements?",
    start=WATER,  # never assumed; it boils at nearly any pressure given for a file's own fluid
    fields=(
        SOURCE,
        CURVE,
        FLUID_FROM,
        PRESSURE_FROM,
        NUCLEATE_ONLY,
        CUT,
        CUT_WATER,
        CUT_OTHER,
        RANKED,
        FITTED,
        FIT_TO,
        DRAWN_AS,
        *_RIG,
        *METHOD_FIELDS.values(),
    ),
    groups=_groups,
    implied=IMPLIED_BY_RP
    | {FLUID.name: (FLUID_FROM.name, "given")}
    | dict.fromkeys(("p", "T"), (PRESSURE_FROM.name, "given")),
    # A link that names no data means all the tubes, as it always has.
    link_defaults=lambda given: {} if given.keys() <= {"units"} else {SOURCE.name: "tubes"},
    follow=_follow,
    needs=lambda case: [name for k in (*case[RANKED], case[FITTED]) for name in METHODS[k].needs],
    apart=frozenset({"fluid", "p", "T"}),
    pins=False,
)
