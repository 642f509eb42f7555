"""Each lesson's answer is right, and is not already on the screen that the lesson opens."""

import re

import ht
import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from boiling import rate_evaporator, saturation, tube
from tests.dashboard import by_hand
from tests.dashboard.by_hand import R134A, WATER, cooper, huang, kang, krasowski, shah, written
from tests.dashboard.pages.conftest import App, plain
from tests.pages import STUDIES

LESSONS = {(page, each.key): each for page, study in STUDIES.items() for each in study.lessons}
CHILLER_INPUTS = (
    "diameter",
    "inside_diameter",
    "length",
    "pitch",
    "rows",
    "tubes_per_row",
    "passes",
    "coolant_flow",
    "inlet_temperature",
    "inside_factor",
    "fouling_resistance",
)
# What a reader could not tell without working the lesson. The tests below check each figure.
DECIDING = {
    ("huang", "halved-gap"): ["21.1 kW/m²K", "41.4 %"],
    ("huang", "halved-load"): ["3.53 %", "22.1 %", "37.1 %"],
    ("huang", "largest-gain"): ["17.1", "2.32"],
    ("shah", "more-flow"): ["13.3 %"],
    ("shah", "jump"): ["11.4 kW/m²", "1.51 kW/m²K"],
    ("pastuszko", "wider-tunnels"): ["0.223", "0.278 mm"],
    ("pastuszko", "short-fins"): ["0.223", "0.278 mm"],
    ("kang", "more-heat"): ["3.21 %"],
    ("kang", "rough-or-short"): ["17.6 %", "15.7 %"],
    ("krasowski", "more-heat"): ["20.9 K", "23.5 %"],
    ("krasowski", "rule-of-thumb"): ["12.3 kW/m²K"],
    ("compare", "disagreement"): ["1.44", "21.4 kW/m²K"],
    ("curve", "hotter-wall"): ["64.1 kW/m²"],
    ("curve", "burnout"): ["1,800 K", "19.0 kW/m²"],
    ("curve", "best-pressure"): ["0.300", "3,950 kW/m²"],
    ("chiller", "which-refrigerant"): ["1,100 kW", "11.6 %"],
    ("chiller", "which-tube"): ["1,110 kW", "11.2 %"],
    # These two are checked in test_reboiler_page.py.
    ("reboiler", "bigger"): ["102 kW/m²"],
    ("reboiler", "start-up"): ["197.6 °C", "121.1 °C"],
}


def answer(page, key):
    lesson = LESSONS[page, key]
    return lesson.answer(STUDIES[page].case(**lesson.values))


def figure(page, key, pattern):
    return float(re.search(pattern, answer(page, key))[1].replace(",", ""))


def h(value):
    return f"{written(value / 1e3)} kW/m²K"


def flux(value):
    return f"{written(value / 1e3)} kW/m²"


def change(before, after):
    return f"{written(100 * (after / before - 1))} %"


@pytest.mark.parametrize(("page", "key"), LESSONS)
def test_the_deciding_numbers_are_in_the_answer_and_not_on_the_first_screen(page, key):
    opened = App(page, lesson=key)
    assert opened.link["lesson"] == key and opened.charts
    shown = [opened.part(name) for name in ("answer", "verdict", "notices", "drawing")]
    for chart in opened.charts:
        shown += [each.get("meta", {}).get("label", "") for each in chart["data"]]
        shown += [each["name"] for each in chart["layout"]["shapes"]]
    for deciding in DECIDING[page, key]:
        assert deciding in answer(page, key)
        assert not re.search(rf"(?<![\d.,]){re.escape(deciding)}", plain(" ".join(shown)))
    assert not re.search(r"kW|\d (K|mm)\b", answer(page, key).render("US"))


def test_halving_huangs_gap_does_not_double_h():
    before, after = huang(R134A, 2e4)[0], huang(R134A, 2e4, gap=0.05e-3)[0]
    assert after / before == approx(2**0.5)
    words = f"No. Group One goes from {h(before)} to {h(after)}, a gain of 41.4 %"
    assert answer("huang", "halved-gap").startswith(words)


def test_the_newer_tubes_suffer_least_at_part_load():
    recent, earlier, smooth = (change(1, 0.5**exponent) for exponent in (-0.05, 0.36, 0.67))
    crossing = brentq(lambda q: np.subtract(*huang(R134A, q)), 1e3, 1e6)
    assert np.argmax(huang(R134A, crossing / 2)) == 1
    assert answer("huang", "halved-load") == (
        "Group Two, the newer tubes. "
        f"Their h changes by {recent}, against {earlier} for Group One "
        f"and {smooth} for a plain tube. They are the higher of the two below "
        f"{flux(crossing)}."
    )


