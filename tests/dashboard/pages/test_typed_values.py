import pytest
from CoolProp.CoolProp import PropsSI

GPM = 6.309020e-5  # m³/s


def density(coolant, T):
    return PropsSI("D", "T", T, "P", 101325, coolant)


def test_a_gauge_pressure_is_shown_as_absolute_and_a_refusal_keeps_it(app):
    opened = app("huang", fluid="R134a", p=3e5, units="US").type("p", "36 psig")
    link = opened.link
    assert float(link["p"]) == pytest.approx(36 * 6894.757 + 101325)
    assert opened.control("p")["value"] == 50.7
    for text, cause in (("36 °F", "temperature"), ("<b>", "&lt;b&gt;"), (" ", "cannot be empty")):
        assert cause in opened.type("p", text).text
        assert "The earlier value is kept" in opened.text and opened.link == link


@pytest.mark.parametrize("units", ["SI", "US"])
def test_the_chiller_takes_gpm_in_both_systems(app, units):
    opened = app("chiller", inlet_temperature=285, units=units).type("coolant_flow", "714 gpm")
    expected = 714 * GPM * density("Water", 285)
    assert float(opened.link["coolant_flow"]) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("units", "kg_s"), [("SI", 71.45), ("US", 71.45 * GPM * density("INCOMP::MEG-30%", 300))]
)
def test_the_flow_on_screen_stays_when_the_coolant_or_its_temperature_changes(app, units, kg_s):
    opened = app("chiller", units=units).type("coolant_flow", "71.45")
    assert opened.choose("Coolant", "MEG-30%").control("coolant_flow")["value"] == 71.45
    assert opened.type("inlet_temperature", "300 K").control("coolant_flow")["value"] == 71.45
    assert float(opened.link["coolant_flow"]) == pytest.approx(kg_s, rel=1e-5)
    assert app("chiller", **opened.link).control("coolant_flow")["value"] == 71.45


def test_a_link_in_us_units_still_gives_kilograms_a_second(app):
    opened = app("chiller", coolant="MEG-30%", coolant_flow=45, inlet_temperature=285, units="US")
    gpm = 45 / density("INCOMP::MEG-30%", 285) / GPM
    assert opened.control("coolant_flow")["value"] == round(gpm)


def test_a_frame_that_arrives_after_its_release_changes_nothing(app):
    opened = app("compare").send("live", "drag", {"q": 30}, gesture=1, sent=100)
    assert opened.control("q")["value"] == 30
    opened.send("inputs", "set", {"q": 50}, gesture=1, sent=300)
    cards = opened.cards
    opened.send("live", "drag", {"q": 40}, gesture=1, sent=200)
    assert (opened.control("q")["value"], opened.link["q"], opened.cards) == (50, "50000", cards)
