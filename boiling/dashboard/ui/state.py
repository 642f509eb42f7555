"""The session's case: read from the link once, changed by widgets, written back on every run."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from uuid import uuid4

import streamlit as st

from boiling.core import BoilingError, Message, Notice
from boiling.correlations.mixtures import BOILING_RANGE
from boiling.dashboard.case import earlier_links, own_fluid, scenarios, teaching
from boiling.dashboard.case.fluid_change import PresetTemperature
from boiling.dashboard.case.link import from_link, to_link
from boiling.dashboard.case.model import CALIBRATION, FLUID, Case, Lesson, Study
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import Points

_PIN = "pin"
_LESSON = "lesson"
_KEPT_BY_EXAMPLES = ("units", "calibration", *(each.name for each in own_fluid.INPUTS))
Link = dict[str, list[str]]


class Sidebar(NamedTuple):
    """What was last drawn there. It stands through later runs for as long as its outline holds."""

    outline: object
    widgets: set[str]


@dataclass
class Session:
    """`shared` stays empty until the user chooses something, so each page opens on its own case.

    `drawn` names the widgets that the browser surely has; `drawing` is this run's. `gesture` names
    the drag that made the last change, if one did, and `answered` has each number's last message.
    `waiting` holds pins, as link values, for pages that have yet to be opened with them.
    `links` has each opened page's last, for the browser to keep. `kept` has those it gave back.
    """

    shared: dict[str, Any] = field(default_factory=dict)
    own: dict[str, dict[str, Any]] = field(default_factory=dict)
    pins: dict[str, list[Scenario]] = field(default_factory=dict)
    waiting: dict[str, list[str]] = field(default_factory=dict)
    links: dict[str, Link] = field(default_factory=dict)
    kept: dict[str, Link] = field(default_factory=dict)
    name: str = field(default_factory=lambda: uuid4().hex)
    notices: list[Message] = field(default_factory=list)
    link: tuple[str, Link] = ("", {})
    acted: bool = False
    measured: tuple[str, Points] | None = None  # with their calibration's text
    drawn: set[str] = field(default_factory=set)
    drawing: set[str] = field(default_factory=set)
    sidebar: Sidebar | None = None
    replaced: dict[str, object] = field(default_factory=dict)  # widgets' values before `mirror`
    gesture: int = 0
    is_mid_drag: bool = False  # the link waits for the release
    answered: dict[str, int] = field(default_factory=dict)
    lesson: Lesson | None = None
    for_a_class: teaching.ForAClass = field(default_factory=teaching.ForAClass)
    pinning: bool = False
    preset: PresetTemperature = field(default_factory=PresetTemperature)
    typed: dict[str, tuple[str, float | None]] = field(default_factory=dict)  # units, SI value
    latest: Case | None = None  # the one that `case` last gave
    lock: threading.RLock = field(default_factory=threading.RLock)

    @property
    def last_answered(self) -> int:
        return max(self.answered.values(), default=0)

    def case(self, study: Study) -> Case:
        """Settled. It is the same object until a value changes, and so keeps its results."""
        names = study.shared_names
        shared = {name: value for name, value in self.shared.items() if name in names}
        case = study.case(**shared, **self.own.get(study.key, {}))
        latest = self.latest
        if latest is None or latest.study is not study or latest.values != case.values:
            latest = case.settled()
            self.latest = latest
        return latest

    def keep(self, case: Case) -> None:
        """It must be settled."""
        self.latest = case
        names = case.study.shared_names
        if FLUID.name in names and self.shared.get(FLUID.name) != case[FLUID]:
            for values in self.own.values():  # on the other pages too, it was the other fluid's
                values.pop(BOILING_RANGE.name, None)
        self.shared |= {name: case.values[name] for name in names}
        own = self.own.setdefault(case.study.key, {})  # what a page remembers outlasts a link
        own |= {k: v for k, v in case.values.items() if k not in names}

    def change(self, study: Study, values: dict[str, Any], is_drag: bool = False) -> None:
        before = self.case(study)
        case, moved = self.preset.after(before, values)
        if is_drag and (brought := study.after_drag(before, case)):
            case = case.updated(brought)
        self.keep(case)
        self.acted = True
        self.gesture = 0
        self.notices += moved

    def tell(self, notice: Message) -> None:
        self.acted = True
        self.notices.append(notice)

    def refuse(self, error: BoilingError) -> None:
        self.tell(Notice("{why} The earlier value is kept.", why=error.message))


def session() -> Session:
    found: Session | None = st.session_state.get("session")
    if found is None:
        found = Session()
        st.session_state["session"] = found
    return found


@contextmanager
def undisturbed() -> Iterator[Session]:
    """For a change that must be made whole or not at all, and so makes no use of `st`.

    A click starts a new run at once, while the one before goes on until its next use of `st`.
    """
    with session().lock:
        yield session()  # a run that was stopped while it waited ends here


def acted() -> None:
    """Every widget's callback starts here. The link that came with its run may be out of date."""
    session().acted = True


