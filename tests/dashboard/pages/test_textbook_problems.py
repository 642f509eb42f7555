"""Problems worked on Curve, against the books' own answers."""

import json
import math
import re

import pytest
from pytest import approx

import boiling
from boiling.dashboard.case.link import from_link
from boiling.dashboard.studies.curve import study
from boiling.dashboard.studies.curve.equations import equations
from boiling.dashboard.studies.curve.exports import curve_snippet
from tests.dashboard.results.latex import check
from tests.dashboard.snippets import run

WATER = {"fluid": "own", "treat_as": "Water", "T_sat": 373.15, "rho_l": 957.9, "rho_v": 0.6}
WATER |= {"mu_l": 0.282e-3, "cp_l": 4217, "prandtl": 1.75, "h_fg": 2257e3, "sigma": 0.0589}
WATER |= {"method": "rohsenow", "c_sf": 0.013}
VAPOUR = {"rho": 0.444, "cp": 1951, "mu": 1.75e-5, "k": 0.0358}
FILM = WATER | {f"film_{name}": value for name, value in VAPOUR.items()}
FILM |= {"diameter": 0.005, "emissivity": 0.05, "wall_temperature": 623.15}
BTU_AN_HOUR, POUND, FOOT = 0.29307107, 0.45359237, 0.3048


def numbers(text):
    return [float(each.replace(",", "")) for each in re.findall(r"\d[\d,.]*", text)]


def first(card):
    return numbers(card[0])[0]


def linked(**link):
    case, notices = from_link(study.STUDY, {name: str(value) for name, value in link.items()})
    assert not notices
    return case


def test_cengels_pan(app):
    cards = app("curve", **WATER, heater="plate", diameter=0.3, wall_temperature=381.15).cards
    assert first(cards["Heat flux"]) == approx(72.1, rel=0.005)
    assert first(cards["Power"]) == approx(72.1e3 * math.pi * 0.15**2, rel=0.005)


def test_cengels_peak(app):
    assert (
        first(app("curve", **WATER, peak_constant=0.12).cards["Critical heat flux (CHF)"]) == 1020
    )
    sat = linked(**WATER).sat
    assert boiling.critical_heat_flux(sat, constant=0.12) == approx(1017e3, rel=0.005)


def test_cengels_film(app, every_tab, every_export):
    cards = app("curve", **FILM).cards
    assert first(cards["Heat flux"]) == approx(59.6, rel=0.005)
    assert numbers(cards["Power"][1])[0] == approx(59.6e3 * math.pi * 0.005, rel=0.005)
    (lines,) = (each for title, each in equations(linked(**FILM)).items() if "Bromley" in title)
    assert [line.split(" ")[0] for line in lines[-3:]] == ["q_{film}", "q_{rad}", "q"]
    names = run(curve_snippet(linked(**FILM)))
    assert names["curve"].q[0] == approx(59.6e3, rel=0.005)


@pytest.mark.parametrize(("units", "watt", "kilogram"), [("SI", 1, 1), ("US", BTU_AN_HOUR, POUND)])
def test_incroperas_copper_pan(app, units, watt, kilogram):
    book = WATER | {"rho_v": 0.5955, "mu_l": 279e-6, "prandtl": 1.76, "c_sf": 0.0128}
    pan = {"heater": "plate", "diameter": 0.3, "wall_temperature": 391.15, "units": units}
    power, evaporation = app("curve", **book, **pan).cards["Power"]
    assert numbers(power)[0] * watt == approx(59.1e3, rel=0.01)
    assert numbers(evaporation)[0] * kilogram == approx(94, rel=0.01)


@pytest.mark.parametrize(("units", "watt", "metre"), [("SI", 1, 1), ("US", BTU_AN_HOUR, FOOT)])
def test_a_tubes_power_is_given_per_length_too(app, units, watt, metre):
    opened = app("curve", q=1e5, diameter=0.01, heated_length=0.5, units=units)
    power, note = opened.cards["Power"]
    assert numbers(power)[0] * watt == approx(1571, rel=0.005)
    assert numbers(note)[0] * watt / metre == approx(3142, rel=0.005)


@pytest.mark.parametrize(
    "size", [{"area": 4e-4}, {"outline": "square", "diameter": 0.02}, {"diameter": 0.022568}]
)
def test_eighty_watts_on_a_chip(app, size):
    cards = app("curve", fluid="Novec 7000", p=101325, heater="plate", power=80, **size).cards
    assert (first(cards["Heat flux"]), first(cards["Power"])) == (200, 80)


def test_the_point_stays_when_its_terms_change_and_follows_a_drag(app):
    opened = app("curve", superheat=12).choose("Given as", "whole")
    assert float(opened.link["wall_temperature"]) == approx(373.124 + 12, abs=0.01)
    opened.send("inputs", "set", {"superheat": 15})
    assert first(opened.cards["Wall superheat"]) == 15
    flux = first(opened.type("wall_temperature", 118).cards["Heat flux"])
    opened.choose("What is controlled", "q")
    assert float(opened.link["power"]) == approx(1e3 * flux * math.pi * 0.019, rel=0.005)
    opened.type("power", 1000).choose("Given as", "local")
    assert float(opened.link["q"]) == approx(1000 / (math.pi * 0.019), rel=1e-5)


@pytest.mark.parametrize(
    "link",
    [
        FILM,
        WATER | {"heater": "plate", "wall_temperature": 381.15, "peak_constant": 0.12},
        {"heater": "plate", "outline": "square", "power": 900},
        {"wall_temperature": 385},
    ],
)
def test_each_step_of_the_equations_works_out(link):
    found = equations(linked(**link))
    assert next(iter(found)) == "From what is given" and "The power and the evaporation" in found
    for lines in found.values():
        check(lines)


def test_another_size_of_heater_starts_wet(app):
    opened = app("curve", heater="plate", area=1e-4, power=200).type("area", 4)
    assert "Bubbles grow" in opened.part("answer")


def test_a_cold_wall_is_refused_and_half_a_vapour_is_not_used(app):
    assert "must be hotter than the 100.0 °C" in app("curve", wall_temperature=360).text
    half = app("curve", superheat=300, film_rho=0.4, film_k=0.03)
    assert "vapour heat capacity and vapour viscosity" in half.part("notices")
    assert half.cards == app("curve", superheat=300).cards


def test_curve_can_be_pinned(app, every_tab, every_export):
    opened = app("curve", q=1e5, heated_length=0.5)
    next(button for button in opened.test.button if button.label == "Pin").click()
    opened.run().type("p", 500)
    assert json.loads(opened.link["pin"])["case"]["p"] == "101325"
    assert "A" in [trace.get("meta", {}).get("label") for trace in opened.charts[0]["data"]]
    assert opened.open_menu("pins").text.partition("What that did")[2].count(">2,980 W<") == 2


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"vapour": {"rho": 1}}, "rho, cp, mu and k"),
        ({"vapour": VAPOUR | {"k": -1}}, "vapour's k must be above zero"),
        ({"vapour": VAPOUR | {"rho": 2000}}, "below the liquid's"),
        ({"peak": -0.1}, "constant must be above zero"),
    ],
)
def test_impossible_values_of_a_book(water, given, cause):
    with pytest.raises(boiling.BoilingError, match=cause):
        boiling.boiling_curve(water, 250, **given)
    with pytest.raises(boiling.BoilingError, match="Zuber's equation"):
        boiling.critical_heat_flux(water, "mostinski", constant=0.1)
