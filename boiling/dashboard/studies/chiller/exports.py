"""What the Chiller page exports. Each question's are of the rating that answers it."""

from boiling.core import Amount, units
from boiling.core.messages import coefficient, kelvins
from boiling.correlations import METHODS
from boiling.dashboard.exports.report import Exports
from boiling.dashboard.studies.chiller import answer, details
from boiling.dashboard.studies.chiller.answer import rating_of
from boiling.dashboard.studies.chiller.views import answered, results, view_of
from boiling.equipment.bundle.inputs import METHOD

EXPORTS = Exports(
    results=results,
    details=lambda case: [make(case) for make in view_of(case).tables],
    equations=lambda case: details.equations(answered(case)),
    methods=lambda case: [METHODS[case[METHOD]]],
    snippet=lambda case: details.snippet(answered(case)),
    pin_results={
        "Duty": answer.duty_of,
        "Leaving": lambda case: Amount(rating_of(case).outlet_temperature, units.TEMPERATURE),
        "Approach": lambda case: kelvins(rating_of(case).approach),
        "U": lambda case: coefficient(rating_of(case).u),
        "Pressure drop": lambda case: answer.pressure_drop(rating_of(case)),
        "Range": lambda case: answer.verdict(case).status,
    },
)
