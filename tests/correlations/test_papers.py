"""The papers' ranges, fluids and accuracies, and the equations of Huang, Kang and Krasowski.

Expected values are typed from the papers. Shah and Pastuszko have files of their own.
"""

from collections import defaultdict
from math import log, log10, sqrt

import ht
import pytest
from pytest import approx

from boiling import BoilingError, Saturation, predict, saturation
from boiling.correlations import METHODS
from boiling.correlations.papers.huang import TUBES, crossing_heat_flux
from boiling.correlations.papers.kang import COVERAGE, REVERSAL_HEAT_FLUX
from boiling.fluids import fluid_name

G = 9.80665
HUANG = ("huang_group_one", "huang_group_two")


def says(result, words):
    return any(words in notice for notice in result.notices)


def predict_with(key, label, value):
    """A prediction in which the quantity with this label has this value."""
    state = {"pressure": {"p": value}, "reduced pressure": {"p_r": value}}
    inputs = {
        "heat flux": {"q": value},
        "mass flux": {"mass_flux": value},
        "tube diameter": {"diameter": value},
        "pitch-to-diameter ratio": {"diameter": 0.01, "pitch": 0.01 * value},
        "L/D": {"diameter": 0.02, "length": 0.02 * value},
        "roughness Ra": {"ra": value},
    }
    sat = saturation("Water", **state.get(label, {"p": 101325}))
    return predict(key, sat, **{"q": 5e4} | inputs.get(label, {}))


@pytest.mark.parametrize(
    ("key", "label", "low", "high", "margin"),
    [
        ("shah", "reduced pressure", 0.005, 0.189, 0.001),
        ("shah", "mass flux", 1.3, 1391, 0.0005),
        ("shah", "heat flux", 1e3, 1000e3, 0.001),
        ("shah", "tube diameter", 3e-3, 25.4e-3, 0.001),
        ("shah", "pitch-to-diameter ratio", 1.17, 1.5, 0.001),
        *((key, "reduced pressure", 0.011, 0.222, 0.001) for key in HUANG),
        *((key, "heat flux", 0.13e3, 446.5e3, 0.0002) for key in HUANG),
        ("kang", "L/D", 5.25, 42.52, 0.0002),
        ("kang", "heat flux", 7e3, 160e3, 0.001),
        ("kang", "roughness Ra", 11.8e-9, 670e-9, 0.001),
        ("krasowski", "pitch-to-diameter ratio", 1.7, 2.0, 0.001),
        ("krasowski", "tube diameter", 10e-3, 10e-3, 0.02),
        # "Atmospheric" comes without a figure, so pressures are allowed 5 %.
        ("krasowski", "pressure", 14e3, 101325, 0.051),
        ("kang", "pressure", 101325, 101325, 0.051),
        ("kang_2016", "pressure", 101325, 101325, 0.051),
        ("pastuszko_smooth", "pressure", 101325, 101325, 0.051),
    ],
)
def test_both_sides_of_each_end_of_a_tested_range(key, label, low, high, margin):
    for side, end, beyond in (("below", low, 1 - margin), ("above", high, 1 + margin)):
        assert not says(predict_with(key, label, end), f"the tested {label},")
        outside = predict_with(key, label, end * beyond)
        assert says(outside, f"{side} the tested {label},")
        assert not outside.in_range


@pytest.mark.parametrize(
    ("keys", "fluids"),
    [
        (["shah"], "water n-pentane R-11 R-12 R-113 R-123 R-134a"),
        (HUANG, "R11 R12 R22 R113 R123 R236fa R134a isopropanol propane pentane p-xylene"),
        (["kang"], "water ethanol acetone"),
        (["kang_2016"], "water"),
        (["krasowski"], "water methanol R141b"),
        (["pastuszko_smooth"], "water ethanol R-123 FC-72"),
    ],
)
def test_the_tested_fluids(keys, fluids):
    for key in keys:
        assert set(METHODS[key].fluids) == {fluid_name(name) for name in fluids.split()}


@pytest.mark.parametrize(
    ("key", "percent", "is_mean", "extent"),
    [
        ("shah", 15.2, True, "690 points"),
        *((key, 25, False, "700 points") for key in HUANG),
        ("kang", 22, False, "2,105 points"),
        ("krasowski", 40, False, "19 stainless"),
    ],
)
def test_the_stated_accuracy_and_the_data_behind_it(key, percent, is_mean, extent):
    method = METHODS[key]
    assert method.band == approx(percent / 100)
    assert method.band_is_mean == is_mean
    assert f"{percent} %" in method.accuracy
    assert extent in method.scope


@pytest.mark.parametrize("key", ["kang_2016", "cornwell", "palen", "pastuszko_smooth"])
def test_no_accuracy_is_claimed_where_the_paper_has_none(key):
    assert METHODS[key].band is None


