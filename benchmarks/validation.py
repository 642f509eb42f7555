"""Print the error table of docs/validation.md."""

from boiling.correlations import METHODS
from boiling.correlations.cooper import ROUGHNESS_CONVENTIONS
from boiling.evidence.ranking import (
    GENERAL_METHODS,
    above_cut,
    built_in_points,
    one_point_errors,
    rank,
)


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
