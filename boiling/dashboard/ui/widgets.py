"""One widget for each kind of Parameter. The case holds the values; widgets only mirror it."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from html import escape
from typing import Any

import streamlit as st

from boiling.core import BoilingError
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import fluid_list, own_fluid
from boiling.dashboard.case.link import AUTOMATIC, checked_number, from_text
from boiling.dashboard.case.model import CALIBRATION, FLUID, GIVEN, Case, Presets, Study
from boiling.dashboard.results.cards import calibration_summary
from boiling.dashboard.ui import numbers, state
from boiling.fluids import fluid_names

_LONGEST_BUTTON_ROW = 28  # characters; a longer list of choices becomes a drop-down


def _bound(
    study: Study, key: str, shown: Any, apply: Callable[[Any, Case], dict[str, Any]]
) -> dict[str, Any]:
    """The arguments that tie a widget to the case. `apply` turns its value into case values.

    It is given the case as it is by then, since numbers change while the widget stands. Give the
    widget `shown` as its default too: one whose script loads late starts from that.
    """
    state.mirror(key, shown)

    def on_change() -> None:
        state.chose()
        # A number sent before the last run reached this widget brings its old value along.
        replaced = state.session().replaced
        if key in replaced and replaced.pop(key) == st.session_state[key] and numbers.has_message():
            return
        chosen = st.session_state[key]
        with state.undisturbed() as session:
            try:
                session.change(study, apply(chosen, session.case(study)))
            except BoilingError as error:
                session.refuse(error)

    return {"key": key, "on_change": on_change}


def place_of(shown: object, options: Iterable[object]) -> int | None:
    return next((place for place, each in enumerate(options) if each == shown), None)


def _same_point(case: Case) -> dict[str, Any]:
    """On switching between heat flux and superheat, the operating point stays where it is."""
    with suppress(BoilingError, IndexError):
        values = case.study.operating_point(case)
        name = "superheat" if case[GIVEN] == "q" else "q"
        values[name] = checked_number(case.study.parameters[name], float(f"{values[name]:.6g}"))
        del values[case[GIVEN]]
        return values
    return {}


def _choice(
    parameter: Parameter, case: Case, labelled: bool = True, as_buttons: bool = False
) -> None:
    name = parameter.name
    titles = dict(parameter.choices or {})
    if parameter.default is None:
        titles = {AUTOMATIC: "Automatic"} | titles

    def apply(value: Any, present: Case) -> dict[str, Any]:
        if isinstance(value, list):
            return {name: tuple(value)}
        point = _same_point(present) if name == GIVEN.name else {}
        return {name: None if value == AUTOMATIC else value, **point}

    several = isinstance(case.values[name], tuple)
    shown = list(case.values[name]) if several else case.values[name] or AUTOMATIC
    # The titles can depend on the page and the units, and a browser holds a choice by its title.
    key = f"choice-{name}-{hash(tuple(titles.values())):x}"
    if not labelled:
        key += "-unlabelled"  # for the style sheet, as hiding the label here would hide its help
    bound = _bound(case.study, key, shown, apply)
    common = {"format_func": titles.get, "help": parameter.help, **bound}
    if several:
        st.multiselect(parameter.label, list(titles), shown, **common)
    elif as_buttons or sum(len(title) + 3 for title in titles.values()) <= _LONGEST_BUTTON_ROW:
        st.segmented_control(parameter.label, list(titles), default=shown, required=True, **common)
    else:
        st.selectbox(parameter.label, list(titles), place_of(shown, titles), **common)


def buttons(parameter: Parameter, case: Case) -> None:
    """A choice whose options all stay in view."""
    _choice(parameter, case, labelled=False, as_buttons=True)


def _copy_of(case: Case, fluid: str) -> dict[str, Any]:
    """At the present pressure, or one at which that fluid can boil."""
    listed, _ = case.updated({"fluid": fluid, "p": case.p}).with_possible_state()
    return own_fluid.copied_from(listed.sat)


def _first_values(case: Case) -> dict[str, Any]:
    """Of an own fluid that takes the listed one's place."""
    copy = _copy_of(case, case[FLUID])
    if not case.study.own_fluid_starts_bare:
        return copy
    needed = (own_fluid.VALUES[name].name for name in case.needs)
    return own_fluid.copied_from(None) | {name: copy[name] for name in needed}


