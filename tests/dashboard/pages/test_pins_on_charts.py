"""A pin on a page's own charts, when its method has no answer."""

import pytest

from boiling.dashboard.case.link import from_link
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.studies.kang.charts import curves_with_tilt, inclination_map, tilt_chart
from boiling.dashboard.studies.krasowski.charts import liquids_chart, pressure_charts
from tests.dashboard.charts.reading import labelled
from tests.pages import STUDIES

# Enough for Cooper, but not for the equations that the two pages are about.
FEW_PROPERTIES = {"fluid": "own", "p_sat": "101325", "T_sat": "373.15", "q": "20000"}
FEW_PROPERTIES |= {"p_c": "22060000", "molar_mass": "0.018"}


@pytest.mark.parametrize(
    ("page", "draw"),
    [
        (
            "kang",
            lambda case, pins: [
                each(case, pins) for each in (tilt_chart, curves_with_tilt, inclination_map)
            ],
        ),
        ("krasowski", lambda case, pins: [liquids_chart(case, pins), *pressure_charts(case, pins)]),
    ],
)
def test_another_methods_h_does_not_stand_in_for_a_pin(page, draw):
    pinned, _ = from_link(STUDIES[page], FEW_PROPERTIES)
    assert not pinned.calls[0].works and pinned.calls[-1].works
    for chart in draw(STUDIES[page].case(), [Scenario("pin", pinned)]):
        assert not labelled(chart, "A"), chart.title
