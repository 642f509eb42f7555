import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from boiling import BoilingError, Saturation, predict, saturation
from boiling.correlations import METHODS
from boiling.correlations.mixtures import mixture_factor
from boiling.fluids import PROPERTIES

FINS = {"fin_pitch": 0.53e-3, "fin_gap": 0.1e-3}


@pytest.mark.parametrize("key", [key for key in METHODS if key != "shah"])
@settings(max_examples=15)
@given(st.sampled_from(["Water", "Ethanol", "R123"]), st.floats(0.01, 0.3), st.floats(500, 1e5))
def test_round_trip_between_heat_flux_and_superheat(key, fluid, p_r, q):
    sat = saturation(fluid, p_r=p_r)
    forward = predict(key, sat, q=q)
    assert forward.h * forward.superheat == approx(q)
    assert predict(key, sat, superheat=forward.superheat).q == approx(q, rel=1e-7)


@pytest.mark.parametrize("key", METHODS)
@pytest.mark.parametrize("point", [{"q": [5e3, 2e4, 9e4]}, {"superheat": [2.0, 5.0, 9.0]}])
def test_arrays_broadcast_and_equal_scalars(key, point):
    result = predict(key, saturation("Water", p=[[1e5], [5e5]]), **point)
    assert result.h.shape == result.q.shape == result.in_range.shape == (2, 3)
    alone = predict(key, saturation("Water", p=5e5), **{name: v[1] for name, v in point.items()})
    assert (result.h[1, 1], result.in_range[1, 1]) == (approx(alone.h), alone.in_range)
    assert (type(alone.h), type(alone.in_range)) == (float, bool)


@pytest.mark.parametrize("key", METHODS)
@settings(max_examples=40)
@given(data=st.data())
def test_any_number_gives_a_finite_answer_or_a_refusal(water, key, data):
    numbers = st.floats() | st.floats(1e-300, 1e300) | st.floats(1e-4, 1)
    inputs = {data.draw(st.sampled_from(["q", "superheat"])): data.draw(numbers)}
    for parameter in METHODS[key].parameters:
        if parameter.is_number and data.draw(st.booleans()):
            inputs[parameter.name] = data.draw(numbers)
    try:
        result = predict(key, water, **inputs)
    except BoilingError as error:
        assert str(error).endswith(".")
    else:
        assert all(0 < value < np.inf for value in (result.h, result.q, result.superheat))


@pytest.mark.parametrize(
    ("key", "inputs", "cause"),
    [
        ("coper", {"q": 1e4}, "Did you mean cooper"),
        ("cooper", {"q": 1e4, "ra": 1e-6}, "no parameter “ra”. It takes rp"),
        ("cooper", {}, "exactly one"),
        ("cooper", {"q": 1e4, "superheat": 5}, "exactly one"),
        ("cooper", {"q": 0}, "heat flux must be above 0"),
        ("cooper", {"superheat": [1, np.inf]}, "finite"),
        ("cooper", {"q": [1, 2, 3], "rp": [1e-6, 2e-6]}, "broadcast"),
        ("cooper", {"q": [[1], [1, 2]]}, "real number"),
        ("shah", {"q": 1e4, "quality": 1}, "below 1"),
        ("shah", {"q": 1e4, "quality": -0.1}, "at least 0"),
        ("shah", {"q": 1e4, "printed_cooper": "no"}, "True or False"),
        ("shah", {"q": 1e4, "pitch": 0.018}, "overlap"),
        ("huang_group_one", {"q": 1e4, "fin_gap": 1e-3}, "smaller than the fin pitch"),
        ("krasowski", {"q": 1e4, "pitch": [0.02, 0.009]}, "overlap"),
        ("kang", {"q": 1e4, "inclination_deg": 91}, "at most 90"),
        ("gorenflo", {"q": 1e4, "material": "{wood}"}, "Unknown wall material “{wood}”"),
        ("forster_zuber", {"superheat": 200}, "critical temperature"),
        ("gorenflo", {"q": 1e4, "boiling_range": 5}, "not for use with Gorenflo"),
    ],
)
def test_refusals_name_the_cause(r134a, key, inputs, cause):
    with pytest.raises(BoilingError, match=cause):
        predict(key, r134a, **inputs)


