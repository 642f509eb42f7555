"""Krasowski and Cieśliński (2011), Eqs. 2 to 5, on their tube and with their errors."""

from math import hypot, log, pi

import pytest
from pytest import approx

from boiling import BoilingError
from boiling.equipment.heater.rig import reduce_reading

READING = {
    "power": 800,
    "inner_temperature": 400,
    "saturation_temperature": 373.15,
    "diameter": 0.01,
    "wall_thickness": 0.6e-3,
    "heated_length": 0.155,
    "wall_conductivity": 15,
    "power_error": 10,
    "diameter_error": 0.02e-3,
    "length_error": 0.2e-3,
    "superheat_error": 0.2,
}


def test_the_rig_worked_by_hand():
    reduced = reduce_reading(**READING)
    assert reduced.wall_temperature == approx(400 - 800 * 0.127833 / 14.6084, abs=1e-3)
    assert reduced.q == approx(164289, rel=1e-5)
    assert reduced.q_error / reduced.q == approx(0.013, abs=5e-4)  # the paper's ±1.3 %
    assert reduced.h_error / reduced.h == approx(
        (0.012724**2 + (0.2 / 19.85) ** 2) ** 0.5, rel=1e-3
    )


def test_a_reading_in_which_every_error_counts():
    errors = {"power_error": 16, "diameter_error": 0.3e-3, "length_error": 9.3e-3}  # 2, 3 and 6 %
    reduced = reduce_reading(**READING | errors | {"superheat_error": 1.5})
    superheat = 400 - 800 * log(10 / 8.8) / (2 * pi * 15 * 0.155) - 373.15
    q = 800 / (pi * 0.01 * 0.155)
    assert (reduced.superheat, reduced.h) == approx((superheat, q / superheat))
    assert reduced.q_error == approx(0.07 * q)
    assert reduced.h_error == approx(hypot(0.07 * q / superheat, q / superheat**2 * 1.5))


@pytest.mark.parametrize(
    ("possible", "impossible", "cause"),
    [
        # The wall takes 7.0005 K.
        ({"inner_temperature": 380.16}, {"inner_temperature": 380.14}, "not above saturation"),
        ({"wall_thickness": 0.00499, "power": 10}, {"wall_thickness": 0.005}, "tube's radius"),
    ],
)
def test_the_edge_of_possible_readings(possible, impossible, cause):
    assert reduce_reading(**READING | possible).h > 0
    with pytest.raises(BoilingError, match=cause):
        reduce_reading(**READING | impossible)
