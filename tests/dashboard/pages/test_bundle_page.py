import json

import pytest
from pytest import approx

import boiling
from boiling.dashboard.case import scenarios
from boiling.dashboard.case.link import from_link, to_link
from boiling.dashboard.studies.bundle import answer as rows
from boiling.dashboard.studies.chiller import answer as chiller
from tests.dashboard.worked.comparing import tables_in
from tests.pages import STUDIES
from tests.servers import ROOT

STUDY = STUDIES["bundle"]
PLAIN = {"diameter": 0.019, "length": 2, "pitch": 0.02375, "rows": 12, "tubes_per_row": 10}
# Saved by 98ef319: a chiller, a bundle and a chiller, with the duties that it gave them.
RELEASED_FILE = (ROOT / "tests/data/scenarios_of_a_chiller_on_bundle.json").read_bytes()
DUTIES = [1107957.9, 191203.9, 1044004.0]


def linked(**link):
    case, notices = from_link(STUDY, {name: str(value) for name, value in link.items()})
    assert not notices
    return case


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


def test_a_bundle_that_runs_dry_is_not_valid():
    dry = STUDY.case(**STUDY.examples["Starved of liquid"])
    assert rows.cards(dry)[0].level == "invalid" and rows.verdict(dry).tested == "Not valid"
    assert "runs out in row 11 of 12" in rows.verdict(dry).raised[0]


@pytest.mark.parametrize(("page", "other"), [("bundle", "chiller"), ("chiller", "bundle")])
def test_a_released_file_with_chillers_opens_whole_on_either_page(page, other):
    here, elsewhere = scenarios.from_file(STUDIES[page], RELEASED_FILE)
    there, notices = scenarios.from_link_values(STUDIES[other], elsewhere[other])
    found = {page: here, other: there}
    (first, third), (second,) = found["chiller"], found["bundle"]
    ratings = (
        chiller.rating_of(first.case),
        rows.rating_of(second.case),
        chiller.rating_of(third.case),
    )
    assert [each.duty for each in ratings] == approx(DUTIES, rel=1e-6) and not notices
    names = [each["name"] for each in json.loads(RELEASED_FILE)["scenarios"]]
    assert [first.name, second.name, third.name] == names
    with pytest.raises(boiling.BoilingError, match="saved on the page “bundle”"):
        scenarios.from_file(STUDIES["huang"], RELEASED_FILE)


def test_a_chiller_pinned_in_a_bundles_link_waits_on_its_own_page(app):
    pin = json.dumps(json.loads(RELEASED_FILE)["scenarios"][2])
    opened = app("bundle", heating="flux", pin=pin)
    assert "1 went to the Chiller page" in opened.text and "pin" not in opened.link
    assert json.loads(opened.open("chiller").link["pin"])["case"]["coolant"] == "MEG-20%"


def test_choosing_a_named_tube_takes_the_2017_rule_but_a_link_keeps_its_own(app):
    opened = app("bundle").choose("Tube surface", "Turbo-BII HP")
    assert opened.link["method"] == "shah_2017"
    assert opened.choose("Tube surface", "typed").link["method"] == "shah"
    assert app("bundle", f_pb_from="Turbo-BII HP").type("rows", 5).link["method"] == "shah"


def test_the_rows_add_up_when_the_liquid_runs_out(app):
    tables = tables_in(app("bundle", q=30e3, mass_flow=2).text)
    rows, whole = tables["Row by row, from the bottom"], tables["The whole bundle"]
    for heading in ("Wetted area (m²)", "Duty (kW)"):
        assert sum(map(float, rows[heading])) == approx(float(whole[heading][0]), rel=0.005)
    assert float(rows["Wetted share (%)"][0]) == 100 > float(rows["Wetted share (%)"][-1])
