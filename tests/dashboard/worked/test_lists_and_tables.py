"""Lists that fill in values, and the tables and charts behind the first screen."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.descriptions import state_in_words
from boiling.dashboard.case.fluid_change import PresetTemperature
from boiling.dashboard.case.own_fluid import OWN
from boiling.dashboard.charts.style import GREEN
from boiling.dashboard.studies.data.charts import MOST_POINTS, thinned
from boiling.dashboard.studies.kang import paper as kang_paper
from boiling.dashboard.studies.pastuszko import paper as pastuszko_paper
from tests.dashboard.by_hand import R134A, WATER, cooper, zuber
from tests.dashboard.worked.comparing import (
    assert_reads,
    between,
    labelled,
    named,
    span_of,
    tables_in,
    titled,
    values_of,
    view_of,
)
from tests.dashboard.worked.kinds import SIZE, P, Q, T
from tests.dashboard.worked.readings import COLUMNS, FLUX, SUPERHEAT, pasted
from tests.dashboard.worked.readings import WATER as OWN_WATER
from tests.pages import STUDIES


def test_a_surface_from_the_table_fills_in_this_fluids_constant(app):
    opened = app("curve", method="rohsenow").choose("C_sf from the table", "Polished copper")
    assert opened.control("c_sf")["value"] == 0.0128


def test_the_point_stays_when_the_superheat_is_given_in_place_of_the_flux():
    case = STUDIES["home"].case(p=350e3, T=None, q=2e4).settled()
    point = case.study.operating_point(case)
    assert point == approx({"q": 2e4, "superheat": 2e4 / cooper(R134A, q=2e4)}, rel=2e-3)


def test_a_state_in_words(u):
    said = state_in_words(STUDIES["home"].case(p=350e3, T=None).settled()).render(u.system)
    assert_reads(said, f"R134a, {u(P, 350e3)}, {u(T, R134A.T)}")


@pytest.mark.parametrize(
    ("p", "where"), [(2e7, "not below its critical"), (10, "below its triple")]
)
def test_an_impossible_pressure_says_which_end_it_passed(app, p, where):
    assert f"which is {where}" in app("compare", fluid="R134a", p=p).text


def test_a_wall_below_the_boiling_point_is_refused_with_both(app, u):
    said = app("curve", typed_as="whole", wall_temperature=360, units=u.system).part("answer")
    assert_reads(
        between(said, "wall, at ", " at which"),
        f"{u(T, 360)}, must be hotter than the {u(T, WATER.T)}",
    )


@pytest.mark.parametrize(("measured_in", "is_carried"), [("R134a", False), ("R123", True)])
def test_a_measured_points_factor_is_carried_only_from_another_fluid(measured_in, is_carried):
    point = {"f_pb_from": "point", "pool_fluid": measured_in, "pool_p": 2e5}
    assert surface_factor.is_carried(STUDIES["shah"].case(**point).settled()) == is_carried


@pytest.mark.parametrize(
    ("source", "asked"),
    [
        ({"f_pb_from": "typed"}, ["f_pb"]),
        ({"f_pb_from": "Turbo-B5"}, []),
        ({"pool_fluid": "R123"}, ["pool_q", "pool_superheat", "pool_fluid", "pool_p"]),
        ({"pool_fluid": OWN}, ["pool_q", "pool_superheat", "pool_fluid"]),
    ],
)
def test_each_source_of_a_surface_factor_asks_for_what_it_needs(source, asked):
    case = STUDIES["shah"].case(**{"f_pb_from": "point"} | source)
    assert [each.name for each in surface_factor.inputs(case)] == ["f_pb_from", *asked]


@pytest.mark.parametrize(
    ("fluid", "held", "is_vacuum"),
    [("Water", 315.0, True), ("Water", 322.0, False), ("Ammonia", 280.0, False)],
)
def test_a_held_temperature_is_called_a_deep_vacuum_only_below_10_kpa(fluid, held, is_vacuum):
    assert (PropsSI("P", "T", held, "Q", 0, fluid) < 10e3) == is_vacuum
    case, notices = PresetTemperature().after(STUDIES["home"].case(T=held), {"fluid": fluid})
    assert approx(held) == case.sat.T
    assert ["deep vacuum" in each for each in notices] == [True] * is_vacuum


def test_the_amounts_in_the_papers_findings(u):
    kangs = kang_paper.FINDINGS[4].render(u.system)
    assert_reads(between(kangs, "upright, for ", " and tubes"), u(Q, 7e3, 160e3))
    tall, low = (each.render(u.system) for each in pastuszko_paper.FINDINGS[2:4])
    assert_reads(between(tall, "better: ", " in every"), f"{u(SIZE, 10e-3)} beat {u(SIZE, 5e-3)}")
    assert_reads(between(low, "gains from ", " fins"), u(SIZE, 1e-3))
    assert_reads(between(low, "higher with ", " fins"), u(SIZE, 0.5e-3))


def test_a_card_tells_untested_from_not_valid(app):
    for q, words in ((200, "out of range"), (1.2 * zuber(R134A), "not valid")):
        notes = [note for _, note in app("compare", methods="kang", q=q).cards.values()]
        assert notes[0].endswith(words), notes


def test_a_tubes_verdict_speaks_of_its_published_fluxes(app):
    link = {"tube": "Turbo-BII HP", "fluid": "R134a", "T": 277.55, "q": 2e4}
    assert "In its published heat fluxes" in app("sweep", **link).part("verdict")


def test_the_limits_table_has_each_methods_tested_range(app, every_tab):
    table = tables_in(app("compare", methods="cooper,rohsenow").text)["Limits and sources"]
    ranges = dict(zip(table["Method"], table["Tested range"], strict=True))
    assert "reduced pressure" in ranges["Cooper"] and ranges["Rohsenow"] == "Not stated"


@pytest.mark.parametrize("q", [100, 2e4, 1e6])
def test_a_curve_runs_from_below_the_point_to_the_peak_or_the_point(app, q):
    chart = app("compare", methods="cooper", p=350e3, q=q).charts[0]
    low, high = span_of(named(chart, "Cooper"), "x")
    assert low == approx(min(1, q / 2e3)) and high == approx(max(q, zuber(R134A)) / 1e3, rel=2e-3)


def test_the_curve_begins_below_the_onset_and_doubts_no_landmark_of_a_usual_tube(app):
    chart = app("curve").charts[0]
    assert (
        view_of(chart, "x")[0]
        <= min(1, values_of(labelled(chart, "Onset (ONB)")["x"])[0] / 2) * 1.001
    )
    assert labelled(chart, "CHF")["name"] == "CHF"


def test_a_pin_on_kangs_map_is_at_its_heat_flux_and_angle(app, every_tab):
    opened = app("kang", q=3e4, inclination_deg=40)
    opened.test.button("pin").click()
    pin = labelled(titled(opened.run().type("q", 60), "What inclination does"), "A")
    assert (values_of(pin["x"])[0], values_of(pin["y"])[0]) == approx((30, 40))


def test_one_of_pastuszkos_windows_is_in_force(app, every_tab):
    chart = titled(app("pastuszko"), "The best windows")
    (green,) = (each for each in chart["data"] if each.get("line", {}).get("color") == GREEN)
    assert values_of(named(chart, "Your design")["y"])[0] == values_of(green["y"])[0]


def test_lines_can_be_left_out_of_the_fit(app):
    opened = pasted(app("data", data="paste", **OWN_WATER), COLUMNS)
    opened.test.text_input("lines-left_out").set_value("3")
    chart = titled(opened.run(), "the fit to it")
    assert values_of(named(chart, "Measured")["x"]) == approx(np.delete(FLUX, 1) / 1e3)


def test_the_ranking_names_its_bars_and_the_parity_plot_holds_every_point(app, every_tab):
    opened = pasted(app("data", data="paste", **OWN_WATER, fit_to="one"), COLUMNS)
    ranking = tables_in(opened.text)["Ranking on all the curves, with no calibration"]
    scored = [
        m for m, n in zip(ranking["Method"], ranking["Points scored"], strict=True) if n != "0"
    ]
    assert titled(opened, "Ranking on")["layout"]["yaxis"]["ticktext"] == scored
    low, high = view_of(titled(opened, "Parity"), "x")
    assert low < (FLUX / SUPERHEAT).min() / 1e3 < (FLUX / SUPERHEAT).max() / 1e3 < high
    notes = " ".join(note for _, note in opened.cards.values())
    assert "fitted to one point" in notes and "given the roughness" not in notes


@pytest.mark.parametrize(("count", "step"), [(1, 1), (MOST_POINTS, 1), (MOST_POINTS + 1, 2)])
def test_only_many_points_are_thinned(count, step):
    assert thinned(count).step == step
