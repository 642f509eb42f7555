"""Part load, a match and a sweep. Each answer is put back into the library's rating."""

import numpy as np
import pytest
from pytest import approx

import boiling
from boiling.dashboard.studies.chiller import sizing
from boiling.dashboard.studies.chiller.answer import assumed_inputs
from tests.dashboard.by_hand import R134A
from tests.dashboard.worked.comparing import (
    Plot,
    assert_plot,
    assert_reads,
    labelled,
    tables_in,
    values_of,
)
from tests.dashboard.worked.equipment import CHILLER, rated
from tests.dashboard.worked.kinds import COOLING, DP, DT, NUMBER, PERCENT, RESISTANCE, SIZE, H, T
from tests.dashboard.worked.methods import POINT
from tests.pages import STUDIES


def test_part_load(page, u):
    full, opened = rated(), page("chiller", **CHILLER, view="load", load=0.5).app
    left, right = opened.charts[:2]
    lines = {each["name"]: T[u.system].in_si(values_of(each["y"])) for each in left["data"]}
    boils, entering = lines[POINT][0], lines["Entering"][4]
    half = boiling.rate_evaporator(
        boiling.saturation("R134a", T=boils),
        surface=boiling.tube("Turbo-BII HP", "R134a"),
        **CHILLER | {"inlet_temperature": entering},
    )
    assert half.duty == approx(full.duty / 2, rel=2e-3)
    assert half.outlet_temperature == approx(full.outlet_temperature, abs=0.01)
    assert lines["Leaving"] == approx(full.outlet_temperature)
    approach = Plot(("Load", PERCENT), ("Approach", DT), points=[(POINT, 0.5, half.approach)])
    assert_plot(right, approach._replace(close=0.01), u.system)
    row = {
        ("Load", PERCENT): 0.5,
        ("Duty", COOLING): half.duty,
        ("Entering", T): entering,
        ("Saturation", T): boils,
        ("Approach", DT): half.approach,
        ("Dry tubes", PERCENT): half.dry_share,
    }
    table = tables_in(opened.text)["Part load"]
    for (name, kind), value in row.items():
        unit = kind[u.system]
        assert_reads(table[unit.heading(name)][5], f"{unit.of(value):.8g}")


def test_a_match(page, u):
    fouled = rated(fouling_resistance=2e-4)
    leaving = fouled.outlet_temperature
    opened = page("chiller", **CHILLER, view="match", measured_leaving=leaving).app
    line = [("Leaving temperature", lambda r: rated(fouling_resistance=r).outlet_temperature)]
    axes = ("Fouling resistance", RESISTANCE), ("Leaving temperature", T)
    assert_plot(opened.charts[0], Plot(*axes, line, close=1e-6), u.system)
    (value, assumed), _, (duty, approach) = opened.cards.values()
    assert_reads(f"{value} {assumed}", f"{u(RESISTANCE, 2e-4)} You assumed {u(RESISTANCE, 1.8e-5)}")
    expected = f"{u(COOLING, fouled.duty)} Approach {u(DT, leaving - R134A.T)}"
    assert_reads(f"{duty} {approach}", expected)
    band = next(each for each in opened.charts[0]["data"] if "fill" in each)
    edges = T[u.system].in_si(values_of(band["y"]))
    assert (edges.min(), edges.max()) == approx((leaving - 0.1, leaving + 0.1), abs=1e-6)


@pytest.mark.parametrize(
    ("result", "label", "kind", "swept", "name", "span"),
    [
        ("duty", "Duty", COOLING, "pitch", "Tube pitch", (1.05 * 0.0187, 2 * 0.0187)),
        ("approach", "Approach", DT, "diameter", "Tube diameter", (0.01632, 0.0223 / 1.05)),
        ("u", "Overall U", H, "inside_diameter", "Inside diameter", (0.01122, 0.018326)),
        ("pressure_drop", "Pressure drop", DP, "passes", "Passes", (1, 4)),
    ],
)
def test_a_result_over_an_input(app, u, result, label, kind, swept, name, span):
    link = {"view": "sweep", "x": swept, "result": result, "units": u.system}
    chart = app("chiller", **CHILLER, **link).charts[0]
    size = NUMBER if swept == "passes" else SIZE
    point = (POINT, (CHILLER | {"passes": 2})[swept], getattr(rated(), result))
    assert_plot(chart, Plot((name, size), (label, kind), points=[point]), u.system)
    assert size[u.system].in_si(values_of(chart["data"][0]["x"]))[[0, -1]] == approx(span)


