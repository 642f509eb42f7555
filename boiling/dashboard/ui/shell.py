"""The frame that every page shares: navigation, title, inputs, and the common panels."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from html import escape
from importlib import resources
from typing import Any

import streamlit as st

from boiling.core import BoilingError, Message
from boiling.correlations.parameters import Parameter
from boiling.dashboard.case.model import UNITS, Case, Study
from boiling.dashboard.case.scenarios import differences
from boiling.dashboard.charts import Chart
from boiling.dashboard.exports.fragments import STYLE, cards_html
from boiling.dashboard.exports.report import Report
from boiling.dashboard.results.cards import Card, call_notices
from boiling.dashboard.results.method_tables import curve_table, properties_table
from boiling.dashboard.results.table import Table
from boiling.dashboard.ui import downloads, elements, state, whatif, widgets
from boiling.dashboard.ui.navigation import QUESTIONS

_STYLE = STYLE + (resources.files("boiling.dashboard.ui") / "page.css").read_text(encoding="utf-8")
_HISTORY = (resources.files("boiling.dashboard.ui") / "history.html").read_text(encoding="utf-8")
_ICON = (
    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32' fill='#0f7fc0'>"
    "<circle cx='12' cy='20' r='6'/><circle cx='22' cy='9' r='7'/><path d='M2 27h28v4H2z'/></svg>"
)
LINE_KEY = "Solid: inside the tested range, or none is stated. Dashed: outside it. "
RANGE_KEY = "Shading and bars: 80 % of measurements. "


class Page:
    """What a page script draws with. Whatever it shows is noted for the exports."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.scenarios = tuple(state.pins(case.study))
        self.report = Report(case, self.scenarios, details=[lambda case: curve_table(case.calls)])

    def answer(self, cards: Sequence[Card]) -> None:
        self.report.cards = cards
        st.html(cards_html(cards, self.case.units))

    def charts(self, *charts: Chart, titled: bool = True) -> None:
        """Side by side. A main chart needs no title, as the page has one."""
        self.report.charts += charts
        columns: Any = st.columns(len(charts)) if len(charts) > 1 else [nullcontext()]
        for column, chart in zip(columns, charts, strict=True):
            with column:
                if titled:
                    elements.text(chart.title, style="caption")
                elements.chart(chart)

    def note(self, words: str) -> None:
        elements.text(words, self.case.units, "note")

    def notices(self, own: Iterable[Message] = ()) -> None:
        """The case's notices, and under them what the pinned scenarios change."""
        self.report.notices += [*call_notices(self.case.calls), *own]
        elements.notices(self.report.notices, self.case.units)
        if self.scenarios:
            self.tables(differences(self.case, self.scenarios))

    def tables(self, *tables: Table) -> None:
        st.html("".join(table.html(self.case.units) for table in tables))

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

    def _table_panel(self) -> None:
        makers = (self.report.results, *self.report.details)
        self.tables_with_download(*(make(self.case) for make in makers))

    def _equations_panel(self) -> None:
        self.note("The numbers in the equations are in SI units, whatever the page shows.")
        self.equations(self.report.equations(self.case))
        self.tables(*self.report.sources())

    def tabs(self, own: Mapping[str, Callable[[], object]], common: bool = True) -> None:
        """The table comes first: a chart in the open tab would hold up the main chart's redraw."""
        case, study = self.case, self.case.study
        panels = {"Table": self._table_panel, **own} if common else dict(own)
        if common:
            panels["Equations and sources"] = self._equations_panel
            panels["Properties"] = lambda: self.tables(properties_table(case.sat))
        if study.lessons:
            panels["Try this"] = lambda: whatif.lessons(case)
        if study.pins:
            panels["Scenarios"] = lambda: whatif.scenario_manager(study)
        elements.lazy_tabs(panels, f"tabs-{study.key}", case.units)


def _navigation() -> None:
    st.page_link("streamlit_app.py", label="Home")
    for key in QUESTIONS:
        st.page_link(f"pages/{key}.py", label=key.capitalize())


def _sidebar(case: Case) -> None:
    widgets.draw(UNITS, case)
    for group in case.groups:
        if group.on_page:
            continue
        holder: Any = st.sidebar
        if group.folded:
            holder = st.expander(group.title, key=f"fold-{group.title}", on_change=state.acted)
            if not holder.open:
                continue
        elif group.title:
            elements.text(group.title, style="group")
        with holder:
            for item in group.items:
                widgets.draw(item, case)


@contextmanager
def open_page(study: Study, exports: bool = True) -> Iterator[Page]:
    """A refusal inside the block ends the results, while the inputs stay as they are."""
    st.set_page_config(f"{study.name} · Pool boiling", _ICON, "wide", 320)
    case, news = state.open_case(study)
    st.html(f"<style>{_STYLE}</style>")
    navigation = st.container(horizontal=True, key="navigation")
    heading = f"<h1>{escape(study.title)}</h1><p class=question>{escape(study.question)}</p>"
    st.html(heading + _HISTORY, unsafe_allow_javascript=True)
    toolbar = (
        st.container(horizontal=True, vertical_alignment="center", key="toolbar")
        if exports
        else None
    )
    if toolbar:
        with toolbar:
            whatif.examples(study)
            if study.pins:
                whatif.pin_button(case)
    with st.container():
        elements.notices(news, case.units)
    page = Page(case)
    # The results go out before the links and the sidebar, so the chart is redrawn first.
    try:
        yield page
    except BoilingError as error:
        elements.refusal(error, case.units)
    else:
        if toolbar:
            with toolbar:
                downloads.export_menu(page.report)
    finally:
        with navigation:
            _navigation()
    with st.sidebar:
        _sidebar(case)
    state.finish_run()
