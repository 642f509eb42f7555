import pytest

from boiling.fluids import COMMON_FLUIDS, fluid_names
from tests.pages import STUDIES

PAGES = [key for key in STUDIES if key != "data"]


@pytest.mark.parametrize("page", PAGES)
def test_every_fluid_gives_charts_or_a_reason(app, every_tab, page):
    opened, hot = app(page), {"heating_temperature": 560} if page == "reboiler" else {}
    for fluid in fluid_names():
        opened.open(page, fluid=fluid, **hot)
        assert opened.link["fluid"] == fluid
        if fluid in COMMON_FLUIDS:
            assert opened.charts, fluid
        else:
            assert opened.charts or "class=refusal" in opened.text, fluid
