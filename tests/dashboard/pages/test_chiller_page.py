import json
import re

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx
from scipy.optimize import brentq

from boiling.dashboard.case import scenarios
from boiling.dashboard.case.descriptions import physical_inputs
from boiling.dashboard.studies.chiller import answer as chiller
from boiling.dashboard.studies.chiller import charts, part_load, sizing, sweep
from boiling.dashboard.studies.chiller.inputs import SWEPT
from tests.equipment.test_evaporator import rate, water
from tests.pages import STUDIES

STUDY = STUDIES["chiller"]
TON = 12000 * 1055.05585 / 3600


def test_a_rating_that_is_not_valid_has_no_normal_card():
    frozen = STUDY.case(T=270.0, inlet_temperature=277.0)
    (card,) = chiller.cards(frozen)
    assert card.value == "Not valid" and "freezes" in chiller.verdict(frozen).raised[0]


@pytest.mark.parametrize(("coolant", "name"), [("Water", "Water"), ("MPG-33%", "INCOMP::MPG-33%")])
def test_gallons_a_minute_are_of_the_entering_coolant(app, coolant, name):
    opened = app("chiller", units="US", coolant=coolant).type("coolant_flow", 720)
    density = PropsSI("D", "T", 285.35, "P", 101325, name)
    assert float(opened.link["coolant_flow"]) == approx(720 * 3.785412e-3 / 60 * density, rel=1e-4)
    assert opened.control("coolant_flow")["value"] == 720 and opened.link["coolant"] == coolant
    assert "tons" in opened.text


@pytest.mark.parametrize("size_for", ["duty", "leaving", "both"])
def test_each_way_of_sizing_meets_the_target(size_for):
    case = STUDY.case(size_for=size_for, target_duty=300 * TON, target_leaving=279.9)
    ways = list(sizing.ways(case))
    assert len(ways) == 3
    for way in ways:
        rating, is_whole = (
            chiller.rating_of(case.updated(way.values)),
            "tubes_per_row" in way.values,
        )
        if size_for != "leaving":
            assert 0.9999 < rating.duty / (300 * TON) < (1.1 if is_whole else 1.0001)
        if size_for != "duty":
            assert rating.outlet_temperature == approx(279.9, abs=0.5 if is_whole else 0.001)


def test_sizing_offers_nothing_that_is_impossible_or_frozen():
    length, tubes, colder = sizing.ways(STUDY.case(size_for="duty", target_duty=2.2e6))
    assert not (length.values or tubes.values or colder.values)
    assert "gives up only" in length.words and "none that is valid" in colder.words


def test_the_drawing_has_every_tube_with_its_own_pass_heat_flux():
    case = STUDY.case(rows=5, tubes_per_row=12, coolant_flow=10.0)
    chart, rating = charts.section_chart(case), chiller.rating_of(case)
    colours = chart.traces[0]["marker"]["color"]
    assert len(colours) == 60 and sum(colours) / 60 == approx(rating.duty / rating.area / 1e3)
    assert min(colours[:30]) > 1.5 * max(colours[30:])
    assert [note["text"] for note in chart.annotations] == ["?", "Pass 1", "Pass 2"]
    assert chart.shapes[0]["y0"] == list(rating.quality > 0.78).index(True) + 0.5


def test_a_lesson_pins_the_chiller_beside_its_own_case(app, every_tab, every_export):
    opened = app("chiller")
    for lesson in (*STUDY.lessons, STUDY.lessons[0]):
        opened.choose("Lessons", lesson.question)
        assert json.loads(opened.link["pin"])["case"]["f_pb_from"] == "Turbo-BII HP"
    assert "R134a" in opened.open_menu("pins").test.text_input[0].value
    assert [box.label for box in opened.test.text_input] == ["Name of A", "Name of B"]
    duties = [chiller.duty_of(STUDY.case(**each)) for each in ({}, {"f_pb_from": "typed"})]
    assert all(f">{duty}" in opened.text for duty in (d.quantity.text(d.value) for d in duties))


