"""The control of a number: what it shows, and what its messages do to the case."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

import numpy as np
import streamlit as st

from boiling.core import Amount, BoilingError, Message, units
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.link import checked_number, from_text
from boiling.dashboard.case.model import Case, Study
from boiling.dashboard.case.offers import Offer, offer
from boiling.dashboard.case.typed import Ambiguous, typed_value
from boiling.dashboard.ui import components, state
from boiling.fluids import saturation

_ROUND_STEPS = (
    1,
    1.1,
    1.2,
    1.3,
    1.4,
    1.5,
    1.6,
    1.7,
    1.8,
    1.9,
    2,
    2.2,
    2.4,
    2.5,
    2.6,
    2.8,
    3,
    3.2,
    3.5,
    3.8,
    4,
    4.5,
    5,
    5.5,
    6,
    6.5,
    7,
    7.5,
    8,
    8.5,
    9,
    9.5,
)


@lru_cache(maxsize=256)
def _stops(low: float, high: float, logarithmic: bool, whole: bool) -> tuple[float, ...]:
    """Round values, in the units on screen."""
    if logarithmic:
        decades = 10.0 ** np.arange(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        values = np.outer(decades, _ROUND_STEPS).ravel()
    else:
        step = 1.0 if whole else 10.0 ** math.floor(math.log10((high - low) / 25))
        values = step * np.arange(math.floor(low / step), math.ceil(high / step) + 1)
    slack = 1e-9 * (high - low)
    return tuple(float(f"{each:.6g}") for each in values if low - slack <= each <= high + slack)


def _is_converted(parameter: Parameter, value: float, case: Case) -> bool:
    """Of a temperature in °F. 12.2 °C is exactly 53.96 °F, so its digits alone cannot tell."""
    if state.session().typed.get(parameter.name) == ("US", value):
        return False
    celsius, fahrenheit = (units.TEMPERATURE.shown(float(value), each) for each in ("SI", "US"))
    return abs(celsius - round(celsius, 1)) < 1e-7 or abs(fahrenheit - round(fahrenheit, 2)) > 1e-7


def shown(parameter: Parameter, value: float, case: Case) -> float:
    """As it was typed. One that was converted or worked out has no more digits than are useful."""
    exact = parameter.quantity.shown(float(value), case.units)
    if parameter.quantity is units.TEMPERATURE:
        if case.units == "US" and _is_converted(parameter, value, case):
            return round(exact, 1)
        was_typed = state.session().typed.get(parameter.name) == (case.units, value)
        return round(exact, 6 if was_typed else 2)
    typed = float(f"{exact:.6g}")
    follows = (parameter.name, case.held) == ("p", "T")
    if math.isclose(typed, exact, rel_tol=1e-10) and not follows:
        return typed
    return float(f"{exact:.{4 if case.units == 'SI' else 3}g}")


def _nearest(stops: Sequence[float], value: float) -> int:
    above = bisect_left(stops, value)
    beside = range(max(above - 1, 0), min(above + 1, len(stops)))
    return min(beside, key=lambda index: abs(stops[index] - value), default=0)


def control_data(parameter: Parameter, case: Case) -> dict[str, Any]:
    name = parameter.name
    quantity = parameter.quantity
    value = case.value(parameter.name)
    automatic = None
    stops: tuple[float, ...] = ()
    if value is None and parameter.automatic:
        with suppress(BoilingError):  # the page itself says why there is no such value
            automatic = shown(parameter, parameter.automatic(case.sat), case)
    is_fahrenheit = value is not None and (quantity, case.units) == (units.TEMPERATURE, "US")
    decimals = 1 if is_fahrenheit and _is_converted(parameter, value, case) else None
    value = None if value is None else shown(parameter, value, case)
    position = automatic if value is None else value
    if position is not None and parameter.slider and not parameter.typed_only:
        low, high = (quantity.shown(float(end), case.units) for end in parameter.slider)
        stops = _stops(low, high, parameter.is_logarithmic, parameter.whole)
    return {
        "name": name,
        "label": quantity.heading("Boils at" if name == "T" else parameter.label, case.units),
        "unit": quantity.label(case.units),
        "units": case.units,
        "help": parameter.help,
        "value": value,
        "decimals": decimals,
        "placeholder": f"{automatic:.4g}" if automatic else "Empty",
        "held": name == case.held,
        "stops": stops,
        "stop": _nearest(stops, position or 0),
        "answered": state.session().answered.get(name, 0),
    }


def _possible(case: Case, parameter: Parameter, value: float) -> float:
    number = checked_number(parameter, value)
    if parameter.name in ("p", "T"):
        saturation(case.fluid, **{parameter.name: number})  # a typed state is refused, not moved
    return number


def _both_readings(case: Case, error: Ambiguous) -> Offer:
    """Those that are possible."""
    parameter = error.parameter
    options = []
    for value in error.readings:
        with suppress(BoilingError):
            values = {parameter.name: _possible(case, parameter, value)}
            options.append(
                (Message("Use {value}", value=Amount(value, parameter.quantity, 6)), values)
            )
    notice = Message("{why} The earlier value is kept until you choose.", why=error.message)
    return offer(notice, case.study, *options)


def _in_si(case: Case, name: str, value: float | str | None, system: units.System) -> float | None:
    """`value` is a box's text, or a number from a slider or a map."""
    parameter = case.study.parameters[name]
    parameter = replace(parameter, quantity=case.in_use.get(name, parameter).quantity)
    if value is None or not str(value).strip():
        if parameter.default is not None or name == "T":
            raise BoilingError(f"The {parameter.noun} cannot be empty.")
        return None
    if parameter.whole and not isinstance(value, str):  # a point on a map lies between counts
        value = round(value)
    return _possible(case, parameter, typed_value(str(value), parameter, system))