def offer_own_values(case: Case) -> None:
    """For a listed fluid that lacks a property. The others are filled in."""
    values = {FLUID.name: own_fluid.OWN, **own_fluid.copied_from(case.sat)}
    st.button(
        "Give the missing properties",
        on_click=state.change,
        args=(case.study,),
        kwargs=values,
        type="primary",
    )


def property_boxes(case: Case) -> tuple[list[Parameter], list[Parameter]]:
    """An own fluid's needed ones, and the optional ones."""
    needed: list[Parameter] = []
    optional: list[Parameter] = []
    for name, box in own_fluid.VALUES.items():
        boxes = needed if name in case.needs else optional
        # A Prandtl number takes the conductivity's place.
        if name != "k_l" or case[own_fluid.PRANDTL] is None:
            boxes.append(box)
        if name == "k_l":
            boxes.append(own_fluid.PRANDTL)
    return needed, optional


def _own_fluid(case: Case) -> None:
    def start_from(fluid: str | None, present: Case) -> dict[str, Any]:
        if fluid in fluid_names():
            return _copy_of(present, fluid)
        return own_fluid.copied_from(None) if fluid else {}

    def rename(text: str, _present: Case) -> dict[str, Any]:
        return {name.name: from_text(name, text)}

    name = own_fluid.NAME
    st.selectbox(
        "Start from",
        ("Empty boxes", *fluid_names()),
        index=None,
        placeholder="Choose to fill in",
        help="Replaces the name, “Treat as” and all the properties below.",
        **_bound(case.study, "start-from", None, start_from),
    )
    bound = _bound(case.study, name.name, case[name], rename)
    st.text_input(name.label, case[name], max_chars=own_fluid.LONGEST_NAME, help=name.help, **bound)
    _choice(own_fluid.treat_as_list(), case)
    needed, optional = property_boxes(case)
    numbers.draw(needed)
    fold = st.expander("Optional, for further checks", key="fold-own", on_change=state.chose)
    if fold.open:
        with fold:
            numbers.draw(optional)


def _fluid_list(case: Case) -> None:
    def choose(text: str | None, present: Case) -> dict[str, Any]:
        if text != own_fluid.OWN_TITLE:
            return {"fluid": fluid_list.chosen(text or "")}
        is_new = len(own_fluid.from_values(present.values).values) == 1
        return {"fluid": own_fluid.OWN, **(_first_values(present) if is_new else {})}

    shown = own_fluid.OWN_TITLE if case.own_fluid else case.fluid
    bound = _bound(case.study, "fluid", shown, choose)
    options = fluid_list.entries()
    st.selectbox(
        FLUID.label,
        options,
        place_of(shown, options),
        accept_new_options=True,
        help=FLUID.help,
        **bound,
    )


def _calibration(case: Case) -> None:
    if calibration := case.calibration:
        summary = escape(calibration_summary(calibration).render(case.units))
        st.html(f"<p class=note><b>Calibration.</b> {summary}</p>")
        st.button(
            "Remove the calibration", on_click=lambda: state.change(case.study, calibration=None)
        )


def _presets(presets: Presets, case: Case) -> None:
    bound = _bound(
        case.study,
        f"presets-{presets.label}",
        presets.matching(case.values),
        lambda title, _present: dict(presets.options.get(title, {})),
    )
    st.selectbox(
        presets.label,
        list(presets.options),
        index=place_of(presets.matching(case.values), presets.options),
        help=presets.help,
        placeholder="Choose to fill in",
        **bound,
    )


def draw(item: Parameter | Presets, case: Case, labelled: bool = True) -> None:
    if isinstance(item, Presets):
        _presets(item, case)
    elif item.name == FLUID.name:
        _fluid_list(case)
    elif item == own_fluid.NAME:
        _own_fluid(case)
    elif item.name == CALIBRATION.name:
        _calibration(case)
    elif item.is_switch:
        key = f"switch-{item.name}"
        bound = _bound(case.study, key, case[item], lambda on, _present: {item.name: on})
        st.toggle(item.label, case[item], help=item.help, **bound)
    elif item.is_number:
        numbers.draw([item])
    else:
        _choice(item, case, labelled)
