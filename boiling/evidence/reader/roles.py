"""What a column can hold, and the names it goes by."""

from dataclasses import dataclass

from boiling.evidence.reader import units
from boiling.evidence.reader.units import Unit


@dataclass(frozen=True)
class Role:
    """`words` and `symbols` are patterns for a header in lower case without punctuation."""

    label: str
    words: str
    symbols: str = "(?!)"
    scales: tuple[Unit, ...] = ()

    @property
    def units(self) -> tuple[str, ...]:
        return tuple(unit.name for unit in self.scales)


# Excel writes "?" for a delta when it saves in a Western code page.
_DELTA_T = r"(δ|d|delta|\?)t(sat|s|w|wall|e|sup|sh|excess)?"

ROLES: dict[str, Role] = {
    "q": Role(
        "Heat flux",
        "(wall|surface|applied)?heatflux(density)?",
        "q(w|wall|dot|flux)?|flux",
        units.HEAT_FLUX,
    ),
    "superheat": Role(
        "Wall superheat",
        "(wall|surface)?superheat(ing|temperature)?|excesstemp(erature)?|temperaturedifference",
        f"{_DELTA_T}|t(w|wall|s|surf)tsat|twts",
        units.TEMPERATURE_DIFFERENCE,
    ),
    "wall_temperature": Role(
        "Wall temperature",
        "(wall|surface)temp(erature)?|temp(erature)?(wall|surface)",
        "t(w|wall|surf|surface)",
        units.TEMPERATURE,
    ),
    "h": Role(
        "Heat transfer coefficient",
        "(boiling)?(heattransfercoeff(icient)?|htc)",
        "h(b|nb)?|alpha|\N{GREEK SMALL LETTER ALPHA}",
        units.COEFFICIENT,
    ),
    "fluid": Role("Fluid", "(working|test)?fluid(name)?|refrigerant|liquid"),
    "p": Role(
        "Pressure",
        "(saturation|sat|system|absolute|abs|pool)?pressure(abs|absolute)?",
        "p(sat|s|abs)?",
        units.PRESSURE,
    ),
    "T": Role("Saturation temperature", "sat(uration)?temp(erature)?", "tsat", units.TEMPERATURE),
    "ra": Role("Roughness Ra", "(surface|mean|average)?roughness", "ra", units.ROUGHNESS),
    "material": Role("Material", "(wall|surface|tube|heater)?material"),
    "series": Role("Series", "(series|curve|dataset|surface)(name|id)?|label"),
}

# The roles that change along a boiling curve, and the quantity that each one gives.
MEASURED = {"q": "q", "superheat": "superheat", "wall_temperature": "superheat", "h": "h"}
