import numpy as np
import pytest

from boiling import Saturation, saturation
from boiling.fluids import PROPERTIES, fluid_named, fluid_names, saturation_with_gaps
from boiling.fluids.plausibility import doubts


@pytest.mark.parametrize("fluid", fluid_names())
def test_no_listed_fluid_is_doubted(fluid):
    model = fluid_named(fluid)
    lowest = max(1e3, 1.01 * model.p_triple)
    sat = saturation_with_gaps(fluid, np.geomspace(lowest, max(0.9 * model.p_c, lowest), 12))
    assert list(doubts({name: getattr(sat, name) for name in filter(sat.source, PROPERTIES)})) == []


@pytest.mark.parametrize("fluid", ["Water", "R134a", "FC-72"])
@pytest.mark.parametrize(
    ("name", "slip"),
    [
        *(
            (name, 1e-3)
            for name in ("rho_l", "cp_l", "h_fg", "molar_mass", "k_l", "mu_l", "p", "sigma")
        ),
        *((name, 1e3) for name in ("mu_l", "k_l", "sigma", "h_fg", "cp_l", "p_c")),
        ("k_l", 10),
        ("rho_v", 10),
        ("rho_v", 0.1),
        ("h_fg", 0.5),
        ("T", 0.27),
    ],
)
def test_one_slip_gets_a_notice_that_names_it(fluid, name, slip):
    sat = saturation(fluid, 101325)
    values = {each: getattr(sat, each) for each in PROPERTIES}
    values[name] *= slip
    first, *_ = doubts(values)
    assert PROPERTIES[name][0] in first.partition(", and the units")[0]


def test_the_library_doubts_own_values_too(textbook_water):
    assert textbook_water.notices == ()
    (notice,) = Saturation("In mPa·s", mu_l=0.28, cp_l=4217, k_l=0.68).notices
    assert "viscosity is 280 mPa·s" in notice


@pytest.mark.parametrize(
    ("values", "span"),
    [
        ({"rho_l": 1e4}, "30 to 4,000 kg/m³"),
        ({"mu_l": 1}, "0.001 to 100 mPa·s"),
        ({"sigma": 1}, "0.002 to 100 mN/m"),
        ({"h_fg": 1}, "5 to 3,000 kJ/kg"),
        ({"cp_l": 4000, "mu_l": 0.09, "k_l": 0.02}, "0.4 to 300"),
    ],
)
def test_a_doubt_gives_the_span_of_the_listed_fluids(values, span):
    (notice,) = doubts(values)
    assert notice.endswith(f"have {span}.")
