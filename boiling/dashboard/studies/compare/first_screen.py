"""The page's answer to a case."""

from collections.abc import Sequence

from boiling.core import BoilingError
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.boundaries import boundary_maps
from boiling.dashboard.charts.curves import Points, built_in, curves_chart
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.compare import answer, inputs


def answer_to(case: Case, pins: Sequence[Scenario], own: Points | None) -> Answer:
    """`own` are the points behind the user's calibration."""
    if not case.calls:
        raise BoilingError("No method is chosen. Pick one or more in the sidebar.")
    points = built_in(case)
    if own:
        points.append(own)
    view = case[inputs.VIEW]
    baseline = inputs.baseline_of(case)
    chart = curves_chart(case.units, case.calls, pins, view=view, baseline=baseline, points=points)
    maps = boundary_maps(case, chart.calls[0], pins) if chart.calls else []
    verdict = verdict_on_all(case.calls).plus(answer.notices(case))
    return Answer(answer.cards(case), verdict, [chart, *maps], sentence=answer.conclusion(case))
