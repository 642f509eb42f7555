"""Fluids fail on a page by what they lack, so one of each kind is tried on every page.

Every other fluid is tried on one page, or with EVERY_CASE on all of them.
"""

from functools import cache

import pytest

from boiling.fluids import COMMON_FLUIDS, PROPERTIES, fluid_named, fluid_names
from boiling.fluids.one_state import PUBLISHED
from tests.depth import EVERY_CASE
from tests.pages import STUDIES

PAGES = [key for key in STUDIES if key != "data"]


def kind_of(fluid):
    state = {"p": 101325, "T": None} if fluid in PUBLISHED else {}
    sat = STUDIES["compare"].case().after(fluid=fluid, **state)[0].sat
    missing = frozenset(name for name in PROPERTIES if not sat.source(name))
    model = fluid_named(fluid)
    return type(model), model.family, missing, sat.glide > 0.5


@cache
def one_of_each_kind():
    return set({kind_of(fluid): fluid for fluid in fluid_names()}.values())


def fluids_for(page):
    if EVERY_CASE:
        return fluid_names()
    share = slice(PAGES.index(page), None, len(PAGES))
    return sorted({*fluid_names()[share], *one_of_each_kind()})


@pytest.mark.slow
@pytest.mark.parametrize("page", PAGES)
def test_every_fluid_gives_charts_or_a_reason(app, every_tab, page):
    opened, hot = app(page), {"heating_temperature": 560} if page == "reboiler" else {}
    for fluid in fluids_for(page):
        state = {"p": 101325} if fluid in PUBLISHED else {}
        opened.open(page, fluid=fluid, **state, **hot)
        assert opened.link["fluid"] == fluid
        if fluid in COMMON_FLUIDS:
            assert opened.charts, fluid
        else:
            assert opened.charts or "class=refusal" in opened.text, fluid
