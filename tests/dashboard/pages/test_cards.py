"""Which number stands under which label, as each page opens."""

import re

import pytest
from pytest import approx

from tests.dashboard import by_hand
from tests.dashboard.by_hand import R134A, WATER, cooper, kang, krasowski, state, written

# What each kind of figure is written in, and that unit in SI.
UNITS = {
    "SI": {"h": ("kW/m²K", 1e3), "q": ("kW/m²", 1e3), "dT": ("K", 1), "size": ("mm", 1e-3)},
    "US": {
        "h": ("Btu/h·ft²·°F", 5.678263),
        "q": ("Btu/h·ft²", 3.154591),
        "dT": ("°F", 1 / 1.8),
        "size": ("in", 0.0254),
    },
}


def expected_cards(units):
    def shown(kind, value):
        unit, in_si = UNITS[units][kind]
        return f"{written(value / in_si)} {unit}"

    def card(h, q, spread="", remark=""):
        return f"h {shown('h', h)}{spread}", f"Superheat {shown('dT', q / h)}{remark}"

    si, claim = units == "SI", " ±25 % claimed"
    plain, (earlier, recent) = cooper(R134A, q=2e4), by_hand.huang(R134A, 2e4)
    _, mixed, pool = by_hand.shah(R134A, 25e3)
    tilted, level, upright = (kang(WATER, 1e4, angle) for angle in (60, 0, 90))
    bundle, vacuum = krasowski(WATER, 35e3), krasowski(state("Water", 14e3), 35e3)
    size, in_si = UNITS[units]["size"]
    low, high = (written(end / in_si, 2) for end in by_hand.best_pores(WATER, (0.04, 0.05)))
    at_ten, peak = cooper(WATER, Te=10), by_hand.zuber(WATER)
    return {
        "home": {"Plain surface (Cooper)": card(plain, 2e4)},
        "huang": {
            "Recent types": card(recent, 2e4, claim, f" · {recent / plain:.2g} × plain"),
            "Earlier types": card(earlier, 2e4, claim, f" · {earlier / plain:.2g} × plain"),
            "Plain tube (Cooper)": card(plain, 2e4),
        },
        "shah": {
            "Design with this (2007)": card(mixed, 25e3, " mean error 15 %"),
            "His 2017 rule": (f"h {shown('h', pool)} error unknown", "Never below pool boiling"),
            "Regime II": ("Mixed", "Flow and heat flux matter"),
        },
        "pastuszko": {
            "Best pore diameter": (
                f"{low} to {high} {size}",
                f"Yours, {0.5e-3 / in_si:.4g} {size}, is inside",
            ),
            "Gain over a smooth surface": ("Up to 8×", "Reported, not predicted"),
            "Smooth surface": card(7438.4, 1e5, " error unknown"),
        },
        "kang": {
            "Tilted 60°": card(tilted, 1e4, " ±22 % claimed"),
            "Level tube": (shown("h", level), f"Superheat {shown('dT', 1e4 / level)}"),
            "Tilt changes h by": (
                f"−{100 - 100 * tilted / level:.0f} %",
                f"Upright: −{100 - 100 * upright / level:.0f} %",
            ),
        },
        "krasowski": {
            "The bundle's mean": card(bundle, 35e3, " ±40 % claimed"),
            "Wider pitch gains": (
                f"{100 * (2 / 1.7) ** 0.74 - 100:.0f} %",
                "2 diameters against 1.7",
            ),
            "Vacuum loses": (
                f"{100 - 100 * vacuum / bundle:.0f} %",
                f"{'14 kPa' if si else '2 psia'} against atmospheric",
            ),
        },
        "compare": {
            "Plain: Cooper": card(plain, 2e4),
            "Plain: Rohsenow": card(
                by_hand.rohsenow(R134A, 2e4, 0.013, 1.7), 2e4, remark=" · C_sf is a guess"
            ),
            "Enhanced: earlier types": card(earlier, 2e4, claim),
            "Enhanced: recent types": card(recent, 2e4, claim),
        },
        "curve": {
            "Heat flux": (shown("q", 10 * at_ten), f"h = {shown('h', at_ten)}"),
            "Wall superheat": (shown("dT", 10), f"Wall at {'110.0 °C' if si else '230.0 °F'}"),
            "Peak heat flux": (
                shown("q", peak),
                f"Zuber, at {shown('dT', peak / cooper(WATER, q=peak))}",
            ),
        },
    }


@pytest.mark.parametrize("units", UNITS)
@pytest.mark.parametrize("page", expected_cards("SI"))
def test_the_cards_as_a_page_opens(app, page, units):
    assert list(app(page, units=units).cards.items()) == list(expected_cards(units)[page].items())


def test_kangs_change_is_that_between_his_two_cards_however_the_point_is_given(app):
    by_superheat = app("kang", inclination_deg=60, superheat=1e4 / kang(WATER, 1e4, 60)).cards
    values = (re.search(r"[\d.]+", value)[0] for value, _ in by_superheat.values())
    assert list(map(float, values)) == approx([2.33, 2.63, 11])
