"""The fluid and pressure of data that do not state them."""

from collections.abc import Sequence
from typing import Any

import streamlit as st

from boiling.core import BoilingError, Message, Note, Notice
from boiling.core.messages import joined
from boiling.correlations.parameters import PRESSURE
from boiling.dashboard.case.descriptions import described
from boiling.dashboard.case.link import checked_number
from boiling.dashboard.case.model import FLUID, Case
from boiling.dashboard.case.own_fluid import NAME, OWN, OWN_TITLE, VALUES
from boiling.dashboard.case.typed import typed_value
from boiling.dashboard.studies.data.inputs import FLUID_FROM, PRESSURE_FROM
from boiling.dashboard.studies.data.study import STUDY
from boiling.dashboard.ui import elements, state
from boiling.evidence.reader import Column
from boiling.fluids import fluid_name, fluid_names, listed_name, saturation
from boiling.fluids.names import name_key


def given(case: Case) -> dict[str, Any]:
    if case.own_fluid and FLUID.name in case.in_use:
        return {"fluid": case.fluid, "p": case.p}
    return {name: case.values[name] for name in ("fluid", "p") if name in case.in_use}


def stated(columns: Sequence[Column]) -> set[str]:
    return {"p" if column.role == "T" else column.role for column in columns if column.role}


def assumed(case: Case, in_data: set[str]) -> list[Notice]:
    taken = [
        Message("{noun} {value}", noun=case.in_use[name].noun, value=described(case, name))
        for name in ("fluid", "p", "ra")
        if name in case.in_use and name not in in_data
    ]
    words = "Taken from the sidebar, as the data do not say: {values}."
    return [Note(words, values=joined(taken, ", "))] if taken else []


def _answers(case: Case, missing: Sequence[str]) -> dict[str, Any]:
    typed = {name: st.session_state[f"ask-{name}"] for name in missing}
    if not all(typed.values()):
        raise BoilingError("Fill in each box below.")
    values: dict[str, Any] = {}
    if "fluid" in typed:
        own_names = map(name_key, (OWN_TITLE, case[NAME]))
        is_own = not listed_name(typed["fluid"]) and name_key(typed["fluid"]) in own_names
        fluid = OWN if is_own else fluid_name(typed["fluid"])
        values |= {"fluid": fluid, FLUID_FROM.name: "given"}
    if "p" in typed:
        p = checked_number(PRESSURE, typed_value(typed["p"], PRESSURE, case.units))
        values |= {"p": p, PRESSURE_FROM.name: "given"}
        values |= {VALUES["p"].name: p} if values.get("fluid") == OWN else {}
    state_now = case.updated(values)
    if "p" in state_now.in_use:
        saturation(state_now.fluid, state_now.p)  # refused here, as the case would move it
    return values


def offer_own_fluid() -> None:
    """For data that name a fluid which is not listed."""
    values = {FLUID.name: OWN, FLUID_FROM.name: "given"}
    st.button("Give its properties", on_click=state.change, args=(STUDY,), kwargs=values)


def ask(case: Case, source: str, missing: Sequence[str]) -> None:
    def use() -> None:
        try:
            state.change(STUDY, **_answers(case, missing))
        except BoilingError as error:
            state.session().tell(error.message)

    nouns = " and ".join(STUDY.parameters[name].noun for name in missing)
    with st.form("conditions"):
        elements.text(f"{source}: give the {nouns}, which the data do not state.", style="caption")
        with st.container(horizontal=True, vertical_alignment="bottom"):
            if "fluid" in missing:
                st.selectbox(
                    FLUID.label,
                    (OWN_TITLE, *fluid_names()),
                    None,
                    key="ask-fluid",
                    accept_new_options=True,
                )
            if "p" in missing:
                label = PRESSURE.quantity.heading("Absolute pressure", case.units)
                st.text_input(label, key="ask-p")
            st.form_submit_button("Continue", type="primary", on_click=use)
