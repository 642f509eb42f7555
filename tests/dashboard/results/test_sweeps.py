import math

import pytest
from ht import Cooper
from pytest import approx

from boiling.correlations.papers.huang import FIN_GAP
from boiling.correlations.papers.shah.method_2007 import QUALITY
from boiling.correlations.parameters import HEAT_FLUX
from boiling.dashboard.results.method_call import Call
from boiling.dashboard.results.sweeps import RESULTS, sensitivities, solve_for

HUANG = Call("huang_group_two", "R134a", 350e3, {"q": 2e4, "fin_pitch": 0.53e-3, "fin_gap": 1e-4})
SHAH = Call(
    "shah", "R134a", 350e3, {"q": 25e3, "mass_flux": 100, "quality": 0.2, "diameter": 0.019}
)


@pytest.mark.parametrize(
    ("call", "name", "exponent"),
    [
        (Call("cooper", "Water", 101325, {"q": 1e5, "rp": 1e-6}), "q", 0.67),
        (
            Call("rohsenow", "Water", 101325, {"superheat": 8, "c_sf": 0.013, "n": None}),
            "superheat",
            2,
        ),
        (HUANG, "fin_gap", -0.5),
        (HUANG, "fin_pitch", -0.2),
    ],
)
def test_sensitivities_are_the_known_exponents(call, name, exponent):
    found = {each.parameter.name: each for each in sensitivities(call, RESULTS["h"], 0.1)}[name]
    assert found[1:] == approx((exponent, 0.9**exponent - 1, 1.1**exponent - 1), abs=1e-6)


def test_a_step_past_the_critical_point_leaves_the_other_steps():
    near = Call("cooper", "Water", 21e6, {"q": 1e5, "rp": 1e-6})
    (found,) = (
        each for each in sensitivities(near, RESULTS["h"], 0.1) if each.parameter.name == "p"
    )
    lower, now = (Cooper(p, 22.064e6, 18.015, q=1e5) for p in (0.9 * 21e6, 21e6))
    assert found.when_lower == approx(lower / now - 1)
    assert math.isnan(found.when_higher) and found.exponent > 0


def test_one_answer():
    assert solve_for(HUANG, FIN_GAP, RESULTS["h"], 2 * 18775).values == approx([0.25e-4], rel=1e-3)


def test_no_answer_gives_what_can_be_reached():
    found = solve_for(HUANG, FIN_GAP, RESULTS["h"], 1e5)
    assert not found.values
    assert found.reach == approx((18775 / 3**0.5, 18775 * 5**0.5), rel=1e-3)


def test_several_answers_and_a_jump():
    found = solve_for(SHAH, HEAT_FLUX, RESULTS["superheat"], 80e3 / 7572.2)
    assert len(found.values) == 2 and found.values[1] == approx(80e3, rel=1e-3)
    assert len(found.jumps) == 1


def test_an_input_with_no_effect():
    assert solve_for(SHAH, QUALITY, RESULTS["h"], 2514.5).has_no_effect
