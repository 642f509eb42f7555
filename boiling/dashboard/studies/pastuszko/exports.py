"""What the Pastuszko page exports."""

from boiling.core import units
from boiling.correlations.method_record import Term
from boiling.correlations.papers.pastuszko.tunnel_windows import (
    Geometry,
    best_openings,
    bond_number,
    geometry_parameter,
)
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.report import (
    Exports,
    curves_of_calls,
    equations_of_calls,
    results_of_calls,
)
from boiling.dashboard.exports.snippets import calls_snippet
from boiling.dashboard.results.table import Table
from boiling.dashboard.results.worked_equations import Equation, written_out
from boiling.dashboard.studies.pastuszko.inputs import (
    DIMENSIONS,
    PARAMETER_IN_WORDS,
    SURFACE,
    geometry_of,
    window_of,
)


def design_table(case: Case) -> Table:
    sat = case.sat
    geometry = geometry_of(case)
    window = window_of(case)
    parameter = geometry_parameter(sat, geometry)
    row = (sat.capillary_length, bond_number(sat, geometry.opening), parameter, *window)
    return Table(
        "This design",
        [
            ("Capillary length", units.SIZE),
            *((name, units.NUMBER) for name in ("Bond number", "Geometric parameter")),
            *((name, units.NUMBER) for name in ("Window from", "Window to")),
            *((name, units.SIZE) for name in ("Best opening from", "Best opening to")),
        ],
        [[*row, *best_openings(sat, window, geometry)]],
        f"{PARAMETER_IN_WORDS}. The capillary length is a measure of the liquid's bubbles.",
    )


def equations(case: Case) -> list[Equation]:
    sat = case.sat
    geometry = geometry_of(case)
    symbols = (each.symbol for each in DIMENSIONS[case[SURFACE]])
    given = dict(zip(Geometry._fields, zip(symbols, geometry, strict=True), strict=True))
    terms = (
        Term(
            "Bo",
            "Bo",
            r"\left(\frac{<opening>}{<L_c>}\right)^{2}",
            bond_number(sat, geometry.opening),
        ),
        Term(
            "X",
            "X",
            r"<Bo>^{0.5}\,\frac{<tunnel>}{<fin_height>}",
            geometry_parameter(sat, geometry),
        ),
    )
    return written_out(terms, sat, given)


def pastuszko_snippet(case: Case) -> str:
    opening, tunnel, height = geometry_of(case)
    return calls_snippet(case) + (
        f"geometry_parameter = {opening!r} / sat.capillary_length * {tunnel!r} / {height!r}\n"
        "print('Geometric parameter', geometry_parameter)\n"
    )


EXPORTS = Exports(
    results=design_table,
    details=lambda case: [results_of_calls(case), *curves_of_calls(case)],
    equations=lambda case: {"Geometric parameter": equations(case), **equations_of_calls(case)},
    snippet=pastuszko_snippet,
)
