"""What is typed in a box: a number with either decimal mark, and perhaps its unit.

Numbers and units are spelled as in a data file. Units are looked up, never evaluated.
"""

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from boiling.core import ATMOSPHERE, BoilingError, units
from boiling.core.units import Quantity, System, size_in_si
from boiling.correlations.parameters import Parameter
from boiling.evidence.reader import units as in_files
from boiling.evidence.reader.numbers import parse_number
from boiling.evidence.reader.units import GAUGE, Unit, find_unit

_LONGEST = 60
_NUMBER_AND_UNIT = re.compile(
    r"""
    (?P<number>
        [-+\u2212\u2013]? [\d.,]++
        (?: \s\d{3} [\d.,]*+ )*+            # thousands set apart by spaces
        (?: [eE] [-+\u2212]? \d++ )?+
    )
    \s*+
    (?P<unit> (?: 1/ | [^-+\u2212\u2013*/^.,\d] ) .* )?     # not more arithmetic
    """,
    re.VERBOSE,
)

_VACUUM = re.compile(
    r"(.+?)(?:[\s,(]*(?:of\s+)?vac(?:uum|\.)?\)?|(?<=psi)v|(?<=hg)\s?v)", re.IGNORECASE
)
_INCHES_OF = re.compile(r"""^(in(ch(es)?|\.)?|["”″]|'')\s*(of\s+)?(?=hg|mercury)""", re.IGNORECASE)
_MERCURY = re.compile(r"(of\s+)?mercury", re.IGNORECASE)
# A "10 mbar vacuum" is as often what is left as what is taken away.
_VACUUM_EITHER_WAY = ("Pa", "mbar", "Torr")

_PRESSURES = (
    *in_files.PRESSURE,
    Unit("cmHg", "cmHg"),
    Unit("inHg", "inHg"),
    Unit("mmHg" + GAUGE, "mmHg", ATMOSPHERE),
    Unit("inHg" + GAUGE, "inHg", ATMOSPHERE),
)
_LENGTHS = (
    *in_files.ROUGHNESS,
    Unit("cm", 1e-2),
    *(Unit(name, "inch") for name in ("in", "inch", "inches", '"')),
    *(Unit(name, "foot") for name in ("ft", "foot", "feet")),
)
_POWERS = (
    Unit("W", 1.0),
    Unit("kW", 1e3),
    Unit("MW", 1e6),
    Unit("Btu/h", "Btu_it/hour"),
    Unit("kBtu/h", "kiloBtu_it/hour"),
    *(Unit(name, "refrigeration_ton") for name in ("tons", "ton", "TR", "RT")),
)
_MASS_FLOWS = (
    Unit("kg/s", 1.0),
    Unit("kg/min", 1 / 60),
    Unit("kg/h", 1 / 3600),
    Unit("g/s", 1e-3),
    Unit("t/h", 1 / 3.6),
    Unit("lb/s", "lb/second"),
    Unit("lb/min", "lb/minute"),
    Unit("lb/h", "lb/hour"),
)
_VOLUME_FLOWS = (
    Unit("gpm", "gallon/minute"),
    Unit("gal/min", "gallon/minute"),
    Unit("L/s", 1e-3),
    Unit("L/min", 1e-3 / 60),
    Unit("m³/s", 1.0),
    Unit("m³/h", 1 / 3600),
)
# Each kind's name, and its units beside the two that the app shows.
_KINDS: dict[Quantity, tuple[str, tuple[Unit, ...]]] = {
    units.NUMBER: ("a share", (Unit("%", 0.01),)),
    units.ANGLE: ("an angle", (Unit("rad", 180 / math.pi),)),
    units.PRESSURE: ("a pressure", _PRESSURES),
    units.TEMPERATURE: ("a temperature", in_files.TEMPERATURE),
    units.TEMPERATURE_DIFFERENCE: ("a temperature difference", in_files.TEMPERATURE_DIFFERENCE),
    units.HEAT_FLUX: ("a heat flux", in_files.HEAT_FLUX),
    units.COEFFICIENT: ("a heat transfer coefficient", in_files.COEFFICIENT),
    units.RESISTANCE: ("a thermal resistance", (Unit("m²K/W", 1.0),)),
    **dict.fromkeys((units.LENGTH, units.SIZE, units.ROUGHNESS), ("a length", _LENGTHS)),
    **dict.fromkeys(
        (units.POWER, units.HEAT_RATE, units.DUTY, units.COOLING), ("a power", _POWERS)
    ),
    **dict.fromkeys((units.MASS_FLOW, units.EVAPORATION), ("a mass flow", _MASS_FLOWS)),
    units.MASS_FLUX: ("a mass flux", (Unit("lb/s·ft²", "lb/second/ft**2"),)),
    units.DENSITY: ("a density", (Unit("g/cm³", 1e3),)),
    units.VISCOSITY: ("a viscosity", (Unit("Pa·s", 1.0), Unit("µPa·s", 1e-6), Unit("cP", 1e-3))),
    units.CONDUCTIVITY: ("a conductivity", (Unit("mW/m·K", 1e-3),)),
    units.HEAT_CAPACITY: ("a heat capacity", (Unit("J/kg·K", 1.0),)),
    units.LATENT_HEAT: ("a latent heat", (Unit("J/kg", 1.0),)),
    units.SURFACE_TENSION: ("a surface tension", (Unit("N/m", 1.0), Unit("dyn/cm", 1e-3))),
    units.MOLAR_MASS: ("a molar mass", (Unit("g/mol", 1e-3), Unit("kg/mol", 1.0))),
    units.EXPANSIVITY: ("an expansion coefficient", (Unit("1/°C", 1.0),)),
}