@pytest.mark.parametrize(
    ("key", "defaults"),
    [
        ("shah", {"f_pb": 1, "printed_cooper": False}),  # Eq. 5, for a tube without test data
        ("krasowski", {"diameter": 10e-3, "pitch": 1.7 * 10e-3}),  # the rig of section 2
        ("palen", {"bundle_factor": 1.5}),  # Krasowski, section 3
        ("kang", {"inclination_deg": 0}),  # horizontal, as the other methods' tubes are
    ],
)
def test_defaults(water, key, defaults):
    used = predict(key, water, q=5e4).parameters
    assert {name: used[name] for name in defaults} == approx(defaults)


@pytest.mark.parametrize(("q", "pitch", "gap"), [(5e3, 0.6e-3, 0.05e-3), (9e4, 1.2e-3, 0.25e-3)])
def test_huangs_equations_1_and_2(r134a, q, pitch, gap):
    s = r134a
    d = sqrt(2 * s.sigma / (G * (s.rho_l - s.rho_v)))  # the printed power −0.5 is not a length
    alpha = s.k_l / (s.rho_l * s.cp_l)
    flux = q * d / (s.k_l * s.T)
    shared = s.k_l / d * (s.rho_v / s.rho_l) ** 0.3 * (pitch / d) ** -0.2 * (gap / d) ** -0.5
    one, two = (predict(key, s, q=q, fin_pitch=pitch, fin_gap=gap).h for key in HUANG)
    assert one == approx(180 * flux**0.36 * shared)
    assert two == approx(0.35 * flux**-0.05 * (s.h_fg * d**2 / alpha**2) ** 0.2 * shared)


@pytest.mark.parametrize("key", HUANG)
def test_huangs_crossing_is_told_only_above_it(r134a, key):
    assert crossing_heat_flux(r134a) == approx(34.9e3, abs=50)
    assert not says(predict(key, r134a, q=34.8e3), "Group One's h exceeds")
    assert says(predict(key, r134a, q=35.0e3), "Group One's h exceeds")


def test_huang_assigns_only_four_tubes_to_a_group():
    assert {tube: group for _, tube, group in TUBES if group != "Not stated"} == {
        "GEWA-T": "One",
        "Turbo-B": "One",
        "GEWA-B5": "Two",
        "Turbo-B5": "Two",
    }


@pytest.mark.parametrize(
    ("key", "parameter"), [*((key, "fin_gap") for key in HUANG), ("shah", "f_pb")]
)
def test_the_exponent_that_calibration_uses_is_the_equations(r134a, key, parameter):
    # At this heat flux Shah's tube is in regime I, which is pool boiling.
    usual = predict(key, r134a, q=2e5)
    doubled = predict(key, r134a, q=2e5, **{parameter: 2 * usual.parameters[parameter]})
    assert doubled.h / usual.h == approx(2 ** METHODS[key].scaling.exponent(r134a))


@pytest.mark.parametrize("fluid", ["Water", "Ethanol"])
@pytest.mark.parametrize(("q", "angle", "nm"), [(10, 0, 11.8), (25, 45, 150), (150, 90, 670)])
def test_kangs_equation_1(fluid, q, angle, nm):
    s = saturation(fluid, p=101325)
    c_angle = 3.3 * q**0.79 + (333.3 - 4.26 * q) / ((32.1 + 0.01 * angle**2) * q**0.21)
    c_roughness = (1000 * s.molar_mass) ** -0.41 * (s.p / s.p_c) ** (-0.05 * (log10(nm) - 3))
    reynolds = q * 0.025 / (s.h_fg / 1000 * s.mu_l)
    kilowatts = c_angle * c_roughness * reynolds**0.01 * s.prandtl**-0.41 * 12**-0.21
    tube = {"diameter": 0.025, "length": 0.3, "inclination_deg": angle, "ra": nm * 1e-9}
    assert predict("kang", s, q=1000 * q, **tube).h == approx(1000 * kilowatts)


@pytest.mark.parametrize(("q", "angle"), [(10, 0), (25, 45), (150, 90)])
def test_kangs_earlier_equation_in_table_3(water, q, angle):
    # The angle is squared, as in Eq. 1; the table drops the square.
    kilowatts = (0.7 * q + (70.5 - 0.9 * q) / (32.1 + 0.01 * angle**2)) * (q * 12) ** -0.21
    tube = {"diameter": 0.025, "length": 0.3, "inclination_deg": angle}
    assert predict("kang_2016", water, q=1000 * q, **tube).h == approx(1000 * kilowatts)


def test_kang_covers_every_angle_from_flat_to_upright(water):
    assert predict("kang", water, q=5e4, inclination_deg=[0, 90]).in_range.all()
    (tested,) = (each for each in METHODS["kang"].ranges if each.label == "inclination")
    assert (tested.low, tested.high) == (0, 90)
    for angle in (-0.1, 90.1):
        with pytest.raises(BoilingError, match="inclination"):
            predict("kang", water, q=5e4, inclination_deg=angle)


def test_the_angle_has_no_effect_at_the_marked_heat_flux(water):
    flat, upright = predict("kang", water, q=REVERSAL_HEAT_FLUX, inclination_deg=[0, 90]).h
    assert flat == approx(upright)
    assert approx(78.2e3, abs=50) == REVERSAL_HEAT_FLUX


