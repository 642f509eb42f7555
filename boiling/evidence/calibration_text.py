"""The text in which links and files store a calibration."""

import json
from collections.abc import Mapping
from typing import Any

from boiling.core import BoilingError, Invalid
from boiling.core.numerics import finite, positive, require_scalars
from boiling.correlations import method_named
from boiling.correlations.limits.subcooling import SUBCOOLING
from boiling.correlations.power_law import POWER_LAW, C, N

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
    "critical_heat_flux",
    "highest_flux",
    "subcooling",
    "name",
    "failure",
)
_VERSION = 3
_IMPLIED_BY_VERSION_2 = {"name": "", "failure": None}
_FAILED = "The fit has failed."
_LONGEST = 2000  # characters
_LONGEST_FAILURE = 400
LONGEST_NAME = 40


def checked_name(name: object) -> str:
    """On one line, and without the characters that cannot be shown."""
    if not isinstance(name, str):
        raise BoilingError("The name must be text.")
    name = " ".join("".join(each for each in name if each.isprintable() or each.isspace()).split())
    if len(name) > LONGEST_NAME:
        raise BoilingError(f"The name can have at most {LONGEST_NAME} characters.")
    return name


def written(fields: Mapping[str, Any]) -> str:
    """In the oldest version that holds it all, so that a stored link stays as it is."""
    stored = {"version": _VERSION, **fields}
    earlier = {2: _IMPLIED_BY_VERSION_2, 1: _implied_by_version_1(fields)}
    for version, implied in earlier.items():
        if fields["method"] != POWER_LAW.key and all(fields[n] == implied[n] for n in implied):
            stored = {name: each for name, each in stored.items() if name not in implied}
            stored["version"] = version
    return json.dumps(stored, separators=(",", ":"))


def _failure(text: str | None) -> Invalid | None:
    return (
        None if text is None else Invalid("{why}", why=text.strip()[:_LONGEST_FAILURE] or _FAILED)
    )


def _check_power_law(stored: Mapping[str, Any]) -> None:
    has_error = stored["held_out_error"] is not None
    is_whole = stored["parameter"] == C.name and stored["parameters"].keys() == {N.name}
    if not is_whole or (has_error and stored["points"] < 3):
        raise ValueError(POWER_LAW.key)


def _checked_fields(stored: Mapping[str, Any]) -> dict[str, Any]:
    def interval(name: str) -> tuple[float, float]:
        low, high = sorted(map(float, positive(name, stored[name])))
        return low, high

    def flux(name: str) -> float | None:
        return None if stored[name] is None else float(positive(name, stored[name]))

    method = method_named(stored["method"])
    known = {parameter.name: parameter for parameter in method.parameters}
    require_scalars(stored["parameters"])
    for name, value in stored["parameters"].items():
        known[name].checked(value)
    fitted = stored["parameter"]
    if fitted != "factor" and (method.scaling is None or fitted != method.scaling.parameter.name):
        raise KeyError(fitted)
    if method is POWER_LAW:
        _check_power_law(stored)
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
        "critical_heat_flux": flux("critical_heat_flux"),
        "highest_flux": flux("highest_flux"),
        "subcooling": float(SUBCOOLING.checked(stored["subcooling"])),
        "name": checked_name(stored["name"]),
        "failure": _failure(stored["failure"]),
    }


def _implied_by_version_1(stored: Mapping[str, Any]) -> dict[str, Any]:
    """It holds no CHF, and its surface boiled up to the highest fitted heat flux."""
    chf = {"critical_heat_flux": None, "highest_flux": max(stored["q_range"]), "subcooling": 0}
    return chf | _IMPLIED_BY_VERSION_2


def read(text: str) -> dict[str, Any]:
    """The fields of STORED, checked."""
    try:
        stored = json.loads(text) if len(text) <= _LONGEST else {}
        if stored["version"] == 1:
            stored |= _implied_by_version_1(stored)
        elif stored["version"] == 2:
            stored |= _IMPLIED_BY_VERSION_2
        elif stored["version"] != _VERSION:
            raise BoilingError("It comes from another version of this program.")
        return _checked_fields(stored)
    except BoilingError as error:
        raise BoilingError("The calibration cannot be used. {why}", why=error.message) from None
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        raise BoilingError("The calibration is damaged. Make it again from its data.") from None
