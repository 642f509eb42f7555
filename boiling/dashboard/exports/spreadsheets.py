"""CSV and Excel files, with units in the headers and the inputs beside the results."""

import io
from collections.abc import Collection
from typing import Any

import pandas as pd

from boiling.core.messages import joined
from boiling.core.units import System
from boiling.dashboard.case.descriptions import described, physical_inputs
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.report import Report
from boiling.dashboard.results.method_tables import properties_table
from boiling.dashboard.results.table import Table


def _inputs(case: Case, system: System, left_out: Collection[str]) -> dict[str, Any]:
    columns = {}
    for name, parameter in physical_inputs(case).items():
        if name in left_out:
            continue
        heading = "Input: " + parameter.quantity.heading(parameter.label, system)
        if parameter.is_number and case.value(name) is not None:
            columns[heading] = parameter.quantity.shown(case.value(name), system)
        else:
            columns[heading] = described(case, name).render(system)
    return columns


def with_inputs(table: Table, case: Case, system: System) -> pd.DataFrame:
    results = table.frame(system)
    return pd.concat(
        [results, pd.DataFrame(_inputs(case, system, table.apart_from), results.index)], axis=1
    )


def results_frame(report: Report) -> pd.DataFrame:
    frames = []
    system = report.case.units
    for name, case in report.named_cases().items():
        results = report.answer_to(case).tables.results
        frames.append(with_inputs(results, case, system))
        has_own_verdicts = "fluid" in results.apart_from and "Verdict" in frames[-1]
        whose = " on the present fluid" if has_own_verdicts else ""
        headline = report.answer_to(case).headline().frame(system)
        frames[-1] = frames[-1].join(headline, how="cross")
        frames[-1][f"Verdict{whose}"] = report.verdict(case).in_words.render(system)
        frames[-1][f"Notices{whose}"] = joined(report.notices(case), " ").render(system)
        if report.scenarios:
            frames[-1].insert(0, "Scenario", name)
    return pd.concat(frames, ignore_index=True)


def _inert(value: Any) -> Any:
    """A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe leads it."""
    is_formula = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{value}" if is_formula else value


def csv_file(frame: pd.DataFrame) -> bytes:
    # The byte-order mark tells Excel that ² and ° are UTF-8.
    return bytes(frame.map(_inert).to_csv(index=False, float_format="%.10g"), "utf-8-sig")


def excel_file(report: Report) -> bytes:
    case = report.case
    system = report.case.units
    sheets = {"Results": results_frame(report)}
    for number, table in enumerate(report.answer.tables.details, start=1):
        sheets[f"Table {number}"] = with_inputs(table, case, system)
    if report.scenarios:
        sheets |= {table.title: table.frame(system) for table in report.at_a_glance()}
    sheets["Properties"] = properties_table(case.sat).frame(system)
    sheets["Notices"] = pd.DataFrame(
        [(each.render(system), each.level) for each in report.notices(case)],
        columns=["Notice", "Level"],
    )
    file = io.BytesIO()
    as_text = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
    with pd.ExcelWriter(file, engine="xlsxwriter", engine_kwargs={"options": as_text}) as workbook:
        for name, frame in sheets.items():
            frame.to_excel(workbook, sheet_name=name, index=False, freeze_panes=(1, 0))
            workbook.sheets[name].autofit(400)
    return file.getvalue()
