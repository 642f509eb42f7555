"""Display units. The library works in SI; values are converted only on their way in or out."""

import math
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, Literal, TypeVar

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from pint import UnitRegistry

System = Literal["SI", "US"]
Values = TypeVar("Values", float, NDArray[np.float64])


@cache
def registry() -> "UnitRegistry[Any]":
    """Pint takes 0.4 s to start, so it is loaded only when a non-SI unit is asked for."""
    import pint

    return pint.UnitRegistry()


@cache
def size_in_si(pint_unit: str) -> float:
    return float(registry().Quantity(1.0, pint_unit).to_base_units().magnitude)


@dataclass(frozen=True)
class Quantity:
    """How one kind of value is shown. `si_size` and the zeros are in SI base units."""

    si_label: str
    si_size: float = 1.0
    us_label: str | None = None
    us_unit: str | None = None
    si_zero: float = 0.0
    us_zero: float = 0.0
    density: float | None = None  # of a mass flow that US units show as a volume

    def label(self, system: System) -> str:
        return self.us_label if system == "US" and self.us_label else self.si_label

    def _scale(self, system: System) -> tuple[float, float]:
        if system == "US" and self.us_unit:
            return size_in_si(self.us_unit) * (self.density or 1.0), self.us_zero
        return self.si_size, self.si_zero

    def shown(self, value: Values, system: System) -> Values:
        size, zero = self._scale(system)
        return (value - zero) / size

    def to_si(self, value: float, system: System) -> float:
        size, zero = self._scale(system)
        # Twelve figures keep binary round-off (0.00053000000001) out of links.
        return float(f"{value * size + zero:.12g}")

    def with_unit(self, digits: str, system: System) -> str:
        unit = self.label(system)
        space = "" if unit in ("", "°") else " "
        return f"{digits}{space}{unit}"

    def text(self, value: float, system: System = "SI", figures: int = 3) -> str:
        return self.with_unit(self.number(value, system, figures), system)

    def number(self, value: float, system: System = "SI", figures: int = 3, extra: int = 0) -> str:
        """`extra` digits are for telling it from a close neighbour."""
        shown = self.shown(float(value), system)
        if self._has_fixed_decimals(shown):
            return f"{round(shown, 1 + extra) + 0.0:,.{1 + extra}f}".replace("-", "−")
        return rounded(shown, self._figures(shown, system, figures) + extra)

    def as_read(self, value: float, system: System, figures: int, extra: int) -> float:
        """The value of the digits that `number` gives."""
        shown = self.shown(float(value), system)
        if self._has_fixed_decimals(shown):
            return round(shown, 1 + extra)
        return float(f"{shown:.{self._figures(shown, system, figures) + extra}g}")

    def _figures(self, shown: float, system: System, figures: int) -> int:
        """More than three are for a value as it was written, which a converted one is not."""
        is_as_written = math.isclose(shown, float(f"{shown:.{figures}g}"), rel_tol=1e-9)
        return min(figures, 3) if system == "US" and self.us_unit and not is_as_written else figures

    def _has_fixed_decimals(self, shown: float) -> bool:
        """On a scale with an arbitrary zero, significant figures mean nothing."""
        return bool(self.si_zero) and abs(shown) < 1e3

    def heading(self, name: str, system: System) -> str:
        unit = self.label(system)
        return f"{name} ({unit})" if unit else name


def rounded(value: float, figures: int = 3) -> str:
    """A number to some significant figures, with no exponent unless it is extreme.

    Results have three figures, zeros included. Any other count is for an input or a limit, which
    is shown as it was written: 0.53, not 0.5300.
    """
    if not math.isfinite(value):
        return str(value)
    value = float(f"{value:.{figures}g}")
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < 1e8:
        return f"{value:.{figures}g}".replace("-", "−")
    decimals = max(0, figures - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if decimals and figures != 3 else text).replace("-", "−")


NUMBER = Quantity("")
PERCENT = Quantity("%", 0.01)
ANGLE = Quantity("°")
PRESSURE = Quantity("kPa", 1e3, "psia", "psi")
TEMPERATURE = Quantity("°C", 1, "°F", "delta_degF", si_zero=273.15, us_zero=459.67 / 1.8)
TEMPERATURE_DIFFERENCE = Quantity("K", 1, "°F", "delta_degF")
HEAT_FLUX = Quantity("kW/m²", 1e3, "Btu/h·ft²", "Btu_it/hour/ft**2")
COEFFICIENT = Quantity("kW/m²K", 1e3, "Btu/h·ft²·°F", "Btu_it/hour/ft**2/delta_degF")
RESISTANCE = Quantity("m²K/kW", 1e-3, "h·ft²·°F/Btu", "hour*ft**2*delta_degF/Btu_it")
LENGTH = Quantity("m", 1, "ft", "ft")
SIZE = Quantity("mm", 1e-3, "in", "inch")
ROUGHNESS = Quantity("µm", 1e-6, "µin", "microinch")
MASS_FLUX = Quantity("kg/m²s", 1, "lb/h·ft²", "lb/hour/ft**2")
MASS_FLOW = Quantity("kg/s", 1, "lb/h", "lb/hour")
VOLUME_FLOW = Quantity("m³/s", 1, "ft³/min", "ft**3/minute")
DUTY = Quantity("kW", 1e3, "Btu/h", "Btu_it/hour")
COOLING = Quantity("kW", 1e3, "tons", "refrigeration_ton")
VELOCITY = Quantity("m/s", 1, "ft/s", "ft/s")
PRESSURE_DROP = Quantity("kPa", 1e3, "psi", "psi")
AREA = Quantity("m²", 1, "ft²", "ft**2")
SMALL_AREA = Quantity("cm²", 1e-4, "in²", "inch**2")
POWER = Quantity("W")
HEAT_RATE = Quantity("W", 1, "Btu/h", "Btu_it/hour")
HEAT_PER_LENGTH = Quantity("W/m", 1, "Btu/h·ft", "Btu_it/hour/ft")
EVAPORATION = Quantity("kg/h", 1 / 3600, "lb/h", "lb/hour")
DENSITY = Quantity("kg/m³", 1, "lb/ft³", "lb/ft**3")
VISCOSITY = Quantity("mPa·s", 1e-3, "lb/ft·h", "lb/ft/hour")
CONDUCTIVITY = Quantity("W/m·K", 1, "Btu/h·ft·°F", "Btu_it/hour/ft/delta_degF")
HEAT_CAPACITY = Quantity("kJ/kg·K", 1e3, "Btu/lb·°F", "Btu_it/lb/delta_degF")
LATENT_HEAT = Quantity("kJ/kg", 1e3, "Btu/lb", "Btu_it/lb")
SURFACE_TENSION = Quantity("mN/m", 1e-3, "lbf/ft", "lbf/ft")
MOLAR_MASS = Quantity("kg/kmol", 1e-3, "lb/lbmol", "g/mol")
EXPANSIVITY = Quantity("1/K", 1, "1/°F", "1/delta_degF")
