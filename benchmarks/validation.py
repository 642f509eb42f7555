"""Print the tables of docs/validation.md, and write the figures that the library reads."""

import json
from itertools import combinations
from pathlib import Path

import numpy as np

from boiling import Calibration, calibrate, saturation
from boiling.correlations import METHODS
from boiling.correlations.plain.cooper import ROUGHNESS_CONVENTIONS
from boiling.correlations.plain.measured_errors import FILE
from boiling.evidence import scoring
from boiling.evidence.measured_peaks import measured_peaks
from boiling.evidence.ranking import GENERAL_METHODS, rank
from boiling.evidence.scoring import boiling_points


def one_point_errors(points, key):
    return np.abs(1 / scoring.one_point_ratios(points, key) - 1)


def range_table() -> str:
    """Each method's range, and what a range set on one laboratory holds of the other's points."""
    lines = [
        "| Method | Range | Laboratories | Set on tubes, holds of plates | Set on plates, holds of "
        "tubes | After one point |",
        "|---|" + "--:|" * 5,
    ]
    for key, figures in scoring.measured_figures()["methods"].items():
        labs = [
            scoring.ratios(each, key) for _, each in scoring.boiling_points(key).groupby("source")
        ]
        held = ["–", "–"]
        if len(labs) == 2:
            ends = map(scoring.factors, labs)
            held = [
                f"{100 * np.mean((other >= low) & (other <= high)):.0f} %"
                for (low, high), other in zip(ends, labs[::-1], strict=True)
            ]
        whole, one = ("{:.2f}–{:.2f}".format(*figures[name]) for name in ("factors", "one_point"))
        lines.append(f"| {' | '.join((METHODS[key].title, whole, str(len(labs)), *held, one))} |")
    return "\n".join(lines)


PICKS = {
    "Three neighbours": lambda count: [range(first, first + 3) for first in range(count - 2)],
    "Three spread": lambda count: [
        three for three in combinations(range(count), 3) if min(np.diff(three)) > 1
    ][:: max(1, count**2 // 16)],
    "Both ends and the middle": lambda count: [(0, count // 2, count - 1)],
    "One point": lambda count: [(each,) for each in range(count)],
}


def held_by_calibrations(key, picks, given="q") -> float:
    """The share of each curve's other points in the range of a fit, read back from its text."""
    inside = []
    for _, curve in scoring.boiling_points(key).sort_values("q").groupby("series"):
        sat = saturation(curve.fluid.iloc[0], curve.p.iloc[0])
        q, h = curve.q.to_numpy(), curve.h.to_numpy()
        for picked in map(list, picks(len(q))):
            fit = calibrate(key, sat, q[picked], h[picked], nucleate_only=False)
            if fit.failure is not None:  # it predicts nothing, so it has no range
                continue
            stored = Calibration.from_text(fit.to_text())
            low, high = stored.predict(sat, **{given: curve[given].to_numpy()}).h_range
            inside.extend(np.delete((low <= h) & (h <= high), picked))
    return float(np.mean(inside))


def calibration_table() -> str:
    columns = (("cooper", "q"), ("cooper", "superheat"), ("rohsenow", "q"), ("gorenflo", "q"))
    lines = [
        "| Fitted to | Cooper | Cooper, superheat given | Rohsenow | Gorenflo |",
        "|---|" + "--:|" * 4,
    ]
    for name, picks in PICKS.items():
        shares = (
            f"{100 * held_by_calibrations(key, picks, given):.0f} %" for key, given in columns
        )
        lines.append(f"| {name} | {' | '.join(shares)} |")
    return "\n".join(lines)


def error_table() -> str:
    points = boiling_points()
    sets = [group for _, group in points.groupby("source")]
    lines = [
        "| Method | Tubes: bias | error | within ±30 % | Plates: bias | error | within ±30 % "
        "| One point: tubes | plates | all |",
        "|---|" + "--:|" * 9,
    ]
    for key in GENERAL_METHODS:
        calibrated = [one_point_errors(each, key).mean() for each in (*sets, points)]
        conventions = ROUGHNESS_CONVENTIONS if METHODS[key].takes("rp") else {"1um": ""}
        for convention, remark in conventions.items():
            scores = [rank(each, [key], {"roughness": convention})[0] for each in sets]
            shares = [x for s in scores for x in (s.bias, s.mean_absolute_error, s.within_30)]
            cells = (f"{100 * share:.1f}".replace("-", "−") for share in (*shares, *calibrated))
            title = ", ".join(filter(None, (METHODS[key].title, remark)))
            lines.append(f"| {title} | {' | '.join(cells)} |")
    return "\n".join(lines)


def peaks_table() -> str:
    lines = [
        "| Source | Peaks | Measured over the estimate | Error of the estimate | In the range |",
        "|---|--:|--:|--:|--:|",
    ]
    peaks = measured_peaks()
    for source in (*dict.fromkeys(each.source for each in peaks), "All"):
        own = [each for each in peaks if source in (each.source, "All")]
        ratios = np.array([each.q / each.predicted.estimate for each in own])
        inside = sum(each.predicted.low < each.q < each.predicted.high for each in own)
        span = f"{ratios.min():.2f}–{ratios.max():.2f}"
        error = 100 * np.mean(abs(1 / ratios - 1))
        lines.append(f"| {source} | {len(own)} | {span} | {error:.0f} % | {inside} |")
    return "\n".join(lines)


if __name__ == "__main__":
    Path(str(FILE)).write_text(json.dumps(scoring.measured_figures(), indent=1) + "\n", "utf-8")
    print(error_table(), range_table(), calibration_table(), peaks_table(), sep="\n\n")
