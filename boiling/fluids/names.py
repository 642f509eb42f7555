"""Fluid names as people type them."""

import re
from collections.abc import Mapping
from functools import cache

from boiling.fluids.fitted_fluids import SUBSTANCES
from boiling.fluids.one_state import PUBLISHED

STAND_INS = {"FC-72": "n-Perfluorohexane"}
# Percentages by mass, from ASHRAE Standard 34. CoolProp has four older blends as fluids of its own.
BLENDS: Mapping[str, Mapping[str, float]] = {
    "R513A": {"R1234yf": 56, "R134a": 44},
    "R515B": {"R1234ze(E)": 91.1, "R227EA": 8.9},
    "R514A": {"R1336mzz(Z)": 74.7, "R1130(E)": 25.3},
    "R450A": {"R134a": 42, "R1234ze(E)": 58},
    "R454B": {"R32": 68.9, "R1234yf": 31.1},
    "R454C": {"R32": 21.5, "R1234yf": 78.5},
    "R452B": {"R32": 67, "R125": 7, "R1234yf": 26},
    "R448A": {"R32": 26, "R125": 26, "R1234yf": 20, "R134a": 21, "R1234ze(E)": 7},
    "R449A": {"R32": 24.3, "R125": 24.7, "R1234yf": 25.3, "R134a": 25.7},
}
COMMON_FLUIDS = (
    "Water",
    "R134a",
    "R513A",
    "R1234ze(E)",
    "R1234yf",
    "R1233zd(E)",
    "R32",
    "R454B",
    "Ammonia",
    "CarbonDioxide",
    "R11",
    "R12",
    "R22",
    "R113",
    "R123",
    "R141b",
    "R236FA",
    "n-Propane",
    "n-Pentane",
    "p-Xylene",
    "Methanol",
    "Ethanol",
    "Isopropanol",
    "Acetone",
    "FC-72",
)
_ALIASES = {
    "Water": (
        "steam",
        "R718",
        "distilled water",
        "ultrapure water",
        "DI water",
        "D.I. water",
        "DIW",
        "DI H2O",
        "water (DI)",
        "water, DI",
        "deionized water",
        "deionised water",
        "water (deionized)",
        "water (deionised)",
        "demineralized water",
        "demineralised water",
    ),
    "Nitrogen": ("LN2", "LIN", "R728"),
    "Oxygen": ("LOX", "LO2", "R732"),
    "Hydrogen": ("LH2", "R702"),
    "Helium": ("LHe", "helium-4", "He-4", "R704"),
    "Argon": ("LAr", "R740"),
    "Methane": ("LCH4", "R50"),
    "FC-72": ("PF-5060", "Fluorinert FC-72"),
    "FC-87": ("PF-5050", "Fluorinert FC-87"),
    "HFE-7000": ("Novec 7000", "RE347mcc", "HFE-347mcc"),
    "HFE-7100": ("Novec 7100",),
    "HFE-7200": ("Novec 7200",),
    "Novec649": ("Novec 649", "Novec 1230", "FK-5-1-12", "FK-649"),
    "Methanol": ("methyl alcohol", "MeOH"),
    "Ethanol": ("ethyl alcohol", "EtOH"),
    "Isopropanol": ("IPA", "isopropyl alcohol", "2-propanol", "propan-2-ol", "i-propanol"),
    "1-Propanol": ("propanol", "n-propanol", "propan-1-ol", "propyl alcohol", "n-propyl alcohol"),
    "1-Butanol": ("butanol", "n-butanol", "butan-1-ol", "butyl alcohol", "n-butyl alcohol"),
    "Ethylene glycol": ("MEG", "monoethylene glycol", "ethane-1,2-diol", "1,2-ethanediol"),
    "Acetic acid": ("ethanoic acid", "glacial acetic acid", "AcOH", "CH3COOH"),
    "Ethyl acetate": ("ethyl ethanoate", "EtOAc"),
    "MEK": ("methyl ethyl ketone", "butanone", "2-butanone", "butan-2-one"),
    "Acetone": ("propanone", "2-propanone", "propan-2-one"),
    "R1234ze(E)": ("R1234ze", "Solstice ze"),
    "R1233zd(E)": ("R1233zd", "Solstice zd"),
    "R1224YDZ": ("R1224yd",),
    "R507A": ("R507",),
    "R513A": ("Opteon XP10",),
    "R514A": ("Opteon XP30",),
    "R454B": ("Opteon XL41",),
    "R1234yf": ("Opteon YF", "Solstice yf"),
}
# Of CoolProp's aliases: R600a, or a short formula such as CO2.
_NUMBER_OR_FORMULA = re.compile(r"R\d+[a-z]?|(?=.*\d)[CDFHNOS\d]{2,4}")
_TWO_WORDS = re.compile(r"(?!Iso|Cyclo)([A-Z][a-z]+)([A-Z][a-z]+)")  # CarbonDioxide


def name_key(text: str) -> str:
    key = text[:100].casefold().replace("₂", "2").replace("₃", "3")
    key = re.sub(r"\b(liquid|saturated|pure|anhydrous|3m|fluorinert)\b", "", key)
    key = re.sub(r"[\s\-_‐-―−()®™]", "", key)
    key = re.sub(r"^(novec)?hfe(?=7\d{3})|^novec(?=7\d{3})", "hfe", key)
    return re.sub(r"^(hcfc|hcfo|hfc|hfo|cfc|freon|refrigerant)r?(?=\d)", "r", key)


def _coolprop_names() -> list[str]:
    from CoolProp import CoolProp

    return str(CoolProp.get_global_param_string("FluidsList")).split(",")


@cache
def fluid_names() -> tuple[str, ...]:
    """Every fluid, with the papers' fluids and today's refrigerants first."""
    rest = {*_coolprop_names(), *BLENDS, *SUBSTANCES, *PUBLISHED} - set(COMMON_FLUIDS)
    return (*COMMON_FLUIDS, *sorted(rest, key=str.casefold))


@cache
def spellings() -> Mapping[str, str]:
    from CoolProp import CoolProp

    found = {name_key(each.cas): name for name, each in SUBSTANCES.items()}
    for name in _coolprop_names():
        for alias in (CoolProp.get_fluid_param_string(name, "CAS"), *CoolProp.get_aliases(name)):
            found[name_key(alias)] = name
    for name in fluid_names():
        found.setdefault(name_key(name.removeprefix("n-")), name)
        found.update({name_key(alias): name for alias in (name, *_ALIASES.get(name, ()))})
    found.pop("", None)
    return found


@cache
def other_names() -> Mapping[str, str]:
    """The aliases that people search a list for, each with its listed name."""
    from CoolProp import CoolProp

    found = {alias: name for name, aliases in _ALIASES.items() for alias in aliases}
    for name in _coolprop_names():
        usual = filter(_NUMBER_OR_FORMULA.fullmatch, CoolProp.get_aliases(name))
        found |= dict.fromkeys(usual, name)
        if words := _TWO_WORDS.fullmatch(name):
            found[f"{words[1]} {words[2].lower()}"] = name
    return found


def listed_name(text: str) -> str | None:
    """Whatever its letter case, hyphens or alias."""
    return spellings().get(name_key(text))
