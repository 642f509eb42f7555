"""The catalogue: one module for each paper or family, each with its METHODS."""

import difflib
from collections.abc import Mapping
from types import MappingProxyType

from boiling.core import BoilingError
from boiling.correlations import (
    cooper,
    gorenflo,
    halocarbons,
    huang,
    kang,
    krasowski,
    pastuszko,
    process,
    rohsenow,
    shah,
    shah_2017,
    stephan_abdelsalam,
)
from boiling.correlations.method_record import Method

_MODULES = (
    *(cooper, rohsenow, gorenflo, stephan_abdelsalam, process, halocarbons),
    *(kang, pastuszko, huang, shah, shah_2017, krasowski),
)
METHODS: Mapping[str, Method] = MappingProxyType(
    {method.key: method for module in _MODULES for method in module.METHODS}
)


def method_named(key: str) -> Method:
    if isinstance(key, str) and key in METHODS:
        return METHODS[key]
    close = difflib.get_close_matches(str(key)[:60].lower(), METHODS)
    raise BoilingError(
        "Unknown method “{key}”. {hint}",
        key=str(key)[:60],
        hint=f"Did you mean {' or '.join(close)}?"
        if close
        else f"Choose from {', '.join(METHODS)}.",
    )
