import pytest
from pytest import approx

import boiling
from boiling.dashboard.case.link import from_link
from boiling.dashboard.exports.snippets import calls_snippet
from boiling.dashboard.studies.sweep.shortlist import shortlist
from tests.dashboard.snippets import run
from tests.pages import STUDIES

BII = "Turbo-BII HP"
INPUTS = {"huang": "tube", "compare": "tube", "sweep": "tube", "shah": "f_pb_from"}


@pytest.mark.parametrize(
    ("page", "name"), [*INPUTS.items(), ("bundle", "f_pb_from"), ("chiller", "f_pb_from")]
)
@pytest.mark.parametrize("fluid", ["R134a", "R513A"])
def test_a_tube_comes_with_its_curve_source_and_cautions(
    app, every_tab, every_export, page, name, fluid
):
    opened = app(page, **{name: BII}, fluid=fluid)
    assert all(words in opened.text for words in ("Data Book III", "effective", "Roques"))
    assert ("carried to R513A" in opened.text) == (fluid == "R513A")
    assert fluid == "R134a" or "±25 % in h" not in opened.text
    drawn = [trace["name"] for chart in opened.charts for trace in chart["data"]]
    assert drawn.count("Published (R134a, 4.4 °C)") == (2 if page in INPUTS else 1)
    assert "Data Book III" in every_export[-1][0]


@pytest.mark.parametrize(("page", "name"), INPUTS.items())
@pytest.mark.parametrize("q", [8e3, 64e3])
def test_the_page_and_its_snippet_give_the_published_h(page, name, q):
    case = STUDIES[page].case(**{name: BII}, T=277.55, q=q).settled()
    assert case.calls[0].result.h == approx(30944 * q**-0.042, rel=0.012)
    names = run(calls_snippet(case))
    assert [each.h for each in names["results"].values()] == approx(
        [c.result.h for c in case.calls]
    )


@pytest.mark.parametrize("page", ["huang", "sweep", "shah", "bundle"])
@pytest.mark.parametrize("method", ["huang_group_two", "shah"])
def test_the_users_calibration_goes_where_a_tube_does(
    app, every_tab, every_export, r134a, page, method
):
    text = boiling.calibrate(method, r134a, q=2e4, h=12345).to_text()
    link = {INPUTS.get(page, "f_pb_from"): "curve", "calibration": text, "q": 2e4}
    opened = app(page, **link, **({"mass_flow": 3} if page == "bundle" else {}))
    assert "12.3 <small>kW/m²K" in opened.text and opened.link["calibration"] == text


def test_one_f_pb_from_an_old_link_keeps_its_number_and_is_doubted(app, r134a):
    text = boiling.calibrate("huang_group_two", r134a, q=2e4, h=7 * 2991.2).to_text()
    case, _ = from_link(STUDIES["shah"], {"calibration": text, "q": "60000"})
    assert case.calls[0].result.parameters["f_pb"] == approx(7, rel=1e-3)
    assert "One factor does not suit" in app("shah", calibration=text).text


def test_shahs_page_has_both_rules(app):
    assert "Shah 2017" not in app("shah").cards
    opened = app("shah", with_2017="true")
    assert {"Shah 2007", "Shah 2017"} <= opened.cards.keys()
    assert "second-hand" in opened.part("notes")
    enhanced = app("shah", f_pb_from=BII).cards
    assert "Shah 2017" in enhanced and "Shah 2007" not in enhanced


def test_each_ranked_fluid_takes_its_own_published_curve():
    case = STUDIES["sweep"].case(tube=BII, view="fluids", all_fluids=True, T=277.55, q=16e3)
    h = {call.fluid: call.result.h for call, *_ in shortlist(case.settled())[0]}
    assert [h["R134a"], h["R410A"]] == approx([20600, 23650], rel=0.01)
