"""What is shown for a case that the pages' own worked cases do not reach."""

import json

import numpy as np
import pytest
from pytest import approx

from boiling import BoilingError, calibrate
from boiling.dashboard.case import scenarios
from boiling.dashboard.case.tubes import OWN_CURVE
from boiling.dashboard.charts.bundles import resistance_bars
from boiling.dashboard.charts.curves import curves_chart
from boiling.dashboard.exports.snippets import program
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import RESULTS, solve_for
from boiling.dashboard.results.verdict import general_calls
from boiling.dashboard.studies.compare import answer as compare
from tests.dashboard.by_hand import R134A, WATER, cooper, shah, shah_limits
from tests.dashboard.results.latex import check
from tests.dashboard.worked.comparing import assert_reads, last_h
from tests.dashboard.worked.kinds import PERCENT, Q
from tests.pages import STUDIES

COOPER = Call("cooper", "Water", WATER.p, {"q": 1e5})
NO_ANSWER = Call("rohsenow", "Water", WATER.p, {"q": -1})


def test_a_calibrated_methods_equations_end_in_the_calibrated_h(water):
    measured = 1.5 * cooper(WATER, q=1e5)
    fitted = calibrate("stephan_abdelsalam", water, 1e5, measured)
    equations = Call("stephan_abdelsalam", "Water", WATER.p, {"q": 1e5}, fitted).equations()
    check(equations)
    assert last_h({"": equations}) == approx(measured, rel=5e-3)


def test_only_uncalibrated_general_methods_with_an_answer_share_the_measured_range(water):
    fitted = calibrate("cooper", water, 1e5, 1e4)
    calibrated = Call("cooper", "Water", WATER.p, {"q": 1e5}, fitted)
    enhanced = Call("huang_group_one", "Water", WATER.p, {"q": 1e5})
    assert general_calls([NO_ANSWER, calibrated, enhanced, COOPER]) == [COOPER]


@pytest.mark.parametrize("baseline", [None, NO_ANSWER])
def test_ratios_need_a_baseline_with_an_answer(baseline):
    with pytest.raises(BoilingError, match="The baseline has no answer here"):
        curves_chart("SI", [COOPER], view="ratio", baseline=baseline)


def test_a_search_says_how_far_it_looked_and_what_it_could_reach():
    roughness = STUDIES["sweep"].parameters["rp"]
    found = solve_for(COOPER.but(rp=1e-6), roughness, RESULTS["h"], 1e9)
    assert (found.values, found.searched) == ([], approx(roughness.slider))
    assert found.reach == approx([cooper(WATER, q=1e5, Rp=rp) for rp in roughness.slider], rel=2e-3)


@pytest.mark.parametrize(("boiling_range", "level"), [(0.4, "note"), (5, "caution")])
def test_a_method_that_leaves_out_the_mixture_is_a_caution_for_a_wide_range(boiling_range, level):
    values = {"methods": ("cooper", "gorenflo"), "boiling_range": boiling_range}
    case = STUDIES["compare"].case(**values, mixture="thome_shakir").settled()
    (left_out,) = (each for each in compare.notices(case) if "no mixture correction" in each)
    assert left_out.startswith("Gorenflo") and left_out.level == level


def test_each_share_of_the_resistance_is_written_at_the_end_of_its_bar():
    chart = resistance_bars("SI", {"Wall": 0.07, "Boiling": 0.93}, ["grey", "blue"])
    small, large = chart.annotations
    assert (small["text"], small["x"], small["y"]) == (" 7 %", approx(7), 0)
    assert (large["text"], large["y"]) == (" 93 %", 1) and 50 < large["x"] <= 93


def test_the_lesson_on_twice_the_flow(u):
    def change(q):
        slow, fast = (
            shah(R134A, q, flow)[np.searchsorted(shah_limits(R134A, flow), q)]
            for flow in (100, 200)
        )
        return u(PERCENT, fast / slow - 1)

    lesson = STUDIES["shah"].lessons[0]
    case = STUDIES["shah"].case(**lesson.values)
    assert_reads(
        lesson.answer(case).render(u.system),
        f"No. At {u(Q, 5e3)}, in Regime III, h changes by {change(5e3)}. At {u(Q, 150e3)}, in "
        f"Regime I, the bubbles do all the work, and it changes by {change(150e3)}.",
    )


@pytest.mark.parametrize("size_for", ["vapour", "duty"])
def test_a_reboilers_sizing_asks_for_the_target_that_was_chosen(size_for):
    in_use = STUDIES["reboiler"].case(size_for=size_for).in_use
    assert [name for name in in_use if name.startswith("target_")] == [f"target_{size_for}"]


def test_compares_tubes_start_at_a_pitch_of_one_and_a_quarter_diameters():
    values = STUDIES["compare"].case().values
    assert values["pitch"] == approx(1.25 * values["diameter"])


def test_a_snippet_names_its_scenarios_only_if_there_are_several(capsys):
    exec(program({"Now": "print(1)\n"}), {})
    exec(program({"A": "print(2)\n", "Now": "print(3)\n"}), {})
    assert capsys.readouterr().out.split() == ["1", "A", "2", "Now", "3"]


@pytest.mark.parametrize("version", [0, -1, "1", 1.0, True, None])
def test_a_scenario_file_needs_a_whole_positive_version(version):
    study = STUDIES["kang"]
    stored = json.loads(scenarios.to_file(study, [scenarios.pinned(study.case(), [])]))
    with pytest.raises(BoilingError, match="no valid format version"):
        scenarios.from_file(study, json.dumps(stored | {"version": version}).encode())


def test_shahs_surface_factor_is_quoted_at_the_operating_heat_flux(app, r134a):
    """Mostinski's h goes as q to the 0.7, and Shah's pool boiling as 0.67."""
    text = calibrate("mostinski", r134a, 2e4, 5000).to_text()
    opened = app("shah", fluid="R134a", p=R134A.p, q=2e5, calibration=text, f_pb_from=OWN_CURVE)
    factor = 5000 * 10**0.7 / shah(R134A, 2e5)[2]
    assert f"F_pb is {factor:.2f}" in opened.text
