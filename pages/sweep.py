"""Any input of any method against any result."""

import streamlit as st

from boiling.dashboard.charts.style import GREY
from boiling.dashboard.charts.sweeps import lines_chart, map_chart
from boiling.dashboard.results.cards import Card, answer_cards
from boiling.dashboard.results.sweeps import RESULTS, sensitivities
from boiling.dashboard.studies.sweep import study
from boiling.dashboard.studies.sweep.charts import fluids_chart, tornado_chart, variants
from boiling.dashboard.studies.sweep.study import sweep_snippet
from boiling.dashboard.ui import elements
from boiling.dashboard.ui.shell import LINE_KEY, open_page

with open_page(study.STUDY) as page:
    case, view = page.case, page.case[study.STUDY_KIND]
    (call,) = case.calls
    system, result = case.units, RESULTS[case[study.RESULT]]
    first, second = study.chosen_input(case, study.FIRST), study.chosen_input(case, study.SECOND)
    with st.container(horizontal=True, vertical_alignment="bottom", key="study"):
        page.inputs(*study.controls(case))
    page.answer(answer_cards(call))
    table = study.sweep_table

    if view == "tornado":
        chart = tornado_chart(
            system, sensitivities(call, result, case[study.STEP]), result, case[study.STEP]
        )
        table = study.sensitivity_table
    elif view == "fluids":
        chart, table = (
            fluids_chart(system, study.ranked_fluids(case)[0], result),
            study.fluids_table,
        )
    elif view == "map" and first and second:
        chart = map_chart(system, call, first, second, result)
    elif first:
        others = variants(call, second, system) if second and view == "lines" else None
        chart = lines_chart(system, call, first, result, others, height=340)
        if view == "solve":
            values, sentence = study.solution(case)
            target = case[study.TARGETS[case[study.RESULT]]]
            elements.text(sentence, system, "caption")
            page.report.cards = [*page.report.cards, Card("Solved", sentence)]
            chart.rule("y", target, "Target")
            chart.points(values, [target] * len(values), "Answer", GREY, symbol="star", size=16)
    page.charts(chart, titled=False)
    if view in ("lines", "solve"):
        page.note(LINE_KEY)
    page.notices()
    page.report.details, page.report.snippet = [table], sweep_snippet
    page.tabs({})
