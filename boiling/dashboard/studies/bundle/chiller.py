"""The answer for a flooded evaporator."""

import math

from boiling.core import Amount, Message, Note, Span, units
from boiling.core.messages import coefficient, kelvins, percent
from boiling.correlations.method_record import Term
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card
from boiling.dashboard.results.table import FLUX_COLUMN, Table
from boiling.dashboard.results.verdict import TESTED, Verdict, verdict_on_bundle
from boiling.dashboard.results.worked_equations import written_out
from boiling.dashboard.studies.bundle import inputs, rows
from boiling.equipment.evaporator import EvaporatorRating, duty_with, rate_evaporator
from boiling.equipment.evaporator_cells import LEAST_FLUX
from boiling.evidence.surfaces import spread_of
from boiling.fluids.state import LEAST_GLIDE

LIMITS = Note(
    "Left out: oil, the shell side's friction and dryout. No measured bundle has checked this "
    "model. The rib factors and fouling are under “Inside the tubes”: the first ones are examples. "
    "The first temperatures and fouling are those of AHRI 550/590, second-hand."
)
RESISTANCES = {
    "coolant": "Water side",
    "fouling": "Fouling",
    "wall": "Wall",
    "boiling": "Boiling",
    "head": "Static head",
}


def rating_of(case: Case) -> EvaporatorRating:
    rating: EvaporatorRating = inputs.rated(rate_evaporator, case)
    return rating


def duty_of(case: Case) -> Amount:
    return Amount(rating_of(case).duty, units.COOLING)


def resistance_names(case: Case) -> dict[str, str]:
    if case.sat.glide >= LEAST_GLIDE:
        return RESISTANCES | {"head": "Glide and head"}
    return RESISTANCES


def duty_range(case: Case) -> tuple[float, float] | None:
    return None if surface_factor.is_carried(case) else rating_of(case).duty_range


def gain_from_a_perfect_surface(rating: EvaporatorRating) -> Amount:
    return percent(duty_with(rating, 1e4) / rating.duty - 1)


def cards(case: Case) -> list[Card]:
    rating = rating_of(case)
    if rating.failure:
        return [Card("Duty", "Not valid", level="caution")]
    unit = rating._unit
    has_ribs = bool(unit.inside_factor != 1)
    span = Message("No range is known for this surface here")
    if ends := duty_range(case):
        span = Message("{span} from boiling's range alone", span=Span(*ends, units.COOLING))
    governing = max(rating.resistances, key=rating.resistances.__getitem__)
    share = units.PERCENT.text(rating.resistances[governing] * rating.u, figures=2)
    return [
        Card("Duty", duty_of(case), span, "shah", verdict(case).level),
        Card(
            "Leaving temperature",
            Amount(rating.outlet_temperature, units.TEMPERATURE),
            Message("Approach {approach}", approach=kelvins(rating.approach)),
        ),
        Card(
            "Overall U",
            coefficient(rating.u),
            f"{resistance_names(case)[governing]} resists most, {share}",
        ),
        Card(
            "Pressure drop",
            Amount(rating.pressure_drop, units.PRESSURE_DROP),
            Message("At {v}", v=Amount(rating.velocity, units.VELOCITY)),
            spread="or more" if has_ribs and unit.inside_friction == 1 else "",
        ),
    ]


def _range_note(case: Case) -> Note:
    spread = spread_of(surface_factor.surface(case), case.sat, rating_of(case).q)
    if spread is None or duty_range(case) is None:
        return Note("The duty has no range for this surface here.")
    return Note(f"The duty's range is from the boiling h's alone ({spread.basis}).")


def verdict(case: Case) -> Verdict:
    rating = rating_of(case)
    notices = [*rating.notices, *surface_factor.doubts(case, rating.q), _range_note(case), LIMITS]
    tested = TESTED if rating.in_range.all() else "Top rows may dry out"
    if any(notice.level == "caution" for notice in notices):
        tested = "Untested or near a limit"
    peak = rating.peak_heat_flux
    return verdict_on_bundle(case.sat, peak, peak / rating.margin, tested, notices)


