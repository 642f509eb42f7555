"""Any methods side by side."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import Page, run_page

from boiling.core import BoilingError
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.boundaries import boundary_maps
from boiling.dashboard.charts.curves import built_in, curves_chart
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.recommendation import advice
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.compare import answer, inputs, study
from boiling.dashboard.studies.compare.exports import EXPORTS
from boiling.dashboard.studies.compare.guidance import guidance_table, surface_pairs_table
from boiling.dashboard.ui import elements, state


def screen(case: Case, pins: Sequence[Scenario]) -> Answer:
    if not case.calls:
        raise BoilingError("No method is chosen. Pick one or more in the sidebar.")
    points = built_in(case)
    if own := state.calibration_points(case):
        points.append(own)
    view = case[inputs.VIEW]
    baseline = inputs.baseline_of(case)
    chart = curves_chart(case.units, case.calls, pins, view=view, baseline=baseline, points=points)
    maps = boundary_maps(case, chart.calls[0], pins) if chart.calls else []
    verdict = verdict_on_all(case.calls).plus(answer.notices(case))
    return Answer(answer.cards(case), verdict, [chart, *maps], sentence=answer.conclusion(case))


def draw(page: Page) -> None:
    case = page.case
    page.live(screen)

    def guidance() -> None:
        elements.text(advice(case.sat), style="caption")
        page.tables(guidance_table(case))

    page.tabs({"Which method?": guidance, "Constants": lambda: page.tables(surface_pairs_table())})


run_page(study.STUDY, draw, EXPORTS, screen=screen)
