"""Which number stands under which label, as each page opens."""

import math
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
UNITS["SI"] |= {"Q": ("W", 1), "Q/L": ("W/m", 1), "m": ("kg/h", 1 / 3600)}
UNITS["US"] |= {"Q": ("Btu/h", 0.293071), "Q/L": ("Btu/h·ft", 0.961519), "m": ("lb/h", 1.259979e-4)}


def expected_cards(units):
    def shown(kind, value):
        unit, in_si = UNITS[units][kind]
        return f"{written(value / in_si)} {unit}"

    def card(h, q, spread="", remark=""):
        return f"h {shown('h', h)}{spread}", f"Superheat {shown('dT', q / h)}{remark}"

    si, claim = units == "SI", " ±25 % claimed"
    plain, (earlier, recent) = cooper(R134A, q=2e4), by_hand.huang(R134A, 2e4)
    flowing, _, pool = by_hand.shah(R134A, 5e3)
    intensity = 5e3 / (100 * R134A.h_fg) * (100**2 / (R134A.rho_l**2 * 9.80665 * 0.019)) ** 0.3
    tilted, level = (kang(WATER, 1e4, angle) for angle in (60, 0))
    bundle, vacuum = krasowski(WATER, 35e3), krasowski(state("Water", 14e3), 35e3)
    size, in_si = UNITS[units]["size"]
    low, high = (written(end / in_si, 2) for end in by_hand.best_pores(WATER, (0.04, 0.05)))
    at_ten, peak = cooper(WATER, Te=10), by_hand.zuber(WATER)
    power = 10 * at_ten * math.pi * 0.019
    return {
        "home": {"Plain surface (Cooper)": card(plain, 2e4)},
        "huang": {
            f"Group Two: {recent / plain:.1f} × plain": card(
                recent, 2e4, claim, " · newer, as Turbo-B5"
            ),
            f"Group One: {earlier / plain:.1f} × plain": card(
                earlier, 2e4, claim, " · older, as GEWA-T"
            ),
            "Plain tube (Cooper)": card(plain, 2e4),
        },
        "shah": {
            "Flow changes h by": (
                f"{written(100 * flowing / pool - 100, 2)} %",
                "Against a still pool",
            ),
            "Shah 2007": card(flowing, 5e3, " mean error 15 %"),
            "Boiling intensity Y_IB": (f"{intensity:.7f}", "Regime III, convection"),
        },
        "pastuszko": {
            "Best pore diameter": (
                f"{low} to {high} {size}",
                f"Yours, {0.5e-3 / in_si:.3g} {size}, is inside",
            ),
            "Bo^0.5 p_tun/h_f": (
                written(0.5e-3 / WATER.L * 0.225),
                "Geometric parameter; best 0.04 to 0.05",
            ),
            "TS gain, α/α_s": ("Up to 8×", "Over smooth; reported, not predicted"),
            "Smooth surface, α_s": card(7438.4, 1e5, " error unknown"),
        },
        "kang": {
            "Inclined 60°, L/D 21.1": card(tilted, 1e4, " ±22 % claimed"),
            "Horizontal tube": (shown("h", level), f"Superheat {shown('dT', 1e4 / level)}"),
            "Inclination changes h by": (
                f"−{100 - 100 * tilted / level:.0f} %",
                f"The sign changes at {shown('q', 78.24e3)}",
            ),
        },
        "krasowski": {
            "Bundle, s/D 1.7": card(bundle, 35e3, " ±40 % claimed"),
            "Wider pitch adds": (
                f"{100 * (2 / 1.7) ** 0.74 - 100:.0f} %",
                "Pitch ratio s/D, 1.7 to 2",
            ),
            "Higher pressure adds": (
                f"{100 * bundle / vacuum - 100:.0f} %",
                f"{'14 kPa' if si else '2 psia'} to atmospheric",
            ),
            "Implied bundle factor": ("0.575", "F_b: Eq. 6 over Cooper; disagrees with Palen"),
        },
        "compare": {
            "Plain: Cooper": card(plain, 2e4),
            "Plain: Rohsenow": card(
                by_hand.rohsenow(R134A, 2e4, 0.013, 1.7), 2e4, remark=" · C_sf is a guess"
            ),
            "Enhanced: Group One": card(earlier, 2e4, claim),
            "Enhanced: Group Two": card(recent, 2e4, claim),
        },
        "curve": {
            "Heat flux": (shown("q", 10 * at_ten), f"h = {shown('h', at_ten)}"),
            "Wall superheat": (shown("dT", 10), f"Wall at {'110.0 °C' if si else '230.0 °F'}"),
            "Power": (
                shown("Q", power),
                f"{shown('Q/L', power)} · Evaporates {shown('m', power / 2256.5e3)}",
            ),
            "Critical heat flux (CHF)": (
                shown("q", peak),
                f"Zuber; range {shown('q', 0.37 * peak).split()[0]} to {shown('q', 1.8 * peak)}",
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


@pytest.mark.parametrize(
    ("link", "level"),
    [({}, "note"), ({"fluid": "R134a", "p": 35e4}, "caution"), ({"q": 2e6}, "invalid")],
)
def test_krasowskis_effects_are_no_surer_than_the_h_that_they_come_from(app, link, level):
    assert app("krasowski", **link).text.count(f"card {level}-level") == 4


def test_shahs_cards_where_his_two_rules_differ(app):
    _, mixed, pool = by_hand.shah(R134A, 25e3)
    cards, dip = app("shah", q=25e3, with_2017="true").cards, written(100 * mixed / pool - 100, 2)
    assert cards["Flow changes h by"][1] == "Against a still pool; no loss by his 2017 rule"
    assert cards.pop("Boiling intensity Y_IB")[1] == "Regime II, convective boiling"
    assert {label: value for label, (value, _) in cards.items()} == {
        "Flow changes h by": f"{dip} %",
        "Shah 2007": f"h {written(mixed / 1e3)} kW/m²K mean error 15 %",
        "Shah 2017": f"h {written(pool / 1e3)} kW/m²K error unknown",
    }


def test_compares_conclusion_spans_the_two_enhanced_tubes(app):
    older, newer = (h / cooper(R134A, q=2e4) for h in by_hand.huang(R134A, 2e4))
    assert f"Enhanced gives {older:.2g} to {newer:.2g} × plain." in app("compare").part("answer")