def _apply(
    message: Mapping[str, Any], study: Study, session: state.Session, is_final: bool
) -> None:
    case = session.case(study)
    # A tap on the other units sends what was being typed, and may be handled before it.
    system: units.System = "US" if message.get("units", case.units) == "US" else "SI"
    values: dict[str, Any] = {
        name: _in_si(case, name, value, system) for name, value in message["values"].items()
    }
    session.typed |= {name: (system, value) for name, value in values.items()}
    # A release repeats its drag's last frame, and must not count as a further step of the path.
    goes_on = session.gesture == message["gesture"]
    if not goes_on or not values.items() <= case.values.items():
        values = values | {"given": "q"} if "q" in values else values
        session.change(study, values, is_drag=goes_on or not is_final)
    session.gesture = message["gesture"]


def receive(study: Study, message: Mapping[str, Any], is_final: bool = True) -> None:
    """Bare `values` are in the units on screen. The moves of one drag share their `gesture`."""
    with state.undisturbed() as session:
        if not is_final and message["sent"] < session.last_answered:
            return  # a frame that its own release has overtaken
        session.answered |= dict.fromkeys(message["values"], message["sent"])
        session.acted = True
        try:
            _apply(message, study, session, is_final)
        except Ambiguous as error:
            session.tell(_both_readings(session.case(study), error))
        except BoilingError as error:
            if is_final:
                session.refuse(error)


def _pick(study: Study, message: Mapping[str, Any]) -> None:
    with state.undisturbed() as session:
        session.answered["picked"] = message["sent"]
        try:
            texts = message["picked"].items()
            session.change(study, {n: from_text(study.parameters[n], text) for n, text in texts})
        except BoilingError as error:
            session.refuse(error)


def _message(key: str, event: str) -> Mapping[str, Any] | None:
    """None, too, if Back has left the element's page while the message was on its way."""
    message: Mapping[str, Any] | None = st.session_state.get(key, {}).get(event)
    return message


def has_message() -> bool:
    """Whether a number's control asked for this run."""
    return any(_message(key, event) for key in ("inputs", "live") for event in ("set", "drag"))


def on_message(study: Study, key: str, event: str) -> None:
    """The callback of our element with this key. A "set" is final, and a "drag" is not."""
    if message := _message(key, event):
        if "kept" in message:
            state.take_kept_pages(message["kept"], message["sent"])
        elif "picked" in message:
            _pick(study, message)
        else:
            receive(study, message, is_final=event == "set")


def draw(parameters: Iterable[Parameter]) -> None:
    """A place for these controls, which `serve` fills."""
    if names := [each.name for each in parameters]:
        components.CONTROLS.draw(f"number-{names[0]}", names)


def serve(parameters: Iterable[Parameter], case: Case) -> None:
    """Gives all the page's controls their values, wherever they stand, and takes their changes."""

    def on_drag() -> None:
        """More than the first screen is in view."""
        on_message(case.study, "inputs", "drag")
        state.session().is_mid_drag = True

    data = {
        "numbers": {each.name: control_data(each, case) for each in parameters},
        "answered": state.session().last_answered,
        "session": state.session().name,
        "pages": state.session().links,
    }
    on_set = partial(on_message, case.study, "inputs", "set")
    components.INPUTS.draw("inputs", data, on_set_change=on_set, on_drag_change=on_drag)
