"""Cases that were stored on one page and now belong to another: Bundle's chillers."""

from collections.abc import Mapping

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


def placed(page: str, texts: Mapping[str, str]) -> tuple[str, dict[str, str]]:
    """The page that now holds a case written on `page`, and the case as that page reads it."""
    implied = "chiller" if _OF_A_CHILLER & texts.keys() else None
    if page == "bundle" and texts.get("heating", implied) == "chiller":
        return "chiller", {name: text for name, text in texts.items() if name != "heating"}
    return page, dict(texts)