class Ambiguous(BoilingError):
    """A number that can be read in two ways. `readings` has both, in SI."""

    parameter: Parameter
    readings: Sequence[float]


def _size(unit: Unit) -> float:
    return size_in_si(unit.size) if isinstance(unit.size, str) else unit.size


def _units_of(quantity: Quantity) -> tuple[Unit, ...]:
    shown = [Unit(quantity.si_label, quantity.si_size, quantity.si_zero)]
    if quantity.density:
        volumes = (replace(each, size=_size(each) * quantity.density) for each in _VOLUME_FLOWS)
        return (*shown, *volumes, *_MASS_FLOWS)
    if quantity.us_label and quantity.us_unit:
        shown.append(Unit(quantity.us_label, quantity.us_unit, quantity.us_zero))
    _, others = _KINDS.get(quantity, ("", ()))
    return tuple(each for each in (*shown, *others) if each.name)


def _kind_of(spelling: str) -> str | None:
    if find_unit(spelling, _VOLUME_FLOWS):
        return "a volume flow"
    kinds = (kind for each, (kind, _) in _KINDS.items() if find_unit(spelling, _units_of(each)))
    return next(kinds, None)


def _unit(spelling: str, parameter: Parameter) -> Unit:
    known = _units_of(parameter.quantity)
    if unit := find_unit(spelling, known):
        return unit
    kind = _kind_of(spelling)
    names = ", ".join(dict.fromkeys(each.name for each in known))
    raise BoilingError(
        "“{unit}” is {what}. The {noun} takes {taken}.",
        unit=spelling,
        what=f"the unit of {kind}" if kind else "not a known unit",
        noun=parameter.noun,
        taken="a plain number" if parameter.quantity == units.NUMBER else names,
    )


def _readings(text: str) -> list[float]:
    """A point before three digits is a decimal point, as on the screen. A comma may be either."""
    with_point = parse_number(text, ".")
    with_comma = parse_number(text, ",")
    if math.isnan(with_point) and math.isnan(with_comma):
        raise BoilingError("“{text}” is not a number.", text=text)
    if math.isnan(with_point):
        return [with_comma]
    return [with_comma, with_point] if "," in text and not math.isnan(with_comma) else [with_point]


def _either(message: str, parameter: Parameter, values: Sequence[float], **words: str) -> Ambiguous:
    error = Ambiguous(message, **words)
    error.parameter = parameter
    error.readings = values
    return error


def _below_atmosphere(text: str, numbers: Sequence[float], unit: Unit) -> list[float]:
    """The pressures that a vacuum gauge's reading can stand for."""
    gauge = Quantity(unit.name, -_size(unit), si_zero=ATMOSPHERE)
    values = [gauge.to_si(number, "SI") for number in numbers]
    if possible := [value for value in values if 0 < value <= ATMOSPHERE]:
        return possible
    raise BoilingError(
        "“{text}” is not a possible vacuum. Give a reading from 0 up to {most}, with no sign.",
        text=text,
        most=f"{ATMOSPHERE / _size(unit):.4g} {unit.name.replace('psia', 'psi')}",
    )


def _vacuum(
    text: str, numbers: Sequence[float], spelling: str, parameter: Parameter
) -> list[float]:
    if re.search(r"(psi|bar|pa)\W*a", spelling, re.IGNORECASE):
        raise BoilingError("“{text}” is both absolute and a vacuum. Keep one.", text=text)
    unit = _unit(spelling, parameter)
    values = _below_atmosphere(text, numbers, unit)
    if unit.name in _VACUUM_EITHER_WAY and len(values) == 1:
        raise _either(
            "“{text}” could be the absolute pressure, or how far it is below the atmosphere.",
            parameter,
            [ATMOSPHERE - values[0], values[0]],
            text=text,
        )
    return values


def typed_value(text: str, parameter: Parameter, system: System) -> float:
    """In SI. A number without a unit is in the one that `system` shows."""
    text = text.strip()
    if len(text) > _LONGEST:
        raise BoilingError("“{start}…” is too long for a number.", start=text[:20])
    parts = _NUMBER_AND_UNIT.fullmatch(text)
    if not parts:
        raise BoilingError("“{text}” is not a number, or a number and its unit.", text=text)
    numbers = _readings(parts["number"])
    quantity = parameter.quantity
    spelling = _MERCURY.sub("Hg", _INCHES_OF.sub("in", parts["unit"] or ""))
    if quantity == units.PRESSURE and (vacuum := _VACUUM.fullmatch(spelling)):
        values = _vacuum(text, numbers, vacuum[1], parameter)
    else:
        if spelling:
            unit = _unit(spelling, parameter)
            quantity = Quantity(unit.name, _size(unit), si_zero=unit.zero)
        values = [quantity.to_si(number, system) for number in numbers]
    if len(values) == 1:
        return values[0]
    raise _either(
        "“{text}” could be {decimal} or {thousands}.",
        parameter,
        values,
        text=parts["number"],
        decimal=f"{numbers[0]:g}",
        thousands=f"{numbers[1]:g}",
    )
