"""What to say of a name that is not a listed fluid's."""

import difflib
import re

from boiling.core import BoilingError
from boiling.fluids.fits import LOADING
from boiling.fluids.names import listed_name, name_key, other_names, spellings

_SOLUTION = "is a solution, while the methods here are for pure fluids"
_KINDS = {
    r"(hfe|fc|pf)\d{2,4}[a-z]{0,2}|galden.*": "is a known electronics coolant",
    r".*(seawater|saltwater|salinewater|brine|antifreeze).*|egw|weg": _SOLUTION,
    r"(?=.*(glycol|\b(m?eg|pg)))(?=.*(water|h2o|aqueous|solution|%|\d\d)).*": _SOLUTION,
    r"sodium|na|potassium|nak|lithium|mercury|hg|lead|ca?esium": (
        "is a liquid metal, for which none of the methods here was made"
    ),
    r"r[45]\d\d[a-z]|r50\d|lng|lpg": "is the name of a blend",
}
WAY_OUT = "give its properties as your own fluid, the first entry of the app's Fluid list."


def _registry_number(text: str) -> str | None:
    with LOADING:
        from chemicals.identifiers import get_pubchem_db

        found = get_pubchem_db().search_name(text.strip().lower(), autoload=False)
    return str(found.CASs) if found else None


def _probably_meant(key: str) -> list[str]:
    """One digit or letter makes another refrigerant, so only a shortened number has a match."""
    if re.search(r"\d", key):
        shortened = re.compile(f"r?{re.escape(key)}[a-z]*")
        close = list(filter(shortened.fullmatch, spellings())) if len(key) > 2 else []
    else:
        words = [each for each in spellings() if each[0] == key[:1] and each.isalpha()]
        close = difflib.get_close_matches(key, words, n=1, cutoff=0.82)
    return list(dict.fromkeys(spellings()[each] for each in close))[:3]


def _with_the_word(text: str) -> list[str]:
    """The fluids with a name of which this is one word, as Novec or 7000 is."""
    word = text.strip().casefold()
    found = dict[str, str]()
    for alias, name in other_names().items():
        if len(word) > 3 and word in alias.casefold().split():
            is_same = alias.replace(" ", "").endswith(name)
            found.setdefault(name, alias if is_same else f"{alias} ({name})")
    return list(found.values())[:4]


def _refusal(text: str) -> BoilingError:
    key = name_key(text)
    kind = next((kind for form, kind in _KINDS.items() if re.fullmatch(form, key)), None)
    # Pentanol is no slip for pentane: a real chemical's name is taken at its word.
    cas = None if kind or not key else _registry_number(text)
    same = cas and listed_name(cas)
    if kind or (cas and not same):
        return BoilingError(
            "“{text}” {kind}. There is no property model for it here, but you can {way_out}",
            text=text,
            kind=kind or "is a known substance",
            way_out=WAY_OUT,
        )
    close = [same] if same else _with_the_word(text) or _probably_meant(key)
    hint = f"Try a name such as Water or R134a. If it is not listed, {WAY_OUT}"
    return BoilingError(
        "Unknown fluid “{text}”. {hint}",
        text=text,
        hint=f"Did you mean {' or '.join(close)}?" if close else hint,
    )


def fluid_name(text: str) -> str:
    """The listed name, or a refusal that says what the text may be."""
    if not isinstance(text, str):
        raise BoilingError("The fluid must be a name such as 'R134a', not {x}.", x=repr(text)[:60])
    if name := listed_name(text):
        return name
    error = _refusal(text[:60])
    error.add_note("In Python, give your own properties to boiling.Saturation.")  # tracebacks only
    raise error
