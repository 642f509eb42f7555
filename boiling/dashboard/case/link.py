"""A case as the query of a link: SI values under the library's names, defaults included."""

from collections.abc import Mapping
from typing import Any

from boiling.core import Amount, BoilingError, Message, Notice
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.earlier_links import defaults_of_link
from boiling.dashboard.case.model import CALIBRATION, FLUID, UNITS, Case, Study
from boiling.dashboard.case.tubes import TUBE
from boiling.evidence.calibration import Calibration
from boiling.fluids import fluid_name

AUTOMATIC = "auto"
_TRUTH = {"true": True, "1": True, "false": False, "0": False}
_REACH = 1000  # how many times beyond its slider a typed number may lie


def to_text(value: Any) -> str:
    if value is None:
        return AUTOMATIC
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, tuple):
        return ",".join(value)
    return value if isinstance(value, str) else repr(float(value)).removesuffix(".0")


def to_link(case: Case) -> dict[str, str]:
    """Inputs that are not in use are left out: they cannot change what the link means."""
    left_out = {"T" if case.held == "p" else "p"}
    if case.values.get(TUBE.name) == TUBE.default:
        left_out.add(TUBE.name)
    return {n: to_text(case.values[n]) for n in (*case.in_use, UNITS.name) if n not in left_out}


def checked_number(parameter: Parameter, value: float) -> float:
    """Refuses what is impossible, and what is so far off that it must be a slip."""
    assert parameter.slider is not None
    value = float(parameter.checked(value))
    low, high = parameter.slider
    least = low / _REACH if parameter.name not in ("p", "p_sat") else 0.0
    if not least <= value <= high * _REACH:
        raise BoilingError(
            "The {noun} must lie between {low} and {high} in this app, not {value}.",
            noun=parameter.noun,
            low=Amount(least, parameter.quantity),
            high=Amount(high * _REACH, parameter.quantity),
            value=Amount(value, parameter.quantity),
        )
    return int(value) if parameter.whole else value


def from_text(parameter: Parameter, text: str) -> Any:
    if parameter.default is None and text == AUTOMATIC:
        return None
    if parameter.name.endswith(FLUID.name):
        return text if text == own_fluid.OWN else fluid_name(text)
    if parameter is own_fluid.NAME:
        return own_fluid.clean_name(text) or parameter.default
    if parameter is own_fluid.TREAT_AS:
        return text if text == own_fluid.GENERAL else fluid_name(text)
    if parameter.name == CALIBRATION.name:
        return Calibration.from_text(text).to_text()
    if parameter.is_switch:
        return parameter.checked(_TRUTH.get(text.lower()))
    if isinstance(parameter.default, tuple):
        return tuple(dict.fromkeys(parameter.checked(each) for each in text.split(",") if each))
    if parameter.choices is None and not parameter.is_number:
        return text[:100]  # its list depends on other inputs, and is checked with them
    if not parameter.is_number:
        return parameter.checked(text)
    try:
        number = float(text)
    except ValueError:
        raise BoilingError("“{text}” is not a number.", text=text[:40]) from None
    return checked_number(parameter, number)


def read_values(study: Study, texts: Mapping[str, str]) -> tuple[Case, list[Message]]:
    """The case, with the page's default in place of each bad value, and what was wrong."""
    values = {}
    faults = []
    for name, text in texts.items():
        if name in study.parameters:
            try:
                values[name] = from_text(study.parameters[name], text)
            except BoilingError as error:
                faults.append(Message("{name} is not usable. {why}", name=name, why=error.message))
    switches = study.switches_for(values)
    if "p" in values and values.pop("T", None) is not None:
        faults.append(Message("Both p and T are given, and p is used."))
    # Without T, another fluid takes the page's pressure, not its temperature.
    held = {"T": None} if values.keys() & {"fluid", "p"} else {}
    whole = {**defaults_of_link(study.key, values), **switches, **held, **values}
    if own_fluid.TREAT_AS.name not in texts and whole.get(FLUID.name) == own_fluid.OWN:
        label = values.get(own_fluid.NAME.name, own_fluid.NAME.default)
        whole |= own_fluid.implied_by_name(label, values.get(CALIBRATION.name))
    given, moved = study.case(**whole).with_possible_state()
    case = given.settled()
    idle = values.keys() - case.in_use.keys() - {UNITS.name, CALIBRATION.name}
    ignored = [
        name[:30]
        for name in texts
        if name not in study.parameters
        or name in idle
        or (values.get(name) is not None and case.values[name] != given.values[name])
    ]
    if ignored:
        faults.append(Message("{names} does not apply here.", names=", ".join(ignored[:8])))
    return case, [*faults, *moved]


def from_link(study: Study, link: Mapping[str, str]) -> tuple[Case, list[Notice]]:
    case, faults = read_values(study, link)
    return case, [
        Notice("In the link: {fault} Check the inputs shown.", fault=fault) for fault in faults
    ]
