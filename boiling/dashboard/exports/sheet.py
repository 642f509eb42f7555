"""A printable calculation sheet in one HTML file that needs no network."""

from collections.abc import Sequence
from datetime import date
from html import escape
from importlib import metadata, resources

from boiling import __version__
from boiling.core.messages import in_words
from boiling.dashboard.case.descriptions import inputs_table, state_in_words
from boiling.dashboard.case.scenarios import lettered
from boiling.dashboard.charts import Chart
from boiling.dashboard.exports.captions import line_key
from boiling.dashboard.exports.fragments import STYLE, cards_html, notices_html, verdict_html
from boiling.dashboard.exports.report import Report
from boiling.dashboard.results.method_tables import properties_table
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.worked_equations import Equation

# The script that names the curves on the pages too.
_LABELS = (resources.files("boiling.dashboard") / "ui/browser/labels.js").read_text("utf-8")
_PAGE_STYLE = """
body { font: 14px/1.45 system-ui, sans-serif; color: #1b2733; width: 680px; margin: 1.5rem auto; }
@page { margin: 14mm; } @media print { body { margin: 0 auto; } }
html { font-size: 14px; print-color-adjust: exact; }
h1 { margin-bottom: 0; } h2 { margin: 1.4rem 0 0.4rem; border-bottom: 1px solid #d5dde5; }
h2, h3, thead, tbody tr:nth-child(-n + 2) { break-after: avoid; }
tbody tr:nth-last-child(-n + 2), p.note { break-before: avoid; }
figure, tr, article, li, .cards, section:last-of-type { break-inside: avoid; }
p.link { font-size: 0.75rem; word-break: break-all; }
figure { margin: 0.6rem 0; } figcaption { font-weight: 600; }
math { display: block; width: max-content; margin: 0.45rem 0; font-size: 13px; }
.table table { font-size: 0.78rem; } .table th, .table td { padding: 0.2rem 0.35rem; }
td:last-child:not(.number) { min-width: 5.5rem; }
.cards { grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); }
.table .scroll { max-height: none; overflow: visible; }
h1 { font-size: 1.5rem; line-height: 1.2; overflow-wrap: anywhere; }
.signatures { display: grid; grid-template-columns: 2fr 1fr 1fr; gap: 0.5rem; font-size: 0.8rem; }
.signatures input { box-sizing: border-box; width: 100%; height: 2.2rem; font: inherit; }
"""
_SIGNATURES = "<div class=signatures>{}</div>".format(
    "".join(f"<label>{name}<input></label>" for name in ("Project", "Author", "Checker"))
)
_DRAW_CHARTS = """
document.querySelectorAll("figure .plot").forEach((plot, index) => {
  const { data, layout } = figures[index], { keyed } = layout.meta;
  const font = { family: "Arial, Helvetica, sans-serif", size: 12, color: "#1b2733" };
  const legend = { orientation: "h", x: 0, y: 1.02, yanchor: "bottom", itemsizing: "constant" };
  Object.assign(layout, { width: 680, font, legend, showlegend: keyed });
  Object.assign(layout.margin, { t: 12, autoexpand: keyed });
  if (!keyed) layout.annotations = window.namedOnPlot(data, layout);
  Plotly.newPlot(plot, data, layout, { staticPlot: true, showSendToCloud: false });
});
"""
# Paper cannot scroll, and CSS cannot shrink a table to fit.
_SHRINK_TO_FIT = """
for (const each of document.querySelectorAll("table, math"))
  each.style.zoom = Math.min(1, document.body.clientWidth / each.getBoundingClientRect().width);
"""


def _charts(charts: Sequence[Chart]) -> str:
    from plotly.io.json import to_json_plotly  # escapes what could end a script
    from plotly.offline import get_plotlyjs

    if not charts:
        return ""
    figures = "".join(
        f"<figure><figcaption>{escape(chart.title)}</figcaption><div class=plot></div>"
        f"<p class=note>{escape(line_key(chart))}</p></figure>"
        for chart in charts
    )
    specs = to_json_plotly([chart.packed() for chart in charts])
    script = f"{_LABELS}\nconst figures = {specs};{_DRAW_CHARTS}"
    return f"{figures}<script>{get_plotlyjs()}</script><script>{script}</script>"


def _equation(equation: Equation) -> str:
    """As MathML, which browsers draw with no script or font of ours."""
    from latex2mathml.converter import convert

    return "".join(convert(row) for row in equation.rows)


def _link(report: Report) -> str:
    """Written out, as paper cannot be clicked."""
    if not report.link:
        return ""
    link = escape(report.link)
    return (
        f'<p class=link><a href="{link}">{link}</a></p><p>{escape(report.exports.not_in_link)}</p>'
    )


def calculation_sheet(report: Report) -> str:
    case = report.case
    system = report.case.units
    results = report.tables()
    if report.scenarios:
        pins = [[pin.title] for pin in lettered(report.scenarios)]
        results += [Table("Pins", ["Name"], pins), *report.at_a_glance(), *report.by_method()]
    equations = "".join(
        f"<article><h3>{escape(title)}</h3>{''.join(map(_equation, lines))}</article>"
        for title, lines in report.exports.equations(case).items()
    )
    libraries = (
        f"{name} {metadata.version(name)}" for name in ("CoolProp", "thermo", "ht", "plotly")
    )
    sections = {
        "Answer": cards_html(report.answer.cards, system)
        + verdict_html(report.verdict(case), system)
        + f"<p>{escape(in_words(report.answer.sentence, system))}</p>",
        "Notices": notices_html(report.notices(case), system) or "<p>None.</p>",
        "Case": inputs_table(case).html(system),
        "Link to this case": _link(report),
        "Charts": _charts(report.charts),
        "Results": "".join(table.html(system) for table in results),
        "Equations, in SI units": equations,
        "Sources": "".join(table.html(system) for table in report.sources()),
        # Never split, and tall enough that the last page is not left nearly empty.
        "Versions and properties": f"<p>boiling {__version__}, {', '.join(libraries)}.</p>"
        + properties_table(case.sat).html(system),
    }
    title = escape(f"{case.study.sheet_title}: {state_in_words(case).render(system)}")
    return (
        f"<!doctype html><html lang=en><head><meta charset=utf-8><title>{title}</title>"
        f"<link rel=icon href='data:,'><style>{STYLE}{_PAGE_STYLE}</style></head><body>"
        f"<h1>{title}</h1><p>Calculation sheet of {date.today().isoformat()}</p>{_SIGNATURES}"
        + "".join(
            f"<section><h2>{name}</h2>{body}</section>" for name, body in sections.items() if body
        )
        + f"<script>{_SHRINK_TO_FIT}</script></body></html>"
    )
