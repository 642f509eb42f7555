"""Pastuszko: tunnel-pore surfaces."""

from boiling.correlations.tunnel_windows import design_notices
from boiling.dashboard.charts.tunnels import all_windows, sketch, smooth_chart, window_map
from boiling.dashboard.exports.report import equations_of_calls
from boiling.dashboard.exports.snippets import pastuszko_snippet
from boiling.dashboard.studies import pastuszko
from boiling.dashboard.ui.shell import open_page

with open_page(pastuszko.STUDY) as page:
    case, report = page.case, page.report
    report.details = [report.results, *report.details]
    report.results, report.snippet = pastuszko.design_table, pastuszko_snippet
    report.equations = lambda case: {
        "Geometry parameter": pastuszko.equations(case),
        **equations_of_calls(case),
    }
    page.answer(pastuszko.cards(case))
    page.charts(window_map(case, page.scenarios), smooth_chart(case, page.scenarios))
    page.notices(design_notices(case.sat, case["surface"], pastuszko.geometry_of(case)))

    def windows() -> None:
        page.charts(all_windows(case))
        page.tables(pastuszko.windows_table(), pastuszko.smooth_fits_table())

    page.tabs(
        {
            "Tested sizes": lambda: page.tables(pastuszko.ranked_table(case)),
            "Windows and gains": windows,
            "Sketch": lambda: page.charts(sketch(case)),
            "Table 1": lambda: page.tables(pastuszko.table_1()),
        }
    )
