"""Every small change to a module's numbers and operators."""

import ast
from typing import NamedTuple

_OPPOSITES = (
    *((ast.Add, ast.Sub), (ast.Mult, ast.Div), (ast.USub, ast.UAdd), (ast.And, ast.Or)),
    *((ast.BitAnd, ast.BitOr), (ast.Lt, ast.GtE), (ast.Gt, ast.LtE), (ast.Eq, ast.NotEq)),
)
_SWAPS = dict(_OPPOSITES) | {new: old for old, new in _OPPOSITES} | {ast.Pow: ast.Mult}
# Where a call takes a slider's ends or a count of figures to show, if not by keyword.
_UNCOUNTED_POSITIONS = {"Parameter": 5, "Amount": 2, "Span": 3}


class Fault(NamedTuple):
    """`function` is the first line of the function that holds it, or 0 if it runs at import."""

    line: int
    function: int
    change: str
    source: str


def _uncounted(node):
    """Sliders' ends, figures shown, cache sizes and type annotations."""
    yield from getattr(node, "decorator_list", ())
    yield from filter(None, (getattr(node, "annotation", None), getattr(node, "returns", None)))
    if isinstance(node, ast.Subscript) and ast.unparse(node.value) == "Parameter":
        yield node
    if isinstance(node, ast.Call):
        yield from (each for each in node.keywords if each.arg in ("slider", "figures"))
        position = _UNCOUNTED_POSITIONS.get(ast.unparse(node.func).partition("[")[0], 99)
        yield from node.args[position : position + 1]


def _sites(node, function=0):
    yield node, function
    skipped = list(_uncounted(node))
    for child in ast.iter_child_nodes(node):
        if child not in skipped:
            inside = isinstance(node, ast.FunctionDef) and child in node.body and not function
            first = inside and min(each.lineno for each in (node, *node.decorator_list))
            yield from _sites(child, first or function)


def _changes(node):
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        small = node.value == 0 or (type(node.value) is int and node.value < 10)
        yield "value", node.value + 1 if small else type(node.value)(node.value * 1.1)
    elif type(getattr(node, "op", None)) in _SWAPS:
        yield "op", _SWAPS[type(node.op)]()
    elif isinstance(node, ast.Compare):
        for index, op in enumerate(node.ops):
            if type(op) in _SWAPS:
                yield "ops", [*node.ops[:index], _SWAPS[type(op)](), *node.ops[index + 1 :]]


def faults(source):
    tree = ast.parse(source)
    for node, function in _sites(tree):
        for field, new in _changes(node):
            old, before = getattr(node, field), ast.unparse(node)
            setattr(node, field, new)
            change = f"{before[:70]}  →  {ast.unparse(node)[:70]}"
            yield Fault(node.lineno, function, change, ast.unparse(tree))
            setattr(node, field, old)
