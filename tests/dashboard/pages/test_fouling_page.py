import pytest
from pytest import approx

from boiling.dashboard.studies.chiller import readings
from tests.dashboard.pages.test_chiller_page import RESISTANCE, SCALES, T_SAT, number
from tests.equipment.test_evaporator import rate

MACHINE = {"suction_superheat": 1.5, "vapour_factor": 1.4}


def points(fouling):
    clean = rate(T=T_SAT, **MACHINE, fouling_resistance=0)
    later = rate(T=277.2, **MACHINE, fouling_resistance=fouling)
    link = {"clean_leaving": clean.outlet_temperature, "clean_superheat": 1.5, "later_T": 277.2}
    link |= {"later_entering": 285.35, "later_leaving": later.outlet_temperature}
    return link | {"later_superheat": 1.5}, clean, later


def press(opened, label):
    next(button for button in opened.test.button if button.label == label).click()
    return opened.run()


@pytest.mark.parametrize("units", SCALES)
def test_fouling_stands_under_its_label_and_serves_the_rating(app, units):
    (link, clean, later), (duty, kelvin, _) = points(1.2e-4), SCALES[units]
    opened = app("chiller", **link, units=units)
    cards = opened.cards
    assert number(cards["Fouling"][0]) * RESISTANCE[units] == approx(1.2e-4, rel=0.02)
    low, high = (number(end) * RESISTANCE[units] for end in cards["Fouling"][1].split(" to "))
    assert 0 < low < 1.2e-4 < high
    assert 3e-5 < number(cards["Smallest detectable"][0]) * RESISTANCE[units] < 1e-4
    assert number(cards["Smallest detectable"][1]) == approx(0.65 * kelvin, rel=0.03)
    assert [*map(number, cards["Clean approach"])] == approx(
        [clean.approach * kelvin, clean.duty / duty], rel=0.005
    )
    assert number(cards["Later approach"][0]) == approx(later.approach * kelvin, rel=0.005)
    assert "Fouling found" in opened.part("verdict")
    kept = press(opened, "Use in the rating").link
    found = [float(kept[name]) for name in (*MACHINE, "fouling_resistance")]
    assert found == approx([1.5, 1.4, 1.2e-4], rel=0.01)


@pytest.mark.parametrize(("colder", "words"), [(0, "Within the model"), (1.1, "Better than")])
def test_a_clean_machine(app, colder, words):
    link, *_ = points(0)
    opened = app("chiller", **link | {"later_leaving": link["later_leaving"] - colder})
    assert "No fouling found" in opened.part("verdict") and words in opened.part("verdict")
    assert opened.cards["Fouling"][0] == "None found" and "Smallest detectable" in opened.cards


def test_the_flow_asks_for_the_clean_point_and_then_the_later(app):
    opened = app("chiller").choose("Question", "fouled")
    assert "Still empty: leaving temperature, suction superheat" in opened.text
    opened.type("clean_leaving", 7.2).type("clean_superheat", 1)
    assert opened.cards["Fouling"][0] == "Needs the later point"
    for name, value in {"T": 3.5, "entering": 12.1, "leaving": 7.2}.items():
        opened.type(f"later_{name}", value)
    assert "Still empty: later superheat" in opened.part("verdict")
    assert "Fouling found" in opened.type("later_superheat", 1).part("verdict")


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"later_leaving": 276}, "The later point: The coolant cannot leave"),
        ({"later_T": 400}, "The later point:"),
        ({"clean_leaving": 290}, "The clean point: The coolant must leave colder"),
        ({"later_superheat": 0}, "Only one of the two points"),
    ],
)
def test_a_refusal_names_its_point(app, changes, cause):
    opened = app("chiller", **readings.EXAMPLE | changes)
    assert cause in opened.text and not opened.cards


def test_its_tabs_and_exports_with_a_pin(app, every_tab, every_export):
    opened = press(press(app("chiller", view="fouled"), "Show an example"), "Pin")
    assert "Has it fouled?" in opened.type("later_leaving", 7).text
    assert "Fouling found" in every_export[-1][0]


def test_an_earlier_links_clean_match_assumes_no_fouling(app):
    leaving = rate(T=T_SAT, inside_factor=2.6, fouling_resistance=0).outlet_temperature
    cards = app("chiller", measured_leaving=leaving, free="inside_factor").cards
    assert number(cards["Rib factor on h that matches"][0]) == approx(2.6, abs=0.01)
