"""Fluid names as people type them."""

import difflib
import re
from functools import cache

from boiling.core import BoilingError

STAND_INS = {"FC-72": "n-Perfluorohexane"}

COMMON_FLUIDS = (
    *("Water", "R134a", "R1234ze(E)", "R1234yf", "R1233zd(E)", "R32", "Ammonia", "CarbonDioxide"),
    *("R11", "R12", "R22", "R113", "R123", "R141b", "R236FA", "n-Propane", "n-Pentane"),
    *("p-Xylene", "Methanol", "Ethanol", "Isopropanol", "Acetone", "FC-72"),
)
_ALIASES = {
    "Isopropanol": ("IPA", "isopropyl alcohol", "2-propanol", "propan-2-ol", "67-63-0"),
    "FC-72": ("Fluorinert FC-72",),
    "Water": (
        *("steam", "R718", "distilled water", "pure water", "ultrapure water"),
        *("DI water", "D.I. water", "DIW", "DI H2O", "water (DI)", "water, DI"),
        *("deionized water", "deionised water", "water (deionized)", "water (deionised)"),
        *("demineralized water", "demineralised water"),
    ),
    "Ethanol": ("ethyl alcohol", "EtOH"),
    "Methanol": ("methyl alcohol", "MeOH"),
    "Nitrogen": ("LN2", "R728"),
    "R1234ze(E)": ("R1234ze",),
    "R1233zd(E)": ("R1233zd",),
    "R507A": ("R507",),
}


def _key(text: str) -> str:
    key = re.sub(r"[\s\-_‐-―−()®™]", "", text.casefold().replace("₂", "2").replace("₃", "3"))
    return re.sub(r"^(hcfc|hcfo|hfc|hfo|cfc|freon)r?(?=\d)", "r", key)


@cache
def fluid_names() -> tuple[str, ...]:
    """Every fluid, with the papers' fluids and today's refrigerants first."""
    from CoolProp import CoolProp

    rest = set(CoolProp.get_global_param_string("FluidsList").split(",")) - set(COMMON_FLUIDS)
    return (*COMMON_FLUIDS, *sorted(rest, key=str.casefold))


@cache
def _spellings() -> dict[str, str]:
    from CoolProp import CoolProp

    spellings = {}
    for name in CoolProp.get_global_param_string("FluidsList").split(","):
        for alias in CoolProp.get_aliases(name):
            spellings[_key(alias)] = name
    for name in fluid_names():
        spellings.setdefault(_key(name.removeprefix("n-")), name)
        spellings.update({_key(alias): name for alias in (name, *_ALIASES.get(name, ()))})
    spellings.pop("", None)
    return spellings


def fluid_name(text: str) -> str:
    """The listed name of a fluid, whatever its letter case, hyphens or alias."""
    if not isinstance(text, str):
        raise BoilingError("The fluid must be a name such as 'R134a', not {x}.", x=repr(text)[:60])
    spellings, key = _spellings(), _key(text[:100])
    if key in spellings:
        return spellings[key]
    close = dict.fromkeys(spellings[k] for k in difflib.get_close_matches(key, spellings, n=5))
    raise BoilingError(
        "Unknown fluid “{text}”. {hint}",
        text=text[:60],
        hint=f"Did you mean {' or '.join(list(close)[:3])}?"
        if close
        else "Try a name such as Water, R134a or propane.",
    )
