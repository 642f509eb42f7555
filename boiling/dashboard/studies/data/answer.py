"""The Data page's answer, notices and tables."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from boiling.core import Amount, BoilingError, Message, Notice, Span, units
from boiling.core.messages import number, percent
from boiling.correlations import METHODS
from boiling.dashboard.case.method_inputs import METHOD_FIELDS
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, fitted_value
from boiling.dashboard.results.table import FLUX_COLUMN, H_COLUMN, SUPERHEAT_COLUMN, Table
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.study import BUILT_IN, SOURCE, is_built_in
from boiling.evidence.calibration import ONE_PRESSURE, Calibration


def cards(analysis: Analysis) -> list[Card]:
    left_out = len(analysis.dataset.points) - len(analysis.points)
    found = [
        Card(
            "Points scored",
            Amount(len(analysis.points), units.NUMBER, 9),
            f"{left_out:,} more lie below the cut-off",
        )
    ]
    if scored := [score for score in analysis.scores if score.points]:
        best = scored[0]
        note = f"Mean absolute error of {best.method.title}, on {best.points:,} points"
        found.append(
            Card(
                "Best with no calibration", percent(best.mean_absolute_error), note, best.method.key
            )
        )
    calibration = analysis.calibration
    if isinstance(calibration, BoilingError):
        return [*found, Card("Calibration", "No fit", "See the notice below", warning=True)]
    title, quantity = fitted_value(calibration)
    fitted_to = "the middle point" if calibration.points == 1 else f"{calibration.points:,} points"
    note = f"{METHODS[calibration.method].title}, fitted to {fitted_to} of this curve"
    found.append(Card(title, Amount(calibration.value, quantity), note, calibration.method))
    if calibration.held_out_error is None:
        return [*found, Card("Calibrated error", "Not known", "No point is left to test it on")]
    error = percent(calibration.held_out_error)
    return [*found, Card("Calibrated error", error, "On this curve's points left out of the fit")]


def chart_note(case: Case) -> str:
    note = "The calibrated line is dashed beyond the points it was fitted to."
    if is_built_in(case):
        note += f" Data: {BUILT_IN[case[SOURCE]]}, digitised by Lee, Kim, Ko and Kim (CC BY 4.0)."
    return note


def notices(analysis: Analysis) -> Iterator[Message]:
    calibration, curve = analysis.calibration, analysis.whole_curve
    yield from [
        Notice("{title}: {reason}", title=score.method.title, reason=score.reasons[0])
        for score in analysis.scores
        if score.reasons
    ]
    yield from (
        [calibration.message] if isinstance(calibration, BoilingError) else calibration.notices
    )
    if curve.p.max() > ONE_PRESSURE * curve.p.min():
        yield Notice(
            "This series holds several pressures. The lines are for its median; each point is "
            "scored and fitted at its own."
        )
    if "ra" in curve and curve.ra.nunique() > 1:
        yield Notice("This series holds several roughnesses; its fit takes the median.")
    if "material" in analysis.points and "material" in analysis.settings:
        known = METHOD_FIELDS["material"].choices or {}
        if not analysis.points.material.isin(known).all():
            yield Notice(
                "Some points have no material that the methods know, so they are taken as "
                f"{analysis.settings['material']}."
            )
    if analysis.case[SOURCE] == "tubes":
        yield Notice("Ribatski-Jabardo comes from the laboratory that measured these tubes.")


def ranking_table(analysis: Analysis) -> Table:
    rows = [
        [
            *(score.method.title, score.bias, score.mean_absolute_error, score.within_30),
            score.points,
            int(score.in_range.sum()) if score.method.has_tested_range else "No range stated",
            score.among(score.in_range).mean_absolute_error
            if score.method.has_tested_range
            else None,
        ]
        for score in analysis.scores
    ]
    errors = [(name, units.PERCENT) for name in ("Bias", "Mean absolute error", "Within ±30 %")]
    return Table(
        "Ranking on all the curves, with no calibration",
        ["Method", *errors, "Points scored", "In tested range", ("Error on those", units.PERCENT)],
        rows,
        "Errors are in h at the measured heat flux, relative to the measured h. A positive bias "
        "means that the method promises too much.",
    )


def calibration_table(calibration: Calibration) -> Table:
    def span(interval: tuple[float, float] | None, quantity: units.Quantity) -> Span | str:
        return Span(*interval, quantity) if interval else "Needs two points"

    title, quantity = fitted_value(calibration)
    on_fitted = calibration.fitted_error if calibration.points > 1 else None
    rows = [
        [
            f"{METHODS[calibration.method].title}: {title}",
            Amount(calibration.value, quantity),
            span(calibration.interval, quantity),
            calibration.held_out_error,
            on_fitted,
        ]
    ]
    if law := calibration.power_law:
        n_span, c_span = (span(each, units.NUMBER) for each in (law.n_interval, law.c_interval))
        rows.append(["h = C q^n: n", number(law.n), n_span, law.held_out_error, None])
        rows.append(["h = C q^n: C, for W/m² and W/m²K", number(law.c), c_span, None, None])
    errors = [
        (name, units.PERCENT) for name in ("Error on points left out", "Error on fitted points")
    ]
    return Table(
        "Calibration on this curve",
        ["Fitted", "Value", "95 % interval", *errors],
        rows,
        "With several points each is left out in turn. The intervals assume random scatter: they "
        "do not cover a wrong slope, a fault of the rig, or another surface. h = C q^n needs "
        "three heat fluxes at one pressure.",
    )


def points_table(analysis: Analysis) -> Table:
    curve = analysis.whole_curve.head(200)
    return Table(
        "The points of this curve",
        ["Fluid", ("Pressure", units.PRESSURE), FLUX_COLUMN, SUPERHEAT_COLUMN, H_COLUMN],
        curve[["fluid", "p", "q", "superheat", "h"]].to_numpy().tolist(),
        "The first 200 are listed." if len(analysis.whole_curve) > 200 else "",
    )


def carried_values(calibration: Calibration) -> dict[str, Any]:
    """The shared inputs that open another page in the middle of the fitted data."""
    values = {"calibration": calibration.to_text(), "fluid": calibration.fluid, "given": "q"}
    ranges = {"q": calibration.q_range, "p": calibration.p_range}
    return values | {
        name: float(f"{np.sqrt(np.prod(ends)):.6g}") for name, ends in ranges.items() if ends
    }