def test_the_newer_tubes_gain_most_at_low_heat_flux():
    low, high = (huang(R134A, q)[1] / cooper(R134A, q=q) for q in (5e3, 80e3))
    words = f"At low heat flux: {written(low)} times at 5.00 kW/m², against {written(high)} times"
    assert low > high and answer("huang", "largest-gain").startswith(f"{words} at 80.0 kW/m²")


def test_doubling_shahs_flow_does_not_double_h():
    for mass_flux in (100, 200):
        lower, upper = by_hand.shah_limits(R134A, mass_flux)
        assert lower > 5e3 and upper < 150e3
    gain = change(shah(R134A, 5e3)[0], shah(R134A, 5e3, 200)[0])
    assert gain == change(1, 2 ** (0.62 - 0.44))
    assert answer("shah", "more-flow") == (
        f"No. At 5.00 kW/m², in Regime III, h changes by {gain}. At 150 kW/m², in Regime I, the "
        "bubbles do all the work, and it changes by 0 %."
    )


def test_a_fifth_more_heat_takes_shahs_h_down_across_his_jump():
    q, limit = LESSONS["shah", "jump"].values["q"], by_hand.shah_limits(R134A)[0]
    assert q < limit < 1.2 * q and shah(R134A, 1.2 * q)[1] < shah(R134A, q)[0]
    below, above, _ = shah(R134A, limit)
    assert f"At {flux(limit)} h jumps from {h(below)} to {h(above)}." in answer("shah", "jump")


def test_wider_tunnels_and_shorter_fins_both_halve_the_best_pores():
    wider = by_hand.best_pores(WATER, (0.04, 0.05), tunnel=4.5e-3)
    assert by_hand.best_pores(WATER, (0.04, 0.05), fin=5e-3) == approx(wider)
    best = "{} to {} mm".format(*(written(1e3 * end) for end in wider))
    assert answer("pastuszko", "wider-tunnels").startswith(f"Shrink, to {best}.")
    assert "capillary length, 2.50 mm" in answer("pastuszko", "wider-tunnels")  # his Table 1
    assert answer("pastuszko", "short-fins").startswith(f"They must halve too, to {best}")
    assert max(wider) < 0.3e-3  # the smallest pore that he tested


def test_tilt_matters_less_at_three_times_the_heat_flux():
    def ratio(q):
        return kang(WATER, q, 60) / kang(WATER, q, 0)

    assert ratio(1e4) < ratio(3e4) < ratio(78.2e3) < 1 < ratio(78.3e3)
    assert answer("kang", "more-heat") == (
        f"Less. Inclination changes h by {change(1, ratio(1e4))} at 10.0 kW/m², and by "
        f"{change(1, ratio(3e4))} at 30.0 kW/m². Above 78.2 kW/m² it even helps."
    )


def test_a_rougher_tube_against_a_shorter_one():
    rough = change(kang(WATER, 1e4, 60), kang(WATER, 1e4, 60, ra_nm=600))
    assert answer("kang", "rough-or-short") == (
        f"Four times the roughness raises h by {rough}; half the length raises it by "
        f"{change(1, 2**0.21)}."
    )


def test_doubling_a_bundles_heat_flux_does_not_double_its_superheat():
    before, after = (written(q / krasowski(WATER, q)) for q in (35e3, 70e3))
    assert answer("krasowski", "more-heat") == (
        f"No. It goes from {before} K to {after} K, as more bubbles raise h by "
        f"{change(1, 2**0.305)}."
    )


def test_palens_rule_is_too_high_at_a_high_heat_flux():
    def palen(superheat):
        grashof = by_hand.G * 0.7504e-3 * superheat * 0.01**3 * (WATER.rho_l / WATER.mu) ** 2
        free = ht.Nu_horizontal_cylinder_Churchill_Chu(WATER.Pr, grashof) * WATER.k / 0.01
        return 1.5 * cooper(WATER, q=70e3) + free

    rule = palen(brentq(lambda superheat: superheat * palen(superheat) - 70e3, 1, 50))
    words = (
        f"No. Palen's rule gives {h(rule)}, and the paper's equation {h(krasowski(WATER, 70e3))}."
    )
    assert rule > krasowski(WATER, 70e3) and answer("krasowski", "rule-of-thumb").startswith(words)


def test_the_surface_matters_more_than_the_choice_of_correlation():
    usual, scored = (by_hand.rohsenow(WATER, 1e5, c_sf, 1) for c_sf in (0.013, 0.0068))
    gorenflo = ht.Gorenflo(WATER.p, WATER.p_c, q=1e5, CASRN="7732-18-5")
    found = [cooper(WATER, q=1e5), usual, gorenflo, 8864]  # the last is Stephan and Abdelsalam's
    spread, words = max(found) / min(found), answer("compare", "disagreement")
    assert f"The highest is {written(spread)} times the lowest" in words
    assert f"Rohsenow gives {h(scored)}" in words and scored / usual > spread