def test_a_slow_coolant_is_told_on_the_card_and_in_sizing():
    case = STUDY.case(coolant="MPG-30%", coolant_flow=20.0, size_for="duty", target_duty=2e5)
    assert "laminar" in chiller.verdict(case).raised[0]
    *_, colder = sizing.ways(case)
    assert "laminar" in colder.cautions[0]
    assert not any(way.cautions for way in sizing.ways(STUDY.case()))


def test_a_pin_names_its_tube_and_what_can_be_seen_to_differ():
    first = scenarios.pinned(STUDY.case(), [])
    second = scenarios.pinned(STUDY.case(inlet_temperature=285.36, rows=9), [first])
    assert second.name == f"{first.name}, rows 9" and first.name.endswith("Turbo-BII HP")


def test_the_first_chiller_has_only_notes():
    case = STUDY.case()
    assert {each.level for each in chiller.verdict(case).notices} == {"note"}


def test_rows_below_a_tubes_published_heat_flux_are_told_on_the_card():
    assert chiller.cards(STUDY.case(f_pb_from="Turbo-B5"))[0].level == "caution"


T_SAT = 278.1781
# For each system: a duty's unit in W, a kelvin in its degrees, and its temperature at 0 °C.
SCALES = {"SI": (1e3, 1, 0), "US": (TON, 1.8, 32)}
RESISTANCE = {"SI": 1e-3, "US": 0.1761102}


def number(text):
    return float(re.search(r"[−\d][\d,.]*", text)[0].replace(",", "").replace("−", "-"))


def degrees(T, units):
    _, kelvin, freezing = SCALES[units]
    return approx((T - 273.15) * kelvin + freezing, abs=0.051)


def three_figures(value):
    return approx(value, rel=0.005)


@pytest.mark.parametrize("units", SCALES)
def test_the_ratings_numbers_stand_under_their_labels(app, units):
    rating, (duty, kelvin, _) = rate(T=T_SAT, suction_superheat=1), SCALES[units]
    opened = app("chiller", suction_superheat=1, units=units)
    cards, is_si = opened.cards, units == "SI"
    assert number(cards["Duty"][0]) == three_figures(rating.duty / duty)
    leaving = 285.35 - rating.duty / 45 / 4195
    assert number(cards["Leaving temperature"][0]) == degrees(leaving, units)
    assert number(cards["Leaving temperature"][1]) == three_figures((leaving - T_SAT) * kelvin)
    assert number(cards["Overall U"][0]) == three_figures(rating.u / (1e3 if is_si else 5.678263))
    drop, velocity = map(number, cards["Pressure drop, at least"])
    assert drop == three_figures(rating.pressure_drop / (1e3 if is_si else 6894.757))
    assert velocity == three_figures(45 / 999.7 / 126 / 2.0106e-4 / (1 if is_si else 0.3048))
    assert f"{100 * rating.dry_share:.0f} % of the tubes are dry" in opened.part("verdict")
    assert "Pressure drop" in app("chiller", inside_friction=1.5).cards


@pytest.mark.parametrize(
    ("case", "noun", "raised"),
    [
        ({}, "suction superheat: 2 K", {"suction_superheat": 2}),
        ({"inside_factor": 0.2}, "rib factor on h: 1 more", {"inside_factor": 1.2}),
    ],
)
def test_the_duty_names_the_assumption_that_moves_it_most(case, noun, raised):
    note = chiller.cards(STUDY.case(**case))[0].note
    change = rate(T=T_SAT, **raised).duty / rate(T=T_SAT, **case).duty - 1
    assert noun in note and number(note.split("moves it")[1]) == approx(100 * change, rel=0.05)


def test_dry_tubes_are_drawn_and_have_their_bar():
    case, rating = STUDY.case(suction_superheat=1.0), rate(T=T_SAT, suction_superheat=1)
    wet, dry, *_ = charts.section_chart(case).traces
    assert (len(dry["x"]), dry["name"][:3]) == (round(252 * rating.dry_share), "Dry")
    assert len(wet["x"]) + len(dry["x"]) == 252 and min(dry["y"]) >= max(wet["y"])
    chart = charts.resistances_chart(case)
    bars = dict(zip(chart.axes["y"].names, chart.traces[0]["x"], strict=True))
    for title, name in (("Dry tubes", "dry"), ("Water side", "coolant"), ("Boiling", "boiling")):
        assert bars[title] == three_figures(100 * rating.resistances[name] * rating.u)
    assert "Glycol side" in charts.resistances_chart(STUDY.case(coolant="MEG-20%")).axes["y"].names


