"""CoolProp against thermo's fits to REFPROP: each gap over 5 % is settled or noted."""

import subprocess
import sys

import numpy as np
import pytest
import thermo
from CoolProp.CoolProp import PropsSI
from pytest import approx

from boiling import saturation
from boiling.fluids import fluid_named, fluid_names, saturation_with_gaps
from boiling.fluids.disputes import GAPS
from boiling.fluids.fitted_fluids import SUBSTANCES
from boiling.fluids.names import BLENDS
from boiling.fluids.one_state import PUBLISHED

MODELS = {
    "mu_l": thermo.ViscosityLiquid,
    "k_l": thermo.ThermalConductivityLiquid,
    "sigma": thermo.SurfaceTension,
}
FIT_DIVERGES_FROM = {("Ethanol", "sigma"): 0.68}  # it reaches 677 N/m at a reduced pressure of 0.8


def published(fluid, name, T, method="REFPROP_FIT"):
    """NaN outside the fit's limits, and for CoolProp's blends and spin isomers, which have none."""
    cas = fluid_named(fluid).cas
    model = MODELS[name](CASRN=cas) if cas[-1].isdigit() else None
    if model is None or method not in model.all_methods:
        return np.full(len(T), np.nan)
    low, high = model.T_limits[method]
    return np.array([model.calculate(t, method) if low <= t <= high else np.nan for t in T])


@pytest.mark.parametrize(
    "fluid", [f for f in fluid_names() if f not in (*BLENDS, *SUBSTANCES, *PUBLISHED)]
)
def test_each_gap_over_five_percent_is_settled_or_truly_noted(fluid):
    model = fluid_named(fluid)
    p_r = np.geomspace(max(1e-3, 1.001 * model.p_triple / model.p_c), 0.8, 300)
    sat = saturation_with_gaps(fluid, p_r * model.p_c)
    for name in filter(sat.source, MODELS):
        excess = 100 * (getattr(sat, name) / published(fluid, name, sat.T) - 1)
        excess[p_r > FIT_DIVERGES_FROM.get((fluid, name), 1)] = np.nan
        unnoted = np.abs(excess) > 5
        for gap in GAPS.get((fluid, name), ()):
            inside = (gap.low <= p_r) & (p_r <= gap.high)
            assert max(excess[inside & unnoted], key=abs) == approx(gap.percent, abs=0.5)
            side = "above" if excess[inside & unnoted].mean() > 0 else "below"
            span = f"{gap.low:g} to {gap.high:g}"
            assert f"up to {abs(gap.percent)} % {side} it at {span}" in sat.source(name)
            noted = p_r[inside & unnoted]
            assert (noted[0], noted[-1]) == approx((gap.low, gap.high), rel=0.09)
            unnoted &= ~inside
        assert not unnoted.any(), (name, p_r[unnoted], excess[unnoted])


@pytest.mark.parametrize(
    ("fluid", "name", "code", "T", "methods"),
    [
        ("R32", "k_l", "L", 278.15, ["VDI_PPDS", "DIPPR_PERRY_8E"]),
        ("Isopentane", "mu_l", "V", 273.15, ["VDI_PPDS", "DIPPR_PERRY_8E"]),
        ("n-Pentane", "mu_l", "V", 298.15, ["VDI_PPDS", "DIPPR_PERRY_8E"]),
        ("Cyclopentane", "mu_l", "V", 298.15, ["VDI_PPDS", "DIPPR_PERRY_8E"]),
        ("R22", "mu_l", "V", 273.15, ["VDI_TABULAR"]),
        ("R143a", "mu_l", "V", 273.15, ["VDI_PPDS"]),
    ],
)
def test_other_sources_side_with_each_settled_value(fluid, name, code, T, methods):
    ours, coolprops = getattr(saturation(fluid, T=T), name), PropsSI(code, "T", T, "Q", 0, fluid)
    for method in methods:
        (other,) = published(fluid, name, [T], method)
        assert ours == approx(other, rel=0.05)
        assert "fit to REFPROP" in saturation(fluid, T=T).source(name)
    (first,) = published(fluid, name, [T], methods[0])
    assert abs(ours - first) < abs(coolprops - first) / 2


def test_r32s_conductivity_has_no_hole_and_its_step_is_noted():
    assert saturation("R32", T=278.15).k_l == approx(0.141, abs=5e-4)
    sat = saturation("R32", T=np.linspace(316.0, 316.3, 301))
    assert np.diff(np.log(sat.k_l)).max() == approx(0.05, abs=0.005)
    (note,) = sat.notices
    assert note.level == "note" and "at 43.0 °C, with a step of 5 %" in note


def test_a_blend_names_a_component_whose_sources_differ():
    assert "differ for R1234ze(E)" in saturation("R515B", T=278.15).source("sigma")
    assert "differ" not in saturation("R513A", T=278.15).source("sigma")


def test_water_and_r134a_do_not_import_thermo():
    code = (
        "import sys, boiling\n"
        "for fluid in ('Water', 'R134a'):\n"
        "    sat = boiling.saturation(fluid, 3e5)\n"
        "    sat.mu_l, sat.k_l, sat.sigma, sat.notices\n"
        "assert 'thermo' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
