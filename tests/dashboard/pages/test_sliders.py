"""What the server tells a number's control."""

import numpy as np
import pytest
from pytest import approx

from tests.pages import STUDIES


@pytest.mark.parametrize("system", ["SI", "US"])
@pytest.mark.parametrize("key", STUDIES)
def test_a_slider_has_round_stops_from_end_to_end_and_rests_at_the_nearest(app, key, system):
    controls = app(key, units=system).controls
    parameters = STUDIES[key].case().settled().in_use
    for control in (each for each in controls if each["stops"] and each["value"] is not None):
        stops, parameter = np.array(control["stops"]), parameters[control["name"]]
        low, high = (parameter.quantity.shown(float(end), system) for end in parameter.slider)
        gaps, slack = np.diff(stops), 1e-6 * (high - low)
        assert gaps.min() > 0 and (len(stops) >= 20 or parameter.whole), control["name"]
        assert -slack <= stops[0] - low <= 1.5 * gaps[0], control["name"]
        assert -slack <= high - stops[-1] <= 1.5 * gaps[-1], control["name"]
        assert [float(f"{each:.3g}") for each in stops] == control["stops"], control["name"]
        away = np.abs(stops - control["value"])
        assert away[control["stop"]] == approx(away.min()), control["name"]


def test_even_stops_are_a_power_of_ten_apart(app):
    assert app("kang").control("inclination_deg")["stops"] == list(range(91))
    assert app("bundle").control("quality")["stops"][:3] == [0, 0.01, 0.02]


def test_only_an_input_with_an_automatic_value_can_be_emptied(app):
    opened = app("curve", method="rohsenow", c_sf=0.01)
    assert "cannot be empty" not in opened.type("c_sf", "").text
    assert opened.control("c_sf")["placeholder"] == "0.013"
    for name in ("T", "superheat"):
        assert "cannot be empty" in opened.type(name, "").text
