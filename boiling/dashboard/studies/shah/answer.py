"""Whether the flow matters: the cards and the verdict."""

import numpy as np

from boiling.core import Amount, Note, units
from boiling.core.messages import Level
from boiling.correlations.papers.shah.method_2007 import PRINTED_COOPER, REGIMES, Tube
from boiling.dashboard.case import surface_factor
from boiling.dashboard.case.model import Case
from boiling.dashboard.results.cards import Card, method_card
from boiling.dashboard.results.verdict import Verdict, verdict_on, verdict_on_all
from boiling.dashboard.studies.shah.inputs import FLOW_FROM, WITH_2017
from boiling.evidence.surfaces import is_enhanced

YEARS = {"shah": "2007", "shah_2017": "2017"}
REGIME_NAMES = tuple(f"Regime {each}" for each in REGIMES)
_WHICH = Note(
    "Design a plain tube with the 2007 paper: it was checked on 690 points, and is never the "
    "higher of the two. The 2017 rule, which we have second-hand, is for enhanced tubes as "
    "well. It never falls below a still pool's h."
)


def cards(case: Case) -> list[Card]:
    """A plain tube is designed with the paper that was checked on plain tubes."""
    design, other = case.calls
    tube = Tube(case.sat, **design.result.parameters)
    q = design.result.q
    gain = Amount(round(design.result.h / tube.h_pool(q) - 1, 9), units.PERCENT, 2)
    level: Level = "invalid" if verdict_on(design).level == "invalid" else "note"
    intensity = np.format_float_positional(tube.intensity(q), 3, fractional=False, trim="-")
    against = "Against a still pool" + ("; no loss by his 2017 rule" if gain.value < 0 else "")
    found = [
        Card("Flow changes h by", gain, against, level=level),
        method_card(design)._replace(label=f"Shah {YEARS[design.key]}"),
        Card("Boiling intensity Y_IB", intensity, REGIME_NAMES[tube.regime(q)]),
    ]
    if WITH_2017.name in case.in_use and case[WITH_2017]:
        found.append(method_card(other))
    return found


def verdict(case: Case) -> Verdict:
    """With an enhanced tube, the 2007 method is only shown beside the later one."""
    first, second = case.calls
    q = first.result.q
    found = verdict_on_all(case.calls)
    if is_enhanced(first.surface):
        found = verdict_on_all([first], beside=[second])
    found = found.plus([_WHICH]).untested_if(surface_factor.doubts(case, q))
    found = found.plus(surface_factor.notices(case, q, case[PRINTED_COOPER]))
    if case[FLOW_FROM] == "layout":
        gap = Amount(first.result.parameters["mass_flux"], units.MASS_FLUX)
        found = found.plus([Note("The mass flux in the narrowest gap is {gap}.", gap=gap)])
    return found
