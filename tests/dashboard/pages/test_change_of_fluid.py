import pytest
from pytest import approx

from boiling.dashboard.case import fluid_list
from boiling.fluids import fluid_name
from boiling.fluids.names import other_names


def buttons(opened):
    return [each for each in opened.test.button if each.label.startswith("Use ")]


@pytest.mark.parametrize(
    "fluid", ["Water", "Ethanol", "FC-72", "n-Pentane", "Benzene", "Nitrogen", "HFE-7100"]
)
def test_the_pages_temperature_gives_way_to_one_atmosphere(app, fluid):
    opened = app("home").choose("Fluid", fluid)
    assert opened.link["p"] == "101325" and "T" not in opened.link
    assert "is held" not in opened.text and not buttons(opened)


@pytest.mark.parametrize("fluid", ["R513A", "R123", "R1233zd(E)", "Ammonia", "CarbonDioxide"])
def test_a_refrigerant_keeps_it_even_by_way_of_water(app, fluid):
    assert app("home").choose("Fluid", fluid).link["T"] == "278.1781"
    assert app("home").choose("Fluid", "Water").choose("Fluid", fluid).link["T"] == "278.1781"


def test_a_pressure_that_was_typed_since_is_held(app):
    opened = app("home").choose("Fluid", "Water").type("p", 101.325).choose("Fluid", "R134a")
    assert opened.link["p"] == "101325"


def test_an_examples_temperature_gives_way_unless_it_is_typed(app):
    opened = app("huang").choose("Examples", "Propane")
    assert opened.choose("Fluid", "Water").link["p"] == "101325"
    opened.choose("Examples", "Propane").type("T", 8.0)
    assert opened.choose("Fluid", "Water").link["T"] == "281.15"


@pytest.mark.parametrize(("units", "label"), [("SI", "Use 101.3 kPa"), ("US", "Use 14.7 psia")])
@pytest.mark.parametrize(("fluid", "why"), [("Water", "deep vacuum"), ("Nitrogen", "cannot boil")])
def test_a_links_temperature_gets_a_caution_with_a_button(app, units, label, fluid, why):
    opened = app("home", T=280, units=units).choose("Fluid", fluid)
    assert why in opened.text and opened.link.get("p") != "101325"
    (button,) = buttons(opened)
    assert button.label == label
    button.click()
    assert opened.run().link["p"] == "101325" and why not in opened.text


@pytest.mark.parametrize("fluid", ["R513A", "R123", "n-Pentane", "Water"])
def test_a_chiller_stays_cold(app, fluid):
    opened = app("chiller").choose("Fluid", fluid)
    assert float(opened.link["T"]) == approx(278.18, abs=0.01)
    assert "nothing evaporates" not in opened.text and not buttons(opened)


@pytest.mark.parametrize(
    ("typed", "fluid"),
    [
        *(("Novec 7000", "HFE-7000"), ("R717", "Ammonia"), ("CO2", "CarbonDioxide")),
        *(("steam", "Water"), ("Fluorinert", "FC-72"), ("R600a", "IsoButane")),
        *(("LN2", "Nitrogen"), ("Carbon dioxide", "CarbonDioxide")),
    ],
)
def test_an_alias_is_in_the_list_and_leaves_the_listed_name_in_the_box(app, typed, fluid):
    entry = next(each for each in fluid_list.entries() if each.startswith(typed))
    opened = app("home").choose("Fluid", entry)
    assert opened.link["fluid"] == opened.test.selectbox(key="fluid").value == fluid


def test_every_alias_in_the_list_can_be_typed_too():
    assert all(fluid_name(alias) == name for alias, name in other_names().items())
