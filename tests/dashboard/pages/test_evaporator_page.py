import json

import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

import boiling
from boiling.dashboard.case import scenarios
from boiling.dashboard.case.link import from_link, to_link
from boiling.dashboard.studies.bundle import charts, chiller, rows, sizing
from tests.equipment.test_evaporator import CHILLER
from tests.pages import STUDIES

STUDY = STUDIES["bundle"]
TON = 12000 * 1055.05585 / 3600
PLAIN = {"diameter": 0.019, "length": 2, "pitch": 0.02375, "rows": 12, "tubes_per_row": 10}


def linked(**link):
    case, notices = from_link(STUDY, {name: str(value) for name, value in link.items()})
    assert not notices
    return case


@pytest.mark.parametrize("link", [{}, {"units": "US"}, {"heating": "chiller"}, {"passes": 2}])
def test_it_opens_on_a_chiller(r134a, link):
    expected = boiling.rate_evaporator(
        r134a, surface=boiling.tube("Turbo-BII HP", "R134a"), **CHILLER
    )
    assert chiller.rating_of(linked(**link)).duty == approx(expected.duty, rel=1e-5)


@pytest.mark.parametrize(
    ("link", "heating"),
    [
        ({"fluid": "R134a"}, {"q": 8e3}),
        ({"rows": 12}, {"q": 8e3}),
        ({"wall_temperature": 283}, {"wall_temperature": 283}),
        ({"heating": "fluid"}, {"heating_temperature": 288.15, "h_inside": 8e3}),
    ],
)
def test_links_from_before_the_chiller_keep_their_numbers(r134a, link, heating):
    expected = boiling.rate_bundle(r134a, **PLAIN, mass_flow=8, quality=0.02, **heating)
    case = linked(**link)
    assert rows.rating_of(case).h == approx(expected.h, rel=1e-5)
    assert to_link(linked(**to_link(case))) == to_link(case)


def test_a_rating_that_is_not_valid_has_no_normal_card():
    frozen = STUDY.case(T=270.0, inlet_temperature=277.0)
    (card,) = chiller.cards(frozen)
    assert card.value == "Not valid" and "freezes" in chiller.verdict(frozen).raised[0]
    dry = STUDY.case(**STUDY.examples["Starved of liquid"])
    assert rows.cards(dry)[0].level == "invalid" and rows.verdict(dry).tested == "Not valid"
    assert "runs out in row 11 of 12" in rows.verdict(dry).raised[0]


@pytest.mark.parametrize(("coolant", "name"), [("Water", "Water"), ("MPG-33%", "INCOMP::MPG-33%")])
def test_gallons_a_minute_are_of_the_entering_coolant(app, coolant, name):
    opened = app("bundle", units="US", coolant=coolant).type("coolant_flow", 720)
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
            assert 0.9999 < rating.duty / (300 * TON) < (1.02 if is_whole else 1.0001)
        if size_for != "duty":
            assert rating.outlet_temperature == approx(279.9, abs=0.2 if is_whole else 0.001)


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


def test_the_water_cools_from_its_inlet_to_its_outlet_and_the_layers_fill_the_gap():
    case = STUDY.case(passes=3)
    water, *layers, saturation = charts.temperature_chart(case, []).traces
    leaving = chiller.rating_of(case).outlet_temperature - 273.15
    assert [water["y"][0], water["y"][-1], water["x"][-1]] == approx([12.2, leaving, 10.8])
    assert layers[-1]["y"][:39] == approx(saturation["y"][0], abs=0.05)  # less the head


def test_a_lesson_pins_the_chiller_beside_its_own_case(app, every_tab, every_export):
    opened = app("bundle")
    for lesson in (*STUDY.lessons, STUDY.lessons[0]):
        opened.choose("Lessons", lesson.question)
        assert json.loads(opened.link["pin"])["case"]["f_pb_from"] == "Turbo-BII HP"
    assert "A: R134a" in opened.open_menu("pins").text
    assert [box.label for box in opened.test.text_input] == ["Name of A", "Name of B"]
    duties = [chiller.duty_of(STUDY.case(**each)) for each in ({}, {"f_pb_from": "typed"})]
    assert all(f">{duty}<" in opened.text for duty in (d.quantity.text(d.value) for d in duties))


def test_pins_of_every_kind_go_through_a_file_and_one_table():
    cases = [STUDY.case(**each).settled() for each in (*STUDY.examples.values(), {"passes": 3})]
    pins = [scenarios.pinned(case, []) for case in cases]
    again = scenarios.from_file(STUDY, scenarios.to_file(STUDY, pins).encode())
    assert [to_link(pin.case) for pin in again] == [to_link(case) for case in cases]
    table = scenarios.differences(STUDY.case(inlet_temperature=275.0), again)
    assert {len(row) for row in table.rows} == {len(table.headings)}
    assert table.html("US").count("no warmer than") == 1


def test_a_slow_coolant_is_told_on_the_card_and_in_sizing():
    case = STUDY.case(coolant="MPG-30%", coolant_flow=20.0, size_for="duty", target_duty=2e5)
    assert "laminar" in chiller.verdict(case).raised[0]
    length, *_ = sizing.ways(case)
    assert "between laminar and turbulent" in length.cautions[0]
    assert not any(way.cautions for way in sizing.ways(STUDY.case()))


def test_a_pin_names_its_tube_and_what_can_be_seen_to_differ():
    first = scenarios.pinned(STUDY.case(), [])
    second = scenarios.pinned(STUDY.case(inlet_temperature=285.36, rows=9), [first])
    assert second.name == f"{first.name}, rows 9" and first.name.endswith("Turbo-BII HP")


def test_a_calibration_goes_from_the_data_page_to_the_chiller(app):
    opened = app("data")
    next(button for button in opened.test.button if button.label == "Use on Bundle").click()
    assert opened.run().link["f_pb_from"] == "curve" and "Leaving temperature" in opened.text


@pytest.mark.parametrize(
    ("fluid", "p", "heating"),
    [("Water", 1e5, "flux"), ("Nitrogen", 1e5, "flux"), ("R513A", 3.8e5, "chiller")],
)
def test_the_state_brought_from_another_page_gets_an_answer(app, fluid, p, heating):
    opened = app("compare", fluid=fluid, p=p).open("bundle")
    assert opened.charts and (opened.link["fluid"], opened.link["heating"]) == (fluid, heating)
    assert opened.type("rows", 9).link["heating"] == heating


def test_the_first_chiller_has_only_notes():
    case = STUDY.case()
    assert {each.level for each in chiller.verdict(case).notices} == {"note"}


def test_rows_below_a_tubes_published_heat_flux_are_told_on_the_card():
    assert chiller.cards(STUDY.case(f_pb_from="Turbo-B5"))[0].level == "caution"


@pytest.mark.parametrize(
    "surface", [{}, {"f_pb_from": "point", "pool_fluid": "R134a", "pool_p": 350e3}]
)
def test_a_surface_from_another_fluid_shows_no_range(surface):
    case = STUDY.case(fluid="Ammonia", p=516e3, **surface)
    assert "No range" in chiller.cards(case)[0].note and "no range" in " ".join(
        chiller.verdict(case).notes
    )
    assert "nan" not in chiller.whole_table(case).html("SI")


def test_a_blends_layers_fill_the_gap_where_its_top_pass_is_idle():
    case = STUDY.case(fluid="R407C", p=boiling.saturation("R407C", T=278.2).p)
    *_, glide, saturation = charts.temperature_chart(case, []).traces
    assert glide["name"].startswith("Glide and head")
    assert glide["y"][:26] == approx(saturation["y"][0])
