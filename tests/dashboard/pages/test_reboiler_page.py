import math

import numpy as np
import pytest
from pytest import approx

from boiling.dashboard.case.link import from_link
from boiling.dashboard.case.own_fluid import OWN_TITLE
from boiling.dashboard.studies.reboiler import answer, charts, exports, sizing
from tests.dashboard.pages.test_chiller_page import number
from tests.dashboard.pages.test_textbook_problems import check
from tests.dashboard.snippets import run
from tests.equipment.test_reboiler import butane
from tests.pages import STUDIES

STUDY = STUDIES["reboiler"]
SINNOTT = {"heating_temperature": 388.35, "bundle_diameter": 0.42, "feed_temperature": 273.15}
# In SI: the units of a vapour rate, a duty, U and an area.
UNITS = {"SI": (1 / 3600, 1e3, 1e3, 1), "US": (1.259979e-4, 0.293071, 5.678263, 0.092903)}


@pytest.mark.parametrize("units", UNITS)
def test_the_numbers_stand_under_their_labels(app, units):
    """A separate calculation gives U = 1,415 W/m²K and 83.6 kW/m²; a kilogram takes 463 kJ."""
    cards, area = app("reboiler", **SINNOTT, units=units).cards, 52 * math.pi * 0.03 * 2.4
    shown = [*map(number, (*cards["Vapour generated"], *cards["Overall U"]))]
    expected = [83.6e3 * area / 463e3, 83.6e3 * area, 1415, area]
    assert np.multiply(shown, UNITS[units]) == approx(expected, rel=0.01)
    assert cards["Resists most"] == ("34 %", "Fouling inside")
    peak = 367 * 3796 * 0.1538**0.35 * 0.8462**0.9 * 2.2 * 0.42 / (52 * 0.03)
    upper = butane(**SINNOTT).upper_q
    shares = [*map(number, cards["Share of the peak"][0].split(" to "))]
    assert shares == approx([100 * 83.6e3 / peak, 100 * upper / peak], abs=0.6)


def test_steam_by_its_pressure(app):
    opened = app("reboiler")
    before = opened.cards
    assert float(opened.choose("Heating given by", "pressure").link["steam_pressure"]) == approx(
        169.2e3, rel=1e-3
    )
    assert opened.cards == before
    opened.send("inputs", "set", {"heating_temperature": 120})
    assert float(opened.link["steam_pressure"]) == approx(198.7e3, rel=1e-3)
    assert opened.send("inputs", "set", {"tubes": 41.3}).link["tubes"] == "41"


@pytest.mark.parametrize("heated_by", ["temperature", "pressure"])
@pytest.mark.parametrize("target", [{"target_vapour": 2.0}, {"size_for": "duty"}])
def test_each_way_of_sizing_meets_the_target(heated_by, target):
    case = STUDY.case(**SINNOTT, heated_by=heated_by, **target)
    for way in sizing.ways(case):
        rating = answer.rating_of(case.updated(way.values))
        reached = rating.duty / 1e6 if "size_for" in target else rating.vapour_flow / 2
        assert 0.9999 < reached < (1.05 if "tubes" in way.values else 1.0001)


def test_sizing_says_when_it_lowers_the_heating():
    case = STUDY.case(heating_temperature=600.0, target_vapour=10.0)
    length, *_ = sizing.ways(case)
    assert "heating lowered to" in length.words
    assert answer.verdict(case.updated(length.values)).regime == "Film boiling possible"


def test_the_charts_pass_through_ratings():
    case = STUDY.case(heating_temperature=388.35)
    _, clean, fouled, point = charts.heating_chart(case, []).traces
    assert (clean["name"], fouled["name"], point["y"][0]) == (
        "Clean",
        "Fouled",
        approx(butane().q / 1e3),
    )
    for trace, fouling in ((clean, {"fouling_resistance": 0}), (fouled, {})):
        rating = butane(heating_temperature=trace["x"][20] + 273.15, **fouling)
        assert trace["y"][20] == approx(rating.q / 1e3)
        assert trace["y"][-1] == approx(rating.peak_heat_flux / 1e3)
    traces = {trace["name"]: trace for trace in charts.size_chart(case).traces}
    tubes, peak = (traces["Burnout"][axis][9] for axis in "xy")
    assert peak == approx(butane(tubes=tubes).peak_heat_flux / 1e3)
    assert traces["At this heating"]["y"][9] == approx(butane(tubes=tubes).q / 1e3)