def test_outside_the_tested_range_it_computes_and_says_so():
    result = predict("huang_group_two", saturation("R134a", p_r=0.3), q=1e4, **FINS)
    assert not result.in_range
    assert result.notices == ("0.300 is above the tested reduced pressure, 0.011 to 0.222.",)


@pytest.mark.parametrize(
    ("key", "fluid", "name", "low", "high"),
    [
        ("kang", "Water", "q", 7e3, 160e3),
        ("kang", "Water", "ra", 11.8e-9, 670e-9),
        ("kang", "Water", "length", 5.25 * 0.019, 42.52 * 0.019),
        ("shah", "R134a", "mass_flux", 1.3, 1391),
        ("shah", "R134a", "diameter", 3e-3, 25.4e-3),
        ("krasowski", "Methanol", "pitch", 0.017, 0.02),
    ],
)
def test_both_sides_of_the_papers_ranges(key, fluid, name, low, high):
    values = [low * 0.999, low, high, high * 1.001]
    result = predict(key, saturation(fluid, p=101325), **{"q": 2e4, name: values})
    assert result.in_range.tolist() == [False, True, True, False]


def test_an_untested_fluid_is_out_of_range(water):
    result = predict("huang_group_one", saturation("Water", p_r=0.1), q=1e4, **FINS)
    assert not result.in_range and "not among the tested fluids" in result.notices[0]


def test_nucleate_boiling_ends_at_the_peak(water):
    result = predict("cooper", water, q=[1.10e6, 1.12e6])
    assert result.in_range.tolist() == [True, False]
    assert "above the critical heat flux, estimated at 1,110 kW/m²" in result.notices[0]
    assert "351,000 Btu/h·ft²" in result.notices[0].render("US")


def test_example_dimensions_are_never_used_silently(r134a):
    assert "example value 0.1 mm" in predict("huang_group_one", r134a, q=1e4).notices[1]


@pytest.mark.parametrize("key", [key for key in METHODS if key != "forster_zuber"])
def test_a_record_lists_the_properties_it_needs(water, key):
    assert set(METHODS[key].needs) <= set(PROPERTIES)
    needed = Saturation("Water", **{name: getattr(water, name) for name in METHODS[key].needs})
    own = {"h_nc": 250} if key == "palen" else {}
    assert predict(key, needed, q=5e4, **own).h == approx(predict(key, water, q=5e4, **own).h)


def test_results_and_errors_cross_a_process_boundary(r134a):
    result = predict("rohsenow", r134a, q=1e4)
    assert pickle.loads(pickle.dumps(result)) == result
    assert str(pickle.loads(pickle.dumps(BoilingError("{a}", a="{b}")))) == "{b}"


def test_thome_shakir_worked_example():
    # Thome, Engineering Data Book III.
    sat = Saturation(rho_l=700, h_fg=3e5)
    assert 3000 * mixture_factor("thome_shakir", sat, 50e3, 3000, 15) == approx(2009, rel=0.005)


def test_palens_mixture_factor(r134a):
    mixed = predict("cooper", r134a, q=2e4, mixture="palen", boiling_range=16)
    assert mixed.h == approx(2985.8 / (1 + 0.023 * 4.4172 * 8), rel=1e-3)


@pytest.mark.parametrize("key", ["cooper", "forster_zuber", "kang"])
def test_a_blends_glide_is_the_default_boiling_range_both_ways(key):
    sat = saturation("R407C", p=6e5)
    mixed = predict(key, sat, q=3e4, mixture="thome_shakir")
    assert (
        mixed.h == predict(key, sat, q=3e4, boiling_range=sat.glide).h < predict(key, sat, q=3e4).h
    )
    assert predict(key, sat, superheat=mixed.superheat, mixture="thome_shakir").q == approx(3e4)


def test_thome_shakir_is_tested_to_30_kelvin(r134a):
    assert predict("cooper", r134a, q=2e4, boiling_range=[30, 31]).in_range.tolist() == [
        True,
        False,
    ]
