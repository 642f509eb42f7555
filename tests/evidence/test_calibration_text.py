import json

import pytest

import boiling
from boiling import BoilingError, Calibration

VERSION_3 = (
    '{"version":3,"method":"power_law","parameter":"c","value":2153.0,"parameters":{"n":0.215},'
    '"fluid":"R134a","q_range":[15000.0,50000.0],"p_range":[350000.0,350000.0],"points":0,'
    '"held_out_error":null,"critical_heat_flux":null,"highest_flux":null,"subcooling":0.0,'
    '"name":"Acme","failure":null}'
)


def test_a_text_of_version_3_opens_whole(r134a):
    fit = Calibration.from_text(VERSION_3)
    assert (fit.name, fit.power_law.c, fit.power_law.n) == ("Acme", 2153, 0.215)
    assert fit.predict(r134a, q=3e4).h == pytest.approx(2153 * 3e4**0.215)
    assert fit.to_text() == VERSION_3


def test_a_failed_fit_stays_failed(water):
    q = [1e5, 2e5, 4e5]
    fit = boiling.calibrate("cooper", water, q, superheat=[5, 25, 6], nucleate_only=False)
    again = Calibration.from_text(fit.to_text())
    assert fit.failure and again.failure == fit.failure and again.failure.level == "invalid"
    assert not again.predict(water, q=2e5).in_range


@pytest.mark.parametrize(("name", "version"), [("", 1), ("Mine", 3), ("\U00020000" * 40, 3)])
def test_the_oldest_version_that_holds_it_is_written(r134a, name, version):
    text = boiling.calibrate("cooper", r134a, q=2e4, h=3000, name=name).to_text()
    assert json.loads(text)["version"] == version and Calibration.from_text(text).name == name


def test_a_named_tube_stays_in_its_version():
    assert json.loads(boiling.tube("Turbo-B5", "R134a").to_text())["version"] < 3


@pytest.mark.parametrize(
    "damage",
    [
        *({"version": 4}, {"name": "x" * 41}, {"name": 1}, {"failure": 1}),
        *({"parameters": {}}, {"parameters": {"n": 1}}, {"parameters": {"n": 0.2, "c": 1}}),
        *({"parameter": "factor"}, {"points": 1, "held_out_error": 0.1}),
    ],
)
def test_a_damaged_text_of_version_3_is_refused(damage):
    with pytest.raises(BoilingError, match="calibration"):
        Calibration.from_text(json.dumps(json.loads(VERSION_3) | damage))