def chose() -> None:
    """For a widget that may be in the sidebar, which then has to be drawn anew."""
    acted()
    session().sidebar = None


def mirror(key: str, value: object) -> None:
    """Gives a widget its value, unless it has it: that would undo what the user is typing.

    `st.session_state` cannot tell, as it keeps a value when the browser starts the widget afresh:
    on another page, or after a run without it.
    """
    state = session()
    state.drawing.add(key)
    if key not in state.drawn or st.session_state.get(key) != value:
        state.drawn.discard(key)  # if this run is cut short, the next one sends it again
        if key in st.session_state and st.session_state[key] != value:
            state.replaced[key] = st.session_state[key]
        st.session_state[key] = value


def finish_run() -> None:
    state = session()
    state.drawn = state.drawing | (state.sidebar.widgets if state.sidebar else set())


def change(study: Study, **values: Any) -> None:
    with undisturbed() as state:
        state.change(study, values)


def load(study: Study, values: dict[str, Any], lesson: Lesson | None = None) -> None:
    """An example or a lesson: the page's own defaults under these values."""
    session().lesson = lesson
    kept = {name: session().case(study).values[name] for name in _KEPT_BY_EXAMPLES}
    change(study, **study.case(**kept | values).values)
    session().preset.of_example = session().shared.get("T")
    if lesson and lesson.beside is not None:
        case = study.case(**kept | dict(lesson.beside)).settled()
        is_new = all(to_link(case) != to_link(each.case) for each in pins(study))
        if is_new and len(pins(study)) < len(scenarios.LETTERS):
            pins(study).append(scenarios.pinned(case, pins(study)))


def carry(page: str, shared: dict[str, Any], own: dict[str, dict[str, Any]]) -> None:
    """Opens another page with these values. `own` has those of single pages, by their keys."""
    acted()
    session().shared |= shared
    for key, values in own.items():
        session().own.setdefault(key, {}).update(values)
    st.switch_page(f"pages/{page}.py")


def calibration_points(case: Case) -> Points | None:
    """Those behind the calibration that this case uses, if it was made in this session."""
    text, points = session().measured or (None, None)
    return points if CALIBRATION.name in case.in_use and text == case[CALIBRATION] else None


def pins(study: Study) -> list[Scenario]:
    return session().pins.setdefault(study.key, [])


def pin_elsewhere(by_page: dict[str, list[str]]) -> None:
    """For stored scenarios that belong to other pages than the open one."""
    session().waiting |= by_page
    for page, texts in by_page.items():
        words = "Of the stored scenarios, {count} went to the {page} page."
        session().notices.append(Notice(words, count=len(texts), page=page.capitalize()))


def _link_in_browser() -> Link:
    """Of a name that is given twice the last counts, but for the pins."""
    link = {name: [text] for name, text in st.query_params.to_dict().items()}
    if _PIN in link:
        link[_PIN] = st.query_params.get_all(_PIN)
    return link


def _linked_lesson(study: Study, key: str) -> Lesson | None:
    lesson = study.lesson(key)
    if lesson is None:
        session().notices.append(
            Notice("In the link: this page has no lesson “{key}”.", key=key[:30])
        )
    return lesson


