import json
from dataclasses import replace
from pathlib import Path
from unittest.mock import ANY

import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError
from boiling.dashboard.case import scenarios
from boiling.dashboard.case.link import from_link, to_link
from boiling.dashboard.case.scenarios import Scenario
from boiling.dashboard.exports.report import Report
from boiling.dashboard.studies.pastuszko.first_screen import answer_to
from tests.pages import STUDIES

KANG = STUDIES["kang"]
VERSION_1 = (Path(__file__).parents[2] / "data" / "scenarios_version_1.json").read_bytes()
VERSION_2 = (Path(__file__).parents[2] / "data" / "scenarios_version_2.json").read_bytes()
CASES = [
    pytest.param(study.case(**values).settled(), id=f"{key}-{index}")
    for key, study in STUDIES.items()
    for index, values in enumerate(
        [{}, *study.examples.values(), *(x.values for x in study.lessons)]
    )
]


@pytest.mark.parametrize("case", CASES)
def test_a_link_reproduces_its_case(case):
    link = to_link(case)
    again, notices = from_link(case.study, link)
    assert not notices
    assert to_link(again) == link
    assert again.calls == case.calls


def test_a_short_link_is_in_si_under_the_librarys_names():
    link = "fluid=Ethanol&p=101325&q=30000&inclination_deg=30&diameter=0.021&length=0.172&ra=6.7e-7"
    case, notices = from_link(KANG, dict(pair.split("=") for pair in f"{link}&units=US".split("&")))
    assert not notices
    assert case.calls[0].result.h == approx(2764.5, rel=1e-3)


def test_an_input_in_a_link_implies_its_switch():
    link = {"fluid": "water", "p": "101325", "q": "1e5", "rp": "1e-5"}
    assert from_link(STUDIES["compare"], link)[0].calls[0].result.h == approx(27972, rel=1e-3)
    assert from_link(KANG, {"superheat": "7"})[0].calls[0].result.superheat == 7


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("q", "lots", "not a number"),
        ("q", "nan", "finite"),
        ("q", "1e300", "must lie between"),
        ("inclination_deg", "120", "at most 90"),
        ("fluid", "watr", "Did you mean Water"),
        ("p", "1e9", "pressure was moved"),
        ("units", "cubits", "Unknown units"),
        ("colour", "red", "does not apply"),
        ("calibration", "{", "damaged"),
    ],
)
def test_a_bad_value_gets_a_notice_and_the_rest_is_kept(name, text, cause):
    case, (notice,) = from_link(KANG, {"length": "0.3", name: text})
    assert cause in notice
    assert case.values["length"] == 0.3 and case.calls[0].works


@given(st.data())
def test_no_link_raises(data):
    study = data.draw(st.sampled_from(list(STUDIES.values())))
    texts = st.text(max_size=8) | st.floats().map(str) | st.sampled_from(["auto", "calibration"])
    link = data.draw(st.dictionaries(st.sampled_from(list(study.parameters)), texts, max_size=5))
    case, _ = from_link(study, link)
    assert not from_link(study, to_link(case))[1]


@pytest.mark.parametrize("study", STUDIES.values(), ids=STUDIES)
def test_every_input_has_help(study):
    assert all(len(parameter.help) > 15 for parameter in study.parameters.values())


def test_a_file_of_version_1_opens_whole():
    (first, second), _ = scenarios.from_file(STUDIES["huang"], VERSION_1)
    assert (first.name, second.name) == ("=1+1", "<b>R123</b>")
    assert first.case.calls[0].result.h == approx(14941, rel=1e-3)
    assert second.case.calls[1].result.h == approx(9152.3, rel=1e-3)
    saved = json.loads(scenarios.to_file(STUDIES["huang"], [first, second]))
    assert saved == json.loads(VERSION_1) | {"version": 2}


def test_a_file_of_version_2_keeps_what_is_held():
    pins, _ = scenarios.from_file(STUDIES["huang"], VERSION_2)
    assert [(pin.case.held, pin.case.value("T")) for pin in pins] == [
        ("T", 278.15),
        ("p", approx(278.178, abs=1e-3)),
    ]
    assert json.loads(scenarios.to_file(STUDIES["huang"], pins)) == json.loads(VERSION_2)


@pytest.mark.parametrize(
    ("last_set", "held", "follows"), [({"T": 278.706}, "T", "P"), ({"p": 356.4e3}, "p", "T")]
)
def test_a_change_of_fluid_holds_what_was_set_last(last_set, held, follows):
    # 42 °F, and R134a's pressure there.
    expected = PropsSI(follows, held.upper(), last_set[held], "Q", 0, "R1234ze(E)")
    follows = follows.replace("P", "p")
    before = STUDIES["compare"].case(p=5e5).after(T=290.0)[0].after(**last_set)[0]
    case, notices = before.after(fluid="R1234ze(E)")
    assert not notices and case.values[held] == last_set[held]
    assert case.value(follows) == approx(expected, rel=1e-5)
    assert held in to_link(case) and follows not in to_link(case)