def test_the_input_that_matters_most(page, u):
    opened = page("chiller", **CHILLER, view="sweep", result="pressure_drop").app
    drop = rated().pressure_drop
    changes = [rated(inside_diameter=f * 0.016).pressure_drop / drop - 1 for f in (0.9, 1.1)]
    name, note = opened.cards["Matters most, for a 10 % change"]
    assert name == "Inside diameter"
    assert_reads(note, f"10 % more moves the result by {u(PERCENT, changes[1])}")
    bars = [values_of(each["x"])[0] for each in opened.charts[1]["data"]]
    assert bars == approx(100 * np.array(changes), rel=2e-3)
    exponent = np.log((1 + changes[1]) / (1 + changes[0])) / np.log(1.1 / 0.9)
    table = tables_in(opened.text)["Sensitivity of the pressure drop"]
    assert_reads(table["Exponent"][0], f"{exponent}")


def test_the_cards_at_part_load_stand_beside_the_full_loads(app, u):
    full = rated()
    opened = app("chiller", **CHILLER, view="load", load=0.5, units=u.system)
    notes = [note for _, note in opened.cards.values()]
    assert_reads(opened.cards["Duty"][0], u(COOLING, full.duty / 2))
    assert_reads(notes[0], f"{u(COOLING, full.duty)} at full load")
    assert_reads(notes[1], f"Leaving held at {u(T, full.outlet_temperature)}")
    assert_reads(notes[2], f"{u(T, R134A.T)} at full load")
    assert_reads(notes[3], f"{u(DT, full.approach)} at full load")
    held = opened.text.partition("the leaving temperature of ")[2].partition(", the")[0]
    assert_reads(held, u(T, full.outlet_temperature))
    assert opened.control("load")["value"] == 50
    cautions = tables_in(opened.text)["Part load"]["Caution"]
    notes = [each.render(u.system) for each in full.notices if each.level == "note"]
    assert cautions[-1] not in notes


def test_a_pin_is_drawn_at_its_own_duty_and_shares(app):
    opened = app("chiller", **CHILLER)
    opened.test.button("pin").click()
    opened.run().send("inputs", "set", {"coolant_flow": 20})
    before, after = rated(), rated(coolant_flow=20)
    shares = [100 * each * before.u for each in before.resistances.values()]
    pin = labelled(opened.charts[1], "A")
    assert values_of(pin["x"]) == approx(shares, rel=2e-3)
    assert np.round(values_of(pin["y"])).tolist() == list(range(len(shares)))
    opened.choose("Question", "load")
    loads = values_of(labelled(opened.charts[0], "A")["x"])
    assert loads[-1] == approx(100 * before.duty / after.duty, rel=2e-3)


def test_the_saturation_temperature_is_swept_up_to_just_below_the_waters(app):
    chart = app("chiller", **CHILLER, view="sweep", x="T").charts[0]
    assert values_of(chart["data"][0]["x"])[[0, -1]] == approx([12.2 - 15, 12.2 - 0.5])


@pytest.mark.parametrize(
    ("result", "friction", "label"),
    [
        ("pressure_drop", 1, "Pressure drop, at least"),
        ("pressure_drop", 2, "Pressure drop"),
        ("duty", 1, "Duty"),
    ],
)
def test_only_a_drop_without_the_ribs_friction_is_a_lower_limit(app, result, friction, label):
    opened = app("chiller", **CHILLER, view="sweep", result=result, inside_friction=friction)
    assert list(opened.cards)[1] == label


def test_a_matchs_chart_runs_well_past_the_value_found(app):
    leaving = rated(fouling_resistance=2e-4).outlet_temperature
    chart = app("chiller", **CHILLER, view="match", measured_leaving=leaving).charts[0]
    assert values_of(chart["data"][0]["x"])[[0, -1]] == approx([0, 0.4], rel=2e-3)


def test_a_trial_superheat_takes_no_more_than_half_of_what_is_left():
    """The water enters 7.17 K above the refrigerant's 5.03 °C."""
    for superheat, step in ((1, 2), (5.2, 1), (6.4, 0.4)):
        case = STUDIES["chiller"].case(
            **CHILLER | {"suction_superheat": superheat}, p=350e3, T=None
        )
        steps = {each.parameter.name: each.step.value for each in assumed_inputs(case.settled())}
        assert steps["suction_superheat"] == step


def test_every_duty_of_a_chiller_is_in_tons():
    study = STUDIES["chiller"]
    texts = [sizing.need(study.case().settled())]
    texts += [each.answer(study.case(**each.values).settled()) for each in study.lessons]
    for text in texts:
        assert " tons" in text.render("US") and "Btu" not in text.render("US")
