"""A flooded evaporator, or a bundle rated row by row."""

from collections.abc import Sequence

import streamlit as st

from boiling.dashboard.ui.shell import Page, open_page

from boiling.core import BoilingError, Message
from boiling.correlations import METHODS
from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.studies.bundle import inputs, sizing
from boiling.dashboard.studies.bundle.charts import profile_chart, section_chart, temperature_chart
from boiling.dashboard.studies.bundle.inputs import is_chiller
from boiling.dashboard.studies.bundle.study import STUDY, kind
from boiling.dashboard.ui import elements, state
from boiling.dashboard.ui.live import Screen
from boiling.equipment.bundle_inputs import METHOD


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    beside = temperature_chart(case, pins) if is_chiller(case) else profile_chart(case, "h")
    charts = [section_chart(case), beside]
    return Screen(kind(case).cards(case), kind(case).verdict(case), charts)


def size_it(page: Page) -> None:
    case = page.case
    page.inputs(inputs.SIZE_FOR, inputs.TARGET_DUTY, inputs.TARGET_LEAVING)
    try:
        elements.text(sizing.need(case), case.units, "caption")
    except BoilingError as error:
        elements.refusal(error, case.units)
        return
    for way in sizing.ways(case):
        if way.values:
            with st.container(horizontal=True, vertical_alignment="center"):
                label = f"Use this {way.name.lower()}"
                st.button(label, on_click=state.change, args=(STUDY,), kwargs=way.values, width=230)
                elements.text(way.words, case.units)
            elements.notices(way.cautions, case.units)
        else:
            elements.text(Message("{name}: {why}", name=way.name, why=way.words), case.units)


with open_page(STUDY) as page:
    case, report = page.case, page.report
    report.results, report.details = lambda case: kind(case).whole_table(case), kind(case).DETAILS
    report.equations, report.snippet = kind(case).equations, lambda case: kind(case).snippet(case)
    keys = [case[METHOD], *["palen", "krasowski"] * (not is_chiller(case))]
    report.methods = lambda case: [METHODS[key] for key in keys]
    page.live(screen)
    if is_chiller(case):
        page.menu("Size it", lambda: size_it(page))

    def profiles() -> None:
        pairs = (("h", "quality"), ("q", "boiling_point"))
        for pair in pairs if is_chiller(case) else (("q", "superheat", "quality"),):
            page.charts(*(profile_chart(case, name) for name in pair))

    page.tabs({"Profiles": profiles})
