"""The units a column can have, and the ways they are spelled."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from boiling.core import ATMOSPHERE, Array
from boiling.core.units import size_in_si

GAUGE = " (gauge)"


@dataclass(frozen=True)
class Unit:
    name: str
    size: float | str  # In SI, or as an expression for Pint, which is slow to load.
    zero: float = 0.0  # The SI value at which this scale reads zero.

    def to_si(self, values: Array) -> Array:
        size = size_in_si(self.size) if isinstance(self.size, str) else self.size
        return values * size + self.zero


HEAT_FLUX = (
    Unit("W/m²", 1.0),
    Unit("kW/m²", 1e3),
    Unit("MW/m²", 1e6),
    Unit("W/cm²", 1e4),
    Unit("W/mm²", 1e6),
    Unit("Btu/h·ft²", "Btu_it / hour / foot**2"),
    Unit("kBtu/h·ft²", "kiloBtu_it / hour / foot**2"),
    Unit("kcal/h·m²", "kilocal_it / hour / meter**2"),
    Unit("cal/cm²·s", 4.184e4),  # The thermochemical calorie, as in the older papers.
)
COEFFICIENT = (
    Unit("W/m²·K", 1.0),
    Unit("kW/m²·K", 1e3),
    Unit("W/cm²·K", 1e4),
    Unit("Btu/h·ft²·°F", "Btu_it / hour / foot**2 / degR"),
    Unit("kcal/h·m²·K", "kilocal_it / hour / meter**2 / kelvin"),
    Unit("cal/cm²·s·K", 4.184e4),
)
TEMPERATURE_DIFFERENCE = (Unit("K", 1.0), Unit("°C", 1.0), Unit("°F", 5 / 9), Unit("°R", 5 / 9))
TEMPERATURE = (
    Unit("°C", 1.0, 273.15),
    Unit("K", 1.0),
    Unit("°F", 5 / 9, 459.67 * 5 / 9),
    Unit("°R", 5 / 9),
)
PRESSURE = (
    Unit("Pa", 1.0),
    Unit("kPa", 1e3),
    Unit("MPa", 1e6),
    Unit("bar", 1e5),
    Unit("mbar", 1e2),
    Unit("atm", ATMOSPHERE),
    Unit("psia", "psi"),
    Unit("Torr", "torr"),
    Unit("mmHg", "mmHg"),
    Unit("kPa" + GAUGE, 1e3, ATMOSPHERE),
    Unit("MPa" + GAUGE, 1e6, ATMOSPHERE),
    Unit("bar" + GAUGE, 1e5, ATMOSPHERE),
    Unit("psi" + GAUGE, "psi", ATMOSPHERE),
)
POWER = (Unit("W", 1.0), Unit("kW", 1e3), Unit("mW", 1e-3), Unit("Btu/h", "Btu_it / hour"))
VOLTAGE = (Unit("V", 1.0), Unit("mV", 1e-3))
CURRENT = (Unit("A", 1.0), Unit("mA", 1e-3))
ROUGHNESS = (
    Unit("µm", 1e-6),
    Unit("nm", 1e-9),
    Unit("mm", 1e-3),
    Unit("m", 1.0),
    Unit("µin", "microinch"),
)

# Applied in order, these bring every spelling of a unit to one key: "W m⁻² °C⁻¹" to "wm2k".
_REWRITES = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"^[\s_,]*in[\s_]|(?<![a-z])per(?![a-z])|[-\u2212]1(?!\d)", ""),
        (r"[\s_,.·⋅∙•*/^°\u030a()\[\]{}$\u2212\u2013-]|deg(rees?)?", ""),
        (r"microns?|micromet(er|re)s?", "um"),
        (r"μ|micro", "u"),
        (r"hour|hr", "h"),
        (r"sec(ond)?", "s"),
        (r"scm2", "cm2s"),
        (r"sqft", "ft2"),
        (r"(ft2|m2)h", r"h\1"),
        (r"o?c$|celsius", "c"),
        (r"o?f$|fahrenheit", "f"),
        (r"kelvin", "k"),
        (r"^kilo(?=watt)", "k"),
        (r"watts?$", "w"),
        (r"volts?$", "v"),
        (r"amp(ere)?s?$", "a"),
        (r"(m2s?)c$", r"\1k"),
        (r"(?<=ft2)r$", "f"),
        (r"(pa|bar|psi)(a|abs|absolute)$", r"\1"),
        (r"gau?ge$", "g"),
    )
)
# Letter case is ignored, but a deliberate milli must not pass for mega.
_MILLI = re.compile(r"(?<![A-Za-z])m(W|Pa|V|A)")


@lru_cache(maxsize=1024)
def _key(spelling: str) -> str:
    key = _MILLI.sub(r"milli\1", unicodedata.normalize("NFKC", spelling)).casefold()
    for pattern, replacement in _REWRITES:
        key = pattern.sub(replacement, key)
    return key


def find_unit(spelling: str, units: tuple[Unit, ...]) -> Unit | None:
    if len(spelling) > 60:
        return None
    key = _key(spelling)
    return next((unit for unit in units if _key(unit.name) == key), None)