def film_flux(superheat):
    """Bromley's, on the page's 19 mm tube, with three quarters of the radiation."""
    wall, emissivity = WATER.T + superheat, STUDIES["curve"].case().values["emissivity"]
    rho, cp, mu, k = by_hand.vapour("Water", WATER.p, WATER.T + superheat / 2)
    lift = by_hand.G * k**3 * rho * (WATER.rho_l - rho) * (WATER.h_fg + 0.4 * cp * superheat)
    radiation = emissivity * 5.670374e-8 * (wall**4 - WATER.T**4)
    return 0.62 * (lift / (mu * 0.019 * superheat)) ** 0.25 * superheat + 0.75 * radiation


PEAK = by_hand.zuber(WATER)
AT_THE_PEAK = PEAK / cooper(WATER, q=PEAK)
BUOYANCY = WATER.sigma * by_hand.G * (WATER.rho_l - WATER.rho_v) / (WATER.rho_l + WATER.rho_v) ** 2
MINIMUM = 0.09 * WATER.rho_v * WATER.h_fg * BUOYANCY**0.25


def test_past_the_peak_a_hotter_wall_passes_less_heat():
    at_the_minimum = brentq(lambda superheat: film_flux(superheat) - MINIMUM, 30, 300)
    along = np.log(60 / AT_THE_PEAK) / np.log(at_the_minimum / AT_THE_PEAK)
    before, after = 20 * cooper(WATER, Te=20), PEAK * (MINIMUM / PEAK) ** along
    assert after < before and 0 < along < 1
    assert answer("curve", "hotter-wall").startswith(f"Less: {flux(after)} against {flux(before)}.")


def test_burnout_jumps_to_the_film_and_ends_only_at_the_minimum():
    dry = brentq(lambda superheat: film_flux(superheat) - PEAK, 300, 3000)
    assert answer("curve", "burnout") == (
        f"The superheat jumps from {written(AT_THE_PEAK)} K to {written(dry)} K. To wet the wall "
        f"again the heat flux must fall to {flux(MINIMUM)}, {written(PEAK / MINIMUM)} times less "
        "than the peak."
    )


def test_waters_peak_is_highest_near_three_tenths_of_its_critical_pressure():
    peaks = {
        n / 100: by_hand.zuber(by_hand.state("Water", n / 100 * WATER.p_c)) for n in range(20, 41)
    }
    best = max(peaks, key=peaks.get)
    words = f"reduced pressure of {written(best)}, where it is {flux(peaks[best])}"
    assert f"{words}, against {flux(PEAK)}" in answer("curve", "best-pressure")


def chiller(fluid="R134a", name="Turbo-BII HP"):
    """The library's rating of the page's chiller, which tests/equipment checks."""
    case = STUDIES["chiller"].case()
    sizes = {each: case.values[each] for each in CHILLER_INPUTS}
    return rate_evaporator(
        saturation(fluid, T=case.sat.T), surface=name and tube(name, fluid), **sizes
    )


def test_another_refrigerant_hardly_moves_the_duty():
    before, after = chiller(), chiller("R513A")
    words = answer("chiller", "which-refrigerant")
    assert after.duty == approx(before.duty, rel=0.02)
    assert (
        f"{written(before.duty / 1e3)} kW with R134a and {written(after.duty / 1e3)} kW with"
        in words
    )
    assert f"only {100 * after.resistances['boiling'] * after.u:.0f} % of the resistance" in words
    assert f"needs {change(before.refrigerant_flow, after.refrigerant_flow)} more flow" in words


def test_with_enhanced_tubes_the_water_side_governs():
    smooth, enhanced = chiller(name=None), chiller()
    before, after = (written(each.duty / 1e3) for each in (smooth, enhanced))
    assert f"gives {before} kW and the enhanced one {after} kW" in answer("chiller", "which-tube")
    assert max(enhanced.resistances, key=enhanced.resistances.get) == "coolant"
    # By effectiveness and NTU, with the boiling resistance taken out.
    case = STUDIES["chiller"].case()
    available = case.values["inlet_temperature"] - case.sat.T
    ntu = -np.log(enhanced.approach / available)
    perfect = ntu / (1 - enhanced.resistances["boiling"] * enhanced.u)
    gain = np.expm1(-perfect) / np.expm1(-ntu) - 1
    assert figure("chiller", "which-tube", r"add only ([\d.]+) %") == approx(100 * gain, abs=1)
