"""The frame that every page shares: navigation, title, inputs, and the common panels."""

import sys
import time
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from html import escape
from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator
from streamlit.runtime.scriptrunner import get_script_run_ctx

from boiling.core import Amount, BoilingError, Message, MissingPropertyError, units
from boiling.core.messages import in_words, joined
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.descriptions import state_in_words
from boiling.dashboard.case.model import FLUID, GIVEN, Case, Study
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.case.teaching import offered_inputs
from boiling.dashboard.case.tubes import named_tube
from boiling.dashboard.charts import Chart, Moves
from boiling.dashboard.charts.tubes import fit_chart
from boiling.dashboard.exports.answer import Answer, Answering, answer_of_calls, attempt
from boiling.dashboard.exports.captions import inputs_in_words
from boiling.dashboard.exports.fragments import STYLE
from boiling.dashboard.exports.report import OF_CALLS, Exports, Report
from boiling.dashboard.results.method_tables import properties_table, tube_table
from boiling.dashboard.results.paper_key import PaperKey
from boiling.dashboard.results.table import Table
from boiling.dashboard.ui import (
    classroom,
    downloads,
    elements,
    live,
    navigation,
    numbers,
    sharing,
    sidebar,
    state,
    whatif,
    widgets,
)
from boiling.dashboard.ui.components import browser_file, send_scripts
from boiling.dashboard.ui.elements import Html
from boiling.dashboard.ui.memory import spare_the_libraries
from boiling.dashboard.ui.turns import TURNS

_STYLE = (
    STYLE + browser_file("page.css") + browser_file("controls.css") + navigation.dividers_style()
)
_SCRIPTS = (
    browser_file("roles.html")
    + browser_file("history.html")
    + browser_file("lists.html")
    + browser_file("tabs.html")
)
_ICON = (
    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32' fill='#0f7fc0'>"
    "<circle cx='12' cy='20' r='6'/><circle cx='22' cy='9' r='7'/><path d='M2 27h28v4H2z'/></svg>"
)


def _subject(case: Case) -> str:
    """The fluid and its state, as HTML. A page that keeps its fluid apart names it itself."""
    if FLUID.name not in case.study.shared_names:
        return ""
    try:
        boils = Message(
            "at {p}, {T}",
            p=Amount(case.sat.p, units.PRESSURE, 4),
            T=Amount(case.sat.T, units.TEMPERATURE),
        ).render(case.units)
    except BoilingError:  # the first screen says why
        boils = ""
    return f"<bdi>{escape(str(case.fluid))}</bdi> <span>{boils}</span>"


