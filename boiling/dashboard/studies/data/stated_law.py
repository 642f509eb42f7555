"""A surface whose C and n are typed in."""

from dataclasses import replace

import numpy as np

from boiling.core import BoilingError, Message, Span, units
from boiling.core.messages import coefficient, flux, number
from boiling.correlations.power_law import POWER_LAW, N
from boiling.dashboard.case.model import Case
from boiling.dashboard.charts import COEFFICIENT_AXIS, HEAT_FLUX_AXIS, Chart
from boiling.dashboard.charts.style import method_colour
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.exports.report import Exports
from boiling.dashboard.exports.snippets import results_snippet
from boiling.dashboard.results.cards import Card, law_constant
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.table import FLUX_COLUMN, H_COLUMN, SUPERHEAT_COLUMN, Table
from boiling.dashboard.results.verdict import verdict_on
from boiling.dashboard.studies.data.inputs import LAW_C, LAW_N, LAW_UNITS, NAME, Q_HIGH, Q_LOW
from boiling.evidence.calibration import Calibration, middle_flux
from boiling.evidence.calibration_text import checked_name
from boiling.evidence.power_laws import stated_power_law

# One unit of heat flux, and one of h, in SI.
_IN_SI = {
    "W": (1.0, 1.0),
    "kW": (1e3, 1e3),
    "Btu": (units.HEAT_FLUX.to_si(1.0, "US"), units.COEFFICIENT.to_si(1.0, "US")),
}


def is_given(case: Case) -> bool:
    return all(case[each] is not None for each in (LAW_C, LAW_N, Q_LOW, Q_HIGH))


def calibration_of(case: Case) -> Calibration:
    """A failed one is refused, so that it cannot be carried."""
    c, n, low, high = case[LAW_C], case[LAW_N], case[Q_LOW], case[Q_HIGH]
    if c is None or n is None or low is None or high is None:
        raise BoilingError("Give C, n, and the lowest and highest heat flux that they hold for.")
    q_unit, h_unit = _IN_SI[case[LAW_UNITS]]
    law = stated_power_law(case.sat, c * h_unit / q_unit**n, n, (low, high))
    if law.failure:
        raise BoilingError(
            "No surface gives such an h, or boils at such a heat flux. Check the units of C, the "
            "heat fluxes, the fluid and the pressure."
        )
    return replace(law, name=checked_name(case[NAME]))


def _call(case: Case) -> Call:
    law = calibration_of(case)
    return Call(law.method, case.fluid, case.p, {"q": middle_flux(law)}, law)


def screen(case: Case, _pins: object) -> Answer:
    law = calibration_of(case)
    call = _call(case)
    plain = Call("cooper", case.fluid, case.p, call.inputs)
    q = np.geomspace(law.q_range[0] / 1.5, law.q_range[1] * 1.5, 80)
    chart = Chart(case.units, "The power law and a plain tube", HEAT_FLUX_AXIS, COEFFICIENT_AXIS)
    for each, width in ((call, 3.0), (plain, 1.3)):
        if each.works:
            along = each.along(q)
            chart.curve(
                q, along.h, along.in_range, each.title, method_colour(each.colour_key), width=width
            )
    span = Message("For {span}", span=Span(*law.q_range, units.HEAT_FLUX))
    at = Message("At {q}", q=flux(call.result.q))
    cards = [
        Card(call.title, coefficient(call.result.h), at, call.colour_key, name="h"),
        Card("C", law_constant(law), "For W/m² and W/m²K"),
        Card("n", number(law.parameters[N.name]), span),
    ]
    if plain.works:
        cards.append(Card("Gain over a plain tube", number(call.ratio_to(plain)), "By Cooper"))
    return Answer(cards, verdict_on(call), [chart])


def _table(case: Case) -> Table:
    along = _call(case).along(np.geomspace(*calibration_of(case).q_range, 9))
    rows = np.column_stack([along.q, along.superheat, along.h]).tolist()
    return Table("The power law", [FLUX_COLUMN, SUPERHEAT_COLUMN, H_COLUMN], rows)


EXPORTS = Exports(
    results=_table,
    details=lambda _: [],
    equations=lambda case: {POWER_LAW.title: _call(case).equations()},
    methods=lambda _: [POWER_LAW],
    snippet=lambda case: results_snippet(case, {POWER_LAW.title: _call(case)}),
)
