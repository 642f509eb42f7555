"""A rating's tables, equations and snippet."""

from boiling.core import Message, units
from boiling.correlations.method_record import Term
from boiling.dashboard.case import tube_bundle
from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.snippets import rating_snippet
from boiling.dashboard.results.table import FLUX_COLUMN, Table
from boiling.dashboard.results.worked_equations import Equation, written_out
from boiling.dashboard.studies.chiller import answer, inputs
from boiling.dashboard.studies.chiller.answer import rating_of
from boiling.equipment.evaporator.cells import LEAST_FLUX
from boiling.equipment.evaporator.rating import parts_of, rate_evaporator


def whole_table(case: Case) -> Table:
    rating = rating_of(case)
    of_bundle, of_tube = answer.shares_of_limits(rating)
    columns = {
        ("Duty", units.COOLING): rating.duty,
        ("Leaving temperature", units.TEMPERATURE): rating.outlet_temperature,
        ("Approach", units.TEMPERATURE_DIFFERENCE): rating.approach,
        ("U", units.COEFFICIENT): rating.u,
        ("Pressure drop", units.PRESSURE_DROP): rating.pressure_drop,
        ("Dry tubes", units.PERCENT): rating.dry_share,
        ("Outside area", units.AREA): rating.area,
        ("Refrigerant flow", units.MASS_FLOW): rating.refrigerant_flow,
        ("Mean flux over the bundle's peak", units.PERCENT): of_bundle,
        ("Hottest tube over its CHF", units.PERCENT): of_tube,
    }
    note = "U is on the outside area and the log-mean difference from the saturation temperature."
    if answer.lacks_rib_friction(rating):
        note += " The pressure drop is at least this: ribs raise it, and no factor was given."
    row = [*columns.values(), answer.verdict(case).status]
    return Table("The evaporator", [*columns, "Range"], [row], note)


def assumed_table(case: Case) -> Table:
    found = answer.assumed_inputs(case)
    return Table(
        "What the duty rests on",
        ["Assumed input", "Raised by", ("Change in duty", units.PERCENT)],
        [[each.parameter.label, each.step, each.change] for each in found],
        "The steps are our own choice, not measured errors. “Has it fouled?” matches the model "
        "to your own readings.",
    )


def resistances_table(case: Case) -> Table:
    rating = rating_of(case)
    names = answer.resistance_names(case)
    parts = {names[name]: each for name, each in rating.resistances.items()}
    gain = answer.gain_from_a_perfect_surface(rating)._replace(figures=2)
    note = Message("A perfect boiling surface would add {gain} to the duty.", gain=gain)
    return tube_bundle.resistances_table(parts, rating.u, note)


def rows_table(case: Case) -> Table:
    rating = rating_of(case)
    columns = zip(rating.quality, rating.boiling_point, rating.h, rating.q, strict=True)
    return Table(
        "Row by row, from the bottom",
        [
            "Row",
            ("Quality", units.NUMBER),
            ("Boils at", units.TEMPERATURE),
            ("Outside h", units.COEFFICIENT),
            FLUX_COLUMN,
            "Range",
        ],
        [[i + 1, *row, "in" if rating.in_range[i] else "outside"] for i, row in enumerate(columns)],
        "Each is the row's mean along its length. h is for boiling, or the vapour's in a dry row.",
    )


def equations(case: Case) -> dict[str, list[Equation]]:
    rating = rating_of(case)
    unit, cells = parts_of(rating)
    first = cells.flows[0]
    entering = unit.inlet_temperature - unit.sat.T
    given = {
        "Q": ("Q", rating.duty),
        "A": ("A", rating.area),
        "x": ("x_{in}", unit.quality),
        "a": (r"\Delta T_{in}", entering),
        "b": (r"\Delta T_{out}", rating.approach),
    }
    log_mean = rating.duty / rating.u / rating.area
    refrigerant = r"\frac{<Q>}{<h_fg>\,(1 - <x>)}"
    dry: list[Term] = []
    if unit.suction_superheat:
        given |= {
            "c": ("c_{p,v}", unit.vapour.cp),
            "s": (r"\Delta T_{sup}", unit.suction_superheat),
        }
        refrigerant = r"\frac{<Q>}{<h_fg>\,(1 - <x>) + <c>\,<s>}"
        dry = [
            Term("Re_v", "Re_{vapour}", "", cells.dry.reynolds),
            Term("h_v", "h_{vapour}", "", cells.dry.h, "W/m²K"),
            Term("Q_dry", "Q_{dry}", r"<m>\,<c>\,<s>", cells.dry.duty, "W"),
        ]
    terms = (
        Term("Re", "Re_{water}", "", first.reynolds),
        Term("h_i", "h_{water}", "", first.h, "W/m²K"),
        Term("m", r"\dot m_r", refrigerant, rating.refrigerant_flow, "kg/s"),
        *dry,
        Term("lm", r"\Delta T_{lm}", r"\frac{<a> - <b>}{\ln(\frac{<a>}{<b>})}", log_mean, "K"),
        Term("U", "U", r"\frac{<Q>}{<A>\,<lm>}", rating.u, "W/m²K"),
    )
    q = max(rating.q[0], LEAST_FLUX)
    return tube_bundle.bottom_row_equations(case, q, rating.quality[0], rating.mass_flux) | {
        "The evaporator, with Gnielinski's or Hausen's h in its first pass": written_out(
            terms, case.sat, given
        )
    }


def snippet(case: Case) -> str:
    printed = ("duty", "outlet_temperature", "approach", "u", "pressure_drop", "dry_share")
    return rating_snippet(rate_evaporator, case, inputs.design_of(case), *printed)