# Angle, L/D, roughness in nm, liquid and points, in the paper's order.
KANG_TABLE_2 = """
    0-90 21.26 150 Water 91   | 0-90 21.05 150 Water 84   | 0-90 42.52 150 Water 63
    0-90 28.27 150 Water 75   | 0-90 19.69 150 Water 84   | 0-90 18 150 Water 84
    90 5.25 11.8 Water 20     | 90 5.25 48.8 Water 24     | 0 11.81 11.8 Water 35
    90 11.81 11.8 Water 44    | 0 11.81 48.8 Water 134    | 90 11.81 48.8 Water 99
    0 21.43 48.8 Water 94     | 90 21.43 48.8 Water 87    | 0 27.85 11.8 Water 72
    45 27.85 11.8 Water 65    | 90 27.85 11.8 Water 104   | 0 27.85 21.6 Water 104
    90 27.85 21.6 Water 127   | 0 27.85 48.8 Water 79     | 45 27.85 48.8 Water 62
    90 27.85 48.8 Water 110   | 0 30.93 11.8 Water 53     | 90 30.93 11.8 Water 69
    0 30.93 48.8 Water 66     | 90 30.93 48.8 Water 58    | 0-90 8.19 80 Water 30
    0-90 8.19 670 Water 12    | 0-90 5.21 290 Water 12    | 0-90 8.19 80 Ethanol 10
    0-90 8.19 670 Ethanol 9   | 0-90 5.21 290 Ethanol 9   | 0-90 8.19 80 Acetone 12
    0-90 8.19 670 Acetone 12  | 0-90 5.21 80 Acetone 12   | 0-90 5.21 80 Acetone 12
"""


def test_the_coverage_is_kangs_table_2_with_like_rows_added():
    tubes = defaultdict(list)
    for row in KANG_TABLE_2.strip().replace("|", "\n").splitlines():
        angle, ratio, nm, liquid, points = row.split()
        tubes[liquid, float(ratio), float(nm)].append((angle.replace("-", " to "), int(points)))
    assert list(COVERAGE) == [
        (*tube, ", ".join(dict(rows)), sum(points for _, points in rows))
        for tube, rows in tubes.items()
    ]


def test_cornwells_equation_in_kangs_table_3(r134a):
    nusselt = 80 * (3e4 * 0.012 / (r134a.h_fg * r134a.mu_l)) ** (2 / 3)
    result = predict("cornwell", r134a, q=3e4, diameter=0.012, c_tb=80)
    assert result.h == approx(nusselt * r134a.k_l / 0.012)
    assert not says(result, "unconfirmed")


def test_cornwells_default_constant_is_told_as_unconfirmed(r134a):
    result = predict("cornwell", r134a, q=3e4)
    assert result.parameters["c_tb"] == 100
    assert says(result, "C_tb = 100 is unconfirmed")


def test_cornwell_holds_down_to_6_mm(r134a):
    # Kew and Houston (2002).
    result = predict("cornwell", r134a, q=3e4, diameter=[5.99e-3, 6e-3])
    assert result.in_range.tolist() == [False, True]


@pytest.mark.parametrize(
    ("fluid", "p", "q", "ratio"), [("Water", 101325, 6e4, 1.7), ("Methanol", 14e3, 2e4, 2.0)]
)
def test_krasowskis_equation_6(fluid, p, q, ratio):
    s = saturation(fluid, p=p)
    bo = q * sqrt(s.sigma / (G * (s.rho_l - s.rho_v))) * s.rho_l / (s.rho_v * s.h_fg * s.mu_l)
    nusselt = 521.7 * bo**0.305 * (log(p / s.p_c) ** 2) ** -1.48 * ratio**0.74 * s.prandtl**0.67
    result = predict("krasowski", s, q=q, diameter=0.01, pitch=0.01 * ratio)
    assert result.h == approx(nusselt * s.k_l / 0.01)
    assert result.in_range


def test_palens_formula_in_krasowskis_equation_1():
    sat = Saturation(p=1e5, p_c=4e6, molar_mass=0.117)
    result = predict("palen", sat, q=3e4, rp=0.6e-6, bundle_factor=2.2, h_nc=250)
    assert result.h == approx(2.2 * ht.Cooper(1e5, 4e6, 117, q=3e4, Rp=0.6e-6) + 250)
    assert not says(result, "Free convection is by Churchill and Chu")


def test_palen_without_a_coefficient_adds_churchill_and_chu_and_says_so(r134a):
    s, result = r134a, predict("palen", r134a, q=5e3, diameter=0.02)
    grashof = G * s.beta_l * result.superheat * 0.02**3 * (s.rho_l / s.mu_l) ** 2
    free = ht.Nu_horizontal_cylinder_Churchill_Chu(s.prandtl, grashof) * s.k_l / 0.02
    assert result.h == approx(1.5 * ht.Cooper(s.p, s.p_c, 1000 * s.molar_mass, q=5e3) + free)
    assert says(result, "Free convection is by Churchill and Chu")