def test_the_coolant_cools_from_its_inlet_to_its_outlet():
    coolant, _ = charts.temperature_chart(STUDY.case(passes=3), []).traces
    leaving = rate(T=T_SAT, passes=3).outlet_temperature - 273.15
    assert [*coolant["y"][[0, -1]], coolant["x"][-1]] == three_figures([12.2, leaving, 10.8])


@pytest.mark.parametrize("units", SCALES)
def test_part_loads_numbers_stand_under_their_labels(app, units):
    full, (duty, kelvin, _) = rate(T=T_SAT, suction_superheat=1), SCALES[units]
    leaving = full.outlet_temperature
    entering = leaving + full.duty / 4 / 45 / water("C", leaving + 0.6)

    def miss(T):
        return rate(T=T, suction_superheat=1, inlet_temperature=entering).duty - full.duty / 4

    T = brentq(miss, T_SAT, leaving - 0.5)
    cards = app("chiller", suction_superheat=1, load=0.25, units=units).cards
    assert [*map(number, cards["Duty"])] == three_figures([full.duty / 4 / duty, full.duty / duty])
    assert number(cards["Entering temperature"][0]) == degrees(entering, units)
    assert number(cards["Entering temperature"][1]) == degrees(leaving, units)
    assert number(cards["Saturation temperature"][0]) == degrees(T, units)
    assert number(cards["Approach"][0]) == approx((leaving - T) * kelvin, abs=0.01)
    case = STUDY.case(suction_superheat=1.0, view="load", load=0.25, units=units)
    row = part_load.table(case).frame(units).iloc[2].tolist()
    assert row[:2] == three_figures([25, full.duty / 4 / duty])
    assert row[2:5] == [
        degrees(entering, units),
        degrees(T, units),
        three_figures((leaving - T) * kelvin),
    ]
    left, right = part_load.charts(case, [])
    assert left.traces[-1]["y"][0] == degrees(T, units)
    assert list(right.traces[0]["x"]) == approx(list(range(10, 101, 10)))
    assert right.traces[0]["y"][-1] == three_figures(full.approach * kelvin)


@pytest.mark.parametrize("units", SCALES)
def test_a_matched_fouling_stands_under_its_label_and_serves_for_what_ifs(app, units):
    leaving = rate(T=T_SAT, fouling_resistance=8e-5).outlet_temperature
    opened = app("chiller", measured_leaving=leaving, units=units)
    (value, assumed), (span, judged), (duty, _) = opened.cards.values()
    assert "model's own error" in judged and "One point cannot show" in opened.part("notices")
    assert number(value) * RESISTANCE[units] == three_figures(8e-5)
    assert number(assumed) * RESISTANCE[units] == three_figures(1.8e-5)
    for end, error in zip(span.split(" to "), (-0.1, 0.1), strict=True):
        fouled = rate(T=T_SAT, fouling_resistance=number(end) * RESISTANCE[units])
        assert fouled.outlet_temperature == approx(leaving + error, abs=0.015)
    assert number(duty) * SCALES[units][0] == three_figures(45 * 4195 * (285.35 - leaving))
    next(button for button in opened.test.button if button.label == "Keep this value").click()
    assert float(opened.run().link["fouling_resistance"]) == three_figures(8e-5)
    assert number(opened.cards["Leaving temperature"][0]) == degrees(leaving, units)


def test_readings_that_nothing_matches_are_refused_and_kept(app):
    opened = app("chiller", measured_leaving=278.4)
    assert "No fouling resistance matches" in opened.text and not opened.cards
    assert opened.link["measured_leaving"] == "278.4"


