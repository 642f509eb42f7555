"""Which code gets faults, which tests must notice them, and how many of them."""

import ast
from typing import NamedTuple

from tests.mutants.faults import Rules, in_arithmetic, in_choices
from tests.servers import ROOT

# Where a call takes a slider's ends or a count of figures to show, if not by keyword.
_POSITIONS = {"Parameter": 5, "Amount": 2, "Span": 3}
# Calls whose arguments say how much of a chart is in view, or how finely it is drawn.
_FRAMING = ("take_in", "taking_in", "geomspace", "linspace")
_WITH_A_VALUE = (ast.BinOp, ast.Compare, ast.Subscript)


def _no_results(node):
    """Sliders' ends, figures shown, cache sizes and type annotations."""
    yield from getattr(node, "decorator_list", ())
    yield from filter(None, (getattr(node, "annotation", None), getattr(node, "returns", None)))
    if isinstance(node, ast.Subscript) and ast.unparse(node.value) == "Parameter":
        yield node.slice
    if isinstance(node, ast.Call):
        yield from (each for each in node.keywords if each.arg in ("slider", "figures"))
        position = _POSITIONS.get(ast.unparse(node.func).partition("[")[0], 99)
        yield from node.args[position : position + 1]


def _looks(node):
    """Also drawings, the charts' framing, and numbers that are only passed on, as widths are."""
    yield from _no_results(node)
    if isinstance(node, ast.FunctionDef) and "Drawing" in ast.unparse(node).partition("\n")[0]:
        yield from node.body
    if isinstance(node, ast.Call) and ast.unparse(node.func).endswith(_FRAMING):
        yield from node.args
    if not isinstance(node, _WITH_A_VALUE):
        for child in ast.iter_child_nodes(node):
            is_negative = isinstance(child, ast.UnaryOp) and isinstance(child.operand, ast.Constant)
            if is_negative or isinstance(child, ast.Constant):
                yield child


def _on_a_page(node):
    if not isinstance(getattr(node, "op", None), ast.BitOr):  # here it joins dictionaries
        yield from in_arithmetic(node)
    yield from in_choices(node)


class Scope(NamedTuple):
    """`code` has patterns under `boiling/`, and `tests` under `tests/`."""

    code: tuple[str, ...]
    rules: Rules
    tests: tuple[str, ...]
    target: float
    sample: int

    def paths(self):
        found = (path for pattern in self.code for path in (ROOT / "boiling").glob(pattern))
        return sorted(path for path in found if not path.name.endswith("drawing.py"))

    def test_files(self):
        found = (path for pattern in self.tests for path in (ROOT / "tests").glob(pattern))
        return sorted(str(path.relative_to(ROOT)) for path in found)


_LIBRARY = ("correlations", "equipment", "evidence", "fluids")
_CHARTS = ("boundaries", "bundles", "curves", "sweeps", "tubes", "whole_curve")
SCOPES = {
    "library": Scope(
        code=tuple(f"{package}/**/*.py" for package in _LIBRARY),
        rules=Rules(in_arithmetic, _no_results),
        tests=(
            *(f"{package}/**/test_*.py" for package in _LIBRARY),
            "dashboard/results/test_worked_equations.py",
        ),
        target=0.95,
        sample=200,
    ),
    "dashboard": Scope(
        code=(
            "core/units.py",
            *(f"dashboard/{package}/**/*.py" for package in ("case", "results", "studies")),
            *(f"dashboard/charts/{module}.py" for module in _CHARTS),
            *(f"dashboard/exports/{module}.py" for module in ("snippets", "spreadsheets")),
            "dashboard/ui/numbers.py",
        ),
        rules=Rules(_on_a_page, _looks),
        tests=("core/test_*.py", "dashboard/*/test_*.py"),
        target=0.90,
        sample=100,
    ),
}
