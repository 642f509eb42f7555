import pytest
from pytest import approx

import boiling
from boiling.fluids import fluid_names
from boiling.fluids.facts import FluidFacts, fluids_with_facts

BY_THE_EPA = {"R513A": 630, "R515B": 287, "R514A": 3, "R450A": 601, "R454B": 465, "R454C": 146}
BY_THE_EPA |= {"R452B": 698, "R448A": 1386, "R449A": 1396, "R404A": 3922, "R407C": 1774}
BY_THE_EPA |= {"R410A": 2088, "R507A": 3985}


@pytest.mark.parametrize(("blend", "published"), BY_THE_EPA.items())
def test_a_blend_is_the_sum_of_its_components(blend, published):
    assert boiling.fluid_facts(blend).gwp_us == approx(published, abs=0.6)


def test_each_gwp_stands_under_its_name():
    assert boiling.fluid_facts("r-236fa") == FluidFacts(8690, 9810, 9810, 0, "A1")
    assert boiling.fluid_facts("R123") == FluidFacts(90.4, None, None, 0.02, "B1")


def test_unknown_is_not_zero():
    assert boiling.fluid_facts("Nitrogen") == FluidFacts()
    assert boiling.fluid_facts("R514A").gwp is None  # one of its components has none
    assert set(fluids_with_facts()) <= set(fluid_names())


@pytest.mark.parametrize(("name", "celsius"), [("Novec 7100", 61), ("3M Novec HFE-7200", 76)])
def test_the_hfes_are_known_at_one_atmosphere_only(name, celsius):
    assert approx(273.15 + celsius) == boiling.saturation(name, 1e5).T
    for state in ({"p": 5e4}, {"p": 2e5}, {"T": 300}, {"p": [101325, 2e5]}):
        with pytest.raises(boiling.BoilingError, match=r"known only at about 101\.3 kPa"):
            boiling.saturation(name, **state)


def test_zubers_chf_for_hfe_7100():
    chf = boiling.critical_heat_flux(boiling.saturation("HFE-7100", 101325))
    assert chf == approx(157e3, rel=0.005)