def test_every_number_of_the_chiller_can_be_swept():
    case = STUDY.case(view="sweep", suction_superheat=1.0, f_pb_from="typed").settled()
    numbers = {name for name, each in physical_inputs(case).items() if each.is_number}
    assert numbers - {"p"} == set(case.in_use["x"].choices)
    for name in numbers - {"p"}:
        values, duties, _ = zip(*sweep.table(case.but(SWEPT, name)).rows, strict=True)
        known = np.flatnonzero(np.isfinite(duties))
        assert len(known) >= 4, name
        given = {"T": T_SAT, "name": None, "suction_superheat": 1, name: values[known[1]]}
        assert duties[known[1]] == approx(rate(**given).duty, rel=1e-3)


def test_the_sweep_ranks_the_inputs_by_what_a_tenth_more_does():
    first = sweep.sensitivities(STUDY.case(view="sweep", result="pressure_drop").settled())[0]
    narrower = rate(T=T_SAT, inside_diameter=0.0144).pressure_drop / rate(T=T_SAT).pressure_drop
    assert (first.parameter.name, first.when_lower) == (
        "inside_diameter",
        approx(narrower - 1, 1e-3),
    )


@pytest.mark.parametrize("view", ["load", "match", "sweep"])
def test_each_question_has_its_tabs_and_exports_with_a_pin(app, every_tab, every_export, view):
    opened = app("chiller", view=view, suction_superheat=0.2)
    next(button for button in opened.test.button if button.label == "Pin").click()
    opened.run().type("rows", 16)
    title = {"load": "Part load", "match": "The match", "sweep": "Sensitivity of the duty"}[view]
    assert title in opened.text and title in every_export[-1][0]


@pytest.mark.parametrize("fluid", ["Water", "Nitrogen"])
def test_a_state_that_chills_no_water_has_a_way_out(app, fluid):
    opened = app("compare", fluid=fluid, p=1e5).open("chiller")
    assert opened.link["fluid"] == fluid
    next(button for button in opened.test.button if button.label == "Use R134a").click()
    assert opened.run().cards["Duty"][0] == "1,110 kW"


@pytest.mark.parametrize("page", ["Bundle", "Chiller"])
def test_a_calibration_comes_from_the_data_page(app, page):
    opened = app("data")
    next(button for button in opened.test.button if button.label == f"Use on {page}").click()
    assert opened.run().link["f_pb_from"] == "curve" and "Duty" in opened.cards
    assert ("coolant" in opened.link) == (page == "Chiller")


def test_a_large_low_pressure_machine_is_valid():
    large = {"rows": 20, "tubes_per_row": 30, "coolant_flow": 107.14}
    verdict = chiller.verdict(STUDY.case(fluid="R123", T=278.15, **large))
    assert verdict.regime == "Flow boiling" and verdict.level != "invalid"
    assert number(verdict.share) == approx(100 * 19.4 / 31, abs=3)


def test_a_sized_machine_carries_its_ratings_cautions():
    for way in sizing.ways(STUDY.case(fluid="Ammonia", T=278.15)):
        assert any("attacks copper" in each for each in way.cautions)


@pytest.mark.parametrize("rows", [3, 14, 60])
@pytest.mark.parametrize("duty", [4e5, 2.4e6])
def test_sizing_twice_gives_the_same_machine(rows, duty):
    case = STUDY.case(rows=rows, target_duty=duty)
    first = list(sizing.ways(case))[1].values
    assert first and list(sizing.ways(case.updated(first)))[1].values == first


def test_part_load_has_the_four_rated_loads():
    loads = {row[0] for row in part_load.table(STUDY.case(view="load", load=0.33)).rows}
    assert loads >= {0.25, 0.5, 0.75, 1}


def test_r514a_takes_its_missing_properties_from_the_user(app):
    opened = app("chiller", fluid="R514A", T=278)
    next(each for each in opened.test.button if "missing properties" in each.label).click()
    opened.run().type("k_l", 0.08).type("mu_l", "0.5 cP").type("sigma", 18)
    assert number(opened.cards["Duty"][0]) > 100
