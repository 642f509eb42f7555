"""An own fluid's name is a label. “Treat as” chooses the constants."""

import io
import json
import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from pytest import approx

import boiling
from boiling.dashboard.case import scenarios
from boiling.dashboard.case.link import from_link, to_link
from boiling.dashboard.case.own_fluid import NAME
from boiling.dashboard.exports.report import Report
from boiling.fluids import fluid_names
from tests.dashboard.pages.test_own_fluid import CONSTANTS, TEXTBOOK
from tests.pages import STUDIES

WATER = TEXTBOOK | CONSTANTS
ROHSENOW = {"methods": "rohsenow", "superheat": 8}
AS_WATER = 72.1e3  # Çengel and Ghajar, Example 10-1
AS_NONE = AS_WATER / 1.75 ** (3 * 0.7)  # q goes as Pr^(-3n), and n is 1.7 in place of 1


def texts(**values):
    return {name: str(value) for name, value in (WATER | values).items()}


def opened(page="compare", **values):
    case, faults = from_link(STUDIES[page], texts(**values))
    assert not faults
    return case


def outcomes(case):
    answers = [
        (c.title, c.result.h, c.result.h_range, c.result.in_range) for c in case.calls if c.works
    ]
    return answers, {name: each.slider for name, each in case.in_use.items()}


@given(
    st.sampled_from(["home", "compare", "sweep", "shah", "huang", "kang", "pastuszko"]),
    st.sampled_from(["none", "Water", "Ethanol", "R134a", "Nitrogen"]),
    st.sampled_from(fluid_names()) | st.text(),
)
@example("compare", "Water", "Book water")
@example("compare", "none", "Water")
def test_any_name_gives_the_same_numbers(page, treat_as, name):
    first = opened(page, treat_as=treat_as, fluid_name="First")
    renamed, _ = first.after(fluid_name=name)
    reopened, faults = from_link(first.study, to_link(renamed))
    assert not faults and outcomes(first) == outcomes(renamed) == outcomes(reopened)


@pytest.mark.parametrize(
    ("name", "treat_as", "q"), [("Book water", "Water", AS_WATER), ("Water", "none", AS_NONE)]
)
def test_treat_as_chooses_the_constants_on_the_page_and_in_the_snippet(name, treat_as, q):
    case, scope = opened(fluid_name=name, treat_as=treat_as, **ROHSENOW), {}
    exec(Report(case, []).code(), scope)
    assert scope["results"]["Rohsenow"].q == case.calls[0].result.q == approx(q, rel=0.005)


@pytest.mark.parametrize(
    ("name", "treat_as", "q"), [("DI water", "Water", AS_WATER), ("Book water", "none", AS_NONE)]
)
def test_links_pins_and_files_without_treat_as_take_it_from_the_name(name, treat_as, q):
    study = STUDIES["compare"]
    stored = {"name": "Old", "case": texts(fluid_name=name, **ROHSENOW)}
    read = scenarios.from_link_values(study, [json.dumps(stored)])[0]
    for version in (1, 2):
        file = {"format": "boiling-scenarios", "version": version, "page": "compare"}
        read += scenarios.from_file(study, json.dumps(file | {"scenarios": [stored]}).encode())[0]
    assert len(read) == 3
    for case in (opened(fluid_name=name, **ROHSENOW), *(each.case for each in read)):
        assert to_link(case)["treat_as"] == treat_as
        assert case.but(NAME, "Ethanol").calls[0].result.q == approx(q, rel=0.005)


def test_an_unknown_treat_as_is_reported():
    case, (fault,) = from_link(STUDIES["compare"], texts(treat_as="Watr"))
    assert "treat_as is not usable" in fault and to_link(case)["treat_as"] == "none"


@pytest.mark.parametrize(
    ("fitted_to", "name", "applies"),
    [("My oil", "My oil", True), ("Water", "Water", True), ("Other oil", "My oil", False)],
)
def test_a_stored_calibration_keeps_its_fluid_through_a_rename(fitted_to, name, applies):
    sat = boiling.Saturation(fitted_to, p=101325, p_c=22.06e6, molar_mass=0.018)
    fit = boiling.calibrate("cooper", sat, q=[5e4, 1e5, 2e5], h=[7e3, 11e3, 18e3])
    case = opened(fluid_name=name, calibration=fit.to_text(), q=1e5)
    renamed, _ = from_link(case.study, to_link(case.but(NAME, "Ethanol")))
    for each in (case, renamed):
        (call,) = (call for call in each.calls if call.calibration)
        assert call.result.h == approx(11e3, rel=0.02) and call.result.in_range == applies


def test_the_sidebar_shows_treat_as_and_a_rename_leaves_it(app):
    page = app("compare", **WATER, **ROHSENOW)
    page.test.text_input("fluid_name").set_value("Book water")
    assert "Heat flux 72.1 kW/m²" in page.run().text and page.link["fluid_name"] == "Book water"
    shown = re.search(r"Heat flux ([\d.]+) kW/m²", page.choose("Treat as", "none").text)
    assert float(shown[1]) * 1e3 == approx(AS_NONE, rel=0.005)


def test_a_rename_does_not_rewet_a_dry_wall():
    dry = opened("curve", given="q", q=5e5, history="falling")
    assert (
        dry.after(fluid_name="Book water")[0].values["history"]
        == (dry.after(fluid_name="Water")[0].values["history"])
    )


@pytest.mark.parametrize("name", ["Water", "Book water", "Ethanol"])
def test_the_rows_that_take_own_properties_do_not_follow_the_name(name):
    own = opened(fluid_name=name, treat_as="Water").fluid
    text = "Fluid,Pressure (kPa),q (kW/m2),superheat (K)\nwater,101,100,9\nEthanol,101,100,15\n"
    with pytest.warns(UserWarning, match="“water” take your own"):
        points = boiling.read_measurements(io.StringIO(text), fluid=own)
    assert points.fluid.tolist() == [own, "Ethanol"]
