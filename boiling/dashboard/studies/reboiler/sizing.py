"""Size it: three ways to meet a vapour rate or a duty."""

from collections.abc import Iterator
from typing import Any

from boiling.core import Amount, BoilingError, Message, units
from boiling.dashboard.case.model import Case
from boiling.dashboard.studies.reboiler import inputs
from boiling.dashboard.ui.sizing import Way
from boiling.equipment.reboiler import sizing
from boiling.equipment.reboiler.inputs import Reboiler
from boiling.equipment.reboiler.rating import rated


def _by_length(found: Reboiler) -> tuple[object, dict[str, Any]]:
    return Amount(found.length, units.LENGTH), {"length": round(found.length, 4)}


def _by_tubes(found: Reboiler) -> tuple[object, dict[str, Any]]:
    across = Amount(found.across, units.SIZE)
    words = Message(f"{found.tubes:,}, in a bundle of {{across}}", across=across)
    return words, {
        "tubes": found.tubes,
        "bundle_diameter": found.bundle_diameter and round(found.across, 6),
    }


def _way(case: Case, title: str, found: Reboiler, size: tuple[object, dict[str, Any]]) -> Way:
    words, values = size
    T = found.heating_temperature
    if inputs.heating_temperature(case) != T or not values:
        heating = inputs.heating_in_words(case, T)
        template = "{words}, with the heating lowered to {heating}" if values else "{heating}"
        words = Message(template, words=words, heating=heating)
        values = values | inputs.heating_values(case, T)
    cautions = [each for each in rated(found).notices if each.level != "note"]
    area = Amount(found.area, units.AREA)
    return Way(title, Message("{words}; {area}", words=words, area=area), values, cautions)


def ways(case: Case) -> Iterator[Way]:
    unit = inputs.reboiler_of(case)
    duty = case[inputs.TARGET_DUTY]
    if case[inputs.SIZE_FOR] == "vapour":
        duty = case[inputs.TARGET_VAPOUR] * unit.heat_per_kilogram
    for title, find, describe in (
        ("Tube length", sizing.length_for, _by_length),
        ("Number of tubes", sizing.tubes_for, _by_tubes),
        ("Heating", sizing.heating_for, None),
    ):
        try:
            found = find(unit, duty)
            yield _way(case, title, found, describe(found) if describe else ("", {}))
        except BoilingError as error:
            yield Way(title, error.message, {})
