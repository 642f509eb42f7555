"""Krasowski and Cieśliński: small smooth bundles."""

import streamlit as st

from boiling.dashboard.ui.shell import Page, run_page

from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.exports.fragments import cards_html
from boiling.dashboard.studies.krasowski import answer, paper, rig, study
from boiling.dashboard.studies.krasowski.charts import pitch_chart, pressure_charts
from boiling.dashboard.studies.krasowski.first_screen import answer_to
from boiling.dashboard.studies.krasowski.inputs import MEASURED


def draw(page: Page) -> None:
    case = page.case
    page.live(answer_to)

    def beside_others() -> None:
        page.charts(curves_chart(case.units, case.calls))
        page.note("Cooper stands for a single tube, and Palen for 1.5 times that, with convection.")

    def bundle_factor() -> None:
        boxes, results = st.columns([2, 3], gap="medium")
        with boxes:
            page.inputs(*MEASURED)
        results.html(cards_html(answer.factor_cards(case), case.units))

    def data_reduction() -> None:
        boxes, results = st.columns([2, 3], gap="medium")
        with boxes:
            page.inputs(*rig.INPUTS)
        with results:
            page.tables(rig.table(case))
        page.equations({"Eqs. 2 to 5, in SI units": rig.equations(case)})

    page.tabs(
        {
            "Against a single tube": beside_others,
            "Pitch and pressure": lambda: page.charts(
                pitch_chart(case), *pressure_charts(case, page.scenarios)
            ),
            "Bundle factor": bundle_factor,
            "The rig": data_reduction,
        },
        findings=paper.FINDINGS,
        key=paper.KEY,
    )


run_page(study.STUDY, draw, screen=answer_to)
