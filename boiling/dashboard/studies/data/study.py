"""Measurements against the methods."""

from dataclasses import replace
from functools import cache
from typing import Any

from boiling.core import units
from boiling.correlations import method_named
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.method_inputs import IMPLIED_BY_RP, METHOD_FIELDS, inputs_for
from boiling.dashboard.case.model import FLUID, WATER, Case, Group, Study, fluid_group
from boiling.dashboard.studies.data.dataset import built_in
from boiling.dashboard.studies.data.inputs import (
    BRANCH_END,
    CURVE,
    CUT,
    CUT_OTHER,
    CUT_WATER,
    DRAWN_AS,
    FIT_TO,
    FITTED,
    FLUID_FROM,
    LAW,
    NAME,
    NUCLEATE_ONLY,
    PRESSURE_FROM,
    RANKED,
    RIG,
    RUN_SUBCOOLING,
    SHAPE,
    SOURCE,
    fits_a_law,
    is_built_in,
    is_stated_law,
    rig_inputs,
)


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
    if is_stated_law(case):
        on_page = Group("", (NAME,), on_page=True)
        return [Group(SOURCE.label, (SOURCE,)), fluid_group(case), Group("", LAW), on_page]
    own = not is_built_in(case)
    correlations = [*case[RANKED], *([] if fits_a_law(case) else [case[FITTED]])]
    curve = [] if own else [replace(CURVE, choices=_curve_titles(case[SOURCE], case.units))]
    limits = [CUT_WATER, CUT_OTHER]
    if not own:
        limits = [CUT_WATER if case[SOURCE] == "plates" else CUT_OTHER]
    items = inputs_for(case, correlations)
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
        Group("", (*rig_inputs(case), NAME) if own else (), on_page=True),
        Group("", (SHAPE, RUN_SUBCOOLING) if own else ()),
        Group("Where your data do not say", (*_conditions(case), *surface) if own else ()),
        Group("", chosen),
        Group(FITTED.label, (FITTED,) if fits_a_law(case) else (FITTED, FIT_TO)),
        Group("Methods and their inputs", (RANKED, *inputs), folded=True),
    ]


def _follow(before: Case, after: Case) -> dict[str, Any]:
    """The fixed cut-offs and the one-point fit suit the built-in data, not a user's."""
    if before[SOURCE] == after[SOURCE]:
        return {}
    if is_built_in(before) == is_built_in(after):
        return {BRANCH_END.name: None}
    return {
        BRANCH_END.name: None,
        CUT.name: is_built_in(after),
        FIT_TO.name: "middle" if is_built_in(after) else "all",
    }


def _needs(case: Case) -> list[str]:
    keys = () if is_stated_law(case) else (*case[RANKED], case[FITTED])
    return [name for key in keys for name in method_named(key).needs]


class _DataStudy(Study):
    @property
    def shared_names(self) -> frozenset[str]:
        """Measurements have a fluid and a state of their own."""
        return super().shared_names - {"fluid", "p", "T"}


STUDY = _DataStudy(
    key="data",
    title="Which correlation fits the measurements?",
    sheet_title="Correlations against measurements",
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
        NAME,
        *LAW,
        *RIG,
        SHAPE,
        RUN_SUBCOOLING,
        *METHOD_FIELDS.values(),
    ),
    groups=_groups,
    implied=IMPLIED_BY_RP
    | {FLUID.name: (FLUID_FROM.name, "given")}
    | dict.fromkeys(("p", "T"), (PRESSURE_FROM.name, "given")),
    follow=_follow,
    needs=_needs,
    pins=False,
)