def _read_link(study: Study, link: Link) -> None:
    state = session()
    texts = {k: v[-1] for k, v in link.items() if k != _PIN and v}
    page, texts = earlier_links.placed(study.key, texts)
    by_page = scenarios.by_page(study.key, link.get(_PIN, []))
    own_pins = by_page.pop(page, [])
    pin_elsewhere(by_page)
    if page != study.key:
        st.switch_page(f"pages/{page}.py", query_params={**texts, _PIN: own_pins})
    state.lesson = _linked_lesson(study, texts.pop(_LESSON)) if _LESSON in texts else None
    of_teacher = {name: texts.pop(name) for name in teaching.NAMES if name in texts}
    case, notices = from_link(study, texts)
    state.for_a_class, faults = teaching.from_link(case, of_teacher)
    notices += faults
    if "calibration" not in link:
        case = case.but(CALIBRATION, state.shared.get("calibration"))
    state.keep(case.settled())
    state.notices += notices
    if study.pins:
        state.pins[study.key], notices = scenarios.from_link_values(study, own_pins)
        state.notices += notices
    if state.lesson and texts.keys() <= {"units"}:  # a link with no case takes the lesson's own
        load(study, dict(state.lesson.values), state.lesson)


def take_kept_pages(kept: object, sent: int) -> None:
    """The links of the pages that this tab had open before a reload."""
    with undisturbed() as state:
        state.acted = True
        state.answered["kept"] = sent
        for page, link in kept.items() if isinstance(kept, dict) else ():
            if page not in state.links and _is_link(link):
                state.kept[page] = link


def _is_link(link: object) -> bool:
    return isinstance(link, dict) and all(
        isinstance(texts, list) and texts and all(isinstance(each, str) for each in texts)
        for texts in link.values()
    )


def _reopen(study: Study, link: Link) -> None:
    """Its own inputs and its pins. The fluid and its state follow the user, as ever."""
    state = session()
    apart = (_PIN, _LESSON, *teaching.NAMES)
    case, _ = from_link(study, {name: link[name][-1] for name in link if name not in apart})
    own = {name: case.values[name] for name in case.values if name not in study.shared_names}
    if state.shared.get(FLUID.name, case[FLUID]) != case[FLUID]:
        own.pop(BOILING_RANGE.name, None)
    state.own[study.key] = own | state.own.get(study.key, {})
    if case[CALIBRATION] and not state.shared.get(CALIBRATION.name):
        state.shared[CALIBRATION.name] = case[CALIBRATION]
    if _PIN in link:
        state.waiting.setdefault(study.key, link[_PIN])


def open_case(study: Study) -> tuple[Case, Sequence[Message]]:
    """This run's case, and what there is to say about the last change to it."""
    state = session()
    link = _link_in_browser()
    state.drawing = set()
    if not state.acted or study.key != state.link[0]:  # a page link, Back, or a new connection
        state.drawn = set()
        state.gesture = 0
    if study.key != state.link[0]:
        state.lesson = None
        state.for_a_class = teaching.ForAClass()
    if kept := state.kept.pop(study.key, None):
        _reopen(study, kept)
    if link and not state.acted and (study.key, link) != state.link:
        _read_link(study, link)
    if waiting := state.waiting.pop(study.key, None):
        state.pins[study.key], left_out = scenarios.from_link_values(study, waiting)
        state.notices += left_out
    with state.lock:  # a stopped run may still be changing it
        case = state.case(study)
    if state.pinning and len(pins(study)) < len(scenarios.LETTERS):
        pins(study).append(scenarios.pinned(case, pins(study)))
    state.pinning = False
    written: Link = {name: [text] for name, text in to_link(case).items()}
    if state.lesson:
        written[_LESSON] = [state.lesson.key]
    written |= {name: [text] for name, text in state.for_a_class.to_link().items()}
    if pins(study):
        written[_PIN] = scenarios.to_link_values(pins(study))
    if state.is_mid_drag:
        written = link
        state.is_mid_drag = False
    elif written != link or not state.acted:  # after Back, a run cut short may yet write its own
        st.query_params.from_dict(written)
    notices = state.notices
    state.notices = []
    state.link = (study.key, written)
    state.links[study.key] = written
    state.acted = False
    return case, notices
