"""The Share menu and download buttons. A file is made, and pandas imported, only when asked for."""

import json
from dataclasses import replace
from html import escape

import streamlit as st

from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.captions import caption
from boiling.dashboard.exports.report import Report
from boiling.dashboard.exports.sheet import calculation_sheet
from boiling.dashboard.results.table import Table
from boiling.dashboard.ui import classroom, sharing, state
from boiling.dashboard.ui.components import browser_file

_EXCEL = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_PICTURES = browser_file("pictures.html")


def table_button(table: Table, case: Case) -> None:
    def make() -> bytes:
        from boiling.dashboard.exports.spreadsheets import csv_file, with_inputs

        return csv_file(with_inputs(table, case, case.units))

    name = f"boiling-{case.study.key}-table.csv"
    st.download_button("Download this table as CSV", make, name, "text/csv", on_click="ignore")


def _pictures_html(report: Report) -> str:
    captions = {chart.title: caption(report, chart)._asdict() for chart in report.charts}
    return f'<div id=pictures data-captions="{escape(json.dumps(captions))}"></div>{_PICTURES}'


def export_menu(report: Report, can_embed: bool) -> None:
    menu = st.popover("Share", key="export", on_change=state.acted)
    if not menu.open:
        return
    from boiling.dashboard.exports.spreadsheets import csv_file, excel_file, results_frame

    report = replace(report, link=sharing.page_link())
    files = (
        ("Calculation sheet (HTML)", "html", "text/html", lambda: calculation_sheet(report)),
        ("Excel workbook", "xlsx", _EXCEL, lambda: excel_file(report)),
        ("Results as CSV", "csv", "text/csv", lambda: csv_file(results_frame(report))),
        ("Python snippet", "py", "text/x-python", report.code),
    )
    with menu:
        st.html(sharing.link_html(report), unsafe_allow_javascript=True)
        if can_embed:
            fold = st.expander("For a class: ask or embed", key="fold-class", on_change=state.acted)
            if fold.open:
                with fold:
                    classroom.teachers_form(report.case, report.link)
        for label, ending, mime, make in files:
            name = f"boiling-{report.case.study.key}.{ending}"
            st.download_button(label, make, name, mime, on_click="ignore", width="stretch")
        st.html(_pictures_html(report), unsafe_allow_javascript=True)
