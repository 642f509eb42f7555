import ht
import pytest
from pytest import approx

from boiling import BoilingError, boiling_curve, calibrate, saturation, tube

CHIP = {"heater": "plate", "diameter": 0.03, "subcooling": 10, "tilt_deg": 90}


@pytest.fixture(scope="module")
def fc72():
    return saturation("FC-72", 101325)


def test_the_peak_of_a_subcooled_vertical_plate_is_the_estimate_of_its_range(fc72):
    curve = boiling_curve(fc72, 15, **CHIP)
    assert (curve.chf_range.low, curve.peak.q) == approx((87.1e3, 150.7e3), rel=1e-3)
    by_temperature = CHIP | {"subcooling": 0, "liquid_temperature": fc72.T - 10}
    assert boiling_curve(fc72, 15, **by_temperature).peak == approx(curve.peak)


def test_subcooling_drives_free_convection_and_leaves_the_other_branches(water):
    saturated, cold = (boiling_curve(water, [1, 15, 400], subcooling=each) for each in (0, 20))
    grashof = 9.80665 * water.beta_l * 21 * 0.019**3 * (water.rho_l / water.mu_l) ** 2
    nusselt = ht.Nu_horizontal_cylinder_Churchill_Chu(water.prandtl, grashof)
    assert cold.q[0] == approx(21 * nusselt * water.k_l / 0.019, rel=1e-3)
    assert cold.q[1:] == approx(saturated.q[1:]) and cold.minimum == saturated.minimum
    assert cold.onset.superheat > saturated.onset.superheat
    assert any("those of a saturated liquid" in each for each in cold.notices)


def test_a_factor_on_h_divides_the_superheat_and_one_on_chf_moves_the_range(water):
    h = ht.Cooper(water.p, water.p_c, 18.015, q=2e5)
    curve = boiling_curve(water, 2e5 / (2 * h), h_factor=2, chf_factor=1.5)
    assert curve.q == approx(2e5, rel=1e-3)
    assert (curve.chf_range.low, curve.peak.q) == approx((1.5 * 409.8e3, 1.5 * 1107.6e3), rel=1e-3)


@pytest.mark.parametrize("method", ["rohsenow", "cooper", "mostinski", "shah"])
def test_a_calibrated_curve_goes_through_its_own_point(water, method):
    fit = calibrate(method, water, q=2e5, superheat=8.18)
    assert boiling_curve(water, 8.18, surface=fit).q == approx(2e5, rel=1e-6)


def test_a_named_tube_follows_its_published_curve():
    """The Wolverine Data Book gives 20,600 W/m²K at 16 kW/m²."""
    sat = saturation("R134a", T=277.55)
    curve = boiling_curve(sat, 16e3 / 20600, surface=tube("Turbo-BII HP", "R134a"))
    assert curve.h == approx(20600, rel=0.02)
    assert any("This tube's own is not known" in each for each in curve.notices)


def test_a_measured_chf_is_the_peak(water):
    curve = boiling_curve(water, 10, measured=7e5)
    assert (curve.chf_range.low, curve.peak.q, curve.burnout.q) == approx((455e3, 7e5, 7e5))


def test_the_material_still_reaches_a_method_that_takes_it(water):
    copper, brass = (
        boiling_curve(water, 10, method="gorenflo", material=each).q for each in ("copper", "brass")
    )
    assert brass < 0.6 * copper


def test_a_tilt_alone_makes_the_heater_a_plate_and_says_so(water):
    curve = boiling_curve(water, 10, tilt_deg=90)
    assert curve.peak.q == approx(0.85941 * 1107.6e3 * 0.149 / 0.1309, rel=1e-3)
    assert "taken as one" in curve.notices[-1]


@pytest.mark.parametrize(
    ("width", "superheat", "level"),
    [(0.02, 10, "note"), (0.02, 300, "caution"), (0.005, 10, "caution")],
)
def test_a_plate_as_narrow_as_the_measured_ones_is_doubted_only_when_dry(
    water, width, superheat, level
):
    notice = boiling_curve(water, superheat, heater="plate", diameter=width).notices[0]
    assert "those of a wide plate" in notice and notice.level == level


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"liquid_temperature": 260}, "would freeze"),
        ({"liquid_temperature": 380}, "above its boiling point"),
        ({"liquid_temperature": 350, "subcooling": 5}, "not both"),
        ({"heater": "cylinder", "tilt_deg": 30}, "Only a plate"),
        ({"subcooling": [1, 2]}, "one value"),
        ({"surface": "Turbo-B5"}, "must be a Calibration"),
        ({"h_factor": 0}, "factor on h must be above 0"),
        ({"chf_factor": -1}, "factor on CHF must be above 0"),
    ],
)
def test_impossible_input_names_its_cause(water, inputs, cause):
    with pytest.raises(BoilingError, match=cause):
        boiling_curve(water, 10, **inputs)
