"""Examples, lessons and pinned scenarios."""

from html import escape

import streamlit as st

from boiling.core import BoilingError, Notice
from boiling.dashboard.case import scenarios
from boiling.dashboard.case.model import Case, Study
from boiling.dashboard.case.own_fluid import LONGEST_NAME, clean_name
from boiling.dashboard.case.scenarios import LETTERS
from boiling.dashboard.ui import elements, state


def examples(study: Study) -> None:
    def load() -> None:
        state.load(study, dict(study.examples[st.session_state["example"]]))
        st.session_state["example"] = None

    if study.examples:
        st.pills("Examples", list(study.examples), key="example", on_change=load)


def lessons(case: Case) -> None:
    for index, lesson in enumerate(case.study.lessons):
        with st.container(border=True, horizontal=True, vertical_alignment="center"):
            st.markdown(f"**{lesson.question}**", width="stretch")
            values = (case.study, dict(lesson.values), lesson)
            st.button("Try it", key=f"lesson-{index}", on_click=state.load, args=values)


def question_html(study: Study) -> str:
    """The page's question, or a lesson's, which brings the first screen back into view."""
    lesson = state.session().lesson
    if lesson is None:
        return f"<p class=question>{escape(study.question)}</p>"
    answer = lesson.answer(study.case(**lesson.values)).render(state.session().case(study).units)
    return (
        f"<details class=lesson><summary>{escape(lesson.question)} <u>Show the answer</u></summary>"
        f"{escape(answer)}</details>"
        # The script runs only when its text changes, and the same lesson may be tried twice.
        f"<script data-try={state.session().loads}>"
        "document.querySelector('.stMain').scrollTo(0, 0)</script>"
    )


def pin_button(case: Case) -> None:
    pins = state.pins(case.study)

    def pin() -> None:
        state.acted()
        state.session().pinning = True  # after every callback, as a typed value may come with it

    st.button(
        "Pin",
        icon=":material/keep:",
        on_click=pin,
        disabled=len(pins) == len(LETTERS),
        help="Keep this case on the chart while you change the inputs. Up to six fit.",
    )


def _scenario_row(study: Study, index: int) -> None:
    pins, letter, key = state.pins(study), LETTERS[index], f"name-{index}"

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

    state.mirror(key, pins[index].name)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.text_input(f"Name of {letter}", key=key, max_chars=LONGEST_NAME, on_change=rename)
        st.button(f"Go back to {letter}", on_click=recall)
        st.button(f"Remove {letter}", on_click=remove)


def scenario_manager(study: Study) -> None:
    pins = list(state.pins(study))

    def open_file() -> None:
        state.acted()
        if file := st.session_state["scenario-file"]:
            try:
                state.pins(study)[:] = scenarios.from_file(study, file.getvalue())
            except BoilingError as error:
                state.tell(Notice("The file was not opened. {why}", why=error.message))

    if not pins:
        elements.text("Press Pin, above the chart, then change an input to compare the two.")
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
