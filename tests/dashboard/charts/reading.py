"""What a reader would take from a chart, in the units that it shows."""

import numpy as np


def trace(chart, name):
    return next(each for each in chart.traces if each["name"].startswith(name))


def labelled(chart, label):
    return [each for each in chart.traces if each.get("meta", {}).get("label") == label]


def height(line, x):
    known = np.isfinite(line["y"])
    xs, ys = np.log(line["x"][known]), np.log(line["y"][known])
    return np.exp(np.interp(np.log(x), xs, ys, left=np.nan, right=np.nan))


def covers(area, x, y):
    """By the crossings of a ray from the point, on logarithmic axes."""
    xs, ys = np.log(area["x"] / x), np.log(area["y"] / y)
    xs, ys = xs[np.isfinite(xs)], ys[np.isfinite(xs)]
    x0, y0 = np.roll(xs, 1), np.roll(ys, 1)
    return np.sum(((xs > 0) != (x0 > 0)) & ((y0 * xs - ys * x0) * (xs - x0) > 0)) % 2 == 1


def areas_at(chart, x, y):
    """The names of the areas that hold the point."""
    areas = (each for each in chart.traces if "fill" in each and each["name"])
    return [each["name"].replace("\n", " ") for each in areas if covers(each, x, y)]


def stripes(chart, axis="x"):
    return {
        each["name"].replace("<br>", " "): (each[f"{axis}0"], each[f"{axis}1"])
        for each in chart.shapes
        if each["type"] == "rect"
    }


def point(chart):
    """The operating point that is drawn on top."""
    marks = trace(chart, "Operating point")
    return marks["x"][-1], marks["y"][-1]


def random_points(chart, count):
    """In SI, evenly over the logarithmic axes."""
    low, high = np.log([chart.axes["x"].span, chart.axes["y"].span]).T
    return np.exp(np.random.default_rng(1).uniform(low, high, (count, 2)))
