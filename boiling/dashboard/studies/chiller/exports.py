"""What the Chiller page exports. Each question's are of the rating that answers it."""

from boiling.correlations import METHODS
from boiling.dashboard.exports.report import Exports
from boiling.dashboard.studies.chiller import details
from boiling.dashboard.studies.chiller.views import answered, results, view_of
from boiling.equipment.bundle.inputs import METHOD

EXPORTS = Exports(
    results=results,
    details=lambda case: [make(case) for make in view_of(case).tables],
    equations=lambda case: details.equations(answered(case)),
    methods=lambda case: [METHODS[case[METHOD]]],
    snippet=lambda case: details.snippet(answered(case)),
)