class Page:
    """What a page script draws with."""

    def __init__(self, case: Case, exports: Exports, toolbar: DeltaGenerator) -> None:
        self.case = case
        self.toolbar = toolbar
        self.subject = _subject(case)
        self.exports = exports
        self.answering: Answering = answer_of_calls
        self.answer: Answer | None = None
        self.further_charts: list[Chart] = []
        self.news_for_menu: Sequence[Message] = ()
        self.scenarios = tuple(state.pins(case.study))
        self.exported_case = case

    @property
    def answered(self) -> bool:
        return self.answer is not None

    @property
    def report(self) -> Report:
        shown = (self.answering, self.answer, tuple(self.further_charts))
        return Report(self.exported_case, self.scenarios, self.exports, *shown)

    def live(self, draw: Answering) -> None:
        """The answer, main charts and notices. `draw` must depend on nothing but its arguments."""
        case = self.case
        screen = attempt(draw, case, self.scenarios)
        sources = ""  # a refused case needs them too, as a drag can lead out of it
        with suppress(BoilingError):
            sources = "".join(each.html(case.units) for each in self.report.sources())
        live.show(draw, case, screen, sources)
        if isinstance(screen, MissingPropertyError) and not case.own_fluid:
            widgets.offer_own_values(case)
        self.answering = draw
        self.answer = None if isinstance(screen, BoilingError) else screen

    def charts(self, *charts: Chart) -> None:
        """Side by side."""
        self.further_charts += charts
        elements.charts(charts)

    def menu(self, label: str, fill: Callable[[], object]) -> None:
        """In the toolbar. It is worked out only while it is open."""
        menu = self.toolbar.popover(label, key="menu", on_change=state.acted)
        if menu.open:
            with menu, st.container(width=520):
                elements.notices(self.news_for_menu, self.case.units)
                fill()

    def note(self, words: str) -> None:
        elements.text(words, self.case.units, "note")

    def tables(self, *tables: Table) -> None:
        st.html(Html("".join(table.html(self.case.units) for table in tables)))

    def tables_with_download(self, *tables: Table) -> None:
        """The button is for the last table; the export menu has the others."""
        self.tables(*tables)
        downloads.table_button(tables[-1], self.case)

    def inputs(self, *inputs: Parameter) -> None:
        """Inputs that belong beside their results, not in the sidebar."""
        for each in inputs:
            if each.name in self.case.in_use:
                widgets.draw(self.case.in_use[each.name], self.case)

    def equations(self, equations: Mapping[str, Sequence[str]]) -> None:
        for title, lines in equations.items():
            elements.text(title, style="caption")
            st.markdown("\n\n".join(f"$$\n{line}\n$$" for line in lines))

    def _findings_panel(self, findings: Sequence[str]) -> None:
        items = (f"<li>{escape(in_words(each, self.case.units))}</li>" for each in findings)
        st.html(f"<ul class=findings>{''.join(items)}</ul>")

    def _table_panel(self) -> None:
        self.tables_with_download(*self.report.tables())

    def _equations_panel(self, key: PaperKey | None) -> None:
        if key:
            self.equations({f"The paper: {title}": each for title, each in key.equations.items()})
            self.tables(key.table())
        self.note("This case, worked out in SI or the source's own units, whatever the page shows.")
        self.equations(self.exports.equations(self.case))

    def _properties_panel(self) -> None:
        self.tables(properties_table(self.case.sat))
        if tube := named_tube(self.case):
            self.tables(tube_table(tube))
            self.charts(fit_chart(self.case.units, tube))

    def tabs(
        self,
        own: Mapping[str, Callable[[], object]],
        common: bool = True,
        findings: Sequence[str] = (),
        key: PaperKey | None = None,
    ) -> None:
        """A paper's `findings`, or else the table is first.

        A chart in the open tab would hold up the main chart's redraw.
        """
        case = self.case
        study = self.case.study
        panels: dict[str, Callable[[], object]] = {}
        if findings:  # a paper page keeps to five tabs
            panels["What the paper found"] = partial(self._findings_panel, findings)
            own = {"More": partial(elements.lazy_tabs, own, f"tabs-more-{study.key}", case.units)}
        if common:
            panels["Table"] = self._table_panel
        panels |= own
        if common:
            panels["Equations"] = partial(self._equations_panel, key)
            panels["Properties"] = self._properties_panel
        if not self.answered:  # a refused case must show no results further down either
            for title in panels.keys() - {"What the paper found", "Properties"}:
                panels[title] = lambda: self.note("This fills in once the case has an answer.")
        elements.lazy_tabs(panels, f"tabs-{study.key}", case.units)


def _link_menu(report: Report) -> None:
    """A case with no answer has no files to share."""
    menu = st.popover("Share", key="export", on_change=state.acted)
    if menu.open:
        report = replace(report, link=sharing.page_link())
        menu.html(sharing.link_html(report), unsafe_allow_javascript=True)


class Parts(NamedTuple):
    """`screen` is the first screen, for a page whose case alone gives it."""

    study: Study
    draw: Callable[[Page], None]
    exports: Exports
    screen: Answering | None


def _with_only(inputs: Collection[str], draw: Answering) -> Answering:
    """The point cannot be dragged to move any other input."""

    def screen(case: Case, pins: Sequence[Scenario]) -> Answer:
        found = draw(case, pins)
        for chart in found.charts:
            if FLUID.name not in inputs:
                for trace in chart.traces:
                    trace.get("meta", {}).pop("picks", None)
            if chart.moves:
                kept = (each if each and each.name in inputs else None for each in chart.moves)
                moves = Moves(*kept)
                chart.moves = moves if any(moves) else None
        return found._replace(drawing=None)

    return screen


def _conditions(case: Case, chosen: Sequence[Parameter]) -> Message:
    """What the students cannot change, and need to know."""
    point = case[GIVEN]
    if point not in case.in_use or point in (each.name for each in chosen):
        return state_in_words(case)
    return joined((state_in_words(case), inputs_in_words(case)[point]), "; ")


