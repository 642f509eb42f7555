"""One widget for each kind of Parameter. The case holds the values; widgets only mirror it."""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from html import escape
from typing import Any

import numpy as np
import streamlit as st

from boiling.core import BoilingError, Notice, units
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.link import AUTOMATIC, checked_number
from boiling.dashboard.case.model import CALIBRATION, FLUID, GIVEN, Case, Presets
from boiling.dashboard.results.cards import calibration_summary
from boiling.dashboard.ui import state
from boiling.fluids import fluid_name, fluid_names, saturation

_ROUND_STEPS = (
    *(1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5),
    *(2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9),
)
_LONGEST_BUTTON_ROW = 34  # characters; a longer list of choices becomes a drop-down


def _bound(
    case: Case, key: str, shown: Any, apply: Callable[[Any], dict[str, Any]], form: object = ()
) -> dict[str, Any]:
    """The arguments that tie a widget to the case. `apply` turns its value into case values."""
    state.mirror(key, shown, form)

    def on_change() -> None:
        try:
            state.change(case.study, **apply(st.session_state[key]))
        except BoilingError as error:
            state.tell(Notice("{why} The earlier value is kept.", why=error.message))

    return {"key": key, "on_change": on_change}


@lru_cache(maxsize=256)
def _round_values(low: float, high: float) -> tuple[float, ...]:
    decades = 10.0 ** np.arange(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    values = (float(f"{value:.3g}") for value in np.outer(decades, _ROUND_STEPS).ravel())
    return tuple(value for value in values if low * 0.999 <= value <= high * 1.001)


@lru_cache(maxsize=4096)
def _stop_label(value: float) -> str:
    return units.rounded(value, 6)


def _slider(parameter: Parameter, case: Case, shown: float, apply: Callable[[Any], Any]) -> None:
    """Each slider is widened to hold the present value, which would otherwise reset it."""
    low, high = (parameter.quantity.shown(float(end), case.units) for end in parameter.slider or ())
    label, key = f"{parameter.label} slider", f"slide-{parameter.name}"
    if parameter.is_logarithmic:
        stops = sorted({*_round_values(low, high), shown})
        bound = _bound(case, key, shown, apply, stops)
        st.select_slider(
            label, stops, format_func=_stop_label, label_visibility="collapsed", **bound
        )
        return
    step = 1.0 if parameter.whole else 10.0 ** math.floor(math.log10((high - low) / 30))
    low, high = math.ceil(low / step - 1e-6) * step, math.floor(high / step + 1e-6) * step
    low, high = float(f"{min(low, shown):.6g}"), float(f"{max(high, shown):.6g}")
    bound = _bound(case, key, shown, apply, (low, high, step))
    st.slider(label, low, high, step=step, format="%.6g", label_visibility="collapsed", **bound)


def _shown(quantity: units.Quantity, value: float, case: Case) -> float:
    return float(f"{quantity.shown(float(value), case.units):.6g}")


def _automatic(parameter: Parameter, case: Case) -> float | None:
    """What an empty box stands for."""
    with suppress(BoilingError):  # the page itself says why there is no such value
        if parameter.automatic:
            return _shown(parameter.quantity, parameter.automatic(case.sat), case)
    return None


def _number(parameter: Parameter, case: Case) -> None:
    name, quantity, value = parameter.name, parameter.quantity, case.value(parameter.name)
    optional = parameter.default is None and name != "T"
    shown = None if value is None else _shown(quantity, value, case)
    if name == "T" and shown is not None:
        shown = round(shown, 2)

    def apply(value: float | None) -> dict[str, Any]:
        if value is None:
            if not optional:
                raise BoilingError(f"The {parameter.noun} cannot be empty.")
            return {name: None}
        number = checked_number(case.study.parameters[name], quantity.to_si(value, case.units))
        if name in ("p", "T"):
            saturation(case.fluid, **{name: number})  # a typed state is refused, not moved
        return {name: number}

    label = "Boils at" if name == "T" else parameter.label  # short enough for one line
    automatic = _automatic(parameter, case) if shown is None else None
    st.number_input(
        quantity.heading(label, case.units) + " :blue-badge[held]" * (name == case.held),
        value=None,
        step=10.0 ** math.floor(math.log10(abs(shown or 1)) - 1),
        format="%.6g",
        help=parameter.help,
        placeholder=units.rounded(automatic, 4) if automatic else "Empty" if optional else None,
        **_bound(case, f"box-{name}", shown, apply),
    )
    if (position := automatic or shown) is not None and name != "T":
        _slider(parameter, case, position, apply)


def _same_point(case: Case) -> dict[str, Any]:
    """On switching between heat flux and superheat, the operating point stays where it is."""
    with suppress(BoilingError, IndexError):
        values = case.study.same_point(case)
        name = "superheat" if case[GIVEN] == "q" else "q"
        values[name] = checked_number(case.study.parameters[name], float(f"{values[name]:.6g}"))
        del values[case[GIVEN]]
        return values
    return {}


def _choice(parameter: Parameter, case: Case) -> None:
    name, titles = parameter.name, dict(parameter.choices or {})
    if parameter.default is None:
        titles = {AUTOMATIC: "Automatic"} | titles

    def apply(value: Any) -> dict[str, Any]:
        if isinstance(value, list):
            return {name: tuple(value)}
        point = _same_point(case) if name == GIVEN.name else {}
        return {name: None if value == AUTOMATIC else value, **point}

    several = isinstance(case.values[name], tuple)
    shown = list(case.values[name]) if several else case.values[name] or AUTOMATIC
    # The titles can depend on the page and the units, and a browser holds a choice by its title.
    key = f"choice-{name}-{hash(tuple(titles.values())):x}"
    common = {"format_func": titles.get, "help": parameter.help, **_bound(case, key, shown, apply)}
    if several:
        st.multiselect(parameter.label, list(titles), **common)
    elif sum(len(title) + 3 for title in titles.values()) <= _LONGEST_BUTTON_ROW or name == "view":
        st.segmented_control(parameter.label, list(titles), required=True, **common)
    else:
        st.selectbox(parameter.label, list(titles), **common)


def _fluid(case: Case) -> None:
    bound = _bound(case, "fluid", case.fluid, lambda text: {"fluid": fluid_name(text or "")})
    st.selectbox(FLUID.label, fluid_names(), accept_new_options=True, help=FLUID.help, **bound)


def _calibration(case: Case) -> None:
    if calibration := case.calibration:
        summary = escape(calibration_summary(calibration).render(case.units))
        st.html(f"<p class=note><b>Calibration.</b> {summary}</p>")
        st.button(
            "Remove the calibration", on_click=lambda: state.change(case.study, calibration=None)
        )


def _presets(presets: Presets, case: Case) -> None:
    matching = (
        title
        for title, values in presets.options.items()
        if all(case.values[name] == value for name, value in values.items())
    )
    bound = _bound(
        case,
        f"presets-{presets.label}",
        next(matching, None),
        lambda title: dict(presets.options.get(title, {})),
    )
    st.selectbox(
        presets.label,
        list(presets.options),
        index=None,
        help=presets.help,
        placeholder="Choose to fill in",
        **bound,
    )


def draw(item: Parameter | Presets, case: Case) -> None:
    if isinstance(item, Presets):
        _presets(item, case)
    elif item.name == FLUID.name:
        _fluid(case)
    elif item.name == CALIBRATION.name:
        _calibration(case)
    elif item.is_switch:
        bound = _bound(case, f"switch-{item.name}", case[item], lambda on: {item.name: on})
        st.toggle(item.label, help=item.help, **bound)
    elif item.is_number:
        _number(item, case)
    else:
        _choice(item, case)
