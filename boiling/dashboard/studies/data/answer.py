"""The Data page's answer, notices and tables."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from boiling.core import Amount, BoilingError, Invalid, Message, Note, Notice, Span, units
from boiling.core.messages import flux, kelvins, number, percent
from boiling.correlations import method_named
from boiling.correlations.limits.chf_range import ONE_PRESSURE
from boiling.dashboard.case.method_inputs import METHOD_FIELDS
from boiling.dashboard.results.cards import Card, fitted_value, law_constant
from boiling.dashboard.results.method_call import title_of
from boiling.dashboard.results.table import FLUX_COLUMN, H_COLUMN, SUPERHEAT_COLUMN, Heading, Table
from boiling.dashboard.results.verdict import NUCLEATE, Verdict
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.data.inputs import (
    BRANCH_END,
    BUILT_IN,
    DRAWN_AS,
    HEATER_DIAMETER,
    NUCLEATE_ONLY,
    SOURCE,
    fits_a_law,
    is_built_in,
    is_own_source,
)
from boiling.evidence.calibration import Calibration, is_power_law
from boiling.evidence.fit_notices import left_out_notices
from boiling.evidence.ranking import Score
from boiling.evidence.regimes import PAST_PEAK, REASONS

_WORST_BEST = 0.5  # a method that misses by more is not called best
_MOST_LISTED = 200


def heading(analysis: Analysis) -> Message:
    """Whose results these are."""
    curve = analysis.whole_curve
    return Message(
        "{name}: {fluid} at {p}",
        name=analysis.dataset.name,
        fluid=curve.fluid,
        p=Span(curve.p.min(), curve.p.max(), units.PRESSURE, 4),
    )


def _ranking_card(analysis: Analysis) -> Card:
    best = analysis.scores[0]
    label = "Best with no calibration"
    error = percent(best.mean_absolute_error)
    title = best.method.title
    if best.mean_absolute_error > _WORST_BEST:
        words = "The nearest misses by {error}. Check the fluid, pressure and units"
        if fits_a_law(analysis.case) and isinstance(analysis.calibration, Calibration):
            words = "The nearest misses by {error}"
            return Card("With no calibration", "No method fits", Message(words, error=error))
        return Card(
            "With no calibration", "No method fits", Message(words, error=error), "", "caution"
        )
    words = "Mean error {error}"
    if is_built_in(analysis.case) and best.method.takes("ra"):
        words += ", given the roughness"
    return Card(label, title, Message(words, error=error), best.method.key)


def power_law_offer(analysis: Analysis) -> Message | None:
    """Why to take a power law in place of the chosen method, if there is a reason."""
    if fits_a_law(analysis.case):
        return None
    other = analysis.with_power_law
    if not isinstance(law := other.calibration, Calibration):
        return None
    best = other.least_held_out_error
    if law.held_out_error is not None and law.held_out_error < best < np.inf:
        return Message(
            "A power law misses the left-out points by {own}, and the best correlation by {best}.",
            own=Amount(law.held_out_error, units.PERCENT, 2),
            best=Amount(best, units.PERCENT, 2),
        )
    if not any(score.mean_absolute_error <= _WORST_BEST for score in other.scores):
        return Message("If this is a maker's tube, a power law can describe it.")
    return None


def _calibration_cards(analysis: Analysis, calibration: Calibration) -> Iterator[Card]:
    title, quantity = fitted_value(calibration)
    count = len(analysis.curve)
    error = calibration.held_out_error
    fitted_to = "one point" if calibration.points == 1 else f"{calibration.points:,} points"
    note = f"{method_named(calibration.method).title}, fitted to {fitted_to}"
    if is_power_law(calibration):
        text = "n = {n} in h = C qⁿ, for W/m² and W/m²K; fitted to {points}"
        note = Message(text, n=number(calibration.parameters["n"]), points=fitted_to)
        colour = analysis.call(calibration.method).colour_key
        label = f"{title_of(calibration)}: C"
        yield Card(label, law_constant(calibration), note, colour, name=title)
    else:
        note = f"{calibration.name}: {note}" if calibration.name else note
        yield Card(title, Amount(calibration.value, quantity), note, calibration.method)
    if error is None:
        yield Card("Calibrated error", "Not known", "No point is left to test it on")
        return
    which: str = f"{count - 1:,} other points" if calibration.points == 1 else "the same points"
    if is_power_law(calibration):
        which = "With each point left out in turn"
    if np.isfinite(before := analysis.error_before):
        which = Message("Uncalibrated: {before} on {which}", before=percent(before), which=which)
    yield Card("Calibrated error", percent(error), which)


def measured_chf(analysis: Analysis) -> float | None:
    """None, too, for a failed fit: its points cannot be trusted."""
    fit = analysis.calibration
    return fit.critical_heat_flux if isinstance(fit, Calibration) else None


def cards(analysis: Analysis) -> list[Card]:
    scored = analysis.count
    left_out = len(analysis.dataset.points) - scored
    note = f"{left_out:,} more left out" if left_out else "None left out"
    if is_built_in(analysis.case):
        note = "Ordinary surfaces" if analysis.case[SOURCE] == "ordinary" else "Built in"
    found = [Card("Points scored", Amount(scored, units.NUMBER, 9), note)]
    if (chf := measured_chf(analysis)) and (end := analysis.sorting.branch_end):
        words = Message("Boils up to {end}; {n} points scored", end=kelvins(end), n=f"{scored:,}")
        found = [Card("Critical heat flux (CHF)", flux(chf), words)]
    if analysis.scores and analysis.scores[0].points:
        found.append(_ranking_card(analysis))
    if isinstance(analysis.calibration, BoilingError):
        return [*found, Card("Calibration", "Failed", level="caution")]
    return [*found, *_calibration_cards(analysis, analysis.calibration)]


def _regime_notices(analysis: Analysis) -> Iterator[Notice]:
    if not analysis.case[NUCLEATE_ONLY]:
        yield Notice("Points off the nucleate branch, if any, are scored and fitted.")
    elif analysis.case[HEATER_DIAMETER] is None:
        yield Note(
            "Free convection is judged for a {heater} {size} across. Give a small heater's size.",
            heater="plate" if analysis.pool.heater == "plate" else "tube",
            size=Amount(analysis.pool.diameter, units.SIZE),
        )
    if (own := analysis.case[BRANCH_END]) and (found := analysis.found_end) and own > 1.2 * found:
        yield Notice(
            "Your cut, at {own}, lies well past the crisis that was found at {found}, so the CHF "
            "may be too high. Empty its box to go back.",
            own=kelvins(own),
            found=kelvins(found),
        )
    # The library counts points from 0 and names them from 1; a file's owner knows them by line.
    places = analysis.dataset.points.line.to_numpy() - 1
    lines = {name: tuple(np.unique(places[analysis.with_status(name).rows])) for name in REASONS}
    for name, each in lines.items():
        for notice in left_out_notices({name: each} if each else {}, "Line"):
            if name == PAST_PEAK and measured_chf(analysis):  # that is a result, and has its card
                yield Note(notice + " To move the cut, use “Nucleate branch ends at”.")
            else:
                yield Notice(notice + " To overrule this, use “Put in lines”, under the results.")


def left_out(analysis: Analysis) -> pd.DataFrame:
    """The line and reason of each unused point of a user's data, in every series."""
    status = analysis.status[~analysis.kept]
    reasons = {
        name: f"{name.capitalize()}{': ' + REASONS[name] if name in REASONS else ''}."
        for name in set(status)
    }
    lines = analysis.dataset.points.line[~analysis.kept]
    return pd.DataFrame({"line": lines, "reason": [reasons[name] for name in status]})


