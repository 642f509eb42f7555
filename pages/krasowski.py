"""Krasowski and Cieśliński: small smooth bundles."""

from collections.abc import Sequence

import streamlit as st

from boiling.dashboard.ui.shell import LINE_KEY, RANGE_KEY, open_page

from boiling.dashboard.case.model import Case
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.exports.fragments import cards_html
from boiling.dashboard.results.cards import answer_cards
from boiling.dashboard.results.verdict import verdict_on_all
from boiling.dashboard.studies.krasowski import paper, rig, study
from boiling.dashboard.studies.krasowski.charts import (
    pitch_chart,
    pressure_chart,
    single_tube_map,
    tested_fluids_chart,
)
from boiling.dashboard.ui.live import Screen


def screen(case: Case, pins: Sequence[Scenario]) -> Screen:
    charts = [curves_chart(case.units, case.calls, pins), *single_tube_map(case, pins)]
    verdict = verdict_on_all(case.calls[:1], beside=case.calls[1:]).plus(study.notices(case))
    return Screen(answer_cards(case.calls[0]), verdict, charts)


with open_page(study.STUDY) as page:
    case = page.case
    page.live(screen)
    page.note(
        f"{LINE_KEY}Dotted: Eq. 6's claimed ±40 %; its heat flux range is not stated. Cooper "
        f"stands for a single tube, and is the higher above the line where they meet. {RANGE_KEY}"
    )

    def effects() -> None:
        page.charts(pitch_chart(case), tested_fluids_chart(case))
        page.charts(pressure_chart(case))

    def bundle_factor() -> None:
        inputs, results = st.columns([2, 3], gap="medium")
        with inputs:
            page.inputs(*study.MEASURED)
        results.html(cards_html(study.factor_cards(case), case.units))

    def data_reduction() -> None:
        inputs, results = st.columns([2, 3], gap="medium")
        with inputs:
            page.inputs(*rig.INPUTS)
        with results:
            page.tables(rig.table(case))
        page.equations({"Eqs. 2 to 5, in SI units": rig.equations(case)})

    page.tabs(
        {
            "Bundle factor": bundle_factor,
            "Pitch, pressure, fluid": effects,
            "The rig": data_reduction,
        },
        findings=paper.FINDINGS,
    )
