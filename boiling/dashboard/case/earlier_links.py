"""What keeps the meaning of links and files that earlier releases wrote."""

from collections.abc import Collection, Mapping
from typing import Any

# These pages now open on another case, but a link that leaves out these inputs still means this.
_LEFT_OUT: Mapping[str, Mapping[str, Any]] = {
    "kang": {"q": 30e3, "inclination_deg": 0.0},
    "shah": {"q": 25e3},
    "data": {"data": "tubes"},
}
# What only a chiller had when it was on Bundle. Later inputs need not be added.
_OF_A_CHILLER = frozenset(
    {
        "inlet_temperature",
        "coolant_flow",
        "coolant",
        "passes",
        "inside_diameter",
        "inside_factor",
        "inside_friction",
        "wall_conductivity",
        "size_for",
        "target_duty",
        "target_leaving",
    }
)


def defaults_of_link(page: str, given: Collection[str]) -> Mapping[str, Any]:
    """Those that differ from the page's own. A link with no case in it has none."""
    return _LEFT_OUT.get(page, {}) if set(given) - {"units"} else {}


def placed(page: str, texts: Mapping[str, str]) -> tuple[str, dict[str, str]]:
    """The page that now holds a case written on `page`, and the case as that page reads it."""
    implied = "chiller" if _OF_A_CHILLER & texts.keys() else None
    if page == "bundle" and texts.get("heating", implied) == "chiller":
        return "chiller", {name: text for name, text in texts.items() if name != "heating"}
    return page, dict(texts)
