"""The Fluid list. Aliases are entries of their own, so that typing one finds its fluid."""

from collections.abc import Mapping
from functools import cache

from boiling.dashboard.case.own_fluid import OWN_TITLE
from boiling.fluids import fluid_name, fluid_names
from boiling.fluids.names import other_names


@cache
def _aliases() -> Mapping[str, str]:
    return {
        f"{alias} = {name}": name
        for alias, name in other_names().items()
        if alias.casefold() not in name.casefold()  # the name itself is found by that
    }


def entries() -> tuple[str, ...]:
    return (OWN_TITLE, *fluid_names(), *_aliases())


def chosen(text: str) -> str:
    """The listed name for an entry, or for what was typed."""
    return _aliases().get(text) or fluid_name(text)
