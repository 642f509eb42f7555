"""Where CoolProp differs by over 5 % from thermo's fits to REFPROP, and which is used.

The liquid's viscosity, conductivity and surface tension are compared, at reduced pressures from
0.001 to 0.8. The tests repeat the comparison, so these tables cannot go out of date unseen.
"""

from collections.abc import Mapping
from typing import NamedTuple


class Step(NamedTuple):
    """The temperature at which a fit ends, and CoolProp's excess over it there."""

    T: float
    percent: int


# The fit takes CoolProp's place in these, as independent fits (VDI, DIPPR) side with it.
DISPUTED_VISCOSITY = ("n-Pentane", "R143a", "Cyclopentane", "R22", "Isopentane")
DISPUTED_CONDUCTIVITY: Mapping[str, Step] = {"R32": Step(316.129, 5)}


class Gap(NamedTuple):
    """CoolProp's largest excess over the fit, between two reduced pressures."""

    percent: int
    low: float
    high: float

    def __str__(self) -> str:
        side = "above" if self.percent > 0 else "below"
        return f"up to {abs(self.percent)} % {side} it at {self.low:g} to {self.high:g}"


# CoolProp's value is kept in these.
GAPS: Mapping[tuple[str, str], tuple[Gap, ...]] = {
    ("Ethylene", "mu_l"): (Gap(-12, 0.011, 0.8),),
    ("Helium", "mu_l"): (Gap(-5, 0.022, 0.034),),
    ("Methane", "mu_l"): (Gap(6, 0.0025, 0.0035),),
    ("R11", "mu_l"): (Gap(11, 0.001, 0.8),),
    ("R116", "mu_l"): (Gap(12, 0.0085, 0.039), Gap(-9, 0.46, 0.8)),
    ("R1233zd(E)", "mu_l"): (Gap(20, 0.001, 0.023), Gap(-7, 0.17, 0.52), Gap(5, 0.78, 0.8)),
    ("R14", "mu_l"): (Gap(6, 0.003, 0.0038),),
    ("R161", "mu_l"): (Gap(7, 0.05, 0.53),),
    ("R227EA", "mu_l"): (Gap(-6, 0.001, 0.0027),),
    ("R236FA", "mu_l"): (Gap(10, 0.001, 0.0028),),
    ("R32", "mu_l"): (Gap(-10, 0.001, 0.0042),),
    ("RC318", "mu_l"): (Gap(-6, 0.007, 0.0083), Gap(-11, 0.48, 0.8)),
    ("Xenon", "mu_l"): (Gap(-7, 0.013, 0.023), Gap(7, 0.68, 0.8)),
    ("R143a", "k_l"): (Gap(7, 0.001, 0.0022),),
    ("R218", "k_l"): (Gap(-13, 0.001, 0.14), Gap(5, 0.42, 0.46)),
    ("D5", "sigma"): (Gap(7, 0.71, 0.8),),
    ("Ethanol", "sigma"): (Gap(-5, 0.037, 0.17),),
    ("MDM", "sigma"): (Gap(-12, 0.58, 0.8),),
    ("Methanol", "sigma"): (Gap(-7, 0.78, 0.8),),
    ("Neon", "sigma"): (Gap(7, 0.73, 0.8),),
    ("n-Octane", "sigma"): (Gap(5, 0.78, 0.8),),
    ("R1234ze(E)", "sigma"): (Gap(30, 0.001, 0.026),),
}


def remark_on(fluid: str, name: str) -> str:
    """Words to follow the source of a property; empty where the two agree."""
    if gaps := GAPS.get((fluid, name)):
        listed = "; ".join(map(str, gaps))
        return f" (thermo's fit to REFPROP differs. By reduced pressure, CoolProp is {listed})"
    return ""
