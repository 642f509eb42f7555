"""Units by their definitions, and none of the library's."""

from typing import NamedTuple

FOOT, POUND, HOUR, RANKINE, BTU = 0.3048, 0.45359237, 3600, 1 / 1.8, 1055.05585262
PSI, FLUX = POUND * 9.80665 / 0.0254**2, BTU / HOUR / FOOT**2


class Unit(NamedTuple):
    label: str
    size: float
    zero: float = 0.0

    def of(self, value):
        return (value - self.zero) / self.size

    def in_si(self, value):
        return value * self.size + self.zero

    def heading(self, name):
        return f"{name} ({self.label})" if self.label else name


class Kind(NamedTuple):
    si: Unit
    us: Unit

    def __getitem__(self, system):
        return self.si if system == "SI" else self.us


def kind(si, us=None):
    return Kind(Unit(*si), Unit(*(us or si)))


NUMBER, PERCENT, ANGLE = kind(("", 1)), kind(("%", 0.01)), kind(("°", 1))
H = kind(("kW/m²K", 1e3), ("Btu/h·ft²·°F", FLUX / RANKINE))
Q = kind(("kW/m²", 1e3), ("Btu/h·ft²", FLUX))
DT = kind(("K", 1), ("°F", RANKINE))
T = kind(("°C", 1, 273.15), ("°F", RANKINE, 459.67 * RANKINE))
P = kind(("kPa", 1e3), ("psia", PSI))
DP = kind(("kPa", 1e3), ("psi", PSI))
SIZE = kind(("mm", 1e-3), ("in", 0.0254))
LENGTH = kind(("m", 1), ("ft", FOOT))
ROUGHNESS = kind(("µm", 1e-6), ("µin", 0.0254e-6))
AREA = kind(("m²", 1), ("ft²", FOOT**2))
SMALL_AREA = kind(("cm²", 1e-4), ("in²", 0.0254**2))
VELOCITY = kind(("m/s", 1), ("ft/s", FOOT))
RESISTANCE = kind(("m²K/kW", 1e-3), ("h·ft²·°F/Btu", RANKINE / FLUX))
MASS_FLUX = kind(("kg/m²s", 1), ("lb/h·ft²", POUND / HOUR / FOOT**2))
MASS_FLOW = kind(("kg/s", 1), ("lb/h", POUND / HOUR))
EVAPORATION = kind(("kg/h", 1 / HOUR), ("lb/h", POUND / HOUR))
DUTY = kind(("kW", 1e3), ("Btu/h", BTU / HOUR))
COOLING = kind(("kW", 1e3), ("tons", 12000 * BTU / HOUR))
POWER = kind(("W", 1), ("Btu/h", BTU / HOUR))
PER_LENGTH = kind(("W/m", 1), ("Btu/h·ft", BTU / HOUR / FOOT))
DENSITY = kind(("kg/m³", 1), ("lb/ft³", POUND / FOOT**3))
VISCOSITY = kind(("mPa·s", 1e-3), ("lb/ft·h", POUND / FOOT / HOUR))
CONDUCTIVITY = kind(("W/m·K", 1), ("Btu/h·ft·°F", BTU / HOUR / FOOT / RANKINE))
HEAT_CAPACITY = kind(("kJ/kg·K", 1e3), ("Btu/lb·°F", BTU / POUND / RANKINE))
LATENT_HEAT = kind(("kJ/kg", 1e3), ("Btu/lb", BTU / POUND))
TENSION = kind(("mN/m", 1e-3), ("lbf/ft", POUND * 9.80665 / FOOT))
EXPANSIVITY = kind(("1/K", 1), ("1/°F", 1 / RANKINE))
MOLAR_MASS = kind(("kg/kmol", 1e-3), ("lb/lbmol", 1e-3))


class Writer:
    """Writes SI values in one system, with all their digits. Two values make a span."""

    def __init__(self, system):
        self.system = system

    def __call__(self, kind, *values):
        unit = kind[self.system]
        digits = " to ".join(f"{unit.of(value):.8g}" for value in values)
        return digits + unit.label if unit.label in ("", "°") else f"{digits} {unit.label}"
