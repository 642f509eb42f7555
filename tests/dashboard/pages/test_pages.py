import pytest

import boiling
from boiling.correlations import METHODS
from boiling.dashboard.case.link import to_link, to_text
from boiling.equipment.heater.inputs import NUCLEATE_METHODS
from tests.depth import EVERY_CASE
from tests.pages import STUDIES

EXAMPLES = [
    pytest.param(key, values, id=f"{key}-{title}")
    for key, study in STUDIES.items()
    for title, values in (study.examples or {"start": {}}).items()
]


def link_of(page, values):
    return to_link(STUDIES[page].case(**values).settled())


@pytest.mark.parametrize(("page", "values"), EXAMPLES)
def test_each_example_draws_and_exports(app, every_tab, every_export, page, values):
    units = "US" if values else "SI"  # the worked cases have every page in both
    opened = app(page, **link_of(page, values | {"units": units}))
    assert opened.charts and "class=refusal" not in opened.text
    assert ">nan" not in opened.text and " nan " not in opened.text
    assert len(every_export) == 1
    assert set(opened.screen["dock"]) <= {control["name"] for control in opened.controls}


@pytest.mark.slow
@pytest.mark.parametrize("page", STUDIES)
def test_every_slider_at_both_ends(app, every_tab, page):
    """In the first example that has it, and again in any that has other ends for it.

    The sidebar must be the same wherever its outline is, as it would then be left standing.
    """
    opened, tried, sidebars = app(page), set(), []
    for values in STUDIES[page].examples.values() or [{}]:
        link = link_of(page, values)
        for name, parameter in STUDIES[page].case(**values).in_use.items():
            if name == "T" or not parameter.slider or (name, parameter.slider) in tried:
                continue
            if not EVERY_CASE:
                tried.add((name, parameter.slider))
            for end in parameter.slider:
                opened.open(page, **link | {name: to_text(end)})
                assert opened.link[name] == to_text(end)
                assert opened.charts or "class=refusal" in opened.text
                sidebars.append((opened.outline, opened.sidebar))
                first = next(sidebar for outline, sidebar in sidebars if outline == opened.outline)
                assert opened.sidebar == first, name


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS)
def test_every_method_on_the_pages_that_take_any(app, every_tab, method):
    water = {"fluid": "Water", "p": 101325}
    opened = app("home")
    for view in ("lines", "map", "tornado", "fluids", "solve"):
        for point in ({"q": 5e4}, {"superheat": 8, "result": "margin"}):
            assert opened.open("sweep", method=method, view=view, **water, **point).charts
    for view in ("h", "boiling_curve", "ratio"):
        assert opened.open("compare", methods=method, view=view, superheat=8, **water).charts
    text = opened.open("data", data="plates", method=method).text
    fits = method != "huang_group_two"  # its slope is far from a plain plate's
    assert ("Calibration on this curve" if fits else "The fit has failed") in text
    if method in NUCLEATE_METHODS:
        assert opened.open("curve", method=method).charts


def test_the_fluid_and_operating_point_follow_the_user(app):
    opened = app("kang", fluid="Ethanol").type("q", 42.0).open("shah")
    assert {"fluid": "Ethanol", "p": "101325", "q": "42000"}.items() <= opened.link.items()


def test_until_the_user_chooses_each_page_opens_on_its_own_case(app):
    assert app("home").open("kang").link["fluid"] == "Water"


def test_switching_units_leaves_the_case_alone(app):
    opened = app("shah")
    before = opened.link
    assert opened.choose("Units", "US").link == before | {"units": "US"}
    assert "Btu/h·ft²·°F" in opened.text
    assert float(opened.type("diameter", 1.0).link["diameter"]) == 0.0254


def test_switching_to_superheat_keeps_the_operating_point(app):
    opened = app("huang").choose("Operating point set by", "superheat")
    assert float(opened.link["superheat"]) == pytest.approx(20e3 / 14941, rel=1e-3)


def test_an_impossible_pressure_is_moved_on_a_change_of_fluid(app):
    opened = app("kang").choose("Fluid", "CarbonDioxide")
    assert "below its triple point, so the pressure was moved to 1,000 kPa" in opened.text
    assert opened.link["p"] == "1000000"


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("quality", 1.2, "below 1"),
        ("p", 9000.0, "critical"),
        ("T", -200.0, "triple"),
        ("q", None, "empty"),
    ],
)
def test_a_bad_typed_value_is_refused_and_the_case_kept(app, name, value, cause):
    opened = app("shah", mass_flux=55)
    before = opened.link
    assert cause in opened.type(name, value).text
    assert opened.link == before and opened.charts


