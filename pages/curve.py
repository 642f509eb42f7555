"""The whole boiling curve."""

from collections.abc import Sequence

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.answer import Answer
from boiling.dashboard.studies.curve import study
from boiling.dashboard.studies.curve.charts import peak_chart, regime_map
from boiling.dashboard.studies.curve.exports import EXPORTS
from boiling.dashboard.studies.curve.first_screen import answer_to
from boiling.dashboard.ui import state


def screen(case: Case, pins: Sequence[Scenario]) -> Answer:
    return answer_to(case, pins, state.calibration_points(case))


def draw(page: Page) -> None:
    case = page.case
    page.live(screen)

    def regimes() -> None:
        page.charts(regime_map(case))
        page.note(
            "Worked out at 22 pressures and joined by straight lines. Transition ends at the "
            "minimum, which is capped at the limit of superheat."
        )

    page.tabs({"Equations of CHF": lambda: page.charts(peak_chart(case)), "Regime map": regimes})


run_page(study.STUDY, draw, EXPORTS, screen=screen)
