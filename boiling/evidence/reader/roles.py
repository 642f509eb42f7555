"""What a column can hold, and the names it goes by."""

import re
from dataclasses import dataclass

from boiling.evidence.reader import units
from boiling.evidence.reader.units import Unit


@dataclass(frozen=True)
class Role:
    """`words` and `symbols` are patterns for a header in lower case, with no punctuation
    or accents. The words are English, and then German, French and Spanish.
    """

    label: str
    words: str
    symbols: str = "(?!)"
    scales: tuple[Unit, ...] = ()

    @property
    def units(self) -> tuple[str, ...]:
        return tuple(unit.name for unit in self.scales)


# Excel writes "?" for a delta when it saves in a Western code page.
_DELTA_T = r"(δ|d|delta|\?)t"
_LIQUID = "(bulk|pool|liquid|liq|fluid|water|bath)"
_SUPPLY = "(dc|ac|rms)?"
_T_LIQUID = f"t({_LIQUID}|b|l|inf|∞)"

# Names that only the cells or the other columns can confirm.
RUN = re.compile("(run|test|trial|case|sample|specimen|experiment)(id|no|nr|num|number|name)?")
VAGUE_DIFFERENCE = re.compile(f"(temperaturedifference)?({_DELTA_T}(w|wall)?)?")

ROLES: dict[str, Role] = {
    "q": Role(
        "Heat flux",
        "(wall|surface|applied)?heatflux(density)?|wae?rme(strom|fluss)dichte"
        "|(densitede)?flux(dechaleur|thermique)|densitedeflux|(densidadde)?flujo(decalor|termico)",
        "q(w|wall|s|surf|surface|dot|flux)?|flux",
        units.HEAT_FLUX,
    ),
    "superheat": Role(
        "Wall superheat",
        "(wall|surface)?superheat(ing|temperature)?|excesstemp(erature)?|temperaturedifference"
        "|(wand)?ue?ber(hitzung|temperatur)|surchauffe(de(la)?paroi|parietale)?"
        "|(sobre|re)calentamiento(de(la)?pared)?",
        f"{_DELTA_T}(sat|s|w|wall|e|sup|sh|excess)?|t(w|wall|s|surf)tsat|twts",
        units.TEMPERATURE_DIFFERENCE,
    ),
    "wall_temperature": Role(
        "Wall temperature",
        "(wall|surface|wire)temp(erature)?|temp(erature)?(wall|surface|wire)"
        "|(wand|draht|oberflae?chen)temperatur|temperature(de(la)?(paroi|surface)|dufil)"
        "|temperatura(de(la)?(pared|superficie)|superficial|del(hilo|alambre))",
        "t(w|wall|surf|surface)",
        units.TEMPERATURE,
    ),
    "over_liquid": Role(
        "Wall minus liquid temperature",
        f"wall(minus|to){_LIQUID}(temp(erature)?)?(difference)?",
        f"t(w|wall|s|surf){_T_LIQUID}",
        units.TEMPERATURE_DIFFERENCE,
    ),
    # Either of the two differences above; the other columns, or else the user, must say which.
    "difference": Role("Unspecified ΔT", "unspecifiedδt", scales=units.TEMPERATURE_DIFFERENCE),
    "h": Role(
        "Heat transfer coefficient",
        "(boiling)?(heattransfercoeff(icient)?|htc)|wae?rmeue?bergangs(koeffizient|zahl)"
        "|coefficient(dechange|detransfert)(thermique|dechaleur)?"
        "|coeficientedetransferencia(decalor|termica)",
        "h(b|nb)?|alpha|\N{GREEK SMALL LETTER ALPHA}",
        units.COEFFICIENT,
    ),
    "fluid": Role(
        "Fluid", "(working|test)?fluid(name)?|refrigerant|liquid|kae?ltemittel|fluid[eo]"
    ),
    "p": Role(
        "Pressure",
        "(saturation|sat|system|absolute|abs|pool)?pressure(abs|absolute)?"
        "|(sae?ttigungs)?druck|pression(desaturation)?|presion(desaturacion)?",
        "p(sat|s|abs)?",
        units.PRESSURE,
    ),
    "T": Role(
        "Saturation temperature",
        "sat(uration)?temp(erature)?|(sae?ttigungs|siede)temperatur|temperatur[ea]desatura[tc]ion",
        "tsat",
        units.TEMPERATURE,
    ),
    "liquid_temperature": Role(
        "Liquid temperature",
        f"{_LIQUID}{{1,2}}temp(erature)?\\d?|temp(erature)?{_LIQUID}"
        "|(flue?ssigkeits|wasser|bad)temperatur|temperaturedu(liquide|bain)|temperaturadelliquido",
        f"{_T_LIQUID}\\d?",
        units.TEMPERATURE,
    ),
    "subcooling": Role(
        "Subcooling",
        f"(degreeof|{_LIQUID})?subcool(ing)?(degree)?",
        f"{_DELTA_T}(sub|sc|subcool(ing)?)|tsat{_T_LIQUID}",
        units.TEMPERATURE_DIFFERENCE,
    ),
    "ra": Role("Roughness Ra", "(surface|mean|average)?roughness", "ra", units.ROUGHNESS),
    "power": Role(
        "Heater power",
        "(heater|heating|electric(al)?|input)?(power(input)?|(kilo|milli)?watts?|wattage)"
        "|(watt|power)meter|(heiz)?leistung|puissance|potencia",
        scales=units.POWER,
    ),
    "voltage": Role(
        "Heater voltage",
        f"(heater|wire)?{_SUPPLY}(voltage(drop)?|(milli)?volt(s|meter)?){_SUPPLY}"
        "|(heiz)?spannung|tension|voltaje",
        "u|v",
        units.VOLTAGE,
    ),
    "current": Role(
        "Heater current",
        f"(heater|wire)?{_SUPPLY}(current|amperage|(milli)?(amp(ere)?s?|am(pere)?meter)){_SUPPLY}"
        "|(heiz)?strom(stae?rke)?|courant|intensite|corriente|intensidad",
        "i",
        units.CURRENT,
    ),
    "thermocouple": Role(
        "Thermocouple in a block",
        r"(t|tc|temp(erature)?|thermocouple|thermoelement|termopar)"
        r"(\d*(at|@)?(depth|[xyz])?=?\d+mm(deep|depth|(below|from)(the)?surface)?|(at)?\d+)",
        scales=units.TEMPERATURE,
    ),
    "material": Role("Material", "(wall|surface|tube|heater)?material"),
    "series": Role(
        "Series", f"(series|curve|dataset|surface)(name|id|no|number)?|label|{RUN.pattern}"
    ),
}

# The roles that change along a boiling curve, and the quantity that each one gives.
MEASURED = {
    "q": "q",
    **dict.fromkeys(("superheat", "wall_temperature", "over_liquid", "difference"), "superheat"),
    "h": "h",
}
# A rig's readings, which are used only for a quantity that no column gives.
ELECTRIC = ("power", "voltage", "current")
READINGS = (*ELECTRIC, "thermocouple")
# The roles that show whether the pool is saturated. A file is read without them too.
LIQUID = ("liquid_temperature", "subcooling")