def _notices(analysis: Analysis) -> Iterator[Notice]:
    calibration = analysis.calibration
    curve = analysis.whole_curve
    points = analysis.dataset.points
    if not is_built_in(analysis.case):
        yield from _regime_notices(analysis)
    yield from [
        Note("{title}: {reason}", title=score.method.title, reason=score.reasons[0])
        for score in analysis.scores
        if score.reasons
    ]
    if isinstance(calibration, Calibration):
        yield from calibration.notices
    if curve.p.max() > ONE_PRESSURE * curve.p.min():
        yield Note(
            "This series holds several pressures. The lines are for its median; each point is "
            "scored and fitted at its own."
        )
    if "ra" in points and points.ra.iloc[curve.rows].nunique() > 1:
        yield Note("This series holds several roughnesses; its fit takes the median.")
    if "material" in points and "material" in analysis.settings:
        known = METHOD_FIELDS["material"].choices or {}
        if not points.material.isin(known).to_numpy()[analysis.kept].all():
            yield Note(
                "Some points have no material that the methods know, so they are taken as "
                f"{analysis.settings['material']}."
            )
    if analysis.case[SOURCE] == "tubes":
        yield Notice(
            "A quarter of these points are on very rough tubes, which no one buys, and which "
            "favour the methods that ignore roughness. For advice, choose the ordinary tubes."
        )
    if analysis.case[DRAWN_AS] == "h":
        yield Note(
            "The first method of the ranking is drawn. A calibrated line is dashed beyond the "
            "points it was fitted to."
        )
    if is_built_in(analysis.case):
        yield Note(
            f"Data: {BUILT_IN[analysis.case[SOURCE]]}, digitised by Lee, Kim, Ko and Kim "
            "(CC BY 4.0). Each method is given the surface's roughness and material. Where those "
            "are not known, Cooper does best."
        )


