import pytest
from hypothesis import given
from hypothesis import strategies as st

from boiling import BoilingError
from boiling.fluids import fluid_name, fluid_names


def refusal(text):
    with pytest.raises(BoilingError) as error:
        fluid_name(text)
    return str(error.value)


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("R134a", ["r134a", "R-134a", " R 134A ", "HFC-134a", "R–134a", "refrigerant 134a"]),
        ("n-Propane", ["propane", "R290", "liquid propane"]),
        ("FC-72", ["fc72", "PF-5060", "3M Fluorinert FC-72"]),
        ("Isopropanol", ["isopropyl alcohol", "67-63-0", "iso-propanol"]),
        ("CarbonDioxide", ["CO₂", "carbon dioxide"]),
        ("R1234ze(E)", ["R-1234ze(e)"]),
        ("R1234ze(Z)", ["R1234ze(Z)"]),
        ("IsoButane", ["isobutane"]),
        ("Water", ["DI water", "deionised water", "De-ionized Water", "pure water", "7732-18-5"]),
        ("Nitrogen", ["liquid nitrogen", "LN2", "Liquid N2", "nitrogen (liquid)"]),
        ("Oxygen", ["LOX", "liquid oxygen"]),
        ("Hydrogen", ["LH2", "LH₂"]),
        ("Helium", ["LHe", "liquid helium"]),
        ("HFE-7000", ["Novec 7000", "3M™ Novec™ 7000", "hfe7000"]),
        ("R1224YDZ", ["R1224yd", "HCFO-1224yd(Z)"]),
        ("R513A", ["r-513a"]),
        ("MEK", ["methyl ethyl ketone", "2-butanone"]),
        ("1-Butanol", ["n-butanol"]),
    ],
)
def test_names_as_people_type_them(name, typed):
    assert {fluid_name(each) for each in typed} == {name}


def test_every_listed_name_is_its_own():
    assert [fluid_name(name) for name in fluid_names()] == list(fluid_names())


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("ethanl", "Ethanol"),
        ("amonia", "Ammonia"),
        ("nitrogn", "Nitrogen"),
        ("wood alcohol", "Methanol"),
        ("134a", "R134a"),
        ("7000", "Novec 7000 (HFE-7000)"),
        ("7200", "Novec 7200 (HFE-7200)"),
        ("Fluorinert", "Fluorinert FC-72 or Fluorinert FC-87"),
        ("R454", "R454B or R454C"),
    ],
)
def test_a_slip_gets_the_same_substance_suggested(typed, meant):
    assert refusal(typed).endswith(f"Did you mean {meant}?")


@pytest.mark.parametrize(
    ("kind", "typed"),
    [
        ("electronics coolant", ["HFE-7300", "Novec 7300", "FC-77", "Fluorinert FC-3283"]),
        ("solution", ["seawater", "sea water", "glycol in water", "water/glycol", "EG 50 %"]),
        ("liquid metal", ["sodium", "liquid sodium", "NaK"]),
        ("blend", ["R454A", "R-502", "R407F"]),
        ("known substance", ["pentanol", "propanal", "2-butanol", "methanal", "glycerol"]),
        ("Unknown fluid", ["R1235", "oil", "", "{x}"]),
    ],
)
def test_another_substance_is_never_suggested(kind, typed):
    for words in map(refusal, typed):
        assert kind in words and "your own fluid" in words and "Did you mean" not in words
        assert "Python" not in words


@given(st.text(max_size=200))
def test_any_text_gives_a_listed_name_or_a_short_reason(text):
    try:
        assert fluid_name(text) in fluid_names()
    except BoilingError as error:
        assert len(str(error)) < 400
