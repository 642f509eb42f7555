import io
import zipfile

import pytest

from boiling.core.exceptions import BoilingError
from boiling.evidence.reader import load_table, read_measurements, sheet_names

SPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in {"o": "office", "s": "style", "t": "table", "x": "text"}.items()
)


def cell(text="", attributes="", times=1):
    return (
        f'<t:table-cell t:number-columns-repeated="{times}" {attributes}>'
        f"<o:annotation><x:p>Remark</x:p></o:annotation><x:p>{text}</x:p></t:table-cell>"
    )


def number(value, shown="0,0", times=1):
    return cell(shown, f'o:value-type="float" o:value="{value}"', times)


def row(*cells, times=1):
    return f'<t:table-row t:number-rows-repeated="{times}">{"".join(cells)}</t:table-row>'


def spreadsheet(*rows, prolog=""):
    header = row(cell("Heat<x:s/><x:span>flux</x:span> (kW/m2)"), cell("dT (K)"))
    content = (
        f'{prolog}<o:document-content {SPACES}><o:automatic-styles><s:style s:name="off">'
        '<s:table-properties t:display="false"/></s:style></o:automatic-styles>'
        f'<o:body><o:spreadsheet><t:table t:name="Old" t:style-name="off">{header}</t:table>'
        f'<t:table t:name="Notes">{row(cell("Rig 2"))}</t:table>'
        f'<t:table t:name="Data">{header}{"".join(rows)}</t:table>'
        "</o:spreadsheet></o:body></o:document-content>"
    )
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", content)
    return file.getvalue()


def test_saved_values_are_read_and_empty_repeats_cost_nothing():
    data = spreadsheet(
        row(number(1.234), number(4.125), cell(times=10**12)),
        row(cell(times=1024), times=3),
        row(number(5, times=2), times=2),
        row(number(30), cell("4.2", 'o:value-type="date" o:date-value="2024-02-04"')),
        row(number(30), number(0, "#DIV/0!")),
        row(cell(times=10**12), times=10**12),
    )
    assert sheet_names(data) == ("Notes", "Data")
    with pytest.warns(UserWarning, match="Rows left out: 2.*2024-02-04"):
        points = read_measurements(data)
    assert list(points.q) == [1234, 5000, 5000]
    assert list(points.superheat) == [4.125, 5, 5]
    assert list(points.line) == [2, 6, 7]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (row(number(1, times=2), times=10**12), "200,000 rows"),
        (row(number(1, times=10**12)), "500 columns"),
        (row(cell(times=10**12), number(1)), "500 columns"),
        (row(number(1, times=500), times=100_000), "cells"),
        (row(cell(), times=10**12) + row(number(1)), "lines"),
        (row(number(1), times=-1), "is damaged. Save"),
    ],
    ids=range(6),
)
def test_repeats_past_a_limit_are_refused(rows, cause):
    with pytest.raises(BoilingError, match=cause):
        load_table(spreadsheet(rows), sheet="Data")


def test_entities_are_refused():
    with pytest.raises(BoilingError, match="opened as a workbook"):
        load_table(spreadsheet(row(cell("&a;")), prolog='<!DOCTYPE d [<!ENTITY a "1">]>'))


def test_a_formula_without_a_value_is_named_and_one_that_gave_nothing_is_not():
    formula = 't:formula="of:=[.A2]/2"'
    with pytest.raises(BoilingError, match="formula in B2 has no saved value"):
        read_measurements(spreadsheet(row(number(10), f"<t:table-cell {formula}/>")))
    with pytest.raises(BoilingError, match=r"^No row gives a point.*is empty"):
        read_measurements(spreadsheet(row(number(10), cell("", formula))))
