"""Whether what is shown is what was worked out, to the digits that are shown."""

import base64
import re
from typing import NamedTuple

import numpy as np
from pytest import approx

from tests.dashboard.pages.conftest import plain
from tests.dashboard.worked.kinds import NUMBER

CLOSE = 0.002
WORDS = object()  # a column of text, which holds no result
GRID = object()  # the first column, whose values the page chooses; the others are functions of it
_NUMBER = re.compile(r"[-−]?\d(?:,\d{3}|\d)*(?:\.\d+)?(?:e[-−+]\d+)?")


def _value(digits):
    return float(digits.replace(",", "").replace("−", "-"))


def _rounding(digits):
    mantissa, _, exponent = digits.replace("−", "-").replace(",", "").partition("e")
    whole, _, decimals = mantissa.partition(".")
    if decimals or exponent:
        return 0.5 * 10.0 ** (int(exponent or 0) - len(decimals))
    zeros = len(whole) - len(whole.rstrip("0"))
    return 0.5 * 10 ** min(zeros, max(len(whole.lstrip("-")) - 2, 0))


def assert_reads(shown, expected):
    """The same words, and numbers that round to those shown."""
    shown, expected = " ".join(shown.split()), " ".join(expected.split())
    assert _NUMBER.sub("#", shown) == _NUMBER.sub("#", expected), (shown, expected)
    for digits, exact in zip(_NUMBER.findall(shown), _NUMBER.findall(expected), strict=True):
        room = _rounding(digits) + CLOSE * abs(_value(exact))
        assert abs(_value(digits) - _value(exact)) <= room, (shown, expected)


def between(text, before, after):
    return text.partition(before)[2].partition(after)[0]


def last_h(equations):
    last = next(iter(equations.values()))[-1]
    return float(last.split(" = ")[-1].partition("\\")[0])


def tables_in(html):
    """By title: each column's cells under its heading."""
    found = {}
    for title, body in re.findall(r"<div class=table><h3>(.*?)</h3>(.*?)</table>", html):
        rows = [re.findall(r"<t[dh] [^>]*>(.*?)</t[dh]>", row) for row in body.split("<tr>")[1:]]
        columns = zip(*(map(plain, row) for row in rows), strict=True)
        found[plain(title)] = {heading: cells for heading, *cells in columns}
    return found


def in_units(table, system, exported=None):
    """Columns of numbers have a name and a kind. `exported` has the values of a GRID."""
    found, grid = {}, None
    for key, cells in table.items():
        name, kind = key if isinstance(key, tuple) else (key, None)
        unit = (kind or NUMBER)[system]
        heading = unit.heading(name)
        if cells is GRID:
            cells = grid = [unit.in_si(value) for value in exported[heading]]
        elif callable(cells):
            cells = [cells(value) for value in grid]
        if kind:
            cells = [None if value is None else float(unit.of(value)) for value in cells]
        found[heading] = cells
    return found


def assert_table(shown, expected, whole=True):
    """On a page or a sheet the cells are text. In a spreadsheet, numbers are numbers."""
    assert list(shown) == list(expected)
    for heading, cells in expected.items():
        if cells is WORDS:
            continue
        seen = list(shown[heading])
        for cell, value in zip(seen if whole else seen[: len(cells)], cells, strict=True):
            if value is None:
                assert cell == "–" or cell != cell, (heading, cell)
            elif isinstance(cell, str) or isinstance(value, str):
                assert_reads(str(cell), value if isinstance(value, str) else f"{value:.8g}")
            else:
                assert cell == approx(float(value), rel=CLOSE, abs=1e-9), heading


class Plot(NamedTuple):
    """A chart in SI. Each axis is a name and a kind, and a function gives y from x, or None.

    `areas` are a name with its lower and upper edge, and `stripes` a name with an axis and its two
    ends; None stands for an edge that lies out of view. `points` have all their x and all their y.
    """

    x: tuple | None
    y: tuple | None
    lines: tuple = ()
    points: tuple = ()
    areas: tuple = ()
    stripes: tuple = ()
    close: float = CLOSE


def values_of(packed):
    return np.frombuffer(base64.b64decode(packed["bdata"]))


def titled(opened, words):
    return next(each for each in opened.charts if words in each["layout"]["meta"]["title"])


def names(chart):
    return [each.get("name") for each in chart["data"]]


def labelled(chart, label):
    return next(each for each in chart["data"] if each["meta"]["label"] == label)


def named(chart, name):
    return next(each for each in chart["data"] if each.get("name") == name)


def span_of(trace, side):
    values = values_of(trace[side])
    return np.nanmin(values), np.nanmax(values)


def view_of(chart, side):
    axis = chart["layout"][f"{side}axis"]
    ends = np.sort(axis["range"])
    return 10.0**ends if axis.get("type") == "log" else ends


def _is_named(trace, name):
    names = (trace.get("name", ""), trace.get("meta", {}).get("label", ""))
    return name in (each.replace("\n", " ").replace("<br>", " ") for each in names)


def assert_plot(chart, plot, system):
    """Gives the names of the traces that `plot` says nothing of."""
    layout, units = chart["layout"], {}
    for side, axis in (("x", plot.x), ("y", plot.y)):
        name, kind = axis or ("", NUMBER)
        units[side] = kind[system]
        assert layout[f"{side}axis"].get("title", {}).get("text", "") == units[side].heading(name)
    left = list(chart["data"])

    def take(trace):
        left.remove(trace)
        return (units[side].in_si(values_of(trace[side])) for side in "xy")

    def assert_on(x, y, function, name):
        known = np.isfinite(x) & np.isfinite(y)
        if function:
            assert known.any(), name
            for drawn, value in zip(y[known], map(function, x[known]), strict=True):
                assert value is None or drawn == approx(value, rel=plot.close), name

    for name, low, high in plot.areas:
        x, y = take(next(each for each in left if "fill" in each and _is_named(each, name)))
        for run in np.split(np.arange(len(x)), np.flatnonzero(np.isnan(x))):
            out, back = np.split(run[np.isfinite(x[run])], 2)
            assert_on(x[out], y[out], low, name)
            assert_on(x[back], y[back], high, name)
    for name, *expected in plot.points:
        drawn = take(next(each for each in left if _is_named(each, name)))
        for values, worked_out in zip(drawn, expected, strict=True):
            assert values == approx(np.atleast_1d(worked_out), rel=plot.close, abs=1e-9), name
    for name, function in plot.lines:
        first = next(each for each in left if _is_named(each, name))
        # A curve's dashes are a trace of their own, after its solid part.
        dashes = [e for e in left[left.index(first) + 1 :][:1] if e["name"] == first["name"]]
        for trace in (first, *(each for each in dashes if each["line"].get("dash") == "dash")):
            assert_on(*take(trace), function, name)
    shapes = {each["name"].replace("<br>", " "): each for each in layout["shapes"]}
    for name, side, *ends in plot.stripes:
        for number, end in enumerate(ends):
            if end is not None:
                drawn = units[side].in_si(shapes[name][f"{side}{number}"])
                assert drawn == approx(end, rel=plot.close), name
    return [each.get("name") for each in left]