def _draw_embedded(study: Study, exports: Exports, screen: Answering) -> Case:
    case, news = state.open_case(study)
    st.html(Html(_SCRIPTS), unsafe_allow_javascript=True)
    classroom.question_line(case)
    elements.notices(news, case.units)
    offered = offered_inputs(case)
    chosen = [offered[name] for name in classroom.asked_inputs() if name in offered]
    with suppress(BoilingError):  # the answer says why there is no such state
        elements.text(_conditions(case, chosen), case.units, "note")
    with (row := st.container(horizontal=True, key="embedded")):
        for each in chosen:
            widgets.draw(each, case)
    Page(case, exports, row).live(_with_only([each.name for each in chosen], screen))
    numbers.serve((each for each in chosen if each.is_number), case)
    return case


def _draw_body(
    study: Study, draw: Callable[[Page], None], exports: Exports, screen: Answering | None
) -> Case:
    row = st.container(horizontal=True, vertical_alignment="center", key="heading")
    heading = row.container()
    title_place = heading
    title = f"<h1>{escape(study.title)}</h1>"
    if study.subtitle:
        title += f"<p class=subtitle>{escape(study.subtitle)}</p>"
    if "CoolProp" not in sys.modules:
        title_place = heading.empty()
        title_place.html(f"{title}<p class=note>Loading the fluid properties…</p>")
        time.sleep(0.1)  # lets this go out, as the loading holds up every thread for seconds
    case, news = state.open_case(study)
    title_place.html(Html(title + _SCRIPTS), unsafe_allow_javascript=True)
    toolbar = row.container(horizontal=True, width="content", key="toolbar")
    with toolbar:
        whatif.examples_menu(study)
        classroom.lessons_menu(study)
        if study.pins and screen:
            whatif.pin_controls(case, screen)
    with st.container():
        classroom.question_line(case)
        page = Page(case, exports, toolbar)
        if st.session_state.get("menu"):  # it is open, and would cover them
            page.news_for_menu = news
        else:
            elements.notices(news, case.units)
    try:
        draw(page)
    except BoilingError as error:
        elements.refusal(error, case.units)
    finally:  # after a crash too, as the sidebar may be left standing
        with heading:
            numbers.serve(sidebar.unfolded_numbers(case), case)
    with toolbar:
        if page.answered:
            downloads.export_menu(page.report, can_embed=screen is not None)
        else:
            _link_menu(page.report)
    if page.subject:
        row.html(f"<p class=state>{page.subject}</p>")
    return case


def _is_embedded(parts: Parts) -> bool:
    return parts.screen is not None and st.query_params.get("embedded") == "true"


@st.fragment
def _body(parts: Parts) -> Case:
    """A number, or a widget in here, runs this alone, unless the sidebar would have to change."""
    run = get_script_run_ctx()
    is_alone = bool(run and run.fragment_ids_this_run)
    with TURNS.taken(is_frame=False):
        if is_alone:
            state.acted()
        if parts.screen and _is_embedded(parts):
            case = _draw_embedded(parts.study, parts.exports, parts.screen)
        elif is_alone and not sidebar.is_current(state.session().case(parts.study)):
            st.rerun()
        else:
            case = _draw_body(*parts)
    if is_alone:
        state.finish_run()
    return case


def run_page(
    study: Study,
    draw: Callable[[Page], None],
    exports: Exports = OF_CALLS,
    screen: Answering | None = None,
) -> None:
    """A refusal in `draw` ends the results, while the inputs stay as they are."""
    parts = Parts(study, draw, exports, screen)
    state.session().sidebar = None  # if this run is cut short, some of it may be missing
    st.set_page_config(f"{study.name} · Pool boiling", _ICON, "wide", 320)
    st.html(Html(f"<style>{_STYLE}</style>"))
    send_scripts(key="scripts", on_wake_change=lambda: None)  # the run itself is all it asks for
    if _is_embedded(parts):
        _body(parts)
    else:
        links = st.container(horizontal=True, key="navigation")
        # The results go out before the links and the sidebar, so the chart is redrawn first.
        try:
            case = _body(parts)
        finally:
            with links:
                navigation.links(study.key)
        sidebar.draw(case)
    state.finish_run()
    spare_the_libraries()
