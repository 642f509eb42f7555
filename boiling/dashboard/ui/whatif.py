"""Examples and pinned scenarios."""

import streamlit as st

from boiling.core import BoilingError, Notice
from boiling.dashboard.case import scenarios
from boiling.dashboard.case.model import Case, Study
from boiling.dashboard.case.own_fluid import LONGEST_NAME, clean_name
from boiling.dashboard.case.scenarios import LETTERS
from boiling.dashboard.exports.answer import Answering
from boiling.dashboard.exports.report import Report
from boiling.dashboard.ui import elements, state


def examples_menu(study: Study) -> None:
    def load() -> None:
        state.load(study, dict(study.examples[st.session_state["examples"]]))

    if study.examples:
        st.menu_button("Examples", list(study.examples), key="examples", on_click=load)


def pin_controls(case: Case, answering: Answering) -> None:
    """The Pin button, and the menu of what is pinned."""
    pins = state.pins(case.study)

    def pin() -> None:
        state.acted()
        state.session().pinning = True  # after every callback, as a typed value may come with it

    st.button(
        "Pin",
        key="pin",
        on_click=pin,
        disabled=len(pins) == len(LETTERS),
        help="Keep this case on the chart while you change the inputs. Up to six fit.",
    )
    label = f"Differences ({len(pins)})" if pins else "Saved"
    menu = st.popover(label, key="pins", on_change=state.acted)
    if menu.open:
        with menu, st.container(key="scenarios"):
            _scenario_manager(case, answering)


def _keep_menu_open() -> None:
    """Its label counts the pins, and a menu with a new label starts closed."""
    st.session_state["pins"] = True


def _scenario_row(study: Study, index: int) -> None:
    pins = state.pins(study)
    letter = LETTERS[index]
    key = f"name-{index}"

    def rename() -> None:
        state.acted()
        name = clean_name(st.session_state[key])
        pins[index] = pins[index]._replace(name=name or pins[index].name)

    def recall() -> None:
        values = {name: pins[index].case.values[name] for name in pins[index].case.in_use}
        state.change(study, **values)

    def remove() -> None:
        state.acted()
        del pins[index : index + 1]
        _keep_menu_open()

    state.mirror(key, pins[index].name)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.text_input(
            f"Name of {letter}", pins[index].name, key=key, max_chars=LONGEST_NAME, on_change=rename
        )
        st.button(f"Go back to {letter}", on_click=recall)
        st.button(f"Remove {letter}", on_click=remove)


def _scenario_manager(case: Case, answering: Answering) -> None:
    study = case.study
    pins = list(state.pins(case.study))

    def open_file() -> None:
        state.acted()
        if file := st.session_state["scenario-file"]:
            try:
                here, elsewhere = scenarios.from_file(study, file.getvalue())
            except BoilingError as error:
                state.session().tell(Notice("The file was not opened. {why}", why=error.message))
                st.session_state["pins"] = False  # it would cover the notice
                return
            if not here:
                state.session().waiting |= elsewhere
                st.switch_page(f"pages/{next(iter(elsewhere))}.py")
            state.pins(study)[:] = here
            state.pin_elsewhere(elsewhere)
            st.session_state["pins"] = not elsewhere

    if pins:
        report = Report(case, pins, answering=answering)
        glance = "".join(table.html(case.units) for table in report.at_a_glance())
        in_full = "".join(
            f"<details><summary>All the numbers</summary>{table.html(case.units)}</details>"
            for table in report.by_method()
        )
        st.html(f"<div class=glance>{glance}</div>{in_full}")
    else:
        elements.text("Press Pin, then change an input to compare the two.")
    for index in range(len(pins)):
        _scenario_row(study, index)
    if pins:
        st.download_button(
            "Save the scenarios",
            lambda: scenarios.to_file(study, pins),
            f"boiling-{study.key}-scenarios.json",
            "application/json",
            on_click="ignore",
        )
    st.file_uploader(
        "Open saved scenarios",
        key="scenario-file",
        on_change=open_file,
        max_upload_size=1,
        help="A file saved on this page. Its scenarios take the place of those pinned now.",
    )