def whole_table(case: Case) -> Table:
    rating = rating_of(case)
    low, high = duty_range(case) or (math.nan, math.nan)
    columns = {
        ("Duty", units.COOLING): rating.duty,
        ("Duty, from", units.COOLING): low,
        ("Duty, to", units.COOLING): high,
        ("Leaving temperature", units.TEMPERATURE): rating.outlet_temperature,
        ("Approach", units.TEMPERATURE_DIFFERENCE): rating.approach,
        ("U", units.COEFFICIENT): rating.u,
        ("Pressure drop", units.PRESSURE_DROP): rating.pressure_drop,
        ("Outside area", units.AREA): rating.area,
        ("Refrigerant flow", units.MASS_FLOW): rating.refrigerant_flow,
        ("Margin to peak", units.NUMBER): rating.margin,
    }
    note = "U is on the outside area and the log-mean difference from the saturation temperature."
    return Table(
        "The evaporator", [*columns, "Range"], [[*columns.values(), verdict(case).status]], note
    )


def _resistances_table(case: Case) -> Table:
    rating, names = rating_of(case), resistance_names(case)
    return Table(
        "Resistances, on the outside area",
        ["Part", ("Resistance", units.RESISTANCE), ("Share", units.PERCENT)],
        [[names[name], each, each * rating.u] for name, each in rating.resistances.items()],
        Message(
            "A perfect boiling surface would add {gain} to the duty.",
            gain=gain_from_a_perfect_surface(rating)._replace(figures=2),
        ),
    )


def _rows_table(case: Case) -> Table:
    rating = rating_of(case)
    columns = zip(rating.quality, rating.boiling_point, rating.h, rating.q, strict=True)
    return Table(
        "Row by row, from the bottom",
        [
            *("Row", ("Quality", units.NUMBER), ("Boils at", units.TEMPERATURE)),
            *(("Boiling h", units.COEFFICIENT), FLUX_COLUMN, "Range"),
        ],
        [[i + 1, *row, "in" if rating.in_range[i] else "outside"] for i, row in enumerate(columns)],
        "Each is the row's mean along its length.",
    )


DETAILS = (_resistances_table, _rows_table)


def equations(case: Case) -> dict[str, list[str]]:
    rating = rating_of(case)
    unit, first = rating._unit, rating._cells.flows[0]
    entering = unit.inlet_temperature - unit.sat.T
    given = {
        "Q": ("Q", rating.duty),
        "A": ("A", rating.area),
        "x": ("x_{in}", unit.quality),
        "a": (r"\Delta T_{in}", entering),
        "b": (r"\Delta T_{out}", rating.approach),
    }
    log_mean = rating.duty / rating.u / rating.area
    terms = (
        Term("Re", "Re_{water}", "", first.reynolds),
        Term("h_i", "h_{water}", "", first.h, "W/m²K"),
        Term("m", r"\dot m_r", r"\frac{<Q>}{<h_fg>\,(1 - <x>)}", rating.refrigerant_flow, "kg/s"),
        Term("lm", r"\Delta T_{lm}", r"\frac{<a> - <b>}{\ln(\frac{<a>}{<b>})}", log_mean, "K"),
        Term("U", "U", r"\frac{<Q>}{<A>\,<lm>}", rating.u, "W/m²K"),
    )
    q = max(rating.q[0], LEAST_FLUX)
    return rows.bottom_row(case, q, rating.quality[0], rating.mass_flux) | {
        "The evaporator, with Gnielinski's or Hausen's h in its first pass": written_out(
            terms, case.sat, given
        )
    }


def snippet(case: Case) -> str:
    printed = ("duty", "duty_range", "outlet_temperature", "u", "pressure_drop")
    return inputs.snippet(rate_evaporator, case, *printed)
