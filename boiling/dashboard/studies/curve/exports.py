"""What the Curve page exports."""

from typing import Any

from boiling.core import units
from boiling.dashboard.case import tubes
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts.whole_curve import sampled
from boiling.dashboard.exports.report import Exports
from boiling.dashboard.exports.snippets import calibration_code, keywords, snippet_opening
from boiling.dashboard.results.table import FLUX_COLUMN, H_COLUMN, SUPERHEAT_COLUMN, Heading, Table
from boiling.dashboard.studies.curve import problem
from boiling.dashboard.studies.curve.equations import equations
from boiling.dashboard.studies.curve.heater import (
    chf_title,
    curve_of,
    heater_inputs,
    minimum_name,
    peak_title,
    too_small,
    totals,
    wall_state,
    zuber_stands_in,
)

_STATE_HEADINGS = (SUPERHEAT_COLUMN, FLUX_COLUMN, H_COLUMN)


def landmarks_table(case: Case) -> Table:
    curve = curve_of(case)
    state = wall_state(case)
    marks = {
        f"Operating point ({state.regime})": state[:2],
        "Onset of nucleate boiling (ONB)": curve.onset,
        "CHF (Zuber's, standing in)" if zuber_stands_in(case) else "CHF": curve.peak,
        minimum_name(curve): curve.minimum,
        "After burnout": curve.burnout,
        "After rewetting": curve.rewetting,
    }
    rows: list[list[Any]] = [
        [name, mark[0], mark[1], mark[1] / mark[0] if mark[0] > 0 else None, case.sat.T + mark[0]]
        for name, mark in marks.items()
        if mark
    ]
    headings: list[Heading] = ["Point", *_STATE_HEADINGS, ("Wall", units.TEMPERATURE)]
    chf = curve.chf
    headings += [(f"CHF, {edge}", units.HEAT_FLUX) for edge in ("low edge", "high edge")]
    for row in rows:
        row += [chf.low, chf.high] if row[0].startswith("CHF") else [None, None]
    return Table("Landmarks", headings, rows, too_small(curve) or "")


def chf_table(case: Case) -> Table:
    curve = curve_of(case)
    textbook, _ = curve.branches.chf_inputs.equations(case.sat)
    fluxes = {
        "Low edge": curve.chf.low,
        f"Estimate ({chf_title(case)})": curve.chf.estimate,
        "High edge": curve.chf.high,
        f"The textbook's ({peak_title(case)})": float(textbook),
    }
    area = problem.area(case)
    rows = [[name, q, q * area, q / wall_state(case).q] for name, q in fluxes.items()]
    return Table(
        "Critical heat flux",
        ["CHF", FLUX_COLUMN, ("Power", units.HEAT_RATE), ("Margin", units.NUMBER)],
        rows,
        "A margin is that heat flux over the present one. Design to the low edge.",
    )


def totals_table(case: Case) -> Table:
    headings = [
        ("Area", units.SMALL_AREA),
        ("Power", units.HEAT_RATE),
        ("Power per length", units.HEAT_PER_LENGTH),
        ("Evaporation", units.EVAPORATION),
    ]
    row = [problem.area(case), *totals(case)]
    return Table(
        "The whole heater", headings, [row], "Evaporation is given for a saturated pool only."
    )


def curve_table(case: Case) -> Table:
    curve = curve_of(case)
    superheat, q = sampled(curve, 24)
    vapour = curve.branches.vapour
    rows = zip(superheat, q, q / superheat, curve.regime(superheat), strict=True)
    return Table(
        "Along the curve",
        [*_STATE_HEADINGS, "Regime"],
        list(rows),
        "Transition is an interpolation. "
        + (f"Vapour properties: {vapour.source}." if vapour else ""),
    )


def curve_snippet(case: Case) -> str:
    superheat = wall_state(case).superheat
    superheats = [float(superheat)] if superheat > 0 else []
    vapour = problem.vapour(case)
    inputs = dict(heater_inputs(case))
    if measured := inputs.get("measured"):
        inputs["measured"] = measured.q if measured.holds(case.sat) else None
    arguments = keywords(inputs) + (f", vapour={vapour!r}" if vapour else "")
    if surface := tubes.chosen(case):
        arguments += f", surface={calibration_code(surface)}"
    return (
        f"{snippet_opening(case)}superheat = {[*superheats, 1.0, 10.0, 100.0]!r}\n"
        f"curve = boiling.boiling_curve(sat, superheat, {arguments})\n"
        "print(curve.q, curve.regime, curve.chf_range, curve.minimum, *curve.notices, sep='\\n')\n"
        f"power = curve.q * {problem.area(case)!r}\nprint(power, power / sat.h_fg)\n"
    )


EXPORTS = Exports(
    results=landmarks_table,
    details=lambda case: [chf_table(case), totals_table(case), curve_table(case)],
    equations=equations,
    methods=lambda case: [curve_of(case).branches.method],
    snippet=curve_snippet,
)
