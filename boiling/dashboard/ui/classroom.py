"""Lessons, a teacher's own question, and the snippet that embeds a page."""

from collections.abc import Sequence
from functools import cache
from html import escape
from typing import Any
from urllib.parse import urlencode

import streamlit as st

from boiling.core import Message
from boiling.dashboard.case import teaching
from boiling.dashboard.case.link import to_link
from boiling.dashboard.case.model import Case, Lesson, Study
from boiling.dashboard.ui import elements, state, widgets


def lessons_menu(study: Study) -> None:
    lessons = {lesson.question: lesson for lesson in study.lessons}

    def load() -> None:
        lesson = lessons[st.session_state["lessons"]]
        state.session().for_a_class = teaching.ForAClass()
        state.load(study, dict(lesson.values), lesson)

    if lessons:
        st.menu_button("Lessons", list(lessons), key="lessons", on_click=load)


@cache
def _answer(study: Study, key: str) -> Message:
    (lesson,) = (each for each in study.lessons if each.key == key)
    return lesson.answer(study.case(**lesson.values))


def _answer_beside(lesson: Lesson, case: Case) -> str:
    """It is worked out for the lesson's own case, and says so once the screen has another."""
    answer = _answer(case.study, lesson.key).render(case.units)
    start = case.study.case(**lesson.values, units=case.units).settled()
    if to_link(start) == to_link(case):
        return answer
    return f"From the lesson's starting point: {answer}"


def _dismiss() -> None:
    state.acted()
    state.session().lesson = None
    state.session().for_a_class = teaching.ForAClass()


def question_line(case: Case) -> None:
    """The teacher's own, or else the open lesson's."""
    own = state.session().for_a_class
    lesson = None if own.question else state.session().lesson
    question, answer = own.question, own.answer
    if lesson:
        question, answer = lesson.question, _answer_beside(lesson, case)
    if not question:
        return
    kind = f"'lesson chart-{lesson.chart if lesson else 1}'"
    words = f"<p class={kind}><bdi>{escape(question)}</bdi></p>"
    if answer:
        words = (
            f"<details class={kind}><summary><bdi>{escape(question)}</bdi> <u>Show the answer</u>"
            f"</summary><bdi>{escape(answer)}</bdi></details>"
        )
    with st.container(horizontal=True, key="lesson"):
        st.html(words)
        for each in lesson.inputs if lesson else ():
            if case.values[each.name] in (each.choices or ()):
                widgets.buttons(each, case)
        if not own.embedded:
            st.button("Dismiss", key="dismiss", type="tertiary", on_click=_dismiss)


def asked_inputs() -> Sequence[str]:
    """The names of those that the question is about."""
    session = state.session()
    of_lesson = [each.name for each in session.lesson.inputs] if session.lesson else []
    return session.for_a_class.inputs or of_lesson


def embedding_snippet(link: str, study: Study) -> str:
    address = f"{link}&{urlencode({'embedded': 'true'})}"
    return (
        f'<iframe src="{escape(address)}" title="{escape(study.title)}" width="100%" height="720" '
        'style="border: 0"></iframe>'
    )


def _bound(name: str, shown: object) -> dict[str, Any]:
    key = f"class-{name}"
    state.mirror(key, shown)

    def keep() -> None:
        state.acted()
        given = st.session_state[key]
        value: Any = tuple(given) if isinstance(given, list) else teaching.one_line(given)
        state.session().for_a_class = state.session().for_a_class._replace(**{name: value})

    return {"key": key, "on_change": keep}


def teachers_form(case: Case, link: str) -> None:
    """In the Share menu."""
    own = state.session().for_a_class
    offered = teaching.offered_inputs(case)
    for name, label in (("question", "Your question"), ("answer", "Its answer, to reveal")):
        most = teaching.LONGEST[name]
        bound = _bound(name, getattr(own, name))
        st.text_input(
            f"{label} (up to {most} characters)", getattr(own, name), max_chars=most, **bound
        )
    chosen = [name for name in own.inputs if name in offered]
    st.multiselect(
        "Inputs for the students",
        list(offered),
        chosen,
        format_func=lambda name: offered[name].label,
        max_selections=teaching.MOST_INPUTS,
        **_bound("inputs", chosen),
    )
    elements.text("The link carries these. To embed the page in a course's site:", style="note")
    st.code(embedding_snippet(link, case.study), "html", wrap_lines=True, height=110)
