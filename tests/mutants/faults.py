"""Small changes to a module: to its numbers and operators, and to which value it takes."""

import ast
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple


def _both_ways(*pairs):
    return dict(pairs) | {second: first for first, second in pairs}


_OPERATORS = {ast.Pow: ast.Mult} | _both_ways(
    (ast.Add, ast.Sub),
    (ast.Mult, ast.Div),
    (ast.USub, ast.UAdd),
    (ast.And, ast.Or),
    (ast.BitAnd, ast.BitOr),
    (ast.Lt, ast.GtE),
    (ast.Gt, ast.LtE),
    (ast.Eq, ast.NotEq),
)
_EXTREMES = _both_ways(
    ("min", "max"), ("minimum", "maximum"), ("fmin", "fmax"), ("argmin", "argmax")
)
_NEIGHBOURS = _both_ways(("h", "q"), ("low", "high"), ("rho_l", "rho_v"), ("p", "T")) | {
    "superheat": "h",
    "u": "h",
    "duty": "area",
    "approach": "outlet_temperature",
    "outlet_temperature": "approach",
    "pressure_drop": "velocity",
    "clean_q": "q",
    "peak_heat_flux": "q",
    "critical_heat_flux": "q",
}
_SIMILAR_UNITS = _both_ways(
    ("TEMPERATURE", "TEMPERATURE_DIFFERENCE"),
    ("PRESSURE", "PRESSURE_DROP"),
    ("HEAT_FLUX", "COEFFICIENT"),
    ("SIZE", "LENGTH"),
    ("DUTY", "COOLING"),
    ("AREA", "SMALL_AREA"),
    ("MASS_FLOW", "EVAPORATION"),
    ("PERCENT", "NUMBER"),
)


def in_arithmetic(node):
    """Each change is a field of the node and its new value."""
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        small = node.value == 0 or (type(node.value) is int and node.value < 10)
        yield "value", node.value + 1 if small else type(node.value)(node.value * 1.1)
    elif type(getattr(node, "op", None)) in _OPERATORS:
        yield "op", _OPERATORS[type(node.op)]()
    elif isinstance(node, ast.Compare):
        for index, op in enumerate(node.ops):
            if type(op) in _OPERATORS:
                yield "ops", [*node.ops[:index], _OPERATORS[type(op)](), *node.ops[index + 1 :]]
    elif isinstance(node, ast.Name) and node.id in ("min", "max"):
        yield "id", _EXTREMES[node.id]
    elif isinstance(node, ast.Attribute) and node.attr in _EXTREMES:
        yield "attr", _EXTREMES[node.attr]


def in_choices(node):
    """A result's neighbour in its place, or a similar unit."""
    if isinstance(node, ast.Attribute):
        swaps = _SIMILAR_UNITS if ast.unparse(node.value) == "units" else _NEIGHBOURS
        if node.attr in swaps:
            yield "attr", swaps[node.attr]


class Rules(NamedTuple):
    """`changes` gives those of a node, and `left_out` those of its children that get none."""

    changes: Callable
    left_out: Callable


class Fault(NamedTuple):
    """`function` is the first line of the function that holds it, or 0 if it runs at import."""

    path: Path
    line: int
    function: int
    change: str
    number: int


def _sites(node, rules, function=0):
    for field, new in rules.changes(node):
        yield node, field, new, function
    skipped = list(rules.left_out(node))
    for child in ast.iter_child_nodes(node):
        if child in skipped:
            continue
        if isinstance(node, ast.FunctionDef) and child in node.body and not function:
            first_line = min(each.lineno for each in (node, *node.decorator_list))
            yield from _sites(child, rules, first_line)
        else:
            yield from _sites(child, rules, function)


def faults(path, rules):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for number, (node, field, new, function) in enumerate(_sites(tree, rules)):
        old, before = getattr(node, field), ast.unparse(node)
        setattr(node, field, new)
        change = f"{before[:70]}  →  {ast.unparse(node)[:70]}"
        setattr(node, field, old)
        yield Fault(path, node.lineno, function, change, number)


def source_with(fault, rules):
    tree = ast.parse(fault.path.read_text(encoding="utf-8"))
    node, field, new, _ = list(_sites(tree, rules))[fault.number]
    setattr(node, field, new)
    return ast.unparse(tree)