def test_a_refusal_keeps_the_inputs(app):
    opened = app("huang").type("fin_gap", 0.9)
    assert "must be smaller than the fin pitch" in opened.text
    assert opened.type("fin_pitch", 1.2).charts
    assert opened.link["fin_gap"] == "0.0009"


def test_a_calibration_in_a_link_reaches_compare_shah_and_the_bundle(app, r134a):
    text = boiling.calibrate("rohsenow", r134a, q=2e4, h=1.6 * 2991.2).to_text()
    opened = app("compare", calibration=text, q=4e4)
    assert "Rohsenow, calibrated: 40.0 kW/m² is above the calibrated heat flux" in opened.text
    for page in ("shah", "bundle"):
        assert "F_pb is 1.60, from the calibration" in opened.open(page, calibration=text).text


def test_burnout_and_the_way_back(app):
    assert "A blanket of vapour" in app("curve", q=1.2e6).text
    assert "Bubbles grow" in app("curve", q=1e5).text
    assert "A blanket of vapour" in app("curve", q=1e5, history="falling").text
    assert "Bubbles grow" in app("curve", q=1e4, history="falling").text


def test_a_film_stays_a_film_when_the_control_is_switched(app):
    assert (
        "A blanket of vapour" in app("curve", superheat=500).choose("What is controlled", "q").text
    )


def test_ratios_are_at_one_heat_flux_however_the_point_is_given(app):
    _, note = app("huang", superheat=20e3 / 14941).cards["Group One: 5.0 × plain"]
    assert note == "Heat flux 20.0 kW/m² · older, as GEWA-T · the gain is at this heat flux"
    assert "<td class=number>5.00</td>" in app("compare", superheat=20e3 / 14941).text


def test_a_measured_point_keeps_its_own_pressure(app):
    opened = app("shah", pool_q=2e4, pool_superheat=2e4 / (1.6 * 2991.2)).type("p", 700.0)
    assert "F_pb is 1.60" in opened.text
    assert (
        "measured in R134a at 350 kPa" in opened.text and "Outside the tested range" in opened.text
    )


@pytest.mark.parametrize("page", [key for key in STUDIES if key != "data"])
def test_a_state_that_the_property_model_cannot_find_leaves_the_inputs(app, page):
    opened = app(page, fluid="SES36", p=2820510, heating="wall")
    assert opened.control("p")["value"] == 2820.51


def test_free_convection_is_named_where_it_beats_a_method(app):
    opened = app("home", fluid="Water", p=101325, superheat=2)
    assert opened.part("verdict").startswith("Free convection")
    assert opened.part("answer").startswith("Free convection 0.705 kW/m²K")
    assert "Free convection alone gives 0.705 kW/m²K" in opened.part("notices")


def test_cooper_starts_from_one_micrometre_whatever_the_ra(app):
    link = {"fluid": "Water", "p": 101325, "q": 1e5, "methods": "cooper,gorenflo", "ra": 5.9e-6}
    assert "9.53 <small>" in app("compare", **link).text
    assert "far from 1 µm" in app("compare", **link, roughness="ra_over_0.4").text


@pytest.mark.parametrize("page", ["shah", "krasowski"])
def test_a_bundles_page_does_not_pass_one_tubes_peak_as_its_margin(app, every_tab, page):
    text = app(page).text
    assert "a bundle&#x27;s is lower" in text and "Margin to one tube&#x27;s CHF" in text
    assert "±15.2" not in text and ("mean error 15 %" in text) == (page == "shah")


def test_the_cards_give_the_numbers_behind_their_warnings(app):
    reboiler = app("bundle").choose("Examples", "Pentane reboiler").type("wall_temperature", 49.0)
    assert "A row can reach 94.0 kW/m²" in reboiler.text and "Past the peak" in reboiler.text
    wire = app("curve").choose("Examples", "Burnout of a wire")
    assert "Still dry: it rewets below 44.3" in wire.send("live", "drag", {"q": 500}).text
    assert "Wet again" in wire.send("live", "drag", {"q": 20}).text
