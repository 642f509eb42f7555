"""The text in which links and files store a calibration."""

import json
from collections.abc import Mapping
from typing import Any

from boiling.core import BoilingError
from boiling.core.numerics import finite, positive, require_scalars
from boiling.correlations import method_named

STORED = (
    "method",
    "parameter",
    "value",
    "parameters",
    "fluid",
    "q_range",
    "p_range",
    "points",
    "held_out_error",
)
_VERSION = 1
_LONGEST = 1000  # characters


def written(fields: Mapping[str, Any]) -> str:
    return json.dumps({"version": _VERSION, **fields}, separators=(",", ":"))


def _checked_fields(stored: Mapping[str, Any]) -> dict[str, Any]:
    def interval(name: str) -> tuple[float, float]:
        low, high = sorted(map(float, positive(name, stored[name])))
        return low, high

    method = method_named(stored["method"])
    known = {parameter.name: parameter for parameter in method.parameters}
    require_scalars(stored["parameters"])
    for name, value in stored["parameters"].items():
        known[name].checked(value)
    fitted = stored["parameter"]
    if fitted != "factor" and (method.scaling is None or fitted != method.scaling.parameter.name):
        raise KeyError(fitted)
    error = stored["held_out_error"]
    return {
        "method": method.key,
        "parameter": fitted,
        "value": float(positive("fitted value", stored["value"])),
        "parameters": stored["parameters"],
        "fluid": str(stored["fluid"])[:60],
        "q_range": interval("q_range"),
        "p_range": None if stored["p_range"] is None else interval("p_range"),
        "points": int(stored["points"]),
        "held_out_error": None if error is None else abs(float(finite("error", error))),
    }


def read(text: str) -> dict[str, Any]:
    """The fields of STORED, checked."""
    try:
        stored = json.loads(text) if len(text) <= _LONGEST else {}
        if stored["version"] != _VERSION:
            raise BoilingError("It comes from another version of this program.")
        return _checked_fields(stored)
    except BoilingError as error:
        raise BoilingError("The calibration cannot be used. {why}", why=error.message) from None
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        raise BoilingError("The calibration is damaged. Make it again from its data.") from None
