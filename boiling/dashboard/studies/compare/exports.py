"""What the Compare page exports."""

from boiling.dashboard.case.model import Case
from boiling.dashboard.exports.report import Exports
from boiling.dashboard.results.method_tables import operating_table
from boiling.dashboard.results.table import Table
from boiling.dashboard.studies.compare.inputs import baseline_of


def _results(case: Case) -> Table:
    return operating_table(case.calls, baseline_of(case))


EXPORTS = Exports(results=_results)
