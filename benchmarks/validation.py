"""Print the error table of docs/validation.md."""

import numpy as np
import pandas as pd

from boiling.core import Array
from boiling.correlations import METHODS
from boiling.correlations.cooper import ROUGHNESS_CONVENTIONS
from boiling.evidence.calibration import calibrate
from boiling.evidence.ranking import GENERAL_METHODS, above_cut, built_in_points, middle_point, rank
from boiling.fluids import saturation


def one_point_errors(points: pd.DataFrame, key: str) -> Array:
    """Absolute errors at the other points of each series, after calibrating on its middle one."""
    errors = []
    for _, curve in points.groupby("series"):
        middle = middle_point(curve)
        sat = saturation(curve.fluid.iloc[0], curve.p.iloc[0])
        q, h = curve.q.to_numpy(), curve.h.to_numpy()
        fitted = calibrate(key, sat, q[middle], h[middle])
        errors.append(np.delete(np.abs(fitted.predict(sat, q).h / h - 1), middle))
    return np.concatenate(errors)


def error_table() -> str:
    points = built_in_points()[above_cut(built_in_points())]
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


if __name__ == "__main__":
    print(error_table())
