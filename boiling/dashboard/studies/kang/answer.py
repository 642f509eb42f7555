"""What the tilt changes: the cards."""

from boiling.core import Floats, Message
from boiling.core.messages import flux, percent
from boiling.correlations.papers.kang import INCLINATION, REVERSAL_HEAT_FLUX, angle_factor
from boiling.correlations.parameters import DIAMETER, LENGTH
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.method_call import Call


def over_horizontal(q: Floats, angle: Floats) -> Floats:
    """The rest of Eq. 1 cancels, so this holds for any fluid and tube."""
    return angle_factor(q / 1e3, angle) / angle_factor(q / 1e3, 0.0)


def level_tube(tube: Call) -> Call:
    return tube.but(q=tube.result.q, inclination_deg=0.0)


def cards(case: Case) -> list[Card]:
    """The level tube and the change are at the same heat flux."""
    label = f"Inclined {case[INCLINATION]:g}°, L/D {case[LENGTH] / case[DIAMETER]:.3g}"
    tilted = method_card(case.calls[0])._replace(label=label, name="Inclined tube")
    level = method_card(level_tube(case.calls[0]))._replace(
        label="Horizontal tube", method="", spread=""
    )
    q = case.calls[0].result.q
    now = percent(over_horizontal(q, case[INCLINATION]) - 1)
    note = Message("The sign changes at {q}", q=flux(REVERSAL_HEAT_FLUX))
    change = Card("Inclination changes h by", now._replace(figures=2), note, level=tilted.level)
    return [tilted, level, change]
