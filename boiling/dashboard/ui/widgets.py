"""One widget for each kind of Parameter. The case holds the values; widgets only mirror it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from html import escape
from itertools import groupby
from typing import Any

import streamlit as st

from boiling.core import BoilingError, Notice
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import fluid_list, own_fluid
from boiling.dashboard.case.link import AUTOMATIC, checked_number, from_text
from boiling.dashboard.case.model import CALIBRATION, FLUID, GIVEN, UNITS, Case, Group, Presets
from boiling.dashboard.results.cards import calibration_summary
from boiling.dashboard.ui import elements, numbers, state
from boiling.fluids import fluid_names

_LONGEST_BUTTON_ROW = 28  # characters; a longer list of choices becomes a drop-down


def _bound(
    case: Case, key: str, shown: Any, apply: Callable[[Any], dict[str, Any]]
) -> dict[str, Any]:
    """The arguments that tie a widget to the case. `apply` turns its value into case values."""
    state.mirror(key, shown)

    def on_change() -> None:
        # A number sent before the last run reached this widget brings its old value along.
        replaced = state.session().replaced
        if key in replaced and replaced.pop(key) == st.session_state[key] and numbers.has_message():
            return
        try:
            state.change(case.study, **apply(st.session_state[key]))
        except BoilingError as error:
            state.tell(Notice("{why} The earlier value is kept.", why=error.message))

    return {"key": key, "on_change": on_change}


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

    def apply(value: Any) -> dict[str, Any]:
        if isinstance(value, list):
            return {name: tuple(value)}
        point = _same_point(case) if name == GIVEN.name else {}
        return {name: None if value == AUTOMATIC else value, **point}

    several = isinstance(case.values[name], tuple)
    shown = list(case.values[name]) if several else case.values[name] or AUTOMATIC
    # The titles can depend on the page and the units, and a browser holds a choice by its title.
    key = f"choice-{name}-{hash(tuple(titles.values())):x}"
    if not labelled:
        key += "-unlabelled"  # for the style sheet, as hiding the label here would hide its help
    common = {"format_func": titles.get, "help": parameter.help, **_bound(case, key, shown, apply)}
    if several:
        st.multiselect(parameter.label, list(titles), **common)
    elif as_buttons or sum(len(title) + 3 for title in titles.values()) <= _LONGEST_BUTTON_ROW:
        st.segmented_control(parameter.label, list(titles), required=True, **common)
    else:
        st.selectbox(parameter.label, list(titles), **common)


def buttons(parameter: Parameter, case: Case) -> None:
    """A choice whose options all stay in view."""
    _choice(parameter, case, labelled=False, as_buttons=True)


def _copy_of(case: Case, fluid: str) -> dict[str, Any]:
    """At the present pressure, or one at which that fluid can boil."""
    listed, _ = case.updated({"fluid": fluid, "p": case.p}).with_possible_state()
    return own_fluid.copied_from(listed.sat)


def _property_boxes(case: Case, names: Iterable[str]) -> Iterator[Parameter]:
    """A Prandtl number takes the conductivity's place."""
    for name in names:
        if name != "k_l" or case[own_fluid.PRANDTL] is None:
            yield own_fluid.VALUES[name]
        if name == "k_l":
            yield own_fluid.PRANDTL


def _own_fluid(case: Case) -> None:
    def start_from(fluid: str | None) -> dict[str, Any]:
        if fluid in fluid_names():
            return _copy_of(case, fluid)
        return own_fluid.copied_from(None) if fluid else {}

    def rename(text: str) -> dict[str, Any]:
        return {name.name: from_text(name, text)}

    name = own_fluid.NAME
    st.selectbox(
        "Start from",
        ("Empty boxes", *fluid_names()),
        index=None,
        placeholder="Choose to fill in",
        help="Replaces the name, “Treat as” and all the properties below.",
        **_bound(case, "start-from", None, start_from),
    )
    bound = _bound(case, name.name, case[name], rename)
    st.text_input(name.label, max_chars=own_fluid.LONGEST_NAME, help=name.help, **bound)
    _choice(own_fluid.treat_as_list(), case)
    numbers.draw([*_property_boxes(case, case.needs)], case)
    optional = [name for name in own_fluid.VALUES if name not in case.needs]
    fold = st.expander("Optional, for further checks", key="fold-own", on_change=state.acted)
    if fold.open and optional:
        with fold:
            numbers.draw([*_property_boxes(case, optional)], case)


def _fluid_list(case: Case) -> None:
    def choose(text: str | None) -> dict[str, Any]:
        if text != own_fluid.OWN_TITLE:
            return {"fluid": fluid_list.chosen(text or "")}
        is_new = len(own_fluid.from_values(case.values).values) == 1
        return {"fluid": own_fluid.OWN, **(_copy_of(case, case[FLUID]) if is_new else {})}

    bound = _bound(case, "fluid", own_fluid.OWN_TITLE if case.own_fluid else case.fluid, choose)
    options = fluid_list.entries()
    st.selectbox(FLUID.label, options, accept_new_options=True, help=FLUID.help, **bound)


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
        bound = _bound(case, f"switch-{item.name}", case[item], lambda on: {item.name: on})
        st.toggle(item.label, help=item.help, **bound)
    elif item.is_number:
        numbers.draw([item], case)
    else:
        _choice(item, case, labelled)


def _own_widgets(group: Group) -> Iterator[Parameter | Presets]:
    """An own fluid's properties are drawn with its name."""
    for item in group.items:
        if item == own_fluid.NAME or item not in own_fluid.INPUTS:
            yield item


def _is_number(item: Parameter | Presets) -> bool:
    return isinstance(item, Parameter) and item.is_number


def _group(group: Group, case: Case) -> None:
    for are_numbers, neighbours in groupby(_own_widgets(group), _is_number):
        if are_numbers:
            numbers.draw([each for each in neighbours if isinstance(each, Parameter)], case)
            continue
        for item in neighbours:
            draw(item, case, labelled=item.label not in (group.title, GIVEN.label))


def sidebar(case: Case) -> None:
    """The units share the first row with the fluid, if that comes first."""
    groups = [group for group in case.groups if not group.on_page]
    with st.container(horizontal=True, key="first-row"):
        first, *others = groups[0].items
        if first is FLUID:
            _fluid_list(case)
            groups[0] = groups[0]._replace(items=others)
        _choice(UNITS, case, labelled=first is not FLUID)
    for group in groups:
        if group.folded:
            fold = st.expander(group.title, key=f"fold-{group.title}", on_change=state.acted)
            if fold.open:
                with fold:
                    _group(group, case)
        else:
            if group.title:
                elements.text(group.title, style="group")
            _group(group, case)
