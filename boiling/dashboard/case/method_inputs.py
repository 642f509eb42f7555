"""Inputs made from the method records, for the pages on which any method can be chosen."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from boiling.correlations import METHODS
from boiling.correlations.parameters import DIAMETER, PITCH, RA, RP, Parameter
from boiling.correlations.plain.cooper import ROUGHNESS
from boiling.correlations.plain.rohsenow import C_SF, SURFACE_PAIRS
from boiling.dashboard.case.model import Case, Presets

IMPLIED_BY_RP = {"rp": ("roughness", "rp")}

# Methods on one page share one tube, so its size has one default.
METHOD_FIELDS: Mapping[str, Parameter] = {
    parameter.name: parameter for method in METHODS.values() for parameter in method.parameters
} | {
    "diameter": DIAMETER,
    "pitch": replace(PITCH, default=1.25 * DIAMETER.default),
    "roughness": ROUGHNESS,
}


def method_choices(keys: Iterable[str]) -> dict[str, str]:
    """Titles, with the bundles marked. An enhanced tube's title says which tubes it is for."""
    methods = (METHODS[key] for key in keys)
    return {
        method.key: f"{method.title} (bundle)" if method.family == "bundle" else method.title
        for method in methods
    }


def _surface_pairs(fluid: str) -> list[Presets]:
    options = {
        f"{pair.surface[0].upper()}{pair.surface[1:]}": {"c_sf": pair.c_sf, "n": None}
        for pair in SURFACE_PAIRS
        if pair.fluid == fluid
    }
    help_text = "Published values of Rohsenow's C_sf for this fluid."
    return [Presets("C_sf from the table", help_text, options)] if options else []


def inputs_for(case: Case, keys: Iterable[str]) -> list[Parameter | Presets]:
    """Each parameter of these methods once, with Ra and a convention in place of Rp."""
    names = [parameter.name for key in keys for parameter in METHODS[key].parameters]
    items: dict[str, Parameter | Presets] = {}
    for name in names:
        if name == RP.name:
            source = {"rp": [RP], "1um": []}.get(case[ROUGHNESS], [RA])
            items |= {each.name: each for each in (*source, ROUGHNESS)}
            continue
        if name == C_SF.name:
            items |= {presets.label: presets for presets in _surface_pairs(case.fluid_name)}
        items[name] = METHOD_FIELDS[name]
    return list(items.values())


CHOSEN = Parameter[tuple[str, ...]](
    "methods",
    "Methods",
    ("cooper", "rohsenow", "huang_group_one", "huang_group_two"),
    "The correlations to overlay. Each brings its own inputs.",
    # Its tags must be short, for several to share a line of the sidebar.
    choices=method_choices(METHODS)
    | {"huang_group_one": "Group One", "huang_group_two": "Group Two"},
)
