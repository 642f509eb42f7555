"""A link that a release wrote or accepted keeps its numbers, but for the corrections listed here.

The data hold the links that 676fcf1 and 98ef319 write for each page as it opens, for each example
and for each lesson, and some short, typed ones. The numbers are `numbers_of` each link on the code
of 98ef319. Never record them again from later code. A page's bare address holds no case, so it is
free to open on another.
"""

import json
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import pytest
from pytest import approx

from boiling.correlations.papers.pastuszko.tunnel_windows import geometry_parameter
from boiling.dashboard.case.earlier_links import placed
from boiling.dashboard.case.link import from_link
from boiling.dashboard.studies.bundle import answer as rows
from boiling.dashboard.studies.chiller import answer as chiller
from boiling.dashboard.studies.curve import heater as curve_heater
from boiling.dashboard.studies.data import dataset as data_dataset
from boiling.dashboard.studies.data import inputs as data_inputs
from boiling.dashboard.studies.data.analysis import Analysis
from boiling.dashboard.studies.krasowski import rig
from boiling.dashboard.studies.pastuszko import inputs as pastuszko_inputs
from boiling.dashboard.studies.sweep import answer as sweep_answer
from boiling.dashboard.studies.sweep import inputs as sweep_inputs
from tests.pages import STUDIES

RELEASED = json.loads((Path(__file__).parents[2] / "data" / "released_links.json").read_bytes())

# Each correction names its links, and the numbers that take the released ones' place.
CORRECTED = {
    # R32's conductivity is thermo's fit to REFPROP, 0.93866 of CoolProp's. Rohsenow's h goes as
    # its power 1.7.
    "typed /compare?fluid=R32&T=278.15&methods=cooper,rohsenow": {
        "rohsenow h": 4115.645,
        "rohsenow superheat": 20e3 / 4115.645,
    },
    # So is isopentane's viscosity, 1.13132 of CoolProp's. Rohsenow's h goes as its power 1/3 - 1.7.
    "typed /compare?fluid=Isopentane&p=101325&methods=cooper,rohsenow": {
        "rohsenow h": 935.7996,
        "rohsenow superheat": 20e3 / 935.7996,
    },
    # A blend's boiling point follows its glide; it was the bubble point in every row. These hold
    # the corrected model's numbers, which equipment/test_glide.py checks by other means.
    "typed /bundle?fluid=R454B&T=278.15&length=8&coolant_flow=35&inlet_temperature=293.15": {
        "duty": 1979265.8,
        "leaving": 279.65623,
    },
    "typed /bundle?fluid=R407C&T=278.15&wall_temperature=285": {
        "duty": 197989.54,
        "mean h": 2192.1575,
    },
    # R513A's glide too, although it is only 0.016 K.
    "98ef319 bundle lesson 1": {"duty": 1096221.2, "leaving": 279.54535},
    "typed /bundle?heating=chiller&fluid=R513A&T=278.15": {"duty": 1100446.9, "leaving": 279.52300},
}


def method_numbers(case):
    numbers = {}
    for call in case.calls:
        method = call.key
        if call.calibration:
            method += " calibrated"
        if "mixture" in call.inputs:
            method += " mixture"
        assert f"{method} h" not in numbers
        if call.works:
            for name in ("h", "q", "superheat"):
                numbers[f"{method} {name}"] = getattr(call.result, name)
    return numbers


def curve_numbers(case):
    point, peak = curve_heater.wall_state(case), curve_heater.curve_of(case).peak
    return {
        "q": point.q,
        "superheat": point.superheat,
        "peak q": peak.q,
        "peak superheat": peak.superheat,
    }


def chiller_numbers(case):
    rating = chiller.rating_of(case)
    return {"duty": rating.duty, "leaving": rating.outlet_temperature}


def bundle_numbers(case):
    rating = rows.rating_of(case)
    return {"duty": rating.duty, "mean h": rating.mean_h}


def pastuszko_numbers(case):
    geometry = pastuszko_inputs.geometry_of(case)
    return {"geometry parameter": geometry_parameter(case.sat, geometry)}


def krasowski_numbers(case):
    reading = rig.reduced(case)
    return {"rig h": reading.h, "rig h error": reading.h_error}


def sweep_numbers(case):
    if case[sweep_inputs.STUDY_KIND] != "solve":
        return {}
    values, _ = sweep_answer.solution(case)
    return {f"solution {index}": value for index, value in enumerate(values, start=1)}


def data_numbers(case):
    analysis = Analysis(
        case, data_dataset.built_in(case[data_inputs.SOURCE]), case[data_inputs.CURVE]
    )
    numbers = {f"{each.method.key} error": each.mean_absolute_error for each in analysis.scores}
    return numbers | {
        "points": len(analysis.points),
        "calibrated value": analysis.calibration.value,
        "calibrated error": analysis.calibration.held_out_error,
    }


OWN_NUMBERS = {
    "curve": curve_numbers,
    "bundle": bundle_numbers,
    "chiller": chiller_numbers,
    "pastuszko": pastuszko_numbers,
    "krasowski": krasowski_numbers,
    "sweep": sweep_numbers,
    "data": data_numbers,
}


def numbers_of(case):
    numbers = method_numbers(case)
    if case.study.key in OWN_NUMBERS:
        numbers |= OWN_NUMBERS[case.study.key](case)
    return numbers


def opened(link):
    address = urlsplit(link)
    texts = dict(parse_qsl(address.query, keep_blank_values=True))
    page, texts = placed(address.path.removeprefix("/") or "home", texts)
    return from_link(STUDIES[page], texts)


def promised(name, page):
    numbers = RELEASED[name]["numbers"] | CORRECTED.get(name, {})
    if page == "home":  # it shows Cooper alone, who does best when nothing is known of the surface
        return {key: numbers[key] for key in ("cooper h", "cooper q", "cooper superheat")}
    return numbers


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_link_keeps_its_numbers(name):
    case, complaints = opened(RELEASED[name]["link"])
    assert not complaints
    expected, numbers = promised(name, case.study.key), numbers_of(case)
    # A page may gain a method, but not lose one.
    assert {key: numbers.get(key) for key in expected} == approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize("name", CORRECTED)
def test_a_correction_lists_only_numbers_that_changed(name):
    for key, value in CORRECTED[name].items():
        assert value != approx(RELEASED[name]["numbers"][key], rel=1e-6)
