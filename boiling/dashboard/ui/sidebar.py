"""The sidebar. It stands while only numbers change, as those are served from the page's body."""

from collections.abc import Iterator
from html import escape

import streamlit as st

from boiling.correlations.parameters import Parameter
from boiling.dashboard.case import own_fluid
from boiling.dashboard.case.model import FLUID, GIVEN, UNITS, Case, Group, Presets
from boiling.dashboard.results.fluid_facts import each_gwp, facts_of, in_a_line
from boiling.dashboard.ui import classroom, elements, numbers, state, widgets
from boiling.fluids.facts import SOURCES


def _groups(case: Case) -> list[Group]:
    return [group for group in case.groups if not group.on_page]


def _fold_key(group: Group) -> str:
    return f"fold-{group.title}"


def outline(case: Case) -> list[object]:
    """All that the sidebar takes from the case. Of a number, that is only its place."""
    parts: list[object] = [case.units]
    if case.own_fluid:
        parts.append(widgets.property_boxes(case))
    for group in _groups(case):
        parts.append((group.title, group.folded))
        for item in group.items:
            if isinstance(item, Presets):
                parts.append((item, item.matching(case.values)))
            elif item.is_number:
                parts.append(item.name)
            else:
                choices = list((item.choices or {}).items())
                parts.append((item.name, item.label, item.help, choices, case[item]))
    return parts


def is_current(case: Case) -> bool:
    drawn = state.session().sidebar
    return drawn is not None and drawn.outline == outline(case)


def unfolded_numbers(case: Case) -> Iterator[Parameter]:
    """Here and on the page, all but those in a closed fold that no question asks for."""
    asked = (case.in_use.get(name) for name in classroom.asked_inputs())
    yield from (each for each in asked if each and each.is_number)
    for group in case.groups:
        if not group.folded or st.session_state.get(_fold_key(group)):
            yield from (
                item for item in group.items if isinstance(item, Parameter) and item.is_number
            )


def _draw_group(group: Group, case: Case) -> None:
    """Neighbouring numbers share one element."""
    neighbours = []
    for item in group.items:
        if item in own_fluid.INPUTS and item != own_fluid.NAME:
            continue  # drawn with the name
        if isinstance(item, Parameter) and item.is_number:
            neighbours.append(item)
        else:
            numbers.draw(neighbours)
            neighbours = []
            widgets.draw(item, case, labelled=item.label not in (group.title, GIVEN.label))
    numbers.draw(neighbours)


def _draw_facts(case: Case) -> None:
    facts = facts_of(case.fluid)
    st.html(
        f"<details class=facts><summary>{in_a_line(facts)}</summary>"
        f"<p>{each_gwp(facts)}.</p><p>{escape(SOURCES)}</p></details>"
    )


def _draw_groups(case: Case) -> None:
    """The units share the first row with the fluid, if that comes first."""
    groups = _groups(case)
    with st.container(horizontal=True, key="first-row"):
        first, *others = groups[0].items
        if first is FLUID:
            widgets.draw(FLUID, case)
            groups[0] = groups[0]._replace(items=others)
        widgets.draw(UNITS, case, labelled=first is not FLUID)
    if first is FLUID:
        _draw_facts(case)
    for group in groups:
        if group.folded:
            fold = st.expander(group.title, key=_fold_key(group), on_change=state.chose)
            if fold.open:
                with fold:
                    _draw_group(group, case)
        else:
            if group.title:
                elements.text(group.title, style="group")
            _draw_group(group, case)


def draw(case: Case) -> None:
    session = state.session()
    in_body = set(session.drawing)
    with st.sidebar:
        _draw_groups(case)
    session.sidebar = state.Sidebar(outline(case), session.drawing - in_body)
