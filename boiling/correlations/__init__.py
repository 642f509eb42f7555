"""The catalogue of methods, from the five `papers` and the general ones in `plain`."""

import difflib
from collections.abc import Mapping
from types import MappingProxyType

from boiling.core import BoilingError
from boiling.correlations.method_record import Method
from boiling.correlations.papers import huang, kang, krasowski
from boiling.correlations.papers.pastuszko import smooth_surface
from boiling.correlations.papers.shah import method_2007, method_2017
from boiling.correlations.plain import (
    cooper,
    gorenflo,
    halocarbons,
    process,
    rohsenow,
    stephan_abdelsalam,
)
from boiling.correlations.power_law import POWER_LAW

_LISTED = (
    *cooper.METHODS,
    *rohsenow.METHODS,
    *gorenflo.METHODS,
    *stephan_abdelsalam.METHODS,
    *process.METHODS,
    *halocarbons.METHODS,
    *kang.METHODS,
    *smooth_surface.METHODS,
    *huang.METHODS,
    *method_2007.METHODS,
    *method_2017.METHODS,
    *krasowski.METHODS,
)
METHODS: Mapping[str, Method] = MappingProxyType({method.key: method for method in _LISTED})
_NAMED = {**METHODS, POWER_LAW.key: POWER_LAW}


def method_named(key: str) -> Method:
    if isinstance(key, str) and key in _NAMED:
        return _NAMED[key]
    close = difflib.get_close_matches(str(key)[:60].lower(), _NAMED)
    raise BoilingError(
        "Unknown method “{key}”. {hint}",
        key=str(key)[:60],
        hint=f"Did you mean {' or '.join(close)}?"
        if close
        else f"Choose from {', '.join(METHODS)}.",
    )