def test_a_held_temperature_gives_way_where_the_fluid_cannot_boil():
    case, (notice,) = STUDIES["compare"].case().after(fluid="Nitrogen")
    assert case.held == "p" and "Nitrogen cannot boil at 5.0 °C" in notice


def test_a_link_gives_the_temperature_or_the_pressure():
    case, notices = from_link(KANG, {"T": "393.15"})
    assert not notices and case.values["p"] == approx(198.67e3, rel=1e-4)  # steam tables
    case, (notice,) = from_link(KANG, {"T": "393.15", "p": "1e5"})
    assert case.values["p"] == 1e5 and "Both p and T" in notice
    assert from_link(STUDIES["huang"], {"fluid": "R22"})[0].values["p"] == 350e3


@pytest.mark.parametrize("case", CASES)
def test_refrigerant_examples_are_set_by_temperature(case):
    at_a_papers_pressure = case.study.key in ("krasowski", "pastuszko")
    is_an_open_pool = at_a_papers_pressure or case.fluid == "FC-72"
    if "p" in case.in_use and case.sat.model.family == "refrigerant" and not is_an_open_pool:
        assert case.held == "T"
    assert "p" not in case.in_use or approx(case.value("T"), abs=1e-3) == case.sat.T


def test_a_pin_is_named_by_its_fluid_and_both_values():
    assert scenarios.pinned(KANG.case(), []).name == "Water, 101.3 kPa, 100.0 °C"


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (VERSION_1[:100], "damaged"),
        (b"\xff\xfe\xfd", "damaged"),
        (b"[" * 50_000, "damaged"),
        (b"[]", "not a scenario file"),
        (b" " * 200_000, "larger than 100 kB"),
        (VERSION_1.replace(b'"version": 1', b'"version": 3'), "format version 3"),
        (VERSION_1.replace(b'"huang"', b'"kang"'), "saved on the page “kang”"),
        (VERSION_1.replace(b'"45000"', b'"-1"'), "pressure must be above 0"),
        (VERSION_1.replace(b'"name"', b'"nom"'), "lacks its name"),
        (VERSION_1.replace(b'"fluid"', b'"liquid"'), "or its inputs"),
        (VERSION_1.replace(b'"p"', b'"pressure"'), "name or its inputs"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_the_reason(data, reason):
    with pytest.raises(BoilingError, match=reason):
        scenarios.from_file(STUDIES["huang"], data)


def test_a_damaged_scenario_in_a_link_spares_the_others():
    texts = scenarios.to_link_values([Scenario("a&b=c", KANG.case())])
    (kept,), (notice,) = scenarios.from_link_values(KANG, ["{", *texts])
    assert kept.name == "a&b=c" and "left out" in notice


def test_the_table_shows_only_what_differs_and_what_it_does():
    before = STUDIES["huang"].case()
    table = scenarios.differences(before.updated({"fin_gap": 0.05e-3}), [Scenario("Wide", before)])
    frame = table.frame("SI")
    assert list(frame)[1:6] == [
        "Fluid",
        "Pressure",
        "Saturation temperature",
        "Fin tip gap",
        "Method",
    ]
    assert frame["Change in h (%)"][3:].tolist() == approx([41.42, 41.42, 0], abs=0.01)


def test_a_mixture_is_compared_with_the_pure_fluid_pinned_before_it():
    pure = STUDIES["compare"].case(methods=("cooper",), mixture="palen")
    frame = scenarios.differences(
        pure.updated({"boiling_range": 16.0}), [Scenario("Pure", pure)]
    ).frame("SI")
    assert frame["Change in h (%)"][1] == approx(100 / (1 + 0.023 * 4.4172 * 8) - 100, rel=1e-3)


def test_pastuszkos_scenarios_show_the_window():
    design = STUDIES["pastuszko"].case()
    wider = design.updated({"pore_diameter": 1e-3})
    _, did = Report(wider, [Scenario("A", design)], answering=answer_to).at_a_glance()
    assert did.rows[1] == ["Geometric parameter", ANY, "0.0898 (+100 %)"]


@pytest.mark.parametrize(
    "misspelt",
    [
        {"start": {"lenght": 1}},
        {"examples": {"Short": {"lenght": 1}}},
        {"lessons": [KANG.lessons[0]._replace(values={"lenght": 1})]},
        {"implied": {"q": ("lenght", "on")}},
    ],
)
def test_a_misspelt_input_fails_when_its_page_is_imported(misspelt):
    with pytest.raises(KeyError, match="no input named lenght"):
        replace(KANG, **misspelt)
