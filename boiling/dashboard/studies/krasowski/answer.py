"""What the pitch and the pressure gain: the cards, and the notes on them."""

from collections.abc import Iterator

import numpy as np

from boiling.core import ATMOSPHERE, Amount, Message, Note, Notice, units
from boiling.core.messages import flux, number
from boiling.correlations.parameters import DIAMETER, PITCH, Parameter
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.studies.krasowski.inputs import SINGLE, UPPER, UPPER_ALONE, WHOLE

TESTED_PITCHES = (1.7, 2.0)  # diameters
_VACUUM = 14e3  # Pa, the lowest tested


def cards(case: Case) -> list[Card]:
    """The paper's two effects by its own equation, at the same heat flux, and the bundle's h."""
    bundle = case.calls[0]
    label = f"Bundle, s/D {case[PITCH] / case[DIAMETER]:.3g}"
    card = method_card(bundle)._replace(label=label, name="The bundle's mean")
    q = bundle.result.q
    narrow, wide = bundle.over(q=q, pitch=np.array(TESTED_PITCHES) * case[DIAMETER]).h
    gain = Amount(wide / narrow - 1, units.PERCENT, 2)
    cards = [Card("Wider pitch adds", gain, "Pitch ratio s/D, 1.7 to 2", level=card.level)]
    vacuum, open_air = (bundle.but(q=q, p=p) for p in (_VACUUM, ATMOSPHERE))
    if vacuum.works and open_air.works:
        gain = Amount(open_air.result.h / vacuum.result.h - 1, units.PERCENT, 2)
        note = Message("{p} to atmospheric", p=Amount(_VACUUM, units.PRESSURE, 2))
        cards.append(Card("Higher pressure adds", gain, note, level=card.level))
    if case.calls[2].works:
        factor = implied_factor(case)
        meaning = "F_b: Eq. 6 over Cooper"
        if factor < 1:
            meaning += "; disagrees with Palen"
        cards.append(Card("Implied bundle factor", number(factor), meaning, level=card.level))
    return [card, *cards]


def implied_factor(case: Case) -> float:
    return case.calls[0].ratio_to(case.calls[2])


def notices(case: Case) -> Iterator[Notice]:
    if case.calls[2].works and implied_factor(case) < 1:
        yield Note(
            "Eq. 6 lies below Cooper's single tube here, so the bundle factor that it implies is "
            "below 1. Palen takes 1.5, and the paper too says that a bundle usually beats a single "
            "tube. Only a measurement can say which holds."
        )
    if case.fluid_name == "R141b":
        yield Note(
            "The paper says that its R141b data cross Palen's line near {q}, but its equation as "
            "printed lies well below Palen there.",
            q=flux(35e3),
        )


def factor_cards(case: Case) -> list[Card]:
    def ratio(top: Parameter, bottom: Parameter) -> Amount | str:
        return number(case[top] / case[bottom]) if case[top] and case[bottom] else "Enter both h"

    return [
        Card("Your bundle factor", ratio(WHOLE, SINGLE), "Whole bundle over single tube"),
        Card("Your bundle effect", ratio(UPPER, UPPER_ALONE), "Upper tube, all heated over alone"),
    ]