def verdict(analysis: Analysis, notices: Sequence[Notice]) -> Verdict:
    """On the fit. Measured points have not burnt out, so it gives no share of the peak."""
    calibration = analysis.calibration
    notices = [*notices, *_notices(analysis)]
    if isinstance(calibration, BoilingError):
        failure = Invalid("{why}", why=calibration.message)
        return Verdict("No calibration", "invalid").plus([failure, *notices])
    tested = Message("Fitted at {span}", span=Span(*calibration.q_range, units.HEAT_FLUX))
    regime = NUCLEATE if analysis.case[NUCLEATE_ONLY] else "All points, boiling or not"
    measured = Message("No 80 % range is known")
    if spread := analysis.spread:
        span = Span(spread[0] - 1, spread[1] - 1, units.PERCENT, 2)
        measured = Message("80 % of its points: {span}", span=span)
    if calibration.points == 1:
        notices.append(Note("One point's 80 % range goes by the built-in data."))
    return Verdict(regime, tested=tested, measured=measured).plus(notices)


def _title(analysis: Analysis, score: Score) -> str:
    if is_own_source(analysis.case, score.method.key):
        return f"{score.method.title} (its authors' own data: no test)"
    return score.method.title


def ranking_table(analysis: Analysis) -> Table:
    rows = [
        [
            _title(analysis, score),
            score.bias,
            score.mean_absolute_error,
            score.within_30,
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
        needs = "Needs three points" if is_power_law(calibration) else "Needs two points"
        return Span(*interval, quantity) if interval else needs

    title, quantity = fitted_value(calibration)
    on_fitted = calibration.fitted_error if calibration.points > 1 else None
    rows = [
        [
            f"{method_named(calibration.method).title}: {title}",
            Amount(calibration.value, quantity),
            span(calibration.interval, quantity),
            calibration.held_out_error,
            on_fitted,
        ]
    ]
    if is_power_law(calibration):  # the law's own rows say it all
        rows = []
    if law := calibration.power_law:
        n_span, c_span = (span(each, units.NUMBER) for each in (law.n_interval, law.c_interval))
        rows.append(
            ["h = C q^n: n", number(law.n), n_span, law.held_out_error, None if rows else on_fitted]
        )
        rows.append(["h = C q^n: C, for W/m² and W/m²K", number(law.c), c_span, None, None])
    if chf := calibration.critical_heat_flux:
        rows.append(["Critical heat flux (CHF), as measured", flux(chf), None, None, None])
    errors = [
        (name, units.PERCENT) for name in ("Error on points left out", "Error on fitted points")
    ]
    return Table(
        "Calibration on this curve",
        ["Fitted", "Value", "95 % interval", *errors],
        rows,
        "With several points each is left out in turn. The intervals assume random scatter: they "
        "do not cover a wrong slope, a fault of the rig, or another surface. Beside another "
        "method, h = C q^n needs three heat fluxes at one pressure.",
    )


def points_table(analysis: Analysis) -> Table:
    curve = analysis.whole_curve
    # In a heading, as a spreadsheet has no place for a note.
    part = f" (first {_MOST_LISTED} of {len(curve):,})" if len(curve) > _MOST_LISTED else ""
    columns: dict[str, Heading] = {
        "fluid": "Fluid",
        "p": ("Pressure", units.PRESSURE),
        "q": FLUX_COLUMN,
    }
    if not is_built_in(analysis.case):
        columns = {"line": "Line", **columns}
    columns |= {"superheat": SUPERHEAT_COLUMN, "h": H_COLUMN, "status": f"Point{part}"}
    listed = curve.rows[:_MOST_LISTED]
    points = analysis.dataset.points.iloc[listed].assign(status=analysis.status[listed])
    rows = points[list(columns)].to_numpy().tolist()
    return Table("The points of this curve", list(columns.values()), rows)
