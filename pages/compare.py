"""Any methods side by side."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.results.recommendation import advice
from boiling.dashboard.studies.compare import study
from boiling.dashboard.studies.compare.exports import EXPORTS
from boiling.dashboard.studies.compare.first_screen import answer_to
from boiling.dashboard.studies.compare.guidance import guidance_table, surface_pairs_table
from boiling.dashboard.ui import elements, state


def screen(case: Case, pins: Sequence[Scenario]) -> Answer:
    return answer_to(case, pins, state.calibration_points(case))


def draw(page: Page) -> None:
    case = page.case
    page.live(screen)

    def guidance() -> None:
        elements.text(advice(case.sat), style="caption")
        page.tables(guidance_table(case))

    page.tabs({"Which method?": guidance, "Constants": lambda: page.tables(surface_pairs_table())})


run_page(study.STUDY, draw, EXPORTS, screen=screen)
