"""The Share menu and download buttons. A file is made, and pandas imported, only when asked for."""

from collections.abc import Iterator
from html import escape

import streamlit as st

from boiling.dashboard.case.descriptions import described, physical_inputs, state_in_words
from boiling.dashboard.case.model import UNITS, Case
from boiling.dashboard.case.scenarios import lettered
from boiling.dashboard.exports.report import Report
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.results.table import Table
from boiling.dashboard.ui import sharing, state
from boiling.dashboard.ui.components import browser_file

_EXCEL = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_PICTURES = browser_file("pictures.html")


def table_button(table: Table, case: Case) -> None:
    def make() -> bytes:
        from boiling.dashboard.exports.spreadsheets import csv_file, with_inputs

        return csv_file(with_inputs(table, case, case.units))

    name = f"boiling-{case.study.key}-table.csv"
    st.download_button("Download this table as CSV", make, name, "text/csv", on_click="ignore")


def _case_parts(case: Case) -> list[str]:
    """Measured data have no one temperature, so their state is listed with the other inputs."""
    head = [state_in_words(case).render(case.units)] if "T" in case.in_use else []
    left_out = ("units", "given", *(("fluid", "p", "T") if head else ()))
    others = (
        f"{each.noun}{':' * bool(each.choices)} {described(case, name).render(case.units)}"
        for name, each in physical_inputs(case).items()
        if name not in left_out and not each.is_switch and isinstance(case[each], str | float | int)
    )
    return [*head, *others]


def _picture_lines(report: Report) -> Iterator[str]:
    """The case, what sets each pin apart from it, and the caveat that a picture would lose."""
    yield "; ".join(now := _case_parts(report.case))
    for name, case in lettered(report.scenarios):
        parts = _case_parts(case.but(UNITS, report.case.units))
        yield "; ".join([name, *(part for part in parts if part not in now and part not in name)])
    yield report.verdict(report.case).in_words.render(report.case.units)
    yield from (notice.render(report.case.units) for notice in report.notices(report.case))
    if report.case.calls:
        yield (
            "Dashed curves are outside the tested range; thin dotted ones are the authors' claim. "
            "Coloured shading holds 80 % of measurements."
        )


def export_menu(report: Report) -> None:
    menu = st.popover("Share", key="export", on_change=state.acted)
    if not menu.open:
        return
    from boiling.dashboard.exports.spreadsheets import csv_file, excel_file, results_frame

    files = (
        ("Calculation sheet (HTML)", "html", "text/html", lambda: calculation_sheet(report)),
        ("Excel workbook", "xlsx", _EXCEL, lambda: excel_file(report)),
        ("Results as CSV", "csv", "text/csv", lambda: csv_file(results_frame(report))),
        ("Python snippet", "py", "text/x-python", report.code),
    )
    report.link = sharing.page_link()
    with menu:
        st.html(sharing.link_html(report), unsafe_allow_javascript=True)
        for label, ending, mime, make in files:
            name = f"boiling-{report.case.study.key}.{ending}"
            st.download_button(label, make, name, mime, on_click="ignore", width="stretch")
        lines = "".join(f"<p>{escape(line)}</p>" for line in _picture_lines(report))
        st.html(f"<div id=pictured hidden>{lines}</div>{_PICTURES}", unsafe_allow_javascript=True)