@pytest.mark.parametrize(
    "values", [SINNOTT, {"method": "kang"}, STUDY.examples["A made-up wide mixture"]]
)
def test_the_equations_work_out_and_the_snippet_repeats_the_page(values):
    case = STUDY.case(**values).settled()
    for lines in exports.equations(case).values():
        check(lines)
    names = run(exports.snippet(case))
    assert names["rating"] == answer.rating_of(case)


def test_past_the_peak_the_numbers_are_struck_out(app):
    opened = app("reboiler", tubes=900)
    assert "Past the peak" in opened.part("verdict") and "Lower it to" in opened.part("notices")
    assert [card.level for card in answer.cards(STUDY.case(tubes=900))][:2] == ["invalid"] * 2


def test_the_lessons_answers():
    bigger, start_up = (each.answer(STUDY.case()) for each in STUDY.lessons)
    peak = butane().peak_heat_flux / 1e3
    assert f"falls from {peak:.0f} kW/m² to {peak / 10**0.5:.0f} kW/m²" in bigger
    fouled, clean = (number(each) + 273.15 for each in start_up.split(", against"))
    for rating in (
        butane(heating_temperature=fouled),
        butane(heating_temperature=clean, fouling_resistance=0),
    ):
        assert rating.q == approx(700 * peak, rel=1e-3)


def test_bundle_tells_the_vapour_generated_from_that_which_leaves(app):
    opened = app("bundle", heating="flux", q=8000, quality=0.1)
    generated = 8000 * 120 * math.pi * 0.019 * 2 / 194.7e3
    assert [*map(number, opened.cards["Vapour generated"])] == approx(
        [generated, generated + 0.8], rel=0.005
    )
    assert opened.cards["Duty"][1] == "8.00 kW/m² on 14.3 m²"
    links = opened.choose("Examples", "Pentane reboiler").test.get("page_link")
    assert "A kettle? Use Reboiler" in [each.proto.label for each in links]


def test_an_own_mixture_inherits_no_limit_from_butane(app):
    opened = app("reboiler", tubes=2, heating_temperature=470).choose("Fluid", OWN_TITLE)
    opened.type("p_c", 2992.3).type("p_sat", 1172.1).type("T_sat", 170)
    case, _ = from_link(STUDY, opened.link)
    assert answer.rating_of(case).peak_heat_flux == approx(506.3e3, rel=0.01)
    assert "Not checked" in opened.text


def test_a_boiling_range_does_not_outlast_its_fluid(app):
    assert (
        app("reboiler", boiling_range=30).choose("Fluid", "Water").link["boiling_range"] == "auto"
    )


@pytest.mark.parametrize(("text", "flow"), [("2 kg/s", 2), ("9 t/h", 2.5)])
def test_the_flows_box_takes_other_units(app, text, flow):
    opened = app("reboiler").open_menu("menu").type("target_vapour", text)
    assert float(opened.link["target_vapour"]) == approx(flow)


def test_a_number_with_two_readings_offers_both(app):
    opened = app("reboiler").open_menu("menu").type("target_vapour", "6,000")
    offered = [each for each in opened.test.button if each.label.endswith("kg/h")]
    assert [number(each.label) for each in offered] == [6, 6000]
    offered[1].click()
    assert float(opened.run().link["target_vapour"]) == approx(6000 / 3600)


def test_steam_under_vacuum_is_a_caution_only_if_it_is_steam():
    def cautions(**values):
        return [each for each in answer.verdict(STUDY.case(**values)).raised if "air" in each]

    assert cautions(heated_by="pressure", steam_pressure=7e4)
    assert not cautions(heating_temperature=363.0)


@pytest.mark.parametrize("values", [{}, {"bundle_diameter": 0.42}, {"heating_temperature": 470.0}])
def test_sizing_twice_gives_the_same_kettle(values):
    case = STUDY.case(**values, target_vapour=2.9)
    once = case.updated(list(sizing.ways(case))[1].values)
    assert list(sizing.ways(once))[1].values["tubes"] == once.values["tubes"]


def test_film_boiling_is_in_the_verdict(app):
    opened = app("reboiler", fluid="Propane", p=2e6)
    assert "Film boiling possible" in opened.part("verdict") and "78.6 °C" in opened.part("notices")
